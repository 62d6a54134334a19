package org.bcoloring.cocluster;

import static org.bcoloring.cocluster.Samples.ints;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.bcoloring.contract.Budget;
import org.bcoloring.contract.Choices;
import org.bcoloring.contract.OutOfBudget;
import org.bcoloring.graph.Graph;
import org.bcoloring.graph.IntSet;
import org.bcoloring.testing.BruteForce;
import org.bcoloring.testing.Graphs;
import org.junit.jupiter.api.Test;

class CoClusterAlgorithmTest {
    private static CoClusterAlgorithm algorithm(Graph g) {
        return CoClusterAlgorithm.of(g, Choices.first(), Budget.UNLIMITED);
    }

    private static List<Integer> spectrum(Graph g, long seed) {
        CoClusterAlgorithm algorithm = CoClusterAlgorithm.of(g, Choices.seeded(seed), Budget.UNLIMITED);
        return IntStream.rangeClosed(0, g.vertexCount() + 1).filter(k -> algorithm.decide(k).isYes()).boxed().toList();
    }

    @Provide
    Arbitrary<Graph> graphs() {
        return Graphs.upTo(8);
    }

    @Property(tries = 150, seed = "1", edgeCases = EdgeCasesMode.NONE)
    void agreesWithBruteForceOnAnyGraph(@ForAll("graphs") Graph g, @ForAll long seed) {
        assertEquals(BruteForce.spectrum(g), spectrum(g, seed));
    }

    @Property(tries = 150, seed = "1", edgeCases = EdgeCasesMode.NONE)
    void agreesWithBruteForceNearACoCluster(@ForAll long seed, @ForAll @IntRange(max = 4) int s) {
        Graph g = Samples.random(seed, s, 10).graph();
        assertEquals(BruteForce.spectrum(g), spectrum(g, seed));
    }

    @Test
    void findsTheGapOfTheCube() {
        assertEquals(List.of(2, 4), spectrum(Graphs.cube(), 0));
    }

    @Test
    void withAnEmptyModulatorEachSetTakesOneColor() {
        Graph g = Samples.of(0, ints(), ints(0, 0), ints(0, 0, 0), ints(0)).graph();
        assertEquals(IntSet.EMPTY, algorithm(g).modulator());
        assertEquals(List.of(3), spectrum(g, 0));
        assertEquals(List.of(0), spectrum(Graph.of(0), 0));
        assertEquals(List.of(1), spectrum(Graph.of(4), 0));
    }

    @Test
    void decidesFewerColorsThanTheModulatorHasVertices() {
        CoClusterAlgorithm algorithm = algorithm(Samples.matching(5));
        assertEquals(5, algorithm.modulator().size());
        assertEquals(List.of(false, false, true, false, false),
                IntStream.range(0, 5).mapToObj(k -> algorithm.decide(k).isYes()).toList());
    }

    @Test
    void aNoSaysWhy() {
        CoClusterAlgorithm triangle = algorithm(Graphs.complete(3));
        assertEquals(Set.of("more-sets-than-colors"), Samples.casesOf(() -> assertEquals(
                "the co-cluster modulator (empty) leaves 3 maximal independent sets; they are pairwise completely "
                        + "joined, so k must be at least 3", triangle.decide(2).reason().toString())));
        CoClusterAlgorithm edgeAndVertex = algorithm(Graph.of(3, 1, 2));
        assertEquals(Set.of("more-new-colors-than-sets"), Samples.casesOf(() -> assertEquals(
                "the co-cluster modulator (v0) leaves 2 maximal independent sets; each color above p = 1 needs a "
                        + "set of its own (Observation 3.8), so k can be at most 3",
                edgeAndVertex.decide(Integer.MAX_VALUE).reason().describe(v -> "v" + v))));
        assertTrue(Samples.casesOf(() -> assertTrue(edgeAndVertex.decide(3).reason().toString()
                .endsWith("k - p = 2 of the sets are candidates and the others flexible (Lemma 3.12)")))
                .contains("no-signature-accepted"));
    }

    @Test
    void refusesALargerModulatorThanAllowed() {
        Graph g = Samples.matching(3);
        assertFalse(CoClusterAlgorithm.within(g, 2, Choices.first(), Budget.UNLIMITED).isPresent());
        assertEquals(3, CoClusterAlgorithm.within(g, 3, Choices.first(), Budget.UNLIMITED).get().modulator().size());
        Graph far = Samples.matching(100);
        assertFalse(CoClusterAlgorithm.within(far, Integer.MAX_VALUE, Choices.first(), Budget.UNLIMITED).isPresent());
        assertEquals("the distance to co-cluster is above 24, the most that the co-cluster algorithm takes",
                assertThrows(OutOfBudget.class, () -> algorithm(far)).getMessage());
    }
}
