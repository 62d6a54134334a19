package org.bcoloring.coloring;

import org.bcoloring.graph.Graph;

/**
 * The one certificate checker: a k-b-coloring (Section 2) is a proper coloring with colors 1..k in which every color
 * has a b-vertex, a vertex that sees all k colors in its closed neighborhood. Its contract is in {@code specs/}.
 * Each condition is public so that a caller can say which one fails.
 */
public final class Checker {
    private Checker() {
    }

    /**
     * Checks a certificate in linear time.
     *
     * @param g the graph
     * @param k the number of colors, at least 0
     * @param colors a color for each vertex
     * @param bVertices a b-vertex for each color, that of color c at index c - 1
     * @return whether the coloring is a k-b-coloring with these b-vertices
     */
    public static boolean isBColoring(Graph g, int k, int[] colors, int[] bVertices) {
        if (!isTotal(g, k, colors) || !isProper(g, colors) || bVertices.length != k) {
            return false;
        }
        for (int c = 0; c < k; c++) {
            int v = bVertices[c];
            if (v < 0 || v >= g.vertexCount() || colors[v] != c + 1 || !isBVertex(g, k, colors, v)) {
                return false;
            }
        }
        return true;
    }

    /**
     * Checks that every vertex has a color in 1..k.
     *
     * @param g the graph
     * @param k the number of colors
     * @param colors any array
     * @return whether it is a k-coloring of g
     */
    public static boolean isTotal(Graph g, int k, int[] colors) {
        if (colors.length != g.vertexCount()) {
            return false;
        }
        for (int v = 0; v < colors.length; v++) {
            if (colors[v] < 1 || colors[v] > k) {
                return false;
            }
        }
        return true;
    }

    /**
     * Checks that no edge has one color at both ends.
     *
     * @param g the graph
     * @param colors a color for each vertex
     * @return whether the coloring is proper
     */
    public static boolean isProper(Graph g, int[] colors) {
        for (int v = 0; v < colors.length; v++) {
            for (int i = 0; i < g.degree(v); i++) {
                if (colors[g.neighbor(v, i)] == colors[v]) {
                    return false;
                }
            }
        }
        return true;
    }

    /**
     * Checks that a vertex sees every color, in time linear in k and its degree.
     *
     * @param g the graph
     * @param k the number of colors
     * @param colors a color in 1..k for each vertex
     * @param v a vertex
     * @return whether all of 1..k occur in N[v]
     */
    public static boolean isBVertex(Graph g, int k, int[] colors, int v) {
        boolean[] seen = new boolean[k];
        seen[colors[v] - 1] = true;
        for (int i = 0; i < g.degree(v); i++) {
            seen[colors[g.neighbor(v, i)] - 1] = true;
        }
        for (int c = 0; c < k; c++) {
            if (!seen[c]) {
                return false;
            }
        }
        return true;
    }
}
