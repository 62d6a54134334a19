package org.bcoloring.preliminaries;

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

    /** The maximum degree; 0 for the graph without vertices. */
    public static /*@ pure @*/ int maximum(Graph g) {
        int most = 0;
        for (int v = 0; v < g.vertexCount(); v++) {
            most = Math.max(most, g.degree(v));
        }
        return most;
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
