package org.bcoloring.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Optional;
import org.bcoloring.coloring.Refutation;
import org.bcoloring.contract.Budget;
import org.bcoloring.contract.Choices;
import org.bcoloring.contract.Contracts;
import org.bcoloring.feedbackedge.core.FenCore;
import org.bcoloring.generate.CrowdedHubs;
import org.bcoloring.graph.Graph;
import org.bcoloring.graph.GraphBuilder;
import org.bcoloring.graph.Traversal;
import org.bcoloring.search.certify.CaseEngine;
import org.bcoloring.testing.BruteForce;
import org.bcoloring.testing.Graphs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NearTreeTest {
    private static NearTree nearTree(Graph g) {
        return new NearTree(g, Choices.first());
    }

    @Test
    void agreesWithBruteForceWhereEdgesAreDeleted() {
        int shrunk = 0;
        for (int seed = 0; seed < 240; seed++) {
            Graph g = Graphs.nearTree(10, 2 + seed % 6, seed);
            var spectrum = BruteForce.spectrum(g);
            for (int k = 3; k <= 5; k++) {
                int colors = k;
                Answer answer = Contracts.unchecked(() -> nearTree(g).decide(colors, Budget.UNLIMITED));
                assertEquals(spectrum.contains(k), answer.isYes());
                shrunk += spectrum.contains(k) && new RelevantSubgraph(g, k).graph() != g ? 1 : 0;
            }
        }
        assertTrue(shrunk > 20, shrunk + " colorings were lifted");
    }

    /** The candidates for 5 colors are 0 and 3. */
    @Test
    void aCycleStaysOnlyIfCandidatesHoldItTogether() {
        Graph triangle = Graph.of(8, 0, 1, 0, 2, 1, 2, 0, 3, 0, 4, 3, 5, 3, 6, 3, 7);
        assertEquals(0, Traversal.feedbackEdgeNumber(new RelevantSubgraph(triangle, 5).graph()));
        Graph square = Graph.of(8, 0, 1, 0, 2, 2, 5, 0, 3, 0, 4, 3, 5, 3, 6, 3, 7);
        assertEquals(1, Traversal.feedbackEdgeNumber(new RelevantSubgraph(square, 5).graph()));
    }

    @Test
    void anIdleCycleDoesNotKeepSectionFourOut() {
        Graph g = new CrowdedHubs(2, 2, 11, 0, 8).graph(19, false, 1);
        assertTrue(FenCore.of(g, Choices.first()).size() > 19);
        Answer no = nearTree(g).sectionFour(19, Budget.UNLIMITED.limitedTo(5)).orElseThrow();
        assertFalse(no.isYes());
    }

    /** Steps, not time. To try which of the shared neighbors repeat a color would take millions. */
    @ParameterizedTest
    @CsvSource({"2, 2, 23, 0, 8, 31", "2, 2, 22, 2, 0, 43", "3, 3, 12, 1, 5, 31", "2, 6, 20, 3, 3, 30", "4, 1, 9, 0, 0, 60"})
    void crowdedHubsTakeFewStepsOnEitherSide(int hubs, int slack, int shared, int decoys, int cycle, int k) {
        CrowdedHubs family = new CrowdedHubs(hubs, slack, shared, decoys, cycle);
        Contracts.unchecked(() -> {
            assertTrue(nearTree(family.graph(k, true, 1)).sectionFour(k, Budget.UNLIMITED.limitedTo(1000)).orElseThrow().isYes());
            Graph g = family.graph(k, false, 1);
            assertFalse(nearTree(g).sectionFour(k, Budget.UNLIMITED.limitedTo(5)).orElseThrow().isYes());
            Refutation written = nearTree(g).refutation(k, Budget.UNLIMITED.limitedTo(5)).orElseThrow();
            assertEquals(Optional.empty(), written.fault(g));
            Answer searched = new CaseEngine(g).decide(k, Budget.UNLIMITED.limitedTo(20)).orElseThrow();
            assertEquals(2, searched.verdict().reason().refutation().orElseThrow().version());
            return written;
        });
    }

    /** Each two of three tight hubs share 7 neighbors. All 21 need colors of their own, and only 20 are to be had. */
    @Test
    void theCaseSearchCountsGuestsThatShareNoOneHost() {
        int k = 20;
        GraphBuilder builder = new GraphBuilder(k);
        for (int i = 0; i < 21; i++) {
            int x = builder.addVertex();
            builder.addEdge(x, i % 3).addEdge(x, (i + 1) % 3);
        }
        for (int v = 0; v < k; v++) {
            for (int degree = v < 3 ? 14 : 0; degree < k - 1; degree++) {
                builder.addEdge(v, builder.addVertex());
            }
        }
        assertFalse(new CaseEngine(builder.build()).decide(k, Budget.UNLIMITED.limitedTo(20)).orElseThrow().isYes());
    }

    @Test
    void supplementFourDecidesWhereTheTablesCannot() {
        assertEquals(Origin.TREE_WIDTH, nearTree(Graphs.complete(5)).decide(1, Budget.UNLIMITED).origin());
        Answer no = Contracts.unchecked(() -> nearTree(Graphs.complete(40)).decide(1, Budget.UNLIMITED));
        assertEquals(Origin.FEW_COLORS, no.origin());
        assertFalse(no.isYes());
    }
}
