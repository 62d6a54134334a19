package org.bcoloring.contract;

/**
 * Watches the statements of the paper run. Only marked code that has a contract is reported. Checks are off while a
 * listener runs, so it may call anything.
 */
public interface ContractListener {
    /** Lets the statements run with fewer colors than they ask for. Their conclusions are still checked. */
    ContractListener WAIVING_BOUNDS_ON_K = new ContractListener() {
        @Override
        public boolean waives(Clause clause) {
            return clause.isBoundOnK();
        }
    };

    /**
     * A marked method starts; its hypothesis is checked next. A constructor is reported only when it ends.
     *
     * @param call the method and its arguments
     */
    default void entered(Call call) {
    }

    /**
     * A marked method or constructor ended, and its contract held or was excused.
     *
     * @param call the method and its arguments
     * @param result what it returned, the new object of a constructor, or {@link Contracts#NOTHING}
     * @param concluded whether some conclusion was evaluated with its hypothesis true
     */
    default void returned(Call call, Object result, boolean concluded) {
    }

    /**
     * A clause of marked code held, and not vacuously: evaluation got past its outer {@code ==>} and {@code \forall}.
     *
     * @param clause the clause
     */
    default void held(Clause clause) {
    }

    /**
     * A clause was false, and is not yet a violation. A listener for all threads is not asked.
     *
     * @param clause the clause
     * @return true to go on as if it were not there
     */
    default boolean waives(Clause clause) {
        return false;
    }

    /**
     * A clause was false and not waived. A listener for all threads is not asked.
     *
     * @param violation what is about to be thrown
     * @return true to let the run go on instead, which suits only a statement that is used outside its hypothesis
     */
    default boolean excuses(ContractViolation violation) {
        return false;
    }

    /**
     * A constructive proof took one of its cases.
     *
     * @param name the name given to {@link Contracts#proofCase}
     */
    default void proofCase(String name) {
    }

    /**
     * A count was within its bound. One search may report several times, as it goes on.
     *
     * @param count what was given to {@link Count#hold}
     */
    default void counted(Count count) {
    }
}
