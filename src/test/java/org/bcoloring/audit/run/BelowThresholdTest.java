package org.bcoloring.audit.run;

import static org.bcoloring.audit.Audits.assertSays;
import static org.bcoloring.audit.Audits.stages;
import static org.bcoloring.audit.Audits.text;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import org.bcoloring.audit.Audits;
import org.bcoloring.audit.run.Audit.BelowThreshold;
import org.bcoloring.audit.story.CallRecord;
import org.bcoloring.audit.story.ClauseValues;
import org.bcoloring.audit.story.Story;
import org.bcoloring.coloring.Verdict;
import org.bcoloring.contract.Budget;
import org.bcoloring.contract.Call;
import org.bcoloring.contract.Choices;
import org.bcoloring.contract.Clause;
import org.bcoloring.contract.ContractViolation;
import org.bcoloring.contract.Contracts;
import org.bcoloring.contract.Monitor;
import org.bcoloring.feedbackedge.core.FenCore;
import org.bcoloring.feedbackedge.shortcuts.SectionFourTrial;
import org.bcoloring.generate.Witness;
import org.bcoloring.graph.Graph;
import org.bcoloring.graph.GraphBuilder;
import org.bcoloring.graph.IntSet;
import org.bcoloring.preliminaries.Degrees;
import org.bcoloring.solve.Algorithm;
import org.bcoloring.solve.Decision;
import org.bcoloring.testing.Graphs;
import org.junit.jupiter.api.Test;

/** Section 4 where it promises nothing, and the k that the audit picks. */
class BelowThresholdTest {
    /** It has a 4-b-coloring, but Supplement 1 finds no color to shift. */
    private static final Graph STUCK = Graph.of(16, 0, 4, 3, 7, 4, 7, 1, 9, 2, 9, 5, 9, 4, 10, 0, 11,
            6, 13, 8, 13, 11, 13, 5, 14, 11, 14, 12, 14, 7, 15);

    @Test
    void aFalseLemmaStopsTheRunAndIsToldInTheNamesOfTheFile() throws IOException {
        Audit audit = Audits.belowThreshold(Graphs.complete(3), 3, BelowThreshold.TRY);
        assertTrue(audit.isViolated());
        assertInstanceOf(Decision.Yes.class, audit.decision());
        assertFalse(stages(audit).contains("Finish"));
        assertSays(text(Audits.named(audit, v -> "abc".substring(v, v + 1))), " is violated", "ensures ", ".java:",
                "within Algorithm 3 > Algorithm 2, Lemma 4.48", "rho: χ = {a ↦ 1, b ↦ 2, c ↦ 3}, B = {a, b, c}", "u = a",
                "does not contradict the paper", "--keep-going", "To reproduce: the command");
    }

    @Test
    void keepingGoingNotesItAndEndsInTheColoring() {
        Audit audit = Audits.belowThreshold(Graphs.complete(3), 3, BelowThreshold.KEEP_GOING);
        assertTrue(audit.hasViolations() && !audit.isViolated() && !audit.isCutShort());
        assertEquals(Audits.belowThreshold(audit.graph(), 3, BelowThreshold.TRY).violations().all().get(0),
                audit.violations().all().get(0));
        assertEquals(1, audit.story().evaluations().get("Lemma 4.49"));
        assertSays(text(Audits.numbered(audit)), "is false here", "expected below the threshold", "Finish",
                "Gave way, as expected", "All other contracts held");
    }

    @Test
    void aConstructionThatCannotGoOnIsBlamedOnItsLemma() {
        Audit audit = Audits.belowThreshold(STUCK, 4, BelowThreshold.KEEP_GOING);
        assertEquals(new Decision.Unknown("Supplement 1 gave way"), audit.decision());
        assertTrue(audit.isCutShort() && !audit.isViolated());
        assertSays(text(Audits.numbered(audit)), "No color is left", "The proof of Supplement 1 cannot go on", "empty",
                "Algorithm 3 > Lemma 4.42 > Lemma 4.41 > Supplement 1", "pivot: u = 1, D = {5, 8, 12, 14}");
        Audit stopped = Audits.belowThreshold(STUCK, 4, BelowThreshold.TRY);
        assertTrue(stopped.isViolated() && stopped.decision() instanceof Decision.Unknown);
    }

    @Test
    void aFalseCharacterizationIsToldFromAConstructionThatGaveWay() {
        // A triangle 1, 7, 10 is the core, so k = |S| + 1.
        Graph g = Graph.of(11, 0, 7, 0, 9, 1, 7, 1, 10, 2, 8, 2, 10, 3, 8, 4, 8, 5, 9, 6, 9, 7, 10);
        for (BelowThreshold below : List.of(BelowThreshold.TRY, BelowThreshold.KEEP_GOING)) {
            Audit fails = Audits.belowThreshold(g, 4, below);
            assertEquals(Optional.of(Characterization.FAILS), fails.characterization());
            assertSays(text(Audits.numbered(fails)), "The characterization is false on this graph");
            assertEquals(Optional.of(Characterization.HOLDS), Audits.belowThreshold(STUCK, 4, below).characterization());
        }
        assertEquals(Optional.empty(), Audits.belowThreshold(g, 4, BelowThreshold.TURN_AWAY).characterization());
    }

    @Test
    void whatNeedsNoThresholdIsNotExcused() {
        Story story = new Story(Graphs.complete(3), Budget.UNLIMITED);
        ViolationLog log = new ViolationLog(story, Graphs.complete(3));
        log.belowThreshold = true;
        assertThrows(ContractViolation.class, () -> Contracts.checked(story, () -> Contracts.checked(log,
                () -> new FenCore(Graphs.complete(3), IntSet.EMPTY, Choices.first()))));
    }

    @Test
    void onlyBoundsOnKAreWaivedAndOnlyBelowTheThreshold() {
        ViolationLog log = new ViolationLog(new Story(Graphs.complete(3), Budget.UNLIMITED), Graphs.complete(3));
        String row = "Lemma 4.49\tFinish.of\trequires\tFinish.java\t1\t";
        Function<String, Object> fail = text -> Contracts.checked(log.waiver(), () -> {
            Monitor.current().fail(row + text, null, new Object[0]);
            return text;
        });
        assertThrows(ContractViolation.class, () -> fail.apply("instance.hasColors(instance.p() + 5)"));
        log.belowThreshold = true;
        fail.apply("instance.hasColors(instance.p() + 5)");
        assertThrows(ContractViolation.class, () -> fail.apply("instance.hasColors(2) && rho.isFeasible()"));
        assertTrue(log.all().isEmpty());
    }

    @Test
    void aCallWhoseHypothesisIsFalseDoesNotCount() {
        Story story = new Story(Graphs.complete(3), Budget.UNLIMITED);
        Call call = new Call(List.of("Lemma 4.49"), "Finish.of", Map.of());
        for (boolean groundless : List.of(true, false)) {
            story.entered(call);
            story.note(new Clause(call.statements(), groundless ? call.member() : "Realization.<init>", "requires", "F.java", 1,
                    "false"), CallRecord.Fate.FALSE);
            story.returned(call, Contracts.NOTHING, true);
        }
        assertEquals(1, story.evaluations().get("Lemma 4.49"));
    }

    @Test
    void valuesTellVerticesFromColors() {
        Map<String, String> values = ClauseValues.FOR_VIOLATIONS.of("Feasibility.blockingColors",
                Map.of("vPlus", 2, "c", 2, "D", IntSet.of(1, 2), "\\result", IntSet.of(1, 2), "choices", Choices.first()),
                Graphs.path(4));
        assertEquals(Map.of("vPlus", "@{2}", "c", "2", "D", "{@{1}, @{2}}", "\\result", "{1, 2}"), values);
    }

    private static Graph nearTree(Random random) {
        int n = 8 + random.nextInt(30);
        GraphBuilder builder = new GraphBuilder(n);
        for (int v = 1; v < n; v++) {
            builder.addEdge(v, random.nextInt(Math.min(v, 3 + n / 5)));
        }
        return (random.nextBoolean() ? builder.addEdge(1, 2) : builder).build();
    }

    @Test
    void keepingGoingIsTheRunWithoutContracts() throws IOException {
        Random random = new Random(1);
        int colored = 0;
        for (int seed = 0; seed < 100; seed++) {
            Graph g = nearTree(random);
            int k = Math.max(3, Degrees.mDegree(g));
            Audit audit = Audit.of(g, Audit.Options.of(k, seed, BelowThreshold.KEEP_GOING), Budget.UNLIMITED);
            Optional<Verdict> plain = SectionFourTrial.of(g, k, Choices.seeded(seed), Budget.UNLIMITED);
            assertFalse(audit.isViolated(), () -> text(Audits.numbered(audit)));
            assertEquals(plain.isEmpty(), audit.decision() instanceof Decision.Unknown);
            if (audit.decision() instanceof Decision.Yes yes) {
                assertArrayEquals(plain.orElseThrow().coloring().toArray(), yes.coloring().toArray());
                colored += audit.hasViolations() ? 1 : 0;
            }
            assertSays(Audits.page(Audits.numbered(audit), "near-tree"), "\"stage\":\"Result\"");
        }
        assertTrue(colored > 50, "most runs pass a false lemma");
    }

    @Test
    void withoutKItIsTheLargestThatSectionFourColors() {
        Audit above = Audits.withoutK(Witness.BOTH_CHOSEN.graph(), Algorithm.AUTO);
        assertEquals(Witness.BOTH_CHOSEN.k(), above.k());
        assertTrue(stages(above).contains("Pivot") && !above.hasViolations());
        Audit pivoted = Audits.withoutK(Witness.PIVOT_FAILING_A.graph(), Algorithm.AUTO);
        assertSays(text(Audits.numbered(pivoted)), "The audit takes k = 17", "Section 4 rules out k = 18", "Finish");
        assertSays(text(Audits.numbered(Audits.withoutK(STUCK, Algorithm.AUTO))), "The audit takes k = 3",
                "cannot go on at k = 4", "Finish");
    }

    @Test
    void withoutKAndWithALargeCoreAnotherAlgorithmIsShown() {
        Audit cycle = Audits.withoutK(Graphs.cycle(6), Algorithm.AUTO);
        assertSays(text(Audits.numbered(cycle)), "The audit takes k = 3", "that takes k ≥ |S| = 6", "The fen-core", "States");
        assertSays(text(Audits.numbered(Audits.withoutK(Graphs.cycle(4), Algorithm.AUTO))), "The audit takes k = 2",
                "Theorem 3.1 rules out k = 3", "Extension");
        for (Algorithm algorithm : Audit.ALGORITHMS) {
            for (Graph g : List.of(Graph.of(0), Graph.of(3), Graphs.path(6))) {
                Audit audit = Audits.withoutK(g, algorithm);
                assertEquals(Degrees.mDegree(g), assertInstanceOf(Decision.Yes.class, audit.decision()).coloring().colorCount());
            }
        }
    }
}
