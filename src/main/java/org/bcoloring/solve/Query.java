package org.bcoloring.solve;

import java.util.function.Consumer;
import org.bcoloring.coloring.BColoring;
import org.bcoloring.coloring.Reason;
import org.bcoloring.contract.OutOfBudget;
import org.bcoloring.graph.Graph;
import org.bcoloring.search.Answer;
import org.bcoloring.search.Deadline;
import org.bcoloring.search.Ledger;
import org.bcoloring.search.Origin;
import org.bcoloring.search.SearchOptions;
import org.bcoloring.search.bounds.Bounding;
import org.bcoloring.search.race.Auto;

/** One call of a {@link Solver}. This is where running out of time or memory turns into an unknown answer. */
final class Query {
    private final Graph g;
    private final Settings settings;
    private final Deadline deadline;
    private final Bounding bounding;

    Query(Graph g, Settings settings) {
        this.g = g;
        this.settings = settings;
        deadline = new Deadline(settings.timeout, settings.cancellation);
        bounding = new Bounding(g);
        if (settings.algorithm != Algorithm.CARVING_WIDTH && (settings.ordering != null || settings.carving != null)) {
            throw new IllegalArgumentException("an ordering or a carving is for the algorithm carving-width only");
        }
    }

    Decision decide(int k) {
        if (k > g.vertexCount()) {
            return Results.decision(Answer.tooFewCandidates(k));
        }
        if (k == 0 && g.vertexCount() > 0) {
            return new Decision.No(new Reason("there are vertices, and no colors for them"), Algorithm.BOUND);
        }
        return Results.decision(run(new Ledger(Ledger.Goal.ONE, k, k, null)), k);
    }

    /** Decides the numbers of colors that the goal needs. */
    Ledger survey(Ledger.Goal goal) {
        Consumer<? super Bounds> listener = settings.progress;
        Ledger ledger = run(new Ledger(goal, Math.min(1, g.vertexCount()), g.vertexCount(),
                listener == null ? null : news -> listener.accept(Results.bounds(news, null))));
        try {
            if (ledger.lower() < 0) {
                ledger.record(bounding.greedy());
            }
        } catch (OutOfMemoryError e) {
            ledger.stop(Deadline.OUT_OF_MEMORY);
        }
        return ledger;
    }

    private Ledger run(Ledger ledger) {
        try {
            if (ledger.goal() != Ledger.Goal.ONE) {
                ledger.ruleOutAbove(bounding.mDegree());
            }
            if (g.vertexCount() == 0) {
                ledger.record(Answer.yes(BColoring.of(g, 0, new int[0]), Origin.BOUND));
            } else if (settings.algorithm == Algorithm.AUTO) {
                SearchOptions options = new SearchOptions(settings.threads, settings.satCommand, 0);
                new Auto(g, options, bounding, deadline, ledger).run();
            } else {
                runNamed(ledger);
            }
        } catch (OutOfBudget e) {
            ledger.stop(String.valueOf(e.getMessage()));
        } catch (OutOfMemoryError e) {
            ledger.stop(Deadline.OUT_OF_MEMORY);
        }
        return ledger;
    }

    /** From the top down. A k that is too much for the memory stays open, and the smaller ones still get their turn. */
    private void runNamed(Ledger ledger) {
        if (ledger.goal() != Ledger.Goal.ONE) {
            ledger.reserve(bounding.greedy());
        }
        NamedAlgorithm algorithm = NamedAlgorithm.of(g, settings, deadline);
        String cause = null;
        for (int k = ledger.largestOpen(); k > 0; k = ledger.openBelow(k)) {
            deadline.check();
            try {
                ledger.record(k, algorithm.decide(k));
            } catch (OutOfBudget e) {
                cause = String.valueOf(e.getMessage());
            } catch (OutOfMemoryError e) {
                cause = Deadline.OUT_OF_MEMORY;
            }
        }
        if (cause != null) {
            ledger.stop(cause);
        }
    }
}
