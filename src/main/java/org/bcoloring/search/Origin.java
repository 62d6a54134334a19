package org.bcoloring.search;

/** What gave an answer. The public API has an algorithm for each. */
public enum Origin {
    FEEDBACK_EDGE, CO_CLUSTER, TREE_WIDTH, VERTEX_INTEGRITY, CARVING_WIDTH, SAT, BOUND, LOCAL_SEARCH, EXHAUSTIVE,
    EARLIER_RESULT, FEW_COLORS
}
