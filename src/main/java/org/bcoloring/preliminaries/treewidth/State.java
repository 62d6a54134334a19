package org.bcoloring.preliminaries.treewidth;

import java.util.Arrays;
import java.util.List;
import org.bcoloring.graph.IntList;
import org.bcoloring.graph.IntSet;
import org.checkerframework.checker.nullness.qual.Nullable;

/**
 * A proper coloring of the vertices at and below a node, up to the names of its colors: how many colors it has of each
 * {@link Kind}. Two states are equal if those counts are. Immutable.
 */
final class State {
    /** Strictly ascending. */
    final long[] kinds;
    /** Positive, with sum k. */
    final int[] counts;
    /** The states at the node's children that this one was made from. */
    final List<State> sources;

    State(List<Group> groups, List<State> sources) {
        long[] sorted = new long[groups.size()];
        for (int i = 0; i < sorted.length; i++) {
            sorted[i] = groups.get(i).kind;
        }
        Arrays.sort(sorted);
        int distinct = 0;
        for (long kind : sorted) {
            if (distinct == 0 || kind != sorted[distinct - 1]) {
                sorted[distinct] = kind;
                distinct++;
            }
        }
        this.kinds = Arrays.copyOf(sorted, distinct);
        this.counts = new int[distinct];
        this.sources = sources;
        for (Group group : groups) {
            counts[Arrays.binarySearch(kinds, group.kind)] += group.count;
        }
    }

    /** The color classes within the bag, each a set of slots. */
    IntSet partition() {
        IntList classes = new IntList();
        for (int i = outsideKinds(); i < kinds.length; i++) {
            classes.add(Kind.holders(kinds[i]));
        }
        return classes.toSet();
    }

    /** How many of the kinds, the first ones, no vertex of the bag holds. */
    int outsideKinds() {
        int count = 0;
        while (count < kinds.length && Kind.holders(kinds[count]) == 0) {
            count++;
        }
        return count;
    }

    /**
     * Whether the colors can be paired so that each of ours has all that its partner has. Then whatever completes the
     * other state completes this one. The pairing is greedy: when it misses one, a needless state stays, nothing worse.
     */
    boolean dominates(State other) {
        int[] free = Arrays.copyOf(counts, counts.length);
        for (int j = other.kinds.length - 1; j >= 0; j--) {
            long wanted = other.kinds[j];
            int unpaired = other.counts[j];
            for (int i = 0; i < kinds.length; i++) {
                if (Kind.includes(kinds[i], wanted) && Kind.holders(kinds[i]) == Kind.holders(wanted)) {
                    int paired = Math.min(unpaired, free[i]);
                    free[i] -= paired;
                    unpaired -= paired;
                }
            }
            if (unpaired > 0) {
                return false;
            }
        }
        return true;
    }

    @Override
    public boolean equals(/*@ nullable @*/ @Nullable Object other) {
        return other instanceof State && Arrays.equals(kinds, ((State) other).kinds)
                && Arrays.equals(counts, ((State) other).counts);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(kinds) ^ Arrays.hashCode(counts);
    }
}
