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

/** What Section 3.1 fixes: G, k, a modulator S, p = min(|S|, k), and the types of vertices and sets. Immutable. */
public final class CoClusterInstance {
    /** The most vertices that S may have: its subsets, and those of [p], are bit masks. */
    public static final int LARGEST_MODULATOR = 24;

    private final Modulator modulator;
    private final int k;
    private final int p;
    /** The neighbors in S of each vertex, those of S included. */
    private final int[] vertexTypes;
    private final List<SetType> setTypes = new ArrayList<>();
    private final List<SetType> occurringTypes = new ArrayList<>();
    private final Map<SetType, IntList> setsByType = new HashMap<>();

    /**
     * Definition 3.2. The vertex-type of a vertex outside S is its neighborhood in S. The set-type of a set counts
     * its vertices of each vertex-type, but only up to p + 1.
     */
    //@ requires k >= 0 && modulator.S().size() <= LARGEST_MODULATOR;
    //@ ensures p() == Math.min(modulator.S().size(), k);
    //@ ensures (\forall int u; 0 <= u && u < graph().vertexCount() && !S().contains(u);
    //@     members(vertexType(u)).equals(graph().neighbors(u).intersect(S())));
    //@ ensures (\forall int U; 0 <= U && U < setCount(); (\forall int A; 0 <= A && A < 1 << S().size();
    //@     setType(U).count(A) == Math.min(p() + 1, (\num_of int u; set(U).contains(u); vertexType(u) == A))));
    @Statement(value = "Definition 3.2",
            summary = "A vertex's type is its neighborhood in S; a set's type counts those, up to p + 1.")
    public CoClusterInstance(Modulator modulator, int k) {
        IntSet S = modulator.S();
        this.modulator = modulator;
        this.k = k;
        this.p = Math.min(S.size(), k);
        this.vertexTypes = new int[modulator.graph().vertexCount()];
        for (int j = 0; j < S.size(); j++) {
            for (int u : modulator.graph().neighbors(S.get(j))) {
                vertexTypes[u] |= 1 << j;
            }
        }
        for (int U = 0; U < modulator.setCount(); U++) {
            IntList types = new IntList();
            for (int u : modulator.set(U)) {
                types.add(vertexTypes[u]);
            }
            SetType t = new SetType(S, p, types.toArray());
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
        return p;
    }

    /** The number of sets. */
    public /*@ pure @*/ int setCount() {
        return modulator.setCount();
    }

    /** The vertices of a set. */
    public /*@ pure @*/ IntSet set(int U) {
        return modulator.set(U);
    }

    /** The set that holds v, or {@link Modulator#NO_SET} for a vertex of S. */
    public /*@ pure @*/ int setOf(int v) {
        return modulator.setOf(v);
    }

    /** The neighbors of u in S, as a bit mask. */
    public /*@ pure @*/ int vertexType(int u) {
        return vertexTypes[u];
    }

    /** The vertices of S that make up a vertex-type. */
    public /*@ pure @*/ IntSet members(int A) {
        return SetType.members(S(), A);
    }

    /** The type of a set. */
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
            if (vertexTypes[u] == A) {
                vertices.add(u);
            }
        }
        return vertices.toSet();
    }

    /** The vertex-types that occur among some vertices. */
    /*@ pure @*/ IntSet typesOf(IntSet vertices) {
        IntList types = new IntList();
        for (int u : vertices) {
            types.add(vertexTypes[u]);
        }
        return types.toSet();
    }

    /*@ public model pure boolean areTwins(int u, int v) {
      @     return graph().neighbors(u).equals(graph().neighbors(v))
      @         || graph().closedNeighbors(u).equals(graph().closedNeighbors(v));
      @ }
      @*/

    @Override
    public String toString() {
        return "k = " + k + ", p = " + p + ", S = " + S() + ", " + setCount() + " sets of " + occurringTypes.size()
                + " types";
    }
}
