package org.bcoloring.feedbackedge.extension;

import org.bcoloring.contract.Statement;
import org.bcoloring.graph.IntSet;
//@ model import org.bcoloring.feedbackedge.core.OuterPaths;

/** Why Resolve(u) finds little in its way: Lemmas 4.44 to 4.46, of the moment before it colors anything. */
public final class ResolveLemmas {
    private ResolveLemmas() {
    }

    /**
     * Lemma 4.44: at most three vertices that earlier calls have colored are next to u or restrict a neighbor of it.
     *
     * <p>Such a vertex w is at most three steps from u, and was colored for a neighbor y that was resolved before u.
     * No y serves for two of them, as that would close a cycle of length at most 8. One y may be the exceptional
     * vertex. Any other is no farther from S⁺ than u, so the way from u to w goes on to S⁺, and w is its first newly
     * colored vertex. Thus each gives u a path to S⁺ of its own, and there are only two (Observation 4.5).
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
     * Lemma 4.45: H allows each uncolored neighbor v of u some color, so Resolve colors them all. In the first call
     * ψ is still χ_ρ, and a v without a color would be a ρ-pivot. In a later call, only three of the colors barred
     * from v are new (Lemma 4.44), so k − 3 come from L_v. But then v is next to the exceptional vertex (Lemma 4.43),
     * and was colored at the start.
     */
    //@ ensures (\forall int r; 0 <= r && r < H.right(); (\exists int c; 1 <= c && c <= k; H.allows(c, r)));
    @Statement(value = "Lemma 4.45", summary = "Resolve has a color for every uncolored neighbor.")
    public static void everyNeighborHasAColor(ColorOptions H, int k) {
    }

    //@ public static model pure long missingEdges(ColorOptions H, int l, int spared) {
    //@     return (long) (\num_of int r; 0 <= r && r < H.right() && r != spared; !H.hasEdge(l, r));
    //@ }

    /**
     * Lemma 4.46: H' lacks one edge per color (E1), and few more (E2). A missing edge cv has a cause: a vertex of color
     * c, at most two steps from v. No vertex is a cause at two neighbors of u, as that would close a short cycle.
     * <ul>
     * <li>Each color has one vertex in B_ρ. The edges that these cause are E1.</li>
     * <li>Earlier calls have colored at most three causes (Lemma 4.44), and none if u is exceptional.</li>
     * <li>All causes in S are at one vertex v, or there would be a short outer path through u. There are several only
     * if v has a neighbor in B. Unless u is exceptional, that neighbor was resolved before u, and v is colored.</li>
     * </ul>
     * So E2 has at most 4 edges. For the exceptional vertex its edges all meet in one vertex of U; the paper says that
     * there is only one (see the errata).
     */
    //@ ensures !exceptional ==> (\sum int l; 0 <= l && l < H.left(); Math.max(0, missingEdges(H, l, -1) - 1)) <= 4;
    //@ ensures exceptional && H.right() > 0 ==> (\exists int r; 0 <= r && r < H.right();
    //@     (\forall int l; 0 <= l && l < H.left(); missingEdges(H, l, r) <= 1));
    @Statement(value = "Lemma 4.46", summary = "The matching graph of Resolve lacks one edge per color and a few more.")
    public static void almostComplete(ColorOptions H, boolean exceptional) {
    }
}
