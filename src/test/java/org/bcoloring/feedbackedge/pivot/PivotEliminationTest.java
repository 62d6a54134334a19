package org.bcoloring.feedbackedge.pivot;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Optional;
import org.bcoloring.contract.Budget;
import org.bcoloring.contract.Choices;
import org.bcoloring.contract.Contracts;
import org.bcoloring.feedbackedge.Samples;
import org.bcoloring.feedbackedge.core.Instance;
import org.bcoloring.feedbackedge.core.Profile;
import org.bcoloring.feedbackedge.plan.ColorPlan;
import org.bcoloring.feedbackedge.plan.Feasibility;
import org.bcoloring.feedbackedge.plan.Realization;
import org.bcoloring.feedbackedge.shortcuts.PlanSearch;
import org.bcoloring.feedbackedge.shortcuts.ProfileSearch;
import org.bcoloring.generate.Drawings;
import org.bcoloring.generate.Witness;
import org.bcoloring.graph.IntSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class PivotEliminationTest {
    /** The pivot 30 and the far candidate 38 are outside Q. The chosen vertex 31 is behind the unchosen link 35. */
    private static RhoPivot pivotAndFarCandidate() {
        Profile zeta = Samples.profile(Samples.instance(Drawings.pivotAndFarCandidate(), 30), IntSet.of(0), 1, 2, 3, 4);
        return new RhoPivot(Samples.realization(zeta, IntSet.range(31, 33), IntSet.range(4, 29)), 30);
    }

    @Test
    void theShiftGoesOntoThePivotOnlyIfThereIsNoOtherCandidate() {
        RhoPivot pivot = pivotAndFarCandidate();
        assertEquals(IntSet.of(30, 38), pivot.K().minus(pivot.Q()));
        assertFalse(pivot.D().containsAll(pivot.rho().range()), "so Lemma 4.34 says nothing of a shift onto the pivot");
        for (int seed = 0; seed < 8; seed++) {
            Realization shifted = Shifts.shiftOutOfQ(pivot, Choices.seeded(seed));
            assertEquals(IntSet.of(38), shifted.range().minus(pivot.rho().range()));
        }
    }

    /** Lemma 4.42 on witnesses of its cases, which are Lemmas 4.29, 4.35, 4.36, 4.38, 4.39 and 4.40 among others. */
    @ParameterizedTest
    @EnumSource(names = {"LOOSE_LINK_IN_CORE", "LOOSE_LINK_OUTSIDE_CORE", "SWAP_OUT_OF_Q", "SPARE_UNINFLUENCED",
        "SPARE_INFLUENCED", "NEITHER_CHOSEN", "ONLY_LINK_CHOSEN", "SECOND_PIVOT", "CHOSEN_BEHIND_UNCHOSEN", "SHIFT_OUT_OF_Q",
        "SHIFT_ONTO_PIVOT"})
    void aPivotIsRemovedWithOnlySixFreeColors(Witness witness) {
        int k = Samples.instance(witness).p() + 6;
        Instance instance = Samples.instance(Drawings.of(witness, k), k);
        assertEquals(k, instance.p() + 6);
        int withPivot = 0;
        for (int seed = 0; seed < 6; seed++) {
            Choices choices = Choices.seeded(seed);
            ProfileSearch profiles = new ProfileSearch(instance, true, choices, Budget.UNLIMITED);
            for (Optional<Profile> zeta = Contracts.unchecked(profiles::next); zeta.isPresent();
                    zeta = Contracts.unchecked(profiles::next)) {
                ColorPlan pi = PlanSearch.find(zeta.get(), choices).orElseThrow();
                withPivot += Samples.cases(() -> {
                    assertTrue(Feasibility.isFeasible(PivotElimination.feasibleRealization(pi, choices)));
                    return pi;
                }).stream().anyMatch(name -> name.matches("loose-.*|s(wap|hift)-.*|.*-chosen")) ? 1 : 0;
            }
        }
        assertTrue(withPivot > 0);
    }
}
