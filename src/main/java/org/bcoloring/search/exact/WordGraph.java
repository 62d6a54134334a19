package org.bcoloring.search.exact;

import org.bcoloring.graph.Graph;
import org.bcoloring.search.Reduction;

/** A reduced graph of at most 64 vertices, whose vertex sets are machine words. Immutable. */
final class WordGraph {
    private final long[] neighbors;
    private final int[] wildcards;
    private final long all;
    private final long candidates;
    private final long strict;

    WordGraph(Reduction reduction) {
        Graph g = reduction.graph();
        all = g.vertexCount() == Long.SIZE ? -1 : (1L << g.vertexCount()) - 1;
        neighbors = new long[g.vertexCount()];
        wildcards = new int[g.vertexCount()];
        long able = 0;
        long tame = 0;
        for (int v = 0; v < neighbors.length; v++) {
            for (int i = 0; i < g.degree(v); i++) {
                neighbors[v] |= 1L << g.neighbor(v, i);
            }
            wildcards[v] = reduction.wildcards(v);
            able |= reduction.slack(v) >= 0 ? 1L << v : 0;
            tame |= wildcards[v] == 0 ? 1L << v : 0;
        }
        candidates = able;
        strict = tame;
    }

    /** The least member of a set that is not empty. */
    static int first(long set) {
        return Long.numberOfTrailingZeros(set);
    }

    int vertexCount() {
        return neighbors.length;
    }

    long all() {
        return all;
    }

    long candidates() {
        return candidates;
    }

    /** The vertices without wildcards: as b-vertices they must see every color in this graph. */
    long strict() {
        return strict;
    }

    long neighbors(int v) {
        return neighbors[v];
    }

    long closed(int v) {
        return neighbors[v] | 1L << v;
    }

    int wildcards(int v) {
        return wildcards[v];
    }

    /** The vertices of the pool that are adjacent to all targets. */
    long covering(long targets, long pool) {
        long able = pool;
        for (long rest = targets; rest != 0 && able != 0; rest &= rest - 1) {
            able &= neighbors[first(rest)];
        }
        return able;
    }

    /** The members of all independent pairs in the pool that cover the targets, which no single vertex does. */
    long inCoveringPairs(long targets, long pool) {
        long members = 0;
        for (long rest = pool & neighbors[first(targets)]; rest != 0; rest &= rest - 1) {
            int v = first(rest);
            long partners = covering(targets & ~neighbors[v], pool & ~closed(v));
            members |= partners == 0 ? 0 : partners | 1L << v;
        }
        return members;
    }

    /** The vertices that have a neighbor in a set. */
    long reach(long set) {
        long reached = 0;
        for (long rest = set; rest != 0; rest &= rest - 1) {
            reached |= neighbors[first(rest)];
        }
        return reached;
    }

    /**
     * A lower bound on the size of an independent subset of the pool in which each target has a neighbor. It is exact
     * up to 2, and more than 64 if a target has no neighbor in the pool.
     */
    int coverSize(long targets, long pool) {
        if (targets == 0) {
            return 0;
        }
        long common = pool;
        long narrowest = pool;
        for (long rest = targets; rest != 0; rest &= rest - 1) {
            long suppliers = pool & neighbors[first(rest)];
            common &= suppliers;
            narrowest = Long.bitCount(suppliers) < Long.bitCount(narrowest) ? suppliers : narrowest;
        }
        if (common != 0) {
            return 1;
        }
        for (long rest = narrowest; rest != 0; rest &= rest - 1) {
            int v = first(rest);
            if (covering(targets & ~neighbors[v], pool & ~closed(v)) != 0) {
                return 2;
            }
        }
        return narrowest == 0 ? Long.SIZE + 1 : 3;
    }
}
