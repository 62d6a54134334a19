package org.bcoloring.coloring;

import java.util.Arrays;
import java.util.Optional;
import org.bcoloring.graph.Graph;

/**
 * A claimed proof that a graph has no k-b-coloring, in the format of docs/refutations.md. It may be anything until
 * {@link #refutes} has accepted it for a graph. Immutable.
 */
public final class Refutation {
    /** The latest version of the format. */
    public static final int VERSION = 2;

    private final /*@ spec_public @*/ int k;
    private final int[] steps;

    /**
     * Takes a copy of the steps, and checks nothing.
     *
     * @param k the number of colors
     * @param steps for each step in preorder: its {@link Rule}, the number of its arguments, and the arguments
     */
    public /*@ pure @*/ Refutation(int k, int[] steps) {
        this.k = k;
        this.steps = Arrays.copyOf(steps, steps.length);
    }

    /**
     * The number of colors.
     *
     * @return k
     */
    //+ESC@ public normal_behavior
    //+ESC@ ensures \result == k;
    public /*@ pure @*/ int k() {
        return k;
    }

    /**
     * The size of the encoding.
     *
     * @return how many integers the steps take
     */
    public /*@ pure @*/ int length() {
        return steps.length;
    }

    /**
     * One integer of the encoding. The step at position p is followed by that at {@code p + 2 + get(p + 1)}.
     *
     * @param position from 0 to {@code length() - 1}
     * @return the integer there
     */
    public /*@ pure @*/ int get(int position) {
        return steps[position];
    }

    /**
     * The earliest version of the format that has all its rules.
     *
     * @return from 1 to {@link #VERSION}
     */
    public /*@ pure @*/ int version() {
        for (long at = 0; at + 1 < steps.length; at += 2L + Math.max(0, steps[(int) at + 1])) {
            if (steps[(int) at] == Rule.OVERBOOKED) {
                return 2;
            }
        }
        return 1;
    }

    /**
     * Runs the checker.
     *
     * @param g a graph
     * @return whether this proves that g has no k-b-coloring
     */
    //+ESC@ normal_behavior
    //+ESC@ requires k < 0 || g == Supposed.graph && k == Supposed.k && Supposed.holds();
    //+ESC@ ensures !\result;
    public /*@ pure @*/ boolean refutes(Graph g) {
        return !fault(g).isPresent();
    }

    /**
     * Runs the checker, and says what it objects to.
     *
     * @param g a graph
     * @return nothing if this proves that g has no k-b-coloring, or else a clause such as "step 3 does not hold"
     */
    //+ESC@ normal_behavior
    //+ESC@ requires k < 0 || g == Supposed.graph && k == Supposed.k && Supposed.holds();
    //+ESC@ ensures \result.isPresent();
    public /*@ pure @*/ Optional<String> fault(Graph g) {
        if (k < 0) {
            return Optional.of("its k is negative");
        }
        Survey survey = Survey.of(g, k, steps);
        Optional<String> fault = survey.fault();
        if (fault.isPresent()) {
            return fault;
        }
        int position = RefutationChecker.firstFault(g, k, steps, survey.mostFacts(), Survey.salt());
        if (position == RefutationChecker.VALID) {
            return Optional.empty();
        }
        return Optional.of(survey.failedLeaf(position));
    }

    /**
     * Tells whether the checker would give up for the size alone. Such a refutation may still be right.
     *
     * @param g a graph
     * @return whether it needs more memory or work than docs/refutations.md allows
     */
    public /*@ pure @*/ boolean exceedsLimits(Graph g) {
        return Survey.of(g, k, steps).exceedsLimits();
    }

    @Override
    public String toString() {
        return "refutation of k = " + k + " in " + steps.length + " integers";
    }
}
