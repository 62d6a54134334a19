package org.bcoloring.feedbackedge.pivot;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashSet;
import java.util.Set;
import org.bcoloring.contract.Choices;
import org.bcoloring.contract.Contracts;
import org.bcoloring.feedbackedge.Samples;
import org.bcoloring.feedbackedge.core.Profile;
import org.bcoloring.feedbackedge.plan.Feasibility;
import org.bcoloring.feedbackedge.plan.Realization;
import org.bcoloring.generate.Drawings;
import org.bcoloring.generate.Witness;
import org.bcoloring.graph.IntSet;
import org.junit.jupiter.api.Test;

/** The lemmas whose hypotheses the algorithm is built to avoid, called on realizations that are built to meet them. */
class PivotLemmasTest {
    @Test
    void shiftingABadColorMakesASecondPivotOnTheSameLink() {
        Realization rho = Samples.onTriangle(Drawings.twoPivots(), IntSet.EMPTY, IntSet.of(6),
                IntSet.range(8, 31), IntSet.of(4, 5));
        RhoPivot first = new RhoPivot(rho, 3);
        int c = rho.chiRho().color(5);
        assertFalse(ShiftLemmas.isGood(first, c));
        RhoPivot second = new RhoPivot(rho.shift(c, 7), 5);
        DifferentPivot.shareLink(first, second);
        DifferentPivot.shareCoreVertex(first, second);
        assertEquals(IntSet.of(4), first.links());
        assertEquals(IntSet.range(10, 31), goodVertices(first));
    }

    @Test
    void shiftingOntoThePivotCanMakeItALink() {
        Realization rho = Samples.onTriangle(Drawings.pivotBecomesLink(), IntSet.of(0), IntSet.range(5, 30));
        RhoPivot pivot = new RhoPivot(rho, 3);
        int c = GoodColor.goodColor(pivot, Choices.first());
        assertEquals(IntSet.of(4), Feasibility.pivots(rho.shift(c, 3)));
        IntSet DPrime = Feasibility.largestSet(rho.shift(c, 3), 4);
        PivotAfterShift.afterShiftOntoPivot(rho, 3, pivot.D(), c, 4, DPrime);
        ShiftableColor.afterShiftableOntoPivot(rho, 3, pivot.D(), c, 4, DPrime);
        assertTrue(pivot.toString().startsWith("u = 3, chi"));
    }

    @Test
    void aSwapKeepsAPivotedSetThatIsNotMaximal() {
        // The pivot 30 has colors 2 and 4 twice: on its neighbors 33 and 35, and behind the link 0 on 1 and 3.
        Profile zeta = Samples.profile(Samples.instance(Witness.ONLY_LINKED_CHOSEN), IntSet.of(0), 1, 2, 3, 4);
        Realization rho = Samples.realization(zeta, IntSet.range(33, 35), IntSet.range(4, 29));
        IntSet largest = Feasibility.largestSet(rho, 30);
        assertTrue(largest.containsAll(IntSet.of(1, 3)));
        IntSet D = largest.minus(IntSet.of(1, 3));
        InitialLemmas.hold(rho, 30, D);
        Swaps.swapKeepsPivoted(rho, 5, 6, 30, D);
        assertTrue(Feasibility.isPivoted(rho.swap(5, 6), 30, D));
    }

    /** The vertices that Lemma 4.32 picks under many seeds. */
    private static IntSet goodVertices(RhoPivot pivot) {
        Set<Integer> picked = new HashSet<>();
        for (int seed = 0; seed < 200; seed++) {
            Choices choices = Choices.seeded(seed);
            picked.add(Contracts.unchecked(() -> GoodColor.goodColor(pivot, choices)));
        }
        picked.forEach(c -> assertTrue(ShiftLemmas.isGood(pivot, c), "color " + c));
        return IntSet.of(picked.stream().mapToInt(pivot.rho()::vertex).toArray());
    }

    @Test
    void aGoodColorIsInTheBulk() {
        Realization rho = Samples.firstRealization(Witness.SPECIAL_VERTEX);
        assertEquals(IntSet.range(2, 15).with(0), goodVertices(new RhoPivot(rho, 1)));
    }

    @Test
    void aGoodColorIsFarFromTheCoreAndFromOtherColors() {
        for (int distance = 1; distance <= 2; distance++) {
            Realization nearCore = Samples.onTriangle(Drawings.coreNearCandidate(distance), IntSet.EMPTY, IntSet.range(4, 30));
            assertEquals(IntSet.range(7, 30).minus(IntSet.of(17, 18)), goodVertices(new RhoPivot(nearCore, 3)));
            Realization nearColor = Samples.onTriangle(Drawings.colorNearCandidate(distance), IntSet.EMPTY,
                    IntSet.of(30), IntSet.range(4, 29));
            assertEquals(IntSet.range(6, 28).without(17), goodVertices(new RhoPivot(nearColor, 3)));
        }
    }
}
