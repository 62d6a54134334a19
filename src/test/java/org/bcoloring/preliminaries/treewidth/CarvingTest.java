package org.bcoloring.preliminaries.treewidth;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.bcoloring.contract.Budget;
import org.bcoloring.contract.Choices;
import org.bcoloring.contract.OutOfBudget;
import org.bcoloring.graph.Graph;
import org.bcoloring.graph.GraphBuilder;
import org.bcoloring.graph.IntSet;
import org.bcoloring.testing.BruteForce;
import org.bcoloring.testing.Graphs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

class CarvingTest {
    @Provide
    Arbitrary<Graph> graphs() {
        return Graphs.upTo(6);
    }

    private static Carving find(Graph g) {
        return Carvings.find(g, Budget.UNLIMITED);
    }

    private static String refusal(Executable executable) {
        return assertThrows(IllegalArgumentException.class, executable).getMessage();
    }

    private static int cut(Graph g, IntSet side) {
        return IntStream.of(side.toArray()).map(v -> g.neighbors(v).minus(side).size()).sum();
    }

    /** The least width over all ways to join the parts, two at a time. */
    private static int leastWidth(Graph g, List<IntSet> parts) {
        int least = parts.size() < 2 ? 0 : Integer.MAX_VALUE;
        for (int j = 0; j < parts.size(); j++) {
            for (int i = 0; i < j; i++) {
                List<IntSet> fewer = new ArrayList<>(parts);
                fewer.set(i, parts.get(i).union(fewer.remove(j)));
                int here = Math.max(cut(g, parts.get(i)), cut(g, parts.get(j)));
                least = Math.min(least, Math.max(here, leastWidth(g, fewer)));
            }
        }
        return least;
    }

    @Property(seed = "1", tries = 40)
    void smallCarvingsAreOptimal(@ForAll("graphs") Graph g) {
        assertEquals(leastWidth(g, IntStream.range(0, g.vertexCount()).mapToObj(IntSet::of).toList()), find(g).width());
    }

    @Test
    void knownWidths() {
        assertEquals("carving of width 4", find(Graphs.cube()).toString());
        assertEquals(32, find(Graphs.complete(12)).width());
        assertEquals(42, find(Graphs.complete(13)).width());
        assertEquals(17 * 17, find(Graphs.complete(34)).width());
        assertEquals(0, find(Graph.of(20)).width());
        assertThrows(OutOfBudget.class, () -> Carvings.find(Graphs.cube(), Budget.UNLIMITED.limitedTo(9)));
    }

    @Test
    void aLargeTreeGetsItsMaximumDegreeAndADecompositionOfWidthOne() {
        Graph tree = Graphs.nearTree(100, 0, 1);
        Carving carving = find(tree);
        assertEquals(IntStream.range(0, 100).map(tree::degree).max().orElseThrow(), carving.width());
        assertEquals(1, Decompositions.fromOrder(tree, carving.eliminationOrder(), Budget.UNLIMITED).width());
    }

    @Test
    void twelveVerticesAreStillCarvedOptimally() {
        assertThrows(OutOfBudget.class, () -> Carvings.find(Graphs.path(12), Budget.UNLIMITED.limitedTo(4094)));
        assertEquals(2, Carvings.find(Graphs.path(13), Budget.UNLIMITED.limitedTo(100)).width());
    }

    @Test
    void aLargeGridIsCarvedAlongItsDiagonals() {
        GraphBuilder grid = new GraphBuilder(100);
        for (int v = 0; v < 100; v++) {
            grid.addEdge(v, v % 10 == 0 ? v : v - 1).addEdge(v, v < 10 ? v : v - 10);
        }
        assertEquals(18, find(grid.build()).width());
    }

    @Property(seed = "1", tries = 60)
    void foundAndSuppliedCarvingsAgreeWithBruteForce(@ForAll("graphs") Graph g, @ForAll long seed) {
        int[] order = IntSet.range(0, g.vertexCount() - 1).toArray();
        Choices.seeded(seed).shuffle(order, 0, order.length);
        for (Carving carving : List.of(find(g), Ordering.of(g, order).carving())) {
            assertEquals(BruteForce.spectrum(g), TreeWidthAlgorithmTest.spectrum(g,
                    k -> CarvingWidthAlgorithm.decide(g, k, carving, Budget.UNLIMITED)));
        }
    }

    @Test
    void theBoundAnswersWithoutTheDynamicProgram() {
        Graph g = Graphs.cycle(5);
        assertTrue(CarvingWidthAlgorithm.decide(g, 3, find(g), Budget.UNLIMITED).isYes());
        assertEquals("too few candidates: with a carving of width 2, no vertex has degree 3 (Proposition 2.6)",
                CarvingWidthAlgorithm.decide(g, 4, find(g), Budget.UNLIMITED.limitedTo(0)).reason().toString());
    }

    @Test
    void aSuppliedCarvingIsMeasured() {
        Graph g = Graphs.cycle(4);
        assertEquals(2, Carving.of(g, new int[] {0, 1, 2, 3, 4, 5}).width());
        assertEquals(4, Carving.of(g, new int[] {0, 2, 1, 3, 4, 5}).width());
        assertArrayEquals(new int[] {3, 2, 0, 1},
                Carving.of(Graphs.path(4), new int[] {3, 2, 4, 1, 0, 5}).eliminationOrder());
    }

    @Test
    void aSuppliedOrderingIsMeasured() {
        Graph g = Graphs.path(4);
        assertEquals("ordering of cut-width 1 and band-width 1", Ordering.of(g, new int[] {3, 2, 1, 0}).toString());
        assertEquals("ordering of cut-width 3 and band-width 2", Ordering.of(g, new int[] {0, 2, 1, 3}).toString());
        assertEquals("ordering of cut-width 2 and band-width 3", Ordering.of(g, new int[] {1, 2, 3, 0}).toString());
        assertEquals(3, Ordering.of(g, new int[] {0, 2, 1, 3}).carving().width());
    }

    @Test
    void aBadCertificateIsRefusedWithItsFault() {
        Graph g = Graphs.path(3);
        assertEquals("a carving of 3 vertices has 2 joins of two parts each, but 2 parts were given",
                refusal(() -> Carving.of(g, new int[] {0, 1})));
        assertEquals("the carving uses node 3 before it exists", refusal(() -> Carving.of(g, new int[] {0, 3, 1, 2})));
        assertEquals("the carving uses node -1 before it exists", refusal(() -> Carving.of(g, new int[] {0, -1, 1, 2})));
        assertEquals("the carving uses node 1 twice", refusal(() -> Carving.of(g, new int[] {0, 1, 3, 1})));
        assertEquals("the ordering lists 2 vertices, but the graph has 3",
                refusal(() -> Ordering.of(g, new int[] {0, 1})));
        assertEquals("entry 3 of the ordering is not a vertex", refusal(() -> Ordering.of(g, new int[] {0, 1, 3})));
        assertEquals("entry 1 of the ordering is not a vertex", refusal(() -> Ordering.of(g, new int[] {-1, 1, 2})));
        assertEquals("entries 1 and 3 of the ordering are the same vertex",
                refusal(() -> Ordering.of(g, new int[] {2, 1, 2})));
    }
}
