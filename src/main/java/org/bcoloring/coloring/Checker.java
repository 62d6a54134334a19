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
        //+ESC@ loop_invariant 0 <= c && c <= k;
        //+ESC@ loop_invariant (\forall int d; 0 <= d && d < c; 0 <= bVertices[d] && bVertices[d] < g.vertexCount()
        //+ESC@     && colors[bVertices[d]] == d + 1 && isBVertex(g, k, colors, bVertices[d]));
        //+ESC@ loop_invariant (\forall int d; 1 <= d && d <= c; hasBVertex(g, k, colors, d));
        //+ESC@ decreases k - c;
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
        //+ESC@ loop_invariant 0 <= v && v <= colors.length;
        //+ESC@ loop_invariant (\forall int u; 0 <= u && u < v; 1 <= colors[u] && colors[u] <= k);
        //+ESC@ decreases colors.length - v;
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
        //+ESC@ loop_invariant 0 <= v && v <= colors.length;
        //+ESC@ loop_invariant (\forall int u, w; 0 <= u && u < v && 0 <= w && w < colors.length;
        //+ESC@     g.adjacent(u, w) ==> colors[u] != colors[w]);
        //+ESC@ decreases colors.length - v;
        for (int v = 0; v < colors.length; v++) {
            //+ESC@ loop_invariant 0 <= i && i <= g.degree(v);
            //+ESC@ loop_invariant (\forall int j; g.offsets[v] <= j && j < g.offsets[v] + i;
            //+ESC@     colors[g.targets[j]] != colors[v]);
            //+ESC@ decreases g.degree(v) - i;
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
        boolean[] seen = colorsSeen(g, k, colors, v);
        //+ESC@ assert (\forall int j; g.offsets[v] <= j && j < g.offsets[v + 1];
        //+ESC@     g.targets[j] == g.neighbor(v, j - g.offsets[v]) : g.targets[j]);
        //+ESC@ loop_invariant 0 <= c && c <= k;
        //+ESC@ loop_invariant (\forall int d; 1 <= d && d <= c; sees(g, colors, v, d));
        //+ESC@ loop_invariant (\forall int d; 1 <= d && d <= c; listsColor(g, colors, v, d));
        //+ESC@ decreases k - c;
        for (int c = 0; c < k; c++) {
            if (!seen[c]) {
                //+ESC@ assert !sees(g, colors, v, c + 1) && !listsColor(g, colors, v, c + 1);
                return false;
            }
        }
        return true;
    }

    /**
     * Checks that a vertex sees one color.
     *
     * @param g the graph
     * @param colors a color for each vertex
     * @param v a vertex
     * @param c a color
     * @return whether c occurs in N[v]
     */
    public static boolean listsColor(Graph g, int[] colors, int v, int c) {
        //+ESC@ loop_invariant 0 <= i && i <= g.degree(v) && (\forall int j; 0 <= j && j < i; colors[g.neighbor(v, j)] != c);
        //+ESC@ decreases g.degree(v) - i;
        for (int i = 0; i < g.degree(v); i++) {
            if (colors[g.neighbor(v, i)] == c) {
                return true;
            }
        }
        return colors[v] == c;
    }

    /** Tells at index c - 1 whether color c occurs in N[v]. */
    private static boolean[] colorsSeen(Graph g, int k, int[] colors, int v) {
        boolean[] seen = new boolean[k];
        seen[colors[v] - 1] = true;
        //+ESC@ loop_invariant 0 <= i && i <= g.degree(v) && seen[colors[v] - 1];
        //+ESC@ loop_invariant (\forall int j; g.offsets[v] <= j && j < g.offsets[v] + i;
        //+ESC@     seen[colors[g.targets[j]] - 1] : seen[colors[g.targets[j]] - 1]);
        //+ESC@ loop_invariant (\forall int d; 0 <= d && d < k && seen[d]; colors[v] == d + 1
        //+ESC@     || (\exists int j; g.offsets[v] <= j && j < g.offsets[v] + i; colors[g.targets[j]] == d + 1));
        //+ESC@ loop_writes i, seen[*];
        //+ESC@ decreases g.degree(v) - i;
        for (int i = 0; i < g.degree(v); i++) {
            seen[colors[g.neighbor(v, i)] - 1] = true;
        }
        return seen;
    }
}
