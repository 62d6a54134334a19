package org.bcoloring.io.numbered;

import java.io.IOException;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.bcoloring.io.GraphDraft;
import org.bcoloring.io.NamedGraph;
import org.bcoloring.io.Parser;
import org.bcoloring.io.text.Fields;
import org.bcoloring.io.text.Preview;
import org.bcoloring.io.text.Text;

/** Pajek: {@code *Vertices n} with labels, then any number of sections of edges, arcs, lists of them or a matrix. */
public final class PajekParser implements Parser {
    private static final String COMMENTS = "%#`";
    private static final Set<String> EDGES = Set.of("*edges", "*arcs", "*edgeslist", "*arcslist", "*matrix");
    /** The other objects of a project file, each of which has a section *Vertices of its own. */
    private static final Set<String> OTHERS = Set.of("*partition", "*vector", "*permutation", "*cluster", "*hierarchy");

    private final Text text;

    public PajekParser(Text text) {
        this.text = text;
    }

    public static boolean recognizes(Preview preview) throws IOException {
        return preview.starts("(?:[%#][^\\n]*+\\s*+)*+\\*(vertices|network)\\s");
    }

    @Override
    public Optional<NamedGraph> next() throws IOException {
        for (String section = section(); !section.equals("*vertices"); section = section()) {
            if (section.isEmpty()) {
                return Optional.empty();
            }
            if (OTHERS.contains(section)) {
                skipObject(section);
            } else if (section.equals("*network")) {
                text.restOfLine();
            } else {
                throw text.error("expected '*Vertices' but found " + Text.quote(text.restOfLine()));
            }
        }
        text.word();
        long n = text.number("the number of vertices");
        GraphDraft draft = new GraphDraft(text, n, 1);
        long firstMode = Fields.count(text.word());
        text.restOfLine();
        while (hasRow()) {
            draft.label(draft.readVertex(), label());
            text.restOfLine();
        }
        for (String section = section(); EDGES.contains(section); section = section()) {
            text.restOfLine();
            if (section.equals("*matrix")) {
                readMatrix(draft, (int) n, firstMode > 0 && firstMode < n ? (int) firstMode : 0);
            } else {
                readEdges(draft, section);
            }
        }
        String rest = section();
        if (!rest.isEmpty() && !OTHERS.contains(rest) && !rest.equals("*network") && !rest.equals("*vertices")) {
            throw text.error("expected '*Edges' or '*Arcs' but found " + Text.quote(text.restOfLine()));
        }
        return Optional.of(draft.finish());
    }

    /** The first word of the next line, in lower case and not consumed. */
    private String section() throws IOException {
        text.skipComments(COMMENTS);
        return text.aheadInLine(20).split("[\\h:]", 2)[0].toLowerCase(Locale.ROOT);
    }

    private boolean hasRow() throws IOException {
        text.skipComments(COMMENTS);
        return text.peek() != Text.END && text.peek() != '*';
    }

    private void skipObject(String section) throws IOException {
        text.note(text.line(), "the section " + section + " is ignored");
        do {
            text.restOfLine();
        } while (hasRow() || section().equals("*vertices"));
    }

    private String label() throws IOException {
        text.skipBlanks();
        if (!text.skip("\"")) {
            return text.word();
        }
        StringBuilder label = new StringBuilder();
        while (!text.atLineEnd() && text.peek() != '"') {
            text.append(label, text.next());
        }
        return label.toString();
    }

    private void readEdges(GraphDraft draft, String section) throws IOException {
        boolean lists = section.endsWith("list");
        if (lists) {
            draft.markBothWays();
        }
        while (hasRow()) {
            int u = draft.readVertex();
            text.skipBlanks();
            for (boolean more = !lists || !text.atLineEnd(); more; more = lists && !text.atLineEnd()) {
                // In a list, a minus only asks for a dotted line.
                if (lists) {
                    text.skip("-");
                }
                draft.edge(u, draft.readVertex());
                text.skipBlanks();
            }
            if (section.startsWith("*arcs")) {
                draft.markDirected();
            }
            text.restOfLine();
        }
    }

    /** Of a two-mode network, the rows are the first mode and the columns the second. */
    private void readMatrix(GraphDraft draft, int n, int firstMode) throws IOException {
        draft.markBothWays();
        for (int u = 0; u < (firstMode > 0 ? firstMode : n); u++) {
            for (int v = firstMode; v < n; v++) {
                String value = hasRow() ? text.word() : "";
                if (!Fields.isNumber(value)) {
                    throw text.error(value.isEmpty() ? "the matrix is cut short"
                            : "expected a number but found " + Text.quote(value));
                }
                if (!Fields.isZero(value)) {
                    draft.edge(u, v);
                }
            }
        }
    }
}
