package org.bcoloring.search.bounds;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.bcoloring.contract.Budget;
import org.bcoloring.contract.OutOfBudget;
import org.bcoloring.graph.Graph;
import org.bcoloring.preliminaries.Degrees;
import org.bcoloring.preliminaries.Exhaustive;
import org.bcoloring.search.Answer;
import org.bcoloring.search.BitGraph;
import org.bcoloring.search.Engine;
import org.bcoloring.search.bounds.ClassOptions.Extent;
import org.bcoloring.search.exact.ExhaustiveEngine;
import org.bcoloring.search.local.BitSearch;
import org.bcoloring.testing.BruteForce;
import org.bcoloring.testing.Graphs;
import org.junit.jupiter.api.Test;

/** Each bound against brute force. The counts of cuts show that the bounds were put to work. */
class UpperBoundsTest {
    /** The largest k that the engine leaves open. */
    private static int bound(Graph g, Engine engine) {
        int k = Degrees.mDegree(g);
        while (k > 2 && engine.decide(k, Budget.UNLIMITED).isPresent()) {
            k--;
        }
        return k;
    }

    private static Graph sample(int n, int seed) {
        return Graphs.random(n, 0.3 + 0.1 * (seed % 7), seed);
    }

    private static Engine complement(Graph g, Extent extent) {
        return new ComplementBound(g, List.of(extent));
    }

    @Test
    void noBoundIsBelowTheTruth() {
        int loneCuts = 0;
        int complementCuts = 0;
        for (int seed = 0; seed < 300; seed++) {
            Graph g = sample(5 + seed % 4, seed);
            int truth = Collections.max(BruteForce.spectrum(g));
            int lone = bound(g, new LoneVertices(new BitGraph(g)));
            int complement = bound(g, complement(g, Extent.LEAN));
            assertTrue(Math.min(lone, complement) >= truth, "seed " + seed);
            loneCuts += Degrees.mDegree(g) - lone;
            complementCuts += Degrees.mDegree(g) - complement;
        }
        assertTrue(loneCuts > 20 && complementCuts > 20, loneCuts + " and " + complementCuts);
    }

    @Test
    void theBoundsWithoutSearchAreRight() {
        int[] decided = new int[3];
        for (int seed = 0; seed < 300; seed++) {
            Graph g = Graphs.random(1 + seed % 7, 0.1 * (seed % 10), seed);
            List<Integer> spectrum = BruteForce.spectrum(g);
            Bounding bounding = new Bounding(g);
            for (int k = g.vertexCount() + 1; k >= 1; k--) {
                List<Optional<Answer>> answers =
                        List.of(bounding.byDegrees(k), bounding.byClique(k), bounding.byGreedyColoring(k));
                assertEquals(k <= 2 || k > Degrees.mDegree(g), answers.get(0).isPresent());
                for (int i = 0; i < decided.length; i++) {
                    if (answers.get(i).isPresent()) {
                        assertEquals(spectrum.contains(k), answers.get(i).get().isYes(), "seed " + seed);
                        decided[i]++;
                    }
                }
            }
        }
        assertTrue(IntStream.of(decided).allMatch(count -> count > 200), Arrays.toString(decided));
    }

    @Test
    void whatTheContractsAskIsBruteForce() {
        for (int seed = 0; seed < 40; seed++) {
            Graph g = sample(3 + seed % 4, seed);
            List<Integer> spectrum = BruteForce.spectrum(g);
            for (int k = 1; k <= g.vertexCount(); k++) {
                assertEquals(!spectrum.contains(k), Exhaustive.allowsNo(g, k));
                assertEquals(k > Collections.max(spectrum), Exhaustive.allowsNoFrom(g, k));
            }
        }
    }

    @Test
    void theComplementBoundRulesOutNoFeasibleNumber() {
        for (int seed = 0; seed < 200; seed++) {
            Graph g = sample(5 + seed % 4, seed);
            for (int k : BruteForce.spectrum(g)) {
                for (Extent extent : Extent.values()) {
                    assertTrue(complement(g, extent).decide(k, Budget.UNLIMITED).isEmpty(), extent + ", seed " + seed);
                }
            }
        }
    }

    @Test
    void wholeClassesLeaveNoGap() {
        for (int seed = 0; seed < 300; seed++) {
            Graph g = sample(5 + seed % 4, seed);
            int truth = Collections.max(BruteForce.spectrum(g));
            if (truth >= 2) {
                assertEquals(truth, bound(g, complement(g, Extent.WHOLE)), "seed " + seed);
            }
        }
    }

    @Test
    void wholeClassesCutWhereVerticesWouldBeLeftOver() {
        // Points in a square, adjacent unless they are close.
        int n = 110;
        int[] at = new Random(1).ints(2 * n, 0, 100).toArray();
        Graph g = Graphs.where(n, (u, v) -> Math.hypot(at[u] - at[v], at[n + u] - at[n + v]) > 15);
        assertTrue(new ComplementBound(g).decide(40, Budget.UNLIMITED.limitedTo(50_000)).isPresent());
        assertThrows(OutOfBudget.class, () -> complement(g, Extent.LEAN).decide(40, Budget.UNLIMITED.limitedTo(50_000)));
        assertTrue(new BitSearch(new BitGraph(g), 1, 0, Optional::empty).decide(39, Budget.UNLIMITED).isPresent());
    }

    @Test
    void whereWholeClassesAreTooManyLeanOnesStillBound() {
        // A join of three 5-cycles, and 30 isolated vertices: any set of these can join a class.
        Graph g = Graphs.where(45, (u, v) -> v < 15 && (u / 5 != v / 5 || v - u == 1 || v - u == 4));
        assertEquals(13, bound(g, complement(g, Extent.WHOLE)));
        assertEquals(9, bound(g, new ComplementBound(g)));
    }

    @Test
    void beyondBruteForceTheExhaustiveSearchAgrees() {
        for (int seed = 0; seed < 40; seed++) {
            Graph g = sample(12 + seed % 6, seed);
            int bound = bound(g, new LoneVertices(new BitGraph(g)));
            for (Extent extent : Extent.values()) {
                bound = Math.min(bound, bound(g, complement(g, extent)));
            }
            assertNoneAbove(g, bound, seed);
        }
    }

    private static void assertNoneAbove(Graph g, int bound, int seed) {
        for (int k = Degrees.mDegree(g); k > bound; k--) {
            assertFalse(new ExhaustiveEngine(g).decide(k, Budget.UNLIMITED).orElseThrow().isYes(), "seed " + seed);
        }
    }

    @Test
    void theComplementBoundAddsUpThePartsOfAJoin() {
        // Twenty 5-cycles, each of b-chromatic number 3, with all edges between them.
        Graph g = Graphs.where(100, (u, v) -> u / 5 != v / 5 || v - u == 1 || v - u == 4);
        assertEquals(60, bound(g, new ComplementBound(g)));
    }

    @Test
    void theComplementBoundLeavesSparseGraphsAlone() {
        Graph g = Graphs.random(300, 0.1, 1);
        assertEquals(Degrees.mDegree(g), bound(g, new ComplementBound(g)));
    }

    @Test
    void overlapsForbidNoCliqueThatExists() {
        int cuts = 0;
        for (int seed = 0; seed < 60; seed++) {
            int n = 16 + seed % 5;
            BitGraph g = new BitGraph(Graphs.random(n, 0.8 + 0.05 * (seed % 3), seed));
            long all = (1L << n) - 1;
            int[] most = new int[n + 1];
            mostCommon(g, 0, all, all, most);
            for (int members = 2; members <= n; members++) {
                for (int k = members; k <= n; k++) {
                    if (new Overlaps(g).forbid(new long[] {all}, IntStream.range(0, n).toArray(), members, k)) {
                        assertTrue(most[members] < k, "seed " + seed);
                        cuts += most[members] > 0 ? 1 : 0;
                    }
                }
            }
        }
        assertTrue(cuts > 20, cuts + " cuts");
    }

    /** Tries every clique, and notes for each size the most vertices in all its closed neighborhoods. */
    private static void mostCommon(BitGraph g, int size, long common, long pool, int[] most) {
        most[size] = Math.max(most[size], Long.bitCount(common));
        for (long rest = pool; rest != 0; rest &= rest - 1) {
            long closed = g.word(Long.numberOfTrailingZeros(rest), 0);
            mostCommon(g, size + 1, common & closed, rest & rest - 1 & closed, most);
        }
    }
}
