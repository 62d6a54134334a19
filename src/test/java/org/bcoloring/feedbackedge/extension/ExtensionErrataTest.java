package org.bcoloring.feedbackedge.extension;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.bcoloring.contract.Budget;
import org.bcoloring.contract.Choices;
import org.bcoloring.contract.Contracts;
import org.bcoloring.contract.ProofGap;
import org.bcoloring.feedbackedge.Samples;
import org.bcoloring.feedbackedge.Threshold;
import org.bcoloring.feedbackedge.core.Instance;
import org.bcoloring.feedbackedge.plan.Feasibility;
import org.bcoloring.feedbackedge.plan.Realization;
import org.bcoloring.generate.Drawings;
import org.bcoloring.generate.Witness;
import org.bcoloring.graph.IntSet;
import org.junit.jupiter.api.Test;

/** The witnesses of {@code paper/errata.md} for Sections 4.4 and 4.5. Each has a feasible ρ and k ≥ 96p + 18. */
class ExtensionErrataTest {
    private static Realization asPrinted(Realization rho) {
        assertTrue(rho.instance().k() >= Threshold.LITERAL.leastK(rho.instance().core()));
        assertTrue(Contracts.unchecked(() -> Feasibility.isFeasible(rho)));
        return rho;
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
                () -> NeighborhoodColoring.resolveAll(rho, IntSet.of(8), Choices.first(), Budget.UNLIMITED)));
        assertTrue(gap.getMessage().contains("no color for a neighbor"), gap.getMessage());

        for (int seed = 0; seed < 20; seed++) {
            Choices choices = Choices.seeded(seed);
            assertEquals(IntSet.of(0), Contracts.unchecked(() -> ExceptionalVertex.of(rho, choices)));
        }
        assertEquals(k, Contracts.unchecked(() -> Finish.of(
                NeighborhoodColoring.of(rho, Choices.first(), Budget.UNLIMITED), Choices.first())).colorCount());
    }
}
