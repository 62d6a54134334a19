package org.bcoloring.io.table;

import java.util.Collection;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.bcoloring.io.numbered.Graph6Parser;
import org.bcoloring.io.text.Fields;

/** The conditions under which rows have the shape of edges: each is two names and some data about them. */
final class EdgeShape {
    private static final Set<String> ENTRIES = Set.of("", "0", "1", "-1", "true", "false", "x");

    private final Sheet sheet;
    private final List<Row> rows;
    private final Columns columns;
    private final Ends ends;
    private final Set<String> names;
    private final int width;

    EdgeShape(Sheet sheet, List<Row> rows, Columns columns) {
        this.sheet = sheet;
        this.rows = rows;
        this.columns = columns;
        ends = columns.in(rows);
        names = ends.names();
        width = rows.stream().mapToInt(Row::end).max().orElse(0);
    }

    /** Why the rows are no edges whatever their header says, if they are not. */
    Optional<String> objectionToRows(Optional<Row> header) {
        Optional<String> names = new NameShape(ends, sheet, width).objection();
        if (names.isPresent()) {
            return Optional.of(names.get() + ", as in " + example());
        }
        int named = header.map(row -> row.cells().size()).orElse(width);
        List<String> beyond = rows.stream().filter(row -> row.end() > named).map(row -> row.cell(named)).toList();
        if (!beyond.isEmpty() && (rows.stream().map(Row::end).distinct().count() > 1
                || width > named + 1 && most(beyond, this.names::contains))
                && (most(beyond, this.names::contains) || most(beyond, Fields::isNumber) || named == 2 && sheet.isSeparated())) {
            return Optional.of("some rows have more fields than the header");
        }
        boolean merged = ends.left().size() == ends.size() && !rows.get(0).cell(columns.first()).isEmpty()
                && rows.stream().filter(row -> row.cell(columns.first()).isEmpty()
                        && !row.cell(columns.second()).isEmpty()).count() > 1;
        return merged ? Optional.of("an empty cell could stand for the vertex above it") : Optional.empty();
    }

    /** Why rows that no header vouches for are no edges, if they are not. */
    Optional<String> objectionToValues() {
        if (areEntries()) {
            return Optional.of("the rows look like those of a matrix, but not of a square adjacency matrix");
        }
        if (ends.size() > 1 && (areMeasurements(ends.left(), ends.right()) || areMeasurements(ends.right(), ends.left()))) {
            return Optional.of("a column holds measurements, not vertices, as in " + example());
        }
        if (ends.size() == 0 || ends.overlap()) {
            return Optional.empty();
        }
        if (new NameShape(ends, sheet, width).areEdges()) {
            return Optional.of("a field looks like a whole edge, as in " + example());
        }
        if (ends.left().stream().allMatch(Graph6Parser::isGraph) != ends.right().stream().allMatch(Graph6Parser::isGraph)) {
            return Optional.of("a column holds graphs in graph6, which is read only with nothing else in the line");
        }
        boolean tags = width > 2 && ends.size() > ends.left().size() && Ends.kindOf(ends.right()) == Ends.Values.INTEGERS
                && ends.left().stream().allMatch(name -> name.matches("(?i)[acdenptv]|node|edge|arc|vertex"));
        return tags || ends.left().stream().allMatch(name -> name.matches("[-*+>|\u2022]"))
                ? Optional.of("the first column marks kinds of lines, as in " + example()) : Optional.empty();
    }

    /** Names such as 1.2 stand in both columns, and link the rows. */
    private boolean areMeasurements(Set<String> column, Set<String> other) {
        return Ends.kindOf(column) == Ends.Values.FRACTIONS && (ends.overlap() ? Ends.kindOf(other) == Ends.Values.INTEGERS
                && column.stream().filter(name -> !Fields.isWhole(name)).count() > 2
                : most(column, name -> !Fields.isWhole(name)));
    }

    /** Why the fields beside the endpoints are no data about an edge, if they are not. For rows without a header. */
    Optional<String> objectionToRest() {
        List<Row> full = rows.stream().filter(row -> row.filled() > 1).toList();
        if (sheet.isBracketed() && (rows.stream().map(row -> row.cells().size()).distinct().count() > 1 || width < 2)) {
            return Optional.of("the groups in brackets are not all pairs");
        }
        List<String> rest = full.stream().flatMap(row -> row.cells().stream().skip(columns.second() + 1L))
                .filter(cell -> !cell.isEmpty()).toList();
        if (rest.isEmpty()) {
            return Optional.empty();
        }
        // A short first row may hold counts.
        IntSummaryStatistics widths = full.stream().skip(full.size() > 2 && full.get(0).end() <= 4 ? 1 : 0)
                .mapToInt(Row::end).summaryStatistics();
        int spread = widths.getMax() - widths.getMin();
        List<String> words = rest.stream().filter(cell -> !Fields.isNumber(cell) && !Fields.isMissing(cell)).toList();
        if (columns.second() > columns.first() + 1 && words.stream().anyMatch(Columns.ARROWS::contains)) {
            return Optional.of("a row is a chain of several edges");
        }
        if (most(words, names::contains) && 4 * words.size() > rest.size()) {
            return Optional.of("the further columns hold vertices too");
        }
        if (width > Math.max(4, rows.size()) && ends.are(Ends.Values.INTEGERS) && Ends.kindOf(rest) == Ends.Values.INTEGERS
                || rows.size() == 1 && width > 3 && words.size() == rest.size()) {
            return Optional.of("there are more columns of one kind than rows");
        }
        boolean numbers = sheet.isSeparated() ? rest.stream().allMatch(Fields::isWhole) : words.isEmpty();
        boolean blanksInNames = !sheet.isSeparated() && !ends.are(Ends.Values.INTEGERS)
                && words.stream().anyMatch(word -> Character.isLetter(word.charAt(0)) && !word.contains("="))
                && full.stream().noneMatch(row -> row.cells().stream().skip(2).anyMatch(Fields::isMarked));
        return spread > 1 && numbers || spread > 0 && blanksInNames
                ? Optional.of("the rows differ in length" + (numbers ? "" : ", as if names had blanks in them"))
                : Optional.empty();
    }

    /** Nothing but zeros and ones, perhaps beside a column of names; or many rows that are zero in both columns. */
    private boolean areEntries() {
        if (rows.size() < 2) {
            return false;
        }
        if (ends.size() > 0 && names.stream().allMatch(EdgeShape::isEntry)) {
            return ends.loops() > 0 || width > 4 || width > 2 && ends.repeats() > 0;
        }
        // The first row may be a header that was not recognized.
        List<Row> body = rows.subList(rows.size() > 2 ? 1 : 0, rows.size());
        long blank = rows.stream().filter(row -> isNothing(row.cell(columns.first()))
                && isNothing(row.cell(columns.second()))).count();
        long entries = rows.stream().filter(row -> row.end() > 3
                && row.cells().stream().skip(1).allMatch(EdgeShape::isEntry)).count();
        return width > 2 && (blank > 1 && 4 * blank >= rows.size() || 2 * entries > rows.size()
                || body.stream().map(row -> row.cell(0)).distinct().count() == body.size()
                && body.stream().flatMap(row -> row.cells().stream().skip(1)).allMatch(EdgeShape::isEntry)
                && (body.stream().map(row -> row.cell(1)).distinct().count() > 1
                        ? body.stream().map(row -> row.cell(2)).distinct().count() > 1 || !ends.overlap()
                        : width > 3 || !ends.are(Ends.Values.INTEGERS) && !ends.are(Ends.Values.WORDS)));
    }

    private static boolean isEntry(String cell) {
        return ENTRIES.contains(Fields.whole(cell).toLowerCase(Locale.ROOT));
    }

    private static boolean isNothing(String cell) {
        return cell.isEmpty() || Fields.isNumber(cell) && Fields.isZero(cell);
    }

    static boolean most(Collection<String> cells, Predicate<String> test) {
        return 2 * cells.stream().filter(test).count() > cells.size();
    }

    private String example() {
        return Columns.listed(rows.get(rows.size() / 2));
    }
}
