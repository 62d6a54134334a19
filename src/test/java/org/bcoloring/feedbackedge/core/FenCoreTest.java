package org.bcoloring.feedbackedge.core;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.bcoloring.contract.Choices;
import org.bcoloring.contract.Contracts;
import org.bcoloring.graph.Graph;
import org.bcoloring.graph.GraphBuilder;
import org.bcoloring.graph.IntSet;
import org.bcoloring.graph.Traversal;
import org.bcoloring.testing.Graphs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FenCoreTest {
    /** Paths with the given numbers of inner vertices between the vertices 0 and 1. */
    private static Graph theta(String lengths) {
        GraphBuilder builder = new GraphBuilder(2);
        for (String length : lengths.split(" ")) {
            join(builder, 0, 1, Integer.parseInt(length));
        }
        return builder.build();
    }

    private static void join(GraphBuilder builder, int from, int to, int inner) {
        int end = from;
        for (int i = 0; i < inner; i++) {
            int next = builder.addVertex();
            builder.addEdge(end, next);
            end = next;
        }
        builder.addEdge(end, to);
    }

    /** Lemma 4.3. */
    @ParameterizedTest
    @CsvSource({"5, 0", "0 1, 3", "0 7, 9", "0 8, 2", "8 8 8, 18", "9 8 9, 4", "8 9 8, 11", "7 9 9, 10",
        "1 2 30, 5", "9 9 9 9, 5"})
    void theCoreIsAsSmallAsItCanBe(String lengths, int size) {
        for (int seed = 0; seed < 4; seed++) {
            assertEquals(size, FenCore.of(theta(lengths), Choices.seeded(seed)).size());
        }
    }

    @Test
    void eachConditionCanFail() {
        assertTrue(OuterPaths.isFenCore(Graphs.cycle(10), IntSet.of(0, 1)));
        assertFalse(OuterPaths.isFenCore(Graphs.cycle(10), IntSet.of(0)), "no edge of the cycle");
        assertFalse(OuterPaths.isFenCore(Graphs.cycle(9), IntSet.of(0, 1)), "an outer path of length 6");
        assertFalse(OuterPaths.isFenCore(Graphs.cycle(3), IntSet.of(0, 1)), "an outer path of length 0");
        assertFalse(OuterPaths.isFenCore(theta("10 10 10"), IntSet.of(0, 2, 12)), "three paths from vertex 1");
    }

    @Test
    void aFenCoreNeedNotBeSmall() {
        assertTrue(OuterPaths.isSmall(Graphs.cycle(50), IntSet.range(1, 32)));
        assertFalse(OuterPaths.isSmall(Graphs.cycle(50), IntSet.range(1, 33)));
        assertEquals(33, new FenCore(Graphs.cycle(50), IntSet.range(1, 33), Choices.first()).size());
    }

    @Test
    void anExtensionAddsJustWhatItMust() {
        Graph g = Graph.of(6, 0, 1, 1, 2, 2, 0, 2, 3, 4, 5);
        IntSet S = IntSet.range(0, 2);
        assertTrue(OuterPaths.isExtension(g, S, S.with(5)));
        assertFalse(OuterPaths.isExtension(g, S, S), "it misses a component");
        assertFalse(OuterPaths.isExtension(g, S, IntSet.of(0, 1, 5)), "it misses a vertex of S");
        assertFalse(OuterPaths.isExtension(g, S, IntSet.of(0, 1, 2, 4, 5)), "two vertices of one tree");
        assertFalse(OuterPaths.isExtension(g, S, IntSet.of(0, 1, 2, 3, 5)), "a vertex beside S");
    }

    @Property(seed = "1", tries = 60)
    void noVertexOfTheCoreCanBeDropped(@ForAll long seed) {
        Random random = new Random(seed);
        GraphBuilder builder = new GraphBuilder(5);
        for (int i = random.nextInt(7); i > 0; i--) {
            join(builder, random.nextInt(5), random.nextInt(5), new int[] {0, 1, 2, 7, 8, 9}[random.nextInt(6)]);
        }
        Graph g = builder.build();
        FenCore core = FenCore.of(g, Choices.seeded(seed));
        assertTrue(OuterPaths.isFenCore(g, core.S()));
        for (int v : core.S()) {
            assertFalse(OuterPaths.isFenCore(g, core.S().without(v)));
        }
        for (int u : IntSet.range(0, g.vertexCount() - 1).minus(core.S())) {
            OuterPaths.shortCyclesAreInCore(core, u);
            OuterPaths.atMostTwoPaths(core, u);
            assertEquals(g.neighbors(u).meets(core.S()), core.isNear(u));
        }
    }

    @Test
    void anyVertexOfATreeCanExtendTheCore() {
        Graph g = Graph.of(6, 0, 1, 1, 2, 2, 0, 3, 4, 4, 5);
        Set<IntSet> extensions = new HashSet<>();
        for (int seed = 0; seed < 30; seed++) {
            extensions.add(FenCore.of(g, Choices.seeded(seed)).SPlus());
        }
        assertEquals(Set.of(IntSet.of(0, 1, 2, 3), IntSet.of(0, 1, 2, 4), IntSet.of(0, 1, 2, 5)), extensions);
        assertEquals("S = {0, 1, 2}", FenCore.of(g, Choices.first()).toString());
        assertEquals(0, FenCore.of(Graph.of(0), Choices.first()).size());
    }

    @Test
    void verticesAtEqualDistanceComeInAnyOrder() {
        FenCore core = FenCore.of(Graph.of(4, 0, 2, 0, 3, 3, 1), Choices.first());
        assertArrayEquals(new int[] {0, 2, 3, 1}, FenCore.byDistance(core, IntSet.range(0, 3), Choices.first()));
        Set<Integer> second = new HashSet<>();
        for (int seed = 0; seed < 9; seed++) {
            second.add(FenCore.byDistance(core, IntSet.range(0, 3), Choices.seeded(seed))[1]);
        }
        assertEquals(Set.of(2, 3), second);
    }

    @Test
    void aLongCycleNeedsNoDeepStack() {
        assertEquals(List.of(2, 1), Contracts.unchecked(() -> {
            Graph g = Graphs.cycle(100_000);
            return List.of(FenCore.of(g, Choices.first()).size(), Traversal.feedbackEdgeNumber(g));
        }));
    }
}
