package org.bcoloring.graph;

import java.util.Arrays;

/**
 * A growing list of ints, which also serves as a stack, a queue and a builder of sets. Its contract is in
 * {@code specs/}. Internal.
 */
public final class IntList {
    private int[] values = new int[4];
    private int size;

    /** Starts an empty list. */
    public IntList() {
    }

    /** Appends a value. */
    public void add(int value) {
        reserve(1);
        values[size] = value;
        size++;
    }

    /** Appends the elements of a set. */
    public void addAll(IntSet set) {
        //+ESC@ ghost int[] given = IntSet.existing(set.values);
        reserve(set.size());
        //+ESC@ loop_invariant 0 <= i && i <= set.to - set.from;
        //+ESC@ loop_invariant (\forall int j; 0 <= j && j < size; values[j] == \old(values[j]));
        //+ESC@ loop_invariant (\forall int j; size <= j && j < size + i; values[j] == set.values[set.from + j - size]);
        //+ESC@ loop_writes i, values[*];
        //+ESC@ decreases set.to - set.from - i;
        for (int i = 0; i < set.size(); i++) {
            values[size + i] = set.get(i);
        }
        size += set.size();
    }

    private void reserve(int more) {
        //+ESC@ assume size + size / 2 + more <= Integer.MAX_VALUE;
        if (size + more > values.length) {
            values = Arrays.copyOf(values, size + size / 2 + more);
        }
    }

    /** Removes the last value and returns it. */
    public int removeLast() {
        size--;
        return values[size];
    }

    /** The value at an index from 0 to {@code size() - 1}. */
    public int get(int index) {
        return values[index];
    }

    /** The number of values. */
    public int size() {
        return size;
    }

    /** Whether there are no values. */
    public boolean isEmpty() {
        return size == 0;
    }

    /** The values in a new array. */
    public int[] toArray() {
        return Arrays.copyOf(values, size);
    }

    /** The distinct values. */
    public IntSet toSet() {
        return IntSet.ofFirst(values, size);
    }
}
