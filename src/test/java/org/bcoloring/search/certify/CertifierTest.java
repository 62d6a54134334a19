package org.bcoloring.search.certify;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.bcoloring.coloring.CaseTree;
import org.bcoloring.coloring.Refutation;
import org.bcoloring.coloring.Rule;
import org.bcoloring.contract.Budget;
import org.bcoloring.contract.Contracts;
import org.bcoloring.feedbackedge.Samples;
import org.bcoloring.generate.Drawings;
import org.bcoloring.generate.Families;
import org.bcoloring.graph.Graph;
import org.bcoloring.io.result.Wording;
import org.bcoloring.search.Answer;
import org.bcoloring.search.Origin;
import org.bcoloring.search.bounds.Bounding;
import org.bcoloring.testing.BruteForce;
import org.bcoloring.testing.Graphs;
import org.junit.jupiter.api.Test;

class CertifierTest {
    @Provide
    Arbitrary<Graph> small() {
        return Graphs.upTo(10);
    }

    private static Optional<Refutation> refute(Graph g, int k, Origin origin, Budget budget) {
        return Contracts.unchecked(() -> new Certifier(g, new Bounding(g)).refute(k, Answer.no("so I say", origin), budget));
    }

    private static int steps(Graph g, int k) {
        Refutation refutation = refute(g, k, Origin.SAT, Budget.UNLIMITED).orElseThrow();
        assertEquals(k, refutation.k());
        assertEquals(Optional.empty(), refutation.fault(g));
        return Wording.steps(refutation);
    }

    private static boolean bySearch(Graph g, int k, Budget budget) {
        Answer answer = Contracts.unchecked(() -> new CaseEngine(g).decide(k, budget).orElseThrow());
        assertTrue(answer.isYes() ? answer.coloring().colorCount() == k
                : answer.verdict().reason().refutation().orElseThrow().refutes(g));
        return answer.isYes();
    }

    @Property(seed = "1", tries = 400)
    void everyNoIsRefutedAndEveryFalseNoIsExposed(@ForAll("small") Graph g) {
        List<Integer> spectrum = BruteForce.spectrum(g);
        for (int k = 0; k <= g.vertexCount() + 1; k++) {
            int colors = k;
            if (spectrum.contains(k)) {
                assertThrows(IllegalStateException.class, () -> steps(g, colors));
            } else {
                assertTrue(steps(g, k) > 0);
            }
            assertTrue(k == 0 || bySearch(g, k, Budget.UNLIMITED) == spectrum.contains(k));
        }
    }

    /** Here the candidates have leaves, which the search counts and does not color. */
    @Property(seed = "1", tries = 150)
    void theSearchAgreesWithSatOnNearTrees(@ForAll long seed) {
        int k = 5 + Math.floorMod(seed, 4);
        Graph g = Contracts.unchecked(() -> Drawings.small(k, seed));
        assertEquals(Samples.bySat(g, k).isPresent(), bySearch(g, k, Budget.UNLIMITED));
    }

    /** These take several rounds, and the splits for dense graphs. */
    @Property(seed = "1", tries = 12)
    void theSearchAgreesWithSatOnDenseGraphs(@ForAll long seed) {
        Graph g = seed % 2 == 0 ? Graphs.random(17, 0.7, seed) : Contracts.unchecked(() -> Families.coCluster(4, 3, 3, seed));
        for (int k = 3; k <= new Bounding(g).mDegree(); k++) {
            assertEquals(Samples.bySat(g, k).isPresent(), bySearch(g, k, Budget.UNLIMITED));
        }
    }

    @Test
    void aPivotIsRefutedInAFewRoundsHoweverManyCyclesThereAre() {
        Graph g = Contracts.unchecked(() -> Families.pivoted(150, 100, 1));
        assertFalse(bySearch(g, 150, Budget.UNLIMITED.limitedTo(20)));
        assertTrue(steps(g, 150) < 3 * 150);
    }

    @Test
    void boundsWriteTheirOwnArgument() {
        assertEquals(1, steps(Graphs.complete(60), 59));
        assertEquals(1, steps(Graphs.path(1000), 4));
        assertEquals(99_999, steps(Graphs.cycle(100_001), 2));
    }

    /** Without rivals, the ways to pick a leader in each part would multiply to millions of cases. */
    @Test
    void aCoClusterGraphIsRefutedPartByPart() {
        Graph g = Contracts.unchecked(() -> Families.coCluster(12, 5, 0, 1));
        assertTrue(steps(g, 13) < 2000);
    }

    @Test
    void closeToNColorsAreRefutedByTheVerticesThatAreAlone() {
        Graph g = Graphs.random(60, 0.9, 1);
        int refuted = 0;
        for (int k = new Bounding(g).mDegree(); k >= 40; k--) {
            Refutation refutation = refute(g, k, Origin.BOUND, Budget.UNLIMITED).orElseThrow();
            assertTrue(refutation.get(0) == Rule.ALONE || refutation.get(0) == Rule.FEW_ALONE, refutation::toString);
            refuted++;
        }
        assertTrue(refuted > 5);
    }

    @Test
    void aFalseNoOfSection4IsExposed() {
        Graph g = Contracts.unchecked(() -> Families.hubs(30, 1, 2, 1));
        assertTrue(assertThrows(IllegalStateException.class, () -> refute(g, 30, Origin.FEEDBACK_EDGE, Budget.UNLIMITED))
                .getMessage().contains("some profile is not failing"));
    }

    @Test
    void withoutBudgetThereIsNoRefutation() {
        assertEquals(Optional.empty(), refute(Graphs.cube(), 3, Origin.SAT, Budget.UNLIMITED.limitedTo(2)));
    }

    @Test
    void aWrongRefutationOfOurOwnIsABug() {
        assertThrows(IllegalStateException.class,
                () -> Certifier.checked(CaseTree.fewCandidates().asRefutationOf(4), Graphs.cube()));
    }
}
