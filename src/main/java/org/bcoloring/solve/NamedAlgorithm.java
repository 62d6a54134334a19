package org.bcoloring.solve;

import java.util.Optional;
import org.bcoloring.cocluster.CoClusterAlgorithm;
import org.bcoloring.coloring.BColoring;
import org.bcoloring.coloring.Reason;
import org.bcoloring.coloring.Verdict;
import org.bcoloring.contract.Budget;
import org.bcoloring.contract.Choices;
import org.bcoloring.feedbackedge.FeedbackEdgeAlgorithm;
import org.bcoloring.feedbackedge.Threshold;
import org.bcoloring.graph.Graph;
import org.bcoloring.preliminaries.treewidth.Carving;
import org.bcoloring.preliminaries.treewidth.CarvingWidthAlgorithm;
import org.bcoloring.preliminaries.treewidth.Carvings;
import org.bcoloring.preliminaries.treewidth.Decompositions;
import org.bcoloring.preliminaries.treewidth.Ordering;
import org.bcoloring.preliminaries.treewidth.TreeDecomposition;
import org.bcoloring.preliminaries.treewidth.TreeWidthAlgorithm;
import org.bcoloring.preliminaries.treewidth.VertexIntegrity;
import org.bcoloring.preliminaries.treewidth.VertexIntegrityAlgorithm;

/** An algorithm that the user has named, set up for one graph: its certificate is found once and serves every k. */
interface NamedAlgorithm {
    /** Yes or no, for a k from 1 to n. */
    Decision decide(int k);

    static NamedAlgorithm of(Graph g, Settings settings, Budget budget) {
        Algorithm name = settings.algorithm;
        return switch (name) {
            case FEEDBACK_EDGE -> {
                FeedbackEdgeAlgorithm algorithm = FeedbackEdgeAlgorithm.of(g,
                        settings.literalThreshold ? Threshold.LITERAL : Threshold.CORE, Choices.first(), budget);
                yield k -> decision(algorithm.decide(k), algorithm.entersSection4(k) ? name : Algorithm.TREE_WIDTH);
            }
            case CO_CLUSTER -> {
                CoClusterAlgorithm algorithm = CoClusterAlgorithm.of(g, Choices.first(), budget);
                yield k -> decision(algorithm.decide(k), name);
            }
            case TREE_WIDTH -> {
                TreeDecomposition decomposition = Decompositions.narrowest(g, budget);
                yield k -> decision(TreeWidthAlgorithm.decide(g, k, decomposition, budget), name);
            }
            case VERTEX_INTEGRITY -> {
                VertexIntegrity integrity = VertexIntegrity.of(g, budget);
                yield k -> decision(VertexIntegrityAlgorithm.decide(g, k, integrity, budget), name);
            }
            case CARVING_WIDTH -> {
                Carving carving = carving(g, settings, budget);
                yield k -> decision(CarvingWidthAlgorithm.decide(g, k, carving, budget), name);
            }
            case SAT -> k -> sat(g, k, settings, budget);
            default -> throw new IllegalArgumentException(name + " names no single algorithm");
        };
    }

    private static Carving carving(Graph g, Settings settings, Budget budget) {
        if (settings.ordering != null) {
            return Ordering.of(g, settings.ordering).carving();
        }
        return settings.carving != null ? Carving.of(g, settings.carving) : Carvings.find(g, budget);
    }

    static Decision sat(Graph g, int k, Settings settings, Budget budget) {
        Reduction reduction = Reduction.of(g, k);
        if (reduction.candidateCount() < k) {
            return new Decision.No(Bounding.tooFewCandidates(k), Algorithm.BOUND);
        }
        SatModel model = new SatModel(reduction);
        Optional<BColoring> coloring = settings.satCommand.isEmpty() ? EmbeddedSat.solve(model, budget)
                : ExternalSat.solve(model, settings.satCommand, budget);
        if (coloring.isPresent()) {
            return new Decision.Yes(coloring.get(), Algorithm.SAT);
        }
        return new Decision.No(new Reason("no choice of b-vertices among the " + reduction.candidateCount()
                + " candidates extends to a b-coloring: the SAT model is unsatisfiable"), Algorithm.SAT);
    }

    static Decision decision(Verdict verdict, Algorithm name) {
        return verdict.isYes() ? new Decision.Yes(verdict.coloring(), name) : new Decision.No(verdict.reason(), name);
    }
}
