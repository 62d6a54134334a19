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
     * Lemma 4.42: if k ≥ p + 6, a valid plan of a profile that is not failing leads to a feasible realization.
     *
     * <p>Algorithm 1 gives a sound realization ρ. Suppose that it has a pivot u: an uncolored vertex to which every color is
     * forbidden, by a neighbor or by a vertex behind a tight chosen neighbor. Then the plan is not critical (Lemma 4.26), so
     * ρ is 0-safe. We must make one color available to u. A free color, one above p, is on a single vertex, so it is enough
     * to get that vertex out of the pivot's reach. The set Q holds the candidates that may be within reach, and the first of
     * these cases that applies says what to do.
     * <ol>
     * <li><i>Some link of D is tight only because ρ repeats a color next to it.</i> Swap the repeated color for one that
     * the link lacks. The link has room again, so u may take that color (Lemma 4.35).
     * <li><i>Some chosen vertex is outside Q.</i> Swap a free color onto it (Lemma 4.38).
     * <li><i>Some unchosen candidate is outside Q.</i> Shift a free color onto it (Lemma 4.41).
     * <li><i>All candidates are in Q.</i> Only here do we use that the profile is not pivot-failing. Case 1 does not
     * apply, so D ⊆ Q, and Q has the colors 1 to b as well as all of K. Hence both (a) and (b) of Definition 4.16 are
     * false for Q. That gives a candidate to spare, and a link v⁻ of Q with a candidate v⁺ behind it, both outside S. Put
     * a free color on v⁺ and leave v⁻ unchosen, so that v⁻ may see this color twice (Lemma 4.40).
     * </ol>
     * Each case leaves a sound, almost 11-safe realization with no pivot at all, so one round is enough. Lemma 4.24 then
     * removes a blocked vertex, if there is one, and costs 2 more in safeness.
     */
    //@ requires pi.instance().hasColors(pi.instance().p() + 6);
    //@ requires pi.profile().isTotal();
    //@ requires Failing.of(pi.profile()) == Failing.Kind.NONE;
    //@ requires pi.isValid();
    //@ ensures \result.profile() == pi.profile() && Feasibility.isFeasible(\result);
    @Statement(value = "Lemma 4.42", summary = "A valid plan of a non-failing profile leads to a feasible realization.")
    public static Realization feasibleRealization(ColorPlan pi, Choices choices) {
        Realization rho = DamageFreeRealization.of(pi, choices);
        //@ assert rho.isSound() && Safety.isAlmostSafe(rho, 0);
        //@ set SoundRealizations.planIsRealizable(rho);
        IntSet pivots = Feasibility.pivots(rho);
        Realization rhoPrime = pivots.isEmpty() ? rho : eliminate(new RhoPivot(rho, pivots.any(choices)), choices);
        //@ assert Swaps.isRidOfPivots(rhoPrime, 11);
        return Unblocking.unblock(rhoPrime, choices);
    }

    /** The case distinction in the proof of Lemma 4.42. */
    //@ requires pivot.instance().hasColors(pivot.p() + 6);
    //@ requires pivot.rho().isSound();
    //@ requires Safety.isSafe(pivot.rho(), 0);
    //@ requires Failing.of(pivot.rho().profile()) == Failing.Kind.NONE;
    //@ ensures \result.profile() == pivot.rho().profile();
    //@ ensures Swaps.isRidOfPivots(\result, 11);
    private static Realization eliminate(RhoPivot pivot, Choices choices) {
        Realization rho = pivot.rho();
        //@ set InitialLemmas.hold(rho, pivot.u(), pivot.D());
        //@ set InitialLemmas.planIsNotCritical(pivot);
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
