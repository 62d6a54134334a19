package org.bcoloring.search.race;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.bcoloring.contract.OutOfBudget;
import org.bcoloring.graph.Graph;
import org.bcoloring.search.Answer;
import org.bcoloring.search.Deadline;
import org.bcoloring.search.Ledger;
import org.bcoloring.search.Origin;
import org.bcoloring.search.SearchOptions;
import org.bcoloring.search.bounds.Bounding;

/**
 * The algorithm {@code auto}, which {@code docs/solver.md} describes. From the largest k down it makes short attempts
 * in the calling thread, for as long as they succeed. What is left goes to a {@link Race}.
 */
public final class Auto {
    /** Up to so many vertices the exhaustive search beats the set-up of anything else. */
    private static final int TINY = 12;
    private static final List<Origin> PROVERS = List.of(Origin.FEEDBACK_EDGE, Origin.CO_CLUSTER,
            Origin.EXHAUSTIVE, Origin.SAT, Origin.TREE_WIDTH);
    private static final long PROVER_TURN = TimeUnit.MILLISECONDS.toNanos(30);
    private static final long HEURISTIC_TURN = TimeUnit.MILLISECONDS.toNanos(10);
    /** How long a call without a timeout goes on when only the local search is left, and finds nothing. */
    private static final long PATIENCE = TimeUnit.SECONDS.toNanos(20);

    private final Graph g;
    private final SearchOptions options;
    private final Bounding bounding;
    private final Deadline deadline;
    private final Ledger ledger;

    public Auto(Graph g, SearchOptions options, Bounding bounding, Deadline deadline, Ledger ledger) {
        this.g = g;
        this.options = options;
        this.bounding = bounding;
        this.deadline = deadline;
        this.ledger = ledger;
    }

    public void run() {
        Portfolio portfolio = new Portfolio(g, options, deadline);
        attemptDownFrom(ledger.largestOpen(), portfolio);
        if (ledger.largestOpen() > 0 && ledger.goal() != Ledger.Goal.ONE) {
            tighten(portfolio);
            attemptDownFrom(ledger.openBelow(ledger.lower()), portfolio);
        }
        if (ledger.largestOpen() > 0) {
            race(portfolio);
        }
    }

    private void attemptDownFrom(int top, Portfolio portfolio) {
        for (int k = top; k > 0; k = ledger.openBelow(k)) {
            Optional<Answer> answer = attempt(k, portfolio);
            if (answer.isEmpty()) {
                return;
            }
            ledger.record(k, answer.get());
        }
    }

    /** The short attempts at one k, those first that are likely to settle it at least cost. */
    private Optional<Answer> attempt(int k, Portfolio portfolio) {
        Optional<Answer> answer = bounding.byDegrees(k);
        if (answer.isPresent()) {
            return answer;
        }
        deadline.check();
        if (g.vertexCount() <= TINY) {
            answer = bounding.byClique(k);
            return answer.isPresent() ? answer : portfolio.run(Origin.EXHAUSTIVE, k, deadline);
        }
        boolean nearTree = portfolio.looksLikeNearTree(k);
        boolean dense = portfolio.looksLikeCoCluster();
        for (Origin algorithm : nearTree ? List.of(Origin.FEEDBACK_EDGE, Origin.LOCAL_SEARCH, Origin.BOUND)
                : dense ? List.of(Origin.BOUND, Origin.CO_CLUSTER, Origin.LOCAL_SEARCH, Origin.EXHAUSTIVE)
                : List.of(Origin.LOCAL_SEARCH, Origin.FEEDBACK_EDGE, Origin.BOUND, Origin.EXHAUSTIVE)) {
            answer = algorithm == Origin.BOUND ? byBounds(k) : portfolio.attempt(algorithm, k);
            if (answer.isPresent()) {
                break;
            }
        }
        return answer;
    }

    private Optional<Answer> byBounds(int k) {
        Optional<Answer> answer = bounding.byClique(k);
        return answer.isPresent() ? answer : bounding.byGreedyColoring(k);
    }

    /** Applies the bounds to every open k, and raises the lower bound in growing strides. A miss proves nothing. */
    private void tighten(Portfolio portfolio) {
        for (int k = ledger.largestOpen(); k > 0; k = ledger.openBelow(k)) {
            Optional<Answer> answer = k <= 2 ? bounding.byDegrees(k) : byBounds(k);
            if (answer.isPresent()) {
                ledger.record(k, answer.get());
            }
        }
        int missed = ledger.largestOpen();
        for (int stride = 1; missed - ledger.lower() > 1; stride *= 2) {
            stride = Math.min(stride, (missed - ledger.lower()) / 2);
            int k = ledger.lower() + stride;
            Optional<Answer> answer = portfolio.attempt(Origin.LOCAL_SEARCH, k);
            if (answer.isPresent()) {
                ledger.record(k, answer.get());
            } else {
                missed = k;
            }
        }
    }

    private void race(Portfolio portfolio) {
        Set<Race.Entry> ended = new HashSet<>();
        String obstacle = "no complete algorithm applies";
        long lastNews = System.nanoTime();
        try (Race race = new Race(options.threads())) {
            while (ledger.largestOpen() > 0) {
                deadline.check();
                List<Race.Entry> wanted = entries();
                wanted.removeAll(ended);
                enter(wanted, race, portfolio);
                Optional<Race.Outcome> outcome = Optional.empty();
                boolean proving = wanted.stream().anyMatch(entry -> entry.algorithm() != Origin.LOCAL_SEARCH);
                while (outcome.isEmpty()) {
                    deadline.check();
                    boolean hopeless = !proving && !deadline.hasTimeout() && System.nanoTime() - lastNews > PATIENCE;
                    if (wanted.isEmpty() || hopeless) {
                        throw new OutOfBudget(obstacle);
                    }
                    outcome = race.poll();
                }
                lastNews = System.nanoTime();
                Race.Entry entry = outcome.get().entry();
                ended.add(entry);
                obstacle = entry.algorithm() == Origin.SAT ? outcome.get().cause().orElse(obstacle) : obstacle;
                outcome.get().answer().ifPresent(answer -> ledger.record(entry.k(), answer));
            }
        }
    }

    /** The provers work on the largest and the smallest open k; the local search there, and next to a feasible k. */
    private List<Race.Entry> entries() {
        List<Race.Entry> entries = new ArrayList<>();
        int smallest = ledger.smallestOpen();
        int largest = ledger.largestOpen();
        for (int k = largest; k > 0; k = ledger.openBelow(k)) {
            boolean extreme = k == smallest || k == largest;
            if (extreme || ledger.isFeasible(k - 1) || ledger.isFeasible(k - 2) || ledger.isFeasible(k + 1)) {
                entries.add(new Race.Entry(k, Origin.LOCAL_SEARCH));
            }
            for (Origin prover : extreme ? PROVERS : List.<Origin>of()) {
                entries.add(new Race.Entry(k, prover));
            }
        }
        return entries;
    }

    private static void enter(List<Race.Entry> wanted, Race race, Portfolio portfolio) {
        List<Race.Entry> running = race.running();
        for (Race.Entry entry : running) {
            if (!wanted.contains(entry)) {
                race.withdraw(entry);
            }
        }
        for (Race.Entry entry : wanted) {
            if (!running.contains(entry)) {
                long turn = entry.algorithm() == Origin.LOCAL_SEARCH ? HEURISTIC_TURN : PROVER_TURN;
                race.start(entry, turn, budget -> portfolio.run(entry.algorithm(), entry.k(), budget));
            }
        }
    }
}
