package org.bcoloring.search.bounds;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.bcoloring.contract.Budget;
import org.bcoloring.graph.Graph;

/**
 * The ways to form a class of a k-b-coloring.
 *
 * <p>An <em>option</em> is an independent set with a candidate in it as its b-vertex. It <em>bars</em> the candidates
 * that have no neighbor in it, its members too: none of them is the b-vertex of another color. So it must leave k − 1
 * candidates.
 */
final class ClassOptions {
    /** How many sets are tried for each that may be kept. */
    private static final int TRIES = 8;

    private final Extent extent;
    private final BitSet candidates = new BitSet();
    /** For each vertex, those that are not adjacent to it. */
    private final BitSet[] strangers;
    private final List<Option> options = new ArrayList<>();
    private int leastK;

    record Option(int leader, BitSet members, BitSet barred) {
    }

    /** How much of a class its option holds. */
    enum Extent {
        /** All of it. So each vertex is in exactly one of the options of a coloring. */
        WHOLE,
        /** No member without which the same candidates are barred. Each class holds one that bars what the class does. */
        LEAN
    }

    private ClassOptions(Graph g, int k, Extent extent) {
        this.extent = extent;
        strangers = new BitSet[g.vertexCount()];
        for (int v = 0; v < strangers.length; v++) {
            strangers[v] = new BitSet();
            strangers[v].set(0, strangers.length);
            for (int i = 0; i < g.degree(v); i++) {
                strangers[v].clear(g.neighbor(v, i));
            }
            if (g.degree(v) >= k - 1) {
                candidates.set(v);
            } else {
                leastK = Math.max(leastK, g.degree(v) + 2);
            }
        }
    }

    /** Lists the options for k, unless there are more than the limit, or they take too long to find. */
    static Optional<ClassOptions> of(Graph g, int k, Extent extent, int limit, Budget budget) {
        long pairs = 0;
        for (int v = 0; v < g.vertexCount(); v++) {
            pairs += g.degree(v) >= k - 1 ? g.vertexCount() - g.degree(v) : 0;
        }
        if (pairs > limit) {
            return Optional.empty();
        }
        ClassOptions all = new ClassOptions(g, k, extent);
        return all.list(k, limit, budget) ? Optional.of(all) : Optional.empty();
    }

    List<Option> options() {
        return options;
    }

    Extent extent() {
        return extent;
    }

    /** The options serve every number of colors from this one on. */
    int leastK() {
        return leastK;
    }

    /** If a member is needless, it is so in every larger set. So each set grows out of an earlier one. */
    private boolean list(int k, int limit, Budget budget) {
        Deque<Option> waiting = new ArrayDeque<>();
        candidates.stream().forEach(v -> {
            BitSet alone = new BitSet();
            alone.set(v);
            waiting.push(new Option(v, alone, strangersOf(alone, -1, candidates)));
        });
        int spare = candidates.cardinality() - (k - 1);
        BitSet everyone = new BitSet();
        everyone.set(0, strangers.length);
        for (long tried = 0; !waiting.isEmpty(); tried++) {
            if (options.size() == limit || tried == (long) TRIES * limit) {
                return false;
            }
            budget.check();
            Option option = waiting.pop();
            if (option.barred.cardinality() <= spare) {
                options.add(option);
            } else {
                leastK = k;
            }
            int last = option.members.previousSetBit(strangers.length);
            int from = 1 + (last == option.leader ? option.members.previousSetBit(last - 1) : last);
            BitSet free = strangersOf(option.members, -1, everyone);
            free.clear(option.leader);
            for (int v = free.nextSetBit(from); v >= 0; v = free.nextSetBit(v + 1)) {
                grown(option, v).ifPresent(waiting::push);
            }
        }
        return true;
    }

    /** The set with one more member, if the extent allows it. */
    private Optional<Option> grown(Option option, int v) {
        BitSet barred = (BitSet) option.barred.clone();
        barred.and(strangers[v]);
        BitSet members = (BitSet) option.members.clone();
        members.set(v);
        Option larger = new Option(option.leader, members, barred);
        return extent == Extent.LEAN && (barred.equals(option.barred) || hasNeedless(larger)) ? Optional.empty()
                : Optional.of(larger);
    }

    private boolean hasNeedless(Option option) {
        for (int u = option.members.nextSetBit(0); u >= 0; u = option.members.nextSetBit(u + 1)) {
            if (u != option.leader && strangersOf(option.members, u, candidates).equals(option.barred)) {
                return true;
            }
        }
        return false;
    }

    /** The vertices of the pool that are adjacent to no member but the absent one. */
    private BitSet strangersOf(BitSet members, int absent, BitSet pool) {
        BitSet common = (BitSet) pool.clone();
        for (int v = members.nextSetBit(0); v >= 0; v = members.nextSetBit(v + 1)) {
            if (v != absent) {
                common.and(strangers[v]);
            }
        }
        return common;
    }
}
