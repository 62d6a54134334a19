package org.bcoloring.coloring;

import org.bcoloring.graph.Graph;

/**
 * The counting arguments that close a case. The arguments of a leaf are {@code steps[from..to)}. Its contract is in
 * {@code specs/}. In the proof, each count comes with a {@link Tally} of the colors of the vertices that it counted.
 */
final class Leaves {
    private final Graph g;
    private final int k;
    private final int[] steps;
    /** The vertices of degree k - 1 or more. */
    private final int[] candidates;
    private final Case known;

    Leaves(Graph g, int k, int[] steps, int[] candidates, Case known) {
        this.g = g;
        this.k = k;
        this.steps = steps;
        this.candidates = candidates;
        this.known = known;
    }

    /** Whether a leaf closes the present case. */
    boolean holds(int rule, int from, int to) {
        if (rule == Rule.CLASH) {
            return clash(steps[from], steps[from + 1]);
        } else if (rule == Rule.MANY_COLORS) {
            return manyColors(from, to);
        } else if (rule == Rule.FEW_CANDIDATES) {
            return places(false, from, to) < k;
        } else if (rule == Rule.FEW_ALONE) {
            return places(true, from, to) < 2L * k - g.vertexCount();
        } else if (rule == Rule.FEW_LEADERS) {
            return differPairwise(from, to) && possibleLeaders(from, to) < to - from;
        } else if (rule == Rule.UNSEEN) {
            return unseen(steps[from], from + 1, to);
        } else if (rule == Rule.OVERBOOKED) {
            return overbooked(from, endOfChosen(from, to), to);
        }
        return repeats(steps[from], from + 1, to);
    }

    private boolean clash(int a, int b) {
        return known.classOf(a) == known.classOf(b) && known.differ(a, b);
    }

    private boolean manyColors(int from, int to) {
        boolean differ = differPairwise(from, to);
        //+ESC@ assert Tally.holdsAll(differ && known.isReal(), Tally.of(k, true), k, Supposed.color, steps, from, to);
        return differ && to - from > k;
    }

    private boolean unseen(int b, int from, int to) {
        return known.isChosen(b) && differPairwise(from, to) && suppliers(b, from, to) < to - from;
    }

    private boolean repeats(int b, int from, int to) {
        return known.isChosen(b) && areRepeats(b, from, to) && withoutFirsts(b, from, to) < k;
    }

    /** The hosts are {@code steps[from..guests)}, and the guests follow them. */
    private boolean overbooked(int from, int guests, int to) {
        return areGuests(from, guests, to) && room(from, guests, to) < to - guests;
    }

    private boolean differPairwise(int from, int to) {
        //+ESC@ loop_invariant from <= i && i <= to && (known.isReal() ==> areUnlike(from, i));
        //+ESC@ decreases to - i;
        for (int i = from; i < to; i++) {
            //+ESC@ loop_invariant from <= j && j <= i && (known.isReal() ==> (\forall int p; from <= p && p < j;
            //+ESC@     Supposed.color[steps[p]] != Supposed.color[steps[i]] : steps[p]));
            //+ESC@ decreases i - j;
            for (int j = from; j < i; j++) {
                if (!known.differ(steps[i], steps[j])) {
                    return false;
                }
            }
        }
        return true;
    }

    /** How many vertices can be alone, or else be leaders: those outside the list that may be, and one in each group. */
    private long places(boolean alone, int from, int to) {
        long count = 0;
        //+ESC@ ghost long[] t = Tally.of(k, false);
        //+ESC@ loop_invariant 0 <= i && i <= candidates.length && count <= i && t.length == k && Tally.counts(t, count);
        //+ESC@ loop_invariant known.isReal() ==> (\forall int p; 0 <= p && p < i && isCounted(alone, candidates[p]);
        //+ESC@     t[Supposed.color[candidates[p]]] >= 0 || occurs(candidates[p], from, to) : candidates[p]);
        //+ESC@ loop_invariant ok(from, to);
        //+ESC@ loop_writes i, count, t;
        //+ESC@ decreases candidates.length - i;
        for (int i = 0; i < candidates.length; i++) {
            if (needsPlace(alone, candidates[i], from, to)) {
                //+ESC@ set t = Tally.add(t, count, Supposed.color[candidates[i]]);
                count++;
            }
        }
        int start = from;
        //+ESC@ ghost long used = count;
        //+ESC@ ghost int held = from;
        //+ESC@ loop_invariant from <= start && start <= i && i <= to && count <= candidates.length + i;
        //+ESC@ loop_invariant ok(from, to) && t.length == k && Tally.counts(t, used) && used <= count;
        //+ESC@ loop_invariant known.isReal() ==> awaits(alone, t, i, to);
        //+ESC@ loop_invariant used < count || i == from
        //+ESC@     || start <= held && held < i && isCounted(alone, steps[held]) && t[Supposed.color[steps[held]]] >= 0;
        //+ESC@ loop_writes i, count, start, t, used, held;
        //+ESC@ decreases to - i;
        for (int i = from; i < to; i++) {
            if (i == from || !excludesAll(alone, steps[i], start, i)) {
                count++;
                start = i;
            }
            //+ESC@ ghost boolean first = known.isReal() && isCounted(alone, steps[i]) && t[Supposed.color[steps[i]]] < 0;
            //+ESC@ set t = visit(alone, t, used, i, to, first);
            //+ESC@ set used = first ? used + 1 : used;
            //+ESC@ set held = first ? i : held;
        }
        //+ESC@ assert areMany(alone, t, used, to);
        return count;
    }

    private boolean needsPlace(boolean alone, int v, int from, int to) {
        return !known.isDropped(v) && !(alone && known.isNotAlone(v)) && !isListed(v, from, to);
    }

    private boolean isListed(int v, int from, int to) {
        //+ESC@ loop_invariant from <= i && i <= to;
        //+ESC@ decreases to - i;
        for (int i = from; i < to; i++) {
            if (steps[i] == v) {
                return true;
            }
        }
        return false;
    }

    private boolean excludesAll(boolean alone, int v, int from, int to) {
        //+ESC@ loop_invariant from <= i && i <= to && (known.isReal() && isCounted(alone, v)
        //+ESC@     ==> (\forall int p; from <= p && p < i && isCounted(alone, steps[p]); steps[p] == v : steps[p]));
        //+ESC@ decreases to - i;
        for (int i = from; i < to; i++) {
            if (alone ? g.adjacent(v, steps[i]) : !known.areRivals(v, steps[i])) {
                return false;
            }
        }
        return true;
    }

    /** How many vertices may lead some member of the list. */
    private long possibleLeaders(int from, int to) {
        long count = 0;
        //+ESC@ ghost long[] t = Tally.of(k, false);
        //+ESC@ loop_invariant 0 <= i && i <= candidates.length && count <= i && t.length == k && Tally.counts(t, count);
        //+ESC@ loop_invariant known.isReal() ==> (\forall int p, q; 0 <= p && p < i && from <= q && q < to
        //+ESC@     && Supposed.leader[Supposed.color[steps[q]]] == candidates[p];
        //+ESC@     t[Supposed.color[steps[q]]] >= 0);
        //+ESC@ loop_invariant ok(from, to);
        //+ESC@ loop_writes i, count, t;
        //+ESC@ decreases candidates.length - i;
        for (int i = 0; i < candidates.length; i++) {
            if (!known.isDropped(candidates[i]) && mayMatch(true, candidates[i], from, to)) {
                //+ESC@ set t = Tally.add(t, count, Supposed.color[candidates[i]]);
                count++;
            }
        }
        //+ESC@ assert hasColorsOf(t, count, from, to);
        return count;
    }

    /** How many vertices of N[b] may have the color of some member of the list. */
    private long suppliers(int b, int from, int to) {
        long count = 0;
        //+ESC@ ghost long[] t = Tally.of(k, false);
        if (mayMatch(false, b, from, to)) {
            //+ESC@ set t = Tally.add(t, count, Supposed.color[b]);
            count++;
        }
        //+ESC@ loop_invariant 0 <= i && i <= g.degree(b) && count <= i + 1 && t.length == k && Tally.counts(t, count);
        //+ESC@ loop_invariant known.isReal() ==> (\forall int q; from <= q && q < to && t[Supposed.color[steps[q]]] < 0;
        //+ESC@     Supposed.color[steps[q]] != Supposed.color[b] && (\forall int j; g.offsets[b] <= j && j < g.offsets[b] + i;
        //+ESC@         Supposed.color[steps[q]] != Supposed.color[g.targets[j]] : g.targets[j]) : steps[q]);
        //+ESC@ loop_invariant ok(from, to);
        //+ESC@ loop_writes i, count, t;
        //+ESC@ decreases g.degree(b) - i;
        for (int i = 0; i < g.degree(b); i++) {
            int w = g.neighbor(b, i);
            if (mayMatch(false, w, from, to)) {
                //+ESC@ set t = Tally.add(t, count, Supposed.color[w]);
                count++;
            }
        }
        //+ESC@ assert hasColorsOf(t, count, from, to);
        return count;
    }

    private boolean mayMatch(boolean asLeader, int v, int from, int to) {
        //+ESC@ loop_invariant from <= i && i <= to && (known.isReal() ==> matchesNone(asLeader, v, from, i));
        //+ESC@ decreases to - i;
        for (int i = from; i < to; i++) {
            if (!(asLeader && known.isNotLeader(v, steps[i])) && !known.differ(v, steps[i])) {
                return true;
            }
        }
        return false;
    }

    /** Whether for each pair (w, u), b sees the color of w on a neighbor that is the first of no pair. */
    private boolean areRepeats(int b, int from, int to) {
        //+ESC@ loop_invariant from <= i && i <= to && (i - from) % 2 == 0;
        //+ESC@ loop_invariant known.isReal() ==> (\forall int p; from <= p && p < i && (p - from) % 2 == 0;
        //+ESC@     seesElsewhere(b, steps[p], from, to) : steps[p]);
        //+ESC@ decreases to - i;
        for (int i = from; i < to; i += 2) {
            if (!isRepeat(b, steps[i], steps[i + 1], from, to)) {
                return false;
            }
        }
        return true;
    }

    private boolean isRepeat(int b, int w, int u, int from, int to) {
        if (u == w) {
            return known.isNear(b, known.classOf(w)) && areFirstsDropped(from, to);
        }
        return g.adjacent(b, u) && known.classOf(u) == known.classOf(w) && !isFirst(u, from, to);
    }

    private boolean areFirstsDropped(int from, int to) {
        //+ESC@ loop_invariant from <= i && i <= to && (i - from) % 2 == 0;
        //+ESC@ loop_invariant known.isReal() ==> (\forall int p; from <= p && p < i && (p - from) % 2 == 0;
        //+ESC@     !Supposed.leads(steps[p], steps[p]) : steps[p]);
        //+ESC@ decreases to - i;
        for (int i = from; i < to; i += 2) {
            if (!known.isDropped(steps[i])) {
                return false;
            }
        }
        return true;
    }

    private boolean isFirst(int v, int from, int to) {
        //+ESC@ loop_invariant from <= i && i <= to && (i - from) % 2 == 0 && !occursFirst(v, from, i);
        //+ESC@ decreases to - i;
        for (int i = from; i < to; i += 2) {
            if (steps[i] == v) {
                return true;
            }
        }
        return false;
    }

    /** Counts b, and its neighbors that are the first of no pair. */
    private long withoutFirsts(int b, int from, int to) {
        long count = 1;
        //+ESC@ ghost long[] t = Tally.add(Tally.of(k, false), 0, Supposed.color[b]);
        //+ESC@ loop_invariant 0 <= i && i <= g.degree(b) && count <= i + 1 && t.length == k && Tally.counts(t, count);
        //+ESC@ loop_invariant t[Supposed.color[b]] >= 0 && (\forall int j; g.offsets[b] <= j && j < g.offsets[b] + i;
        //+ESC@     t[Supposed.color[g.targets[j]]] >= 0 || occursFirst(g.targets[j], from, to) : g.targets[j]);
        //+ESC@ loop_invariant ok(from, to);
        //+ESC@ loop_writes i, count, t;
        //+ESC@ decreases g.degree(b) - i;
        for (int i = 0; i < g.degree(b); i++) {
            int w = g.neighbor(b, i);
            if (!isFirst(w, from, to)) {
                //+ESC@ set t = Tally.add(t, count, Supposed.color[w]);
                count++;
            }
        }
        //+ESC@ assert Tally.holdsAll(known.isReal(), t, count, Supposed.color, Supposed.leader, 0, k);
        return count;
    }

    private int endOfChosen(int from, int to) {
        int end = from;
        //+ESC@ loop_invariant from <= end && end <= to && (known.isReal() ==> areLeaders(from, end));
        //+ESC@ decreases to - end;
        while (end < to && known.isChosen(steps[end])) {
            end++;
        }
        return end;
    }

    /** Whether no guest is a leader, and two can have one color only if some host sees both. */
    private boolean areGuests(int from, int guests, int to) {
        //+ESC@ loop_invariant guests <= i && i <= to && (known.isReal() ==> compete(from, guests, i));
        //+ESC@ decreases to - i;
        for (int i = guests; i < to; i++) {
            if (!known.isDropped(steps[i]) || !competesWithEarlier(from, guests, i)) {
                return false;
            }
        }
        return true;
    }

    private boolean competesWithEarlier(int from, int guests, int i) {
        //+ESC@ loop_invariant guests <= j && j <= i && (known.isReal() ==> (\forall int p; guests <= p && p < j;
        //+ESC@     competes(steps[p], steps[i], from, guests) : steps[p]));
        //+ESC@ decreases i - j;
        for (int j = guests; j < i; j++) {
            if (steps[j] == steps[i] || !known.differ(steps[j], steps[i]) && !shareHost(steps[j], steps[i], from, guests)) {
                return false;
            }
        }
        return true;
    }

    private boolean shareHost(int u, int v, int from, int guests) {
        //+ESC@ loop_invariant from <= i && i <= guests && !haveHost(u, v, from, i);
        //+ESC@ decreases guests - i;
        for (int i = from; i < guests; i++) {
            if (g.adjacent(steps[i], u) && g.adjacent(steps[i], v)) {
                return true;
            }
        }
        return false;
    }

    /** How many repeats the hosts can afford, plus how many vertices may lead a guest with whom they share no host. */
    private long room(int from, int guests, int to) {
        long count = 0;
        //+ESC@ ghost long[] repeated = Tally.of(Supposed.color.length, false);
        //+ESC@ loop_invariant from <= i && i <= guests && -(i * 4294967296L) <= count + count && count <= i * 2147483648L;
        //+ESC@ loop_invariant repeated.length == Supposed.color.length && ok(from, to);
        //+ESC@ loop_invariant known.isReal() ==> Tally.counts(repeated, count) && hasAllRepeats(repeated, from, i);
        //+ESC@ loop_writes i, count, repeated;
        //+ESC@ decreases guests - i;
        for (int i = from; i < guests; i++) {
            //+ESC@ set repeated = addRepeats(repeated, count, i, from, guests, to);
            count += g.degree(steps[i]) + 1L - k;
        }
        //+ESC@ ghost long[] t = repeated;
        //+ESC@ ghost long affordable = count;
        //+ESC@ loop_invariant 0 <= i && i <= candidates.length && affordable <= count && count <= affordable + i
        //+ESC@     && t.length == repeated.length;
        //+ESC@ loop_invariant known.isReal() ==> Tally.counts(t, count) && hasLeaders(t, repeated, i, from, guests, to);
        //+ESC@ loop_invariant ok(from, to);
        //+ESC@ loop_writes i, count, t;
        //+ESC@ decreases candidates.length - i;
        for (int i = 0; i < candidates.length; i++) {
            int leaders = mayLeadFromAfar(candidates[i], from, guests, to) ? 1 : 0;
            //+ESC@ set t = addLeader(t, count, leaders, repeated, i, from, guests, to);
            count += leaders;
        }
        //+ESC@ assert holdsGuests(t, count, repeated, from, guests, to);
        return count;
    }

    private boolean mayLeadFromAfar(int t, int from, int guests, int to) {
        //+ESC@ loop_invariant guests <= i && i <= to && (known.isReal() ==> leadsOnlyAtHosts(t, from, guests, i));
        //+ESC@ decreases to - i;
        for (int i = guests; i < to; i++) {
            if (mayLead(t, steps[i]) && !shareHost(steps[i], t, from, guests)) {
                return true;
            }
        }
        return false;
    }

    private boolean mayLead(int t, int x) {
        return !known.isDropped(t) && !known.isNotLeader(t, x) && !known.differ(t, x);
    }
}
