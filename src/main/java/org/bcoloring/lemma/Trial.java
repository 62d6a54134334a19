package org.bcoloring.lemma;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.bcoloring.contract.Budget;
import org.bcoloring.contract.Clause;
import org.bcoloring.contract.Contracts;
import org.bcoloring.lemma.draw.GivenGraphs;
import org.bcoloring.lemma.draw.GraphSupply;

/**
 * The trial of one part, to be set up and then run. It is limited by counting its work and not by the clock, so the same
 * settings give the same result on any machine, unless a budget ends it.
 */
public final class Trial {
    /** The work of a trial that nothing else limits: a few seconds. */
    public static final long USUAL_EFFORT = 6_000_000;
    /** A printed form is known to be false, and its inputs are large, so it is worth waiting for. */
    private static final int TIMES_AS_PRINTED = 4;

    final Part part;
    OptionalInt without = OptionalInt.empty();
    OptionalLong runs = OptionalLong.empty();
    long effort;
    long seed = 1;
    boolean alwaysInside;
    Budget budget = Budget.UNLIMITED;
    Runnable progress = () -> { };

    private Optional<GivenGraphs> given = Optional.empty();

    /** A trial with all hypotheses, the usual effort and seed 1. */
    public Trial(Part part) {
        this.part = part;
        this.effort = part.isPrinted() ? TIMES_AS_PRINTED * USUAL_EFFORT : USUAL_EFFORT;
    }

    /** Drops the hypothesis with this number, counted from 1, and draws only inputs on which it is false. */
    public Trial without(int hypothesis) {
        without = OptionalInt.of(hypothesis);
        return this;
    }

    /** Stops after so many inputs that count. The effort then only limits the wait for the next one. */
    public Trial withRuns(long count) {
        runs = OptionalLong.of(count);
        return this;
    }

    /** Sets how much work it may do, in the units of {@link #USUAL_EFFORT}. */
    public Trial withEffort(long work) {
        effort = work;
        return this;
    }

    /** Sets the seed. */
    public Trial withSeed(long value) {
        seed = value;
        return this;
    }

    /** Ends the trial, with what it has so far, when a budget runs out. */
    public Trial withBudget(Budget limit) {
        budget = limit;
        return this;
    }

    /** Tells a listener of each input that counts. */
    public Trial withProgress(Runnable listener) {
        progress = listener;
        return this;
    }

    /** Checks the contracts inside the proof on every input, and not just on some. */
    public Trial withInnerContracts() {
        alwaysInside = true;
        return this;
    }

    /** Draws the arguments on a user's graphs. */
    public Trial on(GivenGraphs graphs) {
        given = Optional.of(graphs);
        return this;
    }

    /** Runs it in this thread. */
    public TrialResult run() {
        Optional<Clause> dropped = without.isPresent() ? Optional.of(part.hypotheses().get(without.getAsInt() - 1))
                : Optional.empty();
        Attempt.Charge charge = new Attempt.Charge(part, dropped, part.requiresByLastParameter(),
                part.isPrinted() && given.isEmpty());
        GraphSupply supply = given.isPresent() ? given.get() : GraphSupply.forSection(part.section());
        return Contracts.unchecked(() -> new Search(this, charge, supply).run());
    }
}
