package org.bcoloring.feedbackedge.core;

import org.bcoloring.contract.Statement;
import org.bcoloring.graph.Graph;
import org.bcoloring.graph.IntList;
import org.bcoloring.graph.IntSet;
import org.bcoloring.graph.Traversal;

/** Definition 4.6: pivots, links and influence, before any coloring is involved. */
public final class PivotDefinition {
    private PivotDefinition() {
    }

    /**
     * Definition 4.6: a vertex u outside S and D is a <i>D-pivot</i> if each vertex of D is adjacent to u, or to a
     * neighbor of u in D.
     */
    //@ requires core.graph().hasVertex(u) && core.graph().hasVertices(D);
    //@ ensures \result <==> !core.S().contains(u) && !D.contains(u)
    //@     && (\forall int v; D.contains(v); core.graph().adjacent(u, v)
    //@         || (\exists int w; D.contains(w); core.graph().adjacent(u, w) && core.graph().adjacent(v, w)));
    @Statement(value = "Definition 4.6", summary = "A D-pivot reaches all of D in one step, or in two through D.")
    public static /*@ pure @*/ boolean isPivot(FenCore core, int u, IntSet D) {
        Graph g = core.graph();
        IntSet near = g.neighbors(u).intersect(D);
        IntSet far = D.minus(near);
        return !core.S().contains(u) && !D.contains(u) && Traversal.withNeighborIn(g, far, near).containsAll(far);
    }

    /** Definition 4.6: the (u, D)-links are the neighbors of u in D that have a neighbor in D. */
    //@ requires g.hasVertex(u) && g.hasVertices(D);
    //@ ensures D.containsAll(\result) && (\forall int w; D.contains(w); \result.contains(w)
    //@     <==> g.adjacent(u, w) && (\exists int v; D.contains(v); g.adjacent(v, w)));
    @Statement(value = "Definition 4.6", summary = "Its links are the middle vertices of the two-step paths.")
    public static /*@ pure @*/ IntSet links(Graph g, int u, IntSet D) {
        //+ESC@ assert g.isSimple();
        return Traversal.withNeighborIn(g, g.neighbors(u).intersect(D), D);
    }

    /** Definition 4.6: v is S-influenced if it gets to S in at most two steps without passing the pivot u. */
    //@ requires core.graph().hasVertex(u) && core.graph().hasVertex(v);
    //@ ensures \result <==> (\exists int w; core.graph().closedNeighbors(v).contains(w) && w != u;
    //@     core.graph().closedNeighbors(w).meets(core.S()));
    @Statement(value = "Definition 4.6", summary = "A vertex is S-influenced if it is within two steps of S, not via the pivot.")
    public static /*@ pure @*/ boolean isInfluenced(FenCore core, int u, int v) {
        return !nearCore(core, v).without(u).isEmpty();
    }

    /** N[v] ∩ N[S]. */
    //@ requires core.graph().hasVertex(v);
    //@ ensures core.graph().closedNeighbors(v).containsAll(\result)
    //@     && (\forall int w; core.graph().closedNeighbors(v).contains(w); \result.contains(w) <==> core.isNear(w));
    public static /*@ pure @*/ IntSet nearCore(FenCore core, int v) {
        IntSet around = core.graph().closedNeighbors(v);
        IntList near = new IntList();
        for (int i = 0; i < around.size(); i++) {
            if (core.isNear(around.get(i))) {
                near.add(around.get(i));
            }
        }
        return near.toSet();
    }
}
