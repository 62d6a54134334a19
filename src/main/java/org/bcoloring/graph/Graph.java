package org.bcoloring.graph;

import java.util.Arrays;

/**
 * An immutable simple undirected graph on the vertices {@code 0..n-1}, stored as sorted adjacency lists in one array.
 * Its contract is in {@code specs/}.
 */
public final class Graph {
    /** The neighbors of v are {@code targets[offsets[v]..offsets[v+1])}. */
    private final int[] offsets;
    /** Ascending within each vertex; every edge stands at both of its ends. */
    private final int[] targets;

    /** Takes the arrays over, so the caller must not write to them again. No graph exists that has not passed the check. */
    Graph(int[] offsets, int[] targets) {
        if (!AdjacencyLists.areSimpleGraph(offsets, targets)) {
            throw new IllegalStateException("these are not the sorted adjacency lists of a simple graph");
        }
        this.offsets = offsets;
        this.targets = targets;
    }

    /**
     * Builds a graph from a list of edges. Repeated edges merge and loops are dropped.
     *
     * @param n the number of vertices
     * @param ends the two ends of the first edge, then those of the second, and so on
     * @return the graph
     * @throws IllegalArgumentException if an end is not in {@code 0..n-1}, or one is missing
     */
    public static Graph of(int n, int... ends) {
        if (ends.length % 2 != 0) {
            throw new IllegalArgumentException("an edge needs two ends, but " + ends.length + " were given in all");
        }
        GraphBuilder builder = new GraphBuilder(n);
        for (int i = 0; i < ends.length; i += 2) {
            builder.addEdge(ends[i], ends[i + 1]);
        }
        return builder.build();
    }

    /**
     * The number of vertices.
     *
     * @return n
     */
    public int vertexCount() {
        return offsets.length - 1;
    }

    /**
     * The number of edges.
     *
     * @return m
     */
    public int edgeCount() {
        return offsets[offsets.length - 1] / 2;
    }

    /**
     * The degree of a vertex.
     *
     * @param v a vertex
     * @return its number of neighbors
     */
    public int degree(int v) {
        return offsets[v + 1] - offsets[v];
    }

    /**
     * One neighbor of a vertex.
     *
     * @param v a vertex
     * @param i from 0 to {@code degree(v) - 1}
     * @return its i-th neighbor, in ascending order
     */
    public int neighbor(int v, int i) {
        return targets[offsets[v] + i];
    }

    /**
     * The open neighborhood N(v), in constant time.
     *
     * @param v a vertex
     * @return its neighbors
     */
    public IntSet neighbors(int v) {
        //+ESC@ assert AdjacencyLists.ascendsPairwise(targets, offsets[v], offsets[v + 1]);
        return new IntSet(targets, offsets[v], offsets[v + 1]);
    }

    /**
     * The closed neighborhood N[v].
     *
     * @param v a vertex
     * @return it and its neighbors
     */
    public IntSet closedNeighbors(int v) {
        return neighbors(v).with(v);
    }

    /**
     * Tests for an edge, in logarithmic time.
     *
     * @param u a vertex
     * @param v a vertex
     * @return whether uv is an edge
     */
    public boolean adjacent(int u, int v) {
        return Arrays.binarySearch(targets, offsets[u], offsets[u + 1], v) >= 0;
    }

    /**
     * The induced subgraph G[U].
     *
     * @param U a set of vertices
     * @return a graph whose vertex i stands for {@code U.get(i)}
     */
    public Graph induced(IntSet U) {
        int[] position = new int[vertexCount()];
        for (int i = 0; i < U.size(); i++) {
            position[U.get(i)] = i + 1;
        }
        int[] starts = new int[U.size() + 1];
        IntList kept = new IntList();
        for (int i = 0; i < U.size(); i++) {
            for (int j = offsets[U.get(i)]; j < offsets[U.get(i) + 1]; j++) {
                if (position[targets[j]] != 0) {
                    kept.add(position[targets[j]] - 1);
                }
            }
            starts[i + 1] = kept.size();
        }
        return new Graph(starts, kept.toArray());
    }

    @Override
    public String toString() {
        return "graph with " + vertexCount() + " vertices and " + edgeCount() + " edges";
    }
}
