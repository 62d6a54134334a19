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

    // The first two tests of Algorithm 2 allow the set E of at most one chosen vertex.
    //@ public static model pure boolean isExceptional(Realization rho, IntSet E) {
    //@     return (\exists int u; rho.BRho().contains(u); isCrowded(rho, u))
    //@         ? (\exists int u; E.contains(u); isCrowded(rho, u))
    //@         : E.isEmpty() ? surrounded(rho).isEmpty()
    //@         : (\exists int u; E.contains(u); (\exists int v; surrounded(rho).contains(v) && rho.g().adjacent(v, u);
    //@             rho.g().neighbors(v).meets(rho.profile().B()) ==> rho.profile().B().contains(u)));
    //@ }

    // A good start is all that Lemmas 4.45 and 4.47 need of E. It counts colors, where the tests count vertices.
    //@ public static model pure boolean isGoodStart(Realization rho, IntSet E) {
    //@     return othersLackColors(rho, E) && startIsNextToEnclosed(rho, E);
    //@ }
    //@ public static model pure boolean othersLackColors(Realization rho, IntSet E) {
    //@     return (\forall int u; rho.BRho().minus(E).contains(u); rho.chiRho().colorsMissingAround(u).size() >= 6);
    //@ }
    //@ public static model pure boolean startIsNextToEnclosed(Realization rho, IntSet E) {
    //@     return (\forall int v; 0 <= v && v < rho.g().vertexCount() && isEnclosed(rho, v); rho.g().neighbors(v).meets(E));
    //@ }

    /** Whether v is outside S_ρ, and L_v has all colors but three at most. Then v is surrounded too. */
    public static /*@ pure @*/ boolean isEnclosed(Realization rho, int v) {
        return !rho.SRho().contains(v) && rho.chiRho().colorsOn(L(rho, v)).size() >= rho.instance().k() - 3;
    }

    /**
     * Algorithm 2: the <i>exceptional</i> vertex is a chosen vertex that is crowded, as defined in Lemma 4.43, if there
     * is one. Otherwise it is a chosen neighbor of a surrounded vertex, and the one in B if there is one (see the
     * errata). With no vertex of either kind, none is exceptional. If k ≥ 3p + 18, that is a <i>good start</i>: every
     * other chosen vertex lacks six colors, and the exceptional vertex is next to each v that is <i>enclosed</i>, which
     * means that L_v has all colors but three at most.
     *
     * <p>A chosen vertex that lacks fewer colors is crowded, and an enclosed vertex is surrounded. By Lemma 4.43, no
     * other vertex is crowded, and the exceptional one is next to all that are surrounded.
     *
     * @return it as a set of one, or the empty set
     */
    //@ requires rho.instance().hasColors(3 * rho.instance().p() + 18);
    //@ ensures rho.BRho().containsAll(\result) && \result.size() <= 1;
    //@ ensures isExceptional(rho, \result);
    //@ ensures isGoodStart(rho, \result);
    @Statement(value = "Algorithm 2", summary = "Picks the exceptional vertex, which makes a good start.")
    public static IntSet of(Realization rho, Choices choices) {
        int k = rho.instance().k();
        for (int u : rho.BRho()) {
            if (rho.chiRho().coloredNeighbors(u).intersect(rho.BRho()).size() >= k - rho.instance().p() - 8) {
                Contracts.proofCase("exceptional-crowded");
                //@ set atMostOneCrowded(rho, u);
                //@ set surroundedAreNextToCrowded(rho, u);
                return IntSet.of(u);
            }
        }
        //@ set surroundedShareANeighborInB(rho);
        IntSet surrounded = surrounded(rho);
        if (surrounded.isEmpty()) {
            return IntSet.EMPTY;
        }
        // If v is not the only one, its neighbor in B is the one neighbor that the others have too.
        int v = surrounded.any(choices);
        IntSet inCore = rho.g().neighbors(v).intersect(rho.profile().B());
        if (!inCore.isEmpty()) {
            Contracts.proofCase("exceptional-in-core");
            return inCore;
        }
        Contracts.proofCase("exceptional-surrounded");
        return IntSet.of(rho.g().neighbors(v).intersect(rho.BRho()).any(choices));
    }

    /** The surrounded vertices: those outside S_ρ with k − 3 vertices in L_v. */
    //@ ensures rho.g().hasVertices(\result) && (\forall int v; 0 <= v && v < rho.g().vertexCount();
    //@     \result.contains(v) <==> !rho.SRho().contains(v) && L(rho, v).size() >= rho.instance().k() - 3);
    public static /*@ pure @*/ IntSet surrounded(Realization rho) {
        int least = rho.instance().k() - 3;
        // Such a vertex is a crossing, unless one colored neighbor brings enough, or none is needed.
        IntSet suspects = least > 0 ? rho.instance().crossings() : IntSet.range(0, rho.g().vertexCount() - 1);
        for (int x : rho.SRho()) {
            if (1 + rho.chiRho().coloredNeighbors(x).size() >= least) {
                suspects = suspects.union(rho.g().neighbors(x));
            }
        }
        IntList surrounded = new IntList();
        for (int v : suspects.minus(rho.SRho())) {
            if (L(rho, v).size() >= least) {
                surrounded.add(v);
            }
        }
        return surrounded.toSet();
    }

    /** L_v: the vertices of S_ρ that are next to v, or next to a neighbor of v in B_ρ. */
    //@ requires rho.g().hasVertex(v);
    //@ ensures rho.SRho().containsAll(\result) && (\forall int w; rho.SRho().contains(w); \result.contains(w)
    //@     <==> rho.g().adjacent(v, w) || rho.g().neighbors(v).intersect(rho.BRho()).meets(rho.g().neighbors(w)));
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
     * Lemma 4.43(a): call a vertex of B_ρ <i>crowded</i> if it has at least k − p − 8 neighbors in B_ρ. If
     * k ≥ 3p + 18, at most one vertex is crowded.
     *
     * <p>Two would share k − 2p − 16 of these neighbors. So two of those are outside S, and close a 4-cycle there.
     */
    //@ requires rho.BRho().contains(u);
    //@ requires rho.instance().hasColors(3 * rho.instance().p() + 18);
    //@ requires isCrowded(rho, u);
    //@ ensures (\forall int uPrime; rho.BRho().contains(uPrime) && uPrime != u; !isCrowded(rho, uPrime));
    @Statement(value = "Lemma 4.43(a)", summary = "At most one chosen vertex is adjacent to nearly all the others.")
    public static void atMostOneCrowded(Realization rho, int u) {
    }

    /**
     * Lemma 4.43(b): for v outside S_ρ, let L_v be the vertices of S_ρ that are next to v, or next to a neighbor of v
     * in B_ρ. Call v <i>surrounded</i> if |L_v| ≥ k − 3. If k ≥ 2p + 13 and u is crowded, every surrounded vertex is a
     * neighbor of u.
     *
     * <p>The sets L_v and N(u) are so large that they share two vertices outside S. Unless v reaches both through u,
     * they close a cycle of length at most 6.
     */
    //@ requires rho.BRho().contains(u);
    //@ requires rho.instance().hasColors(2 * rho.instance().p() + 13);
    //@ requires isCrowded(rho, u);
    //@ ensures (\forall int v; surrounded(rho).contains(v); rho.g().adjacent(u, v));
    @Statement(value = "Lemma 4.43(b)", summary = "Every nearly surrounded vertex is its neighbor.")
    public static void surroundedAreNextToCrowded(Realization rho, int u) {
    }

    /**
     * Lemma 4.43(c): if k ≥ 2p + 9 and no vertex is crowded, any two surrounded vertices v and w have a common
     * neighbor in B.
     *
     * <p>L_v and L_w both hold nearly all of range(ρ). Since no short cycle leaves S, what they share lies round one
     * common neighbor u. If u is outside S, then one of the two sets has at most one vertex of S, or there would be a
     * short outer path. So they share so much of B_ρ that u is crowded.
     */
    //@ requires rho.instance().hasColors(2 * rho.instance().p() + 9);
    //@ requires !(\exists int u; rho.BRho().contains(u); isCrowded(rho, u));
    //@ ensures (\forall int v; surrounded(rho).contains(v); (\forall int w; surrounded(rho).contains(w) && w != v;
    //@     rho.g().neighbors(v).intersect(rho.g().neighbors(w)).meets(rho.profile().B())));
    @Statement(value = "Lemma 4.43(c)", summary = "Without it, two nearly surrounded vertices share a neighbor in B.")
    public static void surroundedShareANeighborInB(Realization rho) {
    }
}
