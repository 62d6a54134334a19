package org.bcoloring.feedbackedge.pivot;

import org.bcoloring.contract.Statement;
import org.bcoloring.feedbackedge.plan.Realization;
import org.bcoloring.graph.IntSet;
//@ model import org.bcoloring.feedbackedge.core.PivotDefinition;
//@ model import org.bcoloring.feedbackedge.plan.Feasibility;

/** Section 4.3.2: when shifting a good color can make another vertex a pivot. Lemmas 4.33 and 4.34. */
final class PivotAfterShift {
    private PivotAfterShift() {
    }

    // The links of the maximal set of a ρ-pivot u.
    //@ static model pure IntSet linksOf(Realization rho, int u) {
    //@     return PivotDefinition.links(rho.g(), u, Feasibility.largestSet(rho, u));
    //@ }

    /**
     * Lemma 4.33: let k ≥ p + 5, let u be a ρ-pivot with the maximal set D, and let ρ′ shift a good color c from v⁻ to an
     * unchosen candidate. Then a ρ′-pivot u′ is u itself, or has u as a link of its maximal set D′.
     *
     * <p>Suppose not. The new pivot is v⁻, or was uncolored before. By property (a) it is no link of D, so the pivots share
     * a link w (Lemma 4.30(a)). A color other than c that w lacks is then needed twice, once in D and once in D′. One of
     * the two vertices is in S, and is the only vertex of S in either set (Lemma 4.30(b)). So there is at most one such
     * color.
     * <ul>
     * <li><i>The new pivot is v⁻.</i> Then w had c next to it, and lacks another color. So D has at most one vertex of S,
     * and v⁻ touches that color outside D, against (b).
     * <li><i>The new pivot was uncolored.</i> Then w lacks two colors, so c is one. All of D lies round w, except for v⁻
     * and one vertex of the other color, against (c).
     * </ul>
     */
    //@ requires pivot.instance().hasColors(pivot.p() + 5);
    //@ requires pivot.rho().freeColors().contains(c);
    //@ requires GoodColor.isNoLink(pivot.rho(), pivot.u(), pivot.D(), pivot.rho().vertex(c));
    //@ requires GoodColor.isFarFromOtherColors(pivot.rho(), pivot.u(), pivot.D(), pivot.rho().vertex(c));
    //@ requires GoodColor.isInBulk(pivot.rho(), pivot.u(), pivot.D(), pivot.rho().vertex(c));
    //@ requires pivot.rho().unchosen().contains(vPlus);
    //@ ensures (\forall int uPrime; Feasibility.pivots(pivot.rho().shift(c, vPlus)).contains(uPrime)
    //@     && !linksOf(pivot.rho().shift(c, vPlus), uPrime).contains(pivot.u()); uPrime == pivot.u());
    @Statement(value = "Lemma 4.33", summary = "Shifting a good color creates no new pivot, except one linked via the old.")
    static void noneAfterShift(RhoPivot pivot, int c, int vPlus) {
    }

    /**
     * Lemma 4.34: let k ≥ 2, let the candidate u pivot a set D, and let ρ′ shift a color c that is good for D from v⁻ onto
     * u. If u is then a link of a set D′ that is ρ′-pivoted by some u′, then ρ chose a vertex outside D. Neither set need be
     * maximal.
     *
     * <p>Suppose that D has all chosen vertices, so that whatever is colored outside D is in S.
     * <ul>
     * <li><i>The new pivot is v⁻.</i> It has a colored neighbor other than u (Lemma 4.25(b)). If that is in D, then v⁻
     * was a link, against (a). Otherwise v⁻ touches S, so D misses S (Lemma 4.7(f)), and (b) fails.
     * <li><i>The new pivot was uncolored.</i> A color that the link u lacks is beyond u′, hence outside D, hence in S.
     * That is a short way from u to S, so D misses S. Then B is empty, and u′ reaches only this one vertex of S (Lemma
     * 4.7(d)). So u lacks one color, and u′ is its only uncolored neighbor. All of D is therefore next to u, except for
     * v⁻ and the vertex of that color, against (c).
     * </ul>
     */
    //@ requires rho.instance().hasColors(2);
    //@ requires rho.instance().K().contains(u) && rho.g().hasVertices(D);
    //@ requires Feasibility.isPivoted(rho, u, D);
    //@ requires rho.freeColors().contains(c);
    //@ requires GoodColor.isNoLink(rho, u, D, rho.vertex(c));
    //@ requires GoodColor.isFarFromOtherColors(rho, u, D, rho.vertex(c));
    //@ requires GoodColor.isInBulk(rho, u, D, rho.vertex(c));
    //@ requires rho.g().hasVertex(uPrime) && rho.g().hasVertices(DPrime);
    //@ requires Feasibility.isPivoted(rho.shift(c, u), uPrime, DPrime);
    //@ requires PivotDefinition.links(rho.g(), uPrime, DPrime).contains(u);
    //@ ensures !D.containsAll(rho.range());
    @Statement(value = "Lemma 4.34", summary = "That exception needs a chosen vertex outside D.")
    static void afterShiftOntoPivot(Realization rho, int u, IntSet D, int c, int uPrime, IntSet DPrime) {
    }
}
