package org.bcoloring.search.certify;

import java.util.ArrayList;
import java.util.List;
import org.bcoloring.graph.IntList;
import org.bcoloring.search.Bits;
import org.bcoloring.search.certify.Cause.Conflict;
import org.checkerframework.checker.nullness.qual.Nullable;

/**
 * The search by pairs, for dense graphs. Two candidates are <em>rivals</em> if they are not both leaders, so a group of
 * pairwise rivals holds at most one leader. Where fewer than k independent sets cover the candidates, some set holds two
 * leaders. Two leaders that are not adjacent force much, as each needs a neighbor with the other's color. So the search
 * guesses such pairs, and turns them into rivals until fewer than k groups are left.
 */
final class Rivalries {
    private final Roster roster;
    private final Trail trail;
    private final Propagation propagation;
    private final Guesses guesses;

    Rivalries(Trail trail, Propagation propagation, Guesses guesses) {
        this.roster = trail.roster;
        this.trail = trail;
        this.propagation = propagation;
        this.guesses = guesses;
    }

    /** Notes the pairs of which one could not see the other's color, and counts groups. */
    @Nullable Conflict count() {
        for (int b = 0; b < roster.candidates; b++) {
            int t = trail.isUndecided(b) && roster.wildcards[b] == 0 ? Bits.next(roster.strangers[b], trail.undecided, 0) : -1;
            for (; t >= 0; t = Bits.next(roster.strangers[b], trail.undecided, t + 1)) {
                if (!Bits.has(trail.rivals[b], t) && trail.suppliers(b, t) == 0) {
                    propagation.assume(Fact.both(b, t).opposite(), new Cause.Unseen(b, t));
                }
            }
        }
        List<int[]> groups = cover(trail.rivals, true);
        return groups.size() < roster.k ? new Cause.FewGroups(groups) : null;
    }

    /** The most urgent open pair within an independent set; none if the sets are k or more. */
    @Nullable Fact guess() {
        List<int[]> sets = cover(roster.strangers, false);
        Fact best = null;
        double most = 0;
        for (int[] set : sets.size() < roster.k ? sets : List.<int[]>of()) {
            for (int i = 0; i < set.length; i++) {
                for (int j = 0; j < i; j++) {
                    if (isOpen(set[j], set[i]) && urgency(set[j], set[i]) > most) {
                        most = urgency(set[j], set[i]);
                        best = Fact.both(set[j], set[i]);
                    }
                }
            }
        }
        return best;
    }

    /** Whether two candidates are undecided, not adjacent, and no rivals yet. */
    boolean isOpen(int s, int t) {
        return trail.isUndecided(s) && trail.isUndecided(t) && Bits.has(roster.strangers[s], t) && !Bits.has(trail.rivals[s], t);
    }

    /** Their weight, shared among the ways in which they could see each other's color. */
    private double urgency(int s, int t) {
        return (guesses.weight(s) + guesses.weight(t)) / Math.max(1, (long) trail.suppliers(s, t) * trail.suppliers(t, s));
    }

    /**
     * Covers the candidates that are left by first-fit, with sets whose members are related pairwise. Each leader starts
     * a set, and stays alone in it unless {@code leadersAdmit} others.
     */
    private List<int[]> cover(long[][] related, boolean leadersAdmit) {
        List<int[]> sets = new ArrayList<>();
        long[] rest = trail.left.clone();
        long[] common = new long[rest.length];
        for (long[] starters : List.of(trail.chosen, trail.undecided)) {
            for (int first = Bits.next(starters, rest, 0); first >= 0; first = Bits.next(starters, rest, first + 1)) {
                IntList set = new IntList();
                System.arraycopy(trail.undecided, 0, common, 0, rest.length);
                for (int t = first; t >= 0; t = leadersAdmit || !trail.isChosen(t) ? Bits.next(common, rest, 0) : -1) {
                    set.add(t);
                    Bits.flip(rest, t);
                    Bits.retain(common, related[t]);
                }
                sets.add(set.toArray());
            }
        }
        return sets;
    }
}
