package org.bcoloring.coloring;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.bcoloring.graph.Graph;
import org.bcoloring.testing.Graphs;
import org.junit.jupiter.api.Test;

class EvidenceTest {
    private static final int[] NONE = {};

    /** The path on four vertices, whose spectrum is {2}. */
    private final Evidence evidence = new Evidence(Graphs.path(4));

    private static List<Integer> where(IntPredicate test) {
        return IntStream.rangeClosed(-2, 6).filter(test).boxed().toList();
    }

    private static Refutation fewCandidates(int k) {
        return new Refutation(k, new int[] {Rule.FEW_CANDIDATES, 0});
    }

    private static Refutation anEdgeAgainstOneColor() {
        return new Refutation(1, new int[] {Rule.MANY_COLORS, 2, 0, 1});
    }

    @Test
    void whatIsWrongLeavesNoTrace() {
        for (int k : new int[] {-1, 3, 5}) {
            assertFalse(evidence.add(k, new int[] {1, 2, 3, 1}));
        }
        assertTrue(evidence.add(fewCandidates(2)).isPresent() && evidence.add(fewCandidates(-1)).isPresent());
        assertEquals(List.of(), where(k -> evidence.shows(k) || evidence.refutes(k)));
        assertFalse(evidence.refutes(Integer.MAX_VALUE));
        assertEquals(List.of(-2, -1, 0), where(evidence::establishesLowerBound));
        assertEquals(List.of(4, 5, 6), where(evidence::establishesUpperBound));
    }

    @Test
    void aColoringShowsItsOwnKAndBoundsTheLargest() {
        assertTrue(evidence.add(2, new int[] {1, 2, 1, 2}));
        assertEquals(List.of(2), where(k -> evidence.establishes(new int[] {2, k}, NONE)));
        assertEquals(List.of(-2, -1, 0, 1, 2), where(evidence::establishesLowerBound));
    }

    @Test
    void onlyARefutationAboveTheMDegreeHoldsForLargerK() {
        assertEquals(Optional.empty(), evidence.add(anEdgeAgainstOneColor()));
        assertEquals(List.of(1), where(k -> evidence.establishes(NONE, new int[] {1, k})));
        evidence.add(fewCandidates(5));
        assertEquals(List.of(1, 5, 6), where(evidence::refutes));
        evidence.add(fewCandidates(3));
        evidence.add(fewCandidates(4));
        assertEquals(List.of(1, 3, 4, 5, 6), where(evidence::refutes));
        assertEquals(List.of(2, 3, 4, 5, 6), where(evidence::establishesUpperBound));
    }

    @Test
    void aSpectrumNeedsEvidenceForEachKThatItDecides() {
        evidence.add(fewCandidates(3));
        assertTrue(evidence.establishesSpectrum(NONE, new int[] {-1, 1, 2, 5}));
        assertFalse(evidence.establishesSpectrum(new int[] {2}, new int[] {1}));
        evidence.add(2, new int[] {1, 2, 1, 2});
        assertTrue(evidence.establishesSpectrum(new int[] {2}, new int[] {1}));
        assertFalse(evidence.establishesSpectrum(new int[] {2}, NONE));
        evidence.add(anEdgeAgainstOneColor());
        assertTrue(evidence.establishesSpectrum(new int[] {2}, NONE));
        assertFalse(evidence.establishesSpectrum(NONE, NONE));
    }

    @Test
    void theGraphWithoutVerticesHasTheSpectrumZero() {
        Evidence empty = new Evidence(Graph.of(0));
        assertFalse(empty.establishesSpectrum(NONE, NONE));
        assertTrue(empty.establishesSpectrum(NONE, new int[] {0}));
        assertEquals(List.of(0, 1, 2, 3, 4, 5, 6), where(empty::establishesUpperBound));
        assertTrue(empty.add(0, NONE) && empty.establishesSpectrum(new int[] {0}, NONE));
    }
}
