package org.bcoloring.feedbackedge.fewcolors;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.bcoloring.contract.Budget;
import org.bcoloring.contract.OutOfBudget;
import org.bcoloring.graph.Graph;
import org.bcoloring.preliminaries.treewidth.SpanningForest;
import org.bcoloring.testing.BruteForce;
import org.bcoloring.testing.Graphs;
import org.junit.jupiter.api.Test;

class FewColorsAlgorithmTest {
    @Provide
    Arbitrary<Graph> nearTrees() {
        return Graphs.nearTrees(10, 4);
    }

    @Provide
    Arbitrary<Graph> small() {
        return Graphs.upTo(7);
    }

    private static List<Integer> spectrum(Graph g) {
        return IntStream.rangeClosed(1, g.vertexCount()).filter(k -> FewColorsAlgorithm.decide(g, k, Budget.UNLIMITED).isYes())
                .boxed().toList();
    }

    private static void assertAgrees(Graph g) {
        assertEquals(IntStream.rangeClosed(1, g.vertexCount()).filter(BruteForce.spectrum(g)::contains).boxed().toList(),
                spectrum(g));
    }

    @Property(seed = "1", tries = 60)
    void agreesWithBruteForceOnNearTrees(@ForAll("nearTrees") Graph g) {
        assertAgrees(g);
    }

    @Property(seed = "1", tries = 60)
    void agreesWithBruteForceOnAnyGraph(@ForAll("small") Graph g) {
        assertAgrees(g);
    }

    @Test
    void findsTheGapOfTheCube() {
        assertEquals(List.of(2, 4), spectrum(Graphs.cube()));
    }

    @Test
    void aColorMayHaveItsBVertexInAnyTree() {
        assertEquals(List.of(2, 3), spectrum(Graph.of(9, 0, 1, 1, 2, 3, 4, 4, 5, 6, 7, 7, 8)));
    }

    /** K5 has four ends, which have 15 partitions; 8 of them have at most two classes. */
    @Test
    void guessesEachPartitionOfTheEndsOnce() {
        Graph g = Graphs.complete(5);
        for (int k : new int[] {2, 5}) {
            EndColorings guesses = new EndColorings(g, SpanningForest.of(g), k);
            Set<List<Integer>> seen = new HashSet<>();
            int count = 0;
            do {
                seen.add(IntStream.of(guesses.ends().toArray()).map(guesses::color).boxed().toList());
                count++;
            } while (guesses.advance());
            assertEquals(k == 2 ? 8 : 15, count);
            assertEquals(count, seen.size());
        }
    }

    @Test
    void saysWhenItCannotFinish() {
        assertThrows(OutOfBudget.class, () -> FewColorsAlgorithm.decide(Graphs.cube(), 3, Budget.UNLIMITED.limitedTo(10)));
        assertThrows(OutOfBudget.class, () -> FewColorsAlgorithm.decide(Graphs.complete(64), 64, Budget.UNLIMITED));
        assertFalse(FewColorsAlgorithm.decide(Graphs.cube(), 64, Budget.UNLIMITED).isYes());
    }
}
