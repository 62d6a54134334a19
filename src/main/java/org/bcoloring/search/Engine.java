package org.bcoloring.search;

import java.util.Optional;
import org.bcoloring.contract.Budget;

/** A bound or a search, set up for one graph. It is called by one thread, and may learn from call to call. */
public interface Engine {
    /**
     * Works on a k from 3 to the m-degree until it is done or the budget ends.
     *
     * @return the answer; nothing if the engine does not apply, or has no more to try in this call
     */
    Optional<Answer> decide(int k, Budget budget);
}
