package org.bcoloring.graph;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.stream.IntStream;
import org.bcoloring.testing.Graphs;
import org.junit.jupiter.api.Test;

class TraversalTest {
    @Test
    void componentsAreNumberedByTheirLeastVertices() {
        Graph g = Graph.of(7, 0, 4, 4, 6, 6, 0, 1, 5, 5, 3);
        assertArrayEquals(new int[] {0, 1, 2, 1, 0, 1, 0}, Traversal.components(g));
        assertEquals(3, Traversal.componentCount(g));
        assertEquals(1, Traversal.feedbackEdgeNumber(g));
        assertEquals(0, Traversal.componentCount(Graph.of(0)));
    }

    @Test
    void disjointSetsAgreeWithTheSearch() {
        for (int seed = 0; seed < 30; seed++) {
            Graph g = Graphs.random(20, 0.1, seed);
            DisjointSets sets = new DisjointSets(20);
            int closing = 0;
            for (int v = 0; v < 20; v++) {
                for (int u : g.neighbors(v)) {
                    closing += u < v && !sets.union(u, v) ? 1 : 0;
                }
            }
            assertEquals(Traversal.feedbackEdgeNumber(g), closing);
            int[] component = Traversal.components(g);
            for (int pair = 0; pair < 400; pair++) {
                assertEquals(component[pair / 20] == component[pair % 20], sets.find(pair / 20) == sets.find(pair % 20));
            }
        }
    }

    @Test
    void theLargerSetKeepsItsRepresentative() {
        DisjointSets sets = new DisjointSets(5);
        sets.union(0, 1);
        sets.union(2, 3);
        sets.union(4, 3);
        sets.union(0, 4);
        assertEquals(2, sets.find(1));
    }

    @Test
    void theTwoCoreIsWhatDeletingLeavesLeaves() {
        for (int seed = 0; seed < 30; seed++) {
            Graph g = Graphs.random(12, 0.18, seed);
            IntSet core = IntSet.range(0, 11);
            for (int round = 0; round < 12; round++) {
                IntSet rest = core;
                core = IntSet.of(IntStream.of(rest.toArray()).filter(v -> g.neighbors(v).intersect(rest).size() > 1).toArray());
            }
            assertEquals(core, Traversal.twoCore(g));
        }
    }
}
