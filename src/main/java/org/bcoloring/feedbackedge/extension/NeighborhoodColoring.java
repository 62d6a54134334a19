package org.bcoloring.feedbackedge.extension;

import org.bcoloring.contract.Budget;
import org.bcoloring.contract.Choices;
import org.bcoloring.contract.ProofGap;
import org.bcoloring.contract.Statement;
import org.bcoloring.feedbackedge.core.Matching;
import org.bcoloring.feedbackedge.plan.Realization;
import org.bcoloring.graph.IntList;
import org.bcoloring.graph.IntSet;
//@ model import org.bcoloring.feedbackedge.plan.Feasibility;
//@ model import org.bcoloring.feedbackedge.plan.SoundRealizations;

/** Algorithm 2: colors the neighbors of B_ρ so that its vertices become b-vertices. Near-linear in their degrees. */
public final class NeighborhoodColoring {
    private NeighborhoodColoring() {
    }

    /**
     * Algorithm 2: start from ψ = χ_ρ for a feasible realization ρ, and <i>resolve</i> each vertex of B_ρ once. The
     * exceptional vertex goes first, if there is one (Lemma 4.43). The others follow by increasing distance from S⁺.
     * Resolve(u) colors the set U of the uncolored neighbors of u:
     * <ol>
     * <li>A colored vertex <i>restricts</i> v ∈ U if it is adjacent to v, or ψ-linked to v via a vertex of B_ρ. The
     * bipartite graph H joins v to each color that no such vertex has.</li>
     * <li>Let C be the colors that u lacks, and H′ the part of H between C and U. Take a maximum matching of H′.</li>
     * <li>A matched vertex of U gets its partner. Any other gets any color that H allows it.</li>
     * </ol>
     * <p>So H keeps the coloring proper and spoils no tight chosen vertex, and the matching brings u what it lacks. It
     * remains to see that H allows each vertex some color (Lemma 4.45), and that the matching covers C (Lemma 4.47).
     *
     * <p>Lemma 4.48: Algorithm 2 extends χ_ρ to a proper coloring of S_ρ and the neighbors of B_ρ, in which every
     * vertex of B_ρ is a b-vertex.
     *
     * <p>The coloring stays proper: Resolve avoids the colors next to each vertex, and two vertices that one call
     * colors are not adjacent, as they would form a triangle outside S. At the end each chosen vertex has no uncolored
     * neighbor (Lemma 4.45) and is still a candidate (Lemma 4.47), which makes it a b-vertex.
     */
    //@ requires Feasibility.isFeasible(rho);
    //@ ensures \result.rho() == rho && (\forall int v; rho.SRho().contains(v); \result.color(v) == rho.chiRho().color(v));
    //@ ensures \result.isPartialBColoring();
    @Statement(value = "Algorithm 2", summary = "Resolves the chosen vertices outward from the core, an exceptional one first.")
    @Statement(value = "Lemma 4.48", summary = "Algorithm 2 gives a partial b-coloring.")
    public static DenseColoring of(Realization rho, Choices choices, Budget budget) {
        //@ set SoundRealizations.chiRhoIsProper(rho);
        //@ set SoundRealizations.chosenAreCandidates(rho);
        return resolveAll(rho, ExceptionalVertex.of(rho, choices), choices, budget);
    }

    /** Resolves the exceptional vertex, if there is one, and then the rest of B_ρ outward from S⁺. */
    static DenseColoring resolveAll(Realization rho, IntSet exceptional, Choices choices, Budget budget) {
        DenseColoring psi = new DenseColoring(rho);
        IntList resolved = new IntList();
        // Pivot-freeness and block-freeness speak of χ_ρ, so they protect the first call only.
        for (int u : exceptional) {
            resolve(psi, u, true, resolved, choices);
        }
        // In this order, what is colored near u was colored from the side of S⁺, and there are two such sides at most.
        for (int u : rho.instance().core().byDistance(rho.BRho().minus(exceptional), choices)) {
            budget.check();
            resolve(psi, u, false, resolved, choices);
        }
        return psi;
    }

    /**
     * Lemma 4.47: the matching of Resolve(u) covers all the colors C that u lacks, and after the call every vertex of
     * B_ρ is still a ψ-candidate.
     *
     * <p><b>Another chosen vertex</b> shares at most one neighbor with u, or there would be a 4-cycle. So it loses one
     * unit of redundancy at most. If it has none to lose, it is tight, and H bars the colors round it from that
     * neighbor.
     *
     * <p><b>For u itself</b> the matching must cover C, and |C| ≤ |U| because u is a candidate. Suppose that Hall's
     * condition fails. Then there are sets A ⊆ C and M ⊆ U with no edge of H′ between them and |A| + |M| &gt; |U|.
     * <ol>
     * <li><i>M is one vertex.</i> Then A is all of C and |C| = |U|, so u is tight and bars the colors outside C too.
     * That leaves the vertex no color at all, against Lemma 4.45.</li>
     * <li><i>M is larger, and u is not exceptional.</i> By Lemma 4.46, E₁ explains one missing edge per color of A, so
     * E₂ must explain the other |A|(|M| − 1) ≥ |U| − 1. But u is not crowded, so it lacked six colors at the start.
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
    //@ ensures (\forall int uPrime; psi.rho().BRho().contains(uPrime); psi.isCandidate(uPrime));
    @Statement(value = "Lemma 4.47", summary = "Resolve keeps every chosen vertex a candidate.")
    private static void resolve(DenseColoring psi, int u, boolean exceptional, IntList resolved, Choices choices) {
        // H bars a color from v if a neighbor of v has it, or if it would be a repeat round a tight chosen vertex.
        ColorOptions H = new ColorOptions(psi, u);
        //@ set ResolveLemmas.fewColoredNearby(psi, resolved.toSet(), H);
        //@ set ResolveLemmas.everyNeighborHasAColor(H, psi.instance().k());
        //@ set ResolveLemmas.almostComplete(H, exceptional);
        // By the four cases above, this places every color that u lacks.
        Matching mu = Matching.maximum(H, choices);
        // A neighbor is left over only if u is not tight, and may then repeat a color round u. No vertex of U restricts
        // another but through u, so H stays right while they are colored.
        int k = psi.instance().k();
        for (int r = 0; r < H.right(); r++) {
            int l = mu.partnerOfRight(r);
            psi.set(H.U().get(r), l != Matching.UNMATCHED ? H.C().get(l) : anyAllowed(H, r, k, choices));
        }
        resolved.add(u);
    }

    private static int anyAllowed(ColorOptions H, int r, int k, Choices choices) {
        int start = choices.index(k);
        for (int i = 0; i < k; i++) {
            int c = (start + i) % k + 1;
            if (H.allows(c, r)) {
                return c;
            }
        }
        throw new ProofGap("Resolve has no color for a neighbor");
    }
}
