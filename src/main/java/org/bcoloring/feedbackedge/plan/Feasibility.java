package org.bcoloring.feedbackedge.plan;

import org.bcoloring.contract.Statement;
import org.bcoloring.feedbackedge.core.SparseColoring;
import org.bcoloring.graph.IntList;
import org.bcoloring.graph.IntSet;

/** Definition 4.22: the pivots and blocked vertices of a realization, and what makes one feasible. */
public final class Feasibility {
    /** A feasible realization is almost this safe. */
    public static final int SAFENESS = 13;

    private Feasibility() {
    }

    //@ public static model pure boolean isPivoted(Realization rho, int u, IntSet D) {
    //@     return !rho.SRho().contains(u) && rho.SRho().containsAll(D)
    //@         && rho.chiRho().colorsOn(D).size() == rho.instance().k() && rho.chiRho().isTightPivot(u, D);
    //@ }

    /** The largest set in S_ρ of which u is a pivot under χ_ρ. If any set is ρ-pivoted by u, this one is. */
    public static /*@ pure @*/ IntSet largestSet(Realization rho, int u) {
        return rho.chiRho().pivotedWithin(u, rho.SRho());
    }

    //@ public static model pure boolean isRhoPivot(Realization rho, int u) {
    //@     return largestSet(rho, u).size() >= rho.instance().k() && isPivoted(rho, u, largestSet(rho, u));
    //@ }

    /**
     * Definition 4.22: a vertex u outside S_ρ is a ρ-pivot if it is a (χ_ρ, D)-pivot of a set D ⊆ S_ρ that has all k
     * colors. Then D is ρ-pivoted by u.
     *
     * <p>In other words, each color is next to u, or next to a tight chosen neighbor of u. Whichever color u took, the
     * coloring would be improper or that neighbor no b-vertex.
     *
     * @implNote In the code, only the few crossings are examined: by Lemma 4.25(b) a pivot has two colored neighbors.
     */
    //@ ensures (\forall int u; 0 <= u && u < rho.g().vertexCount(); \result.contains(u) <==> isRhoPivot(rho, u));
    @Statement(value = "Definition 4.22", summary = "A ρ-pivot is adjacent or linked to every color.")
    public static /*@ pure @*/ IntSet pivots(Realization rho) {
        IntList pivots = new IntList();
        for (int u : rho.instance().crossings().minus(rho.SRho())) {
            if (rho.chiRho().colorsOn(largestSet(rho, u)).size() == rho.instance().k()) {
                pivots.add(u);
            }
        }
        return pivots.toSet();
    }

    /** Definition 4.22: ρ is pivot-free if no vertex is a ρ-pivot. */
    //@ ensures \result <==> !(\exists int u; 0 <= u && u < rho.g().vertexCount(); isRhoPivot(rho, u));
    @Statement(value = "Definition 4.22", summary = "Pivot-free: there is no such vertex.")
    public static /*@ pure @*/ boolean isPivotFree(Realization rho) {
        return pivots(rho).isEmpty();
    }

    //@ public static model pure boolean restricts(Realization rho, int w, int v) {
    //@     return rho.g().adjacent(v, w) || rho.chiRho().links(v, w).meets(rho.BRho());
    //@ }

    //@ public static model pure boolean isBlocked(Realization rho, int u, int c) {
    //@     return rho.BRho().contains(u) && (\forall int v; rho.g().neighbors(u).contains(v) && !rho.SRho().contains(v);
    //@             (\exists int w; rho.chiRho().colorClass(c).contains(w); restricts(rho, w, v)))
    //@         && !rho.chiRho().colorsAround(u).contains(c);
    //@ }

    /**
     * Definition 4.22: a vertex u of B_ρ is ρ-blocked by a color c if c is not on N[u], and each uncolored neighbor of
     * u is next to a vertex of color c or linked to one via a vertex of B_ρ.
     *
     * <p>So u needs the color c, and no neighbor can supply it.
     */
    //@ requires rho.BRho().contains(u);
    //@ ensures (\forall int c; 1 <= c && c <= rho.instance().k();
    //@     \result.contains(c) <==> isBlocked(rho, u, c));
    @Statement(value = "Definition 4.22", summary = "A chosen vertex is blocked by a color that cannot be put next to it.")
    public static /*@ pure @*/ IntSet blockingColors(Realization rho, int u) {
        SparseColoring chiRho = rho.chiRho();
        IntSet blocking = chiRho.colorsMissingAround(u);
        for (int i = 0; i < rho.g().degree(u) && !blocking.isEmpty(); i++) {
            int v = rho.g().neighbor(u, i);
            if (!chiRho.isColored(v)) {
                blocking = blocking.intersect(chiRho.colorsOn(chiRho.restricting(v, rho.BRho(), u)));
            }
        }
        return blocking;
    }

    /** The vertices of B_ρ that some color blocks. */
    public static /*@ pure @*/ IntSet blockedVertices(Realization rho) {
        IntList blocked = new IntList();
        for (int u : rho.BRho()) {
            if (!blockingColors(rho, u).isEmpty()) {
                blocked.add(u);
            }
        }
        return blocked.toSet();
    }

    /** Definition 4.22: ρ is block-free if no color blocks a vertex of B_ρ. */
    //@ ensures \result <==> !(\exists int u; rho.BRho().contains(u);
    //@     (\exists int c; 1 <= c && c <= rho.instance().k(); isBlocked(rho, u, c)));
    @Statement(value = "Definition 4.22", summary = "Block-free: no chosen vertex is blocked.")
    public static /*@ pure @*/ boolean isBlockFree(Realization rho) {
        return blockedVertices(rho).isEmpty();
    }

    /**
     * Definition 4.22: ρ is feasible if it realizes a valid plan and is damage-free, almost 13-safe, pivot-free and
     * block-free.
     */
    //@ ensures \result <==> rho.isSound() && Safety.isAlmostSafe(rho, 13) && isPivotFree(rho) && isBlockFree(rho);
    @Statement(value = "Definition 4.22",
            summary = "Feasible: valid plan, damage-free, almost 13-safe, pivot-free and block-free.")
    public static /*@ pure @*/ boolean isFeasible(Realization rho) {
        return rho.plan().isValid() && rho.isDamageFree() && Safety.isAlmostSafe(rho, SAFENESS)
                && isPivotFree(rho) && isBlockFree(rho);
    }
}
