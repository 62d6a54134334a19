package org.bcoloring.preliminaries.treewidth;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.bcoloring.coloring.Verdict;
import org.bcoloring.contract.Budget;
import org.bcoloring.contract.Choices;
import org.bcoloring.contract.Contracts;
import org.bcoloring.contract.OutOfBudget;
import org.bcoloring.graph.Graph;
import org.bcoloring.graph.IntSet;
import org.bcoloring.preliminaries.Degrees;
import org.bcoloring.preliminaries.PivotedTrees;
import org.bcoloring.testing.BruteForce;
import org.bcoloring.testing.Graphs;
import org.junit.jupiter.api.Test;

class TreeWidthAlgorithmTest {
    @Provide
    Arbitrary<Graph> graphs() {
        return Graphs.upTo(7);
    }

    @Provide
    Arbitrary<Graph> nearTrees() {
        return Graphs.nearTrees(10, 5);
    }

    @Provide
    Arbitrary<Graph> trees() {
        return Graphs.nearTrees(40, 0);
    }

    static List<Integer> spectrum(Graph g, IntFunction<Verdict> decide) {
        return IntStream.rangeClosed(0, g.vertexCount() + 1).filter(k -> decide.apply(k).isYes()).boxed().toList();
    }

    private static Verdict decide(Graph g, int k) {
        return TreeWidthAlgorithm.decide(g, k, Decompositions.narrowest(g, Budget.UNLIMITED), Budget.UNLIMITED);
    }

    private static List<Integer> spectrumOver(Graph g, TreeDecomposition decomposition) {
        return spectrum(g, k -> TreeWidthAlgorithm.decide(g, k, decomposition, Budget.UNLIMITED));
    }

    @Property(seed = "1")
    void agreesWithBruteForce(@ForAll("graphs") Graph g) {
        assertEquals(BruteForce.spectrum(g), spectrumOver(g, Decompositions.narrowest(g, Budget.UNLIMITED)));
    }

    @Property(seed = "1")
    void anyDecompositionGivesTheSameSpectrum(@ForAll("nearTrees") Graph g, @ForAll long seed) {
        int[] order = IntSet.range(0, g.vertexCount() - 1).toArray();
        Choices.seeded(seed).shuffle(order, 0, order.length);
        List<Integer> expected = BruteForce.spectrum(g);
        assertEquals(expected, spectrumOver(g, Decompositions.fromOrder(g, order, Budget.UNLIMITED)));
        assertEquals(expected, spectrumOver(g, Decompositions.fromFeedbackEdges(g)));
    }

    @Property(seed = "1", tries = 50)
    void agreesWithIrvingAndManloveOnTrees(@ForAll("trees") Graph tree) {
        int most = PivotedTrees.bChromaticNumber(tree);
        assertTrue(decide(tree, most).isYes());
        assertFalse(decide(tree, most + 1).isYes());
    }

    @Test
    void theCubeHasAGap() {
        assertEquals(List.of(2, 4), spectrum(Graphs.cube(), k -> decide(Graphs.cube(), k)));
    }

    @Test
    void componentsShareTheirColors() {
        assertTrue(decide(Graph.of(9, 0, 1, 1, 2, 3, 4, 4, 5, 6, 7, 7, 8), 3).isYes());
    }

    @Test
    void aNoSaysWhy() {
        assertEquals("there are vertices, and no colors for them", decide(Graph.of(1), 0).reason().toString());
        assertEquals("too few candidates: 3 colors need 3 vertices of degree at least 2, and the graph has 2",
                decide(Graphs.path(4), 3).reason().toString());
        assertEquals("the dynamic program over a tree decomposition of width 2 rules out every 3-coloring"
                + " (Proposition 2.4)", decide(Graphs.cycle(4), 3).reason().toString());
    }

    @Test
    void theWidestBagIsSolvedAndAWiderOneRefused() {
        assertTrue(decide(Graphs.complete(31), 31).isYes());
        assertEquals("found no tree decomposition of width at most 30",
                assertThrows(OutOfBudget.class, () -> decide(Graphs.complete(32), 32)).getMessage());
    }

    @Test
    void aLongPathNeedsNoDeepStack() {
        assertTrue(Contracts.unchecked(() -> decide(Graphs.path(20_000), 2)).isYes());
    }

    /** Pruning changes no answer, so only the number of steps shows that it works. */
    @Test
    void fewStatesAreVisited() {
        Graph g = Graphs.nearTree(60, 8, 1);
        TreeDecomposition decomposition = Decompositions.narrowest(g, Budget.UNLIMITED);
        int[] steps = {0};
        for (int k = 3; k <= Degrees.mDegree(g); k++) {
            assertTrue(TreeWidthAlgorithm.decide(g, k, decomposition, () -> steps[0]++).isYes());
        }
        assertEquals(6454, steps[0]);
    }

    @Test
    void aStateIsDroppedOnceTheCandidatesCannotServeAllColors() {
        State blank = new State(List.of(new Group(3, 0)), List.of());
        for (int candidates = 2; candidates <= 3; candidates++) {
            Transition start = new Transition(Graphs.path(5), 3, candidates, new int[5], IntSet.EMPTY, List.of());
            Transition end = new Transition(Graphs.path(5), 3, candidates, new int[5], IntSet.of(0), List.of(start));
            assertEquals(candidates - 2, end.outcomes(List.of(blank), Budget.UNLIMITED).size());
        }
    }

    @Test
    void aFullHeapStopsTheRun() {
        Budget full = new HeapGuard(Budget.UNLIMITED, 1024);
        Graph g = Graphs.path(50);
        assertEquals("not enough memory for the dynamic program", assertThrows(
                OutOfBudget.class, () -> TreeWidthAlgorithm.decide(g, 3, Decompositions.fromFeedbackEdges(g), full))
                .getMessage());
    }
}
