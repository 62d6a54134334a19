package org.bcoloring.benchmark;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import org.bcoloring.generate.CrowdedHubs;
import org.bcoloring.generate.Families;
import org.bcoloring.graph.Graph;
import org.bcoloring.graph.GraphBuilder;
import org.bcoloring.preliminaries.Degrees;

/** A seeded graph and a number of colors. */
record Workload(Graph graph, int k) {
    private static final long SEED = 1;

    /** Reads a name such as {@code hubs-60-5} or {@code queen-5@12}. Without {@code @}, k is the m-degree. */
    static Workload named(String name) {
        String[] halves = name.split("@");
        String[] words = halves[0].split("-");
        int[] a = Arrays.stream(words).skip(1).mapToInt(Integer::parseInt).toArray();
        Graph g = switch (words[0]) {
            case "hubs" -> Families.hubs(a[0], a[1], 0, SEED);
            case "pivoted" -> Families.pivoted(a[0], a[1], SEED);
            case "preferential" -> Families.preferential(a[0], a[1], SEED);
            case "cocluster" -> Families.coCluster(a[0], a[1], a[2], SEED);
            case "path" -> path(a[0]);
            case "crowded" -> new CrowdedHubs(a[0], a[1], a[2], 1, 8).graph(Integer.parseInt(halves[1]), false, SEED);
            case "overfull" -> overfull(a[0]);
            case "queen" -> board(a[0], true);
            case "rook" -> board(a[0], false);
            case "random" -> random(a[0], a[1], a.length > 2 ? a[2] : SEED);
            default -> throw new IllegalArgumentException("no such family: " + name);
        };
        return new Workload(g, halves.length > 1 ? Integer.parseInt(halves[1]) : Degrees.mDegree(g));
    }

    private static Graph path(int n) {
        GraphBuilder builder = new GraphBuilder(n);
        for (int v = 1; v < n; v++) {
            builder.addEdge(v - 1, v);
        }
        return builder.build();
    }

    /**
     * Exactly k tight candidates, for k of at least 9. Five of them share 2k + 1 neighbors, each of which is next to two of
     * the five. A color serves at most two of those neighbors, so the answer for k is no.
     */
    private static Graph overfull(int k) {
        GraphBuilder builder = new GraphBuilder(k);
        for (int i = 0; i <= 2 * k; i++) {
            int shared = builder.addVertex();
            builder.addEdge(shared, i % 5).addEdge(shared, (i + 1 + i / 5 % 2) % 5);
        }
        Graph skeleton = builder.build();
        for (int v = 0; v < k; v++) {
            for (int degree = skeleton.degree(v); degree < k - 1; degree++) {
                builder.addEdge(v, builder.addVertex());
            }
        }
        return builder.build();
    }

    private static Graph board(int side, boolean diagonals) {
        GraphBuilder builder = new GraphBuilder(side * side);
        for (int v = 0; v < side * side; v++) {
            for (int u = 0; u < v; u++) {
                int rows = v / side - u / side;
                int columns = Math.abs(v % side - u % side);
                if (rows == 0 || columns == 0 || diagonals && rows == columns) {
                    builder.addEdge(u, v);
                }
            }
        }
        return builder.build();
    }

    private static Graph random(int n, int percent, long seed) {
        Random random = new Random(seed);
        GraphBuilder builder = new GraphBuilder(n);
        for (int v = 0; v < n; v++) {
            for (int u = 0; u < v; u++) {
                if (random.nextInt(100) < percent) {
                    builder.addEdge(u, v);
                }
            }
        }
        return builder.build();
    }

    /** Writes the graph in DIMACS format. */
    void write(Path file) throws IOException {
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write("p edge " + graph.vertexCount() + " " + graph.edgeCount() + "\n");
            for (int v = 0; v < graph.vertexCount(); v++) {
                for (int u : graph.neighbors(v)) {
                    if (v < u) {
                        out.write("e " + (v + 1) + " " + (u + 1) + "\n");
                    }
                }
            }
        }
    }
}
