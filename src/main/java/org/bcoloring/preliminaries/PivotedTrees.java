package org.bcoloring.preliminaries;

import org.bcoloring.graph.Graph;
import org.bcoloring.graph.IntSet;
import org.bcoloring.graph.Traversal;

/**
 * Irving and Manlove's theorem, as Section 1 recalls it: the b-chromatic number of a tree is its m-degree k, or k - 1
 * if the tree has a pivot. With a pivot, every candidate has to be a b-vertex, and each color that the pivot could
 * take is then on a neighbor of it, or would be seen twice by a candidate that has no neighbor to spare.
 */
public final class PivotedTrees {
    private PivotedTrees() {
    }

    /*@ public model static pure boolean isPivot(Graph tree, int k, IntSet K, int u) {
      @     return K.size() == k && !K.contains(u)
      @         && (\forall int v; K.contains(v);
      @             tree.adjacent(v, u) || K.intersect(tree.neighbors(v)).meets(tree.neighbors(u)))
      @         && (\forall int v; K.contains(v) && tree.adjacent(v, u) && K.meets(tree.neighbors(v));
      @             tree.degree(v) == k - 1);
      @ }
      @*/

    /*@ public model static pure boolean isPivoted(Graph tree, int k, IntSet K) {
      @     return (\exists int u; 0 <= u && u < tree.vertexCount(); isPivot(tree, k, K, u));
      @ }
      @*/

    /** Whether the graph is connected and has no cycle. */
    public static /*@ pure @*/ boolean isTree(Graph g) {
        return g.edgeCount() == g.vertexCount() - 1 && Traversal.componentCount(g) == 1;
    }

    /**
     * The pivot of a tree, or -1 if it has none, in linear time. In a tree no candidate is reached from u along two
     * paths, so it is enough to count the candidates that u reaches.
     */
    //@ requires isTree(tree);
    //@ ensures \result >= 0
    //@     <==> isPivoted(tree, Degrees.mDegree(tree), Degrees.candidates(tree, Degrees.mDegree(tree)));
    //@ ensures \result >= 0
    //@     ==> isPivot(tree, Degrees.mDegree(tree), Degrees.candidates(tree, Degrees.mDegree(tree)), \result);
    public static /*@ pure @*/ int pivot(Graph tree) {
        int k = Degrees.mDegree(tree);
        IntSet K = Degrees.candidates(tree, k);
        if (K.size() != k) {
            return -1;
        }
        int[] reached = new int[tree.vertexCount()];
        for (int i = 0; i < k; i++) {
            int v = K.get(i);
            // A candidate with a neighbor to spare links u to no other candidate.
            int linked = tree.degree(v) == k - 1 ? K.intersect(tree.neighbors(v)).size() : 0;
            for (int j = 0; j < tree.degree(v); j++) {
                int u = tree.neighbor(v, j);
                reached[u] += 1 + linked;
                if (reached[u] == k && tree.degree(u) < k - 1) {
                    return u;
                }
            }
        }
        return -1;
    }

    /** The b-chromatic number of a tree, in linear time. */
    //@ requires isTree(tree);
    //@ ensures Exhaustive.reaches(tree) ==> Exhaustive.hasBColoring(tree, \result)
    //@     && (\forall int k; \result < k && k <= tree.vertexCount(); !Exhaustive.hasBColoring(tree, k));
    public static /*@ pure @*/ int bChromaticNumber(Graph tree) {
        return Degrees.mDegree(tree) - (pivot(tree) < 0 ? 0 : 1);
    }
}
