package org.bcoloring.coloring;

import java.util.Arrays;
import java.util.Optional;
import org.bcoloring.contract.ProofGap;
import org.bcoloring.graph.Graph;

/** A total k-b-coloring with a b-vertex for each color. Every instance has passed the {@link Checker}. Immutable. */
public final class BColoring {
    private final int[] colors;
    /** The b-vertex of color c is at index c - 1. */
    private final int[] bVertices;

    private BColoring(int[] colors, int[] bVertices) {
        this.colors = colors;
        this.bVertices = bVertices;
    }

    /**
     * Checks a coloring, and finds its b-vertices.
     *
     * @param g the graph
     * @param k the number of colors
     * @param colors a color for each vertex; it is copied
     * @return the b-coloring with the least b-vertex of each color, or nothing if the colors are no k-b-coloring of g
     */
    public static /*@ pure @*/ Optional<BColoring> check(Graph g, int k, int[] colors) {
        int[] own = Arrays.copyOf(colors, colors.length);
        if (k < 0 || k > own.length || !Checker.isTotal(g, k, own)) {
            return Optional.empty();
        }
        int[] bVertices = new int[k];
        Arrays.fill(bVertices, -1);
        for (int v = 0; v < own.length; v++) {
            if (g.degree(v) >= k - 1 && bVertices[own[v] - 1] < 0 && Checker.isBVertex(g, k, own, v)) {
                bVertices[own[v] - 1] = v;
            }
        }
        if (!Checker.isBColoring(g, k, own, bVertices)) {
            return Optional.empty();
        }
        return Optional.of(new BColoring(own, bVertices));
    }

    /**
     * Checks a coloring that an algorithm claims to be a k-b-coloring.
     *
     * @param g the graph
     * @param k the number of colors
     * @param colors a color for each vertex; it is copied
     * @return the b-coloring
     * @throws IllegalStateException if the claim is false
     */
    public static BColoring of(Graph g, int k, int[] colors) {
        Optional<BColoring> checked = check(g, k, colors);
        if (!checked.isPresent()) {
            throw new ProofGap("the checker rejects the computed coloring: it is no " + k + "-b-coloring");
        }
        return checked.get();
    }

    /**
     * The number of colors.
     *
     * @return k
     */
    public /*@ pure @*/ int colorCount() {
        return bVertices.length;
    }

    /**
     * The color of a vertex.
     *
     * @param v a vertex
     * @return its color, from 1 to k
     */
    public /*@ pure @*/ int color(int v) {
        return colors[v];
    }

    /**
     * A vertex of the given color that has neighbors of all other colors.
     *
     * @param color from 1 to k
     * @return the vertex
     */
    public /*@ pure @*/ int bVertex(int color) {
        return bVertices[color - 1];
    }

    /**
     * All colors.
     *
     * @return a new array, indexed by vertex
     */
    public /*@ pure @*/ int[] toArray() {
        return Arrays.copyOf(colors, colors.length);
    }

    @Override
    public String toString() {
        return colorCount() + "-b-coloring with b-vertices " + Arrays.toString(bVertices);
    }
}
