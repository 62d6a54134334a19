package org.bcoloring.preliminaries.treewidth;

import java.util.Arrays;
import org.bcoloring.contract.Budget;
import org.bcoloring.contract.Statement;
import org.bcoloring.graph.DisjointSets;
import org.bcoloring.graph.Graph;
import org.bcoloring.graph.IntList;
import org.bcoloring.graph.IntSet;

/**
 * Finds carvings. The linear-time construction of Thilikos, Serna and Bodlaender that Proposition 2.6 cites is not
 * implemented: above {@link #EXACT_UP_TO} vertices, the width found may exceed the carving-width.
 */
public final class Carvings {
    /** Up to this many vertices, the carving found is optimal. */
    public static final int EXACT_UP_TO = 12;

    private Carvings() {
    }

    /**
     * The first step of Proposition 2.6: an optimal carving of a small graph, and otherwise the narrower of those from
     * the minimum-degree heuristic and from a breadth-first ordering. No vertex has more edges than the width, because
     * they all leave its leaf.
     */
    //@ ensures \result.graph() == g;
    //@ ensures (\forall int v; 0 <= v && v < g.vertexCount(); g.degree(v) <= \result.width());
    @Statement(value = "Proposition 2.6",
            summary = "Carving-width bounds both tree-width and the degrees, and so do cut-width and band-width.")
    public static Carving find(Graph g, Budget budget) {
        if (g.vertexCount() <= EXACT_UP_TO) {
            return optimal(g, budget);
        }
        Carving grown = grownAlong(g, MinimumDegree.eliminationOrder(g, new HeapGuard(budget)));
        Carving row = Ordering.of(g, SpanningForest.of(g).leavesFirst).carving();
        return row.width() < grown.width() ? row : grown;
    }

    /** Finds the best split of every set of vertices, smaller sets first, in time O(3^n). */
    private static Carving optimal(Graph g, Budget budget) {
        int n = g.vertexCount();
        int[] cut = new int[1 << n];
        int[] width = new int[1 << n];
        int[] split = new int[1 << n];
        for (int set = 1; set < cut.length; set++) {
            budget.check();
            int v = Integer.numberOfTrailingZeros(set);
            int rest = set & set - 1;
            cut[set] = cut[rest];
            for (int u : g.neighbors(v).toArray()) {
                cut[set] += (rest & 1 << u) == 0 ? 1 : -1;
            }
            int best = rest == 0 ? 0 : Integer.MAX_VALUE;
            for (int part = rest; part != 0; part = part - 1 & rest) {
                int worse = Math.max(width[part], width[set ^ part]);
                if (worse < best) {
                    best = worse;
                    split[set] = part;
                }
            }
            width[set] = Math.max(best, cut[set]);
        }
        // A set comes after its parts here too, so one pass numbers the nodes of the tree.
        IntList sets = new IntList();
        sets.add(cut.length - 1);
        for (int i = 0; i < sets.size(); i++) {
            if (split[sets.get(i)] != 0) {
                sets.add(split[sets.get(i)]);
                sets.add(split[sets.get(i)] ^ sets.get(i));
            }
        }
        int[] node = new int[cut.length];
        IntList merges = new IntList();
        for (int set : sets.toSet().toArray()) {
            node[set] = split[set] == 0 ? Integer.numberOfTrailingZeros(set) : n + merges.size() / 2;
            if (split[set] != 0) {
                merges.add(node[split[set]]);
                merges.add(node[split[set] ^ set]);
            }
        }
        return Carving.of(g, merges.toArray());
    }

    /**
     * Joins each vertex of an elimination order with the parts that hold its earlier neighbors. The edges that leave a
     * part then have an end in one bag. The vertices that the order leaves out, and the components, are joined last.
     */
    private static Carving grownAlong(Graph g, int[] order) {
        Parts parts = new Parts(g.vertexCount());
        boolean[] earlier = new boolean[g.vertexCount()];
        int[] rest = IntSet.range(0, earlier.length - 1).minus(IntSet.of(order)).toArray();
        int[] all = Arrays.copyOf(order, earlier.length);
        System.arraycopy(rest, 0, all, order.length, rest.length);
        for (int v : all) {
            for (int u : g.neighbors(v).toArray()) {
                if (earlier[u]) {
                    parts.join(v, u);
                }
            }
            earlier[v] = true;
        }
        for (int v : all) {
            parts.join(all[0], v);
        }
        return Carving.of(g, parts.merges.toArray());
    }

    /** A carving under construction: a forest over the vertices. */
    private static final class Parts {
        final IntList merges = new IntList();
        private final DisjointSets sets;
        /** At the representative of a part, the node at its top. */
        private final int[] top;

        Parts(int n) {
            this.sets = new DisjointSets(n);
            this.top = IntSet.range(0, n - 1).toArray();
        }

        void join(int u, int v) {
            int left = top[sets.find(u)];
            int right = top[sets.find(v)];
            if (sets.union(u, v)) {
                top[sets.find(u)] = top.length + merges.size() / 2;
                merges.add(left);
                merges.add(right);
            }
        }
    }
}
