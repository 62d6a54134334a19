package org.bcoloring.search;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.bcoloring.coloring.BColoring;
import org.checkerframework.checker.nullness.qual.Nullable;

/**
 * What one call has learnt so far, and which numbers of colors it still has to decide. The feasible numbers can have
 * gaps, so an answer for one k says nothing of another. For the calling thread only.
 */
public final class Ledger {
    /** What the call asks for. */
    public enum Goal { ONE, LARGEST, ALL }

    private final Goal goal;
    private final @Nullable Consumer<Ledger> progress;
    /** Undecided, and needed for the goal. */
    private final BitSet open = new BitSet();
    private final BitSet feasible = new BitSet();
    private final Map<Integer, Answer> refuted = new HashMap<>();
    /** A coloring for each feasible number, if they are kept. */
    private final Map<Integer, BColoring> colorings = new TreeMap<>();
    private boolean keepsColorings;
    /** The coloring with the most colors. */
    private @Nullable Answer best;
    /** Why some k was left open. */
    private @Nullable String cause;

    /** Starts with every k from {@code least} to {@code most} open. */
    public Ledger(Goal goal, int least, int most, @Nullable Consumer<Ledger> progress) {
        this.goal = goal;
        this.progress = progress;
        open.set(least, most + 1);
    }

    /** From now on keeps a coloring for each feasible number, and not only the best. */
    public void keepColorings() {
        keepsColorings = true;
    }

    /** The colorings that were kept, ascending. */
    public List<BColoring> colorings() {
        return List.copyOf(colorings.values());
    }

    public Goal goal() {
        return goal;
    }

    public boolean isFeasible(int k) {
        return k >= 0 && feasible.get(k);
    }

    public boolean isOpen(int k) {
        return k >= 0 && open.get(k);
    }

    /** The largest open number less than k, or -1. */
    public int openBelow(int k) {
        return open.previousSetBit(k - 1);
    }

    /** The largest open number, or -1. */
    public int largestOpen() {
        return open.length() - 1;
    }

    /** The number of colors of the best coloring, or -1. */
    public int lower() {
        return best == null ? -1 : best.coloring().colorCount();
    }

    public void ruleOutAbove(int bound) {
        open.clear(bound + 1, Math.max(bound + 1, open.length()));
    }

    public void record(Answer yes) {
        record(yes.coloring().colorCount(), yes);
    }

    /** Takes note of a yes or a no for k. */
    public void record(int k, Answer answer) {
        int lower = lower();
        int upper = upper();
        if (answer.isYes()) {
            feasible.set(k);
            if (keepsColorings) {
                colorings.put(k, answer.coloring());
            }
            open.clear(goal == Goal.LARGEST ? 0 : k, k + 1);
            if (k >= lower) {
                best = answer;
            }
        } else {
            refuted.put(k, answer);
            open.clear(k);
        }
        if (lower != lower() || upper != upper()) {
            report();
        }
    }

    /** Keeps a first coloring for the lower bound, but leaves its number of colors open. */
    public void reserve(Answer yes) {
        if (yes.coloring().colorCount() > lower()) {
            best = yes;
            report();
        }
    }

    /** Ends the call early. A coloring in reserve now counts. */
    public void stop(String why) {
        cause = why;
        if (best != null) {
            record(best);
        }
    }

    /** The yes with the most colors. */
    public Optional<Answer> best() {
        return Optional.ofNullable(best);
    }

    /** The no for k. Those above the m-degree are not kept. */
    public Optional<Answer> refutation(int k) {
        return Optional.ofNullable(refuted.get(k));
    }

    /** Why the call ended early. */
    public Optional<String> cause() {
        return Optional.ofNullable(cause);
    }

    public List<Integer> feasible() {
        return list(feasible);
    }

    public List<Integer> open() {
        return list(open);
    }

    public int upper() {
        return Math.max(lower(), largestOpen());
    }

    private void report() {
        if (progress != null && best != null) {
            progress.accept(this);
        }
    }

    private static List<Integer> list(BitSet set) {
        List<Integer> list = new ArrayList<>();
        for (int k = set.nextSetBit(0); k >= 0; k = set.nextSetBit(k + 1)) {
            list.add(k);
        }
        return list;
    }
}
