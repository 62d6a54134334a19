package org.bcoloring.feedbackedge.extension;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import org.bcoloring.contract.Budget;
import org.bcoloring.contract.Choices;
import org.bcoloring.contract.ContractViolation;
import org.bcoloring.contract.Contracts;
import org.bcoloring.feedbackedge.Samples;
import org.bcoloring.feedbackedge.core.Instance;
import org.bcoloring.feedbackedge.core.Profile;
import org.bcoloring.feedbackedge.plan.Feasibility;
import org.bcoloring.feedbackedge.plan.Realization;
import org.bcoloring.generate.Drawings;
import org.bcoloring.generate.Witness;
import org.bcoloring.graph.IntSet;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Algorithm 2, and the sets that Lemmas 4.43 to 4.45 bound: if those came out too small, no lemma could fail. */
class NeighborhoodColoringTest {
    private static Realization drawn() {
        return Samples.onTriangle(Drawings.coreRestrictsTwice(27), IntSet.of(0), IntSet.of(6, 7), IntSet.of(4, 32),
                IntSet.range(8, 29));
    }

    @Test
    void whatRestrictsANeighborIsNearby() {
        Realization rho = drawn();
        DenseColoring psi = new DenseColoring(rho);
        ColorOptions H = new ColorOptions(psi, 4);
        assertEquals(IntSet.range(0, 2).union(IntSet.range(6, 29)), H.nearby());
        assertEquals(IntSet.range(0, 4).without(3).union(IntSet.range(8, 29)), ExceptionalVertex.L(rho, 3));
        assertTrue(H.toString().startsWith("u = 4, U = {3, 5, ") && psi.toString().startsWith("{0:1, 1:2, 2:3, 4:4, "));
    }

    @Test
    @Tag("woven")
    void fourColoredNeighborsWouldBreakLemma444() {
        DenseColoring psi = new DenseColoring(drawn());
        IntSet U = psi.uncoloredNeighbors(8);
        for (int i = 0; i < 4; i++) {
            ResolveLemmas.fewColoredNearby(psi, IntSet.EMPTY, new ColorOptions(psi, 8));
            psi.set(U.get(i), 1);
        }
        assertThrows(ContractViolation.class, () -> ResolveLemmas.fewColoredNearby(psi, IntSet.EMPTY, new ColorOptions(psi, 8)));
    }

    @Test
    @Tag("woven")
    void aPivotNextToTheResolvedVertexBreaksLemma445() {
        Realization rho = Samples.firstRealization(Witness.BOTH_CHOSEN);
        ColorOptions H = new ColorOptions(new DenseColoring(rho), 1);
        assertEquals(0, H.U().get(0), "the pivot");
        assertThrows(ContractViolation.class, () -> ResolveLemmas.everyNeighborHasAColor(H, rho.instance().k()));
    }

    /** Lemmas 4.44, 4.45, 4.46, 4.47, 4.48 and 4.49, at the least k for which they hold. */
    @Test
    void everyFeasibleRealizationIsCompletedFromPPlus17On() {
        int completed = 0;
        for (int seed = 1; seed <= 150; seed++) {
            int k = Samples.instance(Drawings.nearBounds(40, seed), 40).p() + 17;
            Instance instance = Samples.instance(Drawings.nearBounds(k, seed), k);
            Random random = new Random(seed);
            Profile zeta = Samples.rainbowProfile(instance, random);
            if (instance.p() + 17 <= k && zeta.spareCandidates() >= 0) {
                Realization rho = Samples.passingOver(zeta, random);
                if (Contracts.unchecked(() -> Feasibility.isFeasible(rho))) {
                    Choices choices = Choices.seeded(seed);
                    DenseColoring psi0 = NeighborhoodColoring.of(rho, choices, Budget.UNLIMITED);
                    assertEquals(k, Finish.of(psi0, choices).colorCount());
                    completed++;
                }
            }
        }
        assertTrue(completed >= 30, completed + " were feasible");
    }

    @Test
    @Tag("woven")
    void eachChosenVertexIsResolvedOnceAndTheExceptionalOneFirst() {
        Realization rho = Samples.firstRealization(Witness.EXCEPTIONAL_CROWDED);
        List<IntSet> resolved = Samples.arguments("Lemma 4.44", "resolved", IntSet.class,
                () -> NeighborhoodColoring.of(rho, Choices.first(), Budget.UNLIMITED));
        assertEquals(IntSet.of(0), resolved.get(1));
        assertEquals(List.of(27, 26), List.of(resolved.size(), resolved.get(26).size()));
    }
}
