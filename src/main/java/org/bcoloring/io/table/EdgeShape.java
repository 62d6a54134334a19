package org.bcoloring.io.table;

import static org.bcoloring.io.table.Ends.Values.FRACTIONS;
import static org.bcoloring.io.table.Ends.Values.INTEGERS;
import static org.bcoloring.io.table.Ends.Values.WORDS;

import java.util.Collection;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.bcoloring.io.numbered.Graph6Parser;
import org.bcoloring.io.text.Fields;

/** The conditions under which rows have the shape of edges: each is two names and some data about them. */
final class EdgeShape {
    private static final Set<String> ENTRIES = Set.of("", "0", "1", "-1", "true", "false", "x");
    /** How the lines of DIMACS, gSpan and their like say what they hold. */
    private static final Pattern TAG = Pattern.compile("(?i)[acdenptv]|node|edge|arc|vertex");
    private static final Pattern BULLET = Pattern.compile("[-*+>|\u2022]");

    private final Sheet sheet;
    private final List<Row> rows;
    private final Columns columns;
    private final Ends ends;
    private final Set<String> names;
    private final int width;
    private final NameShape nameShape;

    EdgeShape(Sheet sheet, List<Row> rows, Columns columns) {
        this.sheet = sheet;
        this.rows = rows;
        this.columns = columns;
        ends = columns.in(rows);
        names = ends.names();
        width = rows.stream().mapToInt(Row::end).max().orElse(0);
        nameShape = new NameShape(ends, sheet, width);
    }

    /** Why the rows are no edges whatever their header says, if they are not. */
    Optional<String> objectionToRows(Optional<Row> header) {
        return nameShape.objection().map(this::withExample)
                .or(() -> objection(header.filter(this::overflow).isPresent(), "some rows have more fields than the header"))
                .or(() -> objection(hasMergedCells(), "an empty cell could stand for the vertex above it"));
    }

    /** Why rows that no header vouches for are no edges, if they are not. */
    Optional<String> objectionToValues() {
        boolean unlinked = ends.size() > 0 && !ends.overlap();
        return objection(areEntries(), "the rows look like those of a matrix, but not of a square adjacency matrix")
                .or(() -> objection(areMeasurements(ends.left(), ends.right()) || areMeasurements(ends.right(), ends.left()),
                        withExample("a column holds measurements, not vertices")))
                .or(() -> objection(unlinked && nameShape.areEdges(), withExample("a field looks like a whole edge")))
                .or(() -> objection(unlinked && holdsGraphs(ends.left()) != holdsGraphs(ends.right()),
                        "a column holds graphs in graph6, which is read only with nothing else in the line"))
                .or(() -> objection(unlinked && areTagged(), withExample("the first column marks kinds of lines")));
    }

    /** Why the fields beside the endpoints are no data about an edge, if they are not. For rows without a header. */
    Optional<String> objectionToRest() {
        if (sheet.isBracketed() && (rows.stream().map(row -> row.cells().size()).distinct().count() > 1 || width < 2)) {
            return Optional.of("the groups in brackets are not all pairs");
        }
        List<String> rest = rows.stream().filter(row -> row.filled() > 1)
                .flatMap(row -> row.cells().stream().skip(columns.second() + 1L)).filter(cell -> !cell.isEmpty()).toList();
        List<String> words = rest.stream().filter(cell -> !Fields.isNumber(cell) && !Fields.isMissing(cell)).toList();
        boolean chain = columns.second() > columns.first() + 1 && words.stream().anyMatch(Columns.ARROWS::contains);
        return rest.isEmpty() ? Optional.empty() : objection(chain, "a row is a chain of several edges")
                .or(() -> objection(most(words, names::contains) && 4 * words.size() > rest.size(),
                        "the further columns hold vertices too"))
                .or(() -> objection(areWide(rest, words), "there are more columns of one kind than rows"))
                .or(() -> objection(areRagged(rest, words), "the rows differ in length"))
                .or(() -> objection(areCutAtBlanks(words), "the rows differ in length, as if names had blanks in them"));
    }

    private static Optional<String> objection(boolean applies, String reason) {
        return applies ? Optional.of(reason) : Optional.empty();
    }

    /** Further vertices or numbers stand past the header's last column, as in an adjacency list. */
    private boolean overflow(Row header) {
        int named = header.cells().size();
        List<String> beyond = rows.stream().filter(row -> row.end() > named).map(row -> row.cell(named)).toList();
        boolean ragged = rows.stream().map(Row::end).distinct().count() > 1;
        if (most(beyond, names::contains)) {
            return ragged || width > named + 1;
        }
        return !beyond.isEmpty() && ragged && (most(beyond, Fields::isNumber) || named == 2 && sheet.isSeparated());
    }

    /** A spreadsheet saves cells that are merged downwards as one value, with empty cells below it. */
    private boolean hasMergedCells() {
        return ends.left().size() == ends.size() && !rows.get(0).cell(columns.first()).isEmpty()
                && rows.stream().filter(row -> row.cell(columns.first()).isEmpty()
                        && !row.cell(columns.second()).isEmpty()).count() > 1;
    }

    /** Fractions are names, such as 1.2, only if they stand in both columns and link the rows. */
    private boolean areMeasurements(Set<String> column, Set<String> other) {
        long fractions = column.stream().filter(name -> !Fields.isWhole(name)).count();
        return ends.size() > 1 && Ends.kindOf(column) == FRACTIONS
                && (ends.overlap() ? Ends.kindOf(other) == INTEGERS && fractions > 2 : 2 * fractions > column.size());
    }

    /** A census lists each graph beside a value. */
    private static boolean holdsGraphs(Set<String> column) {
        return column.stream().allMatch(Graph6Parser::isGraph);
    }

    /** The first column holds bullets, or repeats the tags of a format whose header is missing. */
    private boolean areTagged() {
        boolean repeated = width > 2 && ends.size() > ends.left().size() && Ends.kindOf(ends.right()) == INTEGERS;
        return ends.left().stream().allMatch(BULLET.asMatchPredicate())
                || repeated && ends.left().stream().allMatch(TAG.asMatchPredicate());
    }

    /** A table of edges is taller than wide, unless its data differ in kind from its vertices. */
    private boolean areWide(List<String> rest, List<String> words) {
        boolean numbers = ends.are(INTEGERS) && Ends.kindOf(rest) == INTEGERS;
        return numbers && width > Math.max(4, rows.size()) || rows.size() == 1 && width > 3 && words.size() == rest.size();
    }

    /** One weight may be missing, but rows of numbers that differ by more are lists. */
    private boolean areRagged(List<String> rest, List<String> words) {
        return spread() > 1 && (sheet.isSeparated() ? rest.stream().allMatch(Fields::isWhole) : words.isEmpty());
    }

    /** Some rows have more words than others, and those are no attributes or comments. */
    private boolean areCutAtBlanks(List<String> words) {
        return spread() > 0 && !sheet.isSeparated() && !ends.are(INTEGERS)
                && words.stream().anyMatch(word -> Character.isLetter(word.charAt(0)) && !word.contains("="))
                && rows.stream().noneMatch(row -> row.cells().stream().skip(2).anyMatch(Fields::isMarked));
    }

    /** By how many fields the rows differ. A short first row may hold counts, and is passed over. */
    private int spread() {
        List<Row> full = rows.stream().filter(row -> row.filled() > 1).toList();
        IntSummaryStatistics widths = full.stream().skip(full.size() > 2 && full.get(0).end() <= 4 ? 1 : 0)
                .mapToInt(Row::end).summaryStatistics();
        return widths.getMax() - widths.getMin();
    }

    /** The rows are those of a matrix: zeros and ones, perhaps beside a column of names, or zero in both columns. */
    private boolean areEntries() {
        if (rows.size() < 2) {
            return false;
        }
        if (ends.size() > 0 && names.stream().allMatch(EdgeShape::isEntry)) {
            return ends.loops() > 0 || width > 4 || width > 2 && ends.repeats() > 0;
        }
        long blank = rows.stream().filter(row -> isNothing(row.cell(columns.first()))
                && isNothing(row.cell(columns.second()))).count();
        long entries = rows.stream().filter(row -> row.end() > 3
                && row.cells().subList(1, 4).stream().allMatch(EdgeShape::isEntry)).count();
        return width > 2 && (blank > 1 && 4 * blank >= rows.size() || 2 * entries > rows.size() || areNamedEntries());
    }

    /** Each row is a new name with entries, which a star with weights of 0 and 1 is too. The first may be a header. */
    private boolean areNamedEntries() {
        List<Row> body = rows.subList(rows.size() > 2 ? 1 : 0, rows.size());
        if (!Row.startApart(body) || !body.stream().flatMap(row -> row.cells().stream().skip(1)).allMatch(EdgeShape::isEntry)) {
            return false;
        }
        return body.stream().map(row -> row.cell(1)).distinct().count() > 1
                ? body.stream().map(row -> row.cell(2)).distinct().count() > 1 || !ends.overlap()
                : width > 3 || !ends.are(INTEGERS) && !ends.are(WORDS);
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

    private String withExample(String reason) {
        return reason + ", as in " + Columns.listed(rows.get(rows.size() / 2));
    }
}
