package org.bcoloring.feedbackedge;

import org.bcoloring.feedbackedge.core.FenCore;
import org.bcoloring.graph.Traversal;

/** The least k at which Algorithm 3 enters Section 4. */
public enum Threshold {
    /** 3|S| + 18, for the core in hand. This is all that the proofs use. */
    CORE,
    /** 96p + 18 for the feedback edge number p, as Algorithm 3 has it: the same bound for the largest core allowed. */
    LITERAL;

    /** The threshold in the paper's letters, for a reader. */
    public /*@ pure @*/ String formula() {
        return this == CORE ? "3|S| + 18" : "96p + 18";
    }

    /** The threshold for a graph and its core. */
    public /*@ pure @*/ int leastK(FenCore core) {
        long size = this == CORE ? core.size() : 32L * Traversal.feedbackEdgeNumber(core.graph());
        return (int) Math.min(Integer.MAX_VALUE, 3 * size + 18);
    }
}
