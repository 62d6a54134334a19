package org.bcoloring.cocluster;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.bcoloring.contract.Statement;
import org.bcoloring.graph.Graph;
import org.bcoloring.graph.IntList;
import org.bcoloring.graph.IntSet;
import org.bcoloring.preliminaries.Modulator;
//@ model import org.bcoloring.coloring.BColoring;
//@ model import org.bcoloring.preliminaries.Homomorphism;

/** What Section 3.1 fixes: G, k, a modulator S, p = min(|S|, k), and the types of vertices and sets. Immutable. */
public final class CoClusterInstance {
    /** The most vertices that S may have: its subsets, and those of [p], are bit masks. */
    public static final int LARGEST_MODULATOR = 24;

    private final Modulator modulator;
    private final int k;
    private final IntSet sets;
    /** The neighbors in S of each vertex, those of S included. */
    private final int[] neighborsInS;
    private final List<SetType> setTypes = new ArrayList<>();
    private final List<SetType> occurringTypes = new ArrayList<>();
    private final Map<SetType, IntList> setsByType = new HashMap<>();

    // Whether U is the set of v: it holds v, and is all of G − S that is not adjacent to v.
    /*@ public model pure boolean isSetOf(int v, int U) {
      @     return set(U).contains(v) && !set(U).meets(S()) && !set(U).meets(graph().neighbors(v))
      @         && set(U).size() + graph().neighbors(v).union(S()).size() == graph().vertexCount();
      @ }
      @*/

    // The sets are those of the vertices outside S.
    //@ public invariant (\forall int U; sets().contains(U); (\exists int v; set(U).contains(v); isSetOf(v, U)))
    //@     && (\forall int v; 0 <= v && v < graph().vertexCount() && !S().contains(v);
    //@         (\exists int U; sets().contains(U); isSetOf(v, U)));
    // G − S is a co-cluster graph: a set is the set of each of its vertices.
    //@ public invariant (\forall int U; sets().contains(U); (\forall int v; set(U).contains(v); isSetOf(v, U)));

    /** Finds the type of each vertex and of each set. */
    //@ requires k >= 0 && modulator.S().size() <= LARGEST_MODULATOR;
    public CoClusterInstance(Modulator modulator, int k) {
        IntSet S = modulator.S();
        this.modulator = modulator;
        this.k = k;
        this.sets = IntSet.range(0, modulator.setCount() - 1);
        this.neighborsInS = new int[modulator.graph().vertexCount()];
        for (int j = 0; j < S.size(); j++) {
            for (int u : modulator.graph().neighbors(S.get(j))) {
                neighborsInS[u] |= 1 << j;
            }
        }
        for (int U = 0; U < modulator.setCount(); U++) {
            IntList types = new IntList();
            for (int u : modulator.set(U)) {
                types.add(neighborsInS[u]);
            }
            SetType t = new SetType(S, p(), types.toArray());
            setTypes.add(t);
            if (!setsByType.containsKey(t)) {
                setsByType.put(t, new IntList());
                occurringTypes.add(t);
            }
            setsByType.get(t).add(U);
        }
    }

    /** The graph G. */
    public /*@ pure @*/ Graph graph() {
        return modulator.graph();
    }

    /** The number of colors. */
    public /*@ pure @*/ int k() {
        return k;
    }

    /** The modulator. */
    public /*@ pure @*/ IntSet S() {
        return modulator.S();
    }

    /** The number of colors that a signature speaks of. */
    public /*@ pure @*/ int p() {
        return Math.min(S().size(), k());
    }

    /** The colors [p] that a signature speaks of. */
    public /*@ pure @*/ IntSet lowColors() {
        return IntSet.range(1, p());
    }

    /** The numbers of the sets, the paper's 𝒰. */
    public /*@ pure @*/ IntSet sets() {
        return sets;
    }

    /** The number of sets. */
    public /*@ pure @*/ int setCount() {
        return sets().size();
    }

    /** The vertices of a set. */
    public /*@ pure @*/ IntSet set(int U) {
        return modulator.set(U);
    }

    /** The set that holds v, or {@link Modulator#NO_SET} for a vertex of S. */
    public /*@ pure @*/ int setOf(int v) {
        return modulator.setOf(v);
    }

    /**
     * Definition 3.2: the <i>vertex-type</i> of a vertex is its neighborhood in S.
     *
     * @implNote In the code, it is a bit mask.
     */
    //@ requires graph().hasVertex(u);
    //@ ensures members(\result).equals(graph().neighbors(u).intersect(S()));
    @Statement(value = "Definition 3.2", summary = "A vertex's type is its neighborhood in S.")
    public /*@ pure @*/ int vertexType(int u) {
        return neighborsInS[u];
    }

    /** All subsets of S, as bit masks. */
    public /*@ pure @*/ IntSet vertexTypes() {
        return IntSet.range(0, (1 << S().size()) - 1);
    }

    /** The vertices of S that make up a vertex-type. */
    public /*@ pure @*/ IntSet members(int A) {
        return SetType.members(S(), A);
    }

    /** Definition 3.2: the <i>set-type</i> of a set counts its vertices of each vertex-type, but only up to p + 1. */
    //@ requires sets().contains(U);
    //@ ensures vertexTypes().containsAll(\result.support()) && (\forall int A; vertexTypes().contains(A);
    //@     \result.count(A) == Math.min(p() + 1, (\num_of int u; set(U).contains(u); vertexType(u) == A)));
    @Statement(value = "Definition 3.2", summary = "A set's type counts its vertices of each type, up to p + 1.")
    public /*@ pure @*/ SetType setType(int U) {
        return setTypes.get(U);
    }

    /** The set-types that some set has, each once. */
    public /*@ pure @*/ List<SetType> occurringTypes() {
        return Collections.unmodifiableList(occurringTypes);
    }

    /** The sets of a type. */
    public /*@ pure @*/ IntSet setsOfType(SetType t) {
        return setsByType.getOrDefault(t, new IntList()).toSet();
    }

    /** The vertices of a set that have vertex-type A. They are twins. */
    /*@ pure @*/ IntSet verticesOfType(int U, int A) {
        IntList vertices = new IntList();
        for (int u : set(U)) {
            if (neighborsInS[u] == A) {
                vertices.add(u);
            }
        }
        return vertices.toSet();
    }

    /** The vertex-types that occur among some vertices. */
    /*@ pure @*/ IntSet typesOf(IntSet vertices) {
        IntList types = new IntList();
        for (int u : vertices) {
            types.add(neighborsInS[u]);
        }
        return types.toSet();
    }

    /*@ public model pure boolean areTwins(int u, int v) {
      @     return graph().neighbors(u).equals(graph().neighbors(v))
      @         || graph().closedNeighbors(u).equals(graph().closedNeighbors(v));
      @ }
      @
      @ public model pure boolean isBColoring(BColoring psi) {
      @     return psi.colorCount() == k() && Homomorphism.isBColoringOf(graph(), psi);
      @ }
      @*/

    @Override
    public String toString() {
        return "k = " + k + ", p = " + p() + ", S = " + S() + ", " + setCount() + " sets of " + occurringTypes.size()
                + " types";
    }
}
