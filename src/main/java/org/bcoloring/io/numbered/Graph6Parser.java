package org.bcoloring.io.numbered;

import java.io.IOException;
import java.util.Optional;
import org.bcoloring.io.GraphDraft;
import org.bcoloring.io.InputException;
import org.bcoloring.io.NamedGraph;
import org.bcoloring.io.Parser;
import org.bcoloring.io.text.Preview;
import org.bcoloring.io.text.Text;

/**
 * graph6, sparse6 and digraph6 of nauty, one graph to a line, in any mixture. Lines are decoded as they arrive and may
 * have any length. By hand, because JGraphT's importer reads only the first graph of a file.
 */
public final class Graph6Parser implements Parser {
    public static final int BIAS = 63;
    public static final int BITS = 6;
    /** A size that starts with this digit goes on for 3 more digits, or after a second such digit for 6. */
    public static final int LONG_SIZE = 63;

    private final Text text;
    /** The lowest {@code left} bits are read from the text but not yet used. */
    private long bits;
    private int left;

    public Graph6Parser(Text text) {
        this.text = text;
    }

    /** One line settles it, so a program that waits for each answer before it writes on is not kept waiting. */
    public static boolean recognizes(Preview preview) throws IOException {
        if (isGraph(preview.firstLine(), Preview.LENGTH)) {
            return true;
        }
        return preview.starts("#|>[AZ] ") && isGraph(preview.head().lines().map(Text::trim)
                .filter(line -> !line.isEmpty() && !line.startsWith("#") && !line.startsWith(">A "))
                .findFirst().orElse(""), Preview.LENGTH / 2);
    }

    /** Whether a field of a table is a graph of some vertices, down to the zeros that pad it. */
    public static boolean isGraph(String field) {
        if (field.length() < 2 || !isGraph(field, Integer.MAX_VALUE)) {
            return false;
        }
        int n = field.charAt(0) - BIAS;
        int padding = n < 0 || n == LONG_SIZE ? 0 : Math.floorMod(-n * (n - 1) / 2, BITS);
        return (field.charAt(field.length() - 1) - BIAS) % (1 << padding) == 0;
    }

    /** Whether a line is one of ours; if it has {@code cut} characters or more it may be incomplete. */
    private static boolean isGraph(String raw, int cut) {
        String line = Text.trim(raw);
        if (line.startsWith(">>graph6<<") || line.startsWith(">>sparse6<<") || line.startsWith(">>digraph6<<")) {
            return true;
        }
        int start = line.startsWith(":") || line.startsWith("&") ? 1 : 0;
        if (line.length() == start || !line.chars().skip(start).allMatch(Graph6Parser::isDigit)) {
            return false;
        }
        long n = line.charAt(0) - BIAS;
        return start == 1 || n == LONG_SIZE || raw.length() >= cut
                || line.length() == 1 + (n * (n - 1) / 2 + BITS - 1) / BITS;
    }

    /** The bits of a vertex in sparse6. */
    public static int width(int n) {
        return n <= 1 ? 0 : Integer.SIZE - Integer.numberOfLeadingZeros(n - 1);
    }

    private static boolean isDigit(int c) {
        return c >= BIAS && c < BIAS + (1 << BITS);
    }

    @Override
    public Optional<NamedGraph> next() throws IOException {
        skipHeaders();
        if (text.peek() == Text.END) {
            return Optional.empty();
        }
        if (text.peek() == ';') {
            throw text.error("incremental sparse6 is not read; convert it with nauty's copyg -s");
        }
        boolean sparse = text.skip(":");
        boolean directed = !sparse && text.skip("&");
        left = 0;
        long n = size();
        GraphDraft draft = new GraphDraft(text, n, 0);
        if (sparse) {
            readSparse(draft, (int) n);
        } else {
            readMatrix(draft, (int) n, directed);
        }
        text.skipBlanks();
        if (!text.atLineEnd()) {
            throw isDigit(text.peek()) ? text.error("the line is too long for a graph on " + n + " vertices")
                    : strange();
        }
        return Optional.of(draft.finish());
    }

    /** Headers stand on any line once files are joined, and so may the remarks of nauty's generators. */
    private void skipHeaders() throws IOException {
        while (true) {
            text.skipComments("#");
            if (text.skip(">A") || text.skip(">Z")) {
                text.restOfLine();
            } else if (!text.skip(">>graph6<<") && !text.skip(">>sparse6<<") && !text.skip(">>digraph6<<")) {
                return;
            }
        }
    }

    private long size() throws IOException {
        long first = required(BITS);
        if (first < LONG_SIZE) {
            return first;
        }
        long second = required(BITS);
        return second < LONG_SIZE ? second << 2 * BITS | required(2 * BITS) : required(6 * BITS);
    }

    private void readMatrix(GraphDraft draft, int n, boolean directed) throws IOException {
        for (int v = 0; v < n; v++) {
            for (int u = 0; u < (directed ? n : v); u++) {
                if (required(1) == 1) {
                    draft.edge(u, v);
                }
            }
        }
        if (directed) {
            draft.markDirected();
        }
    }

    /** The padding is ones: an incomplete pair, or pairs that move past the last vertex. Some programs add more. */
    private void readSparse(GraphDraft draft, int n) throws IOException {
        int width = width(n);
        long v = 0;
        while (has(1 + width) && v < n) {
            v += take(1);
            long x = take(width);
            if (x > v) {
                v = x;
            } else if (v < n) {
                draft.edge((int) x, (int) v);
            }
        }
        if (left >= BITS && v < n && take(BITS) != (1 << BITS) - 1) {
            throw text.error("the line ends in the middle of an edge: it is cut short");
        }
        while (text.peek() == '~') {
            text.next();
        }
    }

    private boolean has(int count) throws IOException {
        while (left < count && isDigit(text.peek())) {
            bits = bits << BITS | text.next() - BIAS;
            left += BITS;
        }
        return left >= count;
    }

    private long take(int count) {
        left -= count;
        return bits >>> left & (1L << count) - 1;
    }

    private long required(int count) throws IOException {
        if (!has(count)) {
            throw text.atLineEnd() ? text.error("the line is too short for the graph that it starts") : strange();
        }
        return take(count);
    }

    private InputException strange() throws IOException {
        return text.error("the character '" + (char) text.peek() + "' does not occur in graph6 or sparse6");
    }
}
