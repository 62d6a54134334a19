package org.bcoloring.cocluster;

import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.Random;
import org.bcoloring.contract.Budget;
import org.bcoloring.contract.Choices;
import org.bcoloring.contract.OutOfBudget;
import org.bcoloring.graph.Graph;
import org.bcoloring.graph.GraphBuilder;
import org.bcoloring.graph.IntSet;

/** Measures the figures of docs/co-cluster.md. Arguments: graphs per cell, then the sizes of the modulator. */
public final class CoClusterBenchmark {
    private static final int[][] SHAPES = {{10, 4}, {50, 6}, {6, 50}, {500, 6}};
    private static final double[][] DENSITIES = {{0.5}, {0.8}, {0, 0.5, 1, 1}, {0.5, 1, 1, 1}};
    private static final long LIMIT_MILLIS = 10_000;

    private CoClusterBenchmark() {
    }

    public static void main(String[] args) {
        int graphs = Integer.parseInt(args[0]);
        System.out.println("| added | sets × size | yes | no | median ms | slowest ms | over 10 s |");
        System.out.println("|--:|--:|--:|--:|--:|--:|--:|");
        for (String p : Arrays.copyOfRange(args, 1, args.length)) {
            for (int[] shape : SHAPES) {
                row(Integer.parseInt(p), shape[0], shape[1], graphs);
            }
        }
    }

    /** Times the modulator search and every k from the number of sets to that plus p, which is the whole spectrum. */
    private static void row(int p, int sets, int size, int graphs) {
        long[] millis = new long[graphs];
        int[] answers = new int[2];
        int stopped = 0;
        Random random = new Random(1);
        for (int i = 0; i < graphs; i++) {
            Graph g = graph(random, p, sets, size);
            long start = cpuMillis();
            try {
                CoClusterAlgorithm algorithm = CoClusterAlgorithm.of(g, Choices.first(), until(start + LIMIT_MILLIS));
                for (int k = sets; k <= sets + p; k++) {
                    answers[algorithm.decide(k).isYes() ? 0 : 1]++;
                }
            } catch (OutOfBudget e) {
                stopped++;
            }
            millis[i] = cpuMillis() - start;
        }
        Arrays.sort(millis);
        System.out.printf("| %d | %d × %d | %d | %d | %d | %d | %d |%n", p, sets, size, answers[0], answers[1],
                millis[graphs / 2], millis[graphs - 1], stopped);
    }

    /** A complete multipartite graph and p more vertices, each joined to each set wholly, partly or not. */
    static Graph graph(Random random, int p, int sets, int size) {
        int[] name = IntSet.range(0, sets * size + p - 1).toArray();
        Choices.seeded(random.nextLong()).shuffle(name, 0, name.length);
        GraphBuilder builder = new GraphBuilder(name.length);
        for (int v = 0; v < sets * size; v++) {
            for (int u = 0; u < v - v % size; u++) {
                builder.addEdge(name[u], name[v]);
            }
        }
        for (int s = sets * size; s < name.length; s++) {
            double[] densities = DENSITIES[random.nextInt(DENSITIES.length)];
            double density = 0;
            for (int v = 0; v < s; v++) {
                density = v % size == 0 ? densities[random.nextInt(densities.length)] : density;
                if (random.nextDouble() < (v < sets * size ? density : 0.5)) {
                    builder.addEdge(name[v], name[s]);
                }
            }
        }
        return builder.build();
    }

    private static Budget until(long deadline) {
        int[] calls = {0};
        return () -> {
            if (++calls[0] % 65_536 == 0 && cpuMillis() > deadline) {
                throw new OutOfBudget("time limit reached");
            }
        };
    }

    private static long cpuMillis() {
        return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() / 1_000_000;
    }
}
