package org.bcoloring.preliminaries;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.bcoloring.contract.Choices;
import org.bcoloring.graph.Graph;
import org.bcoloring.graph.IntSet;
import org.bcoloring.graph.Traversal;
import org.bcoloring.testing.Graphs;
import org.junit.jupiter.api.Test;

class DanglingPathsTest {
    @Test
    void aCycleIsOneEdgeAndOnePath() {
        DanglingPaths cycle = DanglingPaths.of(Graphs.cycle(6), 0, Choices.first());
        assertEquals(IntSet.of(0, 1), cycle.S());
        assertEquals(List.of(IntSet.range(2, 5)), cycle.paths());
        assertEquals("S = {0, 1} and 1 dangling paths", cycle.toString());
    }

    @Property(seed = "1")
    void noCycleSurvivesWithoutS(@ForAll long seed) {
        Graph whole = Graphs.nearTree(40, (int) (seed & 7), seed);
        Graph g = whole.induced(Traversal.twoCore(whole));
        IntSet S = DanglingPaths.of(g, 2, Choices.seeded(seed)).S();
        assertEquals(0, Traversal.feedbackEdgeNumber(g.induced(IntSet.range(0, g.vertexCount() - 1).minus(S))));
    }
}
