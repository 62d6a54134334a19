package org.bcoloring.graph;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bcoloring.testing.Graphs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

class GraphTest {
    private static List<String> lists(Graph g) {
        return IntStream.range(0, g.vertexCount()).mapToObj(v -> g.neighbors(v).toString()).toList();
    }

    private static String refusal(Executable executable) {
        return assertThrows(IllegalArgumentException.class, executable).getMessage();
    }

    @Test
    void repeatedEdgesMergeAndLoopsAreDropped() {
        Graph g = Graph.of(5, 3, 0, 0, 1, 1, 0, 2, 2, 1, 3, 0, 3);
        assertEquals(List.of("{1, 3}", "{0, 3}", "{}", "{0, 1}", "{}"), lists(g));
        assertEquals("graph with 5 vertices and 3 edges", g.toString());
        assertEquals(2, g.degree(3));
        assertEquals(3, g.neighbor(1, 1));
        assertEquals(IntSet.of(0, 1, 3), g.closedNeighbors(1));
        assertTrue(g.adjacent(0, 1));
        assertFalse(g.adjacent(1, 1));
        assertFalse(g.adjacent(2, 0));
    }

    @Test
    void aBuilderStaysUsable() {
        GraphBuilder builder = new GraphBuilder(0);
        assertEquals(List.of(), lists(builder.build()));
        assertEquals(0, builder.addVertex());
        assertEquals(1, builder.addVertex());
        Graph before = builder.addEdge(1, 0).build();
        builder.addEdge(builder.addVertex(), 0);
        assertEquals(3, builder.vertexCount());
        assertEquals(List.of("{1}", "{0}"), lists(before));
        assertEquals(List.of("{1, 2}", "{0}", "{0}"), lists(builder.build()));
    }

    @Test
    void anInducedSubgraphIsRenumbered() {
        assertEquals(List.of("{3}", "{2}", "{1, 3}", "{0, 2}"), lists(Graphs.cycle(5).induced(IntSet.of(0, 2, 3, 4))));
    }

    @Test
    void badInputIsRefused() {
        assertEquals("the number of vertices is negative: -1", refusal(() -> new GraphBuilder(-1)));
        assertEquals("an edge needs two ends, but 3 were given in all", refusal(() -> Graph.of(2, 0, 1, 1)));
        assertEquals("edge 0-2 in a graph with vertices 0..1", refusal(() -> Graph.of(2, 0, 2)));
        assertEquals("edge 2-0 in a graph with vertices 0..1", refusal(() -> Graph.of(2, 2, 0)));
        assertEquals("edge -1-0 in a graph with vertices 0..1", refusal(() -> Graph.of(2, -1, 0)));
        assertEquals("edge 0--1 in a graph with vertices 0..1", refusal(() -> Graph.of(2, 0, -1)));
    }

    /** Over all arrays of a small size, a graph comes of exactly those that the builder makes. */
    @Test
    void onlyTheListsOfASimpleGraphMakeOne() {
        Set<String> accepted = new TreeSet<>();
        for (int length = 0; length <= 4; length++) {
            for (int[] targets : arrays(length, -1, 3)) {
                for (int[] inner : arrays(2, -1, length + 1)) {
                    int[] offsets = {0, inner[0], inner[1], length};
                    if (AdjacencyLists.areSimpleGraph(offsets, targets)) {
                        assertTrue(accepted.add(lists(new Graph(offsets, targets)).toString()));
                    }
                }
            }
        }
        assertEquals(Stream.of(Graph.of(3), Graph.of(3, 0, 1), Graph.of(3, 0, 2), Graph.of(3, 1, 2), Graph.of(3, 0, 1, 0, 2),
                Graph.of(3, 0, 1, 1, 2), Graph.of(3, 0, 2, 1, 2)).map(g -> lists(g).toString()).collect(Collectors.toSet()),
                accepted);
        for (int[] offsets : new int[][] {{}, {1, 1, 2}, {0, 1, 1}, {0, 2, 2}}) {
            assertThrows(IllegalStateException.class, () -> new Graph(offsets, new int[] {1, 0}));
        }
    }

    private static List<int[]> arrays(int length, int low, int high) {
        return length == 0 ? List.of(new int[0]) : arrays(length - 1, low, high).stream()
                .flatMap(start -> IntStream.rangeClosed(low, high)
                        .mapToObj(last -> IntStream.concat(IntStream.of(start), IntStream.of(last)).toArray())).toList();
    }
}
