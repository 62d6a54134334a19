package org.bcoloring.feedbackedge.extension;

import java.util.HashMap;
import java.util.Map;
import org.bcoloring.coloring.BColoring;
import org.bcoloring.coloring.PartialColoring;
import org.bcoloring.contract.Choices;
import org.bcoloring.contract.Contracts;
import org.bcoloring.contract.ProofGap;
import org.bcoloring.contract.Statement;
import org.bcoloring.feedbackedge.core.FenCore;
import org.bcoloring.feedbackedge.core.ProfiledColoring;
import org.bcoloring.feedbackedge.plan.Feasibility;
import org.bcoloring.feedbackedge.plan.Realization;
import org.bcoloring.feedbackedge.plan.Safety;
import org.bcoloring.graph.Graph;
import org.bcoloring.graph.IntList;

/** Lemma 4.49: colors the rest of the graph greedily. Linear time. */
public final class Finish {
    private final Graph g;
    private final FenCore core;
    private final PartialColoring psi;
    /** Entry c is v + 1 while v is being colored and must not take the color c. */
    private final int[] seenBy;
    /** For each vertex of S that could yet become a b-vertex, a color that its neighbors will not get. */
    private final Map<Integer, Integer> spared = new HashMap<>();

    private Finish(ProfiledColoring psi0, Choices choices) {
        this.g = psi0.g();
        this.core = psi0.instance().core();
        this.psi = new PartialColoring(g.vertexCount());
        this.seenBy = new int[psi0.instance().k() + 1];
        for (int v = 0; v < g.vertexCount(); v++) {
            psi.set(v, psi0.color(v));
        }
        for (int s : psi0.instance().S()) {
            if (psi0.isCandidate(s) && !psi0.colorsMissingAround(s).isEmpty()) {
                spared.put(s, psi0.colorsMissingAround(s).any(choices));
            }
        }
    }

    /**
     * Lemma 4.49: let ρ be feasible and k ≥ p + 17. Any partial b-coloring of S_ρ and the neighbors of B_ρ extends to a
     * k-b-coloring of G, in which S gains no b-vertex. So if the profile describes the partial coloring, it describes the
     * result.
     *
     * <p>Every color has its b-vertex already, so any proper extension will do. Color greedily, outward from S⁺. The
     * one candidate that "almost safe" excepts, the <i>special</i> vertex, goes first: it has at most p + 3 colored
     * neighbors then. To keep S from gaining a b-vertex, each of its vertices is spared one color that it lacks (see
     * the errata).
     *
     * <p>A vertex of degree below k − 1 always finds a color. Any other that is still uncolored is a candidate v that ρ
     * passed over, and when its turn comes it has few colored neighbors:
     * <ul>
     * <li>two that lead toward S⁺, or just one if v is next to S and must mind a spared color;</li>
     * <li>the special vertex;</li>
     * <li>those that were colored at the start, each next to a chosen vertex of its own that lies farther out than v.
     * As v is 13-safe, there are at most 13 of these with a free color, and p with another.</li>
     * </ul>
     * <p>That bars p + 16 colors at most, and k is larger.
     */
    //@ requires psi0.instance() == rho.instance();
    //@ requires rho.instance().hasColors(rho.instance().p() + 17);
    //@ requires Feasibility.isFeasible(rho);
    //@ requires ResolveState.isDefinedAround(rho, psi0, rho.BRho());
    //@ requires NeighborhoodColoring.isPartialBColoring(psi0);
    //@ ensures rho.instance().isBColoring(\result);
    //@ ensures (\forall int v; 0 <= v && v < rho.g().vertexCount() && psi0.isColored(v); \result.color(v) == psi0.color(v));
    //@ ensures (\forall int s; rho.instance().S().contains(s);
    //@     rho.profile().isBVertex(\result, s) <==> psi0.colorsMissingAround(s).isEmpty());
    @Statement(value = "Lemma 4.49", summary = "Safeness lets the partial b-coloring be completed greedily.")
    public static BColoring of(Realization rho, ProfiledColoring psi0, Choices choices) {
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
        for (int v : FenCore.byDistance(rho.instance().core(), rest.toSet(), choices)) {
            //@ assert g.degree(v) >= k - 1 ==> psi.colorsOn(g.neighbors(v)).size()
            //@     <= rho.instance().p() + (rho.instance().core().isNear(v) ? 15 : 16);
            finish.colorGreedily(v, choices);
        }
        return BColoring.of(g, k, psi.toArray());
    }

    private void colorGreedily(int v, Choices choices) {
        for (int i = 0; i < g.degree(v); i++) {
            seenBy[psi.color(g.neighbor(v, i))] = v + 1;
            if (core.isNear(v)) {
                seenBy[spared.getOrDefault(g.neighbor(v, i), 0)] = v + 1;
            }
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
