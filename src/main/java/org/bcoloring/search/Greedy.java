package org.bcoloring.search;

import org.bcoloring.graph.Graph;
import org.bcoloring.graph.IntList;
import org.bcoloring.preliminaries.Degrees;

/** Orders, colorings and cliques that take near-linear time. */
public final class Greedy {
    /** From how many vertices a clique is grown. */
    private static final int CLIQUE_STARTS = 16;

    private Greedy() {
    }

    /** The vertices, innermost core first: none has more earlier neighbors than the degeneracy of the graph. */
    public static int[] coreOrder(Graph g) {
        int n = g.vertexCount();
        // The vertices stay sorted by remaining degree, descending; those of degree d or more end at end[d].
        int[] degree = new int[n];
        int[] end = new int[Degrees.maximum(g) + 2];
        for (int v = 0; v < n; v++) {
            degree[v] = g.degree(v);
            end[degree[v]]++;
        }
        for (int d = 0, larger = n; d < end.length; d++) {
            larger -= end[d];
            end[d] = larger;
        }
        int[] order = new int[n];
        int[] position = new int[n];
        for (int v = 0; v < n; v++) {
            position[v] = end[degree[v]]++;
            order[position[v]] = v;
        }
        for (int last = n - 1; last >= 0; last--) {
            int v = order[last];
            for (int i = 0; i < g.degree(v); i++) {
                int u = g.neighbor(v, i);
                if (degree[u] > degree[v]) {
                    int border = --end[degree[u]--];
                    order[position[u]] = order[border];
                    position[order[border]] = position[u];
                    order[border] = u;
                    position[u] = border;
                }
            }
        }
        return order;
    }

    /** A proper coloring with the colors 1, 2, ..., each vertex in the given order taking the least free one. */
    public static int[] firstFit(Graph g, int[] order) {
        int[] colors = new int[order.length];
        Palette palette = new Palette(g, colors, Degrees.maximum(g) + 1);
        for (int v : order) {
            colors[v] = palette.firstMissingAt(v);
        }
        return colors;
    }

    /** The parity, as 1 or 2, of each vertex's depth in a spanning forest. It is proper if any 2-coloring is. */
    public static int[] sides(Graph g) {
        int[] sides = new int[g.vertexCount()];
        IntList stack = new IntList();
        for (int root = 0; root < sides.length; root++) {
            if (sides[root] == 0) {
                sides[root] = 1;
                stack.add(root);
            }
            while (!stack.isEmpty()) {
                int v = stack.removeLast();
                for (int i = 0; i < g.degree(v); i++) {
                    if (sides[g.neighbor(v, i)] == 0) {
                        sides[g.neighbor(v, i)] = 3 - sides[v];
                        stack.add(g.neighbor(v, i));
                    }
                }
            }
        }
        return sides;
    }

    /** A large clique, grown from the first vertices of the order. */
    public static int[] clique(Graph g, int[] order) {
        IntList best = new IntList();
        // The number of members of the growing clique that a vertex is adjacent to.
        int[] joined = new int[order.length];
        for (int start = 0; start < Math.min(CLIQUE_STARTS, order.length); start++) {
            // A start inside the best clique mostly finds it again, and one of small degree cannot beat it.
            if (g.degree(order[start]) < best.size() || holds(best, order[start])) {
                continue;
            }
            IntList clique = new IntList();
            for (int v = order[start]; v >= 0; v = bestCommonNeighbor(g, v, joined, clique.size())) {
                clique.add(v);
                addToNeighbors(g, v, joined, 1);
            }
            for (int i = 0; i < clique.size(); i++) {
                addToNeighbors(g, clique.get(i), joined, -1);
            }
            if (clique.size() > best.size()) {
                best = clique;
            }
        }
        return best.toArray();
    }

    private static boolean holds(IntList list, int v) {
        for (int i = 0; i < list.size(); i++) {
            if (list.get(i) == v) {
                return true;
            }
        }
        return false;
    }

    /** The neighbor of v of largest degree that is adjacent to the whole clique, or -1. */
    private static int bestCommonNeighbor(Graph g, int v, int[] joined, int size) {
        int best = -1;
        for (int i = 0; i < g.degree(v); i++) {
            int u = g.neighbor(v, i);
            if (joined[u] == size && (best < 0 || g.degree(u) > g.degree(best))) {
                best = u;
            }
        }
        return best;
    }

    private static void addToNeighbors(Graph g, int v, int[] counts, int amount) {
        for (int i = 0; i < g.degree(v); i++) {
            counts[g.neighbor(v, i)] += amount;
        }
    }
}
