package org.bcoloring.preliminaries;

import org.bcoloring.coloring.BColoring;
import org.bcoloring.graph.Graph;

/** The b-coloring problem by its definition, for contracts only: a "no" has no certificate to check instead. */
public final class Exhaustive {
    private static final int MOST_VERTICES = 7;

    private Exhaustive() {
    }

    /** Whether the graph is so small that a contract can afford {@link #hasBColoring}. */
    public static /*@ pure @*/ boolean reaches(Graph g) {
        return g.vertexCount() <= MOST_VERTICES;
    }

    /** Whether "no" is right for k, as far as a contract can afford to tell. */
    public static /*@ pure @*/ boolean allowsNo(Graph g, int k) {
        return !reaches(g) || !hasBColoring(g, k);
    }

    /** The same for k and every larger number. */
    public static /*@ pure @*/ boolean allowsNoFrom(Graph g, int k) {
        for (int more = k; reaches(g) && more <= Degrees.maximum(g) + 1; more++) {
            if (hasBColoring(g, more)) {
                return false;
            }
        }
        return true;
    }

    /** Whether there is a k-b-coloring. It tries each coloring that gives vertex v one of the first v + 1 colors. */
    public static /*@ pure @*/ boolean hasBColoring(Graph g, int k) {
        int[] colors = new int[g.vertexCount()];
        int v = 0;
        while (v >= 0) {
            if (v == colors.length) {
                if (BColoring.check(g, k, colors).isPresent()) {
                    return true;
                }
                v--;
            } else if (colors[v] < Math.min(k, v + 1)) {
                colors[v]++;
                v++;
            } else {
                colors[v] = 0;
                v--;
            }
        }
        return false;
    }
}
