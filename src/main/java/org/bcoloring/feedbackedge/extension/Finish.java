package org.bcoloring.feedbackedge.extension;

import org.bcoloring.coloring.BColoring;
import org.bcoloring.coloring.PartialColoring;
import org.bcoloring.contract.Choices;
import org.bcoloring.contract.Contracts;
import org.bcoloring.contract.ProofGap;
import org.bcoloring.contract.Statement;
import org.bcoloring.feedbackedge.plan.Feasibility;
import org.bcoloring.feedbackedge.plan.Realization;
import org.bcoloring.feedbackedge.plan.Safety;
import org.bcoloring.graph.Graph;
import org.bcoloring.graph.IntList;

/** Lemma 4.49: colors the rest of the graph greedily. Linear time. */
public final class Finish {
    private final Graph g;
    private final PartialColoring psi;
    /** Entry c is v + 1 while v is being colored and must not take the color c. */
    private final int[] seenBy;
    /** For each vertex of S that could yet become a b-vertex, a color that its neighbors will not get. */
    private final PartialColoring spared;

    private Finish(DenseColoring psi0, Choices choices) {
        this.g = psi0.g();
        this.psi = psi0.snapshot();
        this.seenBy = new int[psi0.instance().k() + 1];
        this.spared = new PartialColoring(g.vertexCount());
        for (int s : psi0.instance().S()) {
            if (psi0.isCandidate(s) && !psi0.colorsMissingAround(s).isEmpty()) {
                spared.set(s, psi0.colorsMissingAround(s).any(choices));
            }
        }
    }

    /**
     * Lemma 4.49: the partial b-coloring of a feasible realization extends to all of G, and S gains no b-vertex. So if
     * the profile describes the partial coloring, it describes the result. To that end each vertex of S is spared one
     * color that it lacks, which the paper's greedy step does not do (see the errata).
     *
     * <p>A vertex of degree below k − 1 always has a color. Any other that is still uncolored is a candidate that ρ
     * passed over, and going outward from S⁺ it has few colored neighbors. Two may lead toward S⁺, or just one if it is
     * next to S and must mind a spared color. One may be the special vertex. Each of the rest was colored for a chosen
     * vertex of its own that lies farther out, and safeness allows p + 13 of those. That bars p + 16 colors at most.
     */
    //@ requires Feasibility.isFeasible(psi0.rho()) && psi0.isPartialBColoring();
    //@ ensures \result.colorCount() == psi0.instance().k()
    //@     && (\forall int v; 0 <= v && v < psi0.g().vertexCount() && psi0.isColored(v); \result.color(v) == psi0.color(v));
    //@ ensures (\forall int s; psi0.instance().S().contains(s);
    //@     psi0.rho().profile().isBVertex(\result, s) <==> psi0.colorsMissingAround(s).isEmpty());
    @Statement(value = "Lemma 4.49", summary = "Safeness lets the partial b-coloring be completed greedily.")
    public static BColoring of(DenseColoring psi0, Choices choices) {
        Realization rho = psi0.rho();
        Graph g = rho.g();
        int k = rho.instance().k();
        Finish finish = new Finish(psi0, choices);
        PartialColoring psi = finish.psi;
        // The one vertex that is not safe goes first, while it has at most p + 3 colored neighbors.
        for (int u : Safety.unsafe(rho, Feasibility.SAFENESS)) {
            if (!psi.isColored(u)) {
                Contracts.proofCase("special-vertex");
                finish.colorGreedily(u, choices);
            }
        }
        IntList rest = new IntList();
        for (int v = 0; v < g.vertexCount(); v++) {
            if (!psi.isColored(v)) {
                rest.add(v);
            }
        }
        for (int v : rho.instance().core().byDistance(rest.toSet(), choices)) {
            //@ assert g.degree(v) >= k - 1 ==> psi.colorsOn(g.neighbors(v)).size()
            //@     <= rho.instance().p() + (rho.instance().core().isNear(v) ? 15 : 16);
            finish.colorGreedily(v, choices);
        }
        return BColoring.of(g, k, psi.toArray());
    }

    private void colorGreedily(int v, Choices choices) {
        for (int i = 0; i < g.degree(v); i++) {
            seenBy[psi.color(g.neighbor(v, i))] = v + 1;
            seenBy[spared.color(g.neighbor(v, i))] = v + 1;
        }
        int k = seenBy.length - 1;
        int start = choices.index(k);
        for (int i = 0; i < k; i++) {
            int c = (start + i) % k + 1;
            if (seenBy[c] != v + 1) {
                psi.set(v, c);
                return;
            }
        }
        throw new ProofGap("all " + k + " colors are barred from a vertex before it is colored");
    }
}
