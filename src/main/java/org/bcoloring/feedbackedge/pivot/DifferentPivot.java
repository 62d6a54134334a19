package org.bcoloring.feedbackedge.pivot;

import org.bcoloring.contract.Statement;
import org.bcoloring.feedbackedge.plan.Realization;
//@ model import org.bcoloring.feedbackedge.plan.Feasibility;
//@ model import org.bcoloring.graph.IntSet;

/**
 * Section 4.3.2: two pivots of nearly equal realizations, and why a swap makes no new one. Lemmas 4.30 and 4.31.
 *
 * <p>Throughout, u is a ρ-pivot with the maximal set D, and u′ is a ρ′-pivot with the maximal set D′. The two are
 * siblings if they are different vertices, neither is a link of the other, and ρ′ differs from ρ in at most two colors.
 */
final class DifferentPivot {
    private DifferentPivot() {
    }

    /**
     * Lemma 4.30(a): let k ≥ p + 5. Let u ≠ u′ be pivots of two realizations that differ in at most two colors, with the
     * maximal sets D and D′, and let neither be a link of the other. Then they share a link w, and D ∩ D′ ⊆ N[w].
     *
     * <p>Two common vertices with different gates at u would lie on a short cycle through both pivots. So all of D ∩ D′
     * has one gate at u, and likewise one at u′. At least three free colors have not moved, and their vertices are
     * common. One of them is neither gate, and it would lie on a cycle of at most four vertices if the gates differed.
     *
     * <p>That the pivots differ is said before the paper's lemma, and not in it.
     */
    //@ requires first.instance().hasColors(first.p() + 5);
    //@ requires second.rho().profile() == first.rho().profile();
    //@ requires first.rho().differences(second.rho()) <= 2;
    //@ requires first.u() != second.u();
    //@ requires !second.links().contains(first.u());
    //@ requires !first.links().contains(second.u());
    //@ ensures (\exists int w; first.links().intersect(second.links()).contains(w);
    //@     first.g().closedNeighbors(w).containsAll(first.D().intersect(second.D())));
    @Statement(value = "Lemma 4.30(a)", summary = "Two pivots of nearly equal realizations share one link.")
    static void shareLink(RhoPivot first, RhoPivot second) {
    }

    /**
     * Lemma 4.30(b): for two such pivots, a vertex of S that is in only one of D and D′ is the only vertex of S in
     * either.
     *
     * <p>Say that v is in D alone. Then it is not behind the shared link. A vertex of S in D′ would give u a second short
     * way to S, through that link, so D′ misses S. A second vertex of S in D would share a link in B with v (Lemma
     * 4.7(d)). The color of that link occurs in S only, so D′ would lack it.
     */
    //@ requires first.instance().hasColors(first.p() + 5);
    //@ requires second.rho().profile() == first.rho().profile();
    //@ requires first.rho().differences(second.rho()) <= 2;
    //@ requires first.u() != second.u();
    //@ requires !second.links().contains(first.u());
    //@ requires !first.links().contains(second.u());
    //@ ensures (\forall int v; first.S().contains(v) && first.D().contains(v) != second.D().contains(v);
    //@     first.S().intersect(first.D().union(second.D())).equals(IntSet.of(v)));
    @Statement(value = "Lemma 4.30(b)", summary = "Beside it they reach at most one vertex of S.")
    static void shareCoreVertex(RhoPivot first, RhoPivot second) {
    }

    /**
     * Lemma 4.31: if k ≥ p + 5, u is a ρ-pivot and ρ′ comes from ρ by a swap, then no vertex other than u is a ρ′-pivot.
     *
     * <p>Let u′ be another, and let D and D′ be the maximal sets of the two. A swap leaves both pivots uncolored, so they
     * would share a link w by Lemma 4.30. With two uncolored neighbors, w lacks two colors. So each pivot has two
     * vertices in its set that the other cannot reach. At most one of the two is in S, so the other is chosen, and the
     * other pivot must find its color in S. Thus both sets meet S, and by Lemma 4.30(b) they meet it in the same
     * vertices, all round w.
     *
     * <p>Now let c be a color that w lacks under ρ. Its vertex x in D is not round w, so it is neither in D′ nor in S,
     * and x = ρ(c). Let e be the color that ρ′ gives x. The pivot u′ does not reach x, so it finds e on a vertex of S,
     * which is round w. So w does not lack e, and both c and e have moved. The same holds for the second color that w
     * lacks. That makes three colors that have moved, but a swap moves only two.
     */
    //@ requires pivot.instance().hasColors(pivot.p() + 5);
    //@ requires rhoPrime.profile() == pivot.rho().profile();
    //@ requires pivot.rho().range().equals(rhoPrime.range());
    //@ requires pivot.rho().differences(rhoPrime) <= 2;
    //@ ensures (\forall int uPrime; Feasibility.pivots(rhoPrime).contains(uPrime); uPrime == pivot.u());
    @Statement(value = "Lemma 4.31", summary = "A swap creates no new pivot.")
    static void noneAfterSwap(RhoPivot pivot, Realization rhoPrime) {
    }
}
