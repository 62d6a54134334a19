package org.bcoloring.feedbackedge.extension;

import org.bcoloring.contract.Choices;
import org.bcoloring.contract.Contracts;
import org.bcoloring.feedbackedge.plan.Realization;
import org.bcoloring.graph.IntSet;

/**
 * The exceptional vertex for p + 15 ≤ k &lt; 3p + 18, where the paper promises nothing. Its tests count vertices, up to
 * p of which are in S, so that two vertices of B can both be crowded here. These tests count colors instead, and the
 * first only the free colors, those above p. There are at least 15 of them, each with exactly one vertex, outside S.
 *
 * <p>The argument of Lemma 4.43 then loses nothing to S. Two chosen vertices that each lack at most six free colors
 * would share three, and so lie on a short cycle. A v whose L_v lacks at most three colors is next to such a vertex,
 * for the same reason. And two such v have a common neighbor, which lacks at most six free colors.
 */
final class FreeColorStart {
    private FreeColorStart() {
    }

    /** Whether Algorithm 2 starts this way. */
    static /*@ pure @*/ boolean applies(int k, int p) {
        return p + 15L <= k && k < 3L * p + 18;
    }

    /** The exceptional vertex as a set of one, or the empty set. */
    static IntSet of(Realization rho, Choices choices) {
        int k = rho.instance().k();
        for (int u : rho.BRho()) {
            if (rho.freeColorsOn(rho.chiRho().coloredNeighbors(u).with(u)).size() >= k - rho.instance().p() - 6) {
                Contracts.proofCase("exceptional-crowded");
                return IntSet.of(u);
            }
        }
        // No single colored neighbor brings that many colors now, so v is a crossing.
        for (int v : rho.instance().crossings().minus(rho.SRho())) {
            if (rho.chiRho().colorsOn(ExceptionalVertex.L(rho, v)).size() >= k - 3) {
                Contracts.proofCase("exceptional-surrounded");
                return IntSet.of(rho.g().neighbors(v).intersect(rho.BRho()).any(choices));
            }
        }
        return IntSet.EMPTY;
    }
}
