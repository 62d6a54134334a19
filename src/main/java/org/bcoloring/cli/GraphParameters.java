package org.bcoloring.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.bcoloring.cocluster.CoClusterAlgorithm;
import org.bcoloring.contract.Budget;
import org.bcoloring.contract.Choices;
import org.bcoloring.contract.OutOfBudget;
import org.bcoloring.feedbackedge.Threshold;
import org.bcoloring.feedbackedge.core.FenCore;
import org.bcoloring.graph.Graph;
import org.bcoloring.graph.IntSet;
import org.bcoloring.graph.Traversal;
import org.bcoloring.preliminaries.Degrees;
import org.bcoloring.preliminaries.treewidth.Decompositions;
import org.bcoloring.solve.Algorithm;

/** What {@code info} shows, all found in near-linear time. The width is an upper bound on the tree-width. */
record GraphParameters(int components, int maxDegree, int mDegree, int feedbackEdges, int coreSize, int leastThreshold,
        int threshold, int literalThreshold, int width, Optional<Integer> coClusterDistance) {
    /** How far a co-cluster modulator is looked for. */
    static final int LARGEST_MODULATOR = 6;
    /** The most edges on and between cycles for which a decomposition is computed; above, the width is p_G + 1. */
    private static final int LARGEST_DECOMPOSED = 50_000;

    static GraphParameters of(Graph g) {
        int n = g.vertexCount();
        int components = Traversal.componentCount(g);
        int feedbackEdges = g.edgeCount() - n + components;
        FenCore core = FenCore.of(g, Choices.first());
        return new GraphParameters(components, Degrees.maximum(g), Degrees.mDegree(g),
                feedbackEdges, core.size(), Threshold.CORE.leastK(core), Threshold.PAPER_CORE.leastK(core),
                Threshold.LITERAL.leastK(core), g.edgeCount() == 0 ? 0 : width(g, feedbackEdges),
                CoClusterAlgorithm.within(g, LARGEST_MODULATOR, Choices.first(), Budget.UNLIMITED)
                        .map(algorithm -> algorithm.modulator().size()));
    }

    /** Trees that hang on the rest do not widen it. */
    private static int width(Graph g, int feedbackEdges) {
        int bound = Math.min(feedbackEdges + 1, g.vertexCount() - 1);
        if (bound <= 2) {
            return bound;
        }
        IntSet cyclic = Traversal.twoCore(g);
        try {
            return cyclic.size() + feedbackEdges > LARGEST_DECOMPOSED ? bound
                    : Math.min(bound, Decompositions.byHeuristics(g.induced(cyclic), Budget.UNLIMITED).width());
        } catch (OutOfBudget tooWide) {
            return bound;
        }
    }

    /** Those whose parameter is in range; for feedback-edge, that Section 4 decides some k up to the m-degree. */
    List<Algorithm> algorithms() {
        List<Algorithm> algorithms = new ArrayList<>();
        if (leastThreshold <= mDegree) {
            algorithms.add(Algorithm.FEEDBACK_EDGE);
        }
        if (coClusterDistance.isPresent()) {
            algorithms.add(Algorithm.CO_CLUSTER);
        }
        if (width <= Decompositions.WIDEST) {
            algorithms.add(Algorithm.TREE_WIDTH);
        }
        algorithms.add(Algorithm.SAT);
        return algorithms;
    }
}
