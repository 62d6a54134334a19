package org.bcoloring.search.certify;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.bcoloring.coloring.CaseTree;
import org.bcoloring.coloring.Rule;
import org.bcoloring.feedbackedge.shortcuts.Overbooking;
import org.bcoloring.graph.IntList;
import org.bcoloring.search.Bits;
import org.bcoloring.search.certify.Cause.Conflict;

/**
 * Writes the steps for a closed case, and notes which facts of the {@link Trail} they use. A fact that no step uses
 * gets no split, so most of what was propagated never reaches the refutation.
 */
final class Explanation {
    private final Roster roster;
    private final Trail trail;
    /** The positions of the facts that the steps written so far use, and that have no split yet. */
    private final BitSet needs = new BitSet();
    /** For each color, the neighbor that shows it first. */
    private final int[] shownBy;

    Explanation(Trail trail) {
        this.roster = trail.roster;
        this.trail = trail;
        shownBy = new int[roster.candidates];
    }

    /** Whether the fact at a position is used. It is then the caller's to account for. */
    boolean take(int position) {
        boolean needed = needs.get(position);
        needs.clear(position);
        return needed;
    }

    /** All facts that are used, to be kept with a refuted guess. */
    BitSet takeAll() {
        BitSet all = (BitSet) needs.clone();
        needs.clear();
        return all;
    }

    /** Puts the split for a fact that has just left the trail above the cases that use it. */
    CaseTree justify(Fact fact, Cause cause, CaseTree cases) {
        if (cause instanceof Cause.Along along) {
            needs.set(along.position());
            return cases;
        }
        CaseTree opposite;
        if (cause instanceof Cause.Refuted refuted) {
            needs.or(refuted.needs());
            opposite = refuted.cases();
        } else {
            opposite = cause instanceof Cause.Clash clash ? leaf(clash) : leafAssuming(fact.opposite(), (Conflict) cause);
        }
        int rule = switch (fact.kind()) {
            case CHOSEN, DROPPED -> Rule.LEADS;
            case COLORED, BARRED -> Rule.SAME;
            case BOTH, RIVALS -> Rule.BOTH;
        };
        return CaseTree.split(rule, roster.original[fact.x()], roster.original[fact.t()],
                fact.isYes() ? cases : opposite, fact.isYes() ? opposite : cases);
    }

    private CaseTree leafAssuming(Fact fact, Conflict conflict) {
        int size = trail.size();
        if (fact.kind() == Fact.Kind.BOTH) {
            trail.push(Fact.chosen(fact.x()), Cause.GUESS);
            trail.push(Fact.chosen(fact.t()), Cause.GUESS);
        } else {
            trail.push(fact, Cause.GUESS);
        }
        CaseTree leaf = leaf(conflict);
        needs.clear(size, trail.size());
        while (trail.size() > size) {
            trail.pop();
        }
        return leaf;
    }

    /** The leaf for a conflict among the facts on the trail. */
    CaseTree leaf(Conflict conflict) {
        if (conflict instanceof Cause.Clash clash) {
            needColor(clash.t());
            return leaf(Rule.CLASH, clash.t(), trail.color[clash.t()]);
        } else if (conflict instanceof Cause.NoLeader none) {
            return noLeader(none.x());
        } else if (conflict instanceof Cause.Repeats repeats) {
            return repeats(repeats.b());
        } else if (conflict instanceof Cause.Unseen unseen) {
            return unseen(unseen.b(), unseen.colors());
        } else if (conflict instanceof Cause.Overbooked overbooked) {
            return overbooked(overbooked.count());
        } else if (conflict instanceof Cause.FewGroups few) {
            return fewGroups(few.groups());
        }
        return trail.chosenCount > roster.k ? leaf(Rule.MANY_COLORS, leaders(roster.k + 1).toArray()) : fewCandidates();
    }

    private CaseTree fewCandidates() {
        IntList positions = new IntList();
        for (int t = 0; t < roster.candidates; t++) {
            if (trail.dropped[t]) {
                positions.add(trail.decidedAt[t]);
            }
        }
        Arrays.stream(positions.toArray()).sorted().limit(Math.max(0, roster.candidates - roster.k + 1))
                .forEach(needs::set);
        return CaseTree.fewCandidates();
    }

    /** So many of the chosen vertices. */
    private IntList leaders(int count) {
        IntList leaders = new IntList();
        for (int t = 0; leaders.size() < count; t++) {
            if (trail.isChosen(t)) {
                needs.set(trail.decidedAt[t]);
                leaders.add(t);
            }
        }
        return leaders;
    }

    private CaseTree noLeader(int x) {
        boolean needsDrops = false;
        for (int t = 0; t < roster.candidates; t++) {
            needsDrops |= Bits.has(trail.open[t], x);
        }
        if (needsDrops && trail.chosenCount >= roster.k) {
            IntList all = leaders(roster.k);
            for (int i = 0; i < all.size(); i++) {
                needDifferent(x, all.get(i));
            }
            all.add(x);
            return leaf(Rule.MANY_COLORS, all.toArray());
        }
        for (int t = 0; t < roster.candidates; t++) {
            if (Bits.has(trail.open[t], x)
                    || trail.dropped[t] && !Bits.has(roster.around[t], x) && trail.decidedAt[t] < trail.barredAt(x, t)) {
                needs.set(trail.decidedAt[t]);
            } else {
                needDifferent(x, t);
            }
        }
        return leaf(Rule.FEW_LEADERS, x);
    }

    private CaseTree repeats(int b) {
        needs.set(trail.decidedAt[b]);
        for (int t = 0; t < roster.candidates; t++) {
            shownBy[t] = Bits.has(roster.around[b], t) ? t : Trail.NONE;
        }
        int[] arguments = new int[2 * roster.slack[b] + 3];
        arguments[0] = b;
        for (int i = 0, filled = 1; filled < arguments.length; i++) {
            int w = roster.neighbors[b][i];
            int t = trail.color[w];
            if (t != Trail.NONE && shownBy[t] == Trail.NONE) {
                shownBy[t] = w;
            } else if (t != Trail.NONE && t != w) {
                needs.set(trail.coloredAt[w]);
                needs.set(trail.coloredAt[shownBy[t] == t ? w : shownBy[t]]);
                arguments[filled++] = w;
                arguments[filled++] = shownBy[t];
            }
        }
        return leaf(Rule.REPEATS, arguments);
    }

    private CaseTree unseen(int b, int[] colors) {
        needs.set(trail.decidedAt[b]);
        for (int t : colors) {
            needs.set(trail.decidedAt[t]);
        }
        for (int x : roster.neighbors[b]) {
            boolean supplies = false;
            for (int t : colors) {
                supplies |= trail.color[x] == Trail.NONE && Bits.has(trail.open[t], x);
            }
            for (int i = 0; i < colors.length && !supplies; i++) {
                needDifferent(x, colors[i]);
            }
        }
        int[] arguments = new int[colors.length + 1];
        arguments[0] = b;
        System.arraycopy(colors, 0, arguments, 1, colors.length);
        return leaf(Rule.UNSEEN, arguments);
    }

    private CaseTree overbooked(Overbooking count) {
        for (int v : count.hosts().union(count.guests())) {
            if (v < roster.candidates) {
                needs.set(trail.decidedAt[v]);
            }
        }
        for (int t = 0; t < roster.candidates; t++) {
            needUncounted(t, count);
        }
        return leaf(Rule.OVERBOOKED, count.arguments());
    }

    /** Notes why t leads no guest with which it has no host in common, unless it may and is counted. */
    private void needUncounted(int t, Overbooking count) {
        IntList guests = new IntList();
        for (int x : count.guests()) {
            boolean pays = false;
            for (int b : count.hosts()) {
                pays |= Bits.has(roster.around[b], t) && Bits.has(roster.around[b], x);
            }
            if (!pays && trail.mayLead(t, x)) {
                return;
            }
            if (!pays && !Bits.has(roster.around[t], x)) {
                guests.add(x);
            }
        }
        for (int x : guests.toArray()) {
            if (trail.dropped[t] || Bits.has(trail.open[t], x)) {
                needs.set(trail.decidedAt[t]);
            }
            if (!trail.dropped[t]) {
                needDifferent(x, t);
            }
        }
    }

    private CaseTree fewGroups(List<int[]> groups) {
        IntList listed = new IntList();
        for (int t = 0; t < roster.candidates; t++) {
            if (trail.dropped[t]) {
                needs.set(trail.decidedAt[t]);
            }
        }
        for (int[] group : groups) {
            for (int i = 0; i < group.length && group.length > 1; i++) {
                listed.add(group[i]);
                for (int j = 0; j < i; j++) {
                    needs.set(trail.rivalsAt(group[i], group[j]));
                }
            }
        }
        return leaf(Rule.FEW_CANDIDATES, listed.toArray());
    }

    /** Notes why x has not the color of t. If that is because x has another, the caller notes that t is chosen. */
    private void needDifferent(int x, int t) {
        if (Bits.has(trail.open[t], x)) {
            needColor(x);
        } else if (!Bits.has(roster.around[t], x)) {
            needs.set(trail.barredAt(x, t));
        }
    }

    private void needColor(int x) {
        needs.set(trail.decidedAt[trail.color[x]]);
        if (trail.color[x] != x) {
            needs.set(trail.coloredAt[x]);
        }
    }

    private CaseTree leaf(int rule, int... vertices) {
        int[] arguments = new int[vertices.length];
        Arrays.setAll(arguments, i -> roster.original[vertices[i]]);
        return CaseTree.leaf(rule, arguments);
    }
}
