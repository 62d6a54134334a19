package org.bcoloring.search.sat;

import java.io.IOException;

/** Takes the constraints of a propositional formula. Variables are numbered from 1, and -x negates x. */
interface Formula {
    /** A question as constraints. */
    interface Model {
        /** Adds the constraints to an empty formula. */
        void encode(Formula f);

        /** Writes DIMACS comments that explain the variables. */
        void describe(Appendable out) throws IOException;
    }

    /** Reserves consecutive new variables and returns the first. */
    int variables(int count);

    /** At least one of the literals holds. */
    void clause(int... literals);

    /** At most so many of the literals hold, where {@code 0 < bound < literals.length}. */
    void cardinality(int[] literals, int bound);

    /** At most so many of the literals hold, where {@code 0 <= bound}. */
    default void atMost(int[] literals, int bound) {
        if (bound == 0) {
            for (int literal : literals) {
                clause(-literal);
            }
        } else if (bound < literals.length) {
            cardinality(literals, bound);
        }
    }
}
