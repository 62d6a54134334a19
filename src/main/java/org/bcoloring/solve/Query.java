package org.bcoloring.solve;

import java.time.Duration;
import java.util.Optional;
import java.util.function.Consumer;
import org.bcoloring.coloring.BColoring;
import org.bcoloring.coloring.Refutation;
import org.bcoloring.contract.OutOfBudget;
import org.bcoloring.graph.Graph;
import org.bcoloring.search.Answer;
import org.bcoloring.search.Deadline;
import org.bcoloring.search.Ledger;
import org.bcoloring.search.Origin;
import org.bcoloring.search.SearchOptions;
import org.bcoloring.search.bounds.Bounding;
import org.bcoloring.search.race.Auto;
import org.checkerframework.checker.nullness.qual.Nullable;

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
        Answer answer;
        if (k > g.vertexCount()) {
            answer = Answer.tooFewCandidates(k);
        } else if (k == 0 && g.vertexCount() > 0) {
            answer = Answer.no("there are vertices, and no colors for them", Origin.BOUND);
        } else {
            Ledger ledger = run(new Ledger(Ledger.Goal.ONE, k, k, null), deadline);
            Optional<Answer> known = ledger.best().or(() -> ledger.refutation(k));
            if (known.isEmpty()) {
                return new Decision.Unknown(ledger.cause().orElseThrow());
            }
            answer = known.get();
        }
        return Results.decision(settings.certificates ? new Certification(g, bounding, deadline).of(k, answer) : answer);
    }

    Bounds bounds() {
        Ledger ledger = survey(Ledger.Goal.LARGEST);
        return Results.bounds(ledger, certificate(ledger));
    }

    Spectrum spectrum() {
        Ledger ledger = survey(Ledger.Goal.ALL);
        return Results.spectrum(ledger, certificate(ledger));
    }

    private @Nullable Certificate certificate(Ledger ledger) {
        return settings.certificates ? new Certification(g, bounding, deadline).of(ledger) : null;
    }

    /** Decides the numbers of colors that the goal needs. With certificates it leaves them a fifth of the time. */
    private Ledger survey(Ledger.Goal goal) {
        Consumer<? super Bounds> listener = settings.progress;
        Duration timeout = settings.timeout;
        Ledger ledger = new Ledger(goal, Math.min(1, g.vertexCount()), g.vertexCount(),
                listener == null ? null : news -> listener.accept(Results.progress(news)));
        if (settings.certificates && goal == Ledger.Goal.ALL) {
            ledger.keepColorings();
        }
        run(ledger, settings.certificates && timeout != null
                ? new Deadline(timeout.minus(timeout.dividedBy(5)), settings.cancellation) : deadline);
        try {
            if (ledger.lower() < 0) {
                ledger.record(bounding.greedy());
            }
        } catch (OutOfMemoryError e) {
            ledger.stop(Deadline.OUT_OF_MEMORY);
        }
        return ledger;
    }

    private Ledger run(Ledger ledger, Deadline end) {
        try {
            if (ledger.goal() != Ledger.Goal.ONE) {
                ledger.ruleOutAbove(bounding.mDegree());
            }
            takeOver(ledger);
            if (ledger.largestOpen() < 0) {
                return ledger;
            } else if (g.vertexCount() == 0) {
                ledger.record(Answer.yes(BColoring.of(g, 0, new int[0]), Origin.BOUND));
            } else if (settings.algorithm == Algorithm.AUTO) {
                SearchOptions options = new SearchOptions(settings.threads, settings.satCommand, settings.seed);
                new Auto(g, options, bounding, end, ledger).run();
            } else {
                runNamed(ledger, end);
            }
        } catch (OutOfBudget e) {
            ledger.stop(String.valueOf(e.getMessage()));
        } catch (OutOfMemoryError e) {
            ledger.stop(Deadline.OUT_OF_MEMORY);
        }
        return ledger;
    }

    /** Records what the evidence of an earlier result settles, as far as it checks on this graph. */
    private void takeOver(Ledger ledger) {
        for (BColoring given : settings.start.colorings()) {
            if (ledger.isOpen(given.colorCount())) {
                BColoring.check(g, given.colorCount(), given.toArray())
                        .ifPresent(coloring -> ledger.record(Answer.yes(coloring, Origin.EARLIER_RESULT)));
            }
        }
        for (Refutation given : settings.start.refutations()) {
            if (ledger.isOpen(given.k()) && given.refutes(g)) {
                ledger.record(given.k(),
                        Answer.no("the refutation of an earlier result holds", Origin.EARLIER_RESULT).with(given));
            }
        }
    }

    /** From the top down. A k that is too much for the memory stays open, and the smaller ones still get their turn. */
    private void runNamed(Ledger ledger, Deadline end) {
        if (ledger.goal() != Ledger.Goal.ONE) {
            ledger.reserve(bounding.greedy());
        }
        NamedAlgorithm algorithm = NamedAlgorithm.of(g, settings, end);
        String cause = null;
        for (int k = ledger.largestOpen(); k > 0; k = ledger.openBelow(k)) {
            end.check();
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
