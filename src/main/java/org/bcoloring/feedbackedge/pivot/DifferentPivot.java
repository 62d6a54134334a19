package org.bcoloring.feedbackedge.pivot;

import org.bcoloring.contract.Statement;
import org.bcoloring.feedbackedge.plan.Realization;
//@ model import org.bcoloring.feedbackedge.plan.Feasibility;
//@ model import org.bcoloring.graph.IntSet;

/** Section 4.3.2: when a swap or a shift can make another vertex a pivot. Lemmas 4.30, 4.31, 4.33 and 4.34. */
public final class DifferentPivot {
    private DifferentPivot() {
    }

    // The hypothesis of Lemma 4.30. That the pivots differ is left unsaid in the paper (see the errata).
    //@ public static model pure boolean areSiblings(RhoPivot first, RhoPivot second) {
    //@     return first.rho().differences(second.rho()) <= 2 && first.u() != second.u()
    //@         && !second.links().contains(first.u()) && !first.links().contains(second.u());
    //@ }

    /**
     * Lemma 4.30(a): two pivots of nearly equal realizations share a link, and all that they both pivot is next to it.
     * Most colors have not moved, and two routes from the pivots to those would close a short cycle.
     */
    //@ requires areSiblings(first, second);
    //@ ensures (\exists int w; first.links().intersect(second.links()).contains(w);
    //@     first.g().closedNeighbors(w).containsAll(first.D().intersect(second.D())));
    @Statement(value = "Lemma 4.30(a)", summary = "Two pivots of nearly equal realizations share one link.")
    public static void shareLink(RhoPivot first, RhoPivot second) {
    }

    /** Lemma 4.30(b): a vertex of S that only one of them pivots is the only vertex of S that either does. */
    //@ requires areSiblings(first, second);
    //@ ensures (\forall int v; first.S().contains(v) && first.D().contains(v) != second.D().contains(v);
    //@     first.S().intersect(first.D().union(second.D())).equals(IntSet.of(v)));
    @Statement(value = "Lemma 4.30(b)", summary = "Beside it they reach at most one vertex of S.")
    public static void shareCoreVertex(RhoPivot first, RhoPivot second) {
    }

    /**
     * Lemma 4.31: a swap creates no other pivot. The shared link of Lemma 4.30 would have two uncolored neighbors, so it
     * would lack two colors, and supplying those to both pivots takes two vertices of S.
     */
    //@ requires pivot.rho().range().equals(rhoPrime.range()) && pivot.rho().differences(rhoPrime) == 2;
    //@ ensures (\forall int uPrime; Feasibility.pivots(rhoPrime).contains(uPrime); uPrime == pivot.u());
    @Statement(value = "Lemma 4.31", summary = "A swap creates no new pivot.")
    public static void noneAfterSwap(RhoPivot pivot, Realization rhoPrime) {
    }

    /**
     * Lemma 4.33: shifting a good color (Lemma 4.32) creates no other pivot, unless u becomes that pivot's link. Each
     * way of supplying the colors that the shared link lacks is ruled out by one property of a good color.
     */
    //@ requires GoodColor.isGood(pivot, c) && pivot.rho().differences(rhoPrime) == 1
    //@     && rhoPrime.vertex(c) != pivot.rho().vertex(c);
    //@ ensures (\forall int uPrime; Feasibility.pivots(rhoPrime).contains(uPrime)
    //@     && !RhoPivot.of(rhoPrime, uPrime).links().contains(pivot.u()); uPrime == pivot.u());
    @Statement(value = "Lemma 4.33", summary = "Shifting a good color creates no new pivot, except one linked via the old.")
    public static void noneAfterShift(RhoPivot pivot, int c, Realization rhoPrime) {
    }

    /**
     * Lemma 4.34: if shifting a good color onto u makes u the link of a new pivot, then ρ chose a vertex outside D. The
     * colors that u lacks must lie behind the new pivot, and they cannot all come from S.
     */
    //@ requires GoodColor.isGood(pivot, c) && pivot.rho().differences(rhoPrime) == 1
    //@     && rhoPrime.vertex(c) != pivot.rho().vertex(c);
    //@ ensures rhoPrime.vertex(c) == pivot.u() ==> (\forall int uPrime; Feasibility.pivots(rhoPrime).contains(uPrime)
    //@     && RhoPivot.of(rhoPrime, uPrime).links().contains(pivot.u()); !pivot.D().containsAll(pivot.rho().range()));
    @Statement(value = "Lemma 4.34", summary = "That exception needs a chosen vertex outside D.")
    public static void afterShiftOntoPivot(RhoPivot pivot, int c, Realization rhoPrime) {
    }
}
