package org.bcoloring.preliminaries;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.bcoloring.graph.Graph;
import org.bcoloring.graph.IntSet;
import org.bcoloring.graph.Traversal;
import org.bcoloring.testing.Graphs;
import org.junit.jupiter.api.Test;

class WalksTest {
    private static final int N = 5;

    /** Adds the path and all that continue it. */
    private static void addPaths(Graph g, List<Integer> path, List<List<Integer>> paths) {
        paths.add(path);
        for (int v : g.neighbors(path.get(path.size() - 1))) {
            if (!path.contains(v)) {
                List<Integer> longer = new ArrayList<>(path);
                longer.add(v);
                addPaths(g, longer, paths);
            }
        }
    }

    /** The edges of a cycle, with one bit for each pair of vertices. */
    private static int edgesOf(List<Integer> cycle) {
        return IntStream.range(0, cycle.size()).map(i -> edge(cycle.get(i), cycle.get((i + 1) % cycle.size()))).sum();
    }

    private static int edge(int u, int v) {
        return 1 << Math.max(u, v) * (Math.max(u, v) - 1) / 2 + Math.min(u, v);
    }

    /** Coq's dictionary defines these by all lists of vertices, and that reading is trusted. */
    @Property(seed = "1", tries = 100)
    void thePrimitivesAgreeWithListingAllPaths(@ForAll long seed) {
        Graph g = Graphs.random(N, 0.6, seed);
        IntSet U = IntSet.of(IntStream.range(0, N).filter(v -> (seed >> v & 1) == 1).toArray());
        List<List<Integer>> paths = new ArrayList<>();
        Walks.vertices(g).forEach(v -> addPaths(g, List.of(v), paths));
        List<List<Integer>> cycles = paths.stream().filter(q -> q.size() >= 3 && g.adjacent(q.get(0), q.get(q.size() - 1)))
                .toList();
        int[] cycleEdges = cycles.stream().mapToInt(WalksTest::edgesOf).distinct().toArray();

        assertEquals(IntStream.range(0, 1 << N * (N - 1) / 2).filter(F -> IntStream.of(cycleEdges).allMatch(C -> (C & F) != 0))
                .map(Integer::bitCount).min().orElseThrow(), Traversal.feedbackEdgeNumber(g));
        assertEquals(cycles.stream().allMatch(q -> IntStream.range(0, q.size())
                .anyMatch(i -> U.contains(q.get(i)) && U.contains(q.get((i + 1) % q.size())))), Walks.spansFeedbackEdgeSet(g, U));
        for (int most = 2; most <= N; most++) {
            int bound = most;
            assertEquals(cycles.stream().anyMatch(q -> q.contains(0) && q.size() <= bound), Walks.liesOnCycle(g, 0, most));
        }
        assertEquals(paths.stream().filter(q -> q.get(0) == 0
                && q.stream().allMatch(v -> U.contains(v) == v.equals(q.get(q.size() - 1)))).count(), Walks.pathCount(g, 0, U));
    }

    @Test
    void componentsAreThoseOfTheInducedSubgraph() {
        assertEquals(Set.of(IntSet.of(0, 1, 5), IntSet.of(3)), Walks.components(Graphs.cycle(6), IntSet.of(0, 1, 3, 5)));
        assertEquals(Set.of(), Walks.components(Graphs.cycle(6), IntSet.EMPTY));
    }

    @Test
    void twoPathsCanHaveTheSameVertices() {
        assertEquals(Set.of(IntSet.of(0, 1, 2), IntSet.of(0, 4, 3, 2)), Walks.pathsTo(Graphs.cycle(5), 0, IntSet.of(2)));
        assertEquals(4, Walks.pathsTo(Graphs.complete(4), 0, IntSet.of(3)).size());
        assertEquals(5, Walks.pathCount(Graphs.complete(4), 0, IntSet.of(3)));
        assertEquals(1, Walks.pathCount(Graphs.complete(4), 3, IntSet.of(2, 3)));
    }

    @Test
    void aCycleMustHaveAnEdgeInsideTheSet() {
        assertTrue(Walks.spansFeedbackEdgeSet(Graphs.cycle(4), IntSet.of(0, 3)));
        assertFalse(Walks.spansFeedbackEdgeSet(Graphs.cycle(4), IntSet.of(0, 2)));
        assertTrue(Walks.spansFeedbackEdgeSet(Graphs.path(4), IntSet.EMPTY));
    }

    @Test
    void findsTheShortestCycleThroughAVertex() {
        for (int n = 3; n < 10; n++) {
            assertTrue(Walks.liesOnCycle(Graphs.cycle(n), 1, n));
            assertFalse(Walks.liesOnCycle(Graphs.cycle(n), 1, n - 1));
        }
        assertFalse(Walks.liesOnCycle(Graph.of(5, 4, 1, 1, 2, 2, 3, 3, 1, 4, 0), 4, 9), "the cycle is beside it");
    }
}
