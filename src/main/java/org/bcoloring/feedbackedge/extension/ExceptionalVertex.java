package org.bcoloring.feedbackedge.extension;

import org.bcoloring.contract.Choices;
import org.bcoloring.contract.Contracts;
import org.bcoloring.contract.Statement;
import org.bcoloring.feedbackedge.plan.Realization;
import org.bcoloring.graph.IntList;
import org.bcoloring.graph.IntSet;

/**
 * The vertex that Algorithm 2 resolves out of turn. Earlier calls of Resolve can put three new colors in the way of a
 * later one (Lemma 4.44), and two kinds of vertex cannot afford that. A <i>crowded</i> vertex of B_ρ has so few
 * uncolored neighbors that its matching could fail. A <i>surrounded</i> vertex outside S_ρ has so few colors left that
 * it could end with none. Lemma 4.43 says that one call of Resolve, made first, takes care of them all.
 */
public final class ExceptionalVertex {
    private ExceptionalVertex() {
    }

    //@ public static model pure boolean isCrowded(Realization rho, int u) {
    //@     return rho.BRho().contains(u)
    //@         && rho.g().neighbors(u).intersect(rho.BRho()).size() >= rho.instance().k() - rho.instance().p() - 8;
    //@ }
    //@ public static model pure boolean isSurrounded(Realization rho, int v) {
    //@     return !rho.SRho().contains(v) && L(rho, v).size() >= rho.instance().k() - 3;
    //@ }

    /**
     * The exceptional vertex as a set of one, or the empty set. The last two clauses are all that Lemmas 4.45 and 4.47
     * need of it: every other chosen vertex lacks six colors, and every vertex that it leaves uncolored has four colors
     * outside L_v.
     */
    //@ ensures \result.size() <= 1 && rho.BRho().containsAll(\result);
    //@ ensures (\forall int u; rho.BRho().contains(u) && !\result.contains(u);
    //@     rho.chiRho().colorsMissingAround(u).size() >= 6);
    //@ ensures (\forall int v; 0 <= v && v < rho.g().vertexCount() && !rho.SRho().contains(v)
    //@         && rho.chiRho().colorsOn(L(rho, v)).size() >= rho.instance().k() - 3;
    //@     rho.g().neighbors(v).meets(\result));
    static IntSet of(Realization rho, Choices choices) {
        boolean belowPaper = FreeColorStart.applies(rho.instance().k(), rho.instance().p());
        return belowPaper ? FreeColorStart.of(rho, choices) : crowdedOrSurrounded(rho, choices);
    }

    /**
     * The first two tests of Algorithm 2. Of the neighbors of a surrounded vertex it takes the one in B, if there is
     * one (see the errata).
     */
    //@ ensures (\forall int u; rho.BRho().contains(u) && isCrowded(rho, u); \result.contains(u));
    //@ ensures (\forall int v; 0 <= v && v < rho.g().vertexCount() && isSurrounded(rho, v);
    //@     rho.g().neighbors(v).meets(\result));
    private static IntSet crowdedOrSurrounded(Realization rho, Choices choices) {
        //@ set atMostOneCrowded(rho);
        //@ set surroundedAreNextToCrowded(rho);
        //@ set surroundedShareANeighborInB(rho);
        int k = rho.instance().k();
        for (int u : rho.BRho()) {
            if (rho.chiRho().coloredNeighbors(u).intersect(rho.BRho()).size() >= k - rho.instance().p() - 8) {
                Contracts.proofCase("exceptional-crowded");
                return IntSet.of(u);
            }
        }
        // Without a crowded vertex, one colored neighbor cannot bring k − 3 vertices, so v is a crossing.
        for (int v : rho.instance().crossings().minus(rho.SRho())) {
            if (L(rho, v).size() >= k - 3) {
                // If v is not the only one, its neighbor in B is the one neighbor that the others have too.
                IntSet inCore = rho.g().neighbors(v).intersect(rho.profile().B());
                if (!inCore.isEmpty()) {
                    Contracts.proofCase("exceptional-in-core");
                    return inCore;
                }
                Contracts.proofCase("exceptional-surrounded");
                return IntSet.of(rho.g().neighbors(v).intersect(rho.BRho()).any(choices));
            }
        }
        return IntSet.EMPTY;
    }

    /** L_v: the vertices of S_ρ that are next to v, or next to a neighbor of v in B_ρ. */
    public static /*@ pure @*/ IntSet L(Realization rho, int v) {
        IntList L = new IntList();
        for (int x : rho.chiRho().coloredNeighbors(v)) {
            L.add(x);
            if (rho.BRho().contains(x)) {
                L.addAll(rho.chiRho().coloredNeighbors(x));
            }
        }
        return L.toSet();
    }

    /**
     * Lemma 4.43(a): let k ≥ 3p + 18, here and in the other parts. Call a vertex of B_ρ <i>crowded</i> if it has at
     * least k − p − 8 neighbors in B_ρ. At most one vertex is crowded.
     *
     * <p>Two would share k − 2p − 16 of these neighbors. So two of those are outside S, and close a 4-cycle there.
     */
    //@ ensures (\forall int u; rho.BRho().contains(u) && isCrowded(rho, u);
    //@     !(\exists int other; rho.BRho().contains(other) && other != u; isCrowded(rho, other)));
    @Statement(value = "Lemma 4.43(a)", summary = "At most one chosen vertex is adjacent to nearly all the others.")
    public static void atMostOneCrowded(Realization rho) {
    }

    /**
     * Lemma 4.43(b): for v outside S_ρ, let L_v be the vertices of S_ρ that are next to v, or next to a neighbor of v
     * in B_ρ. Call v <i>surrounded</i> if |L_v| ≥ k − 3. If u is crowded, every surrounded vertex is a neighbor of u.
     *
     * <p>The sets L_v and N(u) are so large that they share two vertices outside S. Unless v reaches both through u,
     * they close a cycle of length at most 6.
     */
    //@ ensures (\forall int u; rho.BRho().contains(u) && isCrowded(rho, u);
    //@     (\forall int v; 0 <= v && v < rho.g().vertexCount() && isSurrounded(rho, v); rho.g().adjacent(u, v)));
    @Statement(value = "Lemma 4.43(b)", summary = "Every nearly surrounded vertex is its neighbor.")
    public static void surroundedAreNextToCrowded(Realization rho) {
    }

    /**
     * Lemma 4.43(c): if no vertex is crowded, any two surrounded vertices v and w have a common neighbor in B.
     *
     * <p>L_v and L_w both hold nearly all of range(ρ). Since no short cycle leaves S, what they share lies round one
     * common neighbor u. If u is outside S, then one of the two sets has at most one vertex of S, or there would be a
     * short outer path. So they share so much of B_ρ that u is crowded.
     *
     * <p>Thus one chosen vertex, the <i>exceptional</i> one, is next to all surrounded vertices. It is the crowded
     * vertex if there is one. Otherwise it is a chosen neighbor of a surrounded vertex, and the one in B if there is
     * one. With no vertex of either kind, none is exceptional.
     */
    //@ ensures !(\exists int u; rho.BRho().contains(u); isCrowded(rho, u))
    //@     ==> (\forall int v; 0 <= v && v < rho.g().vertexCount() && isSurrounded(rho, v);
    //@         (\forall int w; 0 <= w && w < rho.g().vertexCount() && w != v && isSurrounded(rho, w);
    //@             rho.g().neighbors(v).intersect(rho.g().neighbors(w)).meets(rho.profile().B())));
    @Statement(value = "Lemma 4.43(c)", summary = "Without it, two nearly surrounded vertices share a neighbor in B.")
    public static void surroundedShareANeighborInB(Realization rho) {
    }
}
