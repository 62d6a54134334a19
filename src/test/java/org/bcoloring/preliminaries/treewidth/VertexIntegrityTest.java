package org.bcoloring.preliminaries.treewidth;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.bcoloring.contract.Budget;
import org.bcoloring.contract.Contracts;
import org.bcoloring.contract.OutOfBudget;
import org.bcoloring.graph.Graph;
import org.bcoloring.graph.IntSet;
import org.bcoloring.testing.BruteForce;
import org.bcoloring.testing.Graphs;
import org.junit.jupiter.api.Test;

class VertexIntegrityTest {
    @Provide
    Arbitrary<Graph> graphs() {
        return Graphs.upTo(7);
    }

    private static VertexIntegrity of(Graph g) {
        return VertexIntegrity.of(g, Budget.UNLIMITED);
    }

    @Test
    void knownValues() {
        assertEquals("vertex integrity 0 with S = {}", of(Graph.of(0)).toString());
        assertEquals("vertex integrity 1 with S = {}", of(Graph.of(4)).toString());
        assertEquals("vertex integrity 2 with S = {2}", of(Graph.of(4, 2, 0, 2, 1, 2, 3)).toString());
        assertEquals(5, of(Graphs.cube()).value());
        assertEquals(IntSet.of(0, 2, 3), VertexIntegrity.subset(0b1101));
    }

    @Test
    void pathsAndCyclesFollowTheirFormulas() {
        for (int n = 3; n < 40; n += 3) {
            assertEquals((int) Math.ceil(2 * Math.sqrt(n + 1)) - 2, of(Graphs.path(n)).value());
            assertEquals((int) Math.ceil(2 * Math.sqrt(n)) - 1, of(Graphs.cycle(n)).value());
        }
    }

    @Test
    void noSubsetDoesBetterOnGraphsThatNeedBacktracking() {
        for (int seed = 0; seed < 40; seed++) {
            Graph g = Graphs.random(9, 0.25 + seed / 100.0, seed);
            assertEquals(Contracts.unchecked(() -> IntStream.range(0, 511)
                    .map(bits -> VertexIntegrity.cost(g, VertexIntegrity.subset(bits))).min().orElseThrow()),
                    of(g).value());
        }
    }

    @Test
    void cliquesAndTreesNeedNoBacktracking() {
        assertEquals(20, VertexIntegrity.of(Graphs.complete(20), Budget.UNLIMITED.limitedTo(191)).value());
        assertEquals(19, VertexIntegrity.of(Graphs.path(100), Budget.UNLIMITED.limitedTo(200)).value());
        assertThrows(OutOfBudget.class, () -> VertexIntegrity.of(Graphs.path(100), Budget.UNLIMITED.limitedTo(100)));
    }

    @Property(seed = "1", tries = 60)
    void agreesWithBruteForce(@ForAll("graphs") Graph g) {
        VertexIntegrity integrity = of(g);
        assertEquals(BruteForce.spectrum(g), TreeWidthAlgorithmTest.spectrum(g,
                k -> VertexIntegrityAlgorithm.decide(g, k, integrity, Budget.UNLIMITED)));
    }

    @Test
    void theBoundAnswersWithoutTheDynamicProgram() {
        Graph g = Graphs.path(3);
        assertEquals("too few candidates: vertex integrity 2 allows no more colors than that (Proposition 2.5)",
                VertexIntegrityAlgorithm.decide(g, 3, of(g), Budget.UNLIMITED.limitedTo(0)).reason().toString());
    }
}
