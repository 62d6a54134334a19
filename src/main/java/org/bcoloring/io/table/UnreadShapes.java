package org.bcoloring.io.table;

import java.io.IOException;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bcoloring.io.text.Fields;

/** Ways to write a graph in plain rows that are not read, but compete so that they are not taken for edge lists. */
final class UnreadShapes {
    private static final int MOST_BLANKS = 20;
    /** Up to three rows with more fields than this, all of one kind, are no edges with their data. */
    private static final int WIDEST_EDGE = 5;

    private UnreadShapes() {
    }

    static Fit fit(Sheet sheet) throws IOException {
        List<List<String>> rows = sheet.data().stream().map(Row::values).toList();
        if (rows.isEmpty() || sheet.isKeyed()) {
            return Fit.NONE;
        }
        if (isMultiline(rows, sheet)) {
            return new Fit(Fit.Strength.STATED, false, "NetworkX's multiline adjacency list (which is not read)");
        }
        if (isLgl(sheet.sample())) {
            return Fit.unread("LGL");
        }
        if (isTransposed(rows)) {
            return Fit.unread(rows.size() == 1 ? "all edges in one row" : "an edge to a column");
        }
        if (hasSeveralPairs(rows)) {
            return Fit.unread("several edges to a row");
        }
        // A blank line may be the list of an isolated vertex.
        List<List<String>> spaced = sheet.data().stream().flatMap(row -> Stream.concat(
                Collections.nCopies((int) Math.min(row.gap(), MOST_BLANKS), List.<String>of()).stream(),
                Stream.of(row.values()))).toList();
        return isUnheaded(rows, sheet.isWhole()) || spaced.size() > rows.size() && isUnheaded(spaced, sheet.isWhole())
                ? Fit.unread("a list of neighbors for each vertex in turn, without the counts of METIS") : Fit.NONE;
    }

    /** A row with a vertex and its degree, then a row for each of its neighbors. */
    private static boolean isMultiline(List<List<String>> rows, Sheet sheet) throws IOException {
        Set<String> heads = new HashSet<>();
        Set<String> bare = new HashSet<>();
        long due = 0;
        for (List<String> row : rows) {
            if (due == 0) {
                due = row.size() == 2 && heads.add(row.get(0)) ? Fields.count(row.get(1)) : -1;
            } else if (row.size() == 1) {
                bare.add(row.get(0));
                due--;
            } else {
                due = row.get(1).startsWith("{") ? due - 1 : -1;
            }
            if (due < 0) {
                return false;
            }
        }
        return (heads.size() < rows.size() || sheet.isByNetworkX())
                && (!sheet.isWhole() || due == 0 && heads.containsAll(bare));
    }

    /** Comments that each name a vertex, with its neighbors and their weights below. */
    private static boolean isLgl(List<Row> sample) {
        List<Row> comments = sample.stream().filter(Row::marked).toList();
        if (!sample.get(0).marked() || comments.size() < 2 || sample.get(1).marked()
                || !comments.stream().allMatch(row -> row.cell(0).equals("#") && row.end() == 2)) {
            return false;
        }
        Set<String> heads = comments.stream().map(row -> row.cell(1)).collect(Collectors.toSet());
        return sample.stream().allMatch(row -> row.end() <= 2) && sample.stream().anyMatch(row -> heads.contains(row.cell(0)));
    }

    /** A row of tails, one of heads and perhaps one of weights; or everything in one row. */
    private static boolean isTransposed(List<List<String>> rows) {
        int width = rows.get(0).size();
        if (rows.size() > 3 || width < (rows.size() == 3 ? 5 : 4) || rows.stream().anyMatch(row -> row.size() != width)) {
            return false;
        }
        // Each row may start with its name.
        List<String> cells = rows.stream().limit(2).flatMap(row -> row.stream().skip(1)).map(Fields::whole).toList();
        Set<String> names = new HashSet<>(cells);
        rows.stream().limit(2).map(row -> Fields.whole(row.get(0))).filter(Fields::isWhole).forEach(names::add);
        if (cells.stream().noneMatch(Fields::isNumber)) {
            return width > WIDEST_EDGE || new HashSet<>(cells).size() < cells.size();
        }
        return Ends.isRange(names) || width > WIDEST_EDGE && Ends.kindOf(names) == Ends.Values.INTEGERS;
    }

    /** Rows of pairs, as many as a first row counts, or all different and with the smaller number first. */
    private static boolean hasSeveralPairs(List<List<String>> rows) {
        if (rows.size() < 2 || rows.get(0).size() < 4 && rows.get(1).size() < 4) {
            return false;
        }
        boolean counted = rows.get(0).size() <= 3;
        List<List<String>> body = rows.subList(counted ? 1 : 0, rows.size());
        if (body.stream().anyMatch(row -> row.size() % 2 == 1)) {
            return false;
        }
        List<Row> pairs = body.stream().flatMap(row -> IntStream.range(0, row.size() / 2)
                .mapToObj(i -> new Row(0, row.subList(2 * i, 2 * i + 2), false, 0))).toList();
        Ends ends = new Ends(pairs, 0, 1);
        boolean borneOut = counted && rows.get(0).size() > 1 && Fields.count(rows.get(0).get(1)) == pairs.size();
        return borneOut || ends.isSimple() && Ends.isRange(ends.names()) && ends.isOriented();
    }

    /** Row i lists the neighbors of vertex i, perhaps after their number and below a row of counts. */
    private static boolean isUnheaded(List<List<String>> rows, boolean whole) {
        for (int top = 0; top < Math.min(2, rows.size() - 1); top++) {
            List<List<String>> body = rows.subList(top, rows.size());
            boolean degrees = body.stream().allMatch(row -> !row.isEmpty() && Fields.count(row.get(0)) == row.size() - 1);
            List<List<String>> lists = degrees ? body.stream().map(row -> row.subList(1, row.size())).toList() : body;
            // A triangle is the same graph either way.
            if (lists.size() < 4 && !degrees && lists.stream().allMatch(row -> row.size() == 2) || lists.size() < 3) {
                continue;
            }
            for (int first = 0; first < 2; first++) {
                if (Neighborhoods.numbered(lists, first).isSymmetric(whole)) {
                    return true;
                }
            }
        }
        return false;
    }
}
