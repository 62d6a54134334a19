package org.bcoloring.graph;

import java.util.Arrays;

/** A growing list of ints, which also serves as a stack, a queue and a builder of sets. Internal. */
public final class IntList {
    private int[] values = new int[4];
    private int size;

    /** Starts an empty list. */
    public /*@ pure @*/ IntList() {
    }

    /** Appends a value. */
    public void add(int value) {
        if (size == values.length) {
            values = Arrays.copyOf(values, size + size / 2);
        }
        values[size] = value;
        size++;
    }

    /** Appends the elements of a set. */
    public void addAll(IntSet set) {
        for (int i = 0; i < set.size(); i++) {
            add(set.get(i));
        }
    }

    /** Removes the last value and returns it. */
    public int removeLast() {
        size--;
        return values[size];
    }

    /** The value at an index from 0 to {@code size() - 1}. */
    public /*@ pure @*/ int get(int index) {
        return values[index];
    }

    /** The number of values. */
    public /*@ pure @*/ int size() {
        return size;
    }

    /** Whether there are no values. */
    public /*@ pure @*/ boolean isEmpty() {
        return size == 0;
    }

    /** The values in a new array. */
    public /*@ pure @*/ int[] toArray() {
        return Arrays.copyOf(values, size);
    }

    /** The distinct values. */
    public /*@ pure @*/ IntSet toSet() {
        return IntSet.owning(toArray());
    }
}
