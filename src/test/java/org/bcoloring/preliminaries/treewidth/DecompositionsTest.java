package org.bcoloring.preliminaries.treewidth;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.bcoloring.contract.Budget;
import org.bcoloring.contract.Contracts;
import org.bcoloring.contract.OutOfBudget;
import org.bcoloring.graph.Graph;
import org.bcoloring.graph.GraphBuilder;
import org.bcoloring.graph.IntSet;
import org.bcoloring.graph.Traversal;
import org.bcoloring.testing.Graphs;
import org.junit.jupiter.api.Test;

class DecompositionsTest {
    @Provide
    Arbitrary<Graph> graphs() {
        return Graphs.upTo(10);
    }

    private static TreeDecomposition path(IntSet... bags) {
        return new TreeDecomposition(List.of(bags),
                IntStream.rangeClosed(1, bags.length).map(t -> t == bags.length ? -1 : t).toArray());
    }

    private static TreeDecomposition narrowest(Graph g) {
        return Decompositions.narrowest(g, Budget.UNLIMITED);
    }

    @Test
    void eachConditionOfTheDefinitionCanFail() {
        Graph g = Graphs.path(3);
        assertTrue(path(IntSet.of(0, 1), IntSet.of(1, 2)).decomposes(g));
        assertFalse(path(IntSet.of(0, 1), IntSet.of(2)).decomposes(g));
        assertFalse(path(IntSet.of(0, 1)).decomposes(Graph.of(3, 0, 1)));
        assertFalse(path(IntSet.of(0, 1), IntSet.of(2), IntSet.of(1, 2)).decomposes(g));
        assertFalse(path(IntSet.of(0), IntSet.of(1), IntSet.of(0, 1, 2)).decomposes(g));
        assertFalse(path(IntSet.of(0, 1, 2, 3)).decomposes(g));
        assertFalse(path(IntSet.of(-1, 0, 1, 2)).decomposes(g));
        assertEquals("tree decomposition of width 1 with 2 bags", path(IntSet.of(0, 1), IntSet.of(2)).toString());
    }

    @Property(seed = "1")
    void everyDecompositionIsValidAndCanBeMadeNice(@ForAll("graphs") Graph g) {
        TreeDecomposition feedback = Decompositions.fromFeedbackEdges(g);
        assertTrue(feedback.width() <= Traversal.feedbackEdgeNumber(g) + 1);
        assertTrue(narrowest(g).width() <= feedback.width());
        assertTrue(NiceDecomposition.of(narrowest(g), Budget.UNLIMITED).decomposes(g));
    }

    @Test
    void branchesThatShareLittleAreJoinedFirst() {
        TreeDecomposition star = new TreeDecomposition(
                List.of(IntSet.of(0, 1, 2), IntSet.of(0, 3), IntSet.of(0, 4), IntSet.of(0, 1)), new int[] {3, 3, 3, -1});
        TreeDecomposition nice = NiceDecomposition.of(star, Budget.UNLIMITED);
        assertEquals(List.of(IntSet.of(0), IntSet.of(0, 1)), IntStream.range(0, nice.nodeCount())
                .filter(t -> nice.children(t).size() == 2).mapToObj(nice::bag).toList());
    }

    @Test
    void knownWidths() {
        assertEquals(-1, narrowest(Graph.of(0)).width());
        assertEquals(0, narrowest(Graph.of(3)).width());
        assertEquals(1, narrowest(Graphs.nearTree(30, 0, 1)).width());
        assertEquals(3, narrowest(Graphs.cube()).width());
    }

    @Test
    void theHeuristicWinsOnAStripOfTriangles() {
        GraphBuilder strip = new GraphBuilder(21).addEdge(0, 1);
        for (int v = 2; v < 21; v++) {
            strip.addEdge(v - 1, v).addEdge(v - 2, v);
        }
        assertEquals(2, narrowest(strip.build()).width());
        assertTrue(Decompositions.fromFeedbackEdges(strip.build()).width() > 2);
    }

    @Test
    void theFeedbackEdgesWinOnSomeGraphs() {
        assertTrue(Contracts.unchecked(() -> IntStream.range(0, 2000).mapToObj(seed -> Graphs.random(10, 0.5, seed))
                .anyMatch(g -> narrowest(g).width() < Decompositions.fromOrder(g,
                        MinimumDegree.eliminationOrder(g, Budget.UNLIMITED), Budget.UNLIMITED).width())));
    }

    @Test
    void oneHubServesForAllItsFeedbackEdges() {
        GraphBuilder fan = new GraphBuilder(12).addEdge(0, 11);
        for (int v = 1; v < 11; v++) {
            fan.addEdge(0, v).addEdge(v, 11);
        }
        TreeDecomposition decomposition = Decompositions.fromFeedbackEdges(fan.build());
        assertEquals(2, decomposition.width());
        assertEquals(IntSet.of(11), decomposition.bag(decomposition.root() - 1));
    }

    @Test
    void theHeuristicTakesTheLeastCurrentDegreeAndStopsAtWideBags() {
        Graph g = Graph.of(6, 0, 3, 0, 4, 0, 5, 1, 3, 1, 4, 1, 5, 2, 3, 2, 4, 2, 5);
        assertArrayEquals(new int[] {0, 1, 2, 3, 4, 5}, MinimumDegree.eliminationOrder(g, Budget.UNLIMITED));
        assertArrayEquals(new int[] {1, 2, 0, 3},
                MinimumDegree.eliminationOrder(Graph.of(4, 0, 1, 0, 2, 0, 3), Budget.UNLIMITED));
        assertEquals(31, MinimumDegree.eliminationOrder(Graphs.complete(31), Budget.UNLIMITED).length);
        assertEquals("tree decomposition of width 31 with 1 bags", narrowest(Graphs.complete(32)).toString());
    }

    @Test
    void whatAnOrderLeavesOutIsTheRootBag() {
        TreeDecomposition decomposition = Decompositions.fromOrder(Graphs.cycle(5), new int[] {1, 2}, Budget.UNLIMITED);
        assertEquals(List.of(IntSet.of(0, 1, 2), IntSet.of(0, 2, 3), IntSet.of(0, 3, 4)),
                IntStream.range(0, decomposition.nodeCount()).mapToObj(decomposition::bag).toList());
    }

    @Test
    void everyPhaseWatchesTheBudget() {
        Graph g = Graph.of(5);
        assertThrows(OutOfBudget.class, () -> MinimumDegree.eliminationOrder(g, Budget.UNLIMITED.limitedTo(9)));
        assertThrows(OutOfBudget.class, () -> Decompositions.fromOrder(g, new int[] {0}, Budget.UNLIMITED.limitedTo(0)));
        assertThrows(OutOfBudget.class, () -> NiceDecomposition.of(narrowest(g), Budget.UNLIMITED.limitedTo(0)));
    }
}
