package org.bcoloring.search.race;

import java.util.Optional;
import org.bcoloring.cocluster.CoClusterAlgorithm;
import org.bcoloring.coloring.BColoring;
import org.bcoloring.contract.Budget;
import org.bcoloring.contract.Choices;
import org.bcoloring.contract.OutOfBudget;
import org.bcoloring.feedbackedge.FeedbackEdgeAlgorithm;
import org.bcoloring.feedbackedge.Threshold;
import org.bcoloring.feedbackedge.core.FenCore;
import org.bcoloring.graph.Graph;
import org.bcoloring.preliminaries.treewidth.Decompositions;
import org.bcoloring.preliminaries.treewidth.TreeDecomposition;
import org.bcoloring.preliminaries.treewidth.TreeWidthAlgorithm;
import org.bcoloring.search.Answer;
import org.bcoloring.search.Deadline;
import org.bcoloring.search.Origin;
import org.bcoloring.search.Reduction;
import org.bcoloring.search.SearchOptions;
import org.bcoloring.search.exact.ExhaustiveSearch;
import org.bcoloring.search.local.LocalSearch;
import org.bcoloring.search.sat.SatEngine;
import org.checkerframework.checker.nullness.qual.MonotonicNonNull;

/**
 * The algorithms that {@link Auto} draws on, each with the test of whether it suits the graph. Any thread may call
 * {@link #run}; the rest is for the calling thread. Nothing here catches anything but the end of an allowance.
 */
final class Portfolio {
    private static final long SHORT_PATIENCE = 1000;
    private static final int SHORT_MODULATOR = 4;
    private static final int LARGEST_MODULATOR = 8;
    /** The dynamic program runs while bag size times k is at most this. */
    private static final int TABLE_BITS = 20;

    private final Graph g;
    private final SearchOptions options;
    private final Deadline deadline;
    private final Allowance allowance = new Allowance();
    /** Present once the short search for a modulator has been made. */
    private Optional<Optional<CoClusterAlgorithm>> nearCoCluster = Optional.empty();
    private volatile boolean farFromCoCluster;
    private volatile @MonotonicNonNull TreeDecomposition decomposition;
    private @MonotonicNonNull FenCore core;

    Portfolio(Graph g, SearchOptions options, Deadline deadline) {
        this.g = g;
        this.options = options;
        this.deadline = deadline;
    }

    /** Whether k is likely above the threshold, judged without computing the core. */
    boolean looksLikeNearTree(int k) {
        return k >= 9 * leastFeedbackEdges() + 18;
    }

    /** Whether the graph has at least two fifths of all possible edges. */
    boolean looksLikeCoCluster() {
        return 5L * g.edgeCount() >= (long) g.vertexCount() * g.vertexCount();
    }

    private long leastFeedbackEdges() {
        return Math.max(0, g.edgeCount() - g.vertexCount() + 1);
    }

    /** A short attempt. It is limited in steps and not in time, so that its result does not depend on the machine. */
    Optional<Answer> attempt(Origin algorithm, int k) {
        // Each is worth about a tenth of a second of search, beside the steps that grow with the input.
        allowance.left = switch (algorithm) {
            case FEEDBACK_EDGE -> 1000 + 2L * k;
            case CO_CLUSTER -> 200_000 + 8L * g.edgeCount();
            default -> 300;
        };
        try {
            return switch (algorithm) {
                case LOCAL_SEARCH -> new LocalSearch(Reduction.of(g, k), options.seed(), deadline).descend(SHORT_PATIENCE)
                        .map(Portfolio::found);
                case CO_CLUSTER -> coCluster(nearCoCluster(), k);
                default -> run(algorithm, k, allowance);
            };
        } catch (OutOfBudget e) {
            deadline.check();
            return Optional.empty();
        }
    }

    /** Runs an algorithm to its end, for a k from 3 to the m-degree. No decision means that it does not apply. */
    Optional<Answer> run(Origin algorithm, int k, Budget budget) {
        return switch (algorithm) {
            case LOCAL_SEARCH -> Optional.of(found(new LocalSearch(Reduction.of(g, k), ~options.seed(), budget).persist()));
            case EXHAUSTIVE -> exhaustive(k, budget);
            case SAT -> new SatEngine(g, options.satCommand()).decide(k, budget);
            case FEEDBACK_EDGE -> sectionFour(k, budget);
            case CO_CLUSTER -> coCluster(anyCoCluster(budget), k);
            case TREE_WIDTH -> treeWidth(k, budget);
            default -> throw new IllegalArgumentException(algorithm + " is not in the portfolio");
        };
    }

    private static Answer found(BColoring coloring) {
        return Answer.yes(coloring, Origin.LOCAL_SEARCH);
    }

    private Optional<Answer> exhaustive(int k, Budget budget) {
        Reduction reduction = Reduction.of(g, k);
        if (!ExhaustiveSearch.fits(reduction)) {
            return Optional.empty();
        }
        return Optional.of(new Answer(ExhaustiveSearch.decide(reduction, budget), Origin.EXHAUSTIVE));
    }

    private Optional<Answer> sectionFour(int k, Budget budget) {
        // Section 4 needs |S| <= k, and G[S] has an edge of every cycle.
        if (2 * leastFeedbackEdges() > (long) k * (k - 1) || core().size() > k) {
            return Optional.empty();
        }
        return new FeedbackEdgeAlgorithm(core(), Threshold.CORE, Choices.first(), budget).attempt(k)
                .map(verdict -> new Answer(verdict, Origin.FEEDBACK_EDGE));
    }

    private synchronized FenCore core() {
        if (core == null) {
            core = FenCore.of(g, Choices.first());
        }
        return core;
    }

    private Optional<CoClusterAlgorithm> nearCoCluster() {
        if (nearCoCluster.isEmpty()) {
            nearCoCluster = Optional.of(CoClusterAlgorithm.within(g, SHORT_MODULATOR, Choices.first(), allowance));
        }
        return nearCoCluster.get();
    }

    private Optional<CoClusterAlgorithm> anyCoCluster(Budget budget) {
        Optional<CoClusterAlgorithm> algorithm = farFromCoCluster ? Optional.empty()
                : CoClusterAlgorithm.within(g, LARGEST_MODULATOR, Choices.first(), budget);
        farFromCoCluster = algorithm.isEmpty();
        return algorithm;
    }

    private static Optional<Answer> coCluster(Optional<CoClusterAlgorithm> algorithm, int k) {
        return algorithm.map(present -> new Answer(present.decide(k), Origin.CO_CLUSTER));
    }

    private Optional<Answer> treeWidth(int k, Budget budget) {
        int widest = TABLE_BITS / k - 1;
        if (g.edgeCount() > (long) widest * g.vertexCount()) {
            return Optional.empty();
        }
        TreeDecomposition narrowest = decomposition != null ? decomposition : Decompositions.narrowest(g, budget);
        decomposition = narrowest;
        if (narrowest.width() > widest) {
            return Optional.empty();
        }
        return Optional.of(
                new Answer(TreeWidthAlgorithm.decide(g, k, narrowest, budget), Origin.TREE_WIDTH));
    }

    /** The budget of the current short attempt. */
    private final class Allowance implements Budget {
        private long left;

        @Override
        public void check() {
            deadline.check();
            if (--left < 0) {
                throw new OutOfBudget("the attempt is over");
            }
        }
    }
}
