package org.bcoloring.testing;

import java.util.Random;
import java.util.function.BiPredicate;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import org.bcoloring.graph.Graph;
import org.bcoloring.graph.GraphBuilder;

/** Small graphs for tests. */
public final class Graphs {
    private Graphs() {
    }

    /** Random graphs of every density, on 0 to {@code most} vertices. */
    public static Arbitrary<Graph> upTo(int most) {
        return Combinators.combine(Arbitraries.integers().between(0, most), Arbitraries.integers().between(5, 95),
                Arbitraries.longs()).as((n, percent, seed) -> random(n, percent / 100.0, seed));
    }

    /** Random trees on 1 to {@code most} vertices, with up to {@code extra} more edges. */
    public static Arbitrary<Graph> nearTrees(int most, int extra) {
        return Combinators.combine(Arbitraries.integers().between(1, most), Arbitraries.integers().between(0, extra),
                Arbitraries.longs()).as(Graphs::nearTree);
    }

    public static Graph random(int n, double density, long seed) {
        Random random = new Random(seed);
        GraphBuilder builder = new GraphBuilder(n);
        for (int v = 0; v < n; v++) {
            for (int u = 0; u < v; u++) {
                if (random.nextDouble() < density) {
                    builder.addEdge(u, v);
                }
            }
        }
        return builder.build();
    }

    public static Graph nearTree(int n, int extra, long seed) {
        Random random = new Random(seed);
        GraphBuilder builder = new GraphBuilder(n);
        for (int v = 1; v < n; v++) {
            builder.addEdge(random.nextInt(v), v);
        }
        for (int i = 0; i < extra; i++) {
            builder.addEdge(random.nextInt(n), random.nextInt(n));
        }
        return builder.build();
    }

    /** The graph with the edges uv, u &lt; v, that pass the test. */
    public static Graph where(int n, BiPredicate<Integer, Integer> adjacent) {
        GraphBuilder builder = new GraphBuilder(n);
        for (int v = 0; v < n; v++) {
            for (int u = 0; u < v; u++) {
                if (adjacent.test(u, v)) {
                    builder.addEdge(u, v);
                }
            }
        }
        return builder.build();
    }

    public static Graph path(int n) {
        return pathBuilder(n).build();
    }

    public static Graph cycle(int n) {
        return pathBuilder(n).addEdge(0, n - 1).build();
    }

    public static Graph complete(int n) {
        return random(n, 1, 0);
    }

    /** The cube, whose b-spectrum is 2 and 4. */
    public static Graph cube() {
        return Graph.of(8, 0, 1, 0, 2, 0, 4, 1, 3, 1, 5, 2, 3, 2, 6, 3, 7, 4, 5, 4, 6, 5, 7, 6, 7);
    }

    private static GraphBuilder pathBuilder(int n) {
        GraphBuilder builder = new GraphBuilder(n);
        for (int v = 1; v < n; v++) {
            builder.addEdge(v - 1, v);
        }
        return builder;
    }
}
