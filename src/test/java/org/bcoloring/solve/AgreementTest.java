package org.bcoloring.solve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.bcoloring.coloring.BColoring;
import org.bcoloring.generate.Families;
import org.bcoloring.graph.Graph;
import org.bcoloring.testing.BruteForce;
import org.bcoloring.testing.Graphs;

/** All algorithms, through the public API, against the oracle and against each other. */
@PropertyDefaults(edgeCases = EdgeCasesMode.NONE)
class AgreementTest {
    private static Solver solver(Algorithm algorithm) {
        return new Solver().withAlgorithm(algorithm);
    }

    @Provide
    Arbitrary<Graph> small() {
        return Arbitraries.oneOf(Graphs.upTo(6), Graphs.nearTrees(8, 3));
    }

    @Provide
    Arbitrary<Graph> larger() {
        return Arbitraries.oneOf(Graphs.upTo(9), Graphs.nearTrees(11, 4));
    }

    @Property(seed = "1", tries = 60)
    void everyAlgorithmAgreesWithTheOracle(@ForAll("small") Graph g) {
        for (Algorithm algorithm : Algorithm.selectable()) {
            assertAgrees(BruteForce.spectrum(g), solver(algorithm), g);
        }
    }

    @Property(seed = "1", tries = 150)
    void autoAgreesWithTheOracle(@ForAll("larger") Graph g) {
        assertAgrees(BruteForce.spectrum(g), new Solver(), g);
    }

    @Property(seed = "1", tries = 25)
    void autoAgreesWithSatOnGraphsThatAreNotTiny(@ForAll long seed, @ForAll @IntRange(min = 1, max = 2) int threads) {
        Graph g = seed % 2 == 0 ? Graphs.random(14, 0.3, seed) : Graphs.nearTree(90, 12, seed);
        assertAgrees(solver(Algorithm.SAT).spectrum(g).feasible(), new Solver().withThreads(threads), g);
    }

    @Property(seed = "1", tries = 15)
    void autoAndCoClusterAgreeWithSat(@ForAll long seed) {
        Graph g = Families.coCluster(4, 3, 2, seed);
        List<Integer> spectrum = solver(Algorithm.SAT).spectrum(g).feasible();
        assertEquals(spectrum, solver(Algorithm.CO_CLUSTER).spectrum(g).feasible());
        assertEquals(spectrum, new Solver().spectrum(g).feasible());
    }

    @Property(seed = "1", tries = 30)
    void autoAgreesWithSatRoundAPivot(@ForAll long seed, @ForAll @IntRange(min = 6, max = 28) int k) {
        Graph g = Families.nearPivot(k, Math.floorMod(seed, 3), seed);
        assertEquals(solver(Algorithm.SAT).decide(g, k).getClass(), new Solver().decide(g, k).getClass());
    }

    /** The graph is not 3-colorable, which none of the short attempts can show. */
    @Example
    void theRaceAgreesWithSat() {
        Graph g = Graphs.random(100, 0.05, 1);
        assertInstanceOf(Decision.No.class, new Solver().decide(g, 3));
        assertEquals(solver(Algorithm.SAT).spectrum(g).feasible(), new Solver().spectrum(g).feasible());
    }

    private static void assertAgrees(List<Integer> expected, Solver solver, Graph g) {
        Spectrum spectrum = solver.spectrum(g);
        assertTrue(spectrum.isComplete());
        assertEquals(expected, spectrum.feasible());
        int largest = expected.get(expected.size() - 1);
        for (Bounds bounds : List.of(spectrum.bounds(), solver.bChromaticNumber(g))) {
            assertTrue(bounds.isExact());
            assertEquals(List.of(largest, largest), List.of(bounds.lower(), bounds.upper()));
            assertTrue(BColoring.check(g, largest, bounds.coloring().orElseThrow().toArray()).isPresent());
        }
        for (int k = 0; k <= largest + 2; k++) {
            assertEquals(expected.contains(k) ? Decision.Yes.class : Decision.No.class, solver.decide(g, k).getClass());
        }
    }
}
