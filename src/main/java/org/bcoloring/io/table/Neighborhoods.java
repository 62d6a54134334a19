package org.bcoloring.io.table;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What rows look like when each is taken for a vertex and its neighbors. */
final class Neighborhoods {
    private final Map<String, Set<String>> lists = new HashMap<>();
    private final boolean distinct;
    private final boolean clean;
    private final long entries;
    /** The entries that name a vertex with a row of its own, and those of them that are returned in that row. */
    private final long inner;
    private final long mutual;

    /** Takes rows that start with their vertex. */
    Neighborhoods(List<List<String>> rows) {
        boolean plain = true;
        long all = 0;
        for (List<String> row : rows) {
            Set<String> neighbors = new HashSet<>(row.subList(1, row.size()));
            plain &= neighbors.size() == row.size() - 1 && !neighbors.contains(row.get(0));
            lists.put(row.get(0), neighbors);
        }
        long known = 0;
        long returned = 0;
        for (Map.Entry<String, Set<String>> list : lists.entrySet()) {
            for (String neighbor : list.getValue()) {
                Set<String> back = lists.get(neighbor);
                all++;
                known += back == null ? 0 : 1;
                returned += back != null && back.contains(list.getKey()) ? 1 : 0;
            }
        }
        distinct = lists.size() == rows.size();
        clean = plain;
        entries = all;
        inner = known;
        mutual = returned;
    }

    /** Takes rows that hold only neighbors, and belong to the vertices {@code first}, {@code first + 1} and so on. */
    static Neighborhoods numbered(List<List<String>> rows, int first) {
        return new Neighborhoods(IntStream.range(0, rows.size()).mapToObj(i ->
                Stream.concat(Stream.of(Integer.toString(first + i)), rows.get(i).stream()).toList()).toList());
    }

    /** Whether no vertex has two rows. */
    boolean isDistinct() {
        return distinct;
    }

    /** Whether no row names a vertex twice. */
    boolean isClean() {
        return clean;
    }

    /** Whether every neighbor has a row. */
    boolean isClosed() {
        return inner == entries;
    }

    long entries() {
        return entries;
    }

    long inner() {
        return inner;
    }

    long mutual() {
        return mutual;
    }

    /**
     * Whether each edge stands in the rows of both its ends, which does not happen by chance. Of the start of a file,
     * that can be asked only of the edges within it.
     */
    boolean isSymmetric(boolean whole) {
        return distinct && clean && mutual == inner && (whole ? isClosed() && mutual > 0 : mutual >= 4);
    }
}
