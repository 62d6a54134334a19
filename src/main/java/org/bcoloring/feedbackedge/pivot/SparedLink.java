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

/**
 * Removing a pivot that has every candidate within its reach: Lemma 4.39, and the construction of Lemma 4.40. No color can
 * be moved away from the pivot. But a link that is not chosen need not become a b-vertex, so it may see a color twice.
 */
final class SparedLink {
    private SparedLink() {
    }

    /**
     * Lemma 4.39: let k ≥ p + 5, and let ρ be sound and 4-safe, with a pivot u. Let u be a (χ, Q)-pivot of some Q ⊆ S ∪ K,
     * maximal or not, such that K ⊆ Q ∪ {u}. Let v₁ = ρ(c₁) be next to u, with ρ(c₂) behind it, and let w ≠ u be an unchosen
     * candidate. Then some sound, almost 7-safe realization chooses neither v₁ nor u, and leaves c₂ where it is.
     *
     * <p>The vertex w is chosen in place of v₁. The only question is which color it may take. It has at most one neighbor
     * x ≠ u in N[S], because outer paths are long.
     * <ul>
     * <li><i>There is no x, or x is v₁.</i> Shift c₁ to w. No colored vertex is left between w and S, so nothing is
     * repeated.
     * <li><i>Otherwise.</i> As w is 4-safe, some free color is as near to S as w. A second way to S so close to the first
     * would make a short outer path, so that color hangs on x as w does: x is a colored link. It is tight and has the
     * uncolored neighbors u and w, so it lacks two colors. Let c be one of them other than c₂. Only the vertices round x are
     * S-influenced, so v₁ and ρ(c) are not, and c may be swapped onto v₁ (Lemma 4.37). Then shift c to w, where it is new
     * to x. Nor can w be damaged itself: a chosen vertex behind it would be a candidate outside Q.
     * </ul>
     * The swap costs 2 in safeness, and the shift 1 and the one exception (Observation 4.21 and Lemma 4.27).
     *
     * <p>The paper also takes a pivoted set D ⊆ Q that holds v₁ and ρ(c₂). Nothing is asked of D here, so any will do.
     */
    //@ requires pivot.instance().hasColors(pivot.p() + 5);
    //@ requires pivot.rho().isSound();
    //@ requires Safety.isSafe(pivot.rho(), 4);
    //@ requires pivot.instance().colorable().containsAll(Q);
    //@ requires pivot.rho().chi().isTightPivot(pivot.u(), Q);
    //@ requires Q.with(pivot.u()).containsAll(pivot.K());
    //@ requires pivot.rho().colors().contains(c1) && pivot.rho().colors().contains(c2);
    //@ requires pivot.g().adjacent(pivot.u(), pivot.rho().vertex(c1));
    //@ requires pivot.g().adjacent(pivot.rho().vertex(c1), pivot.rho().vertex(c2));
    //@ requires pivot.rho().unchosen().contains(w);
    //@ requires w != pivot.u();
    //@ ensures \result.profile() == pivot.rho().profile();
    //@ ensures \result.isSound() && Safety.isAlmostSafe(\result, 7);
    //@ ensures !\result.range().contains(pivot.rho().vertex(c1)) && !\result.range().contains(pivot.u());
    //@ ensures \result.vertex(c2) == pivot.rho().vertex(c2);
    @Statement(value = "Lemma 4.39", summary = "A chosen link can be traded for an unchosen candidate.")
    static Realization giveUpLink(RhoPivot pivot, IntSet Q, int c1, int c2, int w, Choices choices) {
        Realization rho = pivot.rho();
        //@ assert pivot.Q().containsAll(pivot.D());
        IntSet contact = PivotDefinition.nearCore(rho.instance().core(), w).minus(IntSet.of(w, pivot.u()));
        if (contact.isEmpty() || contact.contains(rho.vertex(c1))) {
            // Once v1 is given up, nothing colored lies between w and S. So w may take any color.
            Contracts.proofCase(contact.isEmpty() ? "spare-uninfluenced" : "spare-behind-link");
            Realization rhoPrime = InitialLemmas.shiftSafely(pivot, c1, w);
            //@ set Changes.hold(rho, rhoPrime);
            return rhoPrime;
        }
        // Here w hangs on another colored link x, and needs a color that x lacks.
        Contracts.proofCase("spare-influenced");
        int x = contact.any(choices);
        //@ assert pivot.D().contains(x) && pivot.g().adjacent(pivot.u(), x);
        int c = rho.chiRho().colorsMissingAround(x).without(c2).any(choices);
        // That color goes to w by way of v1, so that v1 is the vertex left without one.
        Realization rho1 = Swaps.swapSoundly(rho, c, c1);
        //@ set Swaps.swapKeepsPivoted(rho, c, c1, pivot.u(), pivot.D());
        //@ assert Safety.isSafe(rho1, 6);
        Realization rhoPrime = InitialLemmas.shiftSafely(new RhoPivot(rho1, pivot.u()), c, w);
        //@ set Changes.hold(rho1, rhoPrime);
        return rhoPrime;
    }

    /** The construction that {@link Shifts#spareLink} explains. The last hypothesis is what Lemma 4.29 needs. */
    //@ requires pivot.instance().hasColors(pivot.p() + 5);
    //@ requires pivot.rho().isSound();
    //@ requires Safety.isSafe(pivot.rho(), 0);
    //@ requires pivot.Q().with(pivot.u()).containsAll(pivot.K());
    //@ requires pivot.Q().minus(pivot.S()).contains(vMinus);
    //@ requires pivot.Q().minus(pivot.S()).contains(vPlus);
    //@ requires pivot.g().adjacent(pivot.u(), vMinus);
    //@ requires pivot.g().adjacent(vMinus, vPlus);
    //@ requires pivot.rho().unchosen().contains(w);
    //@ requires w != pivot.u();
    //@ requires pivot.rho().range().contains(vMinus) ==> !pivot.rho().chi().isTight(pivot.u());
    //@ ensures \result.profile() == pivot.rho().profile();
    //@ ensures Swaps.isRidOfPivots(\result, 11);
    static Realization leaveLinkUnchosen(RhoPivot pivot, int vMinus, int vPlus, int w, Choices choices) {
        RhoPivot first = Swaps.freeOneColor(pivot, choices);
        int c = first.uninfluencedColors().any(choices);
        Realization rho3 = colorBehindLink(first, vMinus, vPlus, w, c, choices);
        // Now u may take c. But v⁻ has lost its color, and may be a pivot in turn.
        IntSet pivots = Feasibility.pivots(rho3);
        if (pivots.isEmpty()) {
            return rho3;
        }
        Contracts.proofCase("second-pivot");
        RhoPivot second = new RhoPivot(rho3, pivots.any(choices));
        //@ assert second.u() == vMinus && second.isChiPivot() && pivot.rho().range().contains(vMinus);
        //@ set InitialLemmas.secondPivotHasFarVertex(pivot, second, vMinus, c);
        return Swaps.swapOutOfQ(second, choices);
    }

    /** Puts the free color c on v⁺, and leaves v⁻ and the pivot unchosen. */
    //@ requires pivot.instance().hasColors(pivot.p() + 5);
    //@ requires pivot.rho().isSound();
    //@ requires Safety.isSafe(pivot.rho(), 2);
    //@ requires pivot.Q().with(pivot.u()).containsAll(pivot.K());
    //@ requires pivot.Q().minus(pivot.S()).contains(vMinus);
    //@ requires pivot.Q().minus(pivot.S()).contains(vPlus);
    //@ requires pivot.g().adjacent(pivot.u(), vMinus);
    //@ requires pivot.g().adjacent(vMinus, vPlus);
    //@ requires pivot.rho().unchosen().contains(w);
    //@ requires w != pivot.u();
    //@ requires pivot.uninfluencedColors().contains(c);
    //@ ensures \result.isSound() && Safety.isAlmostSafe(\result, 7);
    //@ ensures \result.vertex(c) == vPlus && !\result.range().contains(vMinus) && !\result.range().contains(pivot.u());
    private static Realization colorBehindLink(RhoPivot pivot, int vMinus, int vPlus, int w, int c, Choices choices) {
        Realization rho1 = pivot.rho();
        boolean linkIsChosen = rho1.range().contains(vMinus);
        if (!rho1.range().contains(vPlus)) {
            // Shift c to v⁺. If v⁻ is chosen, c goes there first, so that the shift uncolors v⁻.
            Contracts.proofCase(linkIsChosen ? "only-link-chosen" : "neither-chosen");
            RhoPivot swapped = linkIsChosen ? swapWithinD(pivot, c, vMinus) : pivot;
            //@ assert Safety.isSafe(swapped.rho(), 4);
            Realization rho3 = InitialLemmas.shiftSafely(swapped, c, vPlus);
            //@ set Changes.hold(swapped.rho(), rho3);
            //@ assert Safety.isAlmostSafe(rho3, 5);
            return rho3;
        }
        // Swap c onto v⁺. If v⁻ is chosen too, the spare candidate w has to stand in for it.
        Contracts.proofCase(linkIsChosen ? "both-chosen" : "only-linked-chosen");
        if (!linkIsChosen) {
            return Swaps.swapSoundly(rho1, c, rho1.chiRho().color(vPlus));
        }
        RhoPivot swapped = swapWithinD(pivot, c, vPlus);
        return giveUpLink(swapped, pivot.Q(), swapped.rho().chiRho().color(vMinus), c, w, choices);
    }

    /** Swaps the color of Lemma 4.36 onto a chosen vertex v of D, which keeps the pivot. */
    private static RhoPivot swapWithinD(RhoPivot pivot, int c, int v) {
        int d = pivot.rho().chiRho().color(v);
        Realization swapped = Swaps.swapSoundly(pivot.rho(), c, d);
        //@ set Swaps.swapKeepsPivoted(pivot.rho(), c, d, pivot.u(), pivot.D());
        return new RhoPivot(swapped, pivot.u());
    }
}
