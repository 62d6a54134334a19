package org.bcoloring.solve;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.checkerframework.checker.nullness.qual.Nullable;

/**
 * What one call has learnt so far, and which numbers of colors it still has to decide. The feasible numbers can have
 * gaps, so an answer for one k says nothing of another. For the calling thread only.
 */
final class Findings {
    /** What the call asks for. */
    enum Goal { ONE, LARGEST, ALL }

    private final Goal goal;
    private final @Nullable Consumer<? super Bounds> progress;
    /** Undecided, and needed for the goal. */
    private final BitSet open = new BitSet();
    private final BitSet feasible = new BitSet();
    private final Map<Integer, Decision.No> refuted = new HashMap<>();
    /** The coloring with the most colors. */
    private Decision.@Nullable Yes best;
    /** Why some k was left open. */
    private @Nullable String cause;

    /** Starts with every k from {@code least} to {@code most} open. */
    Findings(Goal goal, int least, int most, @Nullable Consumer<? super Bounds> progress) {
        this.goal = goal;
        this.progress = progress;
        open.set(least, most + 1);
    }

    Goal goal() {
        return goal;
    }

    boolean isFeasible(int k) {
        return k >= 0 && feasible.get(k);
    }

    /** The largest open number less than k, or -1. */
    int openBelow(int k) {
        return open.previousSetBit(k - 1);
    }

    /** The largest open number, or -1. */
    int largestOpen() {
        return open.length() - 1;
    }

    /** The smallest open number, or -1. */
    int smallestOpen() {
        return open.nextSetBit(0);
    }

    /** The number of colors of the best coloring, or -1. */
    int lower() {
        return best == null ? -1 : best.coloring().colorCount();
    }

    void ruleOutAbove(int bound) {
        open.clear(bound + 1, Math.max(bound + 1, open.length()));
    }

    void record(Decision.Yes yes) {
        record(yes.coloring().colorCount(), yes);
    }

    /** Takes note of a yes or a no for k. */
    void record(int k, Decision decision) {
        int lower = lower();
        int upper = upper();
        if (decision instanceof Decision.Yes yes) {
            feasible.set(k);
            open.clear(goal == Goal.LARGEST ? 0 : k, k + 1);
            if (k >= lower) {
                best = yes;
            }
        } else if (decision instanceof Decision.No no) {
            refuted.put(k, no);
            open.clear(k);
        }
        if (lower != lower() || upper != upper()) {
            report();
        }
    }

    /** Keeps a first coloring for the lower bound, but leaves its number of colors open. */
    void reserve(Decision.Yes yes) {
        best = yes;
        report();
    }

    /** Ends the call early. A coloring in reserve now counts. */
    void stop(String why) {
        cause = why;
        if (best != null) {
            record(best);
        }
    }

    /** The answer, when the goal is this one k. */
    Decision decision(int k) {
        Decision known = best != null ? best : refuted.get(k);
        return known != null ? known : new Decision.Unknown(String.valueOf(cause));
    }

    Bounds bounds() {
        return bounds(cause);
    }

    Spectrum spectrum() {
        return new Spectrum(list(feasible), list(open), bounds(), open.isEmpty() ? null : cause);
    }

    private int upper() {
        return Math.max(lower(), largestOpen());
    }

    private void report() {
        if (progress != null && best != null) {
            progress.accept(bounds(null));
        }
    }

    private Bounds bounds(@Nullable String why) {
        Decision.Yes yes = best;
        if (yes == null || upper() > lower()) {
            return new Bounds(yes == null ? null : yes.coloring(), upper(), null, why);
        }
        Decision.No above = refuted.get(lower() + 1);
        boolean heuristic = yes.algorithm() == Algorithm.BOUND || yes.algorithm() == Algorithm.LOCAL_SEARCH;
        Algorithm decider = heuristic && above != null ? above.algorithm() : yes.algorithm();
        return new Bounds(yes.coloring(), upper(), decider, null);
    }

    private static List<Integer> list(BitSet set) {
        List<Integer> list = new ArrayList<>();
        for (int k = set.nextSetBit(0); k >= 0; k = set.nextSetBit(k + 1)) {
            list.add(k);
        }
        return list;
    }
}
