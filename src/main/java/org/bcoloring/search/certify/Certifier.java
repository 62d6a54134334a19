package org.bcoloring.search.certify;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.bcoloring.coloring.CaseTree;
import org.bcoloring.coloring.Refutation;
import org.bcoloring.contract.Budget;
import org.bcoloring.contract.Choices;
import org.bcoloring.contract.OutOfBudget;
import org.bcoloring.graph.Graph;
import org.bcoloring.search.Answer;
import org.bcoloring.search.NearTree;
import org.bcoloring.search.Origin;
import org.bcoloring.search.bounds.Bounding;

/**
 * Finds the refutation of a "no" after the fact, so that an engine pays nothing for it unless it is asked for. Section 4
 * and the bounds write out their own argument; for the other engines the searches of this package find one. Every
 * refutation that leaves here has passed the checker. For one graph and one thread.
 */
public final class Certifier {
    private static final long FIRST_TURN = 1_000;

    private final Graph g;
    private final Bounding bounding;
    private final BoundRefutations bounds;
    private final NearTree nearTree;

    /** Takes the bounds that the answers came from, with what they have computed. */
    public Certifier(Graph g, Bounding bounding) {
        this.g = g;
        this.bounding = bounding;
        this.bounds = new BoundRefutations(g, bounding);
        this.nearTree = new NearTree(g, Choices.first());
    }

    /** The refutation of a k above the m-degree. It rules out every larger k too. */
    public Refutation tooFewCandidates(int k) {
        return checked(CaseTree.fewCandidates().asRefutationOf(k), g).orElseThrow();
    }

    /**
     * The refutation of k, or nothing if the budget ends first or the refutation would be too large.
     *
     * @param no the answer that ruled k out
     * @throws IllegalStateException if that answer turns out to be wrong
     */
    public Optional<Refutation> refute(int k, Answer no, Budget budget) {
        Optional<Refutation> own = no.verdict().reason().refutation();
        if (own.isPresent() || k > bounding.mDegree()) {
            return own.isPresent() ? own : Optional.of(tooFewCandidates(k));
        }
        try {
            budget.check();
            Optional<Refutation> written = written(k, no, budget);
            return written.isPresent() ? written : searchedInTurns(k, no, budget);
        } catch (OutOfBudget e) {
            return Optional.empty();
        }
    }

    private Optional<Refutation> written(int k, Answer no, Budget budget) {
        try {
            if (no.origin() == Origin.FEEDBACK_EDGE) {
                return checked(nearTree.refutation(k, budget).orElseThrow(() -> wrong(k, no, "some profile is not failing")), g);
            }
            return bounds.refute(k).flatMap(tree -> checked(tree.asRefutationOf(k), g));
        } catch (CaseTree.TooLarge e) {
            return Optional.empty();
        }
    }

    /** Either search can be a thousand times faster than the other, so while both have a chance they take turns. */
    private Optional<Refutation> searchedInTurns(int k, Answer no, Budget budget) {
        List<Function<Budget, Optional<Refutation>>> searches = new ArrayList<>(List.of(
                limit -> CliqueCases.refute(g, k, limit).flatMap(tree -> checked(tree.asRefutationOf(k), g)),
                limit -> searched(k, no, limit)));
        for (long steps = FIRST_TURN; !searches.isEmpty(); steps *= 4) {
            for (Function<Budget, Optional<Refutation>> search : List.copyOf(searches)) {
                try {
                    Optional<Refutation> found = search.apply(searches.size() > 1 ? budget.limitedTo(steps) : budget);
                    if (found.isPresent()) {
                        return found;
                    }
                    searches.remove(search);
                } catch (CaseTree.TooLarge e) {
                    searches.remove(search);
                } catch (OutOfBudget e) {
                    budget.check();
                }
            }
        }
        return Optional.empty();
    }

    private Optional<Refutation> searched(int k, Answer no, Budget budget) {
        Optional<Answer> answer = new CaseEngine(g).decide(k, budget);
        if (answer.isPresent() && answer.get().isYes()) {
            throw wrong(k, no, "the search for a refutation found a b-coloring");
        }
        return answer.flatMap(found -> found.verdict().reason().refutation());
    }

    private static IllegalStateException wrong(int k, Answer no, String why) {
        return new IllegalStateException(no.origin() + " ruled out " + k + " colors, but " + why);
    }

    /** Runs the checker on a refutation of our own. It may be beyond the checker's limits, but not wrong. */
    static Optional<Refutation> checked(Refutation refutation, Graph g) {
        Optional<String> fault = refutation.fault(g);
        if (fault.isPresent() && !refutation.exceedsLimits(g)) {
            throw new IllegalStateException("the checker rejects our " + refutation + ": " + fault.get());
        }
        return fault.isPresent() ? Optional.empty() : Optional.of(refutation);
    }
}
