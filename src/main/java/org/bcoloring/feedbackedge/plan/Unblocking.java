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
     * Lemma 4.23: let ρ be a damage-free, pivot-free realization of a valid plan, and let c block u. Then u lacks at
     * most two colors, and has just two uncolored neighbors. One, v₁, is adjacent or linked to a vertex of S that has
     * the color c, and the other, v₂, to ρ(c).
     *
     * <p>As u is a candidate and lacks c, it has an uncolored neighbor. If that were the only one, u would be tight and
     * bar all other colors from it, so it would be a pivot. No vertex of color c restricts two neighbors of u, for that
     * closes a short cycle. Nor can two vertices of S restrict two neighbors, for that makes a short outer path.
     * Outside S, only ρ(c) has the color. So there are two neighbors, one of each kind.
     */
    //@ requires rho.g().hasVertex(u) && rho.instance().isColor(c);
    //@ requires rho.isSound();
    //@ requires Feasibility.isPivotFree(rho);
    //@ requires Feasibility.isBlocked(rho, u, c);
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
     * Lemma 4.24: if k ≥ p + 5, a damage-free, pivot-free, almost 11-safe realization of a valid plan can be made
     * feasible, by one swap at most.
     *
     * <p>Let c block u, with v₁ and v₂ as in Lemma 4.23. Nearly every free color is on a neighbor of u; swap c with any
     * such color d. Now u has c and lacks d. But the only vertex of color d is far from v₁. The rest
     * follows from one remark: v₁ is within two steps of S, so any other short way from u to S would make a short outer
     * path.
     * <ul>
     * <li><i>Plan and damage.</i> The color c goes from one vertex far from S to another.</li>
     * <li><i>Pivots.</i> A pivot reaches the free colors round u, so it is v₁ or v₂. The color d is too far from v₁.
     * And v₂ has c and d barred after the swap exactly if it had before.</li>
     * <li><i>Blocks.</i> A blocked vertex has nearly all free colors round it and is close to S, so it is u. Then u
     * would lack two colors, both barred from v₂, and v₂ would be a pivot.</li>
     * <li><i>Safeness</i> goes from 11 to 13 (Observation 4.21).</li>
     * </ul>
     */
    //@ requires rho.instance().hasColors(rho.instance().p() + 5);
    //@ requires rho.isSound();
    //@ requires Feasibility.isPivotFree(rho);
    //@ requires Safety.isAlmostSafe(rho, 11);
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
