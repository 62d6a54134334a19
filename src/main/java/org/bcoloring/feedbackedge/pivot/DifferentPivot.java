package org.bcoloring.feedbackedge.pivot;

import org.bcoloring.contract.Statement;
import org.bcoloring.feedbackedge.plan.Realization;
//@ model import org.bcoloring.feedbackedge.plan.Feasibility;
//@ model import org.bcoloring.graph.IntSet;

/**
 * Section 4.3.2: when a swap or a shift can make another vertex a pivot. Lemmas 4.30, 4.31, 4.33 and 4.34.
 *
 * <p>Throughout, u is a ρ-pivot with the maximal set D, and u′ is a ρ′-pivot with the maximal set D′. The two are
 * siblings if they are different vertices, neither is a link of the other, and ρ′ differs from ρ in at most two colors.
 */
public final class DifferentPivot {
    private DifferentPivot() {
    }

    // The hypothesis of Lemma 4.30. That the pivots differ is left unsaid in the paper (see the errata).
    //@ public static model pure boolean areSiblings(RhoPivot first, RhoPivot second) {
    //@     return first.rho().differences(second.rho()) <= 2 && first.u() != second.u()
    //@         && !second.links().contains(first.u()) && !first.links().contains(second.u());
    //@ }

    /**
     * Lemma 4.30(a): let k ≥ p + 5. Let u ≠ u′ be pivots of two realizations that differ in at most two colors, with the
     * maximal sets D and D′, and let neither be a link of the other. Then they share a link w, and D ∩ D′ ⊆ N[w].
     *
     * <p>Two common vertices with different gates at u would lie on a short cycle through both pivots. So all of D ∩ D′
     * has one gate at u, and likewise one at u′. At least three free colors have not moved, and their vertices are
     * common. One of them is neither gate, and it would lie on a cycle of at most four vertices if the gates differed.
     */
    //@ requires first.k() >= first.p() + 5;
    //@ requires areSiblings(first, second);
    //@ ensures (\exists int w; first.links().intersect(second.links()).contains(w);
    //@     first.g().closedNeighbors(w).containsAll(first.D().intersect(second.D())));
    @Statement(value = "Lemma 4.30(a)", summary = "Two pivots of nearly equal realizations share one link.")
    public static void shareLink(RhoPivot first, RhoPivot second) {
    }

    /**
     * Lemma 4.30(b): for two such pivots, a vertex of S that is in only one of D and D′ is the only vertex of S in
     * either.
     *
     * <p>Say that v is in D alone. Then it is not behind the shared link. A vertex of S in D′ would give u a second short
     * way to S, through that link, so D′ misses S. A second vertex of S in D would share a link in B with v (Lemma
     * 4.7(d)). The color of that link occurs in S only, so D′ would lack it.
     */
    //@ requires first.k() >= first.p() + 5;
    //@ requires areSiblings(first, second);
    //@ ensures (\forall int v; first.S().contains(v) && first.D().contains(v) != second.D().contains(v);
    //@     first.S().intersect(first.D().union(second.D())).equals(IntSet.of(v)));
    @Statement(value = "Lemma 4.30(b)", summary = "Beside it they reach at most one vertex of S.")
    public static void shareCoreVertex(RhoPivot first, RhoPivot second) {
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
    //@ requires pivot.k() >= pivot.p() + 5;
    //@ requires pivot.rho().range().equals(rhoPrime.range()) && pivot.rho().differences(rhoPrime) <= 2;
    //@ ensures (\forall int uPrime; Feasibility.pivots(rhoPrime).contains(uPrime); uPrime == pivot.u());
    @Statement(value = "Lemma 4.31", summary = "A swap creates no new pivot.")
    public static void noneAfterSwap(RhoPivot pivot, Realization rhoPrime) {
    }

    /**
     * Lemma 4.33: let u be a ρ-pivot, and let ρ′ shift a good color c, or just a shiftable one, from v⁻ to an unchosen
     * candidate. Then a ρ′-pivot u′ is u itself, or has u as a link.
     *
     * <p>Suppose not. The new pivot is v⁻, or was uncolored before.
     * <ul>
     * <li><i>It is v⁻, and v⁻ was a link.</i> For a good color, (a) forbids this. For a shiftable one, v⁻ is not
     * S-influenced and there are two other links. Each has a vertex behind it that v⁻ cannot reach. That vertex is in S,
     * or else v⁻ must find its color on a neighbor of u in S. But u has only one short way to S, and it cannot serve both
     * links.
     * </ul>
     *
     * <p>In the other cases the pivots share a link w, by Lemma 4.30(a). A color other than c that w lacks is then needed
     * twice, once in D and once in D′. One of the two vertices is in S, and is the only vertex of S in either set (Lemma
     * 4.30(b)). So there is at most one such color.
     * <ul>
     * <li><i>It is v⁻, and v⁻ was no link.</i> Then w had c next to it, and lacks another color. So D has at most one
     * vertex of S, and v⁻ touches that color outside D, against (b).
     * <li><i>It was uncolored.</i> Then w lacks two colors, so c is one. All of D lies round w, except for v⁻ and one
     * vertex of the other color, against (c).
     * </ul>
     */
    //@ requires pivot.k() >= pivot.p() + 5;
    //@ requires GoodColor.isShiftable(pivot, c) && pivot.rho().differences(rhoPrime) == 1
    //@     && rhoPrime.vertex(c) != pivot.rho().vertex(c);
    //@ ensures (\forall int uPrime; Feasibility.pivots(rhoPrime).contains(uPrime)
    //@     && !RhoPivot.of(rhoPrime, uPrime).links().contains(pivot.u()); uPrime == pivot.u());
    @Statement(value = "Lemma 4.33", summary = "Shifting a good color creates no new pivot, except one linked via the old.")
    public static void noneAfterShift(RhoPivot pivot, int c, Realization rhoPrime) {
    }

    /**
     * Lemma 4.34: let D be ρ-pivoted by u, and let ρ′ shift a good color c, or just a shiftable one, from v⁻ onto u. If u
     * is then a link of a ρ′-pivot u′, then ρ chose a vertex outside D.
     *
     * <p>Suppose that D has all chosen vertices, so that whatever is colored outside D is in S.
     * <ul>
     * <li><i>The new pivot is v⁻.</i> It has a colored neighbor other than u (Lemma 4.25(b)). If that is in D, then v⁻
     * was a link, which fails as in Lemma 4.33. Otherwise v⁻ touches S, so D misses S (Lemma 4.7(f)), and (b) fails.
     * <li><i>The new pivot was uncolored.</i> A color that the link u lacks is beyond u′, hence outside D, hence in S.
     * That is a short way from u to S, so D misses S. Then B is empty, and u′ reaches only this one vertex of S (Lemma
     * 4.7(d)). So u lacks one color, and u′ is its only uncolored neighbor. All of D is therefore next to u, except for
     * v⁻ and the vertex of that color, against (c).
     * </ul>
     *
     * <p>The paper allows any pivoted sets D and D′, and so does the proof in Coq. The contract takes the maximal ones,
     * which loses nothing. A link of D′ is a link of the maximal set. A color that is good for D is good for the maximal
     * set too: a neighbor that would make v⁻ a link there is a colored vertex outside D, which (b) forbids, while (b) and
     * (c) ask no more for a larger set. And a vertex outside the maximal set is outside D.
     */
    //@ requires GoodColor.isShiftable(pivot, c) && pivot.rho().differences(rhoPrime) == 1
    //@     && rhoPrime.vertex(c) != pivot.rho().vertex(c);
    //@ ensures rhoPrime.vertex(c) == pivot.u() ==> (\forall int uPrime; Feasibility.pivots(rhoPrime).contains(uPrime)
    //@     && RhoPivot.of(rhoPrime, uPrime).links().contains(pivot.u()); !pivot.D().containsAll(pivot.rho().range()));
    @Statement(value = "Lemma 4.34", summary = "That exception needs a chosen vertex outside D.")
    public static void afterShiftOntoPivot(RhoPivot pivot, int c, Realization rhoPrime) {
    }
}
