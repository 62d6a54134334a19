package org.bcoloring.feedbackedge.pivot;

import org.bcoloring.contract.Choices;
import org.bcoloring.contract.Statement;
import org.bcoloring.feedbackedge.core.PivotDefinition;
import org.bcoloring.feedbackedge.plan.Realization;
import org.bcoloring.graph.Graph;
import org.bcoloring.graph.IntList;
import org.bcoloring.graph.IntSet;

/** Lemma 4.32: a color that can be shifted without making another vertex a pivot. */
public final class GoodColor {
    private GoodColor() {
    }

    // Properties (a), (b) and (c) of a color, as properties of its vertex. The D* of (c) is a maximal one (see the
    // errata), so it is the part of D in the closed neighborhood of u or of a link.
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

    /**
     * Lemma 4.32: some color above p has a vertex that (a) is no link, (b) has no colored vertex outside D within two
     * steps, except through D and u, and (c) belongs to the bulk of D if all but two vertices of D are close together.
     * At most 2p + 6 vertices have to be avoided, and there are more colors than that.
     */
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
        for (int d : rho.plannedColors()) { // W0
            avoided.addAll(D.contains(rho.vertex(d)) ? pivot.gateTo(rho.vertex(d)) : nearest(g, D, rho.vertex(d)));
        }
        for (int w : D.minus(pivot.S())) { // W1
            if (!PivotDefinition.nearCore(rho.instance().core(), w).minus(D).without(pivot.u()).isEmpty()) {
                avoided.add(w);
            }
        }
        for (int s : D.intersect(pivot.S())) { // W2
            avoided.addAll(g.neighbors(s).intersect(links));
        }
        for (int z : links.with(pivot.u())) { // W3
            IntSet outsideBulk = D.minus(g.closedNeighbors(z));
            if (outsideBulk.size() <= 2) {
                avoided.addAll(outsideBulk);
            }
        }
        for (int w : avoided.toSet()) { // W5
            avoided.addAll(g.neighbors(w).intersect(links));
        }
        IntSet W6 = avoided.toSet();
        //@ assert W6.size() <= 2 * rho.instance().p() + 6;
        IntSet allowed = D.minus(W6);
        IntSet linked = rho.freeColorsOn(allowed.minus(g.neighbors(pivot.u())));
        return (linked.isEmpty() ? rho.freeColorsOn(allowed) : linked).any(choices);
    }

    /** The vertices of D nearest to v, if they are within two steps. */
    private static IntSet nearest(Graph g, IntSet D, int v) {
        IntSet nearest = g.neighbors(v).intersect(D);
        for (int i = 0; nearest.isEmpty() && i < g.degree(v); i++) {
            nearest = g.neighbors(g.neighbor(v, i)).intersect(D);
        }
        return nearest;
    }
}
