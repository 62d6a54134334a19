package org.bcoloring.io.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.bcoloring.io.text.Preview;
import org.bcoloring.io.text.Text;
import org.checkerframework.checker.nullness.qual.Nullable;

/** A text as a stream of rows, of which the next few thousand can be looked at before they are consumed. */
public final class Sheet {
    private static final int SAMPLE_ROWS = 5000;
    private static final int SAMPLE_CELLS = 200_000;
    private static final int FEWEST_ROWS = 4;
    private static final int MOST_REMARKS = 1_000_000;

    private final Text text;
    private final TableOptions options;
    private final Rows rows;
    private final char separator;
    /** The rows from {@code position} on are read but not consumed; {@code plain} of them are no remarks. */
    private final List<Row> buffer = new ArrayList<>();
    private int position;
    private int plain;
    private long cells;
    private boolean ended;
    private @Nullable List<Row> data;

    private Sheet(Text text, TableOptions options, Rows rows, char separator) {
        this.text = text;
        this.options = options;
        this.rows = rows;
        this.separator = separator;
    }

    /** Finds how the text is cut into rows. */
    static Sheet open(Text text, TableOptions options) throws IOException {
        String head = text.ahead(Preview.LENGTH);
        Optional<Rows> marked = BracketRows.of(text, head);
        if (marked.isEmpty() && options.columns().isEmpty() && options.separated().orElse(true)) {
            marked = KeyedRows.of(text, head);
        }
        if (marked.isPresent()) {
            return new Sheet(text, options, marked.get(), Separators.BLANKS);
        }
        char separator = Separators.find(text, head, options.separated());
        return new Sheet(text, options, new LineRows(text, separator), separator);
    }

    Text text() {
        return text;
    }

    TableOptions options() {
        return options;
    }

    /** Whether a field can be empty, which it cannot between blanks. */
    boolean isSeparated() {
        return separator != Separators.BLANKS;
    }

    char separator() {
        return separator;
    }

    boolean isKeyed() {
        return rows.isKeyed();
    }

    /** Whether a program has printed the rows in brackets, so that none is a title or a count. */
    boolean isBracketed() {
        return rows instanceof BracketRows;
    }

    /** NetworkX opens both of its adjacency lists with a comment that gives the time in GMT. */
    boolean isByNetworkX() throws IOException {
        return sample().stream().limit(3).anyMatch(row -> row.marked() && String.join(" ", row.cells()).startsWith("# GMT "));
    }

    boolean hasExtension(String... extensions) {
        return List.of(extensions).contains(options.extension());
    }

    /** The next rows, remarks and empty ones included. The list holds until a row is consumed. */
    List<Row> sample() throws IOException {
        if (position > SAMPLE_ROWS || position == buffer.size()) {
            buffer.subList(0, position).clear();
            position = 0;
        }
        while (!ended && plain < SAMPLE_ROWS && (cells < SAMPLE_CELLS || plain < FEWEST_ROWS)
                && buffer.size() < MOST_REMARKS) {
            Optional<Row> row = rows.next();
            ended = row.isEmpty();
            if (row.isPresent()) {
                buffer.add(row.get());
                count(row.get(), 1);
            }
        }
        return buffer.subList(position, buffer.size());
    }

    private void count(Row row, int sign) {
        plain += row.marked() ? 0 : sign;
        cells += row.marked() ? 0 : sign * row.cells().size();
        data = null;
    }

    /** The rows of the sample that are neither remarks nor empty. */
    List<Row> data() throws IOException {
        List<Row> sample = sample();
        if (data == null) {
            data = sample.stream().filter(row -> !row.marked() && row.end() > 0).toList();
        }
        return data;
    }

    /** Whether the sample reaches the end of the text. */
    boolean isWhole() {
        return ended;
    }

    /** Consumes the next row. */
    Optional<Row> next() throws IOException {
        if (position == buffer.size()) {
            return ended ? Optional.empty() : rows.next();
        }
        count(buffer.get(position), -1);
        return Optional.of(buffer.get(position++));
    }

    /** Consumes the rows up to one of the sample, and that one. */
    void skipThrough(Row row) throws IOException {
        for (int left = sample().indexOf(row); left >= 0; left--) {
            next();
        }
    }

    /** Puts back the row that was just consumed. */
    void unread(Row row) {
        if (position > 0) {
            buffer.set(--position, row);
        } else {
            buffer.add(0, row);
        }
        count(row, 1);
    }
}
