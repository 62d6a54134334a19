package org.bcoloring.search;

import java.util.Arrays;
import org.bcoloring.coloring.BColoring;
import org.bcoloring.graph.Graph;
import org.bcoloring.graph.IntList;
import org.bcoloring.graph.IntSet;

/**
 * The part of a graph that matters for one k, found in linear time. Immutable.
 *
 * <p>A <em>candidate</em> has degree at least k - 1. Any other vertex can be colored last, so it matters only as the
 * neighbor of a candidate, and the vertices outside N[candidates] are deleted. A non-candidate that is then a leaf is
 * deleted too and counted as a <em>wildcard</em> of its candidate, to which it can supply any one color. So the graph
 * has a k-b-coloring exactly if the rest has a proper k-coloring in which each color has a candidate that misses no
 * more colors than it has wildcards.
 */
public final class Reduction {
    // A vertex's role; below SHARED it is the number of adjacent candidates.
    private static final byte PRIVATE = 1;
    private static final byte SHARED = 2;
    private static final byte CANDIDATE = 3;

    private final Graph whole;
    private final int k;
    /** Vertex i of the reduced graph is vertex {@code kept.get(i)} of the whole. */
    private final IntSet kept;
    private final Graph graph;
    private final int[] candidates;

    private Reduction(Graph whole, int k, IntSet kept, int[] candidates) {
        this.whole = whole;
        this.k = k;
        this.kept = kept;
        this.graph = kept.size() == whole.vertexCount() ? whole : whole.induced(kept);
        this.candidates = candidates;
    }

    public static Reduction of(Graph g, int k) {
        byte[] role = new byte[g.vertexCount()];
        for (int v = 0; v < role.length; v++) {
            if (g.degree(v) >= k - 1) {
                role[v] = CANDIDATE;
                for (int i = 0; i < g.degree(v); i++) {
                    int u = g.neighbor(v, i);
                    if (role[u] < SHARED) {
                        role[u]++;
                    }
                }
            }
        }
        IntList kept = new IntList();
        IntList candidates = new IntList();
        for (int v = 0; v < role.length; v++) {
            if (role[v] == CANDIDATE) {
                candidates.add(kept.size());
            }
            if (role[v] >= SHARED || role[v] == PRIVATE && g.degree(v) > 1 && hasKeptNonCandidate(g, v, role)) {
                kept.add(v);
            }
        }
        long[] keys = new long[candidates.size()];
        for (int i = 0; i < keys.length; i++) {
            keys[i] = (long) -g.degree(kept.get(candidates.get(i))) << Integer.SIZE | candidates.get(i);
        }
        Arrays.sort(keys);
        int[] byDegree = new int[keys.length];
        for (int i = 0; i < keys.length; i++) {
            byDegree[i] = (int) keys[i];
        }
        return new Reduction(g, k, kept.toSet(), byDegree);
    }

    private static boolean hasKeptNonCandidate(Graph g, int v, byte[] role) {
        for (int i = 0; i < g.degree(v); i++) {
            byte other = role[g.neighbor(v, i)];
            if (other == PRIVATE || other == SHARED) {
                return true;
            }
        }
        return false;
    }

    public int k() {
        return k;
    }

    /** The reduced graph, whose vertices the other methods speak of. */
    public Graph graph() {
        return graph;
    }

    /** The number that a vertex has in the whole graph. */
    public int original(int v) {
        return kept.get(v);
    }

    public int candidateCount() {
        return candidates.length;
    }

    /** The candidates, by descending degree in the whole graph. */
    public int candidate(int index) {
        return candidates[index];
    }

    /** How many colors a candidate may miss and still become a b-vertex. */
    public int wildcards(int v) {
        return whole.degree(kept.get(v)) - graph.degree(v);
    }

    /** How often a candidate may see a color again and still become a b-vertex. Negative for other vertices. */
    public int slack(int v) {
        return whole.degree(kept.get(v)) - (k - 1);
    }

    /** Extends a solution on the reduced graph, with colors 0..k-1, to a checked b-coloring of the whole. */
    public BColoring lift(int[] solution) {
        int[] colors = new int[whole.vertexCount()];
        for (int v = 0; v < solution.length; v++) {
            colors[kept.get(v)] = solution[v] + 1;
        }
        if (graph != whole) {
            Palette palette = new Palette(whole, colors, k);
            for (int v : candidates) {
                spendWildcards(kept.get(v), colors, palette);
            }
            for (int v = 0; v < colors.length; v++) {
                if (colors[v] == 0) {
                    colors[v] = palette.firstMissingAt(v);
                }
            }
        }
        return BColoring.of(whole, k, colors);
    }

    private void spendWildcards(int v, int[] colors, Palette palette) {
        int missing = palette.firstMissingAt(v);
        for (int i = 0; i < whole.degree(v) && missing <= k; i++) {
            int u = whole.neighbor(v, i);
            if (colors[u] == 0) {
                colors[u] = missing;
                missing = palette.missingAfter(missing);
            }
        }
    }
}
