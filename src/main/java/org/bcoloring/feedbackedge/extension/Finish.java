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
    /** Entry c is v + 1 while v is being colored and has a neighbor of color c. */
    private final int[] seenBy;

    private Finish(Graph g, int k, PartialColoring psi) {
        this.g = g;
        this.psi = psi;
        this.seenBy = new int[k + 1];
    }

    /**
     * Lemma 4.49: the partial b-coloring of a feasible realization extends to all of G. Going outward from S⁺, a vertex
     * of large degree meets few colors: two or three toward S⁺, and one for each chosen vertex beyond it, of which
     * safeness allows p + 13. The one special vertex that is not safe goes first.
     *
     * <p>The result need not be described by the profile (see the errata), and nothing needs it to be.
     */
    //@ requires Feasibility.isFeasible(psi0.rho()) && psi0.isPartialBColoring();
    //@ ensures \result.colorCount() == psi0.instance().k()
    //@     && (\forall int v; 0 <= v && v < psi0.g().vertexCount() && psi0.isColored(v); \result.color(v) == psi0.color(v));
    @Statement(value = "Lemma 4.49", summary = "Safeness lets the partial b-coloring be completed greedily.")
    public static BColoring of(DenseColoring psi0, Choices choices) {
        Realization rho = psi0.rho();
        Graph g = rho.g();
        int k = rho.instance().k();
        PartialColoring psi = psi0.snapshot();
        Finish finish = new Finish(g, k, psi);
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
            //@ assert g.degree(v) >= k ==> psi.colorsOn(g.neighbors(v)).size() <= rho.instance().p() + 16;
            finish.colorGreedily(v, choices);
        }
        return BColoring.of(g, k, psi.toArray());
    }

    private void colorGreedily(int v, Choices choices) {
        for (int i = 0; i < g.degree(v); i++) {
            seenBy[psi.color(g.neighbor(v, i))] = v + 1;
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
        throw new ProofGap("a vertex sees all " + k + " colors before it is colored");
    }
}
