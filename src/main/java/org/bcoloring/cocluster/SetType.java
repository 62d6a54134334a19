package org.bcoloring.cocluster;

import java.util.Arrays;
import org.bcoloring.graph.IntList;
import org.bcoloring.graph.IntSet;
import org.checkerframework.checker.nullness.qual.Nullable;

/**
 * A set-type of Definition 3.2: a function t from the vertex-types to [0, p + 1]. Only its non-zero values are
 * stored. Immutable.
 */
public final class SetType {
    private final IntSet S;
    private final IntSet support;
    /** The value at each element of the support, in its order. */
    private final int[] counts;

    /** The type of a set whose vertices have the given vertex-types. */
    public SetType(IntSet S, int p, int... vertexTypes) {
        this.S = S;
        this.support = IntSet.of(vertexTypes);
        this.counts = new int[support.size()];
        for (int A : vertexTypes) {
            int j = support.indexOf(A);
            counts[j] = Math.min(p + 1, counts[j] + 1);
        }
    }

    /** The vertices of S that a bit mask stands for. */
    static /*@ pure @*/ IntSet members(IntSet S, int A) {
        IntList members = new IntList();
        for (int j = 0; j < S.size(); j++) {
            if ((A >> j & 1) != 0) {
                members.add(S.get(j));
            }
        }
        return members.toSet();
    }

    /** The vertex-types A with t(A) &gt; 0. */
    public /*@ pure @*/ IntSet support() {
        return support;
    }

    /** The value t(A). */
    public /*@ pure @*/ int count(int A) {
        return support.contains(A) ? counts[support.indexOf(A)] : 0;
    }

    @Override
    public /*@ pure @*/ boolean equals(/*@ nullable @*/ @Nullable Object other) {
        return other instanceof SetType && support.equals(((SetType) other).support)
                && Arrays.equals(counts, ((SetType) other).counts);
    }

    @Override
    public /*@ pure @*/ int hashCode() {
        return 31 * support.hashCode() + Arrays.hashCode(counts);
    }

    @Override
    public String toString() {
        StringBuilder text = new StringBuilder();
        for (int A : support) {
            text.append(text.length() == 0 ? "" : " + ").append(count(A)).append('×').append(members(S, A));
        }
        return text.toString();
    }
}
