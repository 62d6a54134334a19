package org.bcoloring.feedbackedge.pivot;

import org.bcoloring.contract.Choices;
import org.bcoloring.contract.Statement;
import org.bcoloring.feedbackedge.core.PivotDefinition;
import org.bcoloring.feedbackedge.plan.Realization;
import org.bcoloring.graph.Graph;
import org.bcoloring.graph.IntList;
import org.bcoloring.graph.IntSet;

/**
 * Lemma 4.32: a free color that can be shifted without making another vertex a pivot.
 *
 * <p>The paper finds a good color if k ≥ 3|S| + 7, and at k = 3|S| − 2 there may be none. But Lemmas 4.33 and 4.34 use
 * less than a good color has. We call a color <i>shiftable</i> if it has what they use. Every good color is shiftable,
 * and there is a shiftable color as soon as k ≥ |S| + 6.
 */
public final class GoodColor {
    private GoodColor() {
    }

    // Properties (a), (b) and (c) of a color, as properties of its vertex. The D* of (c) is the part of D in the closed
    // neighborhood of u or of a link (see the errata).
    //@ public static model pure boolean isNoLink(RhoPivot pivot, int v) { return !pivot.links().contains(v); }
    //@ public static model pure boolean isFarFromOtherColors(RhoPivot pivot, int v) {
    //@     return (\forall int x; pivot.g().neighbors(v).minus(pivot.D()).contains(x) && x != pivot.u();
    //@         !pivot.g().closedNeighbors(x).meets(pivot.rho().SRho().minus(pivot.D())));
    //@ }
    //@ public static model pure boolean isInBulk(RhoPivot pivot, int v) {
    //@     return (\forall int z; pivot.links().with(pivot.u()).contains(z)
    //@         && pivot.D().minus(pivot.g().closedNeighbors(z)).size() <= 2;
    //@         pivot.g().closedNeighbors(z).contains(v));
    //@ }
    //@ public static model pure boolean isGood(RhoPivot pivot, int c) {
    //@     return pivot.rho().freeColors().contains(c) && isNoLink(pivot, pivot.rho().vertex(c))
    //@         && isFarFromOtherColors(pivot, pivot.rho().vertex(c)) && isInBulk(pivot, pivot.rho().vertex(c));
    //@ }
    //@ public static model pure boolean isShiftable(RhoPivot pivot, int c) {
    //@     return pivot.rho().freeColors().contains(c)
    //@         && (isNoLink(pivot, pivot.rho().vertex(c))
    //@             || pivot.links().size() > 2 && !pivot.isInfluenced(pivot.rho().vertex(c)))
    //@         && (isFarFromOtherColors(pivot, pivot.rho().vertex(c)) || pivot.D().intersect(pivot.S()).size() > 1)
    //@         && isInBulk(pivot, pivot.rho().vertex(c));
    //@ }

    /** The color that Lemma 4.41 shifts: the paper's good color wherever Lemma 4.32 promises one, and else a shiftable one. */
    //@ ensures isShiftable(pivot, \result);
    public static int toShift(RhoPivot pivot, Choices choices) {
        return pivot.k() >= 3L * pivot.p() + 7 ? goodColor(pivot, choices) : shiftableColor(pivot, choices);
    }

    /**
     * Lemma 4.32: let u be a ρ-pivot with the maximal set D, and let k ≥ 3|S| + 7. Then some free color is good, which means
     * that its vertex v has three properties. (a) It is no link. (b) It touches no colored vertex outside D, where to touch
     * is to reach in at most two steps, the first of which leaves D and avoids u. (c) It is in the bulk: if all but two
     * vertices of D lie in N[z], for z the pivot or a link, then so does v.
     *
     * <p>Each property closes one way in which shifting the color could make a new pivot. A link has most of D in sight
     * once it is uncolored. A vertex that touches another color may see there the one color that its link lacks. And a
     * color outside the bulk may be the only one that a second vertex at the bulk's center does not see yet.
     *
     * <p>Few vertices fail. The colored vertices outside D are in S or carry a planned color. Only one vertex of D can touch
     * a given one, or there would be a short cycle, and only one outside S can touch S at all (Lemma 4.7(f)). At most two
     * vertices are outside the bulk. That leaves the links. If a free color that passes (b) and (c) lies behind a link, take
     * it. Otherwise each link has S, a planned color or a failed vertex behind it, which bounds their number too. In all,
     * at most 2p + 6 vertices are avoided, and there are k − p free colors.
     */
    //@ requires pivot.k() >= 3L * pivot.p() + 7;
    //@ ensures pivot.rho().freeColors().contains(\result) && isNoLink(pivot, pivot.rho().vertex(\result));
    //@ ensures isFarFromOtherColors(pivot, pivot.rho().vertex(\result));
    //@ ensures isInBulk(pivot, pivot.rho().vertex(\result));
    @Statement(value = "Lemma 4.32", summary = "Some free color can be shifted without the three risks of a new pivot.")
    public static int goodColor(RhoPivot pivot, Choices choices) {
        Realization rho = pivot.rho();
        Graph g = pivot.g();
        IntSet D = pivot.D();
        IntSet links = pivot.links();
        IntList avoided = new IntList();
        // W0, one vertex for each planned color. In D, the color may make its gate a link. Outside, it may be touched.
        for (int d : rho.plannedColors()) {
            avoided.addAll(D.contains(rho.vertex(d)) ? pivot.gateTo(rho.vertex(d)) : touching(pivot, rho.vertex(d)));
        }
        // W1 and W2, one vertex together: S is either touched from D, or lies in D behind a single link.
        avoided.addAll(touchingCore(pivot));
        for (int s : D.intersect(pivot.S())) {
            avoided.addAll(g.neighbors(s).intersect(links));
        }
        // W3, at most two vertices. With it we have W4, and whatever is left has properties (b) and (c).
        avoided.addAll(outsideBulk(pivot));
        // W5, the links in front of W4. Any other link has a free color behind it that is not avoided.
        for (int w : avoided.toSet()) {
            avoided.addAll(g.neighbors(w).intersect(links));
        }
        IntSet W6 = avoided.toSet();
        //@ assert W6.size() <= 2 * pivot.p() + 6;
        // So if a link is left, then so is a vertex that is not next to u. Preferring those gives property (a).
        IntSet allowed = D.minus(W6);
        IntSet linked = rho.freeColorsOn(allowed.minus(g.neighbors(pivot.u())));
        return (linked.isEmpty() ? rho.freeColorsOn(allowed) : linked).any(choices);
    }

    /**
     * A free color is <i>shiftable</i> if its vertex v has three properties. (a′) It is no link, or else it is not
     * S-influenced and D has two other links. (b′) It has property (b) of Lemma 4.32, or else D has two vertices of S.
     * (c) It is in the bulk. The proof of Lemma 4.33 shows that neither relaxation lets a new pivot in.
     *
     * <p>At most five vertices fail, whatever the size of S. Only one link is S-influenced, so two links at most are ruled
     * out. A planned color can lie outside D only if D has it on a vertex of S, so where (b) is asked for, one vertex at most
     * fails it. Two are outside the bulk.
     */
    //@ requires pivot.k() >= pivot.p() + 6;
    //@ ensures isShiftable(pivot, \result);
    static int shiftableColor(RhoPivot pivot, Choices choices) {
        Realization rho = pivot.rho();
        IntSet links = pivot.links();
        IntList avoided = new IntList();
        for (int w : links) {
            if (links.size() <= 2 || pivot.isInfluenced(w)) {
                avoided.add(w);
            }
        }
        if (pivot.D().intersect(pivot.S()).size() <= 1) {
            avoided.addAll(touchingCore(pivot));
            for (int y : rho.range().minus(pivot.D())) {
                avoided.addAll(touching(pivot, y));
            }
        }
        avoided.addAll(outsideBulk(pivot));
        //@ assert avoided.toSet().size() <= 5;
        return rho.freeColorsOn(pivot.D().minus(avoided.toSet())).any(choices);
    }

    /** The vertices of D \ S that touch a colored vertex y outside D. */
    //@ ensures \result.size() <= 1;
    private static IntSet touching(RhoPivot pivot, int y) {
        IntList touching = new IntList();
        for (int x : pivot.g().closedNeighbors(y).minus(pivot.D()).without(pivot.u())) {
            touching.addAll(pivot.g().neighbors(x).intersect(pivot.D()));
        }
        return touching.toSet().minus(pivot.S());
    }

    /** The vertices of D \ S that touch S. */
    //@ ensures \result.size() <= 1;
    private static IntSet touchingCore(RhoPivot pivot) {
        IntList touching = new IntList();
        for (int w : pivot.D().minus(pivot.S())) {
            if (!PivotDefinition.nearCore(pivot.rho().instance().core(), w).minus(pivot.D()).without(pivot.u()).isEmpty()) {
                touching.add(w);
            }
        }
        return touching.toSet();
    }

    /** The vertices of D without property (c). Two bulks would share a single vertex, so there is one at most. */
    //@ ensures \result.size() <= 2;
    private static IntSet outsideBulk(RhoPivot pivot) {
        for (int z : pivot.links().with(pivot.u())) {
            IntSet outside = pivot.D().minus(pivot.g().closedNeighbors(z));
            if (outside.size() <= 2) {
                return outside;
            }
        }
        return IntSet.EMPTY;
    }
}
