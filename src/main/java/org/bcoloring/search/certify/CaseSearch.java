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
    private final Guesses guesses;
    /** The integers in the refuted guesses that the trail holds. */
    private long held;
    private boolean colorable;
    private boolean guessed;
    private Reason reason = new Reason("no choice of b-vertices among the candidates extends to a b-coloring");

    /** Prepares the search on a reduction that {@link Roster#fits}. */
    CaseSearch(Reduction reduction, Budget budget) {
        trail = new Trail(new Roster(reduction));
        propagation = new Propagation(trail, budget);
        explanation = new Explanation(trail);
        guesses = new Guesses(trail);
    }

    /**
     * Searches in rounds of growing length. The first cases are split before the weights know anything, and a bad first
     * split doubles the tree. Where few independent sets cover the candidates, every other round goes by pairs.
     *
     * @return the whole tree; nothing if there is a {@link #solution}
     * @throws CaseTree.TooLarge if the search has closed more cases than a refutation can hold
     */
    Optional<CaseTree> run() {
        Optional<CaseTree> whole = Optional.empty();
        for (long cases = FIRST_ROUND; whole.isEmpty() && !colorable; cases *= 2) {
            if (cases > CaseTree.MOST_INTEGERS / 4) {
                throw new CaseTree.TooLarge();
            }
            whole = round(cases, false);
            whole = whole.isEmpty() && !colorable && trail.roster.isDense() ? round(cases, true) : whole;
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

    /**
     * Starts again from the facts that rest on no guess, with the weights that earlier rounds have left.
     *
     * @param cases how many it may close
     * @param byPairs whether to count groups of rivals, and to guess pairs of leaders
     * @return the whole tree; nothing if the round is over, or there is a b-coloring
     */
    private Optional<CaseTree> round(long cases, boolean byPairs) {
        dropGuesses();
        for (long closed = 0; closed < cases && !colorable;) {
            Conflict conflict = propagation.run();
            conflict = conflict == null && byPairs ? propagation.countGroups() : conflict;
            if (conflict instanceof Cause.NoLeader none && !guessed) {
                reason = new Reason("the b-vertices that are forced leave no color for vertex {}",
                        trail.roster.original[none.x()]);
            }
            if (conflict != null) {
                Optional<CaseTree> whole = backtrack(explanation.leaf(conflict));
                if (whole.isPresent()) {
                    return whole;
                }
                closed++;
                continue;
            }
            Fact guess = byPairs ? guesses.pair() : null;
            guess = guess != null ? guess : guesses.next();
            if (guess == null) {
                colorable = true;
            } else {
                guessed = true;
                propagation.assume(guess, Cause.GUESS);
            }
        }
        return Optional.empty();
    }

    /** Unwinds to the latest guess that a closed case uses. If there is none, the tree is whole. */
    private Optional<CaseTree> backtrack(CaseTree leaf) {
        guesses.caseClosed();
        CaseTree cases = leaf;
        for (int position = trail.size() - 1; position >= 0; position--) {
            Fact fact = trail.fact(position);
            Cause cause = pop();
            if (!explanation.take(position)) {
                continue;
            }
            guesses.used(fact);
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
