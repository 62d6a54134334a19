package org.bcoloring.preliminaries.treewidth;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.bcoloring.contract.Budget;
import org.bcoloring.contract.Choices;
import org.bcoloring.graph.Graph;
import org.bcoloring.graph.GraphBuilder;
import org.bcoloring.graph.IntSet;
import org.bcoloring.graph.Traversal;
import org.bcoloring.preliminaries.Degrees;
import org.bcoloring.testing.Graphs;
import org.junit.jupiter.api.Test;

class WidthApproximationTest {
    /** A random t-tree with its vertices shuffled. Its tree-width and its degeneracy are t. */
    private static Graph ofTreeWidth(int t, int n, long seed) {
        Random random = new Random(seed);
        int[] name = IntSet.range(0, n - 1).toArray();
        Choices.seeded(seed).shuffle(name, 0, n);
        GraphBuilder builder = new GraphBuilder(n);
        List<IntSet> cliques = new ArrayList<>(List.of(IntSet.range(0, t)));
        for (int v = 0; v < n; v++) {
            IntSet clique = cliques.get(random.nextInt(cliques.size()));
            IntSet earlier = v <= t ? IntSet.range(0, v - 1) : clique.without(clique.get(random.nextInt(t + 1)));
            for (int u : earlier) {
                builder.addEdge(name[u], name[v]);
            }
            cliques.add(v <= t ? clique : earlier.with(v));
        }
        return builder.build();
    }

    private static TreeDecomposition oneBag(Graph g) {
        return Decompositions.fromOrder(g, new int[0], Budget.UNLIMITED);
    }

    @Test
    void neverRefusesTheTreeWidth() {
        int usedACut = 0;
        for (int seed = 1; seed <= 30; seed++) {
            int t = 1 + seed % 3;
            Graph g = ofTreeWidth(t, 120, seed);
            assertEquals(t, Degrees.degeneracy(g));
            int width = WidthApproximation.within(g, t, Budget.UNLIMITED).orElseThrow().width();
            assertTrue(width <= 4 * t + 4);
            usedACut += width >= 3 * t + 4 ? 1 : 0;
        }
        assertTrue(usedACut > 0);
    }

    @Test
    void refusesWhatIsTooWide() {
        assertEquals(Optional.empty(), WidthApproximation.within(Graphs.complete(10), 1, Budget.UNLIMITED));
        Graph grid = Graphs.where(100, (u, v) -> Math.abs(u / 10 - v / 10) + Math.abs(u % 10 - v % 10) == 1);
        assertEquals(2, Degrees.degeneracy(grid));
        assertEquals(Optional.empty(), WidthApproximation.within(grid, 1, Budget.UNLIMITED));
    }

    /** The cut is compared with every split and every set of at most two vertices. */
    @Test
    void findsABalancedCutJustIfThereIsOne() {
        IntSet boundary = IntSet.range(0, 6);
        IntSet inside = IntSet.range(7, 15);
        int found = 0;
        for (int seed = 0; seed < 200; seed++) {
            Graph g = Graphs.random(16, 0.28, seed);
            boolean exists = false;
            for (int u = 0; u < 16; u++) {
                for (int v = 0; v <= u; v++) {
                    exists |= isBalanced(g, boundary, IntSet.of(u, v));
                }
            }
            Optional<IntSet> cut = BalancedCut.of(g, inside, boundary, 2, Budget.UNLIMITED);
            assertEquals(exists, cut.isPresent());
            cut.ifPresent(X -> assertTrue(X.size() <= 2 && isBalanced(g, boundary, X)));
            found += exists ? 1 : 0;
        }
        assertTrue(found > 20 && found < 180, found + " found");
    }

    /** Whether the cut separates some three of the seven from the other four. */
    private static boolean isBalanced(Graph g, IntSet boundary, IntSet cut) {
        IntSet rest = IntSet.range(0, g.vertexCount() - 1).minus(cut);
        int[] component = Traversal.components(g.induced(rest));
        for (int side = 0; side < 1 << boundary.size(); side++) {
            boolean separated = Integer.bitCount(side) == 3;
            for (int a : boundary.minus(cut)) {
                for (int b : separated ? boundary.minus(cut) : IntSet.EMPTY) {
                    separated &= (side >> a & 1) == (side >> b & 1) || component[rest.indexOf(a)] != component[rest.indexOf(b)];
                }
            }
            if (separated) {
                return true;
            }
        }
        return false;
    }

    @Test
    void runsOnlyIfTheWidthIsNotKnownToBeClose() {
        Graph g = ofTreeWidth(2, 60, 1);
        assertTrue(Decompositions.approximated(g, oneBag(g), Budget.UNLIMITED).width() <= 12);
        Graph small = ofTreeWidth(2, 13, 1);
        TreeDecomposition close = oneBag(small);
        assertSame(close, Decompositions.approximated(small, close, Budget.UNLIMITED.limitedTo(0)));
    }

    /** In this row, every edge of the path crosses the middle. */
    @Test
    void aBadCarvingDoesNotStopPropositionTwoSix() {
        int n = 200;
        int[] row = new int[n];
        Arrays.setAll(row, i -> i < n / 2 ? 2 * i : 2 * (i - n / 2) + 1);
        Graph g = Graphs.path(n);
        Carving carving = Ordering.of(g, row).carving();
        assertEquals(n - 1, carving.width());
        assertTrue(CarvingWidthAlgorithm.decide(g, 3, carving, Budget.UNLIMITED.limitedTo(100_000)).isYes());
    }
}
