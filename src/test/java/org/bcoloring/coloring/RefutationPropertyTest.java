package org.bcoloring.coloring;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.bcoloring.graph.Graph;
import org.bcoloring.graph.GraphBuilder;
import org.bcoloring.testing.BruteForce;
import org.bcoloring.testing.Graphs;
import org.junit.jupiter.api.Test;

/** Random cases and random refutations, held against the second checker and against brute force. */
class RefutationPropertyTest {
    private final Random random = new Random(1);

    private record Coded(int code, List<Integer> arguments) {
        int[] encoded() {
            return IntStream.concat(IntStream.of(code, arguments.size()), arguments.stream().mapToInt(v -> v)).toArray();
        }
    }

    @Test
    void aLeafHoldsInACaseExactlyIfThePageSaysSo() {
        int[] held = new int[Rule.OVERBOOKED + 1];
        for (int round = 0; round < 600; round++) {
            Graph g = graph();
            int k = 2 + random.nextInt(g.vertexCount() - 2);
            int[] candidates = RefutationChecker.candidates(g, k);
            Case known = new Case(g, k, candidates, new FactStack(100, Survey.salt()));
            PageCase page = new PageCase(g, k);
            Deque<PageCase> later = new ArrayDeque<>();
            for (int move = 0; move < 10; move++) {
                if (later.isEmpty() || random.nextInt(3) > 0) {
                    Coded split = split(g);
                    int[] steps = split.encoded();
                    assertTrue(known.split(split.code(), steps[2], steps[steps.length - 1]));
                    later.push(page.enter(split.code(), split.arguments(), false));
                    page = page.enter(split.code(), split.arguments(), true);
                } else {
                    assertTrue(known.next());
                    page = later.pop();
                }
                for (int i = 0; i < 20; i++) {
                    Coded leaf = leaf(g);
                    int[] steps = leaf.encoded();
                    boolean holds = new Leaves(g, k, steps, candidates, known).holds(leaf.code(), 2, steps.length);
                    assertEquals(page.holds(leaf.code(), leaf.arguments()), holds, leaf::toString);
                    held[leaf.code()] += holds ? 1 : 0;
                }
            }
        }
        assertTrue(Arrays.stream(held, Rule.CLASH, held.length).allMatch(count -> count > 200), Arrays.toString(held));
    }

    @Test
    void anAlteredRefutationIsAcceptedOnlyIfThereIsNoColoring() {
        int withSplits = 0;
        int accepted = 0;
        int colorable = 0;
        while (withSplits < 60) {
            Graph g = graph();
            int k = 2 + random.nextInt(g.vertexCount() - 2);
            List<Coded> tree = new ArrayList<>();
            if (BruteForce.spectrum(g).contains(k) || !grow(g, new PageCase(g, k), tree) || tree.size() == 1) {
                continue;
            }
            withSplits++;
            int[] steps = tree.stream().flatMapToInt(step -> Arrays.stream(step.encoded())).toArray();
            assertTrue(verdict(g, k, steps));
            for (int i = 0; i < 60; i++) {
                Graph h = i % 3 == 0 ? g : toggleEdge(g);
                int colors = i % 4 == 0 ? k + random.nextInt(3) - 1 : k;
                boolean exists = BruteForce.spectrum(h).contains(colors);
                boolean refutes = verdict(h, colors, i % 3 == 1 ? steps : alter(steps, g.vertexCount()));
                assertFalse(refutes && exists);
                accepted += refutes ? 1 : 0;
                colorable += exists ? 1 : 0;
            }
        }
        assertTrue(accepted > 200 && colorable > 200, accepted + " accepted, " + colorable + " colorable");
    }

    /** The verdict of the checker, which has to be that of the page. */
    private static boolean verdict(Graph g, int k, int[] steps) {
        Supplier<String> input = () -> "k = " + k + ", " + Arrays.toString(steps);
        PageChecker page = new PageChecker(g, k, steps);
        Survey survey = Survey.of(g, k, steps);
        assertEquals(page.isTree, survey.fault().isEmpty(), input);
        if (page.isTree) {
            assertEquals(page.mostFacts, survey.mostFacts(), input);
            assertEquals(page.questions, survey.work(), input);
        }
        boolean refutes = new Refutation(k, steps).refutes(g);
        assertEquals(page.accepts(), refutes, input);
        return refutes;
    }

    /** Splits at random until a random leaf holds, and gives up on a large tree. */
    private boolean grow(Graph g, PageCase known, List<Coded> tree) {
        for (int i = 0; i < 25; i++) {
            Coded leaf = leaf(g);
            if (known.holds(leaf.code(), leaf.arguments())) {
                return tree.add(leaf);
            }
        }
        Coded split = split(g);
        return tree.size() < 40 && tree.add(split) && grow(g, known.enter(split.code(), split.arguments(), true), tree)
                && grow(g, known.enter(split.code(), split.arguments(), false), tree);
    }

    private int[] alter(int[] steps, int n) {
        List<Integer> altered = new ArrayList<>(Arrays.stream(steps).boxed().toList());
        int at = random.nextInt(steps.length);
        switch (random.nextInt(8)) {
            case 0 -> altered.remove(at);
            case 1 -> altered.add(at, random.nextInt(n));
            case 2 -> altered.subList(at, steps.length).clear();
            case 3 -> altered.set(at, random.nextBoolean() ? Integer.MAX_VALUE : Integer.MIN_VALUE);
            case 4 -> altered.set(at, steps[at] + (random.nextBoolean() ? 1 : -1));
            default -> altered.set(at, random.nextInt(n));
        }
        return altered.stream().mapToInt(v -> v).toArray();
    }

    private Graph toggleEdge(Graph g) {
        int n = g.vertexCount();
        int a = 1 + random.nextInt(n - 1);
        int b = random.nextInt(a);
        GraphBuilder builder = new GraphBuilder(n);
        for (int v = 0; v < n; v++) {
            for (int u = 0; u < v; u++) {
                if (g.adjacent(u, v) != (v == a && u == b)) {
                    builder.addEdge(u, v);
                }
            }
        }
        return builder.build();
    }

    private Graph graph() {
        return Graphs.random(4 + random.nextInt(3), 0.4 + random.nextDouble() / 2, random.nextLong());
    }

    private Coded split(Graph g) {
        int code = Rule.SAME + random.nextInt(5);
        return new Coded(code, vertices(g, code == Rule.ALONE ? 1 : 2));
    }

    private Coded leaf(Graph g) {
        int code = Rule.CLASH + random.nextInt(8);
        int count = random.nextInt(6);
        return PageChecker.takes(code, count) ? new Coded(code, vertices(g, count)) : leaf(g);
    }

    private List<Integer> vertices(Graph g, int count) {
        return random.ints(count, 0, g.vertexCount()).boxed().toList();
    }
}
