package org.bcoloring.search.local;

import java.util.Arrays;
import org.bcoloring.graph.Graph;
import org.bcoloring.search.Reduction;

/**
 * What the {@link ListRepair} works on: a coloring of a reduced graph with colors 0..k-1, and a <em>chosen</em>
 * candidate of each color. It has two kinds of fault: an edge within a color, and a color that a chosen vertex misses
 * beyond its wildcards. Each fault has a weight. Memory is linear in the whole graph, since only candidates, whose
 * degree is about k or more, count the colors that they see.
 */
final class ListColoring {
    /** What an edge weighs at first, where a missing color weighs 1. */
    private static final int EDGE_WEIGHT = 2;
    private static final int STRESSES_PER_COLOR = 8;
    private static final int ARCS_PER_STRESS = 256;

    private final Graph g;
    private final int k;
    /** Color k stands for none. */
    private final int[] color;
    private final int[] chosen;
    /** Where a candidate's counts begin in {@code seen}; -1 for other vertices. */
    private final int[] row;
    /** How often each color occurs in the closed neighborhood of each candidate. */
    private final int[] seen;
    /** The number of colors that a candidate misses, less its wildcards. */
    private final int[] shortfall;
    /** The number of neighbors of the same color. */
    private final int[] clashes;
    private final IndexedSet clashing;
    private final IndexedSet lacking;
    /** The weight of the edge to the i-th neighbor of v is at {@code firstArc[v] + i}. */
    private final int[] firstArc;
    private final int[] edgeWeight;
    private final int[] colorWeight;
    private final int[] price;
    private int stresses;

    /** Starts with nothing colored and nothing chosen. */
    ListColoring(Reduction reduction) {
        g = reduction.graph();
        k = reduction.k();
        int n = g.vertexCount();
        color = filled(n, k);
        chosen = filled(k + 1, -1);
        row = filled(n, -1);
        seen = new int[reduction.candidateCount() * (k + 1)];
        shortfall = new int[n];
        for (int i = 0; i < reduction.candidateCount(); i++) {
            int v = reduction.candidate(i);
            row[v] = i * (k + 1);
            // Never falls to zero, so "none" is never missed.
            seen[row[v] + k] = g.degree(v) + 2;
            shortfall[v] = k - reduction.wildcards(v);
        }
        clashes = new int[n];
        clashing = new IndexedSet(n);
        lacking = new IndexedSet(k);
        firstArc = new int[n + 1];
        for (int v = 0; v < n; v++) {
            firstArc[v + 1] = firstArc[v] + g.degree(v);
        }
        edgeWeight = filled(firstArc[n], EDGE_WEIGHT);
        colorWeight = filled(k, 1);
        price = new int[k + 1];
    }

    private static int[] filled(int length, int value) {
        int[] values = new int[length];
        Arrays.fill(values, value);
        return values;
    }

    /** The colors of all vertices; not a copy. */
    int[] colors() {
        return color;
    }

    int chosen(int c) {
        return chosen[c];
    }

    boolean isChosen(int v) {
        return chosen[color[v]] == v;
    }

    /** The vertices with a neighbor of their own color. */
    IndexedSet clashing() {
        return clashing;
    }

    /** The colors whose chosen vertex misses too many. */
    IndexedSet lacking() {
        return lacking;
    }

    /** How often a candidate sees a color. */
    int sees(int v, int c) {
        return seen[row[v] + c];
    }

    /** Makes a candidate the chosen vertex of its color. */
    void choose(int v) {
        chosen[color[v]] = v;
        lacking.set(color[v], shortfall[v] > 0);
    }

    /** Gives a new color to a vertex that is not chosen. A candidate that overtakes a chosen one replaces it. */
    void recolor(int v, int c) {
        int old = color[v];
        color[v] = c;
        clashes[v] = 0;
        for (int i = 0; i < g.degree(v); i++) {
            int u = g.neighbor(v, i);
            if (color[u] == c) {
                clashes[v]++;
                clashes[u]++;
                clashing.set(u, true);
            } else if (color[u] == old && old != k) {
                clashing.set(u, --clashes[u] > 0);
            }
            recount(u, old, c);
        }
        clashing.set(v, clashes[v] > 0);
        recount(v, old, c);
    }

    private void recount(int v, int lost, int gained) {
        if (row[v] < 0) {
            return;
        }
        shortfall[v] += (--seen[row[v] + lost] == 0 ? 1 : 0) - (seen[row[v] + gained]++ == 0 ? 1 : 0);
        int rival = chosen[color[v]];
        if (rival == v || rival >= 0 && shortfall[rival] > Math.max(0, shortfall[v])) {
            choose(v);
        }
    }

    /** For each color, how the weight of all faults changes if v takes it. The next call overwrites the array. */
    int[] prices(int v) {
        Arrays.fill(price, 0);
        int old = color[v];
        int leaving = 0;
        for (int i = 0; i < g.degree(v); i++) {
            int u = g.neighbor(v, i);
            price[color[u]] += edgeWeight[firstArc[v] + i];
            if (isChosen(u)) {
                int lost = seen[row[u] + old] == 1 ? 1 : 0;
                if (shortfall[u] + lost > 0) {
                    int weight = colorWeight[color[u]];
                    leaving += lost * weight;
                    for (int c = 0, at = row[u]; c < k; c++, at++) {
                        price[c] -= seen[at] == 0 ? weight : 0;
                    }
                }
            }
        }
        leaving -= price[old];
        for (int c = 0; c < k; c++) {
            price[c] += leaving;
        }
        return price;
    }

    /** About how the weight of all faults changes if a candidate takes color c and becomes its chosen vertex. */
    int priceOfChoosing(int v, int c) {
        int before = Math.max(0, shortfall[chosen[c]]);
        if (color[v] == c) {
            return colorWeight[c] * (Math.max(0, shortfall[v]) - before);
        }
        int after = shortfall[v] + (sees(v, color[v]) == 1 ? 1 : 0) - (sees(v, c) == 0 ? 1 : 0);
        return prices(v)[c] + colorWeight[c] * (Math.max(0, after) - before);
    }

    /** Adds weight to the edges within the color of v that end in v. */
    void stressClashes(int v) {
        for (int i = 0; i < g.degree(v); i++) {
            int u = g.neighbor(v, i);
            if (color[u] == color[v]) {
                edgeWeight[firstArc[v] + i]++;
                edgeWeight[firstArc[u] + g.neighbors(u).indexOf(v)]++;
            }
        }
    }

    /** Adds weight to the needs of the chosen vertex of a color. Now and then, all added weight is halved. */
    void stressColor(int c) {
        colorWeight[c]++;
        if (++stresses > STRESSES_PER_COLOR * k + edgeWeight.length / ARCS_PER_STRESS) {
            stresses = 0;
            fade(colorWeight, 1);
            fade(edgeWeight, EDGE_WEIGHT);
        }
    }

    private static void fade(int[] weights, int initial) {
        for (int i = 0; i < weights.length; i++) {
            weights[i] = (weights[i] + initial) / 2;
        }
    }
}
