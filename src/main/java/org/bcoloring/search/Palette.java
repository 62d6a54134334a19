package org.bcoloring.search;

import org.bcoloring.graph.Graph;

/** Lists the colors that a closed neighborhood misses, in time linear in its size. Color 0 means none. */
final class Palette {
    private final Graph g;
    private final int[] colors;
    /** Equals {@code visit} at the colors in the neighborhood visited last. */
    private final int[] seen;
    private int visit;

    /** Watches a coloring that the caller goes on to change, and that has no color above {@code most}. */
    Palette(Graph g, int[] colors, int most) {
        this.g = g;
        this.colors = colors;
        this.seen = new int[most + 2];
    }

    /** Visits N[v] and returns the least color that it misses, which is {@code most + 1} if it has all. */
    int firstMissingAt(int v) {
        visit++;
        seen[colors[v]] = visit;
        for (int i = 0; i < g.degree(v); i++) {
            seen[colors[g.neighbor(v, i)]] = visit;
        }
        return missingAfter(0);
    }

    /** The next color that the neighborhood visited last misses. */
    int missingAfter(int color) {
        int next = color + 1;
        while (seen[next] == visit) {
            next++;
        }
        return next;
    }
}
