package org.bcoloring.feedbackedge.pivot;

import org.bcoloring.contract.Choices;
import org.bcoloring.contract.Contracts;
import org.bcoloring.contract.Statement;
import org.bcoloring.feedbackedge.plan.Realization;
import org.bcoloring.graph.IntList;
import org.bcoloring.graph.IntSet;
//@ model import org.bcoloring.feedbackedge.core.PivotDefinition;
//@ model import org.bcoloring.feedbackedge.plan.Changes;
//@ model import org.bcoloring.feedbackedge.plan.Feasibility;
//@ model import org.bcoloring.feedbackedge.plan.Safety;

/** What swaps alone achieve against a pivot: Lemmas 4.35 to 4.38. */
public final class Swaps {
    private Swaps() {
    }

    /**
     * Lemma 4.35: if some link v is tight only because ρ repeats a color c of S next to it, one swap removes the pivot.
     * Trading c for a color d that v lacks makes v loose, and d is now behind v, out of the pivot's reach.
     */
    //@ requires pivot.rho().isSound() && !pivot.isChiPivot();
    //@ ensures pivot.isEliminatedBy(\result);
    //@ ensures Safety.isAlmostSafe(\result, Safety.leastAlmostSafe(pivot.rho()) + 2);
    @Statement(value = "Lemma 4.35", summary = "If a link is tight only under χ_ρ, one swap loosens it and removes the pivot.")
    public static Realization loosenLink(RhoPivot pivot, Choices choices) {
        Realization rho = pivot.rho();
        IntList loose = new IntList();
        for (int link : pivot.links()) {
            if (!rho.chi().isTight(link)) {
                loose.add(link);
            }
        }
        int v = loose.toSet().any(choices);
        Contracts.proofCase(pivot.S().contains(v) ? "loose-link-in-core" : "loose-link-outside-core");
        IntSet chosenNeighbors = pivot.g().neighbors(v).intersect(rho.range());
        int c = rho.chiRho().colorsOn(chosenNeighbors).intersect(rho.chi().colorsAround(v)).any(choices);
        int d = rho.chiRho().colorsMissingAround(v).any(choices);
        //@ assert pivot.D().contains(rho.vertex(d)) && !rho.instance().core().isNear(rho.vertex(d));
        Realization rhoPrime = rho.swap(c, d);
        //@ set Changes.hold(rho, rhoPrime);
        //@ set DifferentPivot.noneAfterSwap(pivot, rhoPrime);
        return rhoPrime;
    }

    /**
     * Lemma 4.36: at most one swap puts a color above p on a vertex that is not S-influenced, and keeps the pivot. If
     * they all are influenced, they surround one link. A color which that link lacks sits on an uninfluenced vertex
     * and can trade places with any of them without being repeated.
     */
    //@ requires pivot.rho().isSound() && pivot.isChiPivot();
    //@ ensures \result.rho().isSound() && \result.u() == pivot.u() && Feasibility.isPivoted(\result.rho(), pivot.u(), pivot.D());
    //@ ensures (\exists int c; pivot.rho().freeColors().contains(c); !pivot.isInfluenced(\result.rho().vertex(c)));
    //@ ensures Safety.isSafe(\result.rho(), Safety.leastSafe(pivot.rho()) + 2)
    //@     && Safety.isAlmostSafe(\result.rho(), Safety.leastAlmostSafe(pivot.rho()) + 2);
    @Statement(value = "Lemma 4.36", summary = "One swap puts a free color on a vertex that is not S-influenced.")
    public static RhoPivot freeOneColor(RhoPivot pivot, Choices choices) {
        Realization rho = pivot.rho();
        if (!pivot.uninfluencedColors().isEmpty()) {
            return pivot;
        }
        Contracts.proofCase("all-influenced");
        int vC = pivot.gateTo(rho.vertex(rho.freeColors().any(choices))).any(choices);
        int c = rho.chiRho().colorsMissingAround(vC).any(choices);
        //@ assert rho.plannedColors().contains(c) && !pivot.isInfluenced(rho.vertex(c));
        int d = rho.freeColors().without(rho.chiRho().color(vC)).any(choices);
        Realization rhoPrime = rho.swap(c, d);
        //@ set Changes.hold(rho, rhoPrime);
        //@ set InitialLemmas.staysPivoted(rho, pivot.u(), pivot.D(), rhoPrime);
        //@ set DifferentPivot.noneAfterSwap(pivot, rhoPrime);
        return new RhoPivot(rhoPrime, pivot.u());
    }

    //@ public static model pure boolean mayReceive(Realization rho, int v, int c) {
    //@     return PivotDefinition.nearCore(rho.instance().core(), v).without(v).meets(rho.SRho()) ==> c > rho.instance().p();
    //@ }

    /**
     * Lemma 4.37: a swap is sound if only colors above p arrive next to the colored part of N[S]. Those have no vertex
     * in S, so they do no damage, and a planned color can only move into K*. A swap inside D keeps a (χ, D)-pivot.
     */
    //@ requires pivot.rho().isSound() && pivot.rho().colors().contains(c1) && pivot.rho().colors().contains(c2);
    //@ requires mayReceive(pivot.rho(), pivot.rho().vertex(c1), c2) && mayReceive(pivot.rho(), pivot.rho().vertex(c2), c1);
    //@ ensures \result.isSound();
    //@ ensures pivot.isChiPivot() && pivot.D().containsAll(IntSet.of(pivot.rho().vertex(c1), pivot.rho().vertex(c2)))
    //@     ==> Feasibility.isPivoted(\result, pivot.u(), pivot.D());
    @Statement(value = "Lemma 4.37", summary = "A swap is sound if no planned color arrives near S.")
    public static Realization swapSoundly(RhoPivot pivot, int c1, int c2) {
        Realization rhoPrime = pivot.rho().swap(c1, c2);
        //@ set Changes.hold(pivot.rho(), rhoPrime);
        //@ set InitialLemmas.staysPivoted(pivot.rho(), pivot.u(), pivot.D(), rhoPrime);
        return rhoPrime;
    }

    /**
     * Lemma 4.38: if ρ chooses a vertex v outside Q, two swaps remove the pivot. Lemma 4.36 provides a color above p
     * that may trade places with anything, and it goes to v. That frees u (Lemma 4.28) and no other pivot appears
     * (Lemma 4.31).
     */
    //@ requires pivot.rho().isSound() && pivot.isChiPivot() && !pivot.Q().containsAll(pivot.rho().range());
    //@ ensures pivot.isEliminatedBy(\result);
    //@ ensures Safety.isAlmostSafe(\result, Safety.leastAlmostSafe(pivot.rho()) + 4);
    @Statement(value = "Lemma 4.38", summary = "If a chosen vertex is outside Q, swapping a free color there removes the pivot.")
    public static Realization swapOutOfQ(RhoPivot pivot, Choices choices) {
        Contracts.proofCase("swap-out-of-q");
        int v = pivot.rho().range().minus(pivot.Q()).any(choices);
        int c = pivot.rho().chiRho().color(v);
        RhoPivot star = freeOneColor(pivot, choices);
        int d = star.uninfluencedColors().any(choices);
        Realization rhoPrime = swapSoundly(star, c, d);
        //@ set DifferentPivot.noneAfterSwap(star, rhoPrime);
        //@ set InitialLemmas.pivotIsFreed(star, d, v, rhoPrime);
        return rhoPrime;
    }
}
