package org.bcoloring.generate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import org.bcoloring.cocluster.CoClusterAlgorithm;
import org.bcoloring.contract.Budget;
import org.bcoloring.contract.Choices;
import org.bcoloring.feedbackedge.Samples;
import org.bcoloring.graph.Graph;
import org.bcoloring.graph.IntSet;
import org.bcoloring.graph.Traversal;
import org.bcoloring.preliminaries.Degrees;
import org.junit.jupiter.api.Test;

class FamiliesTest {
    private static List<IntSet> lists(Graph g) {
        return IntStream.range(0, g.vertexCount()).mapToObj(g::neighbors).toList();
    }

    @Test
    void theSeedDeterminesTheGraph() {
        assertEquals(lists(Families.nearPivot(9, 2, 5)), lists(Families.nearPivot(9, 2, 5)));
        assertNotEquals(lists(Families.nearPivot(9, 2, 5)), lists(Families.nearPivot(9, 2, 6)));
    }

    @Test
    void hubsHaveTheirCandidates() {
        Graph g = Families.hubs(20, 3, 2, 1);
        assertEquals(22, Degrees.candidates(g, 20).size());
        assertEquals(3, Traversal.feedbackEdgeNumber(g));
    }

    @Test
    void pivotedGraphsAreNoInstances() {
        Graph g = Families.pivoted(27, 1, 1);
        assertEquals(27, Degrees.mDegree(g));
        assertEquals(1, Traversal.feedbackEdgeNumber(g));
        assertFalse(Samples.decide(g, 27, 0).isYes());
    }

    @Test
    void preferentialGraphsAreConnected() {
        Graph g = Families.preferential(500, 4, 1);
        assertEquals(List.of(500, 503, 1), List.of(g.vertexCount(), g.edgeCount(), Traversal.componentCount(g)));
    }

    @Test
    void coClusterGraphsHaveASmallModulator() {
        Graph g = Families.coCluster(4, 3, 2, 1);
        assertEquals(14, g.vertexCount());
        assertTrue(CoClusterAlgorithm.within(g, 2, Choices.first(), Budget.UNLIMITED).isPresent());
    }
}
