package org.bcoloring.audit.page;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.bcoloring.generate.Witness;
import org.bcoloring.graph.Graph;
import org.bcoloring.graph.Traversal;
import org.bcoloring.preliminaries.Degrees;
import org.bcoloring.testing.Graphs;
import org.junit.jupiter.api.Test;

class SkeletonTest {
    private static BitSet marked(int... vertices) {
        BitSet marked = new BitSet();
        Arrays.stream(vertices).forEach(marked::set);
        return marked;
    }

    @Test
    void aSmallGraphIsDrawnWhole() {
        assertEquals(30, Skeleton.of(Graphs.path(30), marked()).drawn().length);
    }

    @Test
    void leavesAreCountedAtTheirNeighbor() {
        Graph g = Witness.SECOND_PIVOT.graph();
        int[] hosts = Skeleton.of(g, marked(Degrees.candidates(g, 27).toArray())).hosts();
        for (int v = 0; v < hosts.length; v++) {
            assertEquals(g.degree(v) == 1 ? g.neighbor(v, 0) : v, hosts[v]);
        }
    }

    @Test
    void aLongCycleKeepsTheEndsOfItsPath() {
        Skeleton skeleton = Skeleton.of(Graphs.cycle(100_000), marked(0));
        assertArrayEquals(new int[] {0, 1, 99_999}, skeleton.drawn());
        assertEquals(List.of(new Skeleton.Edge(0, 1, true), new Skeleton.Edge(0, 99_999, true),
                new Skeleton.Edge(1, 99_999, false)), skeleton.edges(10));
    }

    @Test
    void manyComponentsWithoutAMarkAreLeftOut() {
        Skeleton skeleton = Skeleton.of(Graph.of(500, 7, 8), marked(7));
        assertArrayEquals(new int[] {7}, skeleton.drawn());
        assertEquals(7, skeleton.hosts()[8]);
        assertEquals(Skeleton.LEFT_OUT, skeleton.hosts()[9]);
    }

    @Property(seed = "1", tries = 40)
    void marksAndCyclesSurvive(@ForAll @IntRange(min = 20, max = 400) int n, @ForAll @IntRange(max = 4) int cycles,
            @ForAll long seed) {
        Graph g = Graphs.nearTree(n, cycles, seed);
        BitSet marked = marked(new Random(seed).ints(4, 0, n).toArray());
        Skeleton skeleton = Skeleton.of(g, marked);
        int[] hosts = skeleton.hosts();
        marked.stream().forEach(v -> assertEquals(v, hosts[v]));
        Arrays.stream(hosts).forEach(host -> assertEquals(host, hosts[host]));
        List<Skeleton.Edge> edges = skeleton.edges(g.edgeCount());
        edges.forEach(edge -> assertTrue(!edge.direct() || g.adjacent(edge.u(), edge.v())));
        assertEquals(Traversal.feedbackEdgeNumber(g), edges.size() - skeleton.drawn().length + 1);
    }
}
