package org.bcoloring.solve;

import java.util.List;
import org.bcoloring.search.Answer;
import org.bcoloring.search.Ledger;
import org.bcoloring.search.Origin;
import org.checkerframework.checker.nullness.qual.Nullable;

/** Turns what the engines have found into the results of the API. */
final class Results {
    private Results() {
    }

    static Decision decision(Answer answer) {
        return answer.isYes() ? new Decision.Yes(answer.coloring(), algorithm(answer))
                : new Decision.No(answer.verdict().reason(), algorithm(answer));
    }

    static Spectrum spectrum(Ledger ledger, @Nullable Certificate certificate) {
        List<Integer> open = ledger.open();
        return new Spectrum(ledger.feasible(), open, bounds(ledger, certificate),
                open.isEmpty() ? null : ledger.cause().orElse(null));
    }

    static Bounds bounds(Ledger ledger, @Nullable Certificate certificate) {
        return bounds(ledger, ledger.cause().orElse(null), certificate);
    }

    /** The bounds while the call goes on. */
    static Bounds progress(Ledger ledger) {
        return bounds(ledger, null, null);
    }

    private static Bounds bounds(Ledger ledger, @Nullable String cause, @Nullable Certificate certificate) {
        Answer yes = ledger.best().orElse(null);
        if (yes == null || ledger.upper() > ledger.lower()) {
            return new Bounds(yes == null ? null : yes.coloring(), ledger.upper(), null, cause, certificate);
        }
        boolean heuristic = yes.origin() == Origin.BOUND || yes.origin() == Origin.LOCAL_SEARCH
                || yes.origin() == Origin.EARLIER_RESULT;
        Answer decider = heuristic ? ledger.refutation(ledger.lower() + 1).orElse(yes) : yes;
        return new Bounds(yes.coloring(), ledger.upper(), algorithm(decider), null, certificate);
    }

    private static Algorithm algorithm(Answer answer) {
        return switch (answer.origin()) {
            case FEEDBACK_EDGE -> Algorithm.FEEDBACK_EDGE;
            case CO_CLUSTER -> Algorithm.CO_CLUSTER;
            case TREE_WIDTH -> Algorithm.TREE_WIDTH;
            case VERTEX_INTEGRITY -> Algorithm.VERTEX_INTEGRITY;
            case CARVING_WIDTH -> Algorithm.CARVING_WIDTH;
            case SAT -> Algorithm.SAT;
            case BOUND -> Algorithm.BOUND;
            case LOCAL_SEARCH -> Algorithm.LOCAL_SEARCH;
            case EXHAUSTIVE -> Algorithm.EXHAUSTIVE;
            case EARLIER_RESULT -> Algorithm.EARLIER_RESULT;
            case FEW_COLORS -> Algorithm.FEW_COLORS;
        };
    }
}
