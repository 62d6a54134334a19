package org.bcoloring.audit.run;

import static org.bcoloring.audit.Audits.assertSays;
import static org.bcoloring.audit.Audits.stages;
import static org.bcoloring.audit.Audits.text;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.bcoloring.audit.Audits;
import org.bcoloring.audit.narration.RefutationNarrator;
import org.bcoloring.audit.report.Findings;
import org.bcoloring.audit.run.Audit.BelowThreshold;
import org.bcoloring.audit.story.Fold;
import org.bcoloring.audit.story.Step;
import org.bcoloring.audit.story.Story;
import org.bcoloring.coloring.Reason;
import org.bcoloring.coloring.Refutation;
import org.bcoloring.contract.Budget;
import org.bcoloring.contract.Choices;
import org.bcoloring.feedbackedge.Threshold;
import org.bcoloring.feedbackedge.core.FenCore;
import org.bcoloring.generate.Families;
import org.bcoloring.generate.Witness;
import org.bcoloring.graph.Graph;
import org.bcoloring.solve.Algorithm;
import org.bcoloring.solve.Decision;
import org.bcoloring.testing.BruteForce;
import org.bcoloring.testing.Graphs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class AuditTest {
    @ParameterizedTest
    @EnumSource
    void aWitnessShowsItsCaseAndItsStepsAddUpToTheColoring(Witness witness) throws IOException {
        Audit audit = Audits.of(witness);
        assertEquals(List.of(), audit.violations().all());
        assertSays(text(Audits.numbered(audit)), "Case " + witness + " (", "All contracts held");
        assertSays(Audits.page(Audits.numbered(audit), "witness"), "\"" + witness + " (");
        Map<Integer, Integer> colors = Map.of();
        for (Step step : audit.story().steps()) {
            Map<Integer, Integer> next = new HashMap<>(step.keepsColors() ? colors : Map.of());
            step.colored().forEach(v -> next.put(v, step.colorOf(v)));
            if (List.of("Pivot", "Unblocking", "Feasible").contains(step.stage())) {
                Map<Integer, Integer> moved = new HashMap<>(colors);
                step.moves().forEach(move -> assertEquals(move.color(), moved.remove(move.from())));
                step.moves().forEach(move -> moved.put(move.to(), move.color()));
                assertEquals(moved, next, "the moves that are told explain every change");
            } else if (step.stage().equals("Resolve") || step.stage().equals("Finish")) {
                assertTrue(next.entrySet().containsAll(colors.entrySet()));
            }
            colors = next;
        }
        assertEquals(stages(audit).contains("Finish"), audit.decision() instanceof Decision.Yes);
        if (audit.decision() instanceof Decision.Yes yes) {
            assertEquals(audit.graph().vertexCount(), colors.size());
            colors.forEach((v, color) -> assertEquals(yes.coloring().color(v), color));
        }
    }

    @Test
    void eachMoveComesWithItsLemmaAndTheInvariantsAfterIt() {
        Audit audit = Audits.of(Witness.SECOND_PIVOT);
        assertEquals(List.of("Core", "Candidates", "Profile", "Plan", "Realization", "Pivot", "Feasible", "Resolve", "Finish",
                "Converse"), stages(audit));
        assertSays(text(Audits.numbered(audit)), "[Algorithm 1, Lemma 4.18]", "valid plan; damage-free; 0-safe; pivot: 5;",
                "No color is left for u = 5", "[Lemma 4.36 > Observation 4.21]", "almost 0-safe, 1-safe; pivot: 5",
                "[Lemma 4.40 > Lemma 4.37 > Observation 4.21]", "[Lemma 4.39 > Lemma 4.27]", "u = 5 is no pivot now", "pivot: 4",
                "No color is left for u′ = 4", "[Lemma 4.38 > Lemma 4.37 > Observation 4.21]", "pivot-free; block-free");
        Map<String, Long> evaluations = audit.story().evaluations();
        assertEquals(27, evaluations.get("Lemma 4.44"), "once for each color");
        assertEquals(2, evaluations.get("Lemma 4.15"), "parts (a) and (b) together");
        assertEquals(3, evaluations.get("Observation 4.21"), "once for each swap");
        assertEquals(0, evaluations.get("Lemma 4.20"), "it ran, but nothing was damaged");
        assertFalse(evaluations.containsKey("Lemma 4.35"));
        assertSays(evaluations.keySet().toString(), "Lemma 2.2", "Lemma 4.3,", "Lemma 4.7", "Lemma 4.15", "Algorithm 1");
    }

    @Test
    void aNoIsExplainedInTheNamesOfTheFile() throws IOException {
        assertSays(text(Audits.named(Audits.of(Witness.PIVOT_FAILING_A), v -> v == 0 ? "@{1} $0" : "n" + v)),
                "A profile is pivot-failing", "next to u = @{1} $0 or behind the tight links n1, n10", "exactly k = 18");
        assertSays(text(Audits.named(Audits.of(Witness.PLAN_FAILING), v -> "n" + v)),
                "χ colors n0 ↦ 1", "Color 1 cannot go next to n0", "linked to n0, and no candidate is spare");
    }

    @Test
    void theSeedVariesTheRunAndRepeatsIt() {
        List<String> texts = Arrays.stream(new long[] {5, 5, 6}).mapToObj(seed -> text(Audits.numbered(Audit.of(
                Witness.BOTH_CHOSEN.graph(), Audit.Options.of(18, seed, BelowThreshold.TURN_AWAY), Budget.UNLIMITED))))
                .toList();
        assertEquals(texts.get(0), texts.get(1));
        assertNotEquals(texts.get(0), texts.get(2));
    }

    @Test
    void belowTheThresholdTheSmallerParameterDecides() {
        Audit tree = Audits.of(Graphs.path(9), 3, Algorithm.AUTO);
        assertEquals(List.of("Core", "Threshold", "Decomposition", "Tables", "States"), stages(tree));
        assertSays(text(Audits.numbered(tree)), "k = 3 is below the threshold " + Threshold.CORE.formula() + " = "
                + Threshold.CORE.leastK(FenCore.of(tree.graph(), Choices.first())), "does not apply", "--ignore-threshold");
        Audit dense = Audits.of(Families.coCluster(6, 5, 3, 1), 8, Algorithm.AUTO);
        assertEquals(List.of("Threshold", "Modulator", "Types", "Signature", "Minimal coloring", "Selection", "Extension",
                "Converse"), stages(dense));
        assertEquals(Algorithm.CO_CLUSTER, assertInstanceOf(Decision.Yes.class, dense.decision()).algorithm());
        assertEquals(1, dense.story().evaluations().get("Definition 3.3"));
    }

    @Test
    void aRunOfLikeStepsIsOneStepThatOpens() {
        Findings findings = Audits.numbered(Audits.of(Witness.BOTH_CHOSEN));
        assertSays(text(findings), "18 calls of Resolve  [Lemma 4.47]", "Finish");
        assertFalse(text(findings).contains("Resolve("));
        assertEquals(18, findings.lines(true).stream().filter(line -> line.startsWith("  Resolve(")).count());
        List<Step> steps = findings.audit().story().steps();
        assertEquals(steps, Fold.of(steps).stream()
                .flatMap(fold -> fold.parts().isEmpty() ? Stream.of(fold.head()) : fold.parts().stream()).toList());
    }

    @Test
    void aNoShowsItsRefutation() throws IOException {
        Audit audit = Audits.of(Witness.PIVOT_FAILING_A);
        assertSays(text(Audits.named(audit, v -> "n" + v)), "The refutation passes the checker", "Section 4 wrote out",
                "call it the leader", "n0", "The refutation has passed the checker.");
        assertSays(text(Audits.numbered(Audits.of(Graphs.cycle(4), 3, Algorithm.TREE_WIDTH))), "A table is empty",
                "The refutation passes the checker", "apart from the algorithm");
    }

    @Test
    void aWrongNoOrAWrongRefutationIsCaught() {
        Refutation ofTheSquare = ((Decision.No) Audits.of(Graphs.cycle(4), 3, Algorithm.AUTO).decision()).refutation()
                .orElseThrow();
        for (Reason reason : List.of(new Reason("none"), new Reason("another graph's").with(ofTheSquare))) {
            assertThrows(RefutationNarrator.WrongNo.class, () -> RefutationNarrator.tell(
                    new Story(Graphs.cycle(5), Budget.UNLIMITED), Graphs.cycle(5), 3,
                    new Decision.No(reason, Algorithm.TREE_WIDTH), Budget.UNLIMITED));
        }
    }

    private static Audit allPlans(Witness witness, Budget budget) {
        return Audit.of(witness.graph(),
                new Audit.Options(OptionalInt.of(witness.k()), Algorithm.AUTO, 0, true, BelowThreshold.TURN_AWAY), budget);
    }

    @Test
    void allPlansAreBuiltAndAShortBudgetSaysHowFarItGot() {
        long[] checks = {0};
        Audit all = allPlans(Witness.SHIFT_ONTO_PIVOT, () -> checks[0]++);
        Sweep sweep = all.sweep().orElseThrow();
        assertTrue(sweep.isComplete() && sweep.profiles() > 1 && sweep.plans() > sweep.profiles());
        assertEquals(sweep.plans() + 1, all.story().evaluations().get("Lemma 4.49"));
        assertEquals(Sweep.STAGE, all.story().steps().get(all.story().steps().size() - 1).stage());

        Audit some = allPlans(Witness.SHIFT_ONTO_PIVOT, Budget.UNLIMITED.limitedTo(checks[0] / 2));
        assertTrue(some.isCutShort() && !some.sweep().orElseThrow().isComplete());
        assertInstanceOf(Decision.Yes.class, some.decision());
        assertEquals(all.story().steps().size(), some.story().steps().size());
        assertSays(text(Audits.numbered(some)), "Invariants:",
                "Stopped after " + some.sweep().orElseThrow().plans() + " valid plan", "step limit reached");

        assertSays(text(Audits.numbered(allPlans(Witness.PIVOT_FAILING_A, Budget.UNLIMITED))), "0 non-failing profiles");
    }

    @Test
    void workThatNeverLooksAtItsBudgetIsLeftBehindAndDiesAtItsNextCheck() {
        Watchdog watchdog = new Watchdog(Budget.UNLIMITED.limitedTo(0));
        CompletableFuture<String> stuck = new CompletableFuture<>();
        assertEquals(Optional.of("step limit reached"), watchdog.run(stuck::join));
        stuck.complete("free");
        assertThrows(Error.class, watchdog::check);
        assertThrows(ArithmeticException.class, () -> new Watchdog(Budget.UNLIMITED).run(() -> Math.floorDiv(1, 0)));
    }

    @Provide
    Arbitrary<Graph> graphs() {
        return Graphs.upTo(7);
    }

    @Property(seed = "1", tries = 60)
    void everyAlgorithmIsRightAndCanBeTold(@ForAll("graphs") Graph g, @ForAll @IntRange(max = 5) int k) throws IOException {
        boolean feasible = BruteForce.spectrum(g).contains(k);
        for (Algorithm algorithm : Audit.ALGORITHMS) {
            Audit audit = Audits.of(g, k, algorithm);
            assertEquals(feasible ? Decision.Yes.class : Decision.No.class, audit.decision().getClass());
            assertSays(text(Audits.numbered(audit)), "All contracts held");
            assertTrue(feasible || ((Decision.No) audit.decision()).refutation().orElseThrow().refutes(g));
            assertSays(Audits.page(Audits.numbered(audit), "small"), "\"stage\":\"Result\"");
        }
        Audit forced = Audits.belowThreshold(g, k, BelowThreshold.TRY);
        assertFalse(feasible ? forced.decision() instanceof Decision.No : forced.decision() instanceof Decision.Yes);
    }

    @Test
    void thePageHoldsNamesAsDataOnly() throws IOException {
        String page = Audits.page(Audits.named(Audits.of(Graphs.path(9), 3, Algorithm.AUTO), Audits::hostileName), "</title>");
        String start = "<script type=\"application/json\" id=\"data\">";
        int from = page.indexOf(start) + start.length();
        Object data = Audits.parse(page.substring(from, page.indexOf('<', from)));
        assertEquals(Audits.HOSTILE, Audits.at(data, "names"));
        assertEquals("</title>", Audits.at(data, "title"));
    }
}
