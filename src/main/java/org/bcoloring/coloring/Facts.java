package org.bcoloring.coloring;

/** A stack of facts, each a kind and two numbers, with a hash index. Its contract is in {@code specs/}. */
final class Facts {
    /** Not a fact: the split at position a of the steps is in its case "yes". */
    static final int OPEN = 0;
    /** Vertex a has the color of b. */
    static final int CLASS = 1;
    /** The leader of a is b. */
    static final int LEADER = 2;
    /** Vertices a and b have different colors. */
    static final int UNLIKE = 3;
    /** Vertex a is not the leader of b. */
    static final int NOT_LEADER = 4;
    /** Vertex a is next to the leader of b. */
    static final int NEAR = 5;

    static final int NONE = -1;
    private static final long PRIME = 2_147_483_647L;

    final int[] kinds;
    final int[] as;
    final int[] bs;
    int size;
    /** For each bucket its latest fact, and for each fact the one before it in its bucket. Both count from 1. */
    private final int[] latest;
    private final int[] earlier;
    /** Unknown to the author of a refutation, who so cannot crowd a bucket. No answer depends on it. */
    private final int salt;

    Facts(int capacity, int salt) {
        kinds = new int[capacity];
        as = new int[capacity];
        bs = new int[capacity];
        latest = new int[capacity];
        earlier = new int[capacity];
        this.salt = salt;
    }

    /** Records a fact, if there is room. Knowing less is never wrong. */
    void push(int kind, int a, int b) {
        if (size < kinds.length) {
            int bucket = bucket(kind, a, b);
            kinds[size] = kind;
            as[size] = a;
            bs[size] = b;
            earlier[size] = latest[bucket];
            size++;
            latest[bucket] = size;
        }
    }

    /** Forgets the latest fact. */
    void pop() {
        size--;
        latest[bucket(kinds[size], as[size], bs[size])] = earlier[size];
    }

    /** The b of the latest fact with this kind and a, and with this b unless it is {@link #NONE}; or else NONE. */
    int find(int kind, int a, int b) {
        for (int i = latest[bucket(kind, a, b)] - 1; i >= 0; i = earlier[i] - 1) {
            if (kinds[i] == kind && as[i] == a && (b == NONE || bs[i] == b)) {
                return bs[i];
            }
        }
        return NONE;
    }

    private int bucket(int kind, int a, int b) {
        long hash = ((8L * a + kind) % PRIME * salt + (kind <= LEADER ? 0 : b)) % PRIME * salt % PRIME;
        return (int) (hash % latest.length);
    }
}
