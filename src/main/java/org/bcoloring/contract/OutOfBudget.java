package org.bcoloring.contract;

/** An algorithm stopped without an answer: it ran out of time, steps or memory, or was cancelled. */
public final class OutOfBudget extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /**
     * Creates the exception.
     *
     * @param message what ran out, for the user
     */
    public OutOfBudget(String message) {
        super(message, null, false, false);
    }
}
