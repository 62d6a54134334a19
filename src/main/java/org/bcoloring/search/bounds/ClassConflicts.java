package org.bcoloring.search.bounds;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.bcoloring.contract.Budget;
import org.bcoloring.graph.Graph;

/**
 * The ways to form a color class, and which of them exclude each other. Immutable.
 *
 * <p>An <em>option</em> is an independent set with one member as its b-vertex. It <em>bars</em> its members and the
 * vertices that have no neighbor in it: none of them is the b-vertex of another color. Two options conflict if they
 * share a member, or if one bars the b-vertex of the other. A member without which the same vertices are barred is
 * left out, which adds no conflict. So the classes of a k-b-coloring give k options without a conflict, and
 * each vertex is barred by the option of its own class.
 */
final class ClassConflicts {
    private final List<Option> options;
    private final BitSet[] rows;
    /** For each vertex, the options that have it as a member, and those that bar it. */
    private final BitSet[] containing;
    private final BitSet[] barring;

    private record Option(int leader, BitSet members, BitSet barred) {
    }

    private ClassConflicts(int n, List<Option> options, Budget budget) {
        this.options = options;
        BitSet[] containing = emptySets(n);
        BitSet[] barring = emptySets(n);
        this.containing = containing;
        this.barring = barring;
        BitSet[] ledBy = emptySets(n);
        for (int i = 0; i < options.size(); i++) {
            int index = i;
            ledBy[options.get(i).leader].set(i);
            options.get(i).members.stream().forEach(v -> containing[v].set(index));
            options.get(i).barred.stream().forEach(v -> barring[v].set(index));
        }
        rows = emptySets(options.size());
        for (int i = 0; i < rows.length; i++) {
            budget.check();
            BitSet row = rows[i];
            row.or(barring[options.get(i).leader]);
            options.get(i).members.stream().forEach(v -> row.or(containing[v]));
            options.get(i).barred.stream().forEach(v -> row.or(ledBy[v]));
            row.clear(i);
        }
    }

    /** Lists the options, unless there are more than the limit. */
    static Optional<ClassConflicts> of(Graph g, int limit, Budget budget) {
        int n = g.vertexCount();
        if ((long) n * n - 2L * g.edgeCount() > limit) {
            return Optional.empty();
        }
        BitSet[] strangers = emptySets(n);
        for (int v = 0; v < n; v++) {
            strangers[v].set(0, n);
            for (int i = 0; i < g.degree(v); i++) {
                strangers[v].clear(g.neighbor(v, i));
            }
        }
        List<Option> options = new ArrayList<>();
        for (int v = 0; v < n; v++) {
            BitSet alone = new BitSet();
            alone.set(v);
            options.add(new Option(v, alone, strangers[v]));
        }
        // If a member is needless, it is so in every larger set. So each option grows out of an earlier one.
        for (int i = 0; i < options.size() && options.size() <= limit; i++) {
            budget.check();
            grow(options.get(i), strangers, options);
        }
        return options.size() <= limit ? Optional.of(new ClassConflicts(n, options, budget)) : Optional.empty();
    }

    /** Adds the options with one more member, which comes after all members but the b-vertex. */
    private static void grow(Option option, BitSet[] strangers, List<Option> into) {
        int last = option.members.stream().filter(v -> v != option.leader).max().orElse(-1);
        option.barred.stream().filter(v -> v > last && v != option.leader).forEach(v -> {
            BitSet members = (BitSet) option.members.clone();
            members.set(v);
            BitSet barred = barredBy(members, -1, strangers);
            if (members.stream().allMatch(u -> u == option.leader || !barredBy(members, u, strangers).equals(barred))) {
                into.add(new Option(option.leader, members, barred));
            }
        });
    }

    private static BitSet barredBy(BitSet members, int absent, BitSet[] strangers) {
        BitSet barred = new BitSet();
        barred.set(0, strangers.length);
        members.stream().filter(v -> v != absent).forEach(v -> barred.and(strangers[v]));
        return barred;
    }

    private static BitSet[] emptySets(int count) {
        BitSet[] sets = new BitSet[count];
        for (int i = 0; i < count; i++) {
            sets[i] = new BitSet();
        }
        return sets;
    }

    int size() {
        return rows.length;
    }

    /** The other options that conflict with one; not a copy. */
    BitSet conflicts(int option) {
        return rows[option];
    }

    /** The options that contain a vertex. They conflict pairwise. Not a copy. */
    BitSet containing(int v) {
        return containing[v];
    }

    /** For each vertex that leads one of the given options, the options whose class could hold it; not copies. */
    List<BitSet> homes(BitSet part) {
        return part.stream().map(i -> options.get(i).leader).distinct().mapToObj(v -> barring[v]).toList();
    }

    /** The connected parts of the conflicts, smallest first. They are those of the graph's complement. */
    List<BitSet> parts() {
        List<BitSet> parts = new ArrayList<>();
        BitSet left = new BitSet();
        left.set(0, rows.length);
        for (int root = left.nextSetBit(0); root >= 0; root = left.nextSetBit(root)) {
            BitSet part = new BitSet();
            BitSet reached = new BitSet();
            for (int i = root; i >= 0; i = reached.nextSetBit(0)) {
                part.set(i);
                left.clear(i);
                reached.or(rows[i]);
                reached.and(left);
            }
            parts.add(part);
        }
        parts.sort(Comparator.comparingInt(BitSet::cardinality));
        return parts;
    }
}
