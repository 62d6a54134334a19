package org.bcoloring.search.certify;

import java.util.Arrays;
import org.bcoloring.graph.Graph;
import org.bcoloring.graph.GraphBuilder;
import org.bcoloring.search.Bits;
import org.bcoloring.search.Reduction;
import org.checkerframework.checker.nullness.qual.MonotonicNonNull;

/**
 * A reduced graph, numbered for {@link CaseSearch}: the candidates are the vertices 0 to {@code candidates - 1}, by
 * descending degree or, if they are dense, one independent set after the other. A color goes by the number of its leader.
 * For one thread.
 */
final class Roster {
    /** The most pairs of a vertex and a candidate. A search takes up to 8 bytes for each. */
    private static final long MOST_PAIRS = 1L << 24;
    private static final double DENSE = 1.0 / 3;
    private static final double NEARLY_COMPLETE = 0.9;

    final int k;
    final int size;
    final int candidates;
    /** The share of the pairs of candidates that are adjacent. */
    private final double density;
    /** The number of each vertex in the input graph. */
    final int[] original;
    /** The neighbors of each vertex, ascending by {@link #original}. */
    final int[][] neighbors;
    /** The neighbors of each candidate, as {@link Bits}. */
    final long[][] around;
    /** For each candidate, the other candidates that are not its neighbors. Only their colors can it miss. */
    final long[][] strangers;
    /** For each candidate, {@link Reduction#slack} and {@link Reduction#wildcards}. */
    final int[] slack;
    final int[] wildcards;
    private @MonotonicNonNull Graph graph;

    Roster(Reduction reduction) {
        Graph g = reduction.graph();
        k = reduction.k();
        size = g.vertexCount();
        candidates = reduction.candidateCount();
        original = new int[size];
        neighbors = new int[size][];
        around = new long[candidates][Bits.words(size)];
        strangers = new long[candidates][];
        slack = new int[candidates];
        wildcards = new int[candidates];
        int[] number = new int[size];
        Arrays.fill(number, -1);
        density = density(reduction);
        int[] order = new int[candidates];
        Arrays.setAll(order, reduction::candidate);
        order = density >= DENSE ? IndependentSets.order(g, order) : order;
        for (int t = 0; t < candidates; t++) {
            number[order[t]] = t;
            slack[t] = reduction.slack(order[t]);
            wildcards[t] = reduction.wildcards(order[t]);
        }
        for (int v = 0, next = candidates; v < size; v++) {
            number[v] = number[v] < 0 ? next++ : number[v];
        }
        for (int v = 0; v < size; v++) {
            int x = number[v];
            original[x] = reduction.original(v);
            neighbors[x] = new int[g.degree(v)];
            for (int i = 0; i < g.degree(v); i++) {
                neighbors[x][i] = number[g.neighbor(v, i)];
                if (x < candidates) {
                    Bits.flip(around[x], neighbors[x][i]);
                }
            }
        }
        for (int t = 0; t < candidates; t++) {
            strangers[t] = Bits.full(candidates);
            Bits.flip(strangers[t], t);
            for (int word = 0; word < strangers[t].length; word++) {
                strangers[t][word] &= ~around[t][word];
            }
        }
    }

    private static double density(Reduction reduction) {
        Graph g = reduction.graph();
        long ends = 0;
        for (int t = 0; t < reduction.candidateCount(); t++) {
            int v = reduction.candidate(t);
            for (int i = 0; i < g.degree(v); i++) {
                ends += reduction.slack(g.neighbor(v, i)) >= 0 ? 1 : 0;
            }
        }
        return ends / Math.max(1, Math.pow(reduction.candidateCount(), 2));
    }

    /** The reduced graph in this numbering. */
    Graph graph() {
        if (graph == null) {
            GraphBuilder builder = new GraphBuilder(size);
            for (int x = 0; x < size; x++) {
                for (int y : neighbors[x]) {
                    builder.addEdge(x, y);
                }
            }
            graph = builder.build();
        }
        return graph;
    }

    boolean isDense() {
        return density >= DENSE;
    }

    boolean isNearlyComplete() {
        return density >= NEARLY_COMPLETE;
    }

    static boolean fits(Reduction reduction) {
        return (long) reduction.graph().vertexCount() * reduction.candidateCount() <= MOST_PAIRS;
    }
}
