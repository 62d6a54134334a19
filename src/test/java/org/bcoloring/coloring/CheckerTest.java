package org.bcoloring.coloring;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.stream.IntStream;
import org.bcoloring.contract.ProofGap;
import org.bcoloring.graph.Graph;
import org.bcoloring.testing.BruteForce;
import org.bcoloring.testing.Graphs;
import org.junit.jupiter.api.Test;

class CheckerTest {
    private final Graph path = Graphs.path(5);
    private final int[] colors = {3, 1, 2, 3, 1};

    @Test
    void acceptsExactlyTheColoringsThatBruteForceFinds() {
        for (int seed = 0; seed < 10; seed++) {
            Graph g = Graphs.random(5, 0.5, seed);
            long accepted = IntStream.range(0, 243)
                    .mapToObj(code -> IntStream.of(1, 3, 9, 27, 81).map(place -> code / place % 3 + 1).toArray())
                    .filter(coloring -> BColoring.check(g, 3, coloring).isPresent()).count();
            assertEquals(6L * BruteForce.bColorings(g, 3).size(), accepted);
        }
    }

    @Test
    void eachWrongBVertexIsRejected() {
        assertTrue(Checker.isBColoring(path, 3, colors, new int[] {1, 2, 3}));
        for (int[] bVertices : new int[][] {{1, 2}, {1, 2, 3, 3}, {1, 2, -1}, {1, 2, 5}, {2, 1, 3}, {1, 2, 0}}) {
            assertFalse(Checker.isBColoring(path, 3, colors, bVertices));
        }
    }

    @Test
    void eachWrongColoringIsRejected() {
        for (int[] wrong : new int[][] {{3, 1, 2, 3}, {3, 1, 2, 3, 1, 2}, {0, 1, 2, 3, 1}, {4, 1, 2, 3, 1}}) {
            assertFalse(Checker.isBColoring(path, 3, wrong, new int[] {1, 2, 3}));
            assertFalse(BColoring.check(path, 3, wrong).isPresent());
        }
        assertFalse(Checker.isBColoring(Graphs.path(3), 2, new int[] {1, 2, 2}, new int[] {0, 1}));
        assertFalse(BColoring.check(Graph.of(0), -1, new int[0]).isPresent());
        assertFalse(BColoring.check(path, Integer.MAX_VALUE, colors).isPresent());
        assertThrows(ProofGap.class, () -> BColoring.of(path, 4, colors));
    }

    @Test
    void aCheckedColoringHasTheLeastBVerticesAndCannotBeChanged() {
        int[] given = {2, 1, 2};
        BColoring coloring = BColoring.of(Graphs.path(3), 2, given);
        given[0] = 1;
        coloring.toArray()[0] = 1;
        assertArrayEquals(new int[] {2, 1, 2}, coloring.toArray());
        assertEquals(2, coloring.color(0));
        assertEquals(1, coloring.bVertex(1));
        assertEquals("2-b-coloring with b-vertices [1, 0]", coloring.toString());
        assertEquals(0, BColoring.of(Graph.of(0), 0, new int[0]).colorCount());
    }

    @Test
    void aVerdictHoldsAColoringOrAReason() {
        Verdict yes = Verdict.yes(BColoring.of(path, 3, colors));
        Verdict no = Verdict.no(new Reason("{} is next to {}.", 4, 3));
        assertEquals("yes: 3-b-coloring with b-vertices [1, 2, 3]", yes.toString());
        assertEquals("no: 4 is next to 3.", no.toString());
        assertEquals("{}4 is next to {}3.", no.reason().describe(v -> "{}" + v));
        assertEquals("none", new Reason("none").toString());
    }
}
