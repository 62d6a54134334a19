package org.bcoloring.feedbackedge.pivot;

import org.bcoloring.contract.Choices;
import org.bcoloring.contract.Contracts;
import org.bcoloring.contract.Statement;
import org.bcoloring.feedbackedge.core.PivotDefinition;
import org.bcoloring.feedbackedge.plan.Feasibility;
import org.bcoloring.feedbackedge.plan.Realization;
import org.bcoloring.graph.IntSet;
//@ model import org.bcoloring.feedbackedge.plan.Changes;
//@ model import org.bcoloring.feedbackedge.plan.Safety;

/** Removing a pivot when every chosen vertex is in Q, which takes an unchosen candidate: Lemmas 4.39 to 4.41. */
public final class Shifts {
    private Shifts() {
    }

    /**
     * Lemma 4.39: a chosen link v1 can be given up for an unchosen candidate w, while the color c2 behind it stays. If w
     * is not S-influenced, the color of v1 simply moves there. Otherwise w hangs on a link x, and must get a color that
     * x lacks, which is first swapped onto v1.
     *
     * <p>When x is v1 itself, the simple move is the right one too (see the errata).
     */
    //@ requires pivot.rho().isSound() && Safety.isSafe(pivot.rho(), 4);
    //@ requires pivot.g().adjacent(pivot.u(), pivot.rho().vertex(c1)) && pivot.D().contains(pivot.rho().vertex(c2))
    //@     && pivot.g().adjacent(pivot.rho().vertex(c1), pivot.rho().vertex(c2));
    //@ requires pivot.Q().containsAll(pivot.D()) && pivot.Q().with(pivot.u()).containsAll(pivot.K());
    //@ requires pivot.rho().unchosen().contains(w) && w != pivot.u();
    //@ ensures \result.isSound() && Safety.isAlmostSafe(\result, 7);
    //@ ensures !\result.range().meets(IntSet.of(pivot.rho().vertex(c1), pivot.u()))
    //@     && \result.vertex(c2) == pivot.rho().vertex(c2);
    @Statement(value = "Lemma 4.39", summary = "A chosen link can be traded for an unchosen candidate.")
    public static Realization giveUpLink(RhoPivot pivot, int c1, int c2, int w, Choices choices) {
        Realization rho = pivot.rho();
        IntSet contact = PivotDefinition.nearCore(rho.instance().core(), w).minus(IntSet.of(w, pivot.u()));
        if (contact.isEmpty() || contact.contains(rho.vertex(c1))) {
            Contracts.proofCase(contact.isEmpty() ? "spare-uninfluenced" : "spare-behind-link");
            Realization rhoPrime = InitialLemmas.shiftSafely(pivot, c1, w);
            //@ set Changes.hold(rho, rhoPrime);
            return rhoPrime;
        }
        Contracts.proofCase("spare-influenced");
        int x = contact.any(choices);
        //@ assert pivot.D().contains(x) && pivot.g().adjacent(pivot.u(), x);
        int c = rho.chiRho().colorsMissingAround(x).without(c2).any(choices);
        Realization rho1 = Swaps.swapSoundly(pivot, c, c1);
        //@ assert Safety.isSafe(rho1, 6);
        Realization rhoPrime = InitialLemmas.shiftSafely(new RhoPivot(rho1, pivot.u()), c, w);
        //@ set Changes.hold(rho1, rhoPrime);
        return rhoPrime;
    }

    /**
     * Lemma 4.40: if all candidates are round u, put a color c above p on v⁺ and leave its link v⁻ unchosen. Then u may
     * take c. The link v⁻ can become a second pivot, and Lemma 4.29 hands that one to Lemma 4.38.
     *
     * <p>The last hypothesis is added, for Lemma 4.29; both callers meet it. The proof also provides for a second pivot
     * that is no (χ, D')-pivot, but there is none (see the errata for both).
     */
    //@ requires pivot.rho().isSound() && Safety.isSafe(pivot.rho(), 0) && pivot.isChiPivot();
    //@ requires pivot.Q().with(pivot.u()).containsAll(pivot.K())
    //@     && pivot.Q().minus(pivot.S()).containsAll(IntSet.of(vMinus, vPlus));
    //@ requires pivot.g().adjacent(pivot.u(), vMinus) && pivot.g().adjacent(vMinus, vPlus);
    //@ requires pivot.rho().unchosen().contains(w) && w != pivot.u();
    //@ requires pivot.rho().range().contains(vMinus) ==> !pivot.rho().chi().isTight(pivot.u());
    //@ ensures pivot.isEliminatedBy(\result) && Safety.isAlmostSafe(\result, 11);
    @Statement(value = "Lemma 4.40", summary = "If all candidates are round the pivot, sparing one link removes it.")
    public static Realization spareLink(RhoPivot pivot, int vMinus, int vPlus, int w, Choices choices) {
        int u = pivot.u();
        RhoPivot first = Swaps.freeOneColor(pivot, choices);
        Realization rho1 = first.rho();
        //@ assert Safety.isSafe(rho1, 2);
        int c = first.uninfluencedColors().any(choices);
        boolean linkIsChosen = rho1.range().contains(vMinus);
        Realization rho3;
        if (!rho1.range().contains(vPlus)) {
            Contracts.proofCase(linkIsChosen ? "only-link-chosen" : "neither-chosen");
            Realization rho2 = linkIsChosen ? Swaps.swapSoundly(first, c, rho1.chiRho().color(vMinus)) : rho1;
            //@ assert Safety.isSafe(rho2, 4);
            rho3 = InitialLemmas.shiftSafely(new RhoPivot(rho2, u), c, vPlus);
            //@ set Changes.hold(rho2, rho3);
            //@ assert Safety.isAlmostSafe(rho3, 5);
        } else {
            Contracts.proofCase(linkIsChosen ? "both-chosen" : "only-linked-chosen");
            Realization rho2 = Swaps.swapSoundly(first, c, rho1.chiRho().color(vPlus));
            //@ assert Safety.isSafe(rho2, 4);
            rho3 = linkIsChosen ? giveUpLink(new RhoPivot(rho2, u), rho2.chiRho().color(vMinus), c, w, choices) : rho2;
        }
        //@ assert rho3.isSound() && Safety.isAlmostSafe(rho3, 7);
        //@ assert rho3.vertex(c) == vPlus && !rho3.range().meets(IntSet.of(vMinus, u));
        IntSet pivots = Feasibility.pivots(rho3);
        if (pivots.isEmpty()) {
            return rho3;
        }
        Contracts.proofCase("second-pivot");
        RhoPivot second = new RhoPivot(rho3, pivots.any(choices));
        //@ assert second.u() == vMinus && second.isChiPivot();
        //@ set InitialLemmas.secondPivotHasFarVertex(pivot, second, vMinus, c);
        return Swaps.swapOutOfQ(second, choices);
    }

    /**
     * Lemma 4.41: if all chosen vertices are in Q but some candidate is not, shift a good color there, to u itself only
     * if there is no other. Lemmas 4.33 and 4.34 exclude a new pivot except in one setting, and there a chosen vertex
     * lies behind an unchosen link, so Lemma 4.40 applies.
     */
    //@ requires pivot.rho().isSound() && Safety.isSafe(pivot.rho(), 0) && pivot.isChiPivot();
    //@ requires !pivot.Q().containsAll(pivot.K()) && pivot.Q().containsAll(pivot.rho().range());
    //@ ensures pivot.isEliminatedBy(\result) && Safety.isAlmostSafe(\result, 11);
    @Statement(value = "Lemma 4.41",
            summary = "If an unchosen candidate is outside Q, shifting a good color there removes the pivot.")
    public static Realization shiftOutOfQ(RhoPivot pivot, Choices choices) {
        Realization rho = pivot.rho();
        int u = pivot.u();
        IntSet far = pivot.K().minus(pivot.Q()).without(u);
        if (far.isEmpty() && !pivot.D().containsAll(rho.range())) {
            Contracts.proofCase("chosen-behind-unchosen");
            int v = rho.range().minus(pivot.D()).any(choices);
            int x = rho.chi().links(u, v).any(choices);
            return spareLink(pivot, x, v, x, choices);
        }
        Contracts.proofCase(far.isEmpty() ? "shift-onto-pivot" : "shift-out-of-q");
        int v = far.isEmpty() ? u : far.any(choices);
        int c = GoodColor.goodColor(pivot, choices);
        Realization rhoPrime = InitialLemmas.shiftSafely(pivot, c, v);
        //@ set Changes.hold(rho, rhoPrime);
        //@ assert Safety.isAlmostSafe(rhoPrime, 1);
        //@ set InitialLemmas.pivotIsFreed(pivot, c, v, rhoPrime);
        //@ set DifferentPivot.noneAfterShift(pivot, c, rhoPrime);
        //@ set DifferentPivot.afterShiftOntoPivot(pivot, c, rhoPrime);
        return rhoPrime;
    }
}
