package org.bcoloring.graph;

import java.util.Arrays;
import java.util.Iterator;
import java.util.NoSuchElementException;
import org.bcoloring.contract.Choices;
import org.checkerframework.checker.nullness.qual.Nullable;

/**
 * An immutable set of vertices or colors, held as an ascending run of an array. Contracts quantify over it as
 * {@code (\forall int v; D.contains(v); ...)}. Iterating boxes, so hot loops use {@link #get}.
 */
public final class IntSet implements Iterable<Integer> {
    /** The empty set. */
    public static final IntSet EMPTY = new IntSet(new int[0], 0, 0);

    /** Strictly ascending from {@code from} to before {@code to}, and never written there again. */
    private final int[] values;
    private final int from;
    private final int to;

    /*@ pure @*/ IntSet(int[] values, int from, int to) {
        this.values = values;
        this.from = from;
        this.to = to;
    }

    /** The set of the given values, in any order and with any repeats. */
    public static /*@ pure @*/ IntSet of(int... values) {
        return owning(Arrays.copyOf(values, values.length));
    }

    /** The paper's [low, high]: both ends belong to it, and it is empty when {@code high < low}. */
    public static /*@ pure @*/ IntSet range(int low, int high) {
        int[] values = new int[Math.max(0, high - low + 1)];
        for (int i = 0; i < values.length; i++) {
            values[i] = low + i;
        }
        return new IntSet(values, 0, values.length);
    }

    static /*@ pure @*/ IntSet owning(int[] values) {
        return new IntSet(values, 0, sortDistinct(values, 0, values.length, 0));
    }

    /** Sorts a run, moves its distinct values down to {@code target}, and returns the index after the last. */
    static int sortDistinct(int[] values, int from, int to, int target) {
        Arrays.sort(values, from, to);
        int end = target;
        for (int i = from; i < to; i++) {
            if (end == target || values[i] != values[end - 1]) {
                values[end] = values[i];
                end++;
            }
        }
        return end;
    }

    /** The number of elements. */
    public /*@ pure @*/ int size() {
        return to - from;
    }

    /** Whether there are no elements. */
    public /*@ pure @*/ boolean isEmpty() {
        return from == to;
    }

    /** The element that has {@code index} smaller ones. */
    public /*@ pure @*/ int get(int index) {
        return values[from + index];
    }

    /** The index of an element, or -1 if it is none. */
    public /*@ pure @*/ int indexOf(int value) {
        return Math.max(-1, Arrays.binarySearch(values, from, to, value) - from);
    }

    /** Membership, in logarithmic time. */
    public /*@ pure @*/ boolean contains(int value) {
        return indexOf(value) >= 0;
    }

    /** Whether the other set is a subset of this one. */
    public /*@ pure @*/ boolean containsAll(IntSet other) {
        return other.minus(this).isEmpty();
    }

    /** Whether the sets have a common element. */
    public /*@ pure @*/ boolean meets(IntSet other) {
        return !intersect(other).isEmpty();
    }

    /** The intersection, in time near-linear in the smaller set. */
    public /*@ pure @*/ IntSet intersect(IntSet other) {
        return size() <= other.size() ? select(other, true) : other.select(this, true);
    }

    /** The difference, in time near-linear in this set. */
    public /*@ pure @*/ IntSet minus(IntSet other) {
        return select(other, false);
    }

    private /*@ pure @*/ IntSet select(IntSet other, boolean inOther) {
        int[] kept = new int[size()];
        int count = 0;
        for (int i = from; i < to; i++) {
            if (other.contains(values[i]) == inOther) {
                kept[count] = values[i];
                count++;
            }
        }
        return new IntSet(kept, 0, count);
    }

    /** The union, in linear time. */
    public /*@ pure @*/ IntSet union(IntSet other) {
        int[] merged = new int[size() + other.size()];
        int count = 0;
        int i = from;
        int j = other.from;
        while (i < to || j < other.to) {
            int least = i == to ? other.values[j] : j == other.to ? values[i] : Math.min(values[i], other.values[j]);
            if (i < to && values[i] == least) {
                i++;
            }
            if (j < other.to && other.values[j] == least) {
                j++;
            }
            merged[count] = least;
            count++;
        }
        return new IntSet(merged, 0, count);
    }

    /** This set with one more element. */
    public /*@ pure @*/ IntSet with(int value) {
        return union(of(value));
    }

    /** This set without one element. */
    public /*@ pure @*/ IntSet without(int value) {
        return minus(of(value));
    }

    /** An arbitrary element; a {@link org.bcoloring.contract.ProofGap} if there is none. */
    public int any(Choices choices) {
        return get(choices.index(size()));
    }

    /** The elements, ascending, in a new array. */
    public /*@ pure @*/ int[] toArray() {
        return Arrays.copyOfRange(values, from, to);
    }

    @Override
    public /*@ pure @*/ Iterator<Integer> iterator() {
        return new Cursor(this);
    }

    @Override
    public /*@ pure @*/ boolean equals(/*@ nullable @*/ @Nullable Object other) {
        if (!(other instanceof IntSet)) {
            return false;
        }
        IntSet set = (IntSet) other;
        return Arrays.equals(values, from, to, set.values, set.from, set.to);
    }

    @Override
    public /*@ pure @*/ int hashCode() {
        return Arrays.hashCode(toArray());
    }

    @Override
    public String toString() {
        return Arrays.toString(toArray()).replace('[', '{').replace(']', '}');
    }

    private static final class Cursor implements Iterator<Integer> {
        private final IntSet set;
        private int index;

        /*@ pure @*/ Cursor(IntSet set) {
            this.set = set;
        }

        @Override
        public boolean hasNext() {
            return index < set.size();
        }

        @Override
        public Integer next() {
            if (!hasNext()) {
                throw new NoSuchElementException();
            }
            index++;
            return set.get(index - 1);
        }
    }
}
