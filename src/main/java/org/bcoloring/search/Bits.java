package org.bcoloring.search;

/** Sets of small numbers as arrays of words. Unlike a BitSet, they can be intersected without a copy. */
public final class Bits {
    private Bits() {
    }

    /** The length of a set of so many numbers. */
    public static int words(int size) {
        return (size + Long.SIZE - 1) / Long.SIZE;
    }

    /** The set of 0 to {@code size - 1}. */
    public static long[] full(int size) {
        long[] set = new long[words(size)];
        for (int word = 0; word < set.length; word++) {
            set[word] = -1L >>> Math.max(0, (word + 1) * Long.SIZE - size);
        }
        return set;
    }

    /** The least member in word i of a set, where the word is not 0. */
    public static int first(int i, long word) {
        return i * Long.SIZE + Long.numberOfTrailingZeros(word);
    }

    public static boolean has(long[] set, int x) {
        return (set[x >> 6] & 1L << x) != 0;
    }

    public static void flip(long[] set, int x) {
        set[x >> 6] ^= 1L << x;
    }

    /** Removes from a set what another lacks. */
    public static void retain(long[] set, long[] other) {
        for (int word = 0; word < set.length; word++) {
            set[word] &= other[word];
        }
    }

    /** The least number from {@code from} on that is in both sets, or -1. The second may be the longer one. */
    public static int next(long[] a, long[] b, int from) {
        return next(a, b, b, from);
    }

    /** The least number from {@code from} on that is in all three sets, or -1. */
    public static int next(long[] a, long[] b, long[] c, int from) {
        long mask = -1L << from;
        for (int word = from >> 6; word < a.length; word++) {
            long common = a[word] & b[word] & c[word] & mask;
            if (common != 0) {
                return first(word, common);
            }
            mask = -1L;
        }
        return -1;
    }

    /** How many numbers are in all three sets. */
    public static int count(long[] a, long[] b, long[] c) {
        int count = 0;
        for (int word = 0; word < a.length; word++) {
            count += Long.bitCount(a[word] & b[word] & c[word]);
        }
        return count;
    }
}
