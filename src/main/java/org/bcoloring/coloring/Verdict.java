package org.bcoloring.coloring;

import java.util.Optional;

/** What every algorithm answers for one k: yes with a checked coloring, or no with a reason. Internal. */
public final class Verdict {
    /** Exactly one of the two is present. */
    private final Optional<BColoring> coloring;
    private final Optional<Reason> reason;

    private /*@ pure @*/ Verdict(Optional<BColoring> coloring, Optional<Reason> reason) {
        this.coloring = coloring;
        this.reason = reason;
    }

    /** A yes. */
    public static /*@ pure @*/ Verdict yes(BColoring coloring) {
        return new Verdict(Optional.of(coloring), Optional.empty());
    }

    /** A no. */
    public static /*@ pure @*/ Verdict no(Reason reason) {
        return new Verdict(Optional.empty(), Optional.of(reason));
    }

    /** Whether there is a b-coloring. */
    public /*@ pure @*/ boolean isYes() {
        return coloring.isPresent();
    }

    /** The coloring of a yes. */
    public /*@ pure @*/ BColoring coloring() {
        return coloring.get();
    }

    /** The reason of a no. */
    public /*@ pure @*/ Reason reason() {
        return reason.get();
    }

    @Override
    public String toString() {
        return isYes() ? "yes: " + coloring() : "no: " + reason();
    }
}
