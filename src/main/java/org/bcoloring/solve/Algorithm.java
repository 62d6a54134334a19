package org.bcoloring.solve;

import java.util.List;
import java.util.Locale;

/** An algorithm: one to ask a {@link Solver} for, or the one that gave an answer. */
public enum Algorithm {
    /** Whichever suits the graph. Never named in an answer. */
    AUTO,
    /**
     * Theorem 4.1. In an answer it means Section 4; below the threshold the answer may name {@link #TREE_WIDTH} or
     * {@link #FEW_COLORS}.
     */
    FEEDBACK_EDGE,
    /** Theorem 3.1, for graphs that are complete multipartite but for a few vertices. */
    CO_CLUSTER,
    /** Proposition 2.4, a dynamic program over a tree decomposition. */
    TREE_WIDTH,
    /** Proposition 2.5. */
    VERTEX_INTEGRITY,
    /** Proposition 2.6, which covers cut-width and band-width. */
    CARVING_WIDTH,
    /** A SAT solver on the reduced graph. */
    SAT,
    /** In answers only: a count of degrees, a clique or a greedy coloring, with no search. */
    BOUND,
    /** In answers only: a heuristic search found the coloring. It never says no. */
    LOCAL_SEARCH,
    /** In answers only: a complete backtracking search on the reduced graph. */
    EXHAUSTIVE,
    /** In answers only: the evidence given to {@link Solver#withStart}, checked again. */
    EARLIER_RESULT,
    /** Supplement 4: guesses the colors at the feedback edges, and runs a dynamic program on the forest that is left. */
    FEW_COLORS;

    /**
     * The algorithms that {@link Solver#withAlgorithm} accepts.
     *
     * @return an unmodifiable list
     */
    public static List<Algorithm> selectable() {
        return List.of(AUTO, FEEDBACK_EDGE, CO_CLUSTER, TREE_WIDTH, VERTEX_INTEGRITY, CARVING_WIDTH, SAT, FEW_COLORS);
    }

    /** The name on the command line, such as {@code feedback-edge}. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
