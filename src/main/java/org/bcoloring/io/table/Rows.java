package org.bcoloring.io.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.bcoloring.io.InputException;
import org.bcoloring.io.text.Fields;
import org.bcoloring.io.text.Text;

/** The rows of a table, blank ones left out. */
interface Rows {
    Optional<Row> next() throws IOException;

    /** Fields with blanks between them; a field in double quotes may contain blanks. */
    record Blanks(Text text) implements Rows {
        @Override
        public Optional<Row> next() throws IOException {
            text.skipSpace();
            if (text.peek() == Text.END) {
                return Optional.empty();
            }
            String line = Text.trim(text.restOfLine());
            return Optional.of(new Row(text.line(), split(line), Fields.isMarked(line) || line.startsWith(";")));
        }

        /** Among ordinary blanks, a no-break space is part of a name. A lone # or ; starts a comment. */
        static List<String> split(String line) {
            boolean ordinary = line.indexOf(' ') >= 0 || line.indexOf('\t') >= 0;
            List<String> cells = new ArrayList<>();
            for (int from = 0, to = 0; from < line.length(); from = to + 1) {
                to = line.charAt(from) == '"' ? line.indexOf('"', from + 1) : -1;
                if (to > 0) {
                    cells.add(line.substring(from + 1, to));
                    continue;
                }
                to = from;
                while (to < line.length() && (ordinary ? line.charAt(to) > ' ' : !Text.isBlank(line.charAt(to)))) {
                    to++;
                }
                String cell = Text.trim(line.substring(from, to));
                if (from > 0 && (cell.equals("#") || cell.equals(";"))) {
                    break;
                }
                if (!cell.isEmpty()) {
                    cells.add(cell);
                }
            }
            return cells;
        }
    }

    /** Fields with a separator between them, quoted as RFC 4180 has it. */
    final class Separated implements Rows {
        private final Text text;
        private final CSVParser parser;
        private final Iterator<CSVRecord> records;
        private final long firstLine;

        Separated(Text text, char separator) throws IOException {
            this.text = text;
            firstLine = text.line();
            parser = CSVFormat.DEFAULT.builder().setDelimiter(separator).setIgnoreSurroundingSpaces(true)
                    .setIgnoreEmptyLines(false).get().parse(text);
            records = parser.iterator();
        }

        @Override
        public Optional<Row> next() throws IOException {
            while (true) {
                long line = firstLine + parser.getCurrentLineNumber();
                List<String> cells = new ArrayList<>();
                try {
                    if (!records.hasNext()) {
                        return Optional.empty();
                    }
                    records.next().forEach(cell -> cells.add(Text.trim(cell)));
                } catch (UncheckedIOException e) {
                    throw e.getCause() instanceof InputException cause ? cause
                            : text.error(line, "a quoted field is not closed, or text follows its closing quote");
                }
                text.delivered();
                Row row = new Row(line, cells, Fields.isMarked(cells.get(0)));
                if (row.filled() > 0) {
                    return Optional.of(row);
                }
            }
        }
    }
}
