package org.bcoloring.search.race;

import java.util.Optional;
import org.bcoloring.cocluster.CoClusterAlgorithm;
import org.bcoloring.contract.Budget;
import org.bcoloring.contract.Choices;
import org.bcoloring.feedbackedge.core.FenCore;
import org.bcoloring.feedbackedge.shortcuts.SectionFourTrial;
import org.bcoloring.graph.Graph;
import org.bcoloring.preliminaries.treewidth.Decompositions;
import org.bcoloring.preliminaries.treewidth.TreeDecomposition;
import org.bcoloring.preliminaries.treewidth.TreeWidthAlgorithm;
import org.bcoloring.search.Answer;
import org.bcoloring.search.Origin;
import org.checkerframework.checker.nullness.qual.MonotonicNonNull;

/** The paper's algorithms as engines, each with the test of whether it suits the graph. Any thread may call them. */
final class PaperEngines {
    private static final int SHORT_MODULATOR = 4;
    private static final int LARGEST_MODULATOR = 8;
    /** The dynamic program runs while bag size times k is at most this. */
    private static final int TABLE_BITS = 20;

    private final Graph g;
    /** Present once the short search for a modulator has been made. */
    private Optional<Optional<CoClusterAlgorithm>> nearCoCluster = Optional.empty();
    private volatile boolean farFromCoCluster;
    private volatile @MonotonicNonNull TreeDecomposition decomposition;
    private @MonotonicNonNull FenCore core;

    PaperEngines(Graph g) {
        this.g = g;
    }

    /** Whether k is likely about twice the threshold or more: a core mostly has some four vertices for each cycle. */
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

    Optional<Answer> sectionFour(int k, Budget budget) {
        // Section 4 needs |S| <= k, and G[S] has an edge of every cycle.
        if (2 * leastFeedbackEdges() > (long) k * (k - 1) || core().size() > k) {
            return Optional.empty();
        }
        return SectionFourTrial.of(core(), k, Choices.first(), budget)
                .map(verdict -> new Answer(verdict, Origin.FEEDBACK_EDGE));
    }

    private synchronized FenCore core() {
        if (core == null) {
            core = FenCore.of(g, Choices.first());
        }
        return core;
    }

    /** Theorem 3.1 with a small modulator, which is kept. For one thread, which passes the same budget each time. */
    Optional<Answer> nearCoCluster(int k, Budget budget) {
        if (nearCoCluster.isEmpty()) {
            nearCoCluster = Optional.of(CoClusterAlgorithm.within(g, SHORT_MODULATOR, Choices.first(), budget));
        }
        return coCluster(nearCoCluster.get(), k);
    }

    Optional<Answer> coCluster(int k, Budget budget) {
        Optional<CoClusterAlgorithm> algorithm = farFromCoCluster ? Optional.empty()
                : CoClusterAlgorithm.within(g, LARGEST_MODULATOR, Choices.first(), budget);
        farFromCoCluster = algorithm.isEmpty();
        return coCluster(algorithm, k);
    }

    private static Optional<Answer> coCluster(Optional<CoClusterAlgorithm> algorithm, int k) {
        return algorithm.map(present -> new Answer(present.decide(k), Origin.CO_CLUSTER));
    }

    Optional<Answer> treeWidth(int k, Budget budget) {
        int widest = TABLE_BITS / k - 1;
        if (g.edgeCount() > (long) widest * g.vertexCount()) {
            return Optional.empty();
        }
        TreeDecomposition narrowest = decomposition != null ? decomposition : Decompositions.narrowest(g, budget);
        decomposition = narrowest;
        if (narrowest.width() > widest) {
            return Optional.empty();
        }
        return Optional.of(new Answer(TreeWidthAlgorithm.decide(g, k, narrowest, budget), Origin.TREE_WIDTH));
    }
}
