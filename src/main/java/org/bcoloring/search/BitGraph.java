package org.bcoloring.search;

import org.bcoloring.graph.Graph;

/** The closed neighborhoods of a graph as bit sets, each {@link #words} long. Immutable. */
public final class BitGraph {
    /** Up to so many vertices the matrix is small whatever the density. */
    private static final int SMALL = 2048;
    private static final int BITS_PER_EDGE = 256;

    private final Graph g;
    private final int words;
    private final long[] rows;

    /** Builds the matrix of a graph that {@link #fits}. */
    public BitGraph(Graph g) {
        this.g = g;
        words = Bits.words(g.vertexCount());
        rows = new long[g.vertexCount() * words];
        for (int v = 0; v < g.vertexCount(); v++) {
            rows[v * words + (v >> 6)] |= 1L << v;
            for (int i = 0; i < g.degree(v); i++) {
                int u = g.neighbor(v, i);
                rows[v * words + (u >> 6)] |= 1L << u;
            }
        }
    }

    /** Whether the matrix is small, or linear in the number of edges. */
    public static boolean fits(Graph g) {
        long n = g.vertexCount();
        return n <= SMALL || n * n <= Math.min((long) BITS_PER_EDGE * g.edgeCount(), Integer.MAX_VALUE);
    }

    public /*@ pure @*/ Graph graph() {
        return g;
    }

    public int words() {
        return words;
    }

    /** Word i of N[v]. */
    public long word(int v, int i) {
        return rows[v * words + i];
    }

    /** Whether u is in N[v]. */
    public boolean touches(int v, int u) {
        return (rows[v * words + (u >> 6)] >>> u & 1) != 0;
    }
}
