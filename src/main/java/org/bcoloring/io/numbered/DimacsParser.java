package org.bcoloring.io.numbered;

import java.io.IOException;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.bcoloring.io.GraphDraft;
import org.bcoloring.io.InputException;
import org.bcoloring.io.NamedGraph;
import org.bcoloring.io.Parser;
import org.bcoloring.io.text.Preview;
import org.bcoloring.io.text.Text;

/**
 * DIMACS and PACE: a line {@code p edge n m}, then {@code e u v} or bare {@code u v}. A further {@code p} line starts
 * another graph. By hand, because JGraphT's importer skips PACE's edges and accepts a file that is cut short.
 */
public final class DimacsParser implements Parser {
    /** The backtick is that of a code fence. */
    private static final String COMMENTS = "cC%#`";
    /** Weights, dimensions, coordinates and parameters of the DIMACS specification. */
    private static final String ANNOTATIONS = "ndvx";
    /** An edge ahead of any comment in the rest of a line. */
    private static final Pattern FURTHER_EDGE = Pattern.compile("(?i)[^c%#]*?\\b[ea]\\h*+\\d++\\h++\\d");
    private static final Pattern TWO_NUMBERS = Pattern.compile("[\\h,;]*+\\d++\\h++\\d");

    private final Text text;
    /** Some edge is followed by two numbers, which only the count of edges tells from a further edge. */
    private boolean pairsFollow;

    public DimacsParser(Text text) {
        this.text = text;
    }

    /** A {@code p} line, or a preamble longer than what is looked at. */
    public static boolean recognizes(Preview preview) throws IOException {
        String head = preview.head();
        return preview.starts("(?:[c%#][^\\n]*+\\s*+)*+p\\h+[a-z]+\\h+\\d+\\h+\\d") || head.length() > Preview.LENGTH / 2
                && head.lines().allMatch(line -> line.startsWith("c ") || line.equals("c"));
    }

    @Override
    public Optional<NamedGraph> next() throws IOException {
        text.skipComments(COMMENTS);
        if (text.peek() == Text.END) {
            return Optional.empty();
        }
        long header = text.line();
        String first = text.word();
        if (!first.equalsIgnoreCase("p")) {
            throw text.error("expected the line 'p edge VERTICES EDGES' but found " + Text.quote(first)
                    + "; if this is not DIMACS or PACE, give --format");
        }
        text.skipBlanks();
        String problem = Character.isDigit(text.peek()) ? "" : text.word().toLowerCase(Locale.ROOT);
        if (problem.endsWith("cnf") || problem.equals("hs") || problem.equals("htd")) {
            throw text.error("'p " + problem + "' starts a formula or a hypergraph, not a graph");
        }
        long n = text.number("the number of vertices");
        if (problem.equals("ocr")) {
            n += text.number("the number of vertices on the second side");
        }
        GraphDraft draft = new GraphDraft(text, n, 1);
        long declared = text.number("the number of edges");
        draft.expectEdges(declared);
        pairsFollow = false;
        skipData();
        readEdges(draft);
        NamedGraph graph = draft.finish();
        compare(header, declared, draft, graph.graph().edgeCount());
        return Optional.of(graph);
    }

    private void readEdges(GraphDraft draft) throws IOException {
        while (true) {
            text.skipSpace();
            int kind = Character.toLowerCase(text.peek());
            if (kind == Text.END || kind == 'p') {
                return;
            }
            if (kind >= '0' && kind <= '9') {
                draft.edge(draft.readVertex(), draft.readVertex());
            } else if (kind == 'e' || kind == 'a') {
                text.next();
                draft.edge(draft.readVertex(), draft.readVertex());
                if (kind == 'a') {
                    draft.markDirected();
                }
            } else if (COMMENTS.indexOf(kind) >= 0) {
                text.restOfLine();
            } else if (ANNOTATIONS.indexOf(kind) < 0 || !Text.isBlank(text.peek(1))) {
                throw text.error("expected an edge 'e U V' but found " + Text.quote(text.restOfLine()));
            }
            if (!text.atLineEnd()) {
                skipData();
            }
        }
    }

    /** Consumes the rest of a line, which may hold weights and a comment, but no edge. */
    private void skipData() throws IOException {
        String rest = text.restOfLine();
        if (FURTHER_EDGE.matcher(rest).lookingAt()) {
            throw text.error("this line goes on with an edge, " + Text.quote(rest.strip()) + "; give each a line of its own");
        }
        pairsFollow |= TWO_NUMBERS.matcher(rest).lookingAt();
    }

    /** The header may count each edge once or in both directions, however the edges are listed. */
    private void compare(long header, long declared, GraphDraft draft, long simple) throws InputException {
        long listed = draft.listed();
        String counts = "the header declares " + declared + " edges but " + listed + " are listed";
        if (declared <= listed) {
            if (declared != listed && declared != simple && 2 * declared != listed) {
                text.note(header, counts + "; all are used");
            }
        } else if (pairsFollow) {
            throw text.error(header, counts + ": give each edge a line of its own, or else correct the header");
        } else if (listed == simple + draft.loops() && declared >= 2 * listed - draft.loops()
                && declared <= 2 * listed) {
            text.note(header, counts + "; it is taken to count both directions");
        } else {
            throw text.error(header, counts + ": the file is cut short, or else correct the header");
        }
    }
}
