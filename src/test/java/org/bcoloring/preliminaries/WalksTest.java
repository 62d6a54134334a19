package org.bcoloring.preliminaries;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Set;
import org.bcoloring.graph.Graph;
import org.bcoloring.graph.IntSet;
import org.bcoloring.testing.Graphs;
import org.junit.jupiter.api.Test;

class WalksTest {
    @Test
    void componentsAreThoseOfTheInducedSubgraph() {
        assertEquals(Set.of(IntSet.of(0, 1, 5), IntSet.of(3)), Walks.components(Graphs.cycle(6), IntSet.of(0, 1, 3, 5)));
        assertEquals(Set.of(), Walks.components(Graphs.cycle(6), IntSet.EMPTY));
    }

    @Test
    void twoPathsCanHaveTheSameVertices() {
        assertEquals(Set.of(IntSet.of(0, 1, 2), IntSet.of(0, 4, 3, 2)), Walks.pathsTo(Graphs.cycle(5), 0, IntSet.of(2)));
        assertEquals(4, Walks.pathsTo(Graphs.complete(4), 0, IntSet.of(3)).size());
        assertEquals(5, Walks.pathCount(Graphs.complete(4), 0, IntSet.of(3)));
        assertEquals(1, Walks.pathCount(Graphs.complete(4), 3, IntSet.of(2, 3)));
    }

    @Test
    void aCycleMustHaveAnEdgeInsideTheSet() {
        assertTrue(Walks.spansFeedbackEdgeSet(Graphs.cycle(4), IntSet.of(0, 3)));
        assertFalse(Walks.spansFeedbackEdgeSet(Graphs.cycle(4), IntSet.of(0, 2)));
        assertTrue(Walks.spansFeedbackEdgeSet(Graphs.path(4), IntSet.EMPTY));
    }

    @Test
    void findsTheShortestCycleThroughAVertex() {
        for (int n = 3; n < 10; n++) {
            assertTrue(Walks.liesOnCycle(Graphs.cycle(n), 1, n));
            assertFalse(Walks.liesOnCycle(Graphs.cycle(n), 1, n - 1));
        }
        assertFalse(Walks.liesOnCycle(Graph.of(5, 4, 1, 1, 2, 2, 3, 3, 1, 4, 0), 4, 9), "the cycle is beside it");
    }
}
