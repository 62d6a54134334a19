package org.bcoloring.feedbackedge;

import org.bcoloring.feedbackedge.core.FenCore;
import org.bcoloring.graph.Traversal;

/** A least k at which Algorithm 3 may enter Section 4. */
public enum Threshold {
    /** |S| + 17, for the core in hand. Coq proves that this is enough, and it is the one in use. */
    CORE("|S| + 17"),
    /** 3|S| + 18, which is all that the paper's own proofs use. */
    PAPER_CORE("3|S| + 18"),
    /** 96p_G + 18 for the feedback edge number p_G, as Algorithm 3 has it: the same bound for the largest core allowed. */
    LITERAL("96p_G + 18");

    private final String formula;

    Threshold(String formula) {
        this.formula = formula;
    }

    /** The threshold in the paper's letters, for a reader. */
    public /*@ pure @*/ String formula() {
        return formula;
    }

    /** The threshold for a graph and its core. */
    public /*@ pure @*/ int leastK(FenCore core) {
        long size = this == LITERAL ? 32L * Traversal.feedbackEdgeNumber(core.graph()) : core.size();
        return (int) Math.min(Integer.MAX_VALUE, this == CORE ? size + 17 : 3 * size + 18);
    }
}
