package org.bcoloring.feedbackedge.extension;

import org.bcoloring.contract.Budget;
import org.bcoloring.contract.Choices;
import org.bcoloring.contract.ProofGap;
import org.bcoloring.contract.Statement;
import org.bcoloring.feedbackedge.core.FenCore;
import org.bcoloring.feedbackedge.core.Matching;
import org.bcoloring.feedbackedge.core.ProfiledColoring;
import org.bcoloring.feedbackedge.plan.Realization;
import org.bcoloring.graph.IntSet;
//@ model import org.bcoloring.feedbackedge.plan.Feasibility;
//@ model import org.bcoloring.feedbackedge.plan.SoundRealizations;

/** Algorithm 2: colors the neighbors of B_ρ so that its vertices become b-vertices. Near-linear in their degrees. */
public final class NeighborhoodColoring {
    private NeighborhoodColoring() {
    }

    // A proper partial coloring in which each color has a vertex that sees all colors already.
    //@ public static model pure boolean isPartialBColoring(ProfiledColoring psi) {
    //@     return (\forall int v; 0 <= v && v < psi.g().vertexCount() && psi.isColored(v);
    //@             (\forall int w; psi.g().neighbors(v).contains(w); psi.color(v) != psi.color(w)))
    //@         && (\forall int c; 1 <= c && c <= psi.instance().k(); (\exists int u; 0 <= u && u < psi.g().vertexCount();
    //@             psi.color(u) == c && psi.colorsMissingAround(u).isEmpty()));
    //@ }

    //@ public static model pure boolean isFirst(Realization rho, IntSet E) {
    //@     return rho.instance().k() >= 3 * rho.instance().p() + 18 ? ExceptionalVertex.isExceptional(rho, E)
    //@         : FreeColorStart.isExceptionalByFreeColors(rho, E);
    //@ }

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
     * <p>Lemma 4.48: if k ≥ p + 15, Algorithm 2 extends χ_ρ to a proper coloring of S_ρ and the neighbors of B_ρ, in
     * which every vertex of B_ρ is a b-vertex.
     *
     * <p>The coloring stays proper: Resolve avoids the colors next to each vertex, and two vertices that one call
     * colors are not adjacent, as they would form a triangle outside S. At the end each chosen vertex has no uncolored
     * neighbor (Lemma 4.45) and is still a candidate (Lemma 4.47), which makes it a b-vertex.
     */
    //@ requires rho.instance().hasColors(rho.instance().p() + 15);
    //@ requires Feasibility.isFeasible(rho);
    //@ ensures ResolveState.extendsChiRho(rho, \result) && ResolveState.isDefinedAround(rho, \result, rho.BRho());
    //@ ensures isPartialBColoring(\result);
    //@ ensures (\forall int u; rho.BRho().contains(u); \result.colorsMissingAround(u).isEmpty());
    @Statement(value = "Algorithm 2", summary = "Resolves the chosen vertices outward from the core, an exceptional one first.")
    @Statement(value = "Lemma 4.48", summary = "Algorithm 2 gives a partial b-coloring.")
    public static ProfiledColoring of(Realization rho, Choices choices, Budget budget) {
        //@ set SoundRealizations.chiRhoIsProper(rho);
        //@ set SoundRealizations.chosenAreCandidates(rho);
        return run(rho, first(rho, choices), rho.BRho().size(), choices, budget).psi();
    }

    /** The exceptional vertex as a set of one, or the empty set: the paper's wherever Lemma 4.43 holds, and else ours. */
    //@ requires rho.instance().hasColors(rho.instance().p() + 15);
    //@ ensures rho.BRho().containsAll(\result) && \result.size() <= 1 && isFirst(rho, \result);
    public static IntSet first(Realization rho, Choices choices) {
        return rho.instance().k() >= 3L * rho.instance().p() + 18 ? ExceptionalVertex.of(rho, choices)
                : FreeColorStart.of(rho, choices);
    }

    /**
     * The state of Algorithm 2 after so many calls of Resolve, on which its lemmas can be tried.
     *
     * @throws ProofGap if a call gets stuck, which needs one of the hypotheses to be false
     */
    //@ requires rho.BRho().containsAll(exceptional) && exceptional.size() <= 1;
    //@ requires 0 <= calls && calls <= rho.BRho().size();
    //@ requires rho.instance().hasColors(rho.instance().p() + 15);
    //@ requires Feasibility.isFeasible(rho);
    //@ requires isFirst(rho, exceptional);
    //@ ensures \result.rho() == rho && \result.exceptional().equals(exceptional) && \result.resolved().size() == calls;
    public static ResolveState stateAfter(Realization rho, IntSet exceptional, int calls, Choices choices) {
        return run(rho, exceptional, calls, choices, Budget.UNLIMITED);
    }

    private static ResolveState run(Realization rho, IntSet exceptional, int calls, Choices choices, Budget budget) {
        ResolveState state = new ResolveState(rho, exceptional);
        // Pivot-freeness and block-freeness speak of χ_ρ, so they protect the first call only. After it, what is colored
        // near u was colored from the side of S⁺, and there are two such sides at most.
        int[] others = FenCore.byDistance(rho.instance().core(), rho.BRho().minus(exceptional), choices);
        for (int i = 0; i < calls; i++) {
            budget.check();
            int u = i < exceptional.size() ? exceptional.get(i) : others[i - exceptional.size()];
            state.advance(u, resolve(state, u, choices));
        }
        return state;
    }

    /**
     * Lemma 4.47: let ρ be feasible and k ≥ p + 15. If every vertex of B_ρ is a ψ-candidate before Resolve(u), then each
     * still is one after it.
     *
     * <p>Another chosen vertex shares at most one neighbor with u, or there would be a 4-cycle. So it loses one unit of
     * redundancy at most. If it has none to lose, it is tight, and H bars the colors round it from that neighbor. And u
     * itself gets all the colors C that it lacks, since H′ meets Hall's condition.
     *
     * @return ψ after the call; the state stays as it is
     */
    //@ requires state.unresolved().contains(u);
    //@ requires state.isNext(u);
    //@ requires state.rho().instance().hasColors(state.rho().instance().p() + 15);
    //@ requires Feasibility.isFeasible(state.rho());
    //@ requires isFirst(state.rho(), state.exceptional());
    //@ requires (\forall int uPrime; state.rho().BRho().contains(uPrime); state.psi().isCandidate(uPrime));
    //@ ensures (\forall int v; 0 <= v && v < state.rho().g().vertexCount();
    //@     state.psi().isColored(v) || !state.rho().g().adjacent(u, v) ? \result.color(v) == state.psi().color(v)
    //@         : \result.isColored(v) && !state.barredColors(v).contains(\result.color(v)));
    //@ ensures (\forall int uPrime; state.rho().BRho().contains(uPrime); \result.isCandidate(uPrime));
    @Statement(value = "Lemma 4.47", summary = "Resolve keeps every chosen vertex a candidate.")
    public static ProfiledColoring resolve(ResolveState state, int u, Choices choices) {
        //@ set ResolveLemmas.fewColoredNearby(state, u);
        //@ set ResolveLemmas.everyNeighborHasAColor(state, u);
        //@ set ResolveLemmas.almostComplete(state, u);
        // H bars a color from v if a neighbor of v has it, or if it would be a repeat round a tight chosen vertex.
        ColorOptions H = new ColorOptions(state, u);
        // By Hall's condition, this places every color that u lacks.
        Matching mu = Matching.maximum(H, choices);
        // A neighbor is left over only if u is not tight, and may then repeat a color round u. No vertex of U restricts
        // another but through u, so H stays right while they are colored.
        int k = state.rho().instance().k();
        int[] colors = new int[H.right()];
        for (int r = 0; r < colors.length; r++) {
            int l = mu.partnerOfRight(r);
            colors[r] = l != Matching.UNMATCHED ? H.C().get(l) : anyAllowed(H, r, k, choices);
        }
        return new ResolvedColoring(state.psi(), H.U(), colors);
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
