package org.bcoloring.solve;

import org.bcoloring.cocluster.CoClusterAlgorithm;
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
import org.bcoloring.search.Answer;
import org.bcoloring.search.Origin;
import org.bcoloring.search.sat.SatEngine;

/** An algorithm that the user has named, set up for one graph: its certificate is found once and serves every k. */
interface NamedAlgorithm {
    /** Yes or no, for a k from 1 to n. */
    Answer decide(int k);

    static NamedAlgorithm of(Graph g, Settings settings, Budget budget) {
        Origin name = Origin.valueOf(settings.algorithm.name());
        return switch (name) {
            case FEEDBACK_EDGE -> {
                FeedbackEdgeAlgorithm algorithm = FeedbackEdgeAlgorithm.of(g,
                        settings.literalThreshold ? Threshold.LITERAL : Threshold.CORE, Choices.seeded(settings.seed), budget);
                yield k -> new Answer(algorithm.decide(k), algorithm.entersSection4(k) ? name : Origin.TREE_WIDTH);
            }
            case CO_CLUSTER -> {
                CoClusterAlgorithm algorithm = CoClusterAlgorithm.of(g, Choices.seeded(settings.seed), budget);
                yield k -> new Answer(algorithm.decide(k), name);
            }
            case TREE_WIDTH -> {
                TreeDecomposition decomposition = Decompositions.narrowest(g, budget);
                yield k -> new Answer(TreeWidthAlgorithm.decide(g, k, decomposition, budget), name);
            }
            case VERTEX_INTEGRITY -> {
                VertexIntegrity integrity = VertexIntegrity.of(g, budget);
                yield k -> new Answer(VertexIntegrityAlgorithm.decide(g, k, integrity, budget), name);
            }
            case CARVING_WIDTH -> {
                Carving carving = carving(g, settings, budget);
                yield k -> new Answer(CarvingWidthAlgorithm.decide(g, k, carving, budget), name);
            }
            case SAT -> k -> new SatEngine(g, settings.satCommand).decide(k, budget).orElseThrow();
            default -> throw new IllegalArgumentException(name + " names no single algorithm");
        };
    }

    private static Carving carving(Graph g, Settings settings, Budget budget) {
        if (settings.ordering != null) {
            return Ordering.of(g, settings.ordering).carving();
        }
        return settings.carving != null ? Carving.of(g, settings.carving) : Carvings.find(g, budget);
    }
}
