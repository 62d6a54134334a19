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
    private static final String COMMENTS = "%#`/";
    private static final Set<String> EDGES = Set.of("*edges", "*arcs", "*edgeslist", "*arcslist", "*matrix");
    /** The other objects of a project file, each of which may have a section *Vertices of its own. */
    private static final Set<String> OTHERS = Set.of("*partition", "*vector", "*permutation", "*cluster", "*hierarchy");
    /** Orange writes this section of prose. */
    private static final String DESCRIPTION = "*description";

    private final Text text;

    public PajekParser(Text text) {
        this.text = text;
    }

    public static boolean recognizes(Preview preview) throws IOException {
        return preview.hasLine("(?i)\\*(vertices|network|(edges|arcs)(list)?|matrix|partition|vector)(?![^\\s:,;])");
    }

    @Override
    public Optional<NamedGraph> next() throws IOException {
        for (String section = section(); !section.equals("*vertices"); section = section()) {
            if (section.isEmpty()) {
                return Optional.empty();
            }
            if (EDGES.contains(section)) {
                throw text.error("expected Pajek's '*Vertices' but found " + Text.quote(text.restOfLine()));
            }
            if (OTHERS.contains(section)) {
                skipObject(section);
                continue;
            }
            if (!section.equals("*network") && !section.equals(DESCRIPTION)) {
                text.note(text.line(), "this line stands above '*Vertices', and is ignored");
            }
            text.restOfLine();
        }
        return Optional.of(readNetwork());
    }

    private NamedGraph readNetwork() throws IOException {
        text.word();
        long n = text.number("the number of vertices");
        GraphDraft draft = new GraphDraft(text, n, 1);
        long firstMode = Fields.count(text.word());
        text.restOfLine();
        while (hasRow()) {
            draft.label(draft.readVertex(), label());
            text.restOfLine();
        }
        Set<String> ends = Set.of("", "*network", "*vertices");
        for (String section = section(); !ends.contains(section); section = section()) {
            if (OTHERS.contains(section) || section.equals(DESCRIPTION)) {
                skipObject(section);
            } else if (section.equals("*matrix")) {
                readMatrix(draft, (int) n, firstMode > 0 && firstMode < n ? (int) firstMode : 0);
            } else if (EDGES.contains(section)) {
                readEdges(draft, section);
            } else {
                throw text.error("expected '*Edges' or '*Arcs' but found " + Text.quote(text.restOfLine()));
            }
        }
        return draft.finish();
    }

    /** The first word of the next line, in lower case and not consumed. */
    private String section() throws IOException {
        text.skipComments(COMMENTS);
        return text.aheadInLine(20).split("(?<=.)[\\h:]", 2)[0].toLowerCase(Locale.ROOT);
    }

    private boolean hasRow() throws IOException {
        text.skipComments(COMMENTS);
        return text.peek() != Text.END && text.peek() != '*';
    }

    private void skipObject(String section) throws IOException {
        text.note(text.line(), "the section " + section + " is ignored");
        text.restOfLine();
        if (OTHERS.contains(section) && section().equals("*vertices")) {
            text.restOfLine();
        }
        while (hasRow()) {
            text.restOfLine();
        }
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
        text.restOfLine();
        while (hasRow()) {
            skipRelation();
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

    /** In a network of several relations, a row may open with the number of its own, as in {@code 2: 1 5}. */
    private void skipRelation() throws IOException {
        int length = 0;
        while (length < 20 && (Character.isDigit(text.peek(length)) || text.peek(length) == ' ')) {
            length++;
        }
        if (text.peek(length) == ':' && Fields.count(text.aheadInLine(length).strip()) >= 0) {
            text.skip(text.aheadInLine(length + 1));
        }
    }

    /** Of a two-mode network, the rows are the first mode and the columns the second. */
    private void readMatrix(GraphDraft draft, int n, int firstMode) throws IOException {
        draft.markBothWays();
        text.restOfLine();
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
