package org.bcoloring.preliminaries.treewidth;

import org.bcoloring.graph.IntList;
import org.bcoloring.graph.IntSet;

/** A state on the way down from the root, where its colors have the names that they have in the answer. Immutable. */
public final class NamedState {
    final State state;
    /** Color c has the kind at index c − 1. */
    final long[] kinds;
    private final TreeDecomposition nice;
    private final int node;
    private final int[] slot;

    NamedState(TreeDecomposition nice, int node, int[] slot, State state, long[] kinds) {
        this.nice = nice;
        this.node = node;
        this.slot = slot;
        this.state = state;
        this.kinds = kinds;
    }

    /** The node of the nice decomposition in whose table the state is. */
    public /*@ pure @*/ int node() {
        return node;
    }

    /** That node's bag. */
    public /*@ pure @*/ IntSet bag() {
        return nice.bag(node);
    }

    /** Whether color c has a b-vertex at or below the node. */
    public /*@ pure @*/ boolean isDone(int c) {
        return Kind.includes(kinds[c - 1], Kind.DONE);
    }

    /** The vertices of the bag that have color c. */
    public /*@ pure @*/ IntSet holders(int c) {
        return withFact(c, true);
    }

    /**
     * The vertices of the bag that count as having seen color c. One whose own color is done counts as having seen
     * every color, and one that cannot see them all any more as having seen none.
     */
    public /*@ pure @*/ IntSet seers(int c) {
        return withFact(c, false);
    }

    private /*@ pure @*/ IntSet withFact(int c, boolean held) {
        IntList found = new IntList();
        for (int v : bag().toArray()) {
            if (Kind.includes(kinds[c - 1], held ? Kind.heldBy(1 << slot[v]) : Kind.seenBy(1 << slot[v]))) {
                found.add(v);
            }
        }
        return found.toSet();
    }

    @Override
    public String toString() {
        return "a state at node " + node;
    }
}
