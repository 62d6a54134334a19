package org.bcoloring.io;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** Finds the header among the first rows of a table. Whatever stands above it is a title. */
final class TableHeader {
    private static final int LOWEST = 50;
    private static final Pattern DIGITS = Pattern.compile("\\d+");

    private final List<Row> sample;
    private final char separator;

    TableHeader(List<Row> sample, char separator) {
        this.sample = sample;
        this.separator = separator;
    }

    /** The header, if there is one; of a commented one, the mark is taken off. */
    Optional<Row> find(GraphReader.Options options) {
        if (options.header().equals(Optional.of(false))) {
            return Optional.empty();
        }
        List<Row> top = top();
        List<String> wanted = options.columns().stream().filter(column -> Row.count(column) < 0).toList();
        Optional<Row> header = top.stream()
                .filter(row -> !wanted.isEmpty() && wanted.stream().allMatch(name -> columnOf(name, row) >= 0))
                .findFirst()
                .or(() -> top.stream().filter(this::namesEndpoints).findFirst())
                .or(() -> top.stream().filter(this::standsOut).reduce((upper, lower) -> lower));
        if (header.isEmpty() && options.header().isPresent()) {
            List<Row> plain = below(0);
            return plain.stream().findFirst().filter(row -> Row.count(row.cell(0)) >= 0)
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
        List<Row> others = below(0).stream().filter(row -> !row.cells().equals(header.cells())).toList();
        if (pair.rank() > EndpointNames.CONVINCING && (separator == Separators.BLANKS || header.marked()
                || others.stream().anyMatch(row -> row.line() < header.line() && row.filled() >= header.filled()))) {
            return false;
        }
        List<String> shapes = List.of(shape(header.cell(pair.first())), shape(header.cell(pair.second())));
        return pair.rank() < EndpointNames.CONVINCING && header.line() == firstLine() && isWords(header, pair)
                || (!others.isEmpty() || pair.rank() < EndpointNames.CONVINCING) && others.stream().noneMatch(row ->
                shapes.contains(shape(row.cell(pair.first()))) || shapes.contains(shape(row.cell(pair.second()))));
    }

    private long firstLine() {
        return below(0).get(0).line();
    }

    /** Source and target in the first row are a header even if some vertex is called source. */
    private static boolean isWords(Row header, EndpointNames.Pair pair) {
        return !shape(header.cell(pair.first())).equals(shape(header.cell(pair.second())));
    }

    /** What the members of a family of names share: n1 and n2, or all single letters. */
    private static String shape(String name) {
        String stem = DIGITS.matcher(name.toLowerCase(Locale.ROOT)).replaceAll("0");
        return stem.replaceFirst("(^|(?<=[^a-z]))[a-z]$", "a");
    }

    /** Words above a column of numbers, or the numbered columns of pandas above its index. */
    private boolean standsOut(Row header) {
        List<Row> rows = below(header.line());
        if (header.marked() || header.filled() < 2 || rows.isEmpty()) {
            return false;
        }
        if (header.cell(0).isEmpty() && header.cell(1).equals("0") && header.cell(2).equals("1")) {
            return header.line() == firstLine();
        }
        if (header.cells().stream().anyMatch(Row::isNumber) || rows.stream().anyMatch(row ->
                header.cells().contains(row.cell(0)) && !row.cell(0).isEmpty()
                || header.cells().contains(row.cell(1)) && !row.cell(1).isEmpty())) {
            return false;
        }
        for (int column = 0; column < header.cells().size(); column++) {
            // Lower down, a word among numbers says little unless it stands where an endpoint would.
            if (!header.cell(column).isEmpty() && (column < 2 || isFirstOfItsWidth(header))
                    && isNumeric(rows, column)) {
                return true;
            }
        }
        return false;
    }

    private boolean isFirstOfItsWidth(Row header) {
        return below(0).stream().noneMatch(row -> row.line() < header.line() && row.filled() >= header.filled());
    }

    /** Whether a column has a number, and nothing else. */
    static boolean isNumeric(List<Row> rows, int column) {
        return rows.stream().allMatch(row -> row.cell(column).isEmpty() || Row.isNumber(row.cell(column)))
                && rows.stream().anyMatch(row -> !row.cell(column).isEmpty());
    }
}
