package org.bcoloring.search.bounds;

import java.util.Arrays;
import org.bcoloring.search.BitGraph;

/**
 * Bounds the common neighbors of a clique by the overlaps of non-neighborhoods, two at a time.
 *
 * <p>Let X(u) be the part of a given set that is outside N[u], and let m(x) count the members u of the clique with x in
 * X(u). For an integer t, (m - t)(m - t - 1) is never negative, so t(t + 1) &ge; 2tm - m(m - 1). Summed over the union
 * of all X(u), this says that t(t + 1) times its size is at least the sum, over the members u, of 2t|X(u)| less the
 * overlaps of X(u) with X(v) for the other members v. Each u is granted its largest overlaps.
 */
final class Overlaps {
    /** If fewer vertices than this use up what may be lost, branching is cheaper than the bound. */
    private static final double LEAST_DEPTH = 2;

    private final BitGraph g;

    Overlaps(BitGraph g) {
        this.g = g;
    }

    /** True only if each clique of so many vertices of the pool has fewer than k of the set in all its N[u]. */
    boolean forbid(long[] set, int[] pool, int members, int k) {
        int spare = -k;
        for (long word : set) {
            spare += Long.bitCount(word);
        }
        int[] sizes = new int[pool.length];
        long total = 0;
        for (int j = 0; j < pool.length; j++) {
            sizes[j] = overlap(set, pool[j], pool[j]);
            total += sizes[j];
        }
        double mean = (double) total / pool.length;
        if (members < 2 || spare < LEAST_DEPTH * mean || spare > members * mean) {
            return false;
        }
        long[] granted = new long[pool.length];
        for (int j = 0; j < pool.length; j++) {
            granted[j] = largestOverlaps(set, pool, pool[j], sizes[j], members - 1);
        }
        // The best t is about the mean of m(x) over a union that is just too large.
        long guess = (long) (members * mean / (spare + 1));
        for (long t = Math.max(1, guess * 2 / 3 - 1); t <= guess + 1; t += 1 + guess / 16) {
            long[] terms = new long[pool.length];
            for (int j = 0; j < pool.length; j++) {
                terms[j] = 2 * t * sizes[j] - granted[j];
            }
            Arrays.sort(terms);
            if (Arrays.stream(terms, 0, members).sum() > t * (t + 1) * spare) {
                return true;
            }
        }
        return false;
    }

    /** The sum of the largest overlaps of X(u), which has the given size, with so many neighbors of u in the pool. */
    private long largestOverlaps(long[] set, int[] pool, int u, int size, int count) {
        int[] frequency = new int[size + 1];
        for (int v : pool) {
            if (v != u && g.touches(u, v)) {
                frequency[overlap(set, u, v)]++;
            }
        }
        long sum = 0;
        for (int value = size, left = count; value > 0 && left > 0; value--) {
            sum += (long) value * Math.min(left, frequency[value]);
            left -= frequency[value];
        }
        return sum;
    }

    private int overlap(long[] set, int u, int v) {
        int count = 0;
        for (int i = 0; i < set.length; i++) {
            count += Long.bitCount(set[i] & ~(g.word(u, i) | g.word(v, i)));
        }
        return count;
    }
}
