package org.bcoloring.solve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.bcoloring.contract.Contracts;
import org.bcoloring.generate.Families;
import org.bcoloring.graph.Graph;
import org.bcoloring.testing.Graphs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

@Timeout(60)
class SolverTest {
    /** Beyond every algorithm: the m-degree is about 30, and the best colorings known have about 22 colors. */
    private static final Graph HARD = Graphs.random(60, 0.5, 1);
    private static final Solver AUTO = new Solver();

    static List<Algorithm> algorithms() {
        return Algorithm.selectable();
    }

    private static Algorithm decider(Decision decision) {
        return decision instanceof Decision.Yes yes ? yes.algorithm() : ((Decision.No) decision).algorithm();
    }

    private static boolean racersAreAlive() {
        return Thread.getAllStackTraces().keySet().stream().anyMatch(t -> t.getName().startsWith("bcolor "));
    }

    @ParameterizedTest
    @MethodSource("algorithms")
    void edgeCases(Algorithm algorithm) {
        Solver solver = AUTO.withAlgorithm(algorithm);
        assertEquals(List.of(0), solver.spectrum(Graph.of(0)).feasible());
        assertEquals(List.of(1), solver.spectrum(Graph.of(3)).feasible());
        assertEquals(List.of(2, 4), solver.spectrum(Graphs.cube()).feasible());
        // One path on three vertices has no 3-b-coloring, but three of them have.
        Graph paths = Graph.of(9, 0, 1, 1, 2, 3, 4, 4, 5, 6, 7, 7, 8);
        assertEquals(List.of(2, 3), solver.spectrum(paths).feasible());
        assertInstanceOf(Decision.No.class, solver.decide(paths, Integer.MAX_VALUE));
    }

    @ParameterizedTest
    @MethodSource("algorithms")
    void aTimeoutYieldsBoundsAndAColoring(Algorithm algorithm) {
        Solver solver = AUTO.withAlgorithm(algorithm).withTimeout(Duration.ofMillis(50));
        Spectrum spectrum = solver.spectrum(HARD);
        Bounds bounds = spectrum.bounds();
        assertFalse(bounds.isExact() || spectrum.isComplete() || bounds.algorithm().isPresent());
        assertTrue(bounds.cause().isPresent() && spectrum.cause().isPresent());
        assertTrue(bounds.lower() > 2 && bounds.lower() < bounds.upper());
        assertTrue(spectrum.feasible().contains(bounds.lower()) && spectrum.undecided().contains(bounds.upper()));
        assertInstanceOf(Decision.Unknown.class, solver.decide(HARD, 26));
    }

    @Test
    void noTimeAtAllStillYieldsAColoring() {
        Bounds bounds = AUTO.withTimeout(Duration.ZERO).bChromaticNumber(HARD);
        assertEquals(Optional.of("time ran out"), bounds.cause());
        assertTrue(bounds.coloring().isPresent());
        assertTrue(AUTO.withTimeout(ChronoUnit.FOREVER.getDuration()).bChromaticNumber(Graphs.cube()).isExact());
    }

    @Test
    void cancellingARaceKeepsTheBestSoFarAndLeavesNoThread() {
        List<Bounds> reports = new ArrayList<>();
        int[] polls = {0};
        Bounds bounds = AUTO.withProgress(reports::add)
                .withCancellation(() -> ++polls[0] % 64 == 0 && racersAreAlive()).bChromaticNumber(HARD);
        assertEquals(Optional.of("cancelled"), bounds.cause());
        assertFalse(racersAreAlive());
        assertTrue(reports.size() > 1);
        for (int i = 1; i < reports.size(); i++) {
            assertTrue(reports.get(i).lower() >= reports.get(i - 1).lower());
            assertTrue(reports.get(i).upper() <= reports.get(i - 1).upper());
        }
        assertEquals(reports.get(reports.size() - 1).coloring(), bounds.coloring());
    }

    @Test
    void anInterruptCancelsAndStays() {
        Thread.currentThread().interrupt();
        Decision decision = AUTO.decide(HARD, 26);
        assertTrue(Thread.interrupted());
        assertEquals(new Decision.Unknown("cancelled"), decision);
    }

    @ParameterizedTest
    @MethodSource("algorithms")
    void runningOutOfMemoryIsUnknown(Algorithm algorithm) {
        Solver solver = AUTO.withAlgorithm(algorithm).withCancellation(() -> {
            throw new OutOfMemoryError();
        });
        assertEquals(new Decision.Unknown("memory ran out"), solver.decide(Graphs.cube(), 4));
        assertEquals("b-chromatic number from 2 to 4", solver.bChromaticNumber(Graphs.cube()).toString());
    }

    @Test
    void aNamedAlgorithmIsTheOneThatDecides() {
        for (Algorithm algorithm : List.of(Algorithm.CO_CLUSTER, Algorithm.TREE_WIDTH, Algorithm.VERTEX_INTEGRITY,
                Algorithm.CARVING_WIDTH, Algorithm.SAT)) {
            Solver solver = AUTO.withAlgorithm(algorithm);
            assertEquals(Optional.of(algorithm), solver.bChromaticNumber(Graphs.cycle(5)).algorithm());
            assertEquals(algorithm, decider(solver.decide(Graphs.cycle(5), 2)));
        }
    }

    @Test
    void feedbackEdgeMeansSectionFour() {
        Solver solver = AUTO.withAlgorithm(Algorithm.FEEDBACK_EDGE);
        Graph pivoted = Families.pivoted(30, 1, 1);
        assertEquals(Algorithm.FEEDBACK_EDGE, decider(solver.decide(pivoted, 30)));
        assertEquals(Algorithm.TREE_WIDTH, decider(solver.decide(Graphs.cycle(5), 3)));
        // Too few candidates, so the fall-back ends at once.
        assertEquals(Algorithm.FEEDBACK_EDGE, decider(solver.decide(pivoted, 31)));
        assertEquals(Algorithm.TREE_WIDTH, decider(solver.withLiteralThreshold(true).decide(pivoted, 31)));
    }

    @Test
    void autoUsesEachAlgorithmWhereItIsBest() {
        assertEquals(Algorithm.BOUND, decider(AUTO.decide(Graphs.cycle(101), 2)));
        assertEquals(Algorithm.BOUND, decider(AUTO.decide(Graphs.complete(30), 29)));
        assertEquals(Algorithm.EXHAUSTIVE, decider(AUTO.decide(Graphs.cube(), 3)));
        assertEquals(Algorithm.LOCAL_SEARCH, decider(AUTO.decide(Graphs.random(100, 0.1, 1), 10)));
        assertEquals(Algorithm.FEEDBACK_EDGE, decider(AUTO.decide(Families.pivoted(30, 1, 1), 30)));
        assertEquals(Algorithm.FEEDBACK_EDGE, decider(AUTO.decide(Families.pivoted(12, 1, 1), 12)));
        assertEquals(Algorithm.CO_CLUSTER, decider(AUTO.decide(Families.coCluster(10, 4, 3, 1), 16)));
    }

    @Test
    void aLongPathNeedsNoStack() {
        assertEquals(3, Contracts.unchecked(() -> AUTO.bChromaticNumber(Graphs.path(200_000))).lower());
    }

    @Test
    void certificatesAreCheckedAndUsed() {
        Solver solver = AUTO.withAlgorithm(Algorithm.CARVING_WIDTH);
        Graph path = Graphs.path(4);
        Decision.No narrow = (Decision.No) solver.withOrdering(new int[] {0, 1, 2, 3}).decide(path, 4);
        Decision.No wide = (Decision.No) solver.withCarving(new int[] {0, 2, 1, 3, 4, 5}).decide(path, 4);
        assertTrue(narrow.reason().toString().contains("carving of width 2"));
        assertFalse(wide.reason().toString().contains("carving of width 2"));
        assertThrows(IllegalArgumentException.class, () -> solver.withOrdering(new int[] {0, 1, 1, 3}).decide(path, 2));
        assertThrows(IllegalArgumentException.class, () -> solver.withCarving(new int[] {0, 1}).spectrum(path));
        assertThrows(IllegalArgumentException.class, () -> AUTO.withOrdering(new int[] {0, 1, 2, 3}).spectrum(path));
    }

    @Test
    void badArgumentsAreRefused() {
        assertThrows(IllegalArgumentException.class, () -> AUTO.decide(Graphs.cube(), -1));
        assertThrows(IllegalArgumentException.class, () -> AUTO.withAlgorithm(Algorithm.BOUND));
        assertThrows(IllegalArgumentException.class, () -> AUTO.withThreads(0));
        assertThrows(IllegalArgumentException.class, () -> AUTO.withTimeout(Duration.ofSeconds(-1)));
        assertThrows(IllegalArgumentException.class, () -> AUTO.withExternalSatSolver(List.of()));
    }

    @Test
    void threadsMayShareASolver() {
        List<Graph> graphs = IntStream.range(0, 40).mapToObj(seed -> Graphs.random(14, 0.3, seed)).toList();
        assertEquals(graphs.stream().map(g -> AUTO.spectrum(g).feasible()).toList(),
                graphs.parallelStream().map(g -> AUTO.spectrum(g).feasible()).toList());
    }
}
