package org.bcoloring.feedbackedge.extension;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.bcoloring.coloring.BColoring;
import org.bcoloring.contract.Budget;
import org.bcoloring.contract.Choices;
import org.bcoloring.contract.Contracts;
import org.bcoloring.contract.ProofGap;
import org.bcoloring.feedbackedge.Samples;
import org.bcoloring.feedbackedge.Threshold;
import org.bcoloring.feedbackedge.core.Instance;
import org.bcoloring.feedbackedge.core.Matching;
import org.bcoloring.feedbackedge.core.ProfiledColoring;
import org.bcoloring.feedbackedge.plan.Feasibility;
import org.bcoloring.feedbackedge.plan.Realization;
import org.bcoloring.generate.Drawings;
import org.bcoloring.generate.Witness;
import org.bcoloring.graph.Graph;
import org.bcoloring.graph.IntSet;
import org.junit.jupiter.api.Test;

/** The witnesses of {@code paper/errata.md} for Sections 4.4 and 4.5. Each has a feasible ρ and k ≥ 96p + 18. */
class ExtensionErrataTest {
    /** The threshold for a graph with one cycle. */
    private static final int K = 114;

    private static Realization asPrinted(Realization rho) {
        assertTrue(rho.instance().k() >= Threshold.LITERAL.leastK(rho.instance().core()));
        assertTrue(Contracts.unchecked(() -> Feasibility.isFeasible(rho)));
        return rho;
    }

    private static Realization onTriangle(Graph g, IntSet B, IntSet... vertices) {
        return asPrinted(Samples.realization(Samples.profile(Samples.instance(g, K), B, 1, 2, 3), vertices));
    }

    private static ProfiledColoring algorithm2(Realization rho) {
        return Contracts.unchecked(() -> NeighborhoodColoring.of(rho, Choices.first(), Budget.UNLIMITED));
    }

    /** The state before the first call of Resolve. That is for vertex 4, whose neighbor 3 S restricts through a vertex of B. */
    private static ResolveState coreRestrictsTwice() {
        Realization rho = onTriangle(Drawings.coreRestrictsTwice(K), IntSet.of(0), IntSet.of(6, 7), IntSet.of(4, K + 5),
                IntSet.range(8, K + 2));
        assertEquals(IntSet.of(4), ExceptionalVertex.of(rho, Choices.first()));
        return new ResolveState(rho, IntSet.of(4));
    }

    @Test
    void aMaximalMatchingIsNotEnoughInAlgorithm2() {
        ColorOptions H = new ColorOptions(coreRestrictsTwice(), 4);
        assertEquals(List.of(4, 4), List.of(H.left(), H.right()));
        // Match the first color with the third vertex, the second with the fourth, and the last with the first.
        assertTrue(H.hasEdge(0, 2) && H.hasEdge(1, 3) && H.hasEdge(3, 0));
        assertFalse(H.hasEdge(2, 1), "the color and the vertex that are left over");
        assertTrue(Matching.maximum(H, Choices.first()).coversLeft());
    }

    @Test
    void theCoreCanRemoveSeveralEdgesAtOneVertex() {
        ResolveState state = coreRestrictsTwice();
        // E1 may take one missing edge per color. Colors 2 and 3 each miss two, so |E2| is 2 and not at most 1.
        assertEquals(IntSet.of(2, 3), ResolveLemmas.E1(state, 4, 5));
        assertEquals(IntSet.of(2, 3), ResolveLemmas.E2(state, 4, 3));
        ResolveLemmas.almostComplete(state, 4);
    }

    @Test
    void aVertexOfSOutsideBCanBecomeABVertex() {
        Realization rho = onTriangle(Drawings.accidentalBVertex(K), IntSet.EMPTY, IntSet.of(K + 2, K + 5, K + 8),
                IntSet.range(3, K - 1));
        // Vertex 0 has the color 1, which is in [b + 1, p], and sees all colors under χ_ρ already.
        assertTrue(rho.chiRho().colorsMissingAround(0).isEmpty());
        assertFalse(rho.profile().describes(Contracts.unchecked(() -> Finish.of(rho, algorithm2(rho), Choices.first()))));
    }

    @Test
    void theGreedyStepMustSpareEachVertexOfSAColor() {
        Realization rho = onTriangle(Drawings.leavesAtCore(K), IntSet.EMPTY, IntSet.range(3, K + 2));
        ProfiledColoring psi0 = algorithm2(rho);
        BColoring psi = Finish.of(rho, psi0, Choices.seeded(1));
        assertTrue(rho.profile().describes(psi));
        // The paper's greedy step may give the leaves of vertex 0 any colors but 1, so also one of each.
        int[] literal = psi.toArray();
        IntSet leaves = rho.g().neighbors(0).minus(psi0.coloredNeighbors(0));
        for (int c = 4; c <= K; c++) {
            literal[leaves.get(c)] = c;
        }
        assertFalse(rho.profile().describes(BColoring.of(rho.g(), K, literal)));
    }

    @Test
    void twoVerticesCanBeSurroundedWithoutACrowdedOne() {
        int k = 306;
        Instance instance = Samples.instance(Drawings.of(Witness.EXCEPTIONAL_IN_CORE, k), k);
        // The colors 2 to 7 of S go behind v = 7, and the color 8 to vertex 24, which neither v nor w = 14 reaches.
        Realization rho = asPrinted(Samples.realization(Samples.profile(instance, IntSet.of(0), 1, 2, 3, 4, 5, 6, 7),
                IntSet.range(8, 13), IntSet.range(24, k + 8), IntSet.range(15, 22)));
        for (int u : rho.BRho()) {
            assertFalse(rho.g().neighbors(u).intersect(rho.BRho()).size() >= k - instance.p() - 8);
        }
        assertEquals(k - 3, ExceptionalVertex.L(rho, 7).size());
        assertEquals(k - 1, ExceptionalVertex.L(rho, 14).size());

        // As printed, Algorithm 2 may start at vertex 8. With these choices it gives v the color 8, and w has none.
        ProofGap gap = assertThrows(ProofGap.class, () -> Contracts.unchecked(
                () -> NeighborhoodColoring.stateAfter(rho, IntSet.of(8), k, Choices.first())));
        assertTrue(gap.getMessage().contains("no color for a neighbor"), gap.getMessage());

        for (int seed = 0; seed < 20; seed++) {
            Choices choices = Choices.seeded(seed);
            assertEquals(IntSet.of(0), Contracts.unchecked(() -> ExceptionalVertex.of(rho, choices)));
        }
        assertEquals(k, Contracts.unchecked(() -> Finish.of(rho, algorithm2(rho), Choices.first())).colorCount());
    }
}
