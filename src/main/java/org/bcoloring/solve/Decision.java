package org.bcoloring.solve;

import java.util.Optional;
import org.bcoloring.coloring.BColoring;
import org.bcoloring.coloring.Reason;
import org.bcoloring.coloring.Refutation;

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
        /**
         * The proof, which has passed the checker if a solver gave this answer.
         *
         * @return it, if one was found; a solver looks for one only {@link Solver#withCertificates with certificates}
         */
        public Optional<Refutation> refutation() {
            return reason.refutation();
        }
    }

    /**
     * The solver stopped first.
     *
     * @param cause that time or memory ran out, or that the call was cancelled, in words for the user
     */
    record Unknown(String cause) implements Decision {
    }
}
