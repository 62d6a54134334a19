package org.bcoloring.search.exact;

import java.util.Arrays;
import org.checkerframework.checker.nullness.qual.MonotonicNonNull;

/**
 * Counts what a choice of b-vertices needs. The class of each must have further members, so that the b-vertices not
 * adjacent to it see its color, and all classes together have only n - k of them. Each count is a lower bound, and
 * stays one when more b-vertices are chosen. An instance serves one depth of the search.
 */
final class ClassNeeds {
    /** No class is counted as needing more. */
    private static final int LARGEST = 3;

    private final WordGraph g;
    private final int k;
    private @MonotonicNonNull ClassNeeds deeper;
    private long chosen;
    /** How many of the n - k vertices the classes of the chosen ones leave. */
    private int room;
    /** At index i, the chosen and undecided vertices whose class needs i more members. */
    private final long[] needing = new long[LARGEST + 1];
    /** For each chosen vertex, the vertices that would raise the need of its class if they were chosen too. */
    private final long[] unserved;
    /** At index i, the vertices that would raise more than i of the needs that may still stay as they are. */
    private final long[] raising = new long[LARGEST];

    /** The needs before any choice. */
    ClassNeeds(WordGraph g, int k) {
        this.g = g;
        this.k = k;
        room = g.vertexCount() - k;
        needing[0] = g.candidates();
        unserved = new long[g.vertexCount()];
    }

    /** The counts for more b-vertices, to be followed by {@link #recount}. They replace those of the last call. */
    ClassNeeds deeper() {
        if (deeper == null) {
            deeper = new ClassNeeds(g, k);
        }
        return deeper;
    }

    /**
     * Counts for a choice that extends an earlier one. Only a class whose vertex is not adjacent to all the new
     * b-vertices can need more.
     *
     * @return the chosen vertices and the undecided ones that can still join them; fewer than k if there is no room
     */
    long recount(ClassNeeds earlier, long leaders, long undecided) {
        chosen = leaders;
        System.arraycopy(earlier.needing, 0, needing, 0, needing.length);
        long stale = 0;
        for (long rest = chosen & ~earlier.chosen; rest != 0; rest &= rest - 1) {
            stale |= ~g.neighbors(WordGraph.first(rest));
        }
        for (long rest = chosen; rest != 0; rest &= rest - 1) {
            int v = WordGraph.first(rest);
            unserved[v] = (stale >>> v & 1) != 0 ? countChosen(v) : earlier.unserved[v];
        }
        room = g.vertexCount() - k;
        for (int need = 1; need <= LARGEST; need++) {
            room -= need * Long.bitCount(needing[need] & chosen);
        }
        if (room < 0 || (chosen & ~possible()) != 0) {
            return 0;
        }
        long open = affordable(undecided);
        for (long rest = open & stale; rest != 0; rest &= rest - 1) {
            int v = WordGraph.first(rest);
            set(v, g.coverSize(targets(v), pool(v)));
        }
        return chosen | affordable(open);
    }

    /** The b-vertices that have to find the color of v at other members of its class. */
    private long targets(int v) {
        return chosen & g.strict() & ~g.closed(v);
    }

    private long pool(int v) {
        return g.all() & ~chosen & ~g.closed(v);
    }

    private long possible() {
        return needing[0] | needing[1] | needing[2] | needing[LARGEST];
    }

    /** Notes the need of v. One beyond the largest means that there is no class at all. */
    private void set(int v, int need) {
        for (int i = 0; i <= LARGEST; i++) {
            needing[i] = needing[i] & ~(1L << v) | (i == need ? 1L << v : 0);
        }
    }

    /** Notes the need of a chosen vertex, and returns the vertices that see no class of that size. */
    private long countChosen(int v) {
        long targets = targets(v);
        long pool = pool(v);
        long members = 0;
        int need = 0;
        if (targets != 0) {
            members = g.covering(targets, pool);
            need = members != 0 ? 1 : 2;
            members = members != 0 ? members : g.inCoveringPairs(targets, pool);
            need = members != 0 ? need : g.coverSize(targets, pool);
        }
        set(v, need);
        return need >= LARGEST ? 0 : pool & g.strict() & ~g.reach(members);
    }

    /** Whether these are the counts for just these b-vertices. */
    boolean isFor(long leaders) {
        return chosen == leaders;
    }

    /** The undecided candidates of least need. With them out of the way, the others soon have no room. */
    long cheapest(long undecided) {
        int need = 0;
        while (need < LARGEST && (needing[need] & undecided) == 0) {
            need++;
        }
        return needing[need] & undecided;
    }

    /** The undecided candidates that can be among the further b-vertices, if no others can. */
    long affordable(long undecided) {
        long open = undecided;
        for (long before = 0; open != before;) {
            before = open;
            open = withinRoom(open);
        }
        return open;
    }

    /** Drops each candidate for which no room is left beside the cheapest others. */
    private long withinRoom(long open) {
        int wanted = k - Long.bitCount(chosen);
        int spare = room - certainRaises(open, wanted);
        int dearest = -1;
        for (int left = wanted; left > 0;) {
            if (++dearest > LARGEST) {
                return 0;
            }
            int taken = Math.min(left, Long.bitCount(needing[dearest] & open));
            spare -= dearest * taken;
            left -= taken;
        }
        long kept = 0;
        for (int need = 0; need <= LARGEST; need++) {
            int left = spare - Math.max(0, need - dearest);
            if (left >= 0) {
                kept |= needing[need] & (left < LARGEST ? ~raising[left] : open);
            }
        }
        return kept & open;
    }

    /** Counts the classes whose need rises whichever of the open candidates are chosen, and notes who raises the others. */
    private int certainRaises(long open, int wanted) {
        int certain = 0;
        Arrays.fill(raising, 0);
        for (long rest = chosen; rest != 0; rest &= rest - 1) {
            long raisers = unserved[WordGraph.first(rest)];
            if (Long.bitCount(open & ~raisers) < wanted) {
                certain++;
            } else {
                for (int i = LARGEST - 1; i > 0; i--) {
                    raising[i] |= raising[i - 1] & raisers;
                }
                raising[0] |= raisers;
            }
        }
        return certain;
    }
}
