package org.bcoloring.search.race;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.bcoloring.contract.Budget;
import org.bcoloring.contract.OutOfBudget;
import org.bcoloring.graph.Graph;
import org.bcoloring.search.Answer;
import org.bcoloring.search.BitGraph;
import org.bcoloring.search.Deadline;
import org.bcoloring.search.Ledger;
import org.bcoloring.search.Reduction;
import org.bcoloring.search.SearchOptions;
import org.bcoloring.search.bounds.Bounding;
import org.bcoloring.search.certify.CaseEngine;
import org.bcoloring.search.exact.ExhaustiveEngine;
import org.bcoloring.search.local.ListSearch;

/**
 * The algorithm {@code auto}, which {@code docs/solver.md} describes. From the largest k down it makes short attempts
 * in the calling thread, for as long as they succeed. What is left goes to a {@link Race}. The attempts are limited in
 * steps and not in time, so that their results do not depend on the machine.
 */
public final class Auto {
    /** The largest modulator for which the co-cluster algorithm is worth trying. */
    public static final int LARGEST_MODULATOR = 8;

    /** Up to so many vertices the exhaustive search beats the set-up of anything else. */
    private static final int TINY = 12;
    /** From this product of edges and colors on, a descent on adjacency lists is not short. */
    private static final long HEAVY = 2_000_000;
    private static final int FEW_SPARES = 2;
    private static final int PIVOT_ROUNDS = 5;

    private final Graph g;
    private final SearchOptions options;
    private final Bounding bounding;
    private final Deadline deadline;
    private final Ledger ledger;
    private final PaperEngines paper;
    private final Set<Technique> used = EnumSet.allOf(Technique.class);
    private final Allowance allowance = new Allowance();

    /** The kinds of short attempt. */
    private enum Attempt {
        BOUNDS, LOCAL_SEARCH(Technique.LIST_SEARCH), SECTION_4(Technique.FEEDBACK_EDGE), CO_CLUSTER(Technique.CO_CLUSTER),
        PIVOT(Technique.CASE_SEARCH), EXHAUSTIVE(Technique.WORD_SEARCH);

        private final List<Technique> needs;

        Attempt(Technique... needs) {
            this.needs = List.of(needs);
        }
    }

    public Auto(Graph g, SearchOptions options, Bounding bounding, Deadline deadline, Ledger ledger) {
        this.g = g;
        this.options = options;
        this.bounding = bounding;
        this.deadline = deadline;
        this.ledger = ledger;
        paper = new PaperEngines(g);
    }

    /** Switches off one engine, to measure what it earns. */
    public void switchOff(Technique technique) {
        used.remove(technique);
    }

    /** Decides what the ledger has open, starting from what it knows. */
    public void run() {
        attemptDownFrom(ledger.largestOpen());
        if (ledger.largestOpen() > 0 && ledger.goal() != Ledger.Goal.ONE) {
            tighten();
            attemptDownFrom(ledger.openBelow(ledger.lower()));
        }
        if (ledger.largestOpen() > 0) {
            Race race = new Race(ledger);
            List<Entry> entries = Portfolio.entries(g, paper, options, race::best);
            entries.removeIf(entry -> !used.contains(entry.technique()));
            race.run(entries, options.threads(), options.seed(), deadline);
        }
    }

    private void attemptDownFrom(int top) {
        for (int k = top; k > 0; k = ledger.openBelow(k)) {
            Optional<Answer> answer = attempt(k);
            if (answer.isEmpty()) {
                return;
            }
            ledger.record(k, answer.get());
        }
    }

    /** The short attempts at one k, those first that are likely to settle it at least cost. */
    private Optional<Answer> attempt(int k) {
        Optional<Answer> answer = bounding.byDegrees(k);
        if (answer.isPresent()) {
            return answer;
        }
        deadline.check();
        if (g.vertexCount() <= TINY && used.contains(Technique.WORD_SEARCH)) {
            answer = bounding.byClique(k);
            return answer.isPresent() ? answer : new ExhaustiveEngine(g).decide(k, deadline);
        }
        for (Attempt kind : order(k)) {
            answer = attempt(kind, k);
            if (answer.isPresent()) {
                break;
            }
        }
        return answer;
    }

    private List<Attempt> order(int k) {
        if (paper.looksLikeNearTree(k)) {
            return List.of(Attempt.SECTION_4, Attempt.LOCAL_SEARCH, Attempt.PIVOT, Attempt.BOUNDS);
        }
        return paper.looksLikeCoCluster()
                ? List.of(Attempt.BOUNDS, Attempt.CO_CLUSTER, Attempt.LOCAL_SEARCH, Attempt.EXHAUSTIVE)
                : List.of(Attempt.LOCAL_SEARCH, Attempt.SECTION_4, Attempt.PIVOT, Attempt.BOUNDS, Attempt.EXHAUSTIVE);
    }

    /** Each allowance is worth about a tenth of a second of search, beside the steps that grow with the input. */
    private Optional<Answer> attempt(Attempt kind, int k) {
        if (!used.containsAll(kind.needs)) {
            return Optional.empty();
        }
        try {
            return switch (kind) {
                case BOUNDS -> byBounds(k);
                case LOCAL_SEARCH -> isHeavy(k) ? Optional.empty() : ListSearch.attempt(g, k, options.seed(), deadline);
                case SECTION_4 -> paper.sectionFour(k, allowance.renew(1000 + 2L * k));
                case CO_CLUSTER -> paper.nearCoCluster(k, allowance.renew(200_000 + 8L * g.edgeCount()));
                case PIVOT -> byPivot(k);
                case EXHAUSTIVE -> new ExhaustiveEngine(g).decide(k, allowance.renew(300));
            };
        } catch (OutOfBudget e) {
            deadline.check();
            return Optional.empty();
        }
    }

    /** Whether the local search is better left to the race, which has one on bit sets. */
    private boolean isHeavy(int k) {
        return (long) g.edgeCount() * k >= HEAVY && BitGraph.fits(g);
    }

    /** With next to no choice of b-vertices, a few rounds of the case search find a pivot, whatever the core. */
    private Optional<Answer> byPivot(int k) {
        Reduction reduction = Reduction.of(g, k);
        return reduction.candidateCount() > k + FEW_SPARES ? Optional.empty()
                : new CaseEngine(g).decide(reduction, allowance.renew(PIVOT_ROUNDS));
    }

    private Optional<Answer> byBounds(int k) {
        Optional<Answer> answer = bounding.byClique(k);
        return answer.isPresent() ? answer : bounding.byGreedyColoring(k);
    }

    /** Applies the bounds to every open k, and raises the lower bound in growing strides. A miss proves nothing. */
    private void tighten() {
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
            Optional<Answer> answer = attempt(Attempt.LOCAL_SEARCH, k);
            if (answer.isPresent()) {
                ledger.record(k, answer.get());
            } else {
                missed = k;
            }
        }
    }

    /** The budget of the current short attempt. */
    private final class Allowance implements Budget {
        private long left;

        Budget renew(long steps) {
            left = steps;
            return this;
        }

        @Override
        public void check() {
            deadline.check();
            if (--left < 0) {
                throw new OutOfBudget("the attempt is over");
            }
        }
    }
}
