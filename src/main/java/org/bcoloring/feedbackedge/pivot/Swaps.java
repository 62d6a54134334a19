package org.bcoloring.feedbackedge.pivot;

import org.bcoloring.contract.Choices;
import org.bcoloring.contract.Contracts;
import org.bcoloring.contract.Statement;
import org.bcoloring.feedbackedge.plan.Realization;
import org.bcoloring.graph.IntList;
import org.bcoloring.graph.IntSet;
//@ model import org.bcoloring.feedbackedge.plan.Changes;
//@ model import org.bcoloring.feedbackedge.plan.Feasibility;
//@ model import org.bcoloring.feedbackedge.plan.Safety;

/**
 * What swaps alone achieve against a pivot: Lemmas 4.35 to 4.38.
 *
 * <p>A swap never makes a new pivot (Lemma 4.31), so the only risk is to lose soundness. That happens only if a color of
 * [b + 1, p] moves next to a colored vertex that already has this color of S in its closed neighborhood. So a free color,
 * one above p, may go anywhere; any color may go to a vertex that is not S-influenced; and a color that a vertex v lacks
 * may go next to v, if that is the only way from there to S.
 */
final class Swaps {
    private Swaps() {
    }

    // What Lemmas 4.35, 4.38, 4.40 and 4.41 deliver.
    //@ static model pure boolean isRidOfPivots(Realization rho, int ell) {
    //@     return rho.isSound() && Feasibility.isPivotFree(rho) && Safety.isAlmostSafe(rho, ell);
    //@ }

    /**
     * Lemma 4.35: let k ≥ p + 5, and let ρ be sound, with a pivot u that is not a (χ, D)-pivot for the maximal D. Then one
     * swap gives a sound realization without a pivot. If ρ is almost ℓ-safe, the result is almost (ℓ + 2)-safe.
     *
     * <p>Some link v had room to spare under χ and is tight only because ρ wastes it: v has a neighbor in S of some color
     * c, and ρ(c) is a neighbor of v too. The plan is to give that room back. Being tight and next to the uncolored u, the
     * link lacks a color d. All S-influenced vertices of D lie round v (Lemma 4.7(c)), so the vertex of D with color d is
     * not one of them, and it is ρ(d). Swap c and d.
     *
     * <p>The swap is sound, since c goes far from S, and d comes next to v, which lacked it. Now v sees one color more, so
     * it is no longer tight. But d is now behind v, and a vertex of S could reach u only through v as well. So nothing
     * stops u from taking d. No other pivot appears, by Lemma 4.31.
     */
    //@ requires pivot.instance().hasColors(pivot.p() + 5);
    //@ requires pivot.rho().isSound();
    //@ requires !pivot.isChiPivot();
    //@ ensures \result.profile() == pivot.rho().profile();
    //@ ensures isRidOfPivots(\result, Safety.leastAlmostSafe(pivot.rho()) + 2);
    @Statement(value = "Lemma 4.35", summary = "If a link is tight only under χ_ρ, one swap loosens it and removes the pivot.")
    static Realization loosenLink(RhoPivot pivot, Choices choices) {
        Realization rho = pivot.rho();
        IntList loose = new IntList();
        for (int link : pivot.links()) {
            if (!rho.chi().isTight(link)) {
                loose.add(link);
            }
        }
        int v = loose.toSet().any(choices);
        Contracts.proofCase(pivot.S().contains(v) ? "loose-link-in-core" : "loose-link-outside-core");
        // The link v sees c twice, once in S and once on a chosen vertex, and does not see d at all.
        IntSet chosenNeighbors = pivot.g().neighbors(v).intersect(rho.range());
        int c = rho.chiRho().colorsOn(chosenNeighbors).intersect(rho.chi().colorsAround(v)).any(choices);
        int d = rho.chiRho().colorsMissingAround(v).any(choices);
        //@ assert pivot.D().contains(rho.vertex(d)) && !pivot.isInfluenced(rho.vertex(d));
        // After the swap it sees both once. So it has room again, and u may repeat d.
        Realization rhoPrime = rho.swap(c, d);
        //@ set Changes.hold(rho, rhoPrime);
        //@ assert !rhoPrime.chiRho().isTight(v);
        //@ set DifferentPivot.noneAfterSwap(pivot, rhoPrime);
        return rhoPrime;
    }

    /**
     * Lemma 4.36: let k ≥ p + 3, and let ρ be sound, with a pivot u that is a (χ, D)-pivot for the maximal D. Then at most
     * one swap gives a sound realization with some free color on a vertex that is not S-influenced. It chooses the same
     * vertices, u still pivots D, and u is a (χ, D)-pivot for the new maximal D too. Safeness and almost-safeness grow by at
     * most 2.
     *
     * <p>The point is to have a color that can trade places with any other: it is harmless wherever it goes, and so is
     * whatever takes its place.
     *
     * <p>Suppose that every free color is on an S-influenced vertex. Then they all lie round one link v_C (Lemma 4.7(c)).
     * That link lacks a color c, and the vertex of D with this color is not round v_C, so it is not S-influenced and it is
     * ρ(c). Swap c with a free color d behind v_C. The only short way from ρ(d) to S leads through v_C, because another
     * free color has a way to S too, and two would make a short outer path. Since v_C lacks c, the swap is sound. It only
     * rearranges the colors of D, so D stays pivoted (Lemma 4.25(d)).
     *
     * <p>Last, the new maximal set has no link that is not χ-tight. Such a link has a color both on a chosen neighbor and
     * on a neighbor in S. That color can get to u in no other way, so the link would belong to every pivoted set, and
     * hence to D.
     */
    //@ requires pivot.instance().hasColors(pivot.p() + 3);
    //@ requires pivot.rho().isSound();
    //@ requires pivot.isChiPivot();
    //@ ensures \result.rho().profile() == pivot.rho().profile() && \result.u() == pivot.u();
    //@ ensures \result.rho().isSound() && \result.rho().range().equals(pivot.rho().range());
    //@ ensures Feasibility.isPivoted(\result.rho(), pivot.u(), pivot.D()) && \result.isChiPivot();
    //@ ensures (\exists int c; pivot.rho().freeColors().contains(c); !pivot.isInfluenced(\result.rho().vertex(c)));
    //@ ensures Safety.isSafe(\result.rho(), Safety.leastSafe(pivot.rho()) + 2);
    //@ ensures Safety.isAlmostSafe(\result.rho(), Safety.leastAlmostSafe(pivot.rho()) + 2);
    @Statement(value = "Lemma 4.36", summary = "One swap puts a free color on a vertex that is not S-influenced.")
    static RhoPivot freeOneColor(RhoPivot pivot, Choices choices) {
        Realization rho = pivot.rho();
        if (!pivot.uninfluencedColors().isEmpty()) {
            return pivot;
        }
        Contracts.proofCase("all-influenced");
        // Every free color is round the link vC. A color that vC lacks is therefore far from S.
        int vC = pivot.gateTo(rho.vertex(rho.freeColors().any(choices))).any(choices);
        int c = rho.chiRho().colorsMissingAround(vC).any(choices);
        //@ assert rho.plannedColors().contains(c) && !pivot.isInfluenced(rho.vertex(c));
        // It trades places with a free color behind vC, not with that of vC itself.
        int d = rho.freeColors().without(rho.chiRho().color(vC)).any(choices);
        Realization rhoPrime = rho.swap(c, d);
        //@ set Changes.hold(rho, rhoPrime);
        //@ set InitialLemmas.staysPivoted(rho, pivot.u(), pivot.D(), rhoPrime);
        return new RhoPivot(rhoPrime, pivot.u());
    }

    // The vertex v may take the color c if c is free, or if v has no colored neighbor in N[S].
    //@ static model pure boolean mayReceive(Realization rho, int v, int c) {
    //@     return rho.freeColors().contains(c) || !(\exists int y; rho.g().neighbors(v).intersect(rho.SRho()).contains(y);
    //@         rho.g().closedNeighbors(y).meets(rho.instance().S()));
    //@ }

    /**
     * Lemma 4.37: let ρ be sound, and swap two colors. Suppose that each of their two vertices either receives a free
     * color or has no colored neighbor in N[S]. Then the result is sound.
     *
     * <p>A free color is on no vertex of S, so it repeats nothing. A color of [b + 1, p] can only arrive in K*, with no
     * chosen vertex between it and S. So there is no damage, and the plan stays valid (Lemmas 4.19 and 4.20).
     *
     * <p>A vertex that is not S-influenced has no colored neighbor in N[S], as the pivot is uncolored. So a free color on
     * it may be swapped with any color.
     */
    //@ requires rho.isSound();
    //@ requires rho.colors().contains(c1) && rho.colors().contains(c2);
    //@ requires mayReceive(rho, rho.vertex(c1), c2);
    //@ requires mayReceive(rho, rho.vertex(c2), c1);
    //@ ensures \result.profile() == rho.profile() && \result.differences(rho.swap(c1, c2)) == 0;
    //@ ensures \result.isSound();
    @Statement(value = "Lemma 4.37", summary = "A swap is sound if no planned color arrives near S.")
    static Realization swapSoundly(Realization rho, int c1, int c2) {
        Realization rhoPrime = rho.swap(c1, c2);
        //@ set Changes.hold(rho, rhoPrime);
        return rhoPrime;
    }

    /**
     * Lemma 4.37: if moreover both vertices are in a set D that is ρ-pivoted by u, and u is a (χ, D)-pivot, then D stays
     * pivoted. It need not be maximal.
     *
     * <p>The swap is sound, and only rearranges the colors of D (Lemma 4.25(d)).
     */
    //@ requires rho.isSound();
    //@ requires rho.colors().contains(c1) && rho.colors().contains(c2);
    //@ requires mayReceive(rho, rho.vertex(c1), c2);
    //@ requires mayReceive(rho, rho.vertex(c2), c1);
    //@ requires rho.g().hasVertex(u) && rho.g().hasVertices(D);
    //@ requires Feasibility.isPivoted(rho, u, D);
    //@ requires rho.chi().isTightPivot(u, D);
    //@ requires D.contains(rho.vertex(c1)) && D.contains(rho.vertex(c2));
    //@ ensures Feasibility.isPivoted(rho.swap(c1, c2), u, D);
    @Statement(value = "Lemma 4.37", summary = "Inside a pivoted set with χ-tight links, it keeps the pivot.")
    static void swapKeepsPivoted(Realization rho, int c1, int c2, int u, IntSet D) {
    }

    /**
     * Lemma 4.38: let k ≥ p + 5, and let ρ be sound, with a pivot u that is a (χ, D)-pivot for the maximal D. If ρ chooses a
     * vertex v outside Q, then at most two swaps give a sound realization without a pivot. If ρ is almost ℓ-safe, the result
     * is almost (ℓ + 4)-safe.
     *
     * <p>The vertex v is out of the pivot's reach. Its color still gets to u, but only because a vertex of S has it too. A
     * free color has no such second vertex, so put one on v. Lemma 4.36 provides a free color d that may trade places with
     * anything, and Lemma 4.37 makes the trade. Now u may take d (Lemma 4.28), and no other pivot appears (Lemma 4.31).
     */
    //@ requires pivot.instance().hasColors(pivot.p() + 5);
    //@ requires pivot.rho().isSound();
    //@ requires pivot.isChiPivot();
    //@ requires !pivot.Q().containsAll(pivot.rho().range());
    //@ ensures \result.profile() == pivot.rho().profile();
    //@ ensures isRidOfPivots(\result, Safety.leastAlmostSafe(pivot.rho()) + 4);
    @Statement(value = "Lemma 4.38", summary = "If a chosen vertex is outside Q, swapping a free color there removes the pivot.")
    static Realization swapOutOfQ(RhoPivot pivot, Choices choices) {
        Contracts.proofCase("swap-out-of-q");
        int v = pivot.rho().range().minus(pivot.Q()).any(choices);
        // First swap, if needed: a free color d gets away from S.
        RhoPivot star = freeOneColor(pivot, choices);
        int c = star.rho().chiRho().color(v);
        int d = star.uninfluencedColors().any(choices);
        // Second swap: d goes to v, out of the pivot's reach.
        Realization rhoPrime = swapSoundly(star.rho(), d, c);
        //@ set DifferentPivot.noneAfterSwap(star, rhoPrime);
        //@ set InitialLemmas.pivotIsFreed(star, d, v);
        return rhoPrime;
    }
}
