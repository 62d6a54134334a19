package org.bcoloring.search;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;
import org.bcoloring.coloring.Checker;
import org.bcoloring.contract.Budget;
import org.bcoloring.graph.Graph;
import org.bcoloring.preliminaries.Degrees;
import org.bcoloring.search.exact.ExhaustiveEngine;
import org.bcoloring.search.sat.SatEngine;
import org.bcoloring.solve.Solver;
import org.bcoloring.testing.BruteForce;
import org.bcoloring.testing.Graphs;
import org.junit.jupiter.api.Test;
import org.sat4j.minisat.SolverFactory;
import org.sat4j.reader.DimacsReader;
import org.sat4j.specs.ContradictionException;

/** Each search beyond the paper, alone, against the oracle. */
@PropertyDefaults(edgeCases = EdgeCasesMode.NONE)
class SearchesTest {
    private static boolean bySat(Graph g, int k) {
        return new SatEngine(g, List.of()).decide(k, Budget.UNLIMITED).orElseThrow().isYes();
    }

    @Provide
    Arbitrary<Graph> graphs() {
        return Arbitraries.oneOf(Graphs.upTo(8), Graphs.nearTrees(10, 3));
    }

    @Property(seed = "1", tries = 200)
    void exhaustiveSearchAndSatAgreeWithTheOracle(@ForAll("graphs") Graph g) {
        List<Integer> spectrum = BruteForce.spectrum(g);
        for (int k = 1; k <= g.vertexCount(); k++) {
            assertEquals(spectrum.contains(k), new ExhaustiveEngine(g).decide(k, Budget.UNLIMITED).orElseThrow().isYes());
            assertEquals(spectrum.contains(k), bySat(g, k));
        }
    }

    @Property(seed = "1", tries = 30)
    void exhaustiveSearchAndSatAgreeBeyondTheOracle(@ForAll long seed) {
        Graph g = seed % 2 == 0 ? Graphs.random(15, 0.25, seed) : Graphs.nearTree(64, 8, seed);
        for (int k = 3; k <= Degrees.mDegree(g); k++) {
            assertEquals(bySat(g, k),
                    new ExhaustiveEngine(g).decide(k, Budget.UNLIMITED).orElseThrow().isYes());
        }
    }

    @Property(seed = "1")
    void theWrittenFormulaIsSatisfiableExactlyForTheSpectrum(@ForAll("graphs") Graph g) throws Exception {
        List<Integer> spectrum = BruteForce.spectrum(g);
        for (int k = 1; k <= Degrees.mDegree(g) + 1; k++) {
            StringBuilder text = new StringBuilder();
            Solver.writeCnf(g, k, text);
            assertEquals(spectrum.contains(k), isSatisfiable(text.toString()));
        }
    }

    private static boolean isSatisfiable(String cnf) throws Exception {
        try {
            return !cnf.endsWith("\n0\n") && new DimacsReader(SolverFactory.newDefault())
                    .parseInstance(new ByteArrayInputStream(cnf.getBytes(StandardCharsets.US_ASCII))).isSatisfiable();
        } catch (ContradictionException e) {
            return false;
        }
    }

    @Test
    void reductionKeepsCandidatesAndWhatJoinsThem() {
        // Candidates 0 and 4 with leaves, the path 0-1-2-4 between them, and the tail 7-8-9 at 0.
        Graph g = Graph.of(11, 0, 1, 1, 2, 2, 4, 0, 3, 4, 5, 4, 6, 0, 7, 7, 8, 8, 9, 4, 10);
        Reduction reduction = Reduction.of(g, 4);
        assertArrayEquals(new int[] {0, 1, 2, 4},
                IntStream.range(0, reduction.graph().vertexCount()).map(reduction::original).toArray());
        assertEquals(List.of(3, 0), List.of(reduction.candidate(0), reduction.candidate(1)));
        assertEquals(List.of(2, 3), List.of(reduction.wildcards(0), reduction.wildcards(3)));
    }

    @Property(seed = "1")
    void greedyColoringsAreProperAndCliquesAreCliques(@ForAll("graphs") Graph g) {
        int[] order = Greedy.coreOrder(g);
        assertTrue(Checker.isProper(g, Greedy.firstFit(g, order)));
        int[] clique = Greedy.clique(g, order);
        for (int u : clique) {
            assertEquals(clique.length - 1, IntStream.of(clique).filter(v -> g.adjacent(u, v)).count());
        }
    }

    @Property(seed = "1", tries = 20)
    void theCoreOrderColorsATreeWithTwoColors(@ForAll long seed) {
        Graph tree = Graphs.nearTree(200, 0, seed);
        assertTrue(Checker.isTotal(tree, 2, Greedy.firstFit(tree, Greedy.coreOrder(tree))));
    }
}
