package org.bcoloring.io.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bcoloring.io.text.Limits;
import org.bcoloring.io.text.Text;

/**
 * What Python, Sage, NumPy, Mathematica and MATLAB print: a list whose members are rows, a dictionary of lists, rules
 * such as {@code 1 <-> 2}, or rows in brackets of their own, one after the other. The text is streamed, however long
 * its lines are.
 */
final class BracketRows implements Rows {
    /** Comments, a prompt, an assignment, and calls such as {@code Graph(}, up to the first bracket of the data. */
    private static final Pattern OPENING = Pattern.compile("(?:\\s++|(?:[#%]|```)[^\\n]*+)*+"
            + "(?:sage: |>>> |Out\\[\\d++][:=]\\s*+)?(?:[\\w.]++\\s*+(?::?=|<-)\\s*+)?(?:[a-zA-Z][\\w.]*+[(\\[]\\s*+)*"
            + "(?=[(\\[{])");
    /** What may follow the data: the ends of those calls, with options such as {@code dtype=int8}. */
    private static final Pattern CLOSING = Pattern.compile("(?:[\\s)\\];]|,\\s*+\\w++=[\\w.'\"]++|[#%`][^\\n]*+)*+");
    private static final List<String> LINKS = List.of("<->", "->", "--", "\\[UndirectedEdge]", "\\[DirectedEdge]",
            "\u2194", "\u2192", "\uf3d4", "\uf3d5");
    private static final String OPEN = "([{";
    private static final String CLOSE = ")]}";
    private static final int AHEAD = 1000;

    private final Text text;
    /** The bracket that will close the list, or the row of a sequence; 0 outside both. */
    private int closer;
    /** The rows have no list round them. */
    private final boolean sequence;
    private boolean keyed;
    private boolean plain;
    /** A row of a sequence has ended at a comma in this line, as the first field of a table would. */
    private long commaLine;
    /** The characters of the current row, which is held to the limit of a line. */
    private long length;

    /** A name, or a group with its members; of a dictionary, those are the keys. */
    private record Value(String text, List<Value> members, boolean group, boolean dictionary) {
        Value(String text) {
            this(text, List.of(), false, false);
        }
    }

    private BracketRows(Text text, int closer, boolean sequence) {
        this.text = text;
        this.closer = closer;
        this.sequence = sequence;
    }

    /** The rows of a text that starts with a bracket, unless that only starts the first name of a plain row. */
    static Optional<Rows> of(Text text, String head) throws IOException {
        Matcher opening = OPENING.matcher(head);
        if (!opening.lookingAt()) {
            return Optional.empty();
        }
        int end = LineRows.closing(head, opening.end());
        String group = head.substring(opening.end(), end < 0 ? head.length() : end);
        if (end >= 0 && !group.contains("\n") && !Pattern.compile("\\h*+([,;)\\]#\\n]|\\z)").matcher(head)
                .region(end + 1, head.length()).lookingAt()) {
            return Optional.empty();
        }
        for (int i = 0; i < opening.end(); i++) {
            text.next();
        }
        String bare = group.substring(1).replaceAll("'[^']*+'|\"[^\"]*+\"|np\\.\\w++\\([^()]*+\\)", "q");
        boolean list = bare.chars().anyMatch(c -> c == ':' || OPEN.indexOf(c) >= 0)
                || LINKS.stream().anyMatch(bare::contains);
        return Optional.of(new BracketRows(text, list ? CLOSE.charAt(OPEN.indexOf(text.next())) : 0, !list));
    }

    @Override
    public boolean isKeyed() {
        return keyed;
    }

    @Override
    public Optional<Row> next() throws IOException {
        length = 0;
        return sequence ? nextOfSequence() : nextOfList();
    }

    private Optional<Row> nextOfList() throws IOException {
        if (closer == 0 || closes(closer)) {
            closer = 0;
            return end();
        }
        long line = text.line();
        Value first = value(1);
        List<Value> cells = new ArrayList<>(List.of(first));
        text.skipComments("#");
        boolean key = text.skip(":");
        keyed |= key;
        if (key) {
            Value neighbors = value(1);
            if (!neighbors.group()) {
                throw text.error(line, "expected a list of neighbors but found " + Text.quote(neighbors.text()));
            }
            cells.addAll(neighbors.members());
        } else if (skipLink()) {
            cells.add(value(1));
        } else if (first.group() && !first.dictionary()) {
            cells = first.members();
        } else {
            throw text.error(line, "expected an edge or a row in brackets but found " + Text.quote(first.text()));
        }
        plain |= !key;
        if (keyed && plain) {
            throw text.error(line, "some members of this list have a key and some have none");
        }
        return Optional.of(new Row(line, cells.stream().map(Value::text).toList(), false, 0));
    }

    /** A row ends at its bracket or, as in MATLAB, at a semicolon or at a line end without a comma. */
    private Optional<Row> nextOfSequence() throws IOException {
        List<String> cells = new ArrayList<>();
        long line = text.line();
        long gap = 0;
        while (cells.isEmpty()) {
            if (closer == 0) {
                long above = text.line();
                text.skipComments("#%`");
                if (OPEN.indexOf(text.peek()) < 0) {
                    return end();
                }
                gap = Math.max(0, text.line() - above - 1);
                closer = CLOSE.charAt(OPEN.indexOf(text.next()));
            }
            for (boolean more = true; more; more = !text.atLineEnd() && !text.skip(";")) {
                if (closes(closer)) {
                    closeRow();
                    break;
                }
                line = cells.isEmpty() ? text.line() : line;
                cells.add(value(1).text());
                text.skipBlanks();
            }
        }
        return Optional.of(new Row(line, cells, false, gap));
    }

    private void closeRow() throws IOException {
        closer = 0;
        long line = text.line();
        text.skipBlanks();
        if (text.skip(",") || text.skip(";")) {
            commaLine = line;
        } else if (!text.atLineEnd() && OPEN.indexOf(text.peek()) >= 0
                || commaLine == line && text.ahead(AHEAD).matches("(?s)\\s*+[(\\[{].*")) {
            throw text.error(line, "the groups in this line could be edges or the two ends of one; put one pair of "
                    + "brackets round the whole list, or double quotes round each name");
        }
    }

    private Optional<Row> end() throws IOException {
        while (text.peek() != Text.END) {
            String rest = text.restOfLine();
            if (!CLOSING.matcher(rest).matches()) {
                throw text.error("expected nothing after the list but found " + Text.quote(Text.trim(rest)));
            }
            text.next();
        }
        return Optional.empty();
    }

    /** Moves to the next member of a group, or past its closing bracket. */
    private boolean closes(int bracket) throws IOException {
        do {
            text.skipComments("#");
        } while (text.skip(",") || text.skip(";"));
        if (text.peek() == Text.END) {
            throw text.error("the file is cut short: a bracket is not closed");
        }
        return text.peek() == bracket && text.next() == bracket;
    }

    private boolean skipLink() throws IOException {
        String link = linkAhead();
        return !link.isEmpty() && text.skip(link);
    }

    private String linkAhead() throws IOException {
        int c = text.peek();
        if (c == '<' || c == '-' || c == '\\' || c > '~') {
            for (String link : LINKS) {
                if (text.ahead(link.length()).equals(link)) {
                    return link;
                }
            }
        }
        return "";
    }

    private Value value(int depth) throws IOException {
        text.checkNesting(depth);
        text.skipComments("#");
        StringBuilder word = new StringBuilder();
        for (int c = text.peek(); c != Text.END && !Text.isBlank(c) && "()[]{},;:'\"".indexOf(c) < 0
                && linkAhead().isEmpty(); c = text.peek()) {
            text.append(word, text.next());
        }
        length += word.length() + 1;
        if (length > Limits.LINE) {
            throw text.tooLong();
        }
        if (text.peek() == '\'' || text.peek() == '"') {
            return new Value(string());
        }
        if (OPEN.indexOf(text.peek()) >= 0) {
            Value group = group(depth);
            // A call such as np.int64(3) or frozenset({1, 2}) stands for its argument.
            return !word.isEmpty() && group.members().size() == 1 ? group.members().get(0) : group;
        }
        if (word.isEmpty() || word.toString().equals("...")) {
            throw text.error(word.isEmpty() ? "expected a name or a bracket but found " + Text.quote(text.word())
                    : "'...' stands for data that was not printed");
        }
        return new Value(word.toString());
    }

    private Value group(int depth) throws IOException {
        int kind = OPEN.indexOf(text.next());
        List<Value> members = new ArrayList<>();
        boolean dictionary = false;
        while (!closes(CLOSE.charAt(kind))) {
            members.add(value(depth + 1));
            text.skipComments("#");
            if (text.skip(":")) {
                dictionary = true;
                String weight = value(depth + 1).text();
                if (depth == 1 && keyed && MatrixLayout.Cell.of(weight) == MatrixLayout.Cell.NO_EDGE) {
                    throw text.error("the value " + Text.quote(weight) + " could be a weight or stand for no edge; "
                            + "save the matrix as CSV, or leave such entries out");
                }
            }
        }
        // A row needs no text of its own, but it may turn out to be a name.
        StringBuilder name = new StringBuilder().append(OPEN.charAt(kind));
        for (Value member : members) {
            name.append(name.length() > 1 ? ", " : "").append(member.text());
        }
        return new Value(name.append(CLOSE.charAt(kind)).toString(), members, true, dictionary);
    }

    private String string() throws IOException {
        int quote = text.next();
        StringBuilder string = new StringBuilder();
        while (text.peek() != quote) {
            if (text.atLineEnd()) {
                throw text.error("this string is not closed");
            }
            int c = text.next();
            if (c == '\\' && text.ahead(5).matches("u\\p{XDigit}{4}")) {
                String escape = text.ahead(5);
                text.skip(escape);
                c = Integer.parseInt(escape.substring(1), 16);
            } else if (c == '\\' && "\\'\"/".indexOf(text.peek()) >= 0) {
                c = text.next();
            }
            text.append(string, c);
        }
        text.next();
        length += string.length();
        return string.toString();
    }
}
