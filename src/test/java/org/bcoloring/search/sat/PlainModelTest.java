package org.bcoloring.search.sat;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.bcoloring.coloring.Checker;
import org.bcoloring.graph.Graph;
import org.bcoloring.solve.Solver;
import org.bcoloring.testing.Graphs;
import org.junit.jupiter.api.Test;
import org.sat4j.core.VecInt;
import org.sat4j.minisat.SolverFactory;
import org.sat4j.reader.DimacsReader;
import org.sat4j.specs.ContradictionException;
import org.sat4j.specs.ISolver;

class PlainModelTest {
    /** Whether the plain formula is satisfiable with some variables set. */
    private static boolean allows(Graph g, int k, int... variables) throws Exception {
        StringBuilder text = new StringBuilder();
        Solver.writePlainCnf(g, k, text);
        ISolver solver = SolverFactory.newLight();
        solver.setTimeoutOnConflicts(Integer.MAX_VALUE);
        try {
            new DimacsReader(solver).parseInstance(new ByteArrayInputStream(text.toString().getBytes(US_ASCII)));
        } catch (ContradictionException unsatisfiable) {
            return false;
        }
        return solver.isSatisfiable(new VecInt(variables));
    }

    private static boolean isBColoring(Graph g, int k, int[] colors) {
        return Checker.isProper(g, colors) && k == IntStream.range(0, colors.length)
                .filter(v -> Checker.isBVertex(g, k, colors, v)).map(v -> colors[v]).distinct().count();
    }

    @Test
    void anyVertexOfTheCubeMayTakeAnyOfFourColors() throws Exception {
        for (int variable = 1; variable <= 8 * 4; variable++) {
            assertTrue(allows(Graphs.cube(), 4, variable));
        }
        assertFalse(allows(Graphs.cube(), 3));
    }

    @Test
    void itsModelsAreExactlyTheBColorings() throws Exception {
        for (Graph g : List.of(Graphs.cycle(5), Graph.of(5, 0, 1, 1, 2, 2, 3, 3, 4), Graph.of(4, 0, 1), Graph.of(2))) {
            for (int k = 1; k <= Math.min(3, g.vertexCount()); k++) {
                int base = k;
                for (int code = 0; code < Math.pow(k, g.vertexCount()); code++) {
                    int digits = code;
                    int[] colors = IntStream.range(0, g.vertexCount()).map(v -> 1 + digits / (int) Math.pow(base, v) % base)
                            .toArray();
                    int[] variables = IntStream.range(0, colors.length).map(v -> v * base + colors[v]).toArray();
                    assertEquals(isBColoring(g, k, colors), allows(g, k, variables), Arrays.toString(colors));
                }
            }
        }
    }
}
