package org.bcoloring.contract;

/** Says when a computation has to stop. Long loops call {@link #check} about once a microsecond to a millisecond. */
public interface Budget {
    /** Never runs out. */
    Budget UNLIMITED = () -> { };

    /**
     * Returns if the computation may go on.
     *
     * @throws OutOfBudget if it may not
     */
    void check();

    /**
     * A part of this budget, for one thread.
     *
     * @param steps how many calls of {@link #check} succeed at most
     * @return a budget that runs out after that many, or when this one does
     */
    default Budget limitedTo(long steps) {
        long[] left = {steps};
        return () -> {
            check();
            if (--left[0] < 0) {
                throw new OutOfBudget("step limit reached");
            }
        };
    }
}
