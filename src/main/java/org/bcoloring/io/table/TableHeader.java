package org.bcoloring.io.table;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bcoloring.io.text.Fields;

/** Finds the header among the first rows of a table. Whatever stands above it is a title. */
final class TableHeader {
    private static final int LOWEST = 50;
    private static final Pattern DIGITS = Pattern.compile("\\d+");
    private static final Pattern LETTER = Pattern.compile("(?<![a-z])[a-z]$");

    private final List<Row> sample;
    private final char separator;

    TableHeader(List<Row> sample, char separator) {
        this.sample = sample;
        this.separator = separator;
    }

    /** The header, if there is one; of a commented one, the mark is taken off. */
    Optional<Row> find(TableOptions options) {
        if (options.header().equals(Optional.of(false))) {
            return Optional.empty();
        }
        List<Row> top = top();
        List<String> wanted = options.columns().stream().filter(column -> Fields.count(column) < 0).toList();
        Optional<Row> header = top.stream()
                .filter(row -> !wanted.isEmpty() && wanted.stream().allMatch(name -> columnOf(name, row) >= 0))
                .findFirst()
                .or(() -> top.stream().filter(this::namesEndpoints).findFirst())
                .or(() -> top.stream().filter(this::standsOut).reduce((upper, lower) -> lower));
        if (header.isEmpty() && options.header().isPresent()) {
            List<Row> plain = below(0);
            return plain.stream().findFirst().filter(row -> Fields.count(row.cell(0)) >= 0)
                    .or(() -> plain.stream().filter(row -> row.filled() >= 2).findFirst());
        }
        return header;
    }

    /** The first column with this name, in any case, or -1. */
    static int columnOf(String name, Row header) {
        for (int column = 0; column < header.cells().size(); column++) {
            if (header.cell(column).equalsIgnoreCase(name)) {
                return column;
            }
        }
        return -1;
    }

    /** The rows that could be the header. A comment can, if it is the last above the data and just as wide. */
    private List<Row> top() {
        List<Row> top = new ArrayList<>(below(0).stream().limit(LOWEST).toList());
        int first = top.isEmpty() ? 0 : sample.indexOf(top.get(0));
        if (first > 0) {
            Row comment = sample.get(first - 1).asHeader(separator == Separators.BLANKS);
            if (comment.cells().size() == top.get(0).cells().size()) {
                top.add(comment);
            }
        }
        return top;
    }

    private List<Row> below(long line) {
        return sample.stream().filter(row -> row.line() > line && !row.marked()).toList();
    }

    /** Names such as n1 and n2 pair up too, but then others like them follow. */
    private boolean namesEndpoints(Row header) {
        List<EndpointNames.Pair> pairs = EndpointNames.best(header.cells());
        if (pairs.isEmpty()) {
            return false;
        }
        EndpointNames.Pair pair = pairs.get(0);
        boolean mayBeEdge = pair.rank() >= EndpointNames.BARE && separator == Separators.BLANKS && !header.marked();
        if (mayBeEdge || pair.rank() > EndpointNames.BARE && (header.marked() || !asWideAbove(header).isEmpty())) {
            return false;
        }
        Set<String> shapes = new HashSet<>(List.of(shape(header.cell(pair.first())), shape(header.cell(pair.second()))));
        // Source and target in the first row are a header even if some vertex is called source.
        boolean plainest = shapes.equals(Set.of("source", "target")) || separator != Separators.BLANKS;
        if (plainest && shapes.size() == 2 && pair.rank() < EndpointNames.BARE && header.line() == firstLine()) {
            return true;
        }
        List<Row> others = below(0).stream().filter(row -> !row.cells().equals(header.cells())).toList();
        return !others.isEmpty() && others.stream().noneMatch(row ->
                shapes.contains(shape(row.cell(pair.first()))) || shapes.contains(shape(row.cell(pair.second()))));
    }

    private long firstLine() {
        return below(0).get(0).line();
    }

    /** What the members of a family of names share: n1 and n2, or all single letters. */
    static String shape(String name) {
        return LETTER.matcher(DIGITS.matcher(name.toLowerCase(Locale.ROOT)).replaceAll("0")).replaceFirst("a");
    }

    /** Whether a row has the names that pandas or R make up for columns, after the empty one of their row numbers. */
    static boolean isAboveIndex(Row header) {
        return header.cell(0).isEmpty() && header.end() > 2 && MatrixLayout.isNumbering(header.cells().subList(1, 3));
    }

    /** Words above a column of numbers, or numbered columns beside an index. */
    private boolean standsOut(Row header) {
        List<Row> rows = below(header.line());
        if (header.marked() || header.filled() < 2 || rows.isEmpty()) {
            return false;
        }
        if (isAboveIndex(header) && rows.stream().allMatch(row -> Fields.count(row.cell(0)) >= 0)) {
            return header.line() == firstLine();
        }
        if (header.cells().stream().anyMatch(Fields::isNumber) || rows.stream().anyMatch(row ->
                header.cells().contains(row.cell(0)) && !row.cell(0).isEmpty()
                || header.cells().contains(row.cell(1)) && !row.cell(1).isEmpty())) {
            return false;
        }
        // Below rows that could be edges it takes more: numbered endpoints, and a title that is no graph itself.
        List<Row> above = asWideAbove(header);
        List<String> names = above.stream().flatMap(row -> Stream.of(row.cell(0), row.cell(1))).toList();
        if (Set.copyOf(names).size() < names.size() || rows.size() < 2 * above.size()) {
            return false;
        }
        return IntStream.range(0, above.isEmpty() ? header.cells().size() : 2)
                .anyMatch(column -> isWordAboveNumbers(header, rows, column));
    }

    private List<Row> asWideAbove(Row header) {
        return below(0).stream().filter(row -> row.line() < header.line() && row.filled() >= header.filled()).toList();
    }

    static boolean isWordAboveNumbers(Row row, List<Row> rows, int column) {
        return !row.cell(column).isEmpty() && !Fields.isMissing(row.cell(column)) && isNumeric(rows, column);
    }

    /** Whether a column has a number, and nothing else. */
    static boolean isNumeric(List<Row> rows, int column) {
        return rows.stream().map(row -> row.cell(column))
                .allMatch(cell -> cell.isEmpty() || Fields.isNumber(cell) || Fields.isMissing(cell))
                && rows.stream().anyMatch(row -> Fields.isNumber(row.cell(column)));
    }
}
