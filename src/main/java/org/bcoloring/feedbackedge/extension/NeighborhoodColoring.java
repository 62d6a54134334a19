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
     * Algorithm 2 and Lemma 4.48: a feasible realization extends to a partial b-coloring of S_ρ and the neighbors of
     * B_ρ. Each call of Resolve avoids the colors next to a vertex, so ψ stays proper, and by Lemmas 4.45 and 4.47 it
     * makes one more b-vertex without spoiling another.
     */
    //@ requires Feasibility.isFeasible(rho);
    //@ ensures \result.rho() == rho && (\forall int v; rho.SRho().contains(v); \result.color(v) == rho.chiRho().color(v));
    //@ ensures \result.isPartialBColoring();
    @Statement(value = "Algorithm 2", summary = "Resolves the chosen vertices outward from the core, an exceptional one first.")
    @Statement(value = "Lemma 4.48", summary = "Algorithm 2 gives a partial b-coloring.")
    public static DenseColoring of(Realization rho, Choices choices, Budget budget) {
        //@ set SoundRealizations.isProper(rho);
        //@ set SoundRealizations.chosenAreCandidates(rho);
        return resolveAll(rho, ExceptionalVertex.of(rho, choices), choices, budget);
    }

    /** Resolves the exceptional vertex, if there is one, and then the rest of B_ρ outward from S⁺. */
    static DenseColoring resolveAll(Realization rho, IntSet exceptional, Choices choices, Budget budget) {
        DenseColoring psi = new DenseColoring(rho);
        IntList resolved = new IntList();
        for (int u : exceptional) {
            resolve(psi, u, true, resolved, choices);
        }
        for (int u : rho.instance().core().byDistance(rho.BRho().minus(exceptional), choices)) {
            budget.check();
            resolve(psi, u, false, resolved, choices);
        }
        return psi;
    }

    /**
     * Resolve(u): matches the colors that u lacks to its uncolored neighbors, and gives the others any color they may
     * take. The matching is a maximum one (see the errata).
     *
     * <p>Lemma 4.45: every neighbor gets a color. One without options would be a ρ-pivot, or be so surrounded that it was
     * colored for the exceptional vertex. Lemma 4.47: all of B_ρ remain candidates. A tight one is protected by the sets
     * C_v, and for u itself Hall's condition holds, since ρ is pivot-free and block-free and H' is almost complete.
     */
    //@ ensures (\forall int uPrime; psi.rho().BRho().contains(uPrime); psi.isCandidate(uPrime));
    @Statement(value = "Lemma 4.47", summary = "Resolve keeps every chosen vertex a candidate.")
    private static void resolve(DenseColoring psi, int u, boolean exceptional, IntList resolved, Choices choices) {
        ColorOptions H = new ColorOptions(psi, u);
        //@ set ResolveLemmas.fewColoredNearby(psi, resolved.toSet(), H);
        //@ set ResolveLemmas.everyNeighborHasAColor(H, psi.instance().k());
        //@ set ResolveLemmas.almostComplete(H, exceptional);
        Matching mu = Matching.maximum(H, choices);
        for (int r = 0; r < H.right(); r++) {
            int l = mu.partnerOfRight(r);
            psi.set(H.U().get(r), l != Matching.UNMATCHED ? H.C().get(l) : anyAllowed(H, r, psi.instance().k(), choices));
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
