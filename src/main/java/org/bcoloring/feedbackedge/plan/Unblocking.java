package org.bcoloring.feedbackedge.plan;

import org.bcoloring.contract.Choices;
import org.bcoloring.contract.Contracts;
import org.bcoloring.contract.Statement;
import org.bcoloring.graph.IntSet;

/** From pivot-free to feasible: Lemmas 4.23 and 4.24. */
public final class Unblocking {
    private Unblocking() {
    }

    /**
     * Lemma 4.23: a blocked vertex u lacks at most two colors and has exactly two uncolored neighbors, one restricted by
     * the blocking color's vertex in S and one by its vertex ρ(c). A single uncolored neighbor would be a pivot, and a
     * third would close a short cycle or a short outer path.
     */
    //@ requires rho.isSound() && Feasibility.isPivotFree(rho) && rho.BRho().contains(u) && Feasibility.isBlocked(rho, u, c);
    //@ ensures rho.chiRho().colorsAround(u).size() >= rho.instance().k() - 2;
    //@ ensures rho.g().neighbors(u).minus(rho.SRho()).size() == 2 && rho.plannedColors().contains(c);
    //@ ensures (\exists int v1; rho.g().neighbors(u).minus(rho.SRho()).contains(v1);
    //@     (\exists int v2; rho.g().neighbors(u).minus(rho.SRho()).contains(v2) && v2 != v1;
    //@         (\exists int w1; rho.chi().colorClass(c).contains(w1); Feasibility.restricts(rho, w1, v1))
    //@         && Feasibility.restricts(rho, rho.vertex(c), v2)));
    @Statement(value = "Lemma 4.23", summary = "A blocked vertex has just two uncolored neighbors, each cut off from the color.")
    public static void shapeOfBlock(Realization rho, int u, int c) {
        //@ set SoundRealizations.chosenAreCandidates(rho);
    }

    /**
     * Lemma 4.24: one swap makes a pivot-free realization feasible. The blocked vertex has almost all colors on its
     * neighbors, so the blocking color can trade places with a free color there. All of that happens too far from S to
     * do damage, and the free color has no vertex in S to block with.
     */
    //@ requires rho.isSound() && Feasibility.isPivotFree(rho) && Safety.isAlmostSafe(rho, 11);
    //@ ensures \result.profile() == rho.profile() && Feasibility.isFeasible(\result);
    @Statement(value = "Lemma 4.24", summary = "One swap removes a blocked vertex.")
    public static Realization unblock(Realization rho, Choices choices) {
        IntSet blocked = Feasibility.blockedVertices(rho);
        if (blocked.isEmpty()) {
            return rho;
        }
        Contracts.proofCase("blocked-vertex");
        int u = blocked.any(choices);
        int c = Feasibility.blockingColors(rho, u).any(choices);
        //@ set shapeOfBlock(rho, u, c);
        int d = rho.freeColorsOn(rho.g().neighbors(u)).any(choices);
        Realization rhoPrime = rho.swap(c, d);
        //@ set Changes.hold(rho, rhoPrime);
        return rhoPrime;
    }
}
