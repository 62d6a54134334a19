package org.bcoloring.preliminaries;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.stream.IntStream;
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
        assertEquals(IntSet.of(0, 1), DanglingPaths.junctions(Graphs.cycle(6), 0, Choices.first()));
    }

    @Test
    void theFeedbackEdgesLieInThePathsThatAreCheapestToCut() {
        // Between 0 and 1 run paths with one, two and three inner vertices. Exactly one of them stays whole.
        Graph g = Graph.of(8, 0, 2, 2, 1, 0, 3, 3, 4, 4, 1, 0, 5, 5, 6, 6, 7, 7, 1);
        assertEquals(IntSet.of(0, 1, 3, 5), DanglingPaths.junctions(g, 0, Choices.first()));
        assertEquals(IntSet.of(0, 1, 2, 5), DanglingPaths.junctions(g, 1, Choices.first()));
        assertEquals(IntSet.of(0, 1, 2, 3), DanglingPaths.junctions(g, 2, Choices.first()));
        assertTrue(IntStream.range(0, 20).mapToObj(seed -> DanglingPaths.junctions(g, 2, Choices.seeded(seed)))
                .anyMatch(IntSet.of(0, 1, 2, 4)::equals), "cut at the other end");
    }

    @Property(seed = "1")
    void noCycleSurvivesWithoutS(@ForAll long seed) {
        Graph whole = Graphs.nearTree(40, (int) (seed & 7), seed);
        Graph g = whole.induced(Traversal.twoCore(whole));
        IntSet S = DanglingPaths.junctions(g, 2, Choices.seeded(seed));
        assertEquals(0, Traversal.feedbackEdgeNumber(g.induced(IntSet.range(0, g.vertexCount() - 1).minus(S))));
    }
}
