package org.bcoloring.io.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.bcoloring.io.Format;
import org.bcoloring.io.NamedGraph;
import org.bcoloring.io.Parser;
import org.bcoloring.io.text.Text;

/** Edge lists and CSV: finds the separator, the header and the endpoint columns from the first rows, then streams. */
public final class TableParser implements Parser {
    private static final int SAMPLE = 1000;
    private static final int HEAD = 1 << 16;

    private final Text text;
    private final Format format;
    private final TableOptions options;

    public TableParser(Text text, Format format, TableOptions options) {
        this.text = text;
        this.format = format;
        this.options = options;
    }

    @Override
    public Optional<NamedGraph> next() throws IOException {
        if (text.peek() == Text.END) {
            return Optional.empty();
        }
        char separator = separator();
        Rows rows = separator == Separators.BLANKS ? new Rows.Blanks(text) : new Rows.Separated(text, separator);
        List<Row> sample = new ArrayList<>();
        Optional<Row> next = rows.next();
        for (int plain = 0; next.isPresent() && plain < SAMPLE; next = rows.next()) {
            plain += next.get().marked() && sample.size() < SAMPLE * SAMPLE ? 0 : 1;
            sample.add(next.get());
        }
        Optional<Row> header = new TableHeader(sample, separator).find(options);
        long start = header.map(Row::line).orElse(0L);
        List<Row> below = sample.stream()
                .filter(row -> row.line() > start && !header.map(Row::cells).equals(Optional.of(row.cells()))).toList();
        // Below a header, every name may start with #.
        List<Row> data = header.isPresent() && below.stream().allMatch(Row::marked) ? below
                : below.stream().filter(row -> !row.marked()).toList();
        if (data.isEmpty()) {
            if (header.isPresent()) {
                throw text.error(start, "there are no rows below the header");
            }
            return Optional.empty();
        }
        Columns columns = Columns.choose(options.columns(), header, data, text);
        if (header.isPresent() || data.stream().anyMatch(row -> row.filled() > 2)) {
            boolean titled = sample.stream().anyMatch(row -> row.line() < start && !row.marked());
            text.note("the endpoints are " + columns.describe(header)
                    + (header.isPresent() ? "; the header is line " + start : "")
                    + (titled ? ", and what is above it is ignored" : ""));
        }
        EdgeRows edges = new EdgeRows(text, columns, header, data, separator, options.header().isEmpty());
        for (Row row : sample) {
            edges.add(row);
        }
        for (; next.isPresent(); next = rows.next()) {
            edges.add(next.get());
        }
        return Optional.of(edges.finish());
    }

    /** Excel's first line {@code sep=;} names it. */
    private char separator() throws IOException {
        if (format == Format.EDGE_LIST) {
            return Separators.BLANKS;
        }
        if (text.aheadInLine(HEAD).matches("sep=[\t;,|].*")) {
            return text.restOfLine().charAt("sep=".length());
        }
        return Separators.of(text.ahead(HEAD));
    }
}
