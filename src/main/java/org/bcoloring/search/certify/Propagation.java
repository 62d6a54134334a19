package org.bcoloring.search.certify;

import java.util.Arrays;
import org.bcoloring.contract.Budget;
import org.bcoloring.graph.IntList;
import org.bcoloring.search.Bits;
import org.bcoloring.search.certify.Cause.Conflict;
import org.checkerframework.checker.nullness.qual.Nullable;

/** Draws the conclusions whose opposite one leaf would close. It notes which leaf, and writes none. */
final class Propagation {
    private static final Conflict WRONG_COUNT = new Cause.WrongCount();

    private final Roster roster;
    private final Trail trail;
    private final Budget budget;
    /** For the matching round one leader: the neighbors in it, the colors that they supply, and those not yet reached. */
    private final long[] taken;
    private final int[] supplied;
    private final long[] unreached;

    Propagation(Trail trail, Budget budget) {
        this.roster = trail.roster;
        this.trail = trail;
        this.budget = budget;
        taken = new long[Bits.words(roster.size)];
        supplied = new int[roster.size];
        unreached = new long[Bits.words(roster.size)];
    }

    /** Adds a fact, with what it says at once of other vertices. Only a leader's color is ever given out. */
    void assume(Fact fact, Cause cause) {
        int position = trail.size();
        trail.push(fact, cause);
        int x = fact.x();
        if (fact.kind() == Fact.Kind.COLORED) {
            Cause along = new Cause.Along(position);
            for (int y : roster.neighbors[x]) {
                if (trail.color[y] == Trail.NONE && Bits.has(trail.open[fact.t()], y)) {
                    trail.push(Fact.barred(y, fact.t()), along);
                }
            }
            if (x < roster.candidates && !trail.dropped[x]) {
                trail.push(Fact.dropped(x), new Cause.Clash(x));
            }
        } else if (fact.kind() == Fact.Kind.BOTH) {
            trail.push(Fact.chosen(x), new Cause.Along(position));
            trail.push(Fact.chosen(fact.t()), new Cause.Along(position));
        }
    }

    /** Goes on until nothing more follows, or a leaf closes the case. The cheap rules come first. */
    @Nullable Conflict run() {
        for (int before = -1; before != trail.size();) {
            budget.check();
            before = trail.size();
            Conflict conflict = countLeaders();
            conflict = conflict != null ? conflict : limitRepeats();
            conflict = conflict != null ? conflict : findLeaders();
            conflict = conflict != null || before != trail.size() ? conflict : supplyEachColor();
            conflict = conflict != null || before != trail.size() ? conflict : supplyAllColors();
            if (conflict != null) {
                return conflict;
            }
        }
        return null;
    }

    /** There are exactly k leaders. */
    private @Nullable Conflict countLeaders() {
        int left = roster.candidates - trail.droppedCount;
        if (left < roster.k || trail.chosenCount > roster.k) {
            return WRONG_COUNT;
        }
        boolean full = trail.chosenCount == roster.k;
        for (int t = 0; t < roster.candidates && full != (left == roster.k); t++) {
            if (trail.isUndecided(t)) {
                assume(full ? Fact.dropped(t) : Fact.chosen(t), WRONG_COUNT);
            }
        }
        return null;
    }

    /** A leader sees a color again at most as often as its slack. */
    private @Nullable Conflict limitRepeats() {
        for (int b = 0; b < roster.candidates; b++) {
            if (trail.dropped[b] || trail.repeats[b] < roster.slack[b]) {
                continue;
            }
            if (trail.repeats[b] > roster.slack[b]) {
                if (trail.isChosen(b)) {
                    return new Cause.Repeats(b);
                }
                assume(Fact.dropped(b), new Cause.Repeats(b));
            } else if (trail.isChosen(b) && Bits.next(roster.around[b], trail.uncolored, 0) >= 0) {
                barSeenColors(b);
            }
        }
        return null;
    }

    private void barSeenColors(int b) {
        Cause cause = new Cause.Repeats(b);
        for (int t = 0; t < roster.candidates; t++) {
            if (!trail.dropped[t] && (trail.seen[b][t] > 0 || Bits.has(roster.around[b], t))) {
                for (int x = trail.nextSupplier(b, t, 0); x >= 0; x = trail.nextSupplier(b, t, x + 1)) {
                    if (x != t) {
                        assume(Fact.barred(x, t), cause);
                    }
                }
            }
        }
    }

    /** Every vertex has a leader. */
    private @Nullable Conflict findLeaders() {
        for (int x = 0; x < roster.size; x++) {
            if (trail.width[x] > 1 || trail.color[x] != Trail.NONE) {
                continue;
            }
            Conflict none = new Cause.NoLeader(x);
            if (trail.width[x] == 0) {
                return none;
            }
            int t = 0;
            while (trail.dropped[t] || !Bits.has(trail.open[t], x)) {
                t++;
            }
            if (!trail.isChosen(t)) {
                assume(Fact.chosen(t), none);
            }
            if (t != x) {
                assume(Fact.colored(x, t), none);
            }
        }
        return null;
    }

    /** Of two leaders, each has a neighbor with the other's color. */
    private @Nullable Conflict supplyEachColor() {
        for (int b = 0; b < roster.candidates; b++) {
            long[] others = trail.isChosen(b) ? trail.left : trail.chosen;
            int t = roster.wildcards[b] > 0 ? -1 : Bits.next(roster.strangers[b], others, 0);
            for (; t >= 0 && !trail.dropped[b]; t = Bits.next(roster.strangers[b], others, t + 1)) {
                if (trail.seen[b][t] > 0) {
                    continue;
                }
                int suppliers = trail.suppliers(b, t);
                boolean both = trail.isChosen(b) && trail.isChosen(t);
                if (suppliers == 0 && both) {
                    return new Cause.Unseen(b, t);
                } else if (suppliers == 0) {
                    assume(Fact.dropped(trail.isChosen(b) ? t : b), new Cause.Unseen(b, t));
                } else if (suppliers == 1 && both) {
                    assume(Fact.colored(trail.nextSupplier(b, t, 0), t), new Cause.Unseen(b, t));
                }
            }
        }
        return null;
    }

    /** The colors that a leader misses need different neighbors: Hall's condition. */
    private @Nullable Conflict supplyAllColors() {
        for (int b = 0; b < roster.candidates; b++) {
            if (trail.isChosen(b) && roster.wildcards[b] < trail.chosenCount - 1 && trail.nextUnseen(b, 0) >= 0) {
                int[] crowded = crowdedColors(b);
                if (crowded.length > 0) {
                    return new Cause.Unseen(b, crowded);
                }
            }
        }
        return null;
    }

    /** Colors that outnumber their suppliers at b by more than its wildcards; none if there are no such. */
    private int[] crowdedColors(int b) {
        Arrays.fill(taken, 0);
        IntList crowded = new IntList();
        int unmatched = 0;
        for (int t = trail.nextUnseen(b, 0); t >= 0 && unmatched <= roster.wildcards[b]; t = trail.nextUnseen(b, t + 1)) {
            System.arraycopy(trail.uncolored, 0, unreached, 0, unreached.length);
            if (!augment(b, t)) {
                unmatched++;
                crowded.add(t);
                for (int x : roster.neighbors[b]) {
                    if (trail.color[x] == Trail.NONE && !Bits.has(unreached, x)) {
                        crowded.add(supplied[x]);
                    }
                }
            }
        }
        return unmatched > roster.wildcards[b] ? crowded.toSet().toArray() : new int[0];
    }

    /** Finds t a supplier, if need be by moving other colors. The depth is below k, which {@link Roster#fits} keeps small. */
    private boolean augment(int b, int t) {
        long[] around = roster.around[b];
        long[] open = trail.open[t];
        for (int x = Bits.next(around, open, unreached, 0); x >= 0; x = Bits.next(around, open, unreached, x + 1)) {
            if (!Bits.has(taken, x)) {
                Bits.flip(taken, x);
                supplied[x] = t;
                return true;
            }
        }
        for (int x = Bits.next(around, open, unreached, 0); x >= 0; x = Bits.next(around, open, unreached, x + 1)) {
            Bits.flip(unreached, x);
            if (augment(b, supplied[x])) {
                supplied[x] = t;
                return true;
            }
        }
        return false;
    }
}
