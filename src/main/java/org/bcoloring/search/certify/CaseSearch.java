package org.bcoloring.search.certify;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import org.bcoloring.coloring.CaseTree;
import org.bcoloring.coloring.Reason;
import org.bcoloring.contract.Budget;
import org.bcoloring.search.Reduction;
import org.bcoloring.search.certify.Cause.Conflict;

/**
 * An exhaustive search whose record is a refutation. It guesses leaders and colors, and propagates. When a leaf closes
 * the case, it takes the facts back one by one and writes a split for each that was used. At the first guess that was
 * used it goes on with the opposite. A guess that was not used needs no second case, so an obstacle is refuted once,
 * whatever was guessed in other parts of the graph.
 */
final class CaseSearch {
    private static final long FIRST_ROUND = 50;

    private final Trail trail;
    private final Propagation propagation;
    private final Explanation explanation;
    /** Each kind of round has its own weights, since what is an obstacle to one misleads the other. */
    private final Guesses plain;
    private final Guesses paired;
    private final Rivalries rivalries;
    private final Overbookings overbookings;
    private boolean byPairs;
    /** The integers in the refuted guesses that the trail holds. */
    private long held;
    private long closed;
    /** Present once every case is closed. */
    private Optional<CaseTree> whole = Optional.empty();
    private boolean colorable;
    private boolean guessed;
    private Reason reason = new Reason("no choice of b-vertices among the candidates extends to a b-coloring");

    /** Prepares the search on a reduction that {@link Roster#fits}. */
    CaseSearch(Reduction reduction, Budget budget) {
        trail = new Trail(new Roster(reduction));
        propagation = new Propagation(trail, budget);
        explanation = new Explanation(trail);
        plain = new Guesses(trail);
        paired = new Guesses(trail);
        rivalries = new Rivalries(trail, propagation, paired);
        overbookings = new Overbookings(trail);
    }

    /**
     * Searches in rounds of growing length. The first cases are split before the weights know anything, and a bad first
     * split doubles the tree. If the candidates are dense, every other round goes by {@link Rivalries pairs}, and
     * if they are nearly a clique, those rounds are the longer ones.
     *
     * @return the whole tree; nothing if there is a {@link #solution}
     * @throws CaseTree.TooLarge if the search has closed more cases than a refutation can hold
     */
    Optional<CaseTree> run() {
        for (long cases = FIRST_ROUND; !isOver(); cases *= 2) {
            if (cases > CaseTree.MOST_INTEGERS / 4) {
                throw new CaseTree.TooLarge();
            }
            round(trail.roster.isNearlyComplete() ? cases / 8 : cases, false);
            if (trail.roster.isDense() && !isOver()) {
                round(cases, true);
            }
        }
        return whole;
    }

    /** The colors, from 0, of the reduced graph's vertices, if the search has found a b-coloring. */
    Optional<int[]> solution() {
        Roster roster = trail.roster;
        int[] leaders = IntStream.range(0, roster.candidates).filter(trail::isChosen).toArray();
        return !colorable ? Optional.empty() : Optional.of(IntStream.range(0, roster.size).boxed()
                .sorted(Comparator.comparingInt(x -> roster.original[x]))
                .mapToInt(x -> Arrays.binarySearch(leaders, trail.color[x])).toArray());
    }

    /** The "no" in words, once there is a tree. */
    Reason reason() {
        return reason;
    }

    private boolean isOver() {
        return colorable || whole.isPresent();
    }

    /** Starts again from the facts that rest on no guess, with the weights of earlier rounds, and closes so many cases. */
    private void round(long cases, boolean pairs) {
        byPairs = pairs;
        dropGuesses();
        settle();
        if (byPairs) {
            probePairs(cases);
        }
        for (long end = closed + cases; closed < end && !isOver();) {
            Fact guess = byPairs ? rivalries.guess() : null;
            guess = guess != null ? guess : guesses().next();
            if (guess == null) {
                colorable = true;
            } else {
                tryOut(guess);
            }
        }
    }

    /** Tries pairs of leaders on their own. Rivals that are found now need not be found again in each case. */
    private void probePairs(long most) {
        long probes = 0;
        for (int t = 0; t < trail.roster.candidates; t++) {
            for (int s = 0; s < t && probes < most && !isOver(); s++) {
                if (rivalries.isOpen(s, t)) {
                    probes++;
                    tryOut(Fact.both(s, t));
                    dropGuesses();
                }
            }
        }
    }

    private void tryOut(Fact guess) {
        guessed = true;
        propagation.assume(guess, Cause.GUESS);
        settle();
    }

    /** Propagates and backtracks, until the case is one that no leaf closes or the tree is whole. */
    private void settle() {
        while (whole.isEmpty()) {
            Conflict conflict = propagation.run();
            conflict = conflict == null && byPairs ? rivalries.count() : conflict;
            conflict = conflict == null && !trail.roster.isDense() ? overbookings.find() : conflict;
            if (conflict == null) {
                return;
            }
            if (conflict instanceof Cause.NoLeader none && !guessed) {
                reason = new Reason("the b-vertices that are forced leave no color for vertex {}",
                        trail.roster.original[none.x()]);
            }
            closed++;
            whole = backtrack(explanation.leaf(conflict));
        }
    }

    private Guesses guesses() {
        return byPairs ? paired : plain;
    }

    /** Unwinds to the latest guess that a closed case uses. If there is none, the tree is whole. */
    private Optional<CaseTree> backtrack(CaseTree leaf) {
        guesses().caseClosed();
        CaseTree cases = leaf;
        for (int position = trail.size() - 1; position >= 0; position--) {
            Fact fact = trail.fact(position);
            Cause cause = pop();
            if (!explanation.take(position)) {
                continue;
            }
            guesses().used(fact);
            if (cause instanceof Cause.Guess) {
                held += cases.length();
                if (held > CaseTree.MOST_INTEGERS) {
                    throw new CaseTree.TooLarge();
                }
                propagation.assume(fact.opposite(), new Cause.Refuted(cases, explanation.takeAll()));
                return Optional.empty();
            }
            cases = explanation.justify(fact, cause, cases);
        }
        return Optional.of(cases);
    }

    private void dropGuesses() {
        int first = 0;
        while (first < trail.size() && !(trail.cause(first) instanceof Cause.Guess)) {
            first++;
        }
        while (trail.size() > first) {
            pop();
        }
    }

    private Cause pop() {
        Cause cause = trail.cause(trail.size() - 1);
        held -= cause instanceof Cause.Refuted refuted ? refuted.cases().length() : 0;
        trail.pop();
        return cause;
    }
}
