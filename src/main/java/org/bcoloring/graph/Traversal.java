package org.bcoloring.graph;

import java.util.Arrays;

/** Linear-time facts about a graph. None of them recurses. Internal. */
public final class Traversal {
    private Traversal() {
    }

    //+ESC@ public normal_behavior
    //+ESC@ requires 0 <= v && v < g.offsets.length - 1;
    //+ESC@ ensures \result <==> (\exists int w; D.contains(w); g.adjacent(v, w));
    //+ESC@ public static pure model boolean hasNeighborIn(Graph g, int v, IntSet D);

    /** The vertices of U that have a neighbor in D. */
    //+ESC@ public normal_behavior
    //+ESC@ requires g.hasVertices(U);
    //+ESC@ ensures (\forall int v; IntSet.each(v); \result.contains(v) <==> U.contains(v) && hasNeighborIn(g, v, D));
    public static /*@ pure @*/ IntSet withNeighborIn(Graph g, IntSet U, IntSet D) {
        IntSet kept = U;
        //+ESC@ loop_invariant 0 <= i && i <= U.size() && g.hasVertices(U);
        //+ESC@ loop_invariant (\forall int v; IntSet.each(v);
        //+ESC@     kept.contains(v) <==> U.contains(v) && (!U.among(i, v) || hasNeighborIn(g, v, D)));
        //+ESC@ loop_writes i, kept;
        //+ESC@ decreases U.size() - i;
        for (int i = 0; i < U.size(); i++) {
            if (!g.neighbors(U.get(i)).meets(D)) {
                kept = kept.without(U.get(i));
            }
        }
        return kept;
    }

    /** Each vertex's connected component, numbered from 0 in the order of their least vertices. */
    public static /*@ pure @*/ int[] components(Graph g) {
        int[] component = new int[g.vertexCount()];
        Arrays.fill(component, -1);
        int[] queue = new int[g.vertexCount()];
        int count = 0;
        for (int root = 0; root < component.length; root++) {
            if (component[root] >= 0) {
                continue;
            }
            component[root] = count;
            queue[0] = root;
            int end = 1;
            for (int head = 0; head < end; head++) {
                int v = queue[head];
                for (int i = 0; i < g.degree(v); i++) {
                    int w = g.neighbor(v, i);
                    if (component[w] < 0) {
                        component[w] = count;
                        queue[end] = w;
                        end++;
                    }
                }
            }
            count++;
        }
        return component;
    }

    /** The number of connected components. */
    public static /*@ pure @*/ int componentCount(Graph g) {
        int count = 0;
        for (int component : components(g)) {
            count = Math.max(count, component + 1);
        }
        return count;
    }

    /** The least number of edges whose removal leaves a forest. */
    public static /*@ pure @*/ int feedbackEdgeNumber(Graph g) {
        return g.edgeCount() - g.vertexCount() + componentCount(g);
    }

    /** The vertices that remain when vertices of degree at most 1 are deleted for as long as there are any. */
    public static /*@ pure @*/ IntSet twoCore(Graph g) {
        int[] degree = new int[g.vertexCount()];
        for (int v = 0; v < degree.length; v++) {
            degree[v] = g.degree(v);
        }
        for (int start = 0; start < degree.length; start++) {
            // Deleting a leaf can make a leaf of its one remaining neighbor, and of nothing else.
            int v = start;
            while (degree[v] == 1) {
                degree[v] = 0;
                int i = 0;
                while (degree[g.neighbor(v, i)] == 0) {
                    i++;
                }
                v = g.neighbor(v, i);
                degree[v]--;
            }
        }
        IntList core = new IntList();
        for (int v = 0; v < degree.length; v++) {
            if (degree[v] > 0) {
                core.add(v);
            }
        }
        return core.toSet();
    }
}
