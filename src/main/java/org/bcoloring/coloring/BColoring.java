package org.bcoloring.coloring;

import java.util.Arrays;
import java.util.Optional;
import org.bcoloring.contract.ProofGap;
import org.bcoloring.graph.Graph;
//@ model import org.bcoloring.graph.IntSet;

/**
 * A total k-b-coloring with a b-vertex for each color. None is handed out before it has passed the {@link Checker}.
 * Immutable.
 */
public final class BColoring {
    private final /*@ spec_public @*/ int[] colors;
    /** The b-vertex of color c is at index c - 1. */
    private final /*@ spec_public @*/ int[] bVertices;

    //+ESC@ private normal_behavior
    //+ESC@ ensures this.colors == colors && this.bVertices == bVertices;
    private /*@ pure @*/ BColoring(int[] colors, int[] bVertices) {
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
    //+ESC@ public normal_behavior
    //+ESC@ ensures \result.isPresent() ==> Checker.meetsDefinition(g, k, \result.get().colors);
    //+ESC@ ensures \result.isPresent() ==> \result.get().bVertices.length == k
    //+ESC@     && (\forall int v; 0 <= v && v < colors.length; \result.get().colors[v] == colors[v]);
    public static /*@ pure @*/ Optional<BColoring> check(Graph g, int k, int[] colors) {
        int[] own = Arrays.copyOf(colors, colors.length);
        if (k < 0 || k > own.length || !Checker.isTotal(g, k, own)) {
            return Optional.empty();
        }
        BColoring claim = new BColoring(own, leastBVertices(g, k, own));
        if (!Checker.isBColoring(g, k, claim.colors, claim.bVertices)) {
            return Optional.empty();
        }
        return Optional.of(claim);
    }

    /** The least b-vertex of each color, or 0. What it returns is not proved: the checker has the last word. */
    //+ESC@ private normal_behavior
    //+ESC@ requires 0 <= k && Checker.isTotal(g, k, colors);
    private static /*@ pure @*/ int[] leastBVertices(Graph g, int k, int[] colors) {
        //+ESC@ ghost int[] offsets = IntSet.existing(g.offsets), targets = IntSet.existing(g.targets);
        int[] bVertices = new int[k];
        boolean[] found = new boolean[k];
        //+ESC@ loop_invariant 0 <= v && v <= colors.length && Checker.isTotal(g, k, colors);
        //+ESC@ loop_writes v, bVertices[*], found[*];
        //+ESC@ decreases colors.length - v;
        for (int v = 0; v < colors.length; v++) {
            if (g.degree(v) >= k - 1 && !found[colors[v] - 1] && Checker.isBVertex(g, k, colors, v)) {
                found[colors[v] - 1] = true;
                bVertices[colors[v] - 1] = v;
            }
        }
        return bVertices;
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
