package org.bcoloring.search.bounds;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.bcoloring.contract.Budget;
import org.bcoloring.search.bounds.ClassOptions.Option;

/**
 * Which {@link ClassOptions} exclude each other. Two conflict if they share a member, or if one bars the b-vertex of
 * the other. The classes of a k-b-coloring give k options without a conflict, and each candidate is barred by the
 * option of its own class. Immutable.
 */
final class ClassConflicts {
    private final List<Option> options;
    private final BitSet[] rows;
    /** For each vertex, the options that have it as a member, and those that bar it. */
    private final BitSet[] containing;
    private final BitSet[] barring;

    ClassConflicts(int n, List<Option> options, Budget budget) {
        this.options = options;
        BitSet[] containing = emptySets(n);
        BitSet[] barring = emptySets(n);
        this.containing = containing;
        this.barring = barring;
        BitSet[] ledBy = emptySets(n);
        for (int i = 0; i < options.size(); i++) {
            int index = i;
            ledBy[options.get(i).leader()].set(i);
            options.get(i).members().stream().forEach(v -> containing[v].set(index));
            options.get(i).barred().stream().forEach(v -> barring[v].set(index));
        }
        rows = emptySets(options.size());
        for (int i = 0; i < rows.length; i++) {
            budget.check();
            BitSet row = rows[i];
            row.or(barring[options.get(i).leader()]);
            options.get(i).members().stream().forEach(v -> row.or(containing[v]));
            options.get(i).barred().stream().forEach(v -> row.or(ledBy[v]));
            row.clear(i);
        }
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
        return part.stream().map(i -> options.get(i).leader()).distinct().mapToObj(v -> barring[v]).toList();
    }

    /** The connected parts of the conflicts, smallest first. */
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
