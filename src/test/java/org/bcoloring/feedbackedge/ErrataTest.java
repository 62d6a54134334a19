package org.bcoloring.feedbackedge;

import static org.bcoloring.feedbackedge.plan.ColorPlan.STAR;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import org.bcoloring.coloring.BColoring;
import org.bcoloring.contract.Choices;
import org.bcoloring.contract.Contracts;
import org.bcoloring.contract.ContractViolation;
import org.bcoloring.feedbackedge.core.FenCore;
import org.bcoloring.feedbackedge.core.Instance;
import org.bcoloring.feedbackedge.core.OuterPaths;
import org.bcoloring.feedbackedge.core.Profile;
import org.bcoloring.feedbackedge.plan.ColorPlan;
import org.bcoloring.feedbackedge.plan.DamageFreeRealization;
import org.bcoloring.feedbackedge.plan.Failing;
import org.bcoloring.feedbackedge.plan.Realization;
import org.bcoloring.feedbackedge.shortcuts.PlanSearch;
import org.bcoloring.generate.Drawings;
import org.bcoloring.generate.Witness;
import org.bcoloring.graph.Graph;
import org.bcoloring.graph.GraphBuilder;
import org.bcoloring.graph.IntSet;
import org.bcoloring.preliminaries.Walks;
import org.junit.jupiter.api.Test;

/** The witnesses of {@code paper/errata.md} for Section 4. In each, the literal reading fails and the repair holds. */
class ErrataTest {
    /** A cycle on 0..length-1 with a path of 40 vertices hanging on the vertex {@code at}. */
    private static Graph cycleWithTail(int length, int at) {
        GraphBuilder g = new GraphBuilder(length + 40).addEdge(0, length - 1).addEdge(at, length);
        for (int v = 1; v < length + 40; v++) {
            g.addEdge(v == length ? v : v - 1, v);
        }
        return g.build();
    }

    private static Instance asPrinted(Graph g, int k) {
        Instance instance = Samples.instance(g, k);
        assertTrue(k >= Threshold.LITERAL.leastK(instance.core()));
        return instance;
    }

    @Test
    void anOuterPathNeedsTwoEdgesIntoTheCore() {
        Graph g = cycleWithTail(3, 0);
        // Literally, each vertex of N(S) \ S is an outer path. So S would be all 43 vertices, and 32 are allowed.
        assertFalse(OuterPaths.isSmall(g, IntSet.range(0, 42)));
        assertTrue(OuterPaths.isFenCore(g, IntSet.range(0, 2)) && g.adjacent(0, 3));
    }

    @Test
    void aTreeOnAnOuterPathHasTwoPathsToTheCore() {
        Graph g = cycleWithTail(20, 10);
        assertEquals(2, Walks.pathCount(g, 30, FenCore.of(g, Choices.first()).S()));
    }

    @Test
    void aProfileThatIsNotFailingNeedNotDescribeAColoring() {
        int k = 114;
        GraphBuilder g = new GraphBuilder(3).addEdge(0, 1).addEdge(1, 2).addEdge(2, 0);
        for (int i = 0; i < k; i++) {
            int candidate = g.addVertex();
            g.addEdge(candidate, i < k - 1 ? 0 : g.addVertex());
            for (int leaves = 0; leaves < k - 2; leaves++) {
                g.addEdge(candidate, g.addVertex());
            }
        }
        Instance instance = asPrinted(g.build(), k);
        Profile zeta = Samples.profile(instance, IntSet.EMPTY, 1, 2, 3);
        assertEquals(Failing.Kind.NONE, Failing.of(zeta));
        // By Observation 4.9 all of K⁺ would be b-vertices of different colors, and vertex 0 sees k − 1 of them.
        assertEquals(List.of(k, k - 1), List.of(zeta.KPlus().size(), instance.candidatesAt(0).size()));

        ColorPlan pi = PlanSearch.find(zeta, Choices.first()).orElseThrow();
        BColoring psi = Contracts.unchecked(() -> Samples.algorithm(instance.core(), 1).construct(pi));
        assertEquals(k, psi.colorCount());
        assertFalse(zeta.describes(psi));
    }

    @Test
    void aMaximalMatchingIsNotEnoughInAlgorithm1() {
        Profile zeta = Samples.profile(asPrinted(Drawings.twoFarCandidates(114), 114), IntSet.EMPTY, 2, 1, 3);
        ColorPlan pi = new ColorPlan(zeta, STAR, STAR, 1);
        // K* is {4, 5}, and 5 is linked to color 2. So the edge from color 1 to vertex 4 is maximal by itself.
        assertEquals(IntSet.of(4, 5), zeta.instance().KStar());
        assertEquals(IntSet.of(3), zeta.chi().links(0, 5));
        Realization rho = DamageFreeRealization.of(pi, Choices.first());
        assertEquals(List.of(5, 4), List.of(rho.vertex(1), rho.vertex(2)));
    }

    @Test
    void theMatchingMustAvoidTheCriticalColorsVertex() {
        Instance instance = asPrinted(Drawings.of(Witness.CRITICAL_PLAN, 114), 114);
        Realization rho = Contracts.unchecked(() -> Samples.firstRealization(instance, Choices.first()).orElseThrow());
        assertEquals(IntSet.of(1), rho.plan().criticalColors());
        // In the paper's H, color 2 is adjacent to v_c, so a maximum matching may give it that vertex too.
        assertTrue(rho.chi().links(rho.chi().colorClass(2).get(0), rho.vertex(1)).isEmpty());
        int[] literal = rho.colors().toArray();
        Arrays.setAll(literal, i -> rho.vertex(i == 1 ? 1 : i + 1));
        assertThrows(ContractViolation.class, () -> new Realization(rho.profile(), literal));
        assertEquals(114, rho.range().size());
    }
}
