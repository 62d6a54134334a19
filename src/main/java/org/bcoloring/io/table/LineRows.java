package org.bcoloring.io.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.bcoloring.io.text.Fields;
import org.bcoloring.io.text.Limits;
import org.bcoloring.io.text.Text;

/**
 * A row to a line, with blanks or a separator between the fields. By hand, because a CSV library builds all fields of
 * a line before its length can be held to the limit, and does not tell blank lines or quoted marks.
 */
final class LineRows implements Rows {
    private static final Pattern HEADING = Pattern.compile("Graph \\d++, order \\d++\\.");
    private static final Pattern RULE = Pattern.compile("(?=.*(---|===))[-=+|:\\s]++");
    /** A matrix has millions of fields of one character, which share these strings. */
    private static final List<String> SINGLES = IntStream.range(0, 128).mapToObj(Character::toString).toList();

    private final Text text;
    private final char separator;

    LineRows(Text text, char separator) {
        this.text = text;
        this.separator = separator;
    }

    /** Whether a trimmed line is a comment, a rule or a heading. */
    static boolean isRemark(String line) {
        boolean rule = !line.isEmpty() && "-=+|:".indexOf(line.charAt(0)) >= 0 && RULE.matcher(line).matches();
        return rule || Fields.isMarked(line) || line.startsWith("Graph ") && HEADING.matcher(line).matches();
    }

    @Override
    public Optional<Row> next() throws IOException {
        for (long gap = 0; text.peek() != Text.END; gap++) {
            long number = text.line();
            String line = text.restOfLine();
            String trimmed = Text.trim(line);
            if (!trimmed.isEmpty() || separator == '\t' && line.indexOf('\t') >= 0) {
                boolean blanks = separator == Separators.BLANKS;
                List<String> cells = blanks ? split(trimmed) : separate(line, number);
                text.next();
                // A spreadsheet puts quotes round a comment that has a comma.
                boolean marked = isRemark(trimmed) || trimmed.startsWith(blanks ? ";" : "\"# ");
                return Optional.of(new Row(number, cells, marked, gap));
            }
            text.next();
        }
        return Optional.empty();
    }

    private static String field(String line, int from, int to) {
        char first = to == from + 1 ? line.charAt(from) : ' ';
        return first > ' ' && first < SINGLES.size() ? SINGLES.get(first) : Text.trim(line.substring(from, to));
    }

    /**
     * Splits at blanks, except in double quotes and in the brackets of a tuple or of attributes. Among ordinary
     * blanks, a no-break space is part of a name. A lone # or ; starts a comment.
     */
    static List<String> split(String line) {
        boolean ordinary = line.indexOf(' ') >= 0 || line.indexOf('\t') >= 0;
        boolean brackets = true;
        List<String> cells = new ArrayList<>(4);
        for (int from = 0, to = 0; from < line.length(); from = to + 1) {
            char first = line.charAt(from);
            to = first == '"' ? line.indexOf('"', from + 1) : -1;
            if (to > 0) {
                cells.add(line.substring(from + 1, to));
                continue;
            }
            to = from;
            if (brackets && (first == '(' || first == '[' || first == '{')) {
                to = Math.max(from, closing(line, from));
                brackets = to > from;
            }
            while (to < line.length() && (ordinary ? line.charAt(to) > ' ' : !Text.isBlank(line.charAt(to)))) {
                to++;
            }
            String cell = field(line, from, to);
            if (from > 0 && (cell.equals("#") || cell.equals(";"))) {
                break;
            }
            if (!cell.isEmpty()) {
                cells.add(cell);
            }
        }
        return cells;
    }

    /** Where the bracket at an index is closed, or -1. */
    static int closing(String line, int from) {
        int open = 0;
        for (int i = from; i < line.length(); i++) {
            char c = line.charAt(i);
            open += c == '(' || c == '[' || c == '{' ? 1 : c == ')' || c == ']' || c == '}' ? -1 : 0;
            if (open == 0) {
                return i;
            }
        }
        return -1;
    }

    /** Splits as RFC 4180 has it; a quoted field may go on in the next lines. */
    private List<String> separate(String first, long number) throws IOException {
        List<String> cells = new ArrayList<>(4);
        String line = first;
        long length = line.length();
        for (int at = 0; at <= line.length(); at++) {
            at = afterBlanks(line, at);
            if (!line.startsWith("\"", at)) {
                int end = line.indexOf(separator, at);
                cells.add(field(line, at, end < 0 ? line.length() : end));
                at = end < 0 ? line.length() : end;
                continue;
            }
            StringBuilder cell = new StringBuilder();
            for (at++; !line.startsWith("\"", at) || line.startsWith("\"\"", at);) {
                if (at < line.length()) {
                    cell.append(line.charAt(at));
                    at += line.charAt(at) == '"' ? 2 : 1;
                } else if (text.next() == Text.END) {
                    throw text.error(number, "a quoted field is not closed");
                } else {
                    cell.append('\n');
                    line = text.restOfLine();
                    at = 0;
                    length += line.length() + 1;
                    if (length > Limits.LINE) {
                        throw text.tooLong();
                    }
                }
            }
            cells.add(Text.trim(cell.toString()));
            at = afterBlanks(line, at + 1);
            if (at < line.length() && line.charAt(at) != separator) {
                throw text.error(number, "a quoted field is not closed, or text follows its closing quote");
            }
        }
        return cells;
    }

    private int afterBlanks(String line, int from) {
        int at = from;
        while (at < line.length() && line.charAt(at) != separator && Text.isBlank(line.charAt(at))) {
            at++;
        }
        return at;
    }
}
