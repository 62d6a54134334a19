package org.bcoloring.preliminaries.treewidth;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.bcoloring.graph.Graph;
import org.bcoloring.graph.IntList;
import org.bcoloring.graph.IntSet;

/** A rooted tree of bags. Each node comes before its parent, so the last node is the root. Immutable. */
public final class TreeDecomposition {
    private final List<IntSet> bags;
    private final int[] parents;
    /** The children of each node, as lists that end with -1. */
    private final int[] firstChild;
    private final int[] nextSibling;

    //@ public invariant parent(root()) == -1;
    //@ public invariant (\forall int t; 0 <= t && t < root(); t < parent(t) && parent(t) <= root());

    TreeDecomposition(List<IntSet> bags, int[] parents) {
        this.bags = new ArrayList<>(bags);
        this.parents = Arrays.copyOf(parents, bags.size());
        this.firstChild = new int[bags.size()];
        this.nextSibling = new int[bags.size()];
        Arrays.fill(firstChild, -1);
        for (int t = bags.size() - 2; t >= 0; t--) {
            nextSibling[t] = firstChild[parents[t]];
            firstChild[parents[t]] = t;
        }
    }

    /** The number of nodes, at least 1. */
    public /*@ pure @*/ int nodeCount() {
        return parents.length;
    }

    /** The last node. */
    public /*@ pure @*/ int root() {
        return parents.length - 1;
    }

    /** The vertices at a node. */
    public /*@ pure @*/ IntSet bag(int t) {
        return bags.get(t);
    }

    /** The parent of a node; -1 at the root. */
    public /*@ pure @*/ int parent(int t) {
        return parents[t];
    }

    /** The vertices for which t is the highest node that holds them. */
    public /*@ pure @*/ IntSet leavingAt(int t) {
        return t == root() ? bag(t) : bag(t).minus(bag(parent(t)));
    }

    /** The nodes whose parent is t. */
    public /*@ pure @*/ IntSet children(int t) {
        IntList children = new IntList();
        for (int child = firstChild[t]; child >= 0; child = nextSibling[child]) {
            children.add(child);
        }
        return children.toSet();
    }

    /** One less than the size of the largest bag. */
    public /*@ pure @*/ int width() {
        int largest = 0;
        for (int t = 0; t < nodeCount(); t++) {
            largest = Math.max(largest, bag(t).size());
        }
        return largest - 1;
    }

    /**
     * Whether this is a tree decomposition of g: the bags that hold a vertex form one subtree, and some bag holds both
     * ends of each edge. Two subtrees meet just if one holds the top of the other, which makes the test near-linear.
     */
    //@ ensures \result <==> (\forall int t; 0 <= t && t < nodeCount();
    //@         (\forall int v; bag(t).contains(v); 0 <= v && v < g.vertexCount()))
    //@     && (\forall int v; 0 <= v && v < g.vertexCount();
    //@         (\num_of int t; 0 <= t && t < nodeCount(); leavingAt(t).contains(v)) == 1
    //@         && (\forall int u; g.neighbors(v).contains(u);
    //@             (\exists int t; 0 <= t && t < nodeCount(); bag(t).contains(u) && bag(t).contains(v))));
    public /*@ pure @*/ boolean decomposes(Graph g) {
        int[] top = new int[g.vertexCount()];
        Arrays.fill(top, -1);
        int placed = 0;
        for (int t = 0; t < nodeCount(); t++) {
            for (int v : leavingAt(t).toArray()) {
                if (v < 0 || v >= top.length || top[v] >= 0) {
                    return false;
                }
                top[v] = t;
                placed++;
            }
        }
        if (placed < top.length) {
            return false;
        }
        for (int v = 0; v < top.length; v++) {
            for (int u : g.neighbors(v).toArray()) {
                if (!bag(top[v]).contains(u) && !bag(top[u]).contains(v)) {
                    return false;
                }
            }
        }
        return true;
    }

    @Override
    public String toString() {
        return "tree decomposition of width " + width() + " with " + nodeCount() + " bags";
    }
}
