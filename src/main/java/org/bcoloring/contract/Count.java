package org.bcoloring.contract;

import java.math.BigInteger;

/** How many of something a run went through, beside the bound that a running time of the paper rests on. Immutable. */
public final class Count {
    private final String what;
    private final long value;
    private final String formula;
    private final BigInteger bound;

    private Count(String what, long value, String formula, BigInteger bound) {
        this.what = what;
        this.value = value;
        this.formula = formula;
        this.bound = bound;
    }

    /**
     * Holds a count to its bound, and tells the listeners. Call it by {@code set}, so that the bound costs nothing
     * while checks are off.
     *
     * @param what a plural, such as "guesses"
     * @param value how many there were
     * @param formula the bound in the paper's letters
     * @param bound its value in this run
     */
    //@ requires BigInteger.valueOf(value).compareTo(bound) <= 0;
    public static void hold(String what, long value, String formula, BigInteger bound) {
        if (Contracts.on()) {
            Monitor.current().counted(new Count(what, value, formula, bound));
        }
    }

    /**
     * A power, of which the bounds are made.
     *
     * @param base the base
     * @param exponent not negative
     * @return the base to that power, which is 1 for the exponent 0
     */
    public static /*@ pure @*/ BigInteger power(long base, int exponent) {
        return BigInteger.valueOf(base).pow(exponent);
    }

    /**
     * What was counted.
     *
     * @return a plural
     */
    public String what() {
        return what;
    }

    /**
     * How many there were.
     *
     * @return at most {@link #bound}
     */
    public long value() {
        return value;
    }

    /**
     * The bound as a formula.
     *
     * @return it, in the paper's letters
     */
    public String formula() {
        return formula;
    }

    /**
     * The bound as a number.
     *
     * @return its value in this run
     */
    public BigInteger bound() {
        return bound;
    }
}
