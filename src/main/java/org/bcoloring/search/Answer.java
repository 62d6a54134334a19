package org.bcoloring.search;

import org.bcoloring.coloring.BColoring;
import org.bcoloring.coloring.Reason;
import org.bcoloring.coloring.Refutation;
import org.bcoloring.coloring.Verdict;

/**
 * A yes or a no for one number of colors.
 *
 * @param verdict the coloring or the reason
 * @param origin what gave it
 */
public record Answer(Verdict verdict, Origin origin) {
    public static Answer yes(BColoring coloring, Origin origin) {
        return new Answer(Verdict.yes(coloring), origin);
    }

    public static Answer no(String reason, Origin origin) {
        return new Answer(Verdict.no(new Reason(reason)), origin);
    }

    /** The no for a k above the m-degree. */
    public static Answer tooFewCandidates(int k) {
        return no("too few candidates: fewer than " + k + " vertices have degree at least " + (k - 1), Origin.BOUND);
    }

    /** This no with a refutation that the checker has accepted. */
    public Answer with(Refutation refutation) {
        return new Answer(Verdict.no(verdict.reason().with(refutation)), origin);
    }

    public boolean isYes() {
        return verdict.isYes();
    }

    /** The coloring of a yes. */
    public BColoring coloring() {
        return verdict.coloring();
    }
}
