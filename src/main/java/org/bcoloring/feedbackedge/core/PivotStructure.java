package org.bcoloring.feedbackedge.core;

import org.bcoloring.contract.Statement;
import org.bcoloring.graph.IntSet;
//@ model import org.bcoloring.graph.Graph;
//@ model import org.bcoloring.preliminaries.Walks;

/**
 * Lemma 4.7: the shape of a set D round a D-pivot u, and how it can touch S. Each part holds because a counterexample
 * would close a short cycle outside S (Observation 4.4) or be a short outer path.
 */
public final class PivotStructure {
    private PivotStructure() {
    }

    /** Invokes all six parts. */
    public static void hold(FenCore core, int u, IntSet D) {
        //@ set OuterPaths.shortCyclesAreInCore(core, u);
        //@ set componentsAreStars(core, u, D);
        //@ set edgesTouchNeighborsOfPivot(core, u, D);
        //@ set oneComponentIsInfluenced(core, u, D);
        //@ set coreVerticesShareLink(core, u, D);
        //@ set commonNeighborIsPivot(core, u, D);
        //@ set outsideContactIsAlone(core, u, D);
    }

    /**
     * Lemma 4.7(a): let u be a D-pivot. Each component of G[D] holds exactly one neighbor of u, and that one is
     * adjacent to all the rest of the component.
     *
     * <p>Each vertex of D has a <i>gate</i>: a neighbor of u in D that it equals or is adjacent to. If two equal or
     * adjacent vertices had different gates, there would be a cycle of length at most 5 through u, against Observation
     * 4.4. So the components are the sets with one gate.
     */
    //@ requires core.graph().hasVertex(u) && core.graph().hasVertices(D);
    //@ requires PivotDefinition.isPivot(core, u, D);
    //@ ensures (\forall IntSet C; Walks.components(core.graph(), D).contains(C); isStar(core.graph(), u, C));
    @Statement(value = "Lemma 4.7(a)", summary = "Each component of G[D] hangs on the pivot by one vertex that dominates it.")
    public static void componentsAreStars(FenCore core, int u, IntSet D) {
    }

    //@ public static model pure boolean isStar(Graph g, int u, IntSet C) {
    //@     return (\exists int w; C.contains(w);
    //@         g.neighbors(u).intersect(C).equals(IntSet.of(w)) && g.closedNeighbors(w).containsAll(C));
    //@ }

    /**
     * Lemma 4.7(b): an edge of G[D] has an end next to u, or lies in S.
     *
     * <p>Otherwise it forms a triangle with the gate of its ends, and triangles lie in S.
     */
    //@ requires core.graph().hasVertex(u) && core.graph().hasVertices(D);
    //@ requires PivotDefinition.isPivot(core, u, D);
    //@ ensures (\forall int v; D.contains(v) && !core.graph().adjacent(u, v);
    //@     (\forall int w; core.graph().neighbors(v).intersect(D).contains(w);
    //@         core.graph().adjacent(u, w) || core.S().contains(v) && core.S().contains(w)));
    @Statement(value = "Lemma 4.7(b)", summary = "An edge of G[D] touches a neighbor of the pivot or lies in S.")
    public static void edgesTouchNeighborsOfPivot(FenCore core, int u, IntSet D) {
    }

    /**
     * Lemma 4.7(c): the S-influenced vertices of D all lie in one component of G[D].
     *
     * <p>Two gates that both lead to S in a few steps would put u on a short cycle or a short outer path.
     */
    //@ requires core.graph().hasVertex(u) && core.graph().hasVertices(D);
    //@ requires PivotDefinition.isPivot(core, u, D);
    //@ ensures (\forall IntSet C; Walks.components(core.graph(), D).contains(C)
    //@     && (\exists int v; C.contains(v); PivotDefinition.isInfluenced(core, u, v));
    //@     (\forall int w; D.contains(w) && PivotDefinition.isInfluenced(core, u, w); C.contains(w)));
    @Statement(value = "Lemma 4.7(c)", summary = "One component of G[D] holds all S-influenced vertices.")
    public static void oneComponentIsInfluenced(FenCore core, int u, IntSet D) {
    }

    /**
     * Lemma 4.7(d): two vertices of D in S are both equal or adjacent to one link, which is in S too.
     *
     * <p>By (c) they have the same gate. If that were outside S, it would be an outer path of length 0.
     */
    //@ requires core.graph().hasVertex(u) && core.graph().hasVertices(D);
    //@ requires PivotDefinition.isPivot(core, u, D);
    //@ ensures (\forall int v1; D.intersect(core.S()).contains(v1);
    //@     (\forall int v2; D.intersect(core.S()).contains(v2) && v2 != v1;
    //@     (\exists int w; PivotDefinition.links(core.graph(), u, D).contains(w); core.S().contains(w)
    //@         && core.graph().closedNeighbors(w).contains(v1) && core.graph().closedNeighbors(w).contains(v2))));
    @Statement(value = "Lemma 4.7(d)", summary = "Two vertices of D in S share a link in S.")
    public static void coreVerticesShareLink(FenCore core, int u, IntSet D) {
    }

    /**
     * Lemma 4.7(e): let w be a common neighbor of two vertices of D, and let not all three be in S. If w is outside D,
     * or if one of the two is next to u, then w is u.
     *
     * <p>Any other w would close a short cycle with their gates.
     */
    //@ requires core.graph().hasVertex(u) && core.graph().hasVertices(D);
    //@ requires PivotDefinition.isPivot(core, u, D);
    //@ ensures (\forall int v1; D.contains(v1);
    //@     (\forall int w; core.graph().neighbors(v1).contains(w) && (!D.contains(w) || core.graph().adjacent(u, v1));
    //@     (\forall int v2; core.graph().neighbors(w).intersect(D).contains(v2) && v2 != v1
    //@         && !(core.S().contains(v1) && core.S().contains(v2) && core.S().contains(w)); w == u)));
    @Statement(value = "Lemma 4.7(e)",
            summary = "Away from S, two vertices of D have no common neighbor but the pivot or their link.")
    public static void commonNeighborIsPivot(FenCore core, int u, IntSet D) {
    }

    /**
     * Lemma 4.7(f): let a vertex v₁ of D outside S have a neighbor in N[S] that is neither u nor in D. Then the rest of
     * D touches N[S] in v₁ alone. So D misses S, and another vertex of D is S-influenced only if it is next to v₁ and
     * v₁ is next to S.
     *
     * <p>Any other contact would be a second short way from v₁ to S.
     */
    //@ requires core.graph().hasVertex(u) && core.graph().hasVertices(D);
    //@ requires PivotDefinition.isPivot(core, u, D);
    //@ ensures (\forall int v1; D.minus(core.S()).contains(v1)
    //@     && !PivotDefinition.nearCore(core, v1).minus(D).without(u).isEmpty();
    //@     !D.meets(core.S()) && (\forall int v2; D.contains(v2) && v2 != v1;
    //@         IntSet.of(v1).containsAll(PivotDefinition.nearCore(core, v2))
    //@         && (PivotDefinition.isInfluenced(core, u, v2) ==> core.graph().adjacent(v1, v2) && core.isNear(v1))));
    @Statement(value = "Lemma 4.7(f)", summary = "A contact with N[S] from outside D is the only contact.")
    public static void outsideContactIsAlone(FenCore core, int u, IntSet D) {
    }
}
