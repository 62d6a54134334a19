package org.bcoloring.preliminaries;

import java.util.Optional;
import org.bcoloring.coloring.BColoring;
import org.bcoloring.coloring.Reason;
import org.bcoloring.coloring.Verdict;
import org.bcoloring.graph.Graph;
import org.bcoloring.graph.IntList;
import org.bcoloring.graph.IntSet;

/** The degree bound of Section 1: a k-b-coloring needs k vertices of degree at least k - 1. */
public final class Degrees {
    private Degrees() {
    }

    /** The candidates for k colors: the vertices with enough neighbors to be a b-vertex. */
    //@ ensures (\forall int v; 0 <= v && v < g.vertexCount(); \result.contains(v) <==> g.degree(v) >= k - 1);
    public static /*@ pure @*/ IntSet candidates(Graph g, int k) {
        IntList candidates = new IntList();
        for (int v = 0; v < g.vertexCount(); v++) {
            if (g.degree(v) >= k - 1) {
                candidates.add(v);
            }
        }
        return candidates.toSet();
    }

    /** The answer if k is 0, or has fewer than k candidates. */
    public static Optional<Verdict> decideByCandidates(Graph g, int k) {
        if (k == 0) {
            return Optional.of(g.vertexCount() == 0 ? Verdict.yes(BColoring.of(g, 0, new int[0]))
                    : Verdict.no(new Reason("there are vertices, and no colors for them")));
        }
        int candidates = candidates(g, k).size();
        return candidates >= k ? Optional.empty() : Optional.of(Verdict.no(new Reason("too few candidates: " + k
                + " colors need " + k + " vertices of degree at least " + (k - 1) + ", and the graph has " + candidates)));
    }

    /** The maximum degree; 0 for the graph without vertices. */
    public static /*@ pure @*/ int maximum(Graph g) {
        int most = 0;
        for (int v = 0; v < g.vertexCount(); v++) {
            most = Math.max(most, g.degree(v));
        }
        return most;
    }

    /** The degeneracy: the largest minimum degree of a subgraph. It is at most the tree-width. Linear time. */
    public static /*@ pure @*/ int degeneracy(Graph g) {
        int[] degree = new int[g.vertexCount()];
        IntList left = new IntList();
        for (int v = 0; v < degree.length; v++) {
            degree[v] = g.degree(v);
            left.add(v);
        }
        // Round d deletes vertices of degree at most d while there are any. Those that stay have more than d edges each.
        for (int d = 0;; d++) {
            IntList deleted = new IntList();
            for (int v : left.toArray()) {
                if (degree[v] <= d) {
                    deleted.add(v);
                }
            }
            for (int i = 0; i < deleted.size(); i++) {
                for (int u : g.neighbors(deleted.get(i))) {
                    degree[u]--;
                    if (degree[u] == d) {
                        deleted.add(u);
                    }
                }
            }
            int[] before = left.toArray();
            left = new IntList();
            for (int v : before) {
                if (degree[v] > d) {
                    left.add(v);
                }
            }
            if (left.isEmpty()) {
                return d;
            }
        }
    }

    /** The m-degree, in linear time: the largest k that has k candidates. It bounds the b-chromatic number. */
    //@ ensures candidates(g, \result).size() >= \result && candidates(g, \result + 1).size() <= \result;
    public static /*@ pure @*/ int mDegree(Graph g) {
        int[] withDegree = new int[g.vertexCount()];
        for (int v = 0; v < withDegree.length; v++) {
            withDegree[g.degree(v)]++;
        }
        int candidates = 0;
        for (int k = withDegree.length; k > 0; k--) {
            candidates += withDegree[k - 1];
            if (candidates >= k) {
                return k;
            }
        }
        return 0;
    }
}
