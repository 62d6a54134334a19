package org.bcoloring.preliminaries;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.bcoloring.coloring.BColoring;
import org.bcoloring.contract.Budget;
import org.bcoloring.contract.Choices;
import org.bcoloring.contract.Contracts;
import org.bcoloring.contract.OutOfBudget;
import org.bcoloring.graph.Graph;
import org.bcoloring.graph.IntSet;
import org.bcoloring.testing.BruteForce;
import org.bcoloring.testing.Graphs;
import org.junit.jupiter.api.Test;

/** The m-degree, pivoted trees and the color-reduction heuristic. */
class IntroductionTest {
    /** The pivot 0 has the candidates 1 and 2 as neighbors, and these have the candidates 3 and 4. */
    private static final int[] PIVOTED = {0, 1, 0, 2, 1, 3, 2, 4, 1, 5, 2, 6, 3, 7, 3, 8, 4, 9, 4, 10};

    @Provide
    Arbitrary<Graph> graphs() {
        return Graphs.upTo(7);
    }

    @Provide
    Arbitrary<Graph> trees() {
        return Graphs.nearTrees(9, 0);
    }

    private static Graph pivotedWithLeafAt(int v) {
        return Graph.of(12, IntStream.concat(IntStream.of(PIVOTED), IntStream.of(v, 11)).toArray());
    }

    @Test
    void mDegreeOfKnownGraphs() {
        assertEquals(0, Degrees.mDegree(Graph.of(0)));
        assertEquals(1, Degrees.mDegree(Graph.of(5)));
        assertEquals(2, Degrees.mDegree(Graphs.path(4)));
        assertEquals(3, Degrees.mDegree(Graphs.path(5)));
        assertEquals(6, Degrees.mDegree(Graphs.complete(6)));
        assertEquals(IntSet.of(1, 2), Degrees.candidates(Graphs.path(4), 3));
    }

    @Property(seed = "1")
    void theExhaustiveSearchAndTheMDegreeAgreeWithBruteForce(@ForAll("graphs") Graph g) {
        List<Integer> spectrum = BruteForce.spectrum(g);
        assertTrue(Exhaustive.reaches(g));
        assertEquals(spectrum, Contracts.unchecked(
                () -> IntStream.rangeClosed(0, 8).filter(k -> Exhaustive.hasBColoring(g, k)).boxed().toList()));
        assertTrue(Collections.max(spectrum) <= Degrees.mDegree(g));
    }

    @Test
    void maximumDegreeOfKnownGraphs() {
        assertEquals(0, Degrees.maximum(Graph.of(0)));
        assertEquals(3, Degrees.maximum(Graph.of(5, 0, 1, 1, 2, 1, 3, 3, 4)));
    }

    @Test
    void contractsDoNotSearchLargerGraphs() {
        assertFalse(Exhaustive.reaches(Graphs.cube()));
    }

    @Test
    void aTreeIsConnectedAndAcyclic() {
        assertTrue(PivotedTrees.isTree(Graph.of(1)));
        assertFalse(PivotedTrees.isTree(Graph.of(0)));
        assertFalse(PivotedTrees.isTree(Graphs.cycle(3)));
        assertFalse(PivotedTrees.isTree(Graph.of(4, 0, 1, 1, 2, 2, 0)));
    }

    @Test
    void aPivotCostsOneColor() {
        Graph tree = Graph.of(11, PIVOTED);
        assertEquals(4, Degrees.mDegree(tree));
        assertEquals(0, PivotedTrees.pivot(tree));
        assertEquals(3, PivotedTrees.bChromaticNumber(tree));
        assertEquals(List.of(2, 3), BruteForce.spectrum(tree));
    }

    @Test
    void aLeafRemovesThePivotOnlyAtALinkOrByMakingACandidate() {
        assertEquals(-1, PivotedTrees.pivot(pivotedWithLeafAt(0)));
        assertEquals(-1, PivotedTrees.pivot(pivotedWithLeafAt(1)));
        assertEquals(0, PivotedTrees.pivot(pivotedWithLeafAt(3)));
        assertEquals(4, PivotedTrees.bChromaticNumber(pivotedWithLeafAt(1)));
    }

    @Property(seed = "1")
    void theFormulaForTreesAgreesWithBruteForce(@ForAll("trees") Graph tree) {
        assertEquals(Collections.max(BruteForce.spectrum(tree)), PivotedTrees.bChromaticNumber(tree));
    }

    @Property(seed = "1")
    void theHeuristicEndsInABColoring(@ForAll("graphs") Graph g, @ForAll long seed) {
        int n = g.vertexCount();
        BColoring end = ColorReduction.run(g, n, IntSet.range(1, n).toArray(), Choices.seeded(seed), Budget.UNLIMITED);
        assertTrue(BruteForce.spectrum(g).contains(end.colorCount()));
    }

    @Property(seed = "1", tries = 40)
    void theHeuristicIsStuckOnEveryBColoring(@ForAll("graphs") Graph g) {
        for (int k : BruteForce.spectrum(g)) {
            for (int[] colors : BruteForce.bColorings(g, k)) {
                assertArrayEquals(colors, ColorReduction.run(g, k, colors, Choices.first(), Budget.UNLIMITED).toArray());
            }
        }
    }

    @Test
    void theChoicesDecideBetweenTheBestAndTheWorstCase() {
        Set<Integer> ends = new TreeSet<>();
        for (int seed = 0; seed < 40; seed++) {
            ends.add(ColorReduction.run(Graphs.path(5), 5, new int[] {1, 2, 3, 4, 5}, Choices.seeded(seed),
                    Budget.UNLIMITED).colorCount());
        }
        assertEquals(Set.of(2, 3), ends);
    }

    @Test
    void anUnusedColorIsRemovedWithinTheBudget() {
        int[] colors = {3, 1};
        assertArrayEquals(new int[] {1, 2},
                ColorReduction.run(Graphs.path(2), 3, colors, Choices.first(), Budget.UNLIMITED).toArray());
        assertThrows(OutOfBudget.class,
                () -> ColorReduction.run(Graphs.path(2), 3, colors, Choices.first(), Budget.UNLIMITED.limitedTo(1)));
    }
}
