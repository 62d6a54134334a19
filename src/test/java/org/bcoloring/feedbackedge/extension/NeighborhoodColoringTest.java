package org.bcoloring.feedbackedge.extension;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import org.bcoloring.coloring.PartialColoring;
import org.bcoloring.contract.Budget;
import org.bcoloring.contract.Choices;
import org.bcoloring.contract.Clause;
import org.bcoloring.contract.ContractListener;
import org.bcoloring.contract.ContractViolation;
import org.bcoloring.contract.Contracts;
import org.bcoloring.feedbackedge.Samples;
import org.bcoloring.feedbackedge.core.FenCore;
import org.bcoloring.feedbackedge.core.ProfiledColoring;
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

    private static ResolveState after(Realization rho, int calls, Choices choices) {
        return NeighborhoodColoring.stateAfter(rho, NeighborhoodColoring.first(rho, choices), calls, choices);
    }

    @Test
    void whatRestrictsANeighborBarsItsColor() {
        ResolveState state = after(drawn(), 0, Choices.first());
        IntSet reach = IntSet.range(0, 4).without(3).union(IntSet.range(8, 29));
        assertEquals(List.of(reach, reach), List.of(ExceptionalVertex.L(state.rho(), 3), state.W(3)));
        assertEquals(IntSet.of(0, 1, 2), state.causes(4, 3));
        assertTrue(new ColorOptions(state, 4).toString().startsWith("U = {3, 5, "));
        assertTrue(state.toString().contains("exceptional {4}, resolved {}, psi = {0:1, 1:2, 2:3, 4:4, "), state.toString());
    }

    /** Under contracts, this also holds each fast set of a state to its definition. */
    @Test
    void theGraphOfTheMatchingIsTheOneThatTheLemmasSpeakOf() {
        int mostNearby = 0;
        for (int calls = 0; calls < 27; calls += 2) {
            Choices choices = Choices.seeded(calls);
            int done = calls;
            ResolveState state = Contracts.unchecked(() -> after(drawn(), done, choices));
            int u = calls == 0 ? 4 : FenCore.byDistance(state.rho().instance().core(), state.unresolved(), choices)[0];
            ColorOptions H = new ColorOptions(state, u);
            for (int r = 0; r < H.right(); r++) {
                IntSet barred = state.barredColors(H.U().get(r));
                assertEquals(barred.intersect(H.C()), state.psi().colorsOn(state.causes(u, H.U().get(r))));
                for (int c = 1; c <= 27; c++) {
                    assertEquals(!barred.contains(c), H.allows(c, r));
                }
            }
            ResolveLemmas.resolveHasHall(state, u, H.C());
            mostNearby = Math.max(mostNearby, state.nearby(u).size());
        }
        assertTrue(mostNearby > 0);
    }

    @Test
    void resolveLeavesItsStateAsItIs() {
        ResolveState state = after(drawn(), 0, Choices.first());
        String before = state.toString();
        ProfiledColoring psi = NeighborhoodColoring.resolve(state, 4, Choices.first());
        assertEquals(IntSet.EMPTY, psi.colorsMissingAround(4));
        assertTrue(psi.toString().contains(" and {3, 5, "), psi.toString());
        assertEquals(before, state.toString());
    }

    @Test
    @Tag("woven")
    void aVertexOutOfTurnBreaksTheInvariant() {
        ResolveState state = after(drawn(), 0, Choices.first());
        ProfiledColoring psi = Contracts.unchecked(() -> NeighborhoodColoring.resolve(state, 8, Choices.first()));
        assertEquals("invariant", violatedWithoutHypotheses(() -> state.advance(8, psi)).kind());
    }

    @Test
    @Tag("woven")
    void aPivotNextToTheResolvedVertexBreaksLemma445() {
        ResolveState state = new ResolveState(Samples.firstRealization(Witness.BOTH_CHOSEN), IntSet.of(1));
        assertEquals(0, state.uncoloredNeighbors(1).get(0), "the pivot");
        assertEquals("ensures", violatedWithoutHypotheses(() -> ResolveLemmas.everyNeighborHasAColor(state, 1)).kind());
    }

    private static Clause violatedWithoutHypotheses(Runnable work) {
        return assertThrows(ContractViolation.class, () -> Contracts.checked(new ContractListener() {
            @Override
            public boolean excuses(ContractViolation violation) {
                return violation.clause().kind().equals("requires");
            }
        }, () -> {
            work.run();
            return Contracts.NOTHING;
        })).clause();
    }

    @Test
    void theFinishTakesAPartialBColoringThatDisagreesWithTheRealization() {
        Realization rho = drawn();
        ProfiledColoring psi = Contracts.unchecked(() -> NeighborhoodColoring.of(rho, Choices.first(), Budget.UNLIMITED));
        PartialColoring renamed = new PartialColoring(rho.g().vertexCount());
        for (int v = 0; v < rho.g().vertexCount(); v++) {
            renamed.set(v, psi.isColored(v) ? psi.color(v) % 27 + 1 : PartialColoring.NONE);
        }
        assertEquals(2, Finish.of(rho, new DenseColoring(rho.profile(), renamed), Choices.first()).color(0));
    }

    @Test
    @Tag("woven")
    void eachChosenVertexIsResolvedOnceAndTheExceptionalOneFirst() {
        Realization rho = Samples.firstRealization(Witness.EXCEPTIONAL_CROWDED);
        List<Integer> resolved = Samples.arguments("Lemma 4.44", "u", Integer.class,
                () -> NeighborhoodColoring.of(rho, Choices.first(), Budget.UNLIMITED));
        assertEquals(0, resolved.get(0));
        assertEquals(List.of(27, 27), List.of(resolved.size(), Set.copyOf(resolved).size()));
    }
}
