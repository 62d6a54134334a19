package org.bcoloring.solve;

import java.util.Optional;
import org.bcoloring.coloring.BColoring;
import org.bcoloring.contract.Budget;
import org.bcoloring.contract.OutOfBudget;
import org.bcoloring.graph.Graph;

/** The algorithms that {@link Auto} draws on, each with the test of whether it suits the graph. */
final class Portfolio {
    private static final long SHORT_PATIENCE = 500;
    private static final long SHORT_EXHAUSTIVE_STEPS = 300;

    private final Graph g;
    private final Settings settings;
    private final Deadline deadline;

    Portfolio(Graph g, Settings settings, Deadline deadline) {
        this.g = g;
        this.settings = settings;
        this.deadline = deadline;
    }

    boolean looksLikeNearTree(int k) {
        return k >= 12L * Math.max(0, g.edgeCount() - g.vertexCount() + 1) + 18;
    }

    boolean looksLikeCoCluster() {
        return 5L * g.edgeCount() >= (long) g.vertexCount() * g.vertexCount();
    }

    Optional<Decision> attempt(Algorithm algorithm, int k) {
        try {
            return switch (algorithm) {
                case LOCAL_SEARCH -> new LocalSearch(Reduction.of(g, k), 0, deadline).descend(SHORT_PATIENCE).map(Portfolio::found);
                default -> run(algorithm, k, deadline.limitedTo(SHORT_EXHAUSTIVE_STEPS));
            };
        } catch (OutOfBudget e) {
            deadline.check();
            return Optional.empty();
        }
    }

    Optional<Decision> run(Algorithm algorithm, int k, Budget budget) {
        return switch (algorithm) {
            case LOCAL_SEARCH -> Optional.of(found(new LocalSearch(Reduction.of(g, k), 1, budget).persist()));
            case EXHAUSTIVE -> exhaustive(k, budget);
            case SAT -> Optional.of(NamedAlgorithm.sat(g, k, settings, budget));
            default -> Optional.empty();
        };
    }

    private Optional<Decision> exhaustive(int k, Budget budget) {
        Reduction reduction = Reduction.of(g, k);
        if (!ExhaustiveSearch.fits(reduction)) {
            return Optional.empty();
        }
        return Optional.of(NamedAlgorithm.decision(ExhaustiveSearch.decide(reduction, budget), Algorithm.EXHAUSTIVE));
    }

    private static Decision found(BColoring coloring) {
        return new Decision.Yes(coloring, Algorithm.LOCAL_SEARCH);
    }
}
