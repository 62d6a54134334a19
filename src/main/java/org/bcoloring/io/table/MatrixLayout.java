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
import java.util.stream.Stream;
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
        int n = names.size() - (endsInTotals(body, names, first) ? 1 : 0);
        return new MatrixLayout(body, Optional.of(header), names.subList(0, n), labelled, first, n);
    }

    /** A last column named like totals is a vertex only if it has a row, with no edge on the diagonal as in the first. */
    private static boolean endsInTotals(List<Row> body, List<String> names, int first) {
        int last = names.size() - 1;
        if (last < 1 || !isTotal(names.get(last))) {
            return false;
        }
        Optional<Row> own = first == 0 ? body.stream().skip(last).findFirst()
                : body.stream().filter(row -> row.cell(first - 1).equals(names.get(last))).findFirst();
        return own.map(row -> row.cell(first + last))
                .map(corner -> Cell.of(corner) == Cell.EDGE || corner.isEmpty() && !body.get(0).cell(first).isEmpty())
                .orElse(true);
    }

    /** pandas calls its totals "All". */
    private static boolean isTotal(String name) {
        return Fields.isTotal(name) || name.equals("All");
    }

    boolean hasTotalColumn() {
        return header.map(top -> top.cell(top.end() - 1)).filter(last -> isTotal(last) && !names.contains(last)).isPresent();
    }

    /** Whether a row that stands below the matrix holds its totals. */
    boolean isTotalRow(Row row) {
        return labelled && isTotal(label(row)) && row.end() > first + 1;
    }

    /** The entries of the known rows. */
    Stream<String> entries() {
        return body.stream().flatMap(row -> row.cells().stream().skip(first).limit(n));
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
        boolean namesColumns = header.isEmpty() && row.filled() > 1 && Math.abs(row.filled() - n) <= 1
                && !Fields.isCaption(row.cell(0));
        boolean size = Fields.count(row.cell(0)) == n && row.filled() <= (n > 2 ? 2 : 1);
        return size || isProse(row) && !namesColumns;
    }

    /** This layout with just its own rows, if they have its shape. */
    private Optional<MatrixLayout> fitted(boolean whole, boolean separated) {
        if (body.size() < (whole ? n : Math.min(n, 3))) {
            return Optional.empty();
        }
        Optional<Row> below = body.stream().skip(n).filter(row -> row.end() > 0).findFirst();
        MatrixLayout own = new MatrixLayout(body.subList(0, Math.min(n, body.size())), header, names, labelled, first, n);
        boolean square = below.map(own::endsAbove).orElse(true) && own.body.stream().allMatch(row -> hasShape(row, separated))
                && own.entries().allMatch(cell -> Cell.of(cell) != Cell.UNREADABLE);
        return square && !own.isMereNames() && own.hasFittingNames() ? Optional.of(own) : Optional.empty();
    }

    /** A blank line, totals, prose below names, or the count of a further matrix ends this one. */
    private boolean endsAbove(Row below) {
        boolean prose = isProse(below) && header.isPresent() && labelled;
        return below.line() > body.get(n - 1).line() + 1 || isTotalRow(below) || prose || below.filled() == 1 && n > 2;
    }

    /** The names on each side are distinct, and both sides name the same vertices. */
    private boolean hasFittingNames() {
        if (!isDistinct(names) || labelled && !isDistinct(labels())) {
            return false;
        }
        return !labelled || header.isEmpty() || isByName() || isByPosition();
    }

    /** Whether the rows stop short without any edge, as the leaves of a star do in an adjacency list. */
    private boolean isMereNames() {
        return body.stream().anyMatch(row -> row.cells().size() < first + n) && !hasEdge();
    }

    /** Whether some entry of the known rows is an edge or a loop. */
    boolean hasEdge() {
        return entries().anyMatch(cell -> Cell.of(cell) == Cell.EDGE);
    }

    /** Between names on both sides and below a corner, a row may stop after its last entry. */
    boolean hasShape(Row row, boolean separated) {
        int end = first + n + (hasTotalColumn() ? 1 : 0);
        boolean mayStop = separated && labelled && header.filter(top -> top.end() == end).isPresent();
        return row.end() <= end && row.start() >= first - (labelled ? 1 : 0) && (row.cells().size() >= end || mayStop);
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
