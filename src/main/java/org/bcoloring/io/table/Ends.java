package org.bcoloring.io.table;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.bcoloring.graph.DisjointSets;
import org.bcoloring.io.text.Fields;

/** What two columns look like when they are taken for the ends of edges. */
final class Ends {
    private final Set<String> left = new HashSet<>();
    private final Set<String> right = new HashSet<>();
    private final List<List<String>> pairs = new ArrayList<>();
    private final int loops;
    private final int repeats;

    /** What all the cells of a column are. */
    enum Values { INTEGERS, FRACTIONS, WORDS }

    /** Looks at the rows that fill both columns. */
    Ends(List<Row> rows, int first, int second) {
        int equal = 0;
        for (Row row : rows) {
            String u = Fields.whole(row.cell(first));
            String v = Fields.whole(row.cell(second));
            if (!u.isEmpty() && !v.isEmpty() && !Fields.isMissing(u) && !Fields.isMissing(v)) {
                left.add(u);
                right.add(v);
                pairs.add(List.of(u, v));
                equal += u.equals(v) ? 1 : 0;
            }
        }
        loops = equal;
        repeats = pairs.size() - new HashSet<>(pairs).size();
    }

    static Values kindOf(Collection<String> cells) {
        return cells.stream().allMatch(Fields::isWhole) ? Values.INTEGERS
                : cells.stream().allMatch(Fields::isNumber) ? Values.FRACTIONS : Values.WORDS;
    }

    /** Whether some names are all the numbers from 0 or 1 up to the largest. */
    static boolean isRange(Set<String> names) {
        long last = names.size() - (names.contains("0") ? 1 : 0);
        return !names.isEmpty() && names.stream().mapToLong(Fields::count).allMatch(x -> x >= 0 && x <= last);
    }

    /** Whether the names are numbers and leave few gaps, as those of a graph with some isolated vertices do. */
    boolean areDense() {
        Set<String> names = names();
        long last = names.size() + names.size() / 4 + (names.size() > 5 ? 1 : 0) - (names.contains("0") ? 1 : 0);
        return !names.isEmpty() && names.stream().mapToLong(Fields::count).allMatch(x -> x >= 0 && x <= last);
    }

    int size() {
        return pairs.size();
    }

    int loops() {
        return loops;
    }

    int repeats() {
        return repeats;
    }

    Set<String> left() {
        return left;
    }

    Set<String> right() {
        return right;
    }

    Set<String> names() {
        Set<String> names = new HashSet<>(left);
        names.addAll(right);
        return names;
    }

    /** Whether there is neither a loop nor a repeated row. */
    boolean isSimple() {
        return size() > 0 && loops == 0 && repeats == 0;
    }

    /** Whether some name stands in both columns. */
    boolean overlap() {
        return !Collections.disjoint(left, right);
    }

    boolean are(Values kind) {
        return kindOf(left) == kind && kindOf(right) == kind;
    }

    /** Whether both columns draw on one set of names: they overlap, or together they number the vertices. */
    boolean areOfOneSet() {
        return overlap() && kindOf(left) != Values.FRACTIONS && kindOf(right) != Values.FRACTIONS || isRange(names());
    }

    /** Whether the smaller number stands on the same side in every row, but for one that closes a cycle. */
    boolean isOriented() {
        long rising = pairs.stream().filter(pair -> Fields.count(pair.get(0)) < Fields.count(pair.get(1))).count();
        return Math.min(rising, size() - rising) <= (size() > 4 ? 1 : 0);
    }

    private boolean isConnected() {
        Map<String, Integer> numbers = new HashMap<>();
        names().forEach(name -> numbers.put(name, numbers.size()));
        DisjointSets components = new DisjointSets(numbers.size());
        int count = numbers.size();
        for (List<String> pair : pairs) {
            int u = numbers.getOrDefault(pair.get(0), 0);
            count -= components.union(u, numbers.getOrDefault(pair.get(1), 0)) ? 1 : 0;
        }
        return count == 1;
    }

    /** How many marks of a list of edges between numbers there are; two of them show only in a whole file. */
    long regularity(boolean whole) {
        return Stream.of(loops == 0, repeats == 0, isOriented(), whole && areDense(), whole && isConnected())
                .filter(mark -> mark).count();
    }
}
