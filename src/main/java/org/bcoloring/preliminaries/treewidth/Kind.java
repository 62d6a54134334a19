package org.bcoloring.preliminaries.treewidth;

/**
 * All that the rest of the graph needs to know of one color, packed into a long: which vertices of the bag hold it,
 * which see it in their closed neighborhood, and whether it has a b-vertex yet. Each vertex of a bag has a slot, and
 * a set of slots is the bits of an int. Kinds sort by their holders, so the colors outside the bag come first.
 */
final class Kind {
    /** How many vertices a bag may have. */
    static final int SLOTS = 31;
    /** The color has a b-vertex. */
    static final long DONE = 1L;

    private Kind() {
    }

    static /*@ pure @*/ long heldBy(int slots) {
        return (long) slots << Integer.SIZE;
    }

    static /*@ pure @*/ long seenBy(int slots) {
        return (long) slots << 1;
    }

    static /*@ pure @*/ int holders(long kind) {
        return (int) (kind >> Integer.SIZE);
    }

    static /*@ pure @*/ boolean includes(long kind, long facts) {
        return (kind & facts) == facts;
    }
}
