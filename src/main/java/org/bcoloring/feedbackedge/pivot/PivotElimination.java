package org.bcoloring.feedbackedge.pivot;

import org.bcoloring.contract.Choices;
import org.bcoloring.contract.Statement;
import org.bcoloring.feedbackedge.plan.ColorPlan;
import org.bcoloring.feedbackedge.plan.DamageFreeRealization;
import org.bcoloring.feedbackedge.plan.Failing;
import org.bcoloring.feedbackedge.plan.Feasibility;
import org.bcoloring.feedbackedge.plan.Realization;
import org.bcoloring.feedbackedge.plan.Unblocking;
import org.bcoloring.graph.IntSet;
//@ model import org.bcoloring.feedbackedge.plan.Safety;
//@ model import org.bcoloring.feedbackedge.plan.SoundRealizations;

/** Lemma 4.42, where Section 4.3 comes together: from a valid plan to a feasible realization. */
public final class PivotElimination {
    private PivotElimination() {
    }

    /**
     * Lemma 4.42: a valid plan of a profile that is not failing leads to a feasible realization. Algorithm 1 gives a
     * damage-free one, a pivot is removed by the lemma for its case, and Lemma 4.24 removes a blocked vertex.
     */
    //@ requires pi.profile().isTotal() && Failing.of(pi.profile()) == Failing.Kind.NONE && pi.isValid();
    //@ ensures \result.profile() == pi.profile() && Feasibility.isFeasible(\result);
    @Statement(value = "Lemma 4.42", summary = "A valid plan of a non-failing profile leads to a feasible realization.")
    public static Realization feasibleRealization(ColorPlan pi, Choices choices) {
        Realization rho = DamageFreeRealization.of(pi, choices);
        //@ assert rho.isSound() && Safety.isAlmostSafe(rho, 0);
        //@ set SoundRealizations.planIsRealizable(rho);
        IntSet pivots = Feasibility.pivots(rho);
        Realization rhoPrime = pivots.isEmpty() ? rho : eliminate(new RhoPivot(rho, pivots.any(choices)), choices);
        //@ assert rhoPrime.isSound() && Safety.isAlmostSafe(rhoPrime, 11) && Feasibility.isPivotFree(rhoPrime);
        return Unblocking.unblock(rhoPrime, choices);
    }

    /** The case distinction in the proof of Lemma 4.42. */
    //@ requires pivot.rho().isSound() && Failing.of(pivot.rho().profile()) == Failing.Kind.NONE;
    //@ ensures pivot.isEliminatedBy(\result) && Safety.isAlmostSafe(\result, 11);
    private static Realization eliminate(RhoPivot pivot, Choices choices) {
        Realization rho = pivot.rho();
        //@ set InitialLemmas.hold(rho, pivot.u(), pivot.D());
        //@ set InitialLemmas.planIsNotCritical(pivot);
        //@ assert Safety.isSafe(rho, 0);
        if (!pivot.isChiPivot()) {
            return Swaps.loosenLink(pivot, choices);
        }
        if (!pivot.Q().containsAll(rho.range())) {
            return Swaps.swapOutOfQ(pivot, choices);
        }
        if (!pivot.Q().containsAll(pivot.K())) {
            return Shifts.shiftOutOfQ(pivot, choices);
        }
        // K ⊆ Q. The profile is not pivot-failing, so there is a spare candidate, and a link to spare outside S.
        int vMinus = Failing.linksOutsideCore(rho.instance(), pivot.u(), pivot.Q()).any(choices);
        int vPlus = rho.instance().candidatesAt(vMinus).any(choices);
        return Shifts.spareLink(pivot, vMinus, vPlus, rho.unchosen().any(choices), choices);
    }
}
