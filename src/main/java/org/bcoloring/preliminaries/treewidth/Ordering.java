package org.bcoloring.preliminaries.treewidth;

import java.util.Arrays;
import org.bcoloring.graph.Graph;

/** The vertices of a graph in a row: the certificate of cut-width and band-width, and a special carving. Immutable. */
public final class Ordering {
    private final /*@ spec_public @*/ Graph g;
    private final /*@ spec_public @*/ int[] position;

    private Ordering(Graph g, int[] position) {
        this.g = g;
        this.position = position;
    }

    /**
     * Checks an ordering.
     *
     * @throws IllegalArgumentException unless every vertex is listed exactly once
     */
    public static Ordering of(Graph g, int[] vertices) {
        int[] position = new int[g.vertexCount()];
        if (vertices.length != position.length) {
            throw new IllegalArgumentException(
                    "the ordering lists " + vertices.length + " vertices, but the graph has " + position.length);
        }
        Arrays.fill(position, -1);
        for (int i = 0; i < vertices.length; i++) {
            int v = vertices[i];
            if (v < 0 || v >= position.length) {
                throw new IllegalArgumentException("entry " + (i + 1) + " of the ordering is not a vertex");
            }
            if (position[v] >= 0) {
                throw new IllegalArgumentException(
                        "entries " + (position[v] + 1) + " and " + (i + 1) + " of the ordering are the same vertex");
            }
            position[v] = i;
        }
        return new Ordering(g, position);
    }

    /** The most edges that pass over a gap between two positions. */
    public /*@ pure @*/ int cutWidth() {
        int[] opened = new int[position.length];
        for (int v = 0; v < position.length; v++) {
            for (int u : g.neighbors(v).toArray()) {
                opened[position[v]] += Integer.signum(position[u] - position[v]);
            }
        }
        int open = 0;
        int most = 0;
        for (int change : opened) {
            open += change;
            most = Math.max(most, open);
        }
        return most;
    }

    /** The greatest distance between the positions of two adjacent vertices. */
    public /*@ pure @*/ int bandWidth() {
        int longest = 0;
        for (int v = 0; v < position.length; v++) {
            for (int u : g.neighbors(v).toArray()) {
                longest = Math.max(longest, position[u] - position[v]);
            }
        }
        return longest;
    }

    /**
     * The carving that adds one vertex at a time, by which Proposition 2.6 covers cut-width and band-width. Its cuts
     * are the gaps and the single vertices, whose edges pass over two gaps. At most d edges of length d pass a gap.
     */
    //@ ensures \result.graph() == g && cutWidth() <= \result.width() && \result.width() <= 2 * cutWidth();
    //@ ensures 2L * cutWidth() <= bandWidth() * (bandWidth() + 1L);
    public Carving carving() {
        int n = position.length;
        int[] merges = new int[2 * Math.max(0, n - 1)];
        for (int v = 0; v < n && n > 1; v++) {
            merges[Math.max(0, 2 * position[v] - 1)] = v;
        }
        for (int i = 1; i < n - 1; i++) {
            merges[2 * i] = n + i - 1;
        }
        return Carving.of(g, merges);
    }

    @Override
    public String toString() {
        return "ordering of cut-width " + cutWidth() + " and band-width " + bandWidth();
    }
}
