package org.bcoloring.search.certify;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.bcoloring.search.Bits;

/**
 * The facts of the current case in the order in which they were found, and the state that they add up to. Only
 * {@link #push} and {@link #pop} write the fields, and a pop restores them exactly.
 */
final class Trail {
    static final int NONE = -1;

    final Roster roster;
    /** The leader of each vertex, or {@link #NONE}. A chosen vertex is its own. */
    final int[] color;
    final long[] uncolored;
    final boolean[] dropped;
    /** The candidates that are chosen, that are not dropped, and that are neither chosen nor dropped. */
    final long[] chosen;
    final long[] left;
    final long[] undecided;
    int chosenCount;
    int droppedCount;
    /** For each candidate, the vertices that are neither adjacent to it nor barred from its color. */
    final long[][] open;
    /** For each vertex, how many candidates are not dropped and open to it. */
    final int[] width;
    /** For candidates b and t, how many neighbors of b have the color of t. */
    final int[][] seen;
    /** For each candidate, its colored neighbors less their colors. */
    final int[] repeats;
    /** For each candidate, its rivals. */
    final long[][] rivals;

    // The positions of the facts that hold. Other entries are stale.
    final int[] decidedAt;
    final int[] coloredAt;
    private final int[][] barredAt;
    private final int[][] rivalsAt;

    private final long[] all;
    private final List<Fact> facts = new ArrayList<>();
    private final List<Cause> causes = new ArrayList<>();

    Trail(Roster roster) {
        int n = roster.size;
        int c = roster.candidates;
        this.roster = roster;
        all = Bits.full(n);
        color = new int[n];
        Arrays.fill(color, NONE);
        uncolored = all.clone();
        dropped = new boolean[c];
        chosen = new long[Bits.words(c)];
        left = Bits.full(c);
        undecided = Bits.full(c);
        open = new long[c][];
        width = new int[n];
        Arrays.fill(width, c);
        for (int t = 0; t < c; t++) {
            open[t] = all.clone();
            for (int x : roster.neighbors[t]) {
                Bits.flip(open[t], x);
                width[x]--;
            }
        }
        seen = new int[c][c];
        repeats = new int[c];
        rivals = new long[c][Bits.words(c)];
        decidedAt = new int[c];
        coloredAt = new int[n];
        barredAt = new int[n][0];
        rivalsAt = new int[c][0];
    }

    int size() {
        return facts.size();
    }

    Fact fact(int position) {
        return facts.get(position);
    }

    Cause cause(int position) {
        return causes.get(position);
    }

    boolean isChosen(int t) {
        return color[t] == t;
    }

    boolean isUndecided(int t) {
        return !dropped[t] && !isChosen(t);
    }

    /** Whether the facts leave t as a leader for x. A color that x has rules out the other chosen ones. */
    boolean mayLead(int t, int x) {
        return !dropped[t] && Bits.has(open[t], x) && (color[x] == NONE || color[x] == t || !isChosen(t));
    }

    int barredAt(int x, int t) {
        return barredAt[x][t];
    }

    int rivalsAt(int s, int t) {
        return rivalsAt[Math.max(s, t)][Math.min(s, t)];
    }

    /** The least leader from {@code from} on, other than b, whose color no neighbor of b has, or -1. */
    int nextUnseen(int b, int from) {
        int t = Bits.next(roster.strangers[b], chosen, from);
        while (t >= 0 && seen[b][t] > 0) {
            t = Bits.next(roster.strangers[b], chosen, t + 1);
        }
        return t;
    }

    /** The least uncolored neighbor of b from {@code from} on that is open to the color of t, or -1. */
    int nextSupplier(int b, int t, int from) {
        return Bits.next(roster.around[b], open[t], uncolored, from);
    }

    /** How many there are. */
    int suppliers(int b, int t) {
        return Bits.count(roster.around[b], open[t], uncolored);
    }

    /** Adds a fact that does not hold yet, and none of its consequences. */
    void push(Fact fact, Cause cause) {
        int x = fact.x();
        int t = fact.t();
        switch (fact.kind()) {
            case CHOSEN, DROPPED -> decidedAt[t] = size();
            case COLORED -> coloredAt[x] = size();
            case BARRED -> row(barredAt, x)[t] = size();
            case RIVALS -> row(rivalsAt, Math.max(x, t))[Math.min(x, t)] = size();
            default -> { }
        }
        facts.add(fact);
        causes.add(cause);
        apply(fact, 1);
    }

    void pop() {
        causes.remove(size() - 1);
        apply(facts.remove(size() - 1), -1);
    }

    private int[] row(int[][] table, int index) {
        if (table[index].length == 0) {
            table[index] = new int[roster.candidates];
        }
        return table[index];
    }

    /** Does with the sign 1, and undoes with -1. */
    private void apply(Fact fact, int sign) {
        int x = fact.x();
        int t = fact.t();
        switch (fact.kind()) {
            case CHOSEN -> {
                chosenCount += sign;
                Bits.flip(chosen, t);
                Bits.flip(undecided, t);
                paint(t, t, sign);
            }
            case DROPPED -> {
                droppedCount += sign;
                dropped[t] = sign > 0;
                Bits.flip(left, t);
                Bits.flip(undecided, t);
                for (int v = Bits.next(open[t], all, 0); v >= 0; v = Bits.next(open[t], all, v + 1)) {
                    width[v] -= sign;
                }
            }
            case COLORED -> paint(x, t, sign);
            case BARRED -> {
                Bits.flip(open[t], x);
                width[x] -= dropped[t] ? 0 : sign;
            }
            case RIVALS -> {
                Bits.flip(rivals[x], t);
                Bits.flip(rivals[t], x);
            }
            default -> { }
        }
    }

    private void paint(int x, int t, int sign) {
        color[x] = sign > 0 ? t : NONE;
        Bits.flip(uncolored, x);
        for (int b : roster.neighbors[x]) {
            if (b < roster.candidates) {
                repeats[b] += Math.min(seen[b][t], seen[b][t] + sign) > 0 ? sign : 0;
                seen[b][t] += sign;
            }
        }
    }
}
