package org.bcoloring.solve;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.bcoloring.contract.OutOfBudget;
import org.bcoloring.graph.Graph;

/**
 * The algorithm {@code auto}, which {@code docs/solver.md} describes. From the largest k down it makes short attempts
 * in the calling thread, for as long as they succeed. What is left goes to a {@link Race}.
 */
final class Auto {
    /** Up to so many vertices the exhaustive search beats the set-up of anything else. */
    private static final int TINY = 12;
    private static final List<Algorithm> PROVERS = List.of(Algorithm.FEEDBACK_EDGE, Algorithm.CO_CLUSTER,
            Algorithm.EXHAUSTIVE, Algorithm.SAT, Algorithm.TREE_WIDTH);
    private static final long PROVER_TURN = TimeUnit.MILLISECONDS.toNanos(30);
    private static final long HEURISTIC_TURN = TimeUnit.MILLISECONDS.toNanos(10);
    /** How long a call without a timeout goes on when only the local search is left, and finds nothing. */
    private static final long PATIENCE = TimeUnit.SECONDS.toNanos(20);

    private final Graph g;
    private final Settings settings;
    private final Bounding bounding;
    private final Deadline deadline;
    private final Findings findings;

    Auto(Graph g, Settings settings, Bounding bounding, Deadline deadline, Findings findings) {
        this.g = g;
        this.settings = settings;
        this.bounding = bounding;
        this.deadline = deadline;
        this.findings = findings;
    }

    void run() {
        Portfolio portfolio = new Portfolio(g, settings, deadline);
        attemptDownFrom(findings.largestOpen(), portfolio);
        if (findings.largestOpen() > 0 && findings.goal() != Findings.Goal.ONE) {
            tighten(portfolio);
            attemptDownFrom(findings.openBelow(findings.lower()), portfolio);
        }
        if (findings.largestOpen() > 0) {
            race(portfolio);
        }
    }

    private void attemptDownFrom(int top, Portfolio portfolio) {
        for (int k = top; k > 0; k = findings.openBelow(k)) {
            Optional<Decision> decision = attempt(k, portfolio);
            if (decision.isEmpty()) {
                return;
            }
            findings.record(k, decision.get());
        }
    }

    /** The short attempts at one k, those first that are likely to settle it at least cost. */
    private Optional<Decision> attempt(int k, Portfolio portfolio) {
        Optional<Decision> decision = bounding.byDegrees(k);
        if (decision.isPresent()) {
            return decision;
        }
        deadline.check();
        if (g.vertexCount() <= TINY) {
            decision = bounding.byClique(k);
            return decision.isPresent() ? decision : portfolio.run(Algorithm.EXHAUSTIVE, k, deadline);
        }
        boolean nearTree = portfolio.looksLikeNearTree(k);
        boolean dense = portfolio.looksLikeCoCluster();
        for (Algorithm algorithm : nearTree ? List.of(Algorithm.FEEDBACK_EDGE, Algorithm.LOCAL_SEARCH, Algorithm.BOUND)
                : dense ? List.of(Algorithm.BOUND, Algorithm.CO_CLUSTER, Algorithm.LOCAL_SEARCH, Algorithm.EXHAUSTIVE)
                : List.of(Algorithm.LOCAL_SEARCH, Algorithm.FEEDBACK_EDGE, Algorithm.BOUND, Algorithm.EXHAUSTIVE)) {
            decision = algorithm == Algorithm.BOUND ? byBounds(k) : portfolio.attempt(algorithm, k);
            if (decision.isPresent()) {
                break;
            }
        }
        return decision;
    }

    private Optional<Decision> byBounds(int k) {
        Optional<Decision> decision = bounding.byClique(k);
        return decision.isPresent() ? decision : bounding.byGreedyColoring(k);
    }

    /** Applies the bounds to every open k, and raises the lower bound in growing strides. A miss proves nothing. */
    private void tighten(Portfolio portfolio) {
        for (int k = findings.largestOpen(); k > 0; k = findings.openBelow(k)) {
            Optional<Decision> decision = k <= 2 ? bounding.byDegrees(k) : byBounds(k);
            if (decision.isPresent()) {
                findings.record(k, decision.get());
            }
        }
        int missed = findings.largestOpen();
        for (int stride = 1; missed - findings.lower() > 1; stride *= 2) {
            stride = Math.min(stride, (missed - findings.lower()) / 2);
            int k = findings.lower() + stride;
            Optional<Decision> decision = portfolio.attempt(Algorithm.LOCAL_SEARCH, k);
            if (decision.isPresent()) {
                findings.record(k, decision.get());
            } else {
                missed = k;
            }
        }
    }

    private void race(Portfolio portfolio) {
        Set<Race.Entry> ended = new HashSet<>();
        String obstacle = "no complete algorithm applies";
        long lastNews = System.nanoTime();
        try (Race race = new Race(settings.threads)) {
            while (findings.largestOpen() > 0) {
                deadline.check();
                List<Race.Entry> wanted = entries();
                wanted.removeAll(ended);
                enter(wanted, race, portfolio);
                Optional<Race.Outcome> outcome = Optional.empty();
                boolean proving = wanted.stream().anyMatch(entry -> entry.algorithm() != Algorithm.LOCAL_SEARCH);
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
                Decision decision = outcome.get().decision().orElse(null);
                if (decision instanceof Decision.Unknown unknown) {
                    obstacle = entry.algorithm() == Algorithm.SAT ? unknown.cause() : obstacle;
                } else if (decision != null) {
                    findings.record(entry.k(), decision);
                }
            }
        }
    }

    /** The provers work on the largest and the smallest open k; the local search there, and next to a feasible k. */
    private List<Race.Entry> entries() {
        List<Race.Entry> entries = new ArrayList<>();
        int smallest = findings.smallestOpen();
        int largest = findings.largestOpen();
        for (int k = largest; k > 0; k = findings.openBelow(k)) {
            boolean extreme = k == smallest || k == largest;
            if (extreme || findings.isFeasible(k - 1) || findings.isFeasible(k - 2) || findings.isFeasible(k + 1)) {
                entries.add(new Race.Entry(k, Algorithm.LOCAL_SEARCH));
            }
            for (Algorithm prover : extreme ? PROVERS : List.<Algorithm>of()) {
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
                long turn = entry.algorithm() == Algorithm.LOCAL_SEARCH ? HEURISTIC_TURN : PROVER_TURN;
                race.start(entry, turn, budget -> portfolio.run(entry.algorithm(), entry.k(), budget));
            }
        }
    }
}
