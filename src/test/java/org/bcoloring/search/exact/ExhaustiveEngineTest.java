package org.bcoloring.search.exact;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.SplittableRandom;
import org.bcoloring.coloring.BColoring;
import org.bcoloring.contract.Budget;
import org.bcoloring.graph.Graph;
import org.bcoloring.preliminaries.Degrees;
import org.bcoloring.search.Engine;
import org.bcoloring.search.Reduction;
import org.bcoloring.search.certify.CaseEngine;
import org.bcoloring.testing.Graphs;
import org.junit.jupiter.api.Test;

/** Graphs on which the search runs long enough to count and to use automorphisms. */
class ExhaustiveEngineTest {
    private static boolean isFeasible(Graph g, int k) {
        return new ExhaustiveEngine(g).decide(k, Budget.UNLIMITED).orElseThrow().isYes();
    }

    private static void assertAgreesWithTheCaseSearch(Graph g) {
        for (int k = 3; k <= Degrees.mDegree(g); k++) {
            boolean expected = new CaseEngine(g).decide(k, Budget.UNLIMITED).orElseThrow().isYes();
            assertEquals(expected, isFeasible(g, k));
            assertEquals(expected, ExhaustiveEngine.expectingNo(g).decide(k, Budget.UNLIMITED).orElseThrow().isYes());
            for (int plainNodes : new int[] {5, 40}) {
                LeaderChoice choice = new LeaderChoice(Reduction.of(g, k), false, plainNodes, Budget.UNLIMITED);
                assertEquals(expected, choice.search().isPresent());
            }
        }
    }

    private static Graph board(int side, boolean diagonals) {
        return Graphs.where(side * side, (u, v) -> u / side == v / side || u % side == v % side
                || diagonals && v / side - u / side == Math.abs(v % side - u % side));
    }

    @Test
    void graphsThatItsContractChecksByBruteForce() {
        for (int seed = 0; seed < 100; seed++) {
            assertAgreesWithTheCaseSearch(Graphs.random(5 + seed % 3, 0.4 + 0.1 * (seed % 5), seed));
        }
    }

    @Test
    void denseRandomGraphs() {
        for (int seed = 0; seed < 20; seed++) {
            assertAgreesWithTheCaseSearch(Graphs.random(13 + seed % 3, 0.5 + 0.1 * (seed % 4), seed));
        }
    }

    @Test
    void denseGraphsWithLeaves() {
        for (int seed = 0; seed < 20; seed++) {
            Graph dense = Graphs.random(13, 0.6 + 0.1 * (seed % 3), seed);
            assertAgreesWithTheCaseSearch(Graphs.where(17, (u, v) -> v < 13 ? dense.adjacent(u, v) : u == v - 13));
        }
    }

    /** Every part of a b-coloring's b-vertices must leave all the others affordable, however few others there are. */
    @Test
    void theCountsDropNoVertexOfAColoring() {
        int dropped = 0;
        for (int seed = 0; seed < 60; seed++) {
            Graph g = seed % 2 == 0 ? Graphs.random(20, 0.5 + 0.1 * (seed / 2 % 4), seed) : Graphs.random(40, 0.1, seed);
            int k = Degrees.mDegree(g);
            while (!isFeasible(g, k)) {
                k--;
            }
            Reduction reduction = Reduction.of(g, k);
            WordGraph words = new WordGraph(reduction);
            BColoring coloring = new CaseEngine(g).decide(k, Budget.UNLIMITED).orElseThrow().coloring();
            long leaders = 0;
            for (int v = 0; v < words.vertexCount(); v++) {
                int original = reduction.original(v);
                leaders |= coloring.bVertex(coloring.color(original)) == original ? 1L << v : 0;
            }
            ClassNeeds needs = new ClassNeeds(words, k);
            for (long chosen = 0; chosen != leaders; needs = needs.deeper()) {
                chosen |= Long.lowestOneBit(leaders & ~chosen);
                long able = needs.deeper().recount(needs, chosen, words.candidates() & ~chosen);
                assertEquals(leaders, able & leaders, "seed " + seed);
                assertEquals(leaders & ~chosen, needs.deeper().affordable(leaders & ~chosen), "seed " + seed);
                dropped += chosen == leaders ? 0 : Long.bitCount(words.candidates() & ~able);
            }
        }
        assertTrue(dropped > 100, dropped + " dropped");
    }

    @Test
    void theCountsKeepTheQueensGraphOfSideSixShort() {
        Engine engine = ExhaustiveEngine.expectingNo(board(6, true));
        assertFalse(engine.decide(15, Budget.UNLIMITED.limitedTo(5000)).orElseThrow().isYes());
    }

    @Test
    void circulants() {
        SplittableRandom random = new SplittableRandom(1);
        for (int i = 0; i < 30; i++) {
            int n = 11 + i % 4;
            int steps = random.nextInt();
            assertAgreesWithTheCaseSearch(Graphs.where(n, (u, v) -> (steps >> Math.min(v - u, n - v + u) & 1) != 0));
        }
    }

    @Test
    void theQueensGraphOfSideFiveHasTenColorsAndNotEleven() {
        assertTrue(isFeasible(board(5, true), 10));
        assertFalse(isFeasible(board(5, true), 11));
    }

    @Test
    void anOrbitKeepsTheGivenSets() {
        WordGraph g = new WordGraph(Reduction.of(board(3, false), 3));
        assertEquals(List.of(0b111_111_111L, 0b001_001_110L, 0b000_000_100L), List.of(new Symmetry(g, 0, 0).orbit(0),
                new Symmetry(g, 0b1, 0).orbit(1), new Symmetry(g, 0b1, 0b10).orbit(2)));
    }

    @Test
    void verticesThatOnlyLookAlikeAreInDifferentOrbits() {
        // Two triangles and a hexagon: all degrees are 2.
        Graph g = Graph.of(12, 0, 1, 1, 2, 2, 0, 3, 4, 4, 5, 5, 3, 6, 7, 7, 8, 8, 9, 9, 10, 10, 11, 11, 6);
        assertEquals(0b111_111L, new Symmetry(new WordGraph(Reduction.of(g, 3)), 0, 0).orbit(0));
    }
}
