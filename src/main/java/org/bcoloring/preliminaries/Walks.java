package org.bcoloring.preliminaries;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.bcoloring.graph.DisjointSets;
import org.bcoloring.graph.Graph;
import org.bcoloring.graph.IntList;
import org.bcoloring.graph.IntSet;
import org.bcoloring.graph.Traversal;

/**
 * The words of Section 2 for paths, cycles and components, as contracts use them. They are primitives: what each means
 * in Coq stands in {@code Dictionary.v}.
 */
public final class Walks {
    private Walks() {
    }

    /** V(G). */
    public static /*@ pure @*/ IntSet vertices(Graph g) {
        return IntSet.range(0, g.vertexCount() - 1);
    }

    /** The vertex sets of the components of G[U]. Linear time. */
    public static /*@ pure @*/ Set<IntSet> components(Graph g, IntSet U) {
        int[] component = Traversal.components(g.induced(U));
        List<IntList> members = new ArrayList<>();
        for (int i = 0; i < component.length; i++) {
            if (component[i] == members.size()) {
                members.add(new IntList());
            }
            members.get(component[i]).add(U.get(i));
        }
        Set<IntSet> components = new LinkedHashSet<>();
        for (IntList C : members) {
            components.add(C.toSet());
        }
        return components;
    }

    /** The vertex sets of the u-T paths: those from u that meet T in their last vertex only. Exponential in general. */
    public static /*@ pure @*/ Set<IntSet> pathsTo(Graph g, int u, IntSet T) {
        return new LinkedHashSet<>(listPaths(g, u, T));
    }

    /** The number of u-T paths. Two of them can have the same vertices. Exponential in general. */
    public static /*@ pure @*/ int pathCount(Graph g, int u, IntSet T) {
        return listPaths(g, u, T).size();
    }

    private static /*@ pure @*/ List<IntSet> listPaths(Graph g, int u, IntSet T) {
        List<IntSet> paths = new ArrayList<>();
        boolean[] onPath = new boolean[g.vertexCount()];
        int[] tried = new int[g.vertexCount()];
        IntList path = new IntList();
        path.add(u);
        while (!path.isEmpty()) {
            int v = path.get(path.size() - 1);
            onPath[v] = true;
            if (T.contains(v)) {
                paths.add(path.toSet());
            } else if (tried[v] < g.degree(v)) {
                int w = g.neighbor(v, tried[v]);
                tried[v]++;
                if (!onPath[w]) {
                    path.add(w);
                }
                continue;
            }
            onPath[path.removeLast()] = false;
            tried[v] = 0;
        }
        return paths;
    }

    /** Whether the edges of G[U] are a feedback edge set: every cycle has one of them. */
    public static /*@ pure @*/ boolean spansFeedbackEdgeSet(Graph g, IntSet U) {
        DisjointSets forest = new DisjointSets(g.vertexCount());
        for (int u : vertices(g).minus(U)) {
            for (int v : g.neighbors(u)) {
                if ((u < v || U.contains(v)) && !forest.union(u, v)) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Whether u lies on a cycle with at most {@code most} vertices: two branches of a search from u meet early. */
    public static /*@ pure @*/ boolean liesOnCycle(Graph g, int u, int most) {
        int[] depth = new int[g.vertexCount()];
        int[] branch = new int[g.vertexCount()];
        IntList queue = new IntList();
        for (int v : g.neighbors(u)) {
            depth[v] = 1;
            branch[v] = v;
            queue.add(v);
        }
        for (int head = 0; head < queue.size(); head++) {
            int v = queue.get(head);
            for (int w : g.neighbors(v)) {
                if (w != u && depth[w] == 0) {
                    depth[w] = depth[v] + 1;
                    branch[w] = branch[v];
                    queue.add(w);
                } else if (w != u && branch[w] != branch[v] && depth[v] + depth[w] + 1 <= most) {
                    return true;
                }
            }
        }
        return false;
    }
}
