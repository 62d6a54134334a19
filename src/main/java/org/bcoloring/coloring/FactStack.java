package org.bcoloring.coloring;

/**
 * A stack of facts with a hash index. A fact is a kind and two vertices. The code of a split is the kind of its case
 * "yes", and the negated code that of its case "no".
 */
final class FactStack {
    /** The first vertex has the color of the second. */
    static final int CLASS = 6;
    /** The leader of the first vertex is the second. */
    static final int LEADER = 7;
    /** No vertex. */
    static final int NONE = -1;
    private static final long SPAN = 2_147_483_648L;
    private static final long PRIME = 2_147_483_647L;

    private final byte[] kinds;
    /** The two vertices a and b, as {@code a * SPAN + b}. */
    private final long[] pairs;
    /** For each bucket its latest fact, and for each fact the one before it in its bucket. Both count from 1. */
    private final long[] latest;
    private final long[] earlier;
    /** Unknown to the author of a refutation, who so cannot crowd a bucket. No answer depends on it. */
    private final int salt;
    private int size;

    FactStack(int capacity, int salt) {
        this.kinds = new byte[capacity];
        this.pairs = new long[capacity];
        this.latest = new long[capacity / 2 + 1];
        this.earlier = new long[capacity];
        this.salt = salt;
    }

    int size() {
        return size;
    }

    int kind(int i) {
        return kinds[i];
    }

    int first(int i) {
        return (int) (pairs[i] / SPAN);
    }

    int second(int i) {
        return (int) (pairs[i] % SPAN);
    }

    /** Records a fact, and tells whether there was room. */
    boolean push(int kind, int a, int b) {
        boolean fits = size < kinds.length;
        if (fits) {
            int bucket = bucket(kind, a, b, salt, latest.length);
            kinds[size] = (byte) kind;
            pairs[size] = a * SPAN + b;
            earlier[size] = latest[bucket];
            size++;
            latest[bucket] = size;
        }
        return fits;
    }

    /** Forgets the latest fact. */
    void pop() {
        latest[bucket(kind(size - 1), first(size - 1), second(size - 1), salt, latest.length)] = earlier[size - 1];
        size--;
    }

    /** Whether a fact is recorded. Its kind is neither {@link #CLASS} nor {@link #LEADER}. */
    boolean has(int kind, int a, int b) {
        return find(kind, a, b) == b;
    }

    /** The second vertex of the latest fact that matches, or {@link #NONE}. Any matches if b is NONE. */
    int find(int kind, int a, int b) {
        long next = latest[bucket(kind, a, b, salt, latest.length)];
        int i = size;
        while (0 < next && next <= i) {
            i = (int) next - 1;
            if (kind(i) == kind && first(i) == a && (b == NONE || second(i) == b)) {
                return second(i);
            }
            next = earlier[i];
        }
        return NONE;
    }

    private static int bucket(int kind, int a, int b, int salt, int buckets) {
        long hash = (a * 16L + kind) % PRIME * salt % PRIME + (kind >= CLASS ? 0 : b);
        return Math.abs((int) (hash % PRIME * salt % PRIME)) % buckets;
    }
}
