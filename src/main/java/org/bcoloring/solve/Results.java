package org.bcoloring.solve;

import java.util.List;
import java.util.Optional;
import org.bcoloring.search.Answer;
import org.bcoloring.search.Ledger;
import org.bcoloring.search.Origin;
import org.checkerframework.checker.nullness.qual.Nullable;

/** Turns what the engines have found into the results of the API. */
final class Results {
    private Results() {
    }

    /** The answer of a call whose goal is this one k. */
    static Decision decision(Ledger ledger, int k) {
        Optional<Answer> known = ledger.best().isPresent() ? ledger.best() : ledger.refutation(k);
        return known.isPresent() ? decision(known.get()) : new Decision.Unknown(ledger.cause().orElseThrow());
    }

    static Decision decision(Answer answer) {
        return answer.isYes() ? new Decision.Yes(answer.coloring(), algorithm(answer))
                : new Decision.No(answer.verdict().reason(), algorithm(answer));
    }

    static Spectrum spectrum(Ledger ledger) {
        List<Integer> open = ledger.open();
        return new Spectrum(ledger.feasible(), open, bounds(ledger),
                open.isEmpty() ? null : ledger.cause().orElse(null));
    }

    static Bounds bounds(Ledger ledger) {
        return bounds(ledger, ledger.cause().orElse(null));
    }

    static Bounds bounds(Ledger ledger, @Nullable String cause) {
        Answer yes = ledger.best().orElse(null);
        if (yes == null || ledger.upper() > ledger.lower()) {
            return new Bounds(yes == null ? null : yes.coloring(), ledger.upper(), null, cause);
        }
        boolean heuristic = yes.origin() == Origin.BOUND || yes.origin() == Origin.LOCAL_SEARCH;
        Answer decider = heuristic ? ledger.refutation(ledger.lower() + 1).orElse(yes) : yes;
        return new Bounds(yes.coloring(), ledger.upper(), algorithm(decider), null);
    }

    private static Algorithm algorithm(Answer answer) {
        return Algorithm.valueOf(answer.origin().name());
    }
}
