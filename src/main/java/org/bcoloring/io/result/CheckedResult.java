package org.bcoloring.io.result;

import java.util.List;
import org.bcoloring.coloring.Evidence;
import org.bcoloring.solve.Certificate;

/** A result that a {@link ResultReader} has read and checked on a graph. */
public final class CheckedResult {
    private final boolean established;
    private final List<String> faults;
    private final Evidence evidence;
    private final Certificate certificate;

    CheckedResult(Claim claim) {
        established = claim.isEstablished();
        faults = List.copyOf(claim.faults());
        evidence = claim.evidence();
        certificate = claim.certificate();
    }

    /**
     * The verdict.
     *
     * @return whether it has no fault, and all that it claims follows from what it carries
     */
    public boolean isEstablished() {
        return established;
    }

    /**
     * What is wrong with it. Evidence that is missing is no fault.
     *
     * @return a sentence for each fault, up to five of a kind
     */
    public List<String> faults() {
        return faults;
    }

    /**
     * What it proves, whatever it claims.
     *
     * @return its evidence, which can be asked about any k or bound
     */
    public Evidence evidence() {
        return evidence;
    }

    /**
     * What it carries.
     *
     * @return the colorings and refutations that check, from which a solver can go on
     */
    public Certificate certificate() {
        return certificate;
    }
}
