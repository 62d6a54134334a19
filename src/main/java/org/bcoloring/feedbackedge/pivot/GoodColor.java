package org.bcoloring.feedbackedge.pivot;

import org.bcoloring.contract.Choices;
import org.bcoloring.contract.Statement;
import org.bcoloring.feedbackedge.core.PivotDefinition;
import org.bcoloring.feedbackedge.plan.Realization;
import org.bcoloring.graph.IntList;
import org.bcoloring.graph.IntSet;

/** Lemma 4.32: a free color that can be shifted without making another vertex a pivot. */
final class GoodColor {
    private GoodColor() {
    }

    // The vertex v reaches y in at most two steps, the first of which leaves D and avoids u.
    //@ static model pure boolean touches(Realization rho, int u, IntSet D, int v, int y) {
    //@     return (\exists int x; rho.g().neighbors(v).contains(x);
    //@         !D.contains(x) && x != u && rho.g().closedNeighbors(x).contains(y));
    //@ }

    // Properties (a), (b) and (c) of a good color, as properties of its vertex v. The D* of (c) is the part of D in the
    // closed neighborhood of u or of a link (see the errata).
    //@ static model pure boolean isNoLink(Realization rho, int u, IntSet D, int v) {
    //@     return !PivotDefinition.links(rho.g(), u, D).contains(v);
    //@ }
    //@ static model pure boolean isFarFromOtherColors(Realization rho, int u, IntSet D, int v) {
    //@     return (\forall int y; rho.SRho().minus(D).contains(y); !touches(rho, u, D, v, y));
    //@ }
    //@ static model pure boolean isInBulk(Realization rho, int u, IntSet D, int v) {
    //@     return (\forall int z; PivotDefinition.links(rho.g(), u, D).with(u).contains(z)
    //@         && D.minus(rho.g().closedNeighbors(z)).size() <= 2; rho.g().closedNeighbors(z).contains(v));
    //@ }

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
    //@ requires pivot.instance().hasColors(3L * pivot.p() + 7);
    //@ ensures pivot.rho().freeColors().contains(\result);
    //@ ensures isNoLink(pivot.rho(), pivot.u(), pivot.D(), pivot.rho().vertex(\result));
    //@ ensures isFarFromOtherColors(pivot.rho(), pivot.u(), pivot.D(), pivot.rho().vertex(\result));
    //@ ensures isInBulk(pivot.rho(), pivot.u(), pivot.D(), pivot.rho().vertex(\result));
    @Statement(value = "Lemma 4.32", summary = "Some free color can be shifted without the three risks of a new pivot.")
    static int goodColor(RhoPivot pivot, Choices choices) {
        Realization rho = pivot.rho();
        // One vertex for each planned color.
        IntSet W0 = guardsOfPlannedColors(pivot);
        // One vertex together: S is either touched from D, or lies in D behind a single link.
        IntSet W1 = touchingCore(pivot);
        IntSet W2 = linksNextTo(pivot, pivot.D().intersect(pivot.S()));
        // At most two vertices. Whatever is outside W4 has properties (b) and (c).
        IntSet W3 = outsideBulk(pivot);
        IntSet W4 = W0.union(W1).union(W2).union(W3);
        // Any link outside W6 has a free color behind it that is outside W6 too.
        IntSet W5 = linksNextTo(pivot, W4);
        IntSet W6 = W4.union(W5);
        //@ assert W6.size() <= 2 * pivot.p() + 6;
        // So if a link is left, then so is a vertex that is not next to u. Preferring those gives property (a).
        IntSet allowed = pivot.D().minus(W6);
        IntSet linked = rho.freeColorsOn(allowed.minus(pivot.g().neighbors(pivot.u())));
        return (linked.isEmpty() ? rho.freeColorsOn(allowed) : linked).any(choices);
    }

    /** A planned color in D may make its gate a link. One outside D may be touched. */
    //@ ensures \result.size() <= pivot.p();
    private static IntSet guardsOfPlannedColors(RhoPivot pivot) {
        IntList guards = new IntList();
        for (int d : pivot.rho().plannedColors()) {
            int y = pivot.rho().vertex(d);
            guards.addAll(pivot.D().contains(y) ? pivot.gateTo(y) : touching(pivot, y));
        }
        return guards.toSet();
    }

    private static IntSet linksNextTo(RhoPivot pivot, IntSet W) {
        IntSet links = pivot.links();
        IntList found = new IntList();
        for (int w : W) {
            found.addAll(pivot.g().neighbors(w).intersect(links));
        }
        return found.toSet();
    }

    /** The vertices of D \ S that touch a colored vertex y outside D. */
    //@ requires pivot.rho().SRho().minus(pivot.D()).contains(y);
    //@ ensures \result.size() <= 1;
    static IntSet touching(RhoPivot pivot, int y) {
        IntList touching = new IntList();
        for (int x : pivot.g().closedNeighbors(y).minus(pivot.D()).without(pivot.u())) {
            touching.addAll(pivot.g().neighbors(x).intersect(pivot.D()));
        }
        return touching.toSet().minus(pivot.S());
    }

    /** The vertices of D \ S that touch S. */
    //@ ensures \result.size() <= 1;
    static IntSet touchingCore(RhoPivot pivot) {
        IntList touching = new IntList();
        for (int w : pivot.D().minus(pivot.S())) {
            if (!PivotDefinition.nearCore(pivot.instance().core(), w).minus(pivot.D()).without(pivot.u()).isEmpty()) {
                touching.add(w);
            }
        }
        return touching.toSet();
    }

    /** The vertices of D without property (c). Two bulks would share a single vertex, so there is one at most. */
    //@ requires pivot.instance().hasColors(6);
    //@ ensures \result.size() <= 2;
    static IntSet outsideBulk(RhoPivot pivot) {
        for (int z : pivot.links().with(pivot.u())) {
            IntSet outside = pivot.D().minus(pivot.g().closedNeighbors(z));
            if (outside.size() <= 2) {
                return outside;
            }
        }
        return IntSet.EMPTY;
    }
}
