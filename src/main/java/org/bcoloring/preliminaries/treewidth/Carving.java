package org.bcoloring.preliminaries.treewidth;

import java.util.Arrays;
import org.bcoloring.graph.DisjointSets;
import org.bcoloring.graph.Graph;
import org.bcoloring.graph.IntList;
import org.bcoloring.graph.IntSet;

/**
 * A carving: a binary tree whose leaves are the vertices of a graph. Its width is the most edges that leave the
 * vertices below one node. Nodes 0 to n - 1 are the leaves, and each later node joins two earlier ones. Immutable.
 */
public final class Carving {
    private final Graph graph;
    private final int[] merges;
    private final int width;
    /** For each vertex, the lowest node below which lie all its neighbors and itself. */
    private final int[] closing;

    /** Finds the edges between the two sides of each node from the smaller side, which takes time O(m log n). */
    private Carving(Graph g, int[] merges) {
        int n = g.vertexCount();
        int[] cut = new int[n + merges.length / 2];
        int[] closes = IntSet.range(0, n - 1).toArray();
        IntList[] below = new IntList[cut.length];
        for (int v = 0; v < n; v++) {
            cut[v] = g.degree(v);
            below[v] = new IntList();
            below[v].add(v);
        }
        DisjointSets sides = new DisjointSets(n);
        for (int t = n; t < cut.length; t++) {
            int left = merges[2 * (t - n)];
            int right = merges[2 * (t - n) + 1];
            int smaller = below[left].size() < below[right].size() ? left : right;
            below[t] = below[left + right - smaller];
            cut[t] = cut[left] + cut[right];
            int larger = sides.find(below[t].get(0));
            for (int v : below[smaller].toArray()) {
                below[t].add(v);
                for (int u : g.neighbors(v).toArray()) {
                    if (sides.find(u) == larger) {
                        cut[t] -= 2;
                        closes[u] = t;
                        closes[v] = t;
                    }
                }
            }
            sides.union(larger, below[smaller].get(0));
        }
        int widest = 0;
        for (int edges : cut) {
            widest = Math.max(widest, edges);
        }
        this.graph = g;
        this.merges = merges;
        this.width = widest;
        this.closing = closes;
    }

    /**
     * Checks a carving and measures it.
     *
     * @param merges node n + i joins the nodes at index 2i and 2i + 1
     * @throws IllegalArgumentException if that is no binary tree over all vertices
     */
    //@ ensures \result.graph() == g;
    //@ ensures g.vertexCount() <= 200 ==> (\forall int t; 0 <= t && t < 2 * g.vertexCount() - 1;
    //@     \result.cut(t) <= \result.width());
    //@ ensures 0 < g.vertexCount() && g.vertexCount() <= 200
    //@     ==> (\exists int t; 0 <= t && t < 2 * g.vertexCount() - 1; \result.cut(t) == \result.width());
    public static Carving of(Graph g, int[] merges) {
        int n = g.vertexCount();
        int[] own = Arrays.copyOf(merges, merges.length);
        int joins = Math.max(0, n - 1);
        if (own.length != 2 * joins) {
            throw new IllegalArgumentException("a carving of " + n + " vertices has " + joins
                    + " joins of two parts each, but " + own.length + " parts were given");
        }
        boolean[] joined = new boolean[n + joins];
        for (int i = 0; i < own.length; i++) {
            if (own[i] < 0 || own[i] >= n + i / 2) {
                throw new IllegalArgumentException("the carving uses node " + own[i] + " before it exists");
            }
            if (joined[own[i]]) {
                throw new IllegalArgumentException("the carving uses node " + own[i] + " twice");
            }
            joined[own[i]] = true;
        }
        return new Carving(g, own);
    }

    /** The graph that is carved. */
    public /*@ pure @*/ Graph graph() {
        return graph;
    }

    /** The width, an upper bound on the graph's carving-width. */
    public /*@ pure @*/ int width() {
        return width;
    }

    /** How many edges leave the vertices below a node, by the definition. */
    /*@ spec_public pure @*/ int cut(int t) {
        int n = graph.vertexCount();
        IntList nodes = new IntList();
        nodes.add(t);
        for (int i = 0; i < nodes.size(); i++) {
            if (nodes.get(i) >= n) {
                nodes.add(merges[2 * (nodes.get(i) - n)]);
                nodes.add(merges[2 * (nodes.get(i) - n) + 1]);
            }
        }
        IntSet side = nodes.toSet().intersect(IntSet.range(0, n - 1));
        int cut = 0;
        for (int v : side.toArray()) {
            cut += graph.neighbors(v).minus(side).size();
        }
        return cut;
    }

    /**
     * The vertices by the node at which their last edge stops leaving. The bag of a vertex that is eliminated at a node
     * then holds only vertices with an edge that leaves one of the node's two sides, at most twice the width.
     */
    int[] eliminationOrder() {
        long[] keys = new long[closing.length];
        for (int v = 0; v < keys.length; v++) {
            keys[v] = (long) closing[v] << Integer.SIZE | v;
        }
        Arrays.sort(keys);
        int[] order = new int[keys.length];
        for (int i = 0; i < keys.length; i++) {
            order[i] = (int) keys[i];
        }
        return order;
    }

    @Override
    public String toString() {
        return "carving of width " + width;
    }
}
