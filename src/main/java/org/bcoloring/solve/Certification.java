package org.bcoloring.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.bcoloring.coloring.BColoring;
import org.bcoloring.coloring.Refutation;
import org.bcoloring.contract.Budget;
import org.bcoloring.graph.Graph;
import org.bcoloring.search.Answer;
import org.bcoloring.search.Ledger;
import org.bcoloring.search.Origin;
import org.bcoloring.search.bounds.Bounding;
import org.bcoloring.search.certify.Certifier;

/** The second half of a call with certificates: finds the refutations for what the first half has ruled out. */
final class Certification {
    /** The steps of the first try at each k, so that a hard one does not take the time of the easy ones. */
    private static final long FIRST_TRY = 20_000;

    private final Bounding bounding;
    private final Certifier certifier;
    private final Budget budget;

    Certification(Graph g, Bounding bounding, Budget budget) {
        this.bounding = bounding;
        this.certifier = new Certifier(g, bounding);
        this.budget = budget;
    }

    /** The same answer; a "no" with its refutation, if one is found. */
    Answer of(int k, Answer answer) {
        return answer.isYes() ? answer : refute(k, answer, budget).map(answer::with).orElse(answer);
    }

    /** The evidence for what bounds or a spectrum claim. Bounds claim nothing of the numbers below the upper one. */
    Certificate of(Ledger ledger) {
        int least = ledger.goal() == Ledger.Goal.ALL ? 1 : ledger.upper() + 1;
        Map<Integer, Refutation> found = new TreeMap<>();
        found.put(bounding.mDegree() + 1, certifier.tooFewCandidates(bounding.mDegree() + 1));
        List<Integer> missing = new ArrayList<>();
        for (boolean first : List.of(true, false)) {
            missing.clear();
            for (int k = bounding.mDegree(); k >= least; k--) {
                if (!ledger.isOpen(k) && !ledger.isFeasible(k) && !found.containsKey(k)) {
                    Answer no = ledger.refutation(k).orElse(Answer.no("a bound rules it out", Origin.BOUND));
                    Optional<Refutation> refutation = refute(k, no, first ? budget.limitedTo(FIRST_TRY) : budget);
                    if (refutation.isPresent()) {
                        found.put(k, refutation.get());
                    } else {
                        missing.add(0, k);
                    }
                }
            }
        }
        List<BColoring> colorings = ledger.goal() == Ledger.Goal.ALL ? ledger.colorings()
                : ledger.best().map(Answer::coloring).stream().toList();
        return new Certificate(colorings, List.copyOf(found.values()), missing);
    }

    private Optional<Refutation> refute(int k, Answer no, Budget limit) {
        try {
            return certifier.refute(k, no, limit);
        } catch (OutOfMemoryError e) {
            return Optional.empty();
        }
    }
}
