package org.bcoloring.solve;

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
    private final Settings settings;
    private final Deadline deadline;
    private final Allowance allowance = new Allowance();
    /** Present once the short search for a modulator has been made. */
    private Optional<Optional<CoClusterAlgorithm>> nearCoCluster = Optional.empty();
    private volatile boolean farFromCoCluster;
    private volatile @MonotonicNonNull TreeDecomposition decomposition;
    private @MonotonicNonNull FenCore core;

    Portfolio(Graph g, Settings settings, Deadline deadline) {
        this.g = g;
        this.settings = settings;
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
    Optional<Decision> attempt(Algorithm algorithm, int k) {
        // Each is worth about a tenth of a second of search, beside the steps that grow with the input.
        allowance.left = switch (algorithm) {
            case FEEDBACK_EDGE -> 1000 + 2L * k;
            case CO_CLUSTER -> 200_000 + 8L * g.edgeCount();
            default -> 300;
        };
        try {
            return switch (algorithm) {
                case LOCAL_SEARCH -> new LocalSearch(Reduction.of(g, k), 0, deadline).descend(SHORT_PATIENCE)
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
    Optional<Decision> run(Algorithm algorithm, int k, Budget budget) {
        return switch (algorithm) {
            case LOCAL_SEARCH -> Optional.of(found(new LocalSearch(Reduction.of(g, k), 1, budget).persist()));
            case EXHAUSTIVE -> exhaustive(k, budget);
            case SAT -> Optional.of(NamedAlgorithm.sat(g, k, settings, budget));
            case FEEDBACK_EDGE -> sectionFour(k, budget);
            case CO_CLUSTER -> coCluster(anyCoCluster(budget), k);
            case TREE_WIDTH -> treeWidth(k, budget);
            default -> throw new IllegalArgumentException(algorithm + " is not in the portfolio");
        };
    }

    private static Decision found(BColoring coloring) {
        return new Decision.Yes(coloring, Algorithm.LOCAL_SEARCH);
    }

    private Optional<Decision> exhaustive(int k, Budget budget) {
        Reduction reduction = Reduction.of(g, k);
        if (!ExhaustiveSearch.fits(reduction)) {
            return Optional.empty();
        }
        return Optional.of(NamedAlgorithm.decision(ExhaustiveSearch.decide(reduction, budget), Algorithm.EXHAUSTIVE));
    }

    private Optional<Decision> sectionFour(int k, Budget budget) {
        // Section 4 needs |S| <= k, and G[S] has an edge of every cycle.
        if (2 * leastFeedbackEdges() > (long) k * (k - 1) || core().size() > k) {
            return Optional.empty();
        }
        return new FeedbackEdgeAlgorithm(core(), Threshold.CORE, Choices.first(), budget).attempt(k)
                .map(verdict -> NamedAlgorithm.decision(verdict, Algorithm.FEEDBACK_EDGE));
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

    private static Optional<Decision> coCluster(Optional<CoClusterAlgorithm> algorithm, int k) {
        return algorithm.map(present -> NamedAlgorithm.decision(present.decide(k), Algorithm.CO_CLUSTER));
    }

    private Optional<Decision> treeWidth(int k, Budget budget) {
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
                NamedAlgorithm.decision(TreeWidthAlgorithm.decide(g, k, narrowest, budget), Algorithm.TREE_WIDTH));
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
