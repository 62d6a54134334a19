package org.bcoloring.preliminaries;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.bcoloring.graph.Graph;
import org.bcoloring.graph.IntList;
import org.bcoloring.graph.IntSet;

/**
 * A co-cluster modulator (Section 2): a set S such that G − S is complete multipartite, together with the maximal
 * independent sets of G − S. These are called just <i>sets</i>, as in Section 3, and are numbered from 0 in the order
 * of their least vertices. Immutable.
 */
public final class Modulator {
    /** The number of the set of a vertex that lies in S. */
    public static final int NO_SET = -1;

    private final Graph g;
    private final IntSet S;
    private final List<IntSet> sets = new ArrayList<>();
    private final int[] setOf;

    /** Splits G − S into its sets: the neighbors of a vertex outside S are exactly the vertices of the other sets. */
    //@ requires ModulatorSearch.obstruction(g, S).isEmpty();
    //@ ensures (\forall int u; 0 <= u && u < g.vertexCount(); S.contains(u) <==> setOf(u) == NO_SET);
    //@ ensures (\forall int u; 0 <= u && u < g.vertexCount() && !S.contains(u);
    //@     set(setOf(u)).contains(u) && !g.neighbors(u).meets(set(setOf(u)))
    //@     && g.neighbors(u).minus(S).size() == g.vertexCount() - S.size() - set(setOf(u)).size());
    public Modulator(Graph g, IntSet S) {
        this.g = g;
        this.S = S;
        this.setOf = new int[g.vertexCount()];
        Arrays.fill(setOf, NO_SET);
        for (int u = 0; u < setOf.length; u++) {
            if (setOf[u] == NO_SET && !S.contains(u)) {
                IntList members = new IntList();
                for (int v = u; v < setOf.length; v++) {
                    if (setOf[v] == NO_SET && !g.adjacent(u, v) && !S.contains(v)) {
                        setOf[v] = sets.size();
                        members.add(v);
                    }
                }
                sets.add(members.toSet());
            }
        }
    }

    /** The graph G. */
    public /*@ pure @*/ Graph graph() {
        return g;
    }

    /** The vertices of the modulator. */
    public /*@ pure @*/ IntSet S() {
        return S;
    }

    /** The number of maximal independent sets of G − S. */
    public /*@ pure @*/ int setCount() {
        return sets.size();
    }

    /** The vertices of set number U. */
    public /*@ pure @*/ IntSet set(int U) {
        return sets.get(U);
    }

    /** The number of the set that holds v, or {@link #NO_SET}. */
    public /*@ pure @*/ int setOf(int v) {
        return setOf[v];
    }

    @Override
    public String toString() {
        return "S = " + S + ", sets " + sets;
    }
}
