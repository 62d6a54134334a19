package org.bcoloring.feedbackedge;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.bcoloring.coloring.Verdict;
import org.bcoloring.contract.Budget;
import org.bcoloring.contract.Choices;
import org.bcoloring.contract.Contracts;
import org.bcoloring.contract.OutOfBudget;
import org.bcoloring.feedbackedge.core.FenCore;
import org.bcoloring.feedbackedge.core.Instance;
import org.bcoloring.feedbackedge.shortcuts.SectionFourTrial;
import org.bcoloring.generate.Drawings;
import org.bcoloring.generate.Families;
import org.bcoloring.generate.Witness;
import org.bcoloring.graph.Graph;
import org.bcoloring.preliminaries.Degrees;
import org.bcoloring.preliminaries.PivotedTrees;
import org.bcoloring.testing.BruteForce;
import org.bcoloring.testing.Graphs;
import org.junit.jupiter.api.Test;

class FeedbackEdgeAlgorithmTest {
    @Provide
    Arbitrary<Graph> tiny() {
        return Graphs.nearTrees(9, 2);
    }

    private static FeedbackEdgeAlgorithm algorithm(Graph g) {
        return Samples.algorithm(FenCore.of(g, Choices.first()), 0);
    }

    private static Optional<Verdict> trial(Graph g, int k) {
        return SectionFourTrial.of(FenCore.of(g, Choices.first()), k, Choices.seeded(0), Budget.UNLIMITED);
    }

    @Property(seed = "1", tries = 30)
    void agreesWithSatAboveTheThreshold(@ForAll long seed) {
        Instance instance = Samples.aboveThreshold(seed);
        // A "yes" has passed the checker.
        assertTrue(Samples.algorithm(instance.core(), seed).decide(instance.k()).isYes()
                || Samples.bySat(instance.g(), instance.k()).isEmpty());
    }

    @Property(seed = "1", tries = 30)
    void agreesWithIrvingAndManloveOnTrees(@ForAll long seed) {
        Graph tree = Contracts.unchecked(() -> Families.nearPivot(19, 0, seed));
        int m = Degrees.mDegree(tree);
        assertEquals(PivotedTrees.bChromaticNumber(tree) == m, Samples.decide(tree, m, seed).isYes());
    }

    @Property(seed = "1", tries = 40)
    void belowTheThresholdItIsTheDynamicProgram(@ForAll("tiny") Graph g) {
        for (int k = 1; k <= 5; k++) {
            assertFalse(algorithm(g).entersSection4(k));
            assertEquals(BruteForce.spectrum(g).contains(k), algorithm(g).decide(k).isYes());
        }
    }

    @Test
    void theThresholdIsTheCoresOrTheLiteralOne() {
        FenCore triangle = FenCore.of(Graphs.cycle(3), Choices.first());
        assertEquals(20, Threshold.CORE.leastK(triangle));
        assertEquals(27, Threshold.PAPER_CORE.leastK(triangle));
        assertEquals(114, Threshold.LITERAL.leastK(triangle));
        assertEquals(498, Threshold.LITERAL.leastK(FenCore.of(Graphs.cube(), Choices.first())));
        assertTrue(Samples.algorithm(triangle, 0).entersSection4(20));
        assertFalse(Samples.algorithm(triangle, 0).entersSection4(19));
    }

    @Test
    void anAttemptBelowTheThresholdIsRightOrEmpty() {
        Map<String, Integer> outcomes = new HashMap<>();
        for (int seed = 1; seed <= 200; seed++) {
            int k = 5 + seed % 3;
            Graph g = Drawings.small(k, seed);
            Optional<Verdict> verdict = SectionFourTrial.of(g, k, Choices.seeded(seed), Budget.UNLIMITED);
            verdict.ifPresent(found -> assertEquals(Samples.bySat(g, k).isPresent(), found.isYes()));
            outcomes.merge(verdict.map(found -> found.isYes() ? "yes" : "no").orElse("empty"), 1, Integer::sum);
        }
        assertEquals(3, outcomes.size(), outcomes.toString());
        assertTrue(trial(Graphs.cycle(3), 3).orElseThrow().isYes());
        assertEquals(Optional.empty(), trial(Graphs.cycle(3), 2));
    }

    @Test
    void anAttemptAtTheThresholdIsChecked() {
        Witness witness = Witness.BOTH_CHOSEN;
        assertTrue(Samples.cases(() -> trial(witness.graph(), witness.k()).orElseThrow()).contains("both-chosen"));
    }

    @Test
    void theBudgetHoldsWhileColoring() {
        FenCore core = Samples.instance(Witness.BOTH_CHOSEN).core();
        assertThrows(OutOfBudget.class,
                () -> new FeedbackEdgeAlgorithm(core, Threshold.CORE, Choices.first(), Budget.UNLIMITED.limitedTo(5)).decide(18));
    }
}
