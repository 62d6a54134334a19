package org.bcoloring.feedbackedge.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.bcoloring.coloring.BColoring;
import org.bcoloring.feedbackedge.Samples;
import org.bcoloring.feedbackedge.plan.Completeness;
import org.bcoloring.graph.Graph;
import org.bcoloring.graph.IntSet;
import org.bcoloring.testing.BruteForce;
import org.junit.jupiter.api.Test;

class DescribedColoringsTest {
    /** Observations 4.9 and 4.11 and Lemma 4.17, on every b-coloring of one graph. */
    @Test
    void everyColoringOfASmallGraphHasAProfileThatIsNotFailing() {
        Graph g = Graph.of(11, 0, 1, 1, 2, 2, 0, 0, 3, 3, 4, 3, 5, 4, 6, 4, 7, 1, 8, 8, 9, 8, 10);
        Instance instance = Samples.instance(g, 4);
        List<int[]> colorings = BruteForce.bColorings(g, 4);
        assertTrue(colorings.stream().map(colors -> Completeness.profileOf(instance, BColoring.of(g, 4, colors)).B())
                .distinct().count() > 1);
    }

    @Test
    void theColorsWithABVertexInTheCoreAreRenamedFirst() {
        // A triangle in which only vertex 2, by its neighbor 3, sees all four colors; the other b-vertices lie beyond.
        Graph g = Graph.of(13, 0, 1, 1, 2, 2, 0, 2, 3, 3, 4, 3, 5, 4, 6, 4, 7, 5, 8, 5, 9, 6, 10, 6, 11, 11, 12);
        BColoring psi = BColoring.of(g, 4, new int[] {4, 2, 3, 1, 2, 4, 3, 4, 2, 3, 1, 4, 1});
        Profile zeta = Completeness.profileOf(Samples.instance(g, 4), psi);
        assertEquals(IntSet.of(2), zeta.B());
        assertEquals(List.of(2, 3, 1), List.of(zeta.chi().color(0), zeta.chi().color(1), zeta.chi().color(2)));
    }

    @Test
    void aProfileDescribesOnlyWhatAgreesWithIt() {
        Instance instance = Samples.instance(Graph.of(6, 0, 1, 1, 2, 2, 0, 0, 3, 3, 4, 3, 5), 3);
        BColoring psi = BColoring.of(instance.g(), 3, new int[] {1, 2, 3, 2, 1, 1});
        assertTrue(Samples.profile(instance, IntSet.of(0, 1, 2), 1, 2, 3).describes(psi));
        assertFalse(Samples.profile(instance, IntSet.of(0, 1, 2), 1, 3, 2).describes(psi), "other colors");
        assertFalse(Samples.profile(instance, IntSet.of(0, 1), 1, 2, 3).describes(psi), "color 3 has a b-vertex in S");
    }
}
