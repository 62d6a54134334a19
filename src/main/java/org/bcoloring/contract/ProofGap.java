package org.bcoloring.contract;

/**
 * A construction cannot go on: something that its proof promises is not there. Unlike a {@link ContractViolation} it
 * is noticed with contracts off too. It is expected only where a construction is run outside its hypothesis.
 */
public final class ProofGap extends IllegalStateException {
    private static final long serialVersionUID = 1L;

    /**
     * Creates the exception.
     *
     * @param message what is missing
     */
    public ProofGap(String message) {
        super(message);
    }
}
