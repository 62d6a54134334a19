package org.bcoloring.feedbackedge.extension;

import org.bcoloring.contract.Statement;
import org.bcoloring.graph.IntSet;
//@ model import org.bcoloring.feedbackedge.core.OuterPaths;

/** Why Resolve(u) finds little in its way: Lemmas 4.44 to 4.46, of the moment before it colors anything. */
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
    //@ requires (\forall int earlier; resolved.contains(earlier); psi.uncoloredNeighbors(earlier).isEmpty());
    //@ ensures H.nearby().minus(psi.rho().SRho()).size() <= 3;
    @Statement(value = "Lemma 4.44", summary = "At most three vertices colored by earlier calls of Resolve are in the way.")
    public static void fewColoredNearby(DenseColoring psi, IntSet resolved, ColorOptions H) {
        if (!psi.instance().S().contains(H.u())) {
            //@ set OuterPaths.atMostTwoPaths(psi.instance().core(), H.u());
        }
    }

    /**
     * Lemma 4.45: in Resolve(u), the graph H allows each uncolored neighbor v of u some color. So the call colors them
     * all.
     *
     * <p>In the first call ψ is still χ_ρ, and a v without a color would be a ρ-pivot, which a feasible ρ does not
     * have. In a later call, only three of the colors barred from v are new (Lemma 4.44), so k − 3 come from L_v, and v
     * is surrounded. But then v is next to the exceptional vertex (Lemma 4.43), and was colored in the first call.
     */
    //@ ensures (\forall int r; 0 <= r && r < H.right(); (\exists int c; 1 <= c && c <= k; H.allows(c, r)));
    @Statement(value = "Lemma 4.45", summary = "Resolve has a color for every uncolored neighbor.")
    public static void everyNeighborHasAColor(ColorOptions H, int k) {
    }

    //@ public static model pure long missingEdges(ColorOptions H, int l, int spared) {
    //@     return (long) (\num_of int r; 0 <= r && r < H.right() && r != spared; !H.hasEdge(l, r));
    //@ }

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
    //@ ensures !exceptional ==> (\sum int l; 0 <= l && l < H.left(); Math.max(0, missingEdges(H, l, -1) - 1)) <= 4;
    //@ ensures exceptional && H.right() > 0 ==> (\exists int r; 0 <= r && r < H.right();
    //@     (\forall int l; 0 <= l && l < H.left(); missingEdges(H, l, r) <= 1));
    @Statement(value = "Lemma 4.46", summary = "The matching graph of Resolve lacks one edge per color and a few more.")
    public static void almostComplete(ColorOptions H, boolean exceptional) {
    }
}
