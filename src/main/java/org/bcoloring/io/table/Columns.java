package org.bcoloring.io.table;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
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
    /** What may stand between the two ends of an edge. */
    static final Set<String> ARROWS = Set.of("-", "--", "---", "->", "-->", "<-", "<->", "=>", "<=>", "\u2013", "\u2014",
            "\u2192", "\u2194", "");

    /** The columns that the user has asked for. */
    static Columns asked(List<String> asked, Optional<Row> header, List<Row> rows, Text text) throws InputException {
        int width = rows.stream().mapToInt(row -> row.cells().size()).max().orElse(0);
        Columns columns = new Columns(find(asked.get(0), header, rows, width, text),
                find(asked.get(1), header, rows, width, text));
        if (columns.first == columns.second) {
            throw text.error(rows.get(0).line(), "--columns names the same column twice");
        }
        return columns;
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

    /** The first cells of a row, for a message. */
    static String listed(Row row) {
        return row.cells().stream().limit(20).map(Text::quote).collect(Collectors.joining(", "));
    }

    /** The first two columns, passing over an empty margin and a column of arrows. */
    static Columns leading(List<Row> rows) {
        int width = rows.stream().mapToInt(Row::end).max().orElse(0);
        int first = Math.max(0, Math.min(rows.stream().mapToInt(Row::start).min().orElse(0), width - 2));
        boolean arrows = width > first + 2 && rows.stream().allMatch(row -> ARROWS.contains(row.cell(first + 1)));
        return new Columns(first, first + (arrows ? 2 : 1));
    }

    Ends in(List<Row> rows) {
        return new Ends(rows, first, second);
    }

    /** The option that selects these columns. */
    String option() {
        return "--columns " + (first + 1) + "," + (second + 1);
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
