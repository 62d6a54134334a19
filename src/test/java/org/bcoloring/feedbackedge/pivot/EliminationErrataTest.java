package org.bcoloring.feedbackedge.pivot;

import static org.bcoloring.feedbackedge.plan.ColorPlan.STAR;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.bcoloring.contract.Choices;
import org.bcoloring.contract.ContractViolation;
import org.bcoloring.contract.Contracts;
import org.bcoloring.contract.ProofGap;
import org.bcoloring.feedbackedge.Samples;
import org.bcoloring.feedbackedge.Threshold;
import org.bcoloring.feedbackedge.core.Profile;
import org.bcoloring.feedbackedge.plan.ColorPlan;
import org.bcoloring.feedbackedge.plan.Failing;
import org.bcoloring.feedbackedge.plan.Feasibility;
import org.bcoloring.feedbackedge.plan.Realization;
import org.bcoloring.feedbackedge.plan.Safety;
import org.bcoloring.generate.Drawings;
import org.bcoloring.generate.Witness;
import org.bcoloring.graph.Graph;
import org.bcoloring.graph.IntSet;
import org.junit.jupiter.api.Test;

/** Where the printed proofs of Lemmas 4.35 to 4.41 go wrong, at k = 96p + 18 and for a profile that is not failing. */
class EliminationErrataTest {
    /** The threshold for one cycle. */
    private static final int K = 114;

    /** The profile with B = {0} and the given colors on S, checked to meet the standing assumptions. */
    private static Profile profile(Graph g, int k, int... colors) {
        Profile zeta = Contracts.unchecked(() -> Samples.profile(Samples.instance(g, k), IntSet.of(0), colors));
        assertEquals(k, Threshold.LITERAL.leastK(zeta.instance().core()));
        assertEquals(Failing.Kind.NONE, Contracts.unchecked(() -> Failing.of(zeta)));
        return zeta;
    }

    @Test
    void looseningALinkInTheCoreAlsoSendsAColorIntoKStar() {
        // The link 0 has 3-59 behind it. The pivot is 60, and its other neighbors are 61-116.
        Profile zeta = profile(Drawings.of(Witness.LOOSE_LINK_IN_CORE, K), K, 1, 2, 3);
        Realization rho = Samples.realization(zeta, IntSet.of(3), IntSet.range(61, 116), IntSet.range(4, 59));
        assertEquals(0, rho.plan().place(2));
        ColorPlan after = Swaps.loosenLink(new RhoPivot(rho, 60), Choices.first()).plan();
        assertEquals(STAR, after.place(2), "the proof's plan keeps it at vertex 0");
        assertTrue(after.isValid());
    }

    @Test
    void swappingOutOfQNeedsDamageFreeness() {
        int k = 210;
        Profile zeta = profile(Drawings.damageFarFromPivot(k), k, 1, 2, 3, 2, 4, 5);
        Realization rho = Samples.realization(zeta, IntSet.of(7), IntSet.of(6), IntSet.range(9, k + 5));
        RhoPivot pivot = Contracts.unchecked(() -> new RhoPivot(rho, 8));
        assertTrue(rho.plan().isValid() && Feasibility.pivots(rho).contains(8) && pivot.isChiPivot());
        assertFalse(pivot.Q().containsAll(rho.range()));
        assertFalse(Contracts.unchecked(() -> Swaps.swapOutOfQ(pivot, Choices.first())).isDamageFree());
        assertThrows(ContractViolation.class, () -> Swaps.swapOutOfQ(pivot, Choices.first()));
    }

    /** The link 3 is next to the tight vertex 0 and has color 4. The pivot is 4, and K + 3 behind the link is unchosen. */
    private static RhoPivot linkNextToTriangle(Graph g) {
        Profile zeta = profile(g, K, 1, 2, 3);
        return new RhoPivot(Samples.realization(zeta, IntSet.of(5, 6), IntSet.of(3), IntSet.range(7, K + 2)), 4);
    }

    @Test
    void aSpareCandidateCanHangOnTheLinkThatIsGivenUp() {
        RhoPivot pivot = linkNextToTriangle(Drawings.of(Witness.SPARE_BEHIND_LINK, K));
        Realization rho = pivot.rho();
        assertEquals(IntSet.of(2, 3), rho.chiRho().colorsMissingAround(3));
        assertFalse(rho.swap(2, 4).plan().isValid() || rho.swap(3, 4).plan().isValid(), "both choices for the proof's rho_1");
        assertTrue(SparedLink.giveUpLink(pivot, pivot.Q(), 4, 5, K + 3, Choices.first()).isSound());
        assertTrue(pivot.Q().contains(0), "so that the next Q is not maximal");
        assertTrue(SparedLink.giveUpLink(pivot, pivot.Q().without(0), 4, 5, K + 3, Choices.first()).isSound());
    }

    @Test
    void aTightPivotIsRemovedByAShiftInstead() {
        RhoPivot pivot = linkNextToTriangle(Drawings.tightPivot(K));
        assertThrows(ProofGap.class,
                () -> Contracts.unchecked(() -> SparedLink.leaveLinkUnchosen(pivot, 3, 7, K + 3, Choices.first())));
        Realization repaired = Shifts.spareLink(pivot, 3, 7, K + 3, Choices.first());
        assertTrue(repaired.isSound() && Feasibility.isPivotFree(repaired) && Safety.isAlmostSafe(repaired, 11));
    }
}
