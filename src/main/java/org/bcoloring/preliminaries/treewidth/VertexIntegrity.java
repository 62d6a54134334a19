package org.bcoloring.preliminaries.treewidth;

import java.util.Optional;
import org.bcoloring.contract.Budget;
import org.bcoloring.contract.Statement;
import org.bcoloring.graph.Graph;
import org.bcoloring.graph.IntList;
import org.bcoloring.graph.IntSet;
import org.bcoloring.graph.Traversal;

/**
 * The vertex integrity of a graph, with its witness: the least p for which some set S, not all vertices, has at most p
 * vertices together with any component of G - S. For the graph without vertices it is taken to be 0. Immutable.
 */
public final class VertexIntegrity {
    private final IntSet S;
    private final int value;

    private VertexIntegrity(IntSet S, int value) {
        this.S = S;
        this.value = value;
    }

    /**
     * The first step of Proposition 2.5, exactly, in time p^O(p) n. It tries each p in turn, and each way to share p
     * between S and a component.
     */
    //@ ensures \result.value() == cost(g, \result.S());
    //@ ensures g.vertexCount() > 0 ==> \result.S().size() < g.vertexCount();
    //@ ensures g.vertexCount() <= 10 ==> (\forall int bits; 0 <= bits && bits < (1 << g.vertexCount());
    //@     cost(g, subset(bits)) >= \result.value());
    @Statement(value = "Proposition 2.5",
            summary = "Vertex integrity p bounds both tree-width and the number of colors, so time 2^O(p^2) n is enough.")
    public static VertexIntegrity of(Graph g, Budget budget) {
        for (int p = 1; p <= g.vertexCount(); p++) {
            for (int size = 0; size < p; size++) {
                Optional<IntSet> S = new SeparatorSearch(g, size, p - size).run(budget);
                if (S.isPresent()) {
                    return new VertexIntegrity(S.get(), p);
                }
            }
        }
        return new VertexIntegrity(IntSet.EMPTY, 0);
    }

    /** The size of S plus that of the largest component of G - S. */
    /*@ spec_public pure @*/ static int cost(Graph g, IntSet S) {
        int[] sizes = new int[g.vertexCount()];
        int largest = 0;
        for (int component : Traversal.components(g.induced(IntSet.range(0, sizes.length - 1).minus(S)))) {
            sizes[component]++;
            largest = Math.max(largest, sizes[component]);
        }
        return S.size() + largest;
    }

    /*@ spec_public pure @*/ static IntSet subset(int bits) {
        IntList members = new IntList();
        for (int rest = bits; rest != 0; rest &= rest - 1) {
            members.add(Integer.numberOfTrailingZeros(rest));
        }
        return members.toSet();
    }

    /** The witness. */
    public /*@ pure @*/ IntSet S() {
        return S;
    }

    /** The vertex integrity p. */
    public /*@ pure @*/ int value() {
        return value;
    }

    @Override
    public String toString() {
        return "vertex integrity " + value + " with S = " + S;
    }
}
