package org.bcoloring.contract;

/**
 * The source of every "any" and "arbitrary" of the paper. Seed 0 always takes the first option; any other seed gives
 * a reproducible pseudo-random sequence (SplitMix64). Not thread-safe.
 */
public final class Choices {
    private final boolean varies;
    private long state;

    private Choices(long seed) {
        this.varies = seed != 0;
        this.state = seed;
    }

    /**
     * Choices that always take the first option.
     *
     * @return a source with seed 0
     */
    public static Choices first() {
        return new Choices(0);
    }

    /**
     * Choices that a seed determines.
     *
     * @param seed any number
     * @return a new source
     */
    public static Choices seeded(long seed) {
        return new Choices(seed);
    }

    /**
     * Picks one of several options.
     *
     * @param options how many there are
     * @return a number from 0 to {@code options - 1}
     * @throws ProofGap if there are none
     */
    public int index(int options) {
        if (options <= 0) {
            throw new ProofGap("the proof picks an element of a set that is empty");
        }
        if (!varies) {
            return 0;
        }
        state += 0x9E3779B97F4A7C15L;
        long z = (state ^ state >>> 30) * 0xBF58476D1CE4E5B9L;
        z = (z ^ z >>> 27) * 0x94D049BB133111EBL;
        return (int) (((z ^ z >>> 31) >>> 1) % options);
    }

    /**
     * Puts part of an array into an arbitrary order.
     *
     * @param values the array, changed in place
     * @param from the first index
     * @param to one past the last
     */
    public void shuffle(int[] values, int from, int to) {
        for (int i = from; varies && i < to - 1; i++) {
            int j = i + index(to - i);
            int value = values[i];
            values[i] = values[j];
            values[j] = value;
        }
    }
}
