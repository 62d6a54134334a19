package org.bcoloring.graph;

import java.util.Arrays;

/** Collects vertices and edges for a {@link Graph}. Repeated edges merge and loops are dropped. Not thread-safe. */
public final class GraphBuilder {
    private int n;
    /** Both ends of each edge that is no loop, in the order given. */
    private final IntList ends = new IntList();

    /**
     * Starts a graph without edges.
     *
     * @param n its number of vertices so far
     * @throws IllegalArgumentException if n is negative
     */
    public GraphBuilder(int n) {
        if (n < 0) {
            throw new IllegalArgumentException("the number of vertices is negative: " + n);
        }
        this.n = n;
    }

    /**
     * The number of vertices so far.
     *
     * @return n
     */
    public /*@ pure @*/ int vertexCount() {
        return n;
    }

    /**
     * Adds an isolated vertex.
     *
     * @return its number
     */
    public int addVertex() {
        n++;
        return n - 1;
    }

    /**
     * Adds the edge uv, unless it is a loop.
     *
     * @param u a vertex
     * @param v a vertex
     * @return this builder
     * @throws IllegalArgumentException if u or v is not a vertex
     */
    public GraphBuilder addEdge(int u, int v) {
        if (u < 0 || u >= n || v < 0 || v >= n) {
            throw new IllegalArgumentException("edge " + u + "-" + v + " in a graph with vertices 0.." + (n - 1));
        }
        if (u != v) {
            ends.add(u);
            ends.add(v);
        }
        return this;
    }

    /**
     * Builds the graph. The builder stays usable.
     *
     * @return the simple graph with the vertices and edges added so far
     */
    public Graph build() {
        int[] offsets = new int[n + 1];
        for (int i = 0; i < ends.size(); i++) {
            offsets[ends.get(i)]++;
        }
        for (int v = 0; v < n; v++) {
            offsets[v + 1] += offsets[v];
        }
        // Each list is filled from its end, which leaves offsets[v] at its start.
        int[] targets = new int[ends.size()];
        for (int i = ends.size() - 1; i >= 0; i--) {
            int v = ends.get(i);
            offsets[v]--;
            targets[offsets[v]] = ends.get(i ^ 1);
        }
        int kept = 0;
        for (int v = 0; v < n; v++) {
            int start = offsets[v];
            offsets[v] = kept;
            kept = IntSet.sortDistinct(targets, start, offsets[v + 1], kept);
        }
        offsets[n] = kept;
        return new Graph(offsets, kept == targets.length ? targets : Arrays.copyOf(targets, kept));
    }
}
