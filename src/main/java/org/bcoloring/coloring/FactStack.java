package org.bcoloring.coloring;

/**
 * A stack of facts with a hash index. A fact is a kind and two vertices. The code of a split is the kind of its case
 * "yes", and the negated code that of its case "no". Its contract is in {@code specs/}.
 *
 * <p>No array here is an {@code int[]}, so the prover sees at once that a write leaves the graph and the steps alone.
 */
final class FactStack {
    /** The first vertex has the color of the second. */
    static final int CLASS = 6;
    /** The leader of the first vertex is the second. */
    static final int LEADER = 7;
    /** No vertex. */
    static final int NONE = -1;
    static final long PRIME = 2_147_483_647L;

    private final byte[] kinds;
    private final long[] firsts;
    private final long[] seconds;
    /** For each bucket its latest fact, and for each fact the one before it in its bucket. Both count from 1. */
    private final long[] latest;
    private final long[] earlier;
    /** Unknown to the author of a refutation, who so cannot crowd a bucket. No answer depends on it. */
    private final int salt;
    private int size;

    FactStack(int capacity, int salt) {
        this.kinds = new byte[capacity];
        this.firsts = new long[capacity];
        this.seconds = new long[capacity];
        this.latest = new long[capacity / 4 + 1];
        this.earlier = new long[capacity];
        this.salt = salt;
        //+ESC@ set truth = 0;
    }

    boolean isEmpty() {
        return size == 0;
    }

    int topKind() {
        return kinds[size - 1];
    }

    int topFirst() {
        return toInt(firsts[size - 1]);
    }

    int topSecond() {
        return toInt(seconds[size - 1]);
    }

    /** Records a fact, and tells whether there was room. */
    boolean push(int kind, int a, int b) {
        boolean fits = size < kinds.length;
        if (fits) {
            int bucket = bucket(kind, a, b);
            //+ESC@ set truth = truth == size && Supposed.isTrue(kind, a, b) ? truth + 1 : truth;
            kinds[size] = toByte(kind);
            firsts[size] = a;
            seconds[size] = b;
            earlier[size] = latest[bucket];
            size++;
            latest[bucket] = size;
        }
        return fits;
    }

    /** Forgets the latest fact. */
    void pop() {
        latest[bucket(topKind(), topFirst(), topSecond())] = earlier[size - 1];
        size--;
    }

    /** Whether a fact is recorded. Its kind is neither {@link #CLASS} nor {@link #LEADER}. */
    boolean has(int kind, int a, int b) {
        return find(kind, a, b) == b;
    }

    /** The second vertex of the latest fact that matches, or {@link #NONE}. Any matches if b is NONE. */
    int find(int kind, int a, int b) {
        long next = latest[bucket(kind, a, b)];
        int i = size;
        //+ESC@ loop_invariant 0 <= i && i <= size;
        //+ESC@ decreases i;
        while (0 < next && next <= i) {
            i = toInt(next) - 1;
            if (kinds[i] == kind && firsts[i] == a && (b == NONE || seconds[i] == b)) {
                return toInt(seconds[i]);
            }
            next = earlier[i];
        }
        return NONE;
    }

    private int bucket(int kind, int a, int b) {
        return toInt(Math.abs(hash(kind, a, kind >= CLASS ? 0 : b, salt) % latest.length));
    }

    /** A polynomial in the salt, modulo a prime. Two facts have one value for at most two salts. */
    static long hash(int kind, int a, int b, int salt) {
        return (((long) kind * salt + a) % PRIME * salt + b) % PRIME * salt % PRIME;
    }

    // A cast stalls the prover, unless it stands alone.
    private static int toInt(long x) {
        return (int) x;
    }

    private static byte toByte(int x) {
        return (byte) x;
    }
}
