package org.bcoloring.io.table;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bcoloring.io.InputException;
import org.bcoloring.io.text.Fields;
import org.bcoloring.io.text.Text;

/**
 * The two columns of a table that hold the endpoints, from 0.
 *
 * @param first the column of one end
 * @param second the column of the other
 */
record Columns(int first, int second) {
    private static final String ASK = "; choose the endpoint columns with --columns, by name or number";
    private static final Pattern NO_ENDPOINT = Pattern.compile(
            "(?i)|unnamed: \\d+|index|weights?|value|length|cost|distance|capacity|count|type|time(stamp)?|date");

    /** Chooses from what the user asked for, the header, and the first rows of data, or says why it cannot. */
    static Columns choose(List<String> asked, Optional<Row> header, List<Row> rows, Text text) throws IOException {
        int width = rows.stream().mapToInt(row -> row.cells().size()).max().orElse(0);
        if (!asked.isEmpty()) {
            Columns columns = new Columns(find(asked.get(0), header, rows, width, text),
                    find(asked.get(1), header, rows, width, text));
            if (columns.first == columns.second) {
                throw text.error(rows.get(0).line(), "--columns names the same column twice");
            }
            return columns;
        }
        refuseMatrix(header, rows, width, text);
        // A header of numbers counts the vertices and edges.
        return header.isPresent() && !Fields.isNumber(header.get().cell(0)) ? byName(header.get(), rows, text)
                : byPosition(rows, width, text);
    }

    private static int find(String column, Optional<Row> header, List<Row> rows, int width, Text text)
            throws InputException {
        long number = Fields.count(column);
        int named = header.map(row -> TableHeader.columnOf(column, row)).orElse(-1);
        if (number >= 1 && number <= width || named >= 0 && number < 0) {
            return number < 0 ? named : (int) number - 1;
        }
        Row top = header.orElse(rows.get(0));
        throw text.error(top.line(), "there is no column " + Text.quote(column) + " in " + listed(top));
    }

    private static String listed(Row row) {
        return row.cells().stream().limit(20).map(Text::quote).collect(Collectors.joining(", "));
    }

    private static Columns byName(Row header, List<Row> rows, Text text) throws InputException {
        int width = header.cells().size();
        if (IntStream.range(0, rows.size()).allMatch(i -> rows.get(i).filled() == width + 1
                && Fields.count(rows.get(i).cell(0)) == i + 1)) {
            throw text.error(header.line(), "the rows have one field more than the header, perhaps row numbers" + ASK);
        }
        List<Columns> pairs = EndpointNames.best(header.cells()).stream()
                .filter(pair -> pair.rank() <= EndpointNames.BARE || sharesValues(rows, pair.first(), pair.second())
                        && !hasFractions(rows, pair.first()))
                .map(pair -> new Columns(pair.first(), pair.second())).toList();
        if (pairs.size() == 1) {
            return pairs.get(0);
        }
        if (pairs.size() > 1) {
            throw text.error(header.line(), "the endpoints could be " + pairs.stream().limit(5)
                    .map(pair -> pair.describe(Optional.of(header))).collect(Collectors.joining(" or ")) + ASK);
        }
        if (header.cell(0).isEmpty() && header.cell(1).equals("0")) {
            return new Columns(1, 2);
        }
        int[] rest = IntStream.range(0, width).filter(i -> !NO_ENDPOINT.matcher(header.cell(i)).matches()).toArray();
        if (rest.length == 2) {
            return new Columns(rest[0], rest[1]);
        }
        if (rows.stream().allMatch(row -> row.cells().size() <= 2)) {
            return new Columns(0, 1);
        }
        throw text.error(header.line(), "it is not clear which of " + listed(header) + " are the endpoints" + ASK);
    }

    private static Columns byPosition(List<Row> rows, int width, Text text) throws InputException {
        long line = rows.get(0).line();
        Set<String> second = values(rows, 1);
        if (width > 2 && Set.of("-", "--", "->", "<->", "").containsAll(second)) {
            return new Columns(0, 2);
        }
        Set<String> first = values(rows, 0);
        if (width > 2 && rows.size() > 2 && second.size() == 1 && !first.containsAll(second)
                && sharesValues(rows, 0, 2) && !TableHeader.isNumeric(rows, 2)) {
            throw text.error(line, "column 2 is the same in every row, and column 3 holds vertices" + ASK);
        }
        if (width > 2 && first.size() == rows.size() && !sharesValues(rows, 0, 1) && sharesValues(rows, 1, 2)
                && 3 * values(rows, 2).size() > rows.size()) {
            throw text.error(line, "there is no header, and column 1 seems to name the edges" + ASK);
        }
        if (rows.stream().map(Row::filled).filter(filled -> filled > 1).distinct().count() > 2
                && rows.stream().allMatch(row -> row.cells().stream()
                        .allMatch(cell -> cell.isEmpty() || Fields.count(cell) >= 0 || first.contains(cell)))) {
            throw text.error(line, "the rows differ in length as adjacency lists do (METIS, say), which are not "
                    + "read; if this is an edge list, give --columns 1,2");
        }
        return new Columns(0, 1);
    }

    /** A square of numbers with a zero diagonal, or of zeros and ones, perhaps with a name ahead of each row. */
    private static void refuseMatrix(Optional<Row> header, List<Row> rows, int width, Text text)
            throws InputException {
        int skipped = header.isPresent() && width != rows.size() ? 1 : 0;
        boolean diagonal = rows.size() == width - skipped && rows.size() > 2;
        boolean binary = rows.size() > 2 && width - skipped >= rows.size();
        for (int i = 0; i < rows.size() && (diagonal || binary); i++) {
            Row row = rows.get(i);
            diagonal &= row.cell(i + skipped).matches("0([.,]0*)?(e\\+00)?");
            binary &= row.cells().stream().skip(skipped).allMatch(cell -> cell.matches("[01]([.,]0*)?(e\\+00)?"));
        }
        if (diagonal || binary) {
            throw text.error(rows.get(0).line(), "this looks like an adjacency matrix, which is read only as Matrix "
                    + "Market; if it is an edge list, give --columns");
        }
    }

    private static Set<String> values(List<Row> rows, int column) {
        return rows.stream().map(row -> row.cell(column)).collect(Collectors.toSet());
    }

    private static boolean sharesValues(List<Row> rows, int one, int other) {
        Set<String> values = values(rows, one);
        return rows.stream().anyMatch(row -> !row.cell(other).isEmpty() && values.contains(row.cell(other)));
    }

    private static boolean hasFractions(List<Row> rows, int column) {
        return rows.stream().anyMatch(row -> row.cell(column).matches("-?\\d*[.,]\\d*[1-9]0*"));
    }

    /** For a message. */
    String describe(Optional<Row> header) {
        return "columns " + describe(first, header) + " and " + describe(second, header);
    }

    private static String describe(int column, Optional<Row> header) {
        return header.map(row -> row.cell(column)).filter(name -> !name.isEmpty() && !Fields.isNumber(name))
                .map(Text::quote).orElse(Integer.toString(column + 1));
    }
}
