package org.bcoloring.feedbackedge.pivot;

import org.bcoloring.contract.Choices;
import org.bcoloring.contract.Contracts;
import org.bcoloring.contract.Statement;
import org.bcoloring.feedbackedge.plan.Realization;
import org.bcoloring.graph.IntList;
import org.bcoloring.graph.IntSet;
//@ model import org.bcoloring.feedbackedge.core.PivotDefinition;
//@ model import org.bcoloring.feedbackedge.plan.Feasibility;

/**
 * Not in the paper: what stands in for Lemmas 4.32 to 4.34 when k is less than 3p + 7. Supplements 1 and 2.
 *
 * <p>At k = 3p − 2 there may be no good color. But Lemmas 4.33 and 4.34 can do with less than a good color has. We call a
 * color <i>shiftable</i> if it has enough for them. Every good color is shiftable.
 */
final class ShiftableColor {
    private ShiftableColor() {
    }

    // Properties (a′) and (b′) of a shiftable color, as properties of its vertex v.
    //@ static model pure boolean isNoLinkOrOneOfMany(Realization rho, int u, IntSet D, int v) {
    //@     return GoodColor.isNoLink(rho, u, D, v)
    //@         || PivotDefinition.links(rho.g(), u, D).size() > 2 && !PivotDefinition.isInfluenced(rho.instance().core(), u, v);
    //@ }
    //@ static model pure boolean isFarOrTwoInCore(Realization rho, int u, IntSet D, int v) {
    //@     return GoodColor.isFarFromOtherColors(rho, u, D, v) || D.intersect(rho.instance().S()).size() > 1;
    //@ }

    /**
     * Supplement 1: let u be a ρ-pivot with the maximal set D, and let k ≥ p + 6. Then some free color is shiftable, which
     * means that its vertex v has three properties. (a′) It is no link, or else it is not S-influenced and D has two other
     * links. (b′) It has property (b) of Lemma 4.32, or else D has two vertices of S. (c) It is in the bulk.
     *
     * <p>At most five vertices fail, whatever the size of S. Only one link is S-influenced, so two links at most are ruled
     * out. A planned color can lie outside D only if D has it on a vertex of S, so where (b) is asked for, one vertex at most
     * fails it. Two are outside the bulk.
     */
    //@ requires pivot.instance().hasColors(pivot.p() + 6);
    //@ ensures pivot.rho().freeColors().contains(\result);
    //@ ensures isNoLinkOrOneOfMany(pivot.rho(), pivot.u(), pivot.D(), pivot.rho().vertex(\result));
    //@ ensures isFarOrTwoInCore(pivot.rho(), pivot.u(), pivot.D(), pivot.rho().vertex(\result));
    //@ ensures GoodColor.isInBulk(pivot.rho(), pivot.u(), pivot.D(), pivot.rho().vertex(\result));
    @Statement(value = "Supplement 1", summary = "With six free colors, one is shiftable: good enough for Lemmas 4.33 and 4.34.")
    static int shiftableColor(RhoPivot pivot, Choices choices) {
        Realization rho = pivot.rho();
        IntSet avoided = riskyLinks(pivot).union(riskyTouches(pivot)).union(GoodColor.outsideBulk(pivot));
        //@ assert avoided.size() <= 5;
        int c = rho.freeColorsOn(pivot.D().minus(avoided)).any(choices);
        Contracts.proofCase(pivot.links().contains(rho.vertex(c)) ? "shiftable-link" : "shiftable-no-link");
        return c;
    }

    /** The vertices without property (a′). */
    //@ ensures \result.size() <= 2;
    private static IntSet riskyLinks(RhoPivot pivot) {
        IntSet links = pivot.links();
        IntList risky = new IntList();
        for (int w : links) {
            if (links.size() <= 2 || pivot.isInfluenced(w)) {
                risky.add(w);
            }
        }
        return risky.toSet();
    }

    /** The vertices of D \ S without property (b′). */
    //@ ensures \result.size() <= 1;
    private static IntSet riskyTouches(RhoPivot pivot) {
        IntList risky = new IntList();
        if (pivot.D().intersect(pivot.S()).size() <= 1) {
            risky.addAll(GoodColor.touchingCore(pivot));
            for (int y : pivot.rho().range().minus(pivot.D())) {
                risky.addAll(GoodColor.touching(pivot, y));
            }
        }
        return risky.toSet();
    }

    /**
     * Supplement 2(a): Lemma 4.33 holds for a shiftable color too. Once it is shifted from v⁻ to an unchosen candidate, a
     * pivot is u itself, or has u as a link.
     *
     * <p>That proof uses property (b) only where D has at most one vertex of S, so (b′) will do. It uses (a) only to see that
     * the new pivot is not v⁻ while v⁻ was a link. Suppose that it is. By (a′), v⁻ is not S-influenced and there are two other
     * links. Each has a vertex behind it that v⁻ cannot reach. That vertex is in S, or else v⁻ must find its color on a
     * neighbor of u in S. But u has only one short way to S, and it cannot serve both links.
     */
    //@ requires pivot.instance().hasColors(pivot.p() + 5);
    //@ requires pivot.rho().freeColors().contains(c);
    //@ requires isNoLinkOrOneOfMany(pivot.rho(), pivot.u(), pivot.D(), pivot.rho().vertex(c));
    //@ requires isFarOrTwoInCore(pivot.rho(), pivot.u(), pivot.D(), pivot.rho().vertex(c));
    //@ requires GoodColor.isInBulk(pivot.rho(), pivot.u(), pivot.D(), pivot.rho().vertex(c));
    //@ requires pivot.rho().unchosen().contains(vPlus);
    //@ ensures (\forall int uPrime; Feasibility.pivots(pivot.rho().shift(c, vPlus)).contains(uPrime)
    //@     && !PivotAfterShift.linksOf(pivot.rho().shift(c, vPlus), uPrime).contains(pivot.u());
    //@     uPrime == pivot.u());
    @Statement(value = "Supplement 2(a)", summary = "Shifting it creates no new pivot, except one linked via the old.")
    static void noneAfterShiftable(RhoPivot pivot, int c, int vPlus) {
    }

    /**
     * Supplement 2(b): so does Lemma 4.34. If a shiftable color goes onto u and makes it the link of a new pivot, then ρ
     * chose a vertex outside D.
     *
     * <p>That proof, too, uses (a) only against a link v⁻ that becomes the pivot, and (b) only where D misses S.
     */
    //@ requires rho.instance().hasColors(2);
    //@ requires rho.instance().K().contains(u) && rho.g().hasVertices(D);
    //@ requires Feasibility.isPivoted(rho, u, D);
    //@ requires rho.freeColors().contains(c);
    //@ requires isNoLinkOrOneOfMany(rho, u, D, rho.vertex(c));
    //@ requires isFarOrTwoInCore(rho, u, D, rho.vertex(c));
    //@ requires GoodColor.isInBulk(rho, u, D, rho.vertex(c));
    //@ requires rho.g().hasVertex(uPrime) && rho.g().hasVertices(DPrime);
    //@ requires Feasibility.isPivoted(rho.shift(c, u), uPrime, DPrime);
    //@ requires PivotDefinition.links(rho.g(), uPrime, DPrime).contains(u);
    //@ ensures !D.containsAll(rho.range());
    @Statement(value = "Supplement 2(b)", summary = "That exception needs a chosen vertex outside D.")
    static void afterShiftableOntoPivot(Realization rho, int u, IntSet D, int c, int uPrime, IntSet DPrime) {
    }
}
