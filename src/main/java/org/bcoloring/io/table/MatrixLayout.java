package org.bcoloring.io.table;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bcoloring.io.text.Fields;

/**
 * Where a square matrix stands among rows.
 *
 * @param body its first rows of entries, or all of them
 * @param header the row that names its columns, if there is one
 * @param names the names in that row
 * @param labelled whether each row has its name ahead of its entries
 * @param first the column of the first entry of a row
 * @param n the number of its columns
 */
record MatrixLayout(List<Row> body, Optional<Row> header, List<String> names, boolean labelled, int first, int n) {
    /** So many rows of titles and counts may stand above it. */
    static final int TITLES = 6;
    private static final Set<String> NO = Set.of("", "false", "f", "no", "n", "-", ".", "\u2013", "\u2014", "inf", "+inf",
            "infinity", "\u221e", "falsch", "faux");
    private static final Set<String> YES = Set.of("true", "t", "yes", "y", "x", "*", "\u2713", "\u2714", "\u00d7", "wahr",
            "vrai");
    /** The names that programs make up for rows and columns without any. */
    private static final Pattern MADE_UP = Pattern.compile("(?:V|X|Var|Column ?|\\[,?)?+\\h*+\\d++(?:,?])?");

    /** What a cell of a matrix says. */
    enum Cell {
        EDGE, NO_EDGE, UNREADABLE;

        static Cell of(String cell) {
            if (Fields.isNumber(cell)) {
                return Fields.isZero(cell) ? NO_EDGE : EDGE;
            }
            String lower = cell.toLowerCase(Locale.ROOT);
            return NO.contains(lower) || Fields.isMissing(lower) ? NO_EDGE : YES.contains(lower) ? EDGE : UNREADABLE;
        }
    }

    /**
     * The layouts that some rows allow, the most explicit first.
     *
     * @param rows the next rows without remarks, more than a matrix as wide as the first ones takes if there are more
     * @param whole whether no further row follows, or none that matters
     */
    static List<MatrixLayout> all(List<Row> rows, boolean whole, boolean separated) {
        List<MatrixLayout> layouts = new ArrayList<>();
        for (int top = 0; top < Math.min(TITLES + 1, rows.size()); top++) {
            Row row = rows.get(top);
            List<Row> from = rows.subList(top, rows.size());
            List<Row> filled = from.stream().filter(other -> other.end() > 0).toList();
            List<MatrixLayout> tried = new ArrayList<>();
            if (row.end() > 0 && filled.size() > 1) {
                int label = filled.get(1).start();
                // R and pandas leave out the corner when they align with blanks.
                for (int start = Math.min(label + 1, row.end()); start >= label; start--) {
                    tried.add(headed(filled.subList(1, filled.size()), row, start, true, label + 1));
                }
                tried.add(headed(from.subList(1, from.size()), row, row.start(), false, row.start()));
            }
            int start = filled.stream().limit(row.cells().size()).mapToInt(Row::start).min().orElse(0);
            int end = filled.stream().limit(Math.max(1, row.end() - start - 1)).mapToInt(Row::end).max().orElse(0);
            for (int last : new LinkedHashSet<>(List.of(row.cells().size(), end))) {
                tried.add(new MatrixLayout(from, Optional.empty(), List.of(), false, 0, last));
                if (start > 0) {
                    tried.add(new MatrixLayout(from, Optional.empty(), List.of(), false, start, last - start));
                }
                tried.add(new MatrixLayout(filled, Optional.empty(), List.of(), true, start + 1, last - start - 1));
            }
            List<Row> titles = rows.subList(0, top);
            // Some two of many rows are a tiny matrix by chance.
            tried.stream().filter(layout -> layout.n > (titles.stream().filter(title -> title.end() > 0).count() > 1 ? 2 : 0)
                            && titles.stream().allMatch(layout::isTitle))
                    .flatMap(layout -> layout.fitted(whole, separated).stream()).forEach(layouts::add);
        }
        return layouts;
    }

    private static MatrixLayout headed(List<Row> body, Row header, int start, boolean labelled, int first) {
        List<String> names = header.cells().subList(start, header.end());
        return new MatrixLayout(body, Optional.of(header), names, labelled, first, names.size());
    }

    /** Whether a row has no more than words, and so is no part of any matrix. */
    static boolean isProse(Row row) {
        List<String> cells = row.values();
        return 2 * cells.stream().filter(cell -> Cell.of(cell) == Cell.UNREADABLE).count() >= cells.size() + 1
                || cells.isEmpty() || Fields.isCaption(cells.get(0)) && cells.size() <= 3;
    }

    /** Prose, or the size of the matrix. */
    private boolean isTitle(Row row) {
        // Words above all columns are their names, even if the rows do not share them.
        return isProse(row) && (header.isPresent() || row.filled() <= 1 || Math.abs(row.filled() - n) > 1
                || Fields.isCaption(row.cell(0)))
                || row.filled() <= 2 && row.filled() < n + 1 && Fields.count(row.cell(0)) == n && (n > 2 || row.filled() == 1);
    }

    /** This layout with just its own rows, if they have its shape. */
    private Optional<MatrixLayout> fitted(boolean whole, boolean separated) {
        if (body.size() < (whole ? n : Math.min(n, 3))) {
            return Optional.empty();
        }
        Optional<Row> below = body.stream().skip(n).filter(row -> row.end() > 0).findFirst();
        MatrixLayout own = new MatrixLayout(body.subList(0, Math.min(n, body.size())), header, names, labelled, first, n);
        boolean ends = below.isEmpty() || below.get().line() > own.body.get(n - 1).line() + 1 || isProse(below.get())
                && header.isPresent() && labelled || below.get().filled() == 1 && n > 2;
        return ends && own.body.stream().allMatch(row -> hasShape(row, separated) && row.cells().stream().skip(first)
                .allMatch(cell -> Cell.of(cell) != Cell.UNREADABLE))
                && !own.isMereNames() && isDistinct(names) && (!labelled || isDistinct(own.labels()))
                && (!labelled || header.isEmpty() || own.isByName() || own.isByPosition())
                ? Optional.of(own) : Optional.empty();
    }

    /** Whether the rows stop short without any edge, as the leaves of a star do in an adjacency list. */
    private boolean isMereNames() {
        return body.stream().anyMatch(row -> row.cells().size() < first + n) && !hasEdge();
    }

    /** Whether some entry of the known rows is an edge or a loop. */
    boolean hasEdge() {
        return body.stream().flatMap(row -> row.cells().stream().skip(first)).anyMatch(cell -> Cell.of(cell) == Cell.EDGE);
    }

    /** Between names on both sides and below a corner, a row may stop after its last entry. */
    boolean hasShape(Row row, boolean separated) {
        return row.end() <= first + n && row.start() >= first - (labelled ? 1 : 0)
                && (row.cells().size() >= first + n || separated && labelled
                && header.filter(top -> top.end() == first + n).isPresent());
    }

    private static boolean isDistinct(List<String> names) {
        return !names.contains("") && new HashSet<>(names).size() == names.size();
    }

    List<String> labels() {
        return body.stream().map(this::label).toList();
    }

    String label(Row row) {
        return Fields.whole(row.cell(first - 1));
    }

    /** Whether the rows have the names of the columns, in any order. */
    boolean isByName() {
        return labelled && header.isPresent() && names.stream().map(MatrixLayout::key).collect(Collectors.toSet())
                .containsAll(labels().stream().map(MatrixLayout::key).toList());
    }

    /** What a name is compared by. */
    static String key(String name) {
        return Normalizer.normalize(Fields.whole(name), Normalizer.Form.NFC);
    }

    /** Whether one side is only numbered, or R has made the names of the rows into legal names of columns. */
    private boolean isByPosition() {
        List<String> labels = labels();
        return isNumbering(names) || isNumbering(labels) || IntStream.range(0, labels.size())
                .allMatch(i -> legal(labels.get(i)).equalsIgnoreCase(legal(names.get(i))));
    }

    private static String legal(String name) {
        return name.replaceAll("^X(?=\\d)|[^\\p{L}\\p{N}]", "");
    }

    static boolean isNumbering(List<String> names) {
        long start = Fields.count(names.get(0).replaceAll("\\D", ""));
        return start <= 1 && IntStream.range(0, names.size()).allMatch(i -> MADE_UP.matcher(names.get(i)).matches()
                && Fields.count(names.get(i).replaceAll("\\D", "")) == start + i);
    }
}
