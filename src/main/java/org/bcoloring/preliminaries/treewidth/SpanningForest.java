package org.bcoloring.preliminaries.treewidth;

import java.util.Arrays;
import org.bcoloring.graph.Graph;
import org.bcoloring.graph.IntList;
import org.bcoloring.graph.IntSet;

/** A breadth-first spanning forest of a graph without some of its vertices. */
public final class SpanningForest {
    /** The vertices that are not deleted, each before its parent, and those of one tree side by side. */
    final int[] leavesFirst;
    /** Each vertex's parent: itself at a root, and -1 if it is deleted. */
    final int[] parent;

    /*@ pure @*/ SpanningForest(Graph g, boolean[] deleted) {
        int[] parents = new int[g.vertexCount()];
        Arrays.fill(parents, -1);
        IntList queue = new IntList();
        int head = 0;
        for (int root = 0; root < parents.length; root++) {
            if (!deleted[root] && parents[root] < 0) {
                parents[root] = root;
                queue.add(root);
            }
            for (; head < queue.size(); head++) {
                int v = queue.get(head);
                for (int i = 0; i < g.degree(v); i++) {
                    int u = g.neighbor(v, i);
                    if (!deleted[u] && parents[u] < 0) {
                        parents[u] = v;
                        queue.add(u);
                    }
                }
            }
        }
        this.parent = parents;
        this.leavesFirst = new int[queue.size()];
        for (int i = 0; i < leavesFirst.length; i++) {
            leavesFirst[i] = queue.removeLast();
        }
    }

    /** A spanning forest of the whole graph. */
    public static SpanningForest of(Graph g) {
        return new SpanningForest(g, new boolean[g.vertexCount()]);
    }

    /** The vertices, each before its parent. */
    public /*@ pure @*/ int[] leavesFirst() {
        return Arrays.copyOf(leavesFirst, leavesFirst.length);
    }

    /** The parent of v, which for a root is v itself. */
    public /*@ pure @*/ int parent(int v) {
        return parent[v];
    }

    /** The neighbors of v in the graph that are not its neighbors in the forest. */
    public /*@ pure @*/ IntSet neighborsOutside(Graph g, int v) {
        IntList outside = new IntList();
        for (int u : g.neighbors(v)) {
            if (parent[u] != v && parent[v] != u) {
                outside.add(u);
            }
        }
        return outside.toSet();
    }
}
