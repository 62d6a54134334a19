package org.bcoloring.solve;

import org.bcoloring.cocluster.CoClusterAlgorithm;
import org.bcoloring.contract.Budget;
import org.bcoloring.contract.Choices;
import org.bcoloring.feedbackedge.FeedbackEdgeAlgorithm;
import org.bcoloring.feedbackedge.Threshold;
import org.bcoloring.feedbackedge.fewcolors.FewColorsAlgorithm;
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
import org.bcoloring.search.NearTree;
import org.bcoloring.search.Origin;
import org.bcoloring.search.sat.SatEngine;

/** An algorithm that the user has named, set up for one graph: its certificate is found once and serves every k. */
interface NamedAlgorithm {
    /** Yes or no, for a k from 1 to n. */
    Answer decide(int k);

    static NamedAlgorithm of(Graph g, Settings settings, Budget budget) {
        return switch (settings.algorithm) {
            case FEEDBACK_EDGE -> feedbackEdge(g, settings, budget);
            case FEW_COLORS -> k -> new Answer(FewColorsAlgorithm.decide(g, k, budget), Origin.FEW_COLORS);
            case CO_CLUSTER -> {
                CoClusterAlgorithm algorithm = CoClusterAlgorithm.of(g, Choices.seeded(settings.seed), budget);
                yield k -> new Answer(algorithm.decide(k), Origin.CO_CLUSTER);
            }
            case TREE_WIDTH -> {
                TreeDecomposition decomposition = Decompositions.narrowest(g, budget);
                yield k -> new Answer(TreeWidthAlgorithm.decide(g, k, decomposition, budget), Origin.TREE_WIDTH);
            }
            case VERTEX_INTEGRITY -> {
                VertexIntegrity integrity = VertexIntegrity.of(g, budget);
                yield k -> new Answer(VertexIntegrityAlgorithm.decide(g, k, integrity, budget), Origin.VERTEX_INTEGRITY);
            }
            case CARVING_WIDTH -> {
                Carving carving = carving(g, settings, budget);
                yield k -> new Answer(CarvingWidthAlgorithm.decide(g, k, carving, budget), Origin.CARVING_WIDTH);
            }
            case SAT -> k -> new SatEngine(g, settings.satCommand).decide(k, budget).orElseThrow();
            default -> throw new IllegalArgumentException(settings.algorithm + " names no single algorithm");
        };
    }

    /** With the literal threshold, this is Algorithm 3 as printed. */
    private static NamedAlgorithm feedbackEdge(Graph g, Settings settings, Budget budget) {
        Choices choices = Choices.seeded(settings.seed);
        if (!settings.literalThreshold) {
            NearTree nearTree = new NearTree(g, choices);
            return k -> nearTree.decide(k, budget);
        }
        FeedbackEdgeAlgorithm algorithm = FeedbackEdgeAlgorithm.of(g, Threshold.LITERAL, choices, budget);
        return k -> new Answer(algorithm.decide(k), algorithm.entersSection4(k) ? Origin.FEEDBACK_EDGE : Origin.TREE_WIDTH);
    }

    private static Carving carving(Graph g, Settings settings, Budget budget) {
        if (settings.ordering != null) {
            return Ordering.of(g, settings.ordering).carving();
        }
        return settings.carving != null ? Carving.of(g, settings.carving) : Carvings.find(g, budget);
    }
}
