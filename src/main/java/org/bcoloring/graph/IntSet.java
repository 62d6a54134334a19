package org.bcoloring.graph;

import java.util.Arrays;
import java.util.Iterator;
import java.util.NoSuchElementException;
import org.bcoloring.contract.Choices;
import org.checkerframework.checker.nullness.qual.Nullable;

/**
 * An immutable set of vertices or colors, held as an ascending run of an array. It iterates in ascending order. That
 * boxes, so hot loops use {@link #get}. Its contract is in {@code specs/}.
 */
public final class IntSet implements Iterable<Integer> {
    /** The empty set. */
    public static final IntSet EMPTY = new IntSet(new int[0], 0, 0);

    /** Strictly ascending from {@code from} to before {@code to}, and never written there again. */
    private final int[] values;
    private final int from;
    private final int to;

    IntSet(int[] values, int from, int to) {
        //+ESC@ assume ((Iterable<Integer>) this).values.length >= 0;
        this.values = values;
        this.from = from;
        this.to = to;
    }

    /**
     * Makes a set.
     *
     * @param values in any order, and with any repeats
     * @return the set of them
     */
    public static IntSet of(int... values) {
        return ofFirst(values, values.length);
    }

    /**
     * The paper's [low, high].
     *
     * @param low the least element
     * @param high the greatest
     * @return the numbers from low to high; none if {@code high < low}
     * @throws IllegalArgumentException if they are more than an array can hold
     */
    public static IntSet range(int low, int high) {
        if ((long) high - low >= Integer.MAX_VALUE) {
            throw new IllegalArgumentException("the range is too large for a set");
        }
        int[] values = new int[high < low ? 0 : high - low + 1];
        //+ESC@ loop_invariant 0 <= i && i <= values.length && (\forall int j; 0 <= j && j < i; values[j] == low + j);
        //+ESC@ loop_invariant (\forall int x; each(x) && low <= x && x < low + i; has(values, 0, i, x));
        //+ESC@ loop_writes i, values[*];
        //+ESC@ decreases values.length - i;
        for (int i = 0; i < values.length; i++) {
            values[i] = low + i;
            //+ESC@ assert values[i] == low + i;
        }
        return new IntSet(values, 0, values.length);
    }

    /** The set of the first so many values. */
    static IntSet ofFirst(int[] values, int count) {
        int[] own = Arrays.copyOf(values, count);
        //+ESC@ assert (\forall int x; each(x); has(own, 0, count, x) <==> has(values, 0, count, x));
        int size = sortDistinct(own, 0, count, 0);
        return new IntSet(own, 0, size);
    }

    private static IntSet single(int value) {
        return new IntSet(new int[] {value}, 0, 1);
    }

    /** Sorts a run, moves its distinct values down to {@code target}, and returns the index after the last. */
    static int sortDistinct(int[] values, int from, int to, int target) {
        sort(values, from, to);
        return moveDistinct(values, from, to, target);
    }

    private static int moveDistinct(int[] values, int from, int to, int target) {
        int end = target;
        //+ESC@ loop_invariant from <= i && i <= to && target <= end && end <= i;
        //+ESC@ loop_invariant (\forall int p; i <= p && p < to; values[p] == \old(values[p]) : values[p]);
        //+ESC@ loop_invariant (\forall int p, q; target <= p && p < end && i <= q && q < to; values[p] <= values[q]);
        //+ESC@ loop_invariant (\forall int p, q; target <= p && p < q && q < end; values[p] < values[q]);
        //+ESC@ loop_invariant (\forall int x; each(x);
        //+ESC@     has(values, target, end, x) || has(values, i, to, x) <==> \old(has(values, from, to, x)));
        //+ESC@ loop_writes i, end, values[*];
        //+ESC@ decreases to - i;
        for (int i = from; i < to; i++) {
            if (end == target || values[i] != values[end - 1]) {
                values[end] = values[i];
                //+ESC@ assert values[end] == values[i];
                end++;
            }
        }
        return end;
    }

    private static void sort(int[] values, int from, int to) {
        Arrays.sort(values, from, to);
    }

    /**
     * Counts.
     *
     * @return the number of elements
     */
    public int size() {
        return to - from;
    }

    /**
     * Tests for emptiness.
     *
     * @return whether there are no elements
     */
    public boolean isEmpty() {
        return from == to;
    }

    /**
     * One element, in constant time. The index is not checked.
     *
     * @param index from 0 to {@code size() - 1}
     * @return the element that has so many smaller ones
     */
    public int get(int index) {
        return values[from + index];
    }

    /**
     * Finds an element, in logarithmic time.
     *
     * @param value any number
     * @return its index, or -1 if it is no element
     */
    public int indexOf(int value) {
        int at = Arrays.binarySearch(values, from, to, value);
        return at < 0 ? -1 : at - from;
    }

    /**
     * Membership, in logarithmic time.
     *
     * @param value any number
     * @return whether it is an element
     */
    public boolean contains(int value) {
        return indexOf(value) >= 0;
    }

    /**
     * Inclusion.
     *
     * @param other a set
     * @return whether it is a subset of this one
     */
    public boolean containsAll(IntSet other) {
        return other.minus(this).isEmpty();
    }

    /**
     * Overlap.
     *
     * @param other a set
     * @return whether the two have a common element
     */
    public boolean meets(IntSet other) {
        return !intersect(other).isEmpty();
    }

    /**
     * The intersection, in time near-linear in the smaller set.
     *
     * @param other a set
     * @return the elements of both
     */
    public IntSet intersect(IntSet other) {
        return size() <= other.size() ? select(other, true) : other.select(this, true);
    }

    /**
     * The difference, in time near-linear in this set.
     *
     * @param other a set
     * @return the elements of this set that it lacks
     */
    public IntSet minus(IntSet other) {
        return select(other, false);
    }

    private IntSet select(IntSet other, boolean inOther) {
        //+ESC@ ghost int[] given = existing(other.values);
        int[] kept = new int[size()];
        int count = 0;
        //+ESC@ loop_invariant from <= i && i <= to && 0 <= count && count <= i - from;
        //+ESC@ loop_invariant (\forall int p; 0 <= p && p < count && i < to; kept[p] < values[i]);
        //+ESC@ loop_invariant (\forall int p, q; 0 <= p && p < q && q < count; kept[p] < kept[q]);
        //+ESC@ loop_invariant (\forall int x; each(x);
        //+ESC@     has(kept, 0, count, x) <==> has(values, from, i, x) && other.contains(x) == inOther);
        //+ESC@ loop_writes i, count, kept[*];
        //+ESC@ decreases to - i;
        for (int i = from; i < to; i++) {
            if (other.contains(values[i]) == inOther) {
                kept[count] = values[i];
                //+ESC@ assert kept[count] == values[i];
                count++;
            }
        }
        return new IntSet(kept, 0, count);
    }

    /**
     * The union, in linear time.
     *
     * @param other a set
     * @return the elements of either
     */
    public IntSet union(IntSet other) {
        //+ESC@ assume size() + other.size() <= Integer.MAX_VALUE;
        //+ESC@ ghost int[] given = existing(other.values);
        int[] merged = new int[size() + other.size()];
        int count = 0;
        int i = from;
        int j = other.from;
        //+ESC@ loop_invariant from <= i && i <= to && other.from <= j && j <= other.to;
        //+ESC@ loop_invariant 0 <= count && count <= i - from + j - other.from;
        //+ESC@ loop_invariant (\forall int p; 0 <= p && p < count;
        //+ESC@     (i == to || merged[p] < values[i]) && (j == other.to || merged[p] < other.values[j]));
        //+ESC@ loop_invariant (\forall int p, q; 0 <= p && p < q && q < count; merged[p] < merged[q]);
        //+ESC@ loop_invariant (\forall int x; each(x);
        //+ESC@     has(merged, 0, count, x) <==> has(values, from, i, x) || has(other.values, other.from, j, x));
        //+ESC@ loop_writes i, j, count, merged[*];
        //+ESC@ decreases to - i + other.to - j;
        while (i < to || j < other.to) {
            int least = i == to ? other.values[j] : j == other.to ? values[i] : Math.min(values[i], other.values[j]);
            if (i < to && values[i] == least) {
                i++;
            }
            if (j < other.to && other.values[j] == least) {
                j++;
            }
            merged[count] = least;
            //+ESC@ assert merged[count] == least;
            count++;
        }
        return new IntSet(merged, 0, count);
    }

    /**
     * Adds an element, in linear time.
     *
     * @param value any number
     * @return this set with it
     */
    public IntSet with(int value) {
        return union(single(value));
    }

    /**
     * Removes an element, in linear time.
     *
     * @param value any number
     * @return this set without it
     */
    public IntSet without(int value) {
        return minus(single(value));
    }

    /**
     * An arbitrary element, for the paper's algorithms. It is no part of the API.
     *
     * @param choices picks it
     * @return the element; a {@code ProofGap} is thrown if there is none
     * @hidden
     */
    public int any(Choices choices) {
        return get(choices.index(size()));
    }

    /**
     * All elements.
     *
     * @return a new array, ascending
     */
    public int[] toArray() {
        return Arrays.copyOfRange(values, from, to);
    }

    @Override
    public Iterator<Integer> iterator() {
        return new Cursor(this);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        if (!(other instanceof IntSet)) {
            return false;
        }
        IntSet set = (IntSet) other;
        return Arrays.equals(values, from, to, set.values, set.from, set.to);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(toArray());
    }

    @Override
    public String toString() {
        return Arrays.toString(toArray()).replace('[', '{').replace(']', '}');
    }

    private static final class Cursor implements Iterator<Integer> {
        private final IntSet set;
        private int index;

        Cursor(IntSet set) {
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
