package org.bcoloring.search.race;

import java.util.Optional;
import org.bcoloring.cocluster.CoClusterAlgorithm;
import org.bcoloring.contract.Budget;
import org.bcoloring.contract.Choices;
import org.bcoloring.graph.Graph;
import org.bcoloring.search.Answer;
import org.bcoloring.search.NearTree;
import org.bcoloring.search.Origin;

/** The paper's algorithms as engines, each with the test of whether it suits the graph. Any thread may call them. */
final class PaperEngines {
    private static final int SHORT_MODULATOR = 4;
    /** The dynamic program runs while bag size times k is at most this, */
    private static final int TABLE_BITS = 20;
    /** and up to this width for any k, since it only counts the colors of each kind, */
    private static final int NARROW = 3;
    /** unless the graph is so large that the tables would take the other engines' memory. */
    private static final int MOST_VERTICES_IF_NARROW = 20_000;

    private final Graph g;
    private final NearTree nearTree;
    /** Present once the short search for a modulator has been made. */
    private Optional<Optional<CoClusterAlgorithm>> nearCoCluster = Optional.empty();
    private volatile boolean farFromCoCluster;

    PaperEngines(Graph g) {
        this.g = g;
        this.nearTree = new NearTree(g, Choices.first());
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
        return nearTree.sectionFour(k, budget);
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
                : CoClusterAlgorithm.within(g, Auto.LARGEST_MODULATOR, Choices.first(), budget);
        farFromCoCluster = algorithm.isEmpty();
        return coCluster(algorithm, k);
    }

    private static Optional<Answer> coCluster(Optional<CoClusterAlgorithm> algorithm, int k) {
        return algorithm.map(present -> new Answer(present.decide(k), Origin.CO_CLUSTER));
    }

    Optional<Answer> treeWidth(int k, Budget budget) {
        int widest = Math.max(g.vertexCount() <= MOST_VERTICES_IF_NARROW ? NARROW : 0, TABLE_BITS / k - 1);
        return widest < 1 ? Optional.empty() : nearTree.treeWidth(k, widest, budget);
    }
}
