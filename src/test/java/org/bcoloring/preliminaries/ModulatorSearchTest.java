package org.bcoloring.preliminaries;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.bcoloring.contract.Budget;
import org.bcoloring.contract.Choices;
import org.bcoloring.contract.ContractViolation;
import org.bcoloring.contract.Contracts;
import org.bcoloring.graph.Graph;
import org.bcoloring.graph.IntSet;
import org.bcoloring.testing.Graphs;
import org.junit.jupiter.api.Test;

class ModulatorSearchTest {
    /** Theorem 2.1's own terms: the complement of G − X has no induced path on three vertices. */
    private static boolean complementIsCluster(Graph g, int deleted) {
        int[] rest = IntStream.range(0, g.vertexCount()).filter(v -> (deleted >> v & 1) == 0).toArray();
        for (int u : rest) {
            for (int v : rest) {
                for (int w : rest) {
                    if (!g.adjacent(u, v) && !g.adjacent(v, w) && g.adjacent(u, w)) {
                        return false;
                    }
                }
            }
        }
        return true;
    }

    @Provide
    Arbitrary<Graph> graphs() {
        return Graphs.upTo(9);
    }

    @Property(tries = 150, seed = "1", edgeCases = EdgeCasesMode.NONE)
    void findsAMinimumModulatorExactlyWhenTheLimitAllows(@ForAll("graphs") Graph g, @ForAll long seed) {
        int distance = IntStream.range(0, 1 << g.vertexCount()).filter(deleted -> complementIsCluster(g, deleted))
                .map(Integer::bitCount).min().getAsInt();
        IntSet S = ModulatorSearch.minimum(g, distance, Choices.seeded(seed), Budget.UNLIMITED).get().S();
        assertEquals(distance, S.size());
        assertTrue(complementIsCluster(g, IntStream.of(S.toArray()).map(v -> 1 << v).sum()));
        assertEquals(distance == 0, ModulatorSearch.obstruction(g, IntSet.EMPTY).isEmpty());
        assertFalse(ModulatorSearch.minimum(g, distance - 1, Choices.seeded(seed), Budget.UNLIMITED).isPresent());
    }

    @Test
    void theSeedChoosesAmongMinimumModulators() {
        assertEquals(Set.of(IntSet.of(0), IntSet.of(1), IntSet.of(2)), LongStream.range(0, 20).mapToObj(seed ->
                ModulatorSearch.minimum(Graph.of(3, 0, 1), 3, Choices.seeded(seed), Budget.UNLIMITED).get().S())
                .collect(Collectors.toSet()));
    }

    @Test
    void refusesANearTreeAfterOneStepForEachDisjointObstruction() {
        assertEquals(7, steps(Contracts.unchecked(() -> Graphs.nearTree(100_000, 10, 1)), 6));
    }

    @Test
    void neitherRepeatsABranchNorRevisitsASettledSet() {
        assertTrue(steps(Graphs.cycle(12), 12) <= 154);
        assertEquals(2 * 2, steps(Graphs.cycle(4), 0), "two sets, seen by the lower bound and by the one branch");
    }

    private static int steps(Graph g, int limit) {
        int[] steps = {0};
        ModulatorSearch.minimum(g, limit, Choices.first(), () -> steps[0]++);
        return steps[0];
    }

    @Test
    void aModulatorListsItsSetsByLeastVertex() {
        Graph g = Graph.of(5, 0, 1, 0, 4, 1, 3, 3, 4, 2, 3);
        Modulator modulator = new Modulator(g, IntSet.of(2));
        assertEquals("S = {2}, sets [{0, 3}, {1, 4}]", modulator.toString());
        assertEquals(2, modulator.setCount());
        assertEquals(g, modulator.graph());
        assertThrows(ContractViolation.class, () -> new Modulator(g, IntSet.of(1)));
    }
}
