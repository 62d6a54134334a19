package org.bcoloring.feedbackedge.extension;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.bcoloring.contract.Choices;
import org.bcoloring.feedbackedge.Samples;
import org.bcoloring.feedbackedge.core.Profile;
import org.bcoloring.generate.Drawings;
import org.bcoloring.graph.IntSet;
import org.junit.jupiter.api.Test;

/** The tests that pick the exceptional vertex, on both sides of each of their bounds. Here p is 3. */
class ExceptionalVertexTest {
    private static final IntSet CENTRE = IntSet.of(6);
    private static final IntSet FIRST_NEIGHBOR = IntSet.of(7);

    /** The colors of S are far from the centre of the star. */
    private static IntSet exceptional(int k, boolean centreIsCandidate, int neighbors) {
        Profile zeta = Samples.profile(Samples.instance(Drawings.star(k, centreIsCandidate, neighbors), k),
                IntSet.EMPTY, 1, 2, 3);
        return ExceptionalVertex.of(Samples.realization(zeta, zeta.instance().K()), Choices.first());
    }

    @Test
    void aVertexIsCrowdedFromKMinusPMinus8ChosenNeighborsOn() {
        assertEquals(CENTRE, exceptional(27, true, 27 - 3 - 8));
        assertEquals(IntSet.EMPTY, exceptional(27, true, 27 - 3 - 9));
    }

    @Test
    void aVertexIsSurroundedFromKMinus3VerticesOn() {
        assertEquals(FIRST_NEIGHBOR, exceptional(27, false, 27 - 3));
        assertEquals(IntSet.EMPTY, exceptional(27, false, 27 - 4));
    }

    @Test
    void belowThePapersThresholdAVertexGoesFirstIfItLacksAtMostSixFreeColors() {
        for (int k : new int[] {18, 26}) {
            assertEquals(CENTRE, exceptional(k, true, k - 3 - 7));
            assertEquals(IntSet.EMPTY, exceptional(k, true, k - 3 - 8));
        }
        assertEquals(CENTRE, exceptional(17, true, 17 - 3 - 8), "where nothing is proved, the paper's test");
    }

    @Test
    void belowThePapersThresholdANeighborGoesFirstIfLLacksAtMostThreeColors() {
        assertEquals(FIRST_NEIGHBOR, exceptional(18, false, 18 - 3));
        assertEquals(IntSet.EMPTY, exceptional(18, false, 18 - 4));
    }
}
