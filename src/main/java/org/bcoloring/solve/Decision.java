package org.bcoloring.solve;

import org.bcoloring.coloring.BColoring;
import org.bcoloring.coloring.Reason;

/** Whether a graph has a b-coloring with exactly k colors. Immutable. */
public sealed interface Decision {
    /**
     * It has one.
     *
     * @param coloring the b-coloring, which has passed the checker
     * @param algorithm what found it
     */
    record Yes(BColoring coloring, Algorithm algorithm) implements Decision {
    }

    /**
     * It has none.
     *
     * @param reason why
     * @param algorithm what showed it
     */
    record No(Reason reason, Algorithm algorithm) implements Decision {
    }

    /**
     * The solver stopped first.
     *
     * @param cause that time or memory ran out, or that the call was cancelled, in words for the user
     */
    record Unknown(String cause) implements Decision {
    }
}
