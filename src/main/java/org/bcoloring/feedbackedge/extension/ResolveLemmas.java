package org.bcoloring.feedbackedge.extension;

import org.bcoloring.contract.Statement;
import org.bcoloring.graph.IntSet;
//@ model import org.bcoloring.feedbackedge.core.OuterPaths;
//@ model import org.bcoloring.feedbackedge.plan.Feasibility;

/** Why Resolve(u) finds little in its way. Each lemma is about a state of Algorithm 2 in which u may come next. */
public final class ResolveLemmas {
    private ResolveLemmas() {
    }

    /**
     * Lemma 4.44: suppose that each earlier call of Resolve has colored all neighbors of its vertex. When Resolve(u)
     * begins, at most three of the vertices that those calls have colored are next to u or restrict an uncolored
     * neighbor of u.
     *
     * <p>Such a vertex w is at most three steps from u, and was colored for a neighbor y that was resolved before u. No
     * y serves for two of them, as that would close a cycle of length at most 8. One y may be the exceptional vertex.
     * Any other is no farther from S⁺ than u, so the way from u to w goes on to S⁺, and w is its first newly colored
     * vertex. Thus each gives u a path to S⁺ of its own, and there are only two (Observation 4.5).
     */
    //@ requires state.unresolved().contains(u);
    //@ requires state.isNext(u);
    //@ ensures state.nearby(u).size() <= 3;
    @Statement(value = "Lemma 4.44", summary = "At most three vertices colored by earlier calls of Resolve are in the way.")
    public static void fewColoredNearby(ResolveState state, int u) {
        if (!state.rho().instance().S().contains(u)) {
            //@ set OuterPaths.atMostTwoPaths(state.rho().instance().core(), u);
        }
    }

    /**
     * Lemma 4.45: let ρ be feasible and k ≥ p + 15. In Resolve(u), the graph H allows each uncolored neighbor v of u
     * some color. So the call colors them all.
     *
     * <p>In the first call ψ is still χ_ρ, and a v without a color would be a ρ-pivot, which a feasible ρ does not
     * have. In a later call, only three of the colors barred from v are new (Lemma 4.44), so k − 3 come from L_v, and v
     * is surrounded. But then v is next to the exceptional vertex (Lemma 4.43), and was colored in the first call.
     */
    //@ requires state.unresolved().contains(u);
    //@ requires state.isNext(u);
    //@ requires state.rho().instance().hasColors(state.rho().instance().p() + 15);
    //@ requires Feasibility.isFeasible(state.rho());
    //@ requires NeighborhoodColoring.isFirst(state.rho(), state.exceptional());
    //@ ensures (\forall int v; state.uncoloredNeighbors(u).contains(v);
    //@     state.barredColors(v).size() < state.rho().instance().k());
    @Statement(value = "Lemma 4.45", summary = "Resolve has a color for every uncolored neighbor.")
    public static void everyNeighborHasAColor(ResolveState state, int u) {
    }

    /** The colors c for which H′ lacks the edge cv because of a vertex of B_ρ. */
    public static /*@ pure @*/ IntSet E1(ResolveState state, int u, int v) {
        return state.psi().colorsOn(state.causes(u, v).intersect(state.rho().BRho()));
    }

    /** The other colors c for which H′ lacks the edge cv. */
    public static /*@ pure @*/ IntSet E2(ResolveState state, int u, int v) {
        return state.psi().colorsOn(state.causes(u, v)).minus(E1(state, u, v));
    }

    /**
     * Lemma 4.46: the edges that H′ lacks between C and U fall into two sets. E₁ has at most one edge at each color. E₂
     * has at most 4 edges if u is not exceptional; if it is, all of E₂ meets in one vertex of U.
     *
     * <p>An edge between c and v is missing for a cause: a vertex of color c, at most two steps from v. No vertex is a
     * cause at two neighbors of u, as that would close a short cycle. There are three kinds of cause.
     * <ul>
     * <li>Each color has one vertex in B_ρ. The edges that these cause are E₁.</li>
     * <li>Earlier calls have colored at most three causes (Lemma 4.44), and none if u is exceptional.</li>
     * <li>All causes in S are at one vertex v, or there would be a short outer path through u. There are several only
     * if v has a neighbor in B. Unless u is exceptional, that neighbor was resolved before u, and v is colored.</li>
     * </ul>
     * <p>The last two kinds make up E₂. For the exceptional vertex the paper says that it has only one edge (see the
     * errata).
     */
    //@ requires state.unresolved().contains(u);
    //@ requires state.isNext(u);
    //@ ensures (\forall int v; state.uncoloredNeighbors(u).contains(v) && !E1(state, u, v).isEmpty();
    //@     (\forall int w; state.uncoloredNeighbors(u).contains(w) && w != v; !E1(state, u, v).meets(E1(state, u, w))));
    //@ ensures state.exceptional().contains(u)
    //@     ? (\num_of int v; state.uncoloredNeighbors(u).contains(v); !E2(state, u, v).isEmpty()) <= 1
    //@     : (\sum int v; state.uncoloredNeighbors(u).contains(v); E2(state, u, v).size()) <= 4;
    @Statement(value = "Lemma 4.46", summary = "The matching graph of Resolve lacks one edge per color and a few more.")
    public static void almostComplete(ResolveState state, int u) {
    }

    /**
     * Lemma 4.47: let ρ be feasible and k ≥ p + 15. If u is a ψ-candidate, then H′ meets Hall's condition: any set A of
     * colors that u lacks has at least |A| neighbors in U. So every maximum matching covers C.
     *
     * <p>First, |C| ≤ |U| because u is a candidate. Suppose that the condition fails for A, and let M be the vertices of U
     * with no edge to A. Then |A| + |M| &gt; |U|.
     * <ol>
     * <li><i>M is one vertex.</i> Then A is all of C and |C| = |U|, so u is tight and bars the colors outside C too.
     * That leaves the vertex no color at all, against Lemma 4.45.</li>
     * <li><i>M is larger, and u is not exceptional.</i> By Lemma 4.46, E₁ explains one missing edge per color of A, so
     * E₂ must explain the other |A|(|M| − 1) ≥ |U| − 1. But the start was good, so u lacked six colors then.
     * Earlier calls may have supplied j of them, which leaves |U| − 1 ≥ 5 − j. Those j are among the three vertices of
     * Lemma 4.44 and cause no missing edge, so E₂ has at most 4 − j.</li>
     * <li><i>u is exceptional, and A is one color.</i> Then M is all of U. Nothing has been colored yet, so that color
     * blocks u, and ρ is not feasible.</li>
     * <li><i>u is exceptional, and both sets are larger.</i> All of E₂ is at one vertex v, so M is v and one more
     * vertex, and S bars every color of A from v. Two vertices of S can reach v only through a neighbor x in B. The
     * color of x is in C and is barred from v alone, so it is not in A. But A was at most one color short of |U|. So
     * C is A and that color, u is tight, and again v has no color at all.</li>
     * </ol>
     */
    //@ requires state.unresolved().contains(u);
    //@ requires state.isNext(u);
    //@ requires state.psi().colorsMissingAround(u).containsAll(A);
    //@ requires state.rho().instance().hasColors(state.rho().instance().p() + 15);
    //@ requires Feasibility.isFeasible(state.rho());
    //@ requires NeighborhoodColoring.isFirst(state.rho(), state.exceptional());
    //@ requires state.psi().isCandidate(u);
    //@ ensures (\num_of int v; state.uncoloredNeighbors(u).contains(v); !state.barredColors(v).containsAll(A)) >= A.size();
    @Statement(value = "Lemma 4.47", summary = "The matching of Resolve can cover all colors that are lacking.")
    public static void resolveHasHall(ResolveState state, int u, IntSet A) {
    }
}
