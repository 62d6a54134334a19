package org.bcoloring.feedbackedge.extension;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.bcoloring.contract.Choices;
import org.bcoloring.contract.ContractListener;
import org.bcoloring.contract.ContractViolation;
import org.bcoloring.contract.Contracts;
import org.bcoloring.feedbackedge.Samples;
import org.bcoloring.feedbackedge.core.Profile;
import org.bcoloring.feedbackedge.plan.Realization;
import org.bcoloring.generate.Drawings;
import org.bcoloring.graph.Graph;
import org.bcoloring.graph.IntList;
import org.bcoloring.graph.IntSet;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The tests that pick the exceptional vertex, on both sides of each of their bounds. Here p is 3. */
class ExceptionalVertexTest {
    private static final IntSet CENTRE = IntSet.of(6);
    private static final IntSet FIRST_NEIGHBOR = IntSet.of(7);

    /** The colors of S are far from the centre of the star. */
    private static IntSet exceptional(int k, boolean centreIsCandidate, int neighbors) {
        Profile zeta = Samples.profile(Samples.instance(Drawings.star(k, centreIsCandidate, neighbors), k),
                IntSet.EMPTY, 1, 2, 3);
        Realization rho = Samples.realization(zeta, zeta.instance().K());
        return Contracts.checked(ContractListener.WAIVING_BOUNDS_ON_K, () -> NeighborhoodColoring.first(rho, Choices.first()));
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
        for (int k : new int[] {17, 18, 26}) {
            assertEquals(CENTRE, exceptional(k, true, k - 3 - 7));
            assertEquals(IntSet.EMPTY, exceptional(k, true, k - 3 - 8));
        }
    }

    @Test
    void belowThePapersThresholdANeighborGoesFirstIfLLacksAtMostThreeColors() {
        assertEquals(FIRST_NEIGHBOR, exceptional(18, false, 18 - 3));
        assertEquals(IntSet.EMPTY, exceptional(18, false, 18 - 4));
    }

    @Test
    void aVertexWithOneColoredNeighborOrNoneCanBeSurrounded() {
        Profile star = Samples.profile(Samples.instance(Drawings.star(27, true, 23), 27), IntSet.EMPTY, 1, 2, 3);
        Realization rho = Samples.realization(star, star.instance().K());
        assertEquals(rho.g().neighbors(6).minus(rho.SRho()), ExceptionalVertex.surrounded(rho));
        Profile triangle = Samples.profile(Samples.instance(Graph.of(4, 0, 1, 1, 2, 2, 0), 3), IntSet.of(0, 1, 2), 1, 2, 3);
        assertEquals(IntSet.of(3), ExceptionalVertex.surrounded(Samples.realization(triangle)));
    }

    /** A triangle, and beside it the adjacent candidates 3 and 4 with nine more candidates each. */
    private static Graph twoStars(int k) {
        IntList ends = new IntList();
        for (int end : new int[] {0, 1, 1, 2, 2, 0, 3, 4}) {
            ends.add(end);
        }
        int next = 5;
        for (int v = 3; v <= 4; v++) {
            for (int child = 0; child < 9; child++) {
                ends.add(v);
                ends.add(next++);
            }
        }
        for (int v = 3; v < 3 + k; v++) {
            for (int leaf = 0; leaf < k; leaf++) {
                ends.add(v);
                ends.add(next++);
            }
        }
        return Graph.of(next, ends.toArray());
    }

    @Test
    @Tag("woven")
    void twoVerticesCanBeCrowdedAtPPlus17AndNeitherIsCentral() {
        Profile zeta = Samples.profile(Samples.instance(twoStars(20), 20), IntSet.EMPTY, 1, 2, 3);
        Realization rho = Samples.realization(zeta, zeta.instance().K());
        ContractViolation violation = assertThrows(ContractViolation.class,
                () -> Contracts.checked(ContractListener.WAIVING_BOUNDS_ON_K, () -> ExceptionalVertex.of(rho, Choices.first())));
        assertEquals("ExceptionalVertex.atMostOneCrowded", violation.clause().member());
        assertEquals(IntSet.EMPTY, FreeColorStart.of(rho, Choices.first()));
    }
}
