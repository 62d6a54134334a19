package org.bcoloring.io.numbered;

import java.io.IOException;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bcoloring.io.GraphDraft;
import org.bcoloring.io.NamedGraph;
import org.bcoloring.io.Parser;
import org.bcoloring.io.text.Fields;
import org.bcoloring.io.text.Text;

/**
 * Binary DIMACS: a line with the length of the preamble, the preamble with its {@code p} line, and the lower triangle
 * of the adjacency matrix. Row v has the bits of the vertices 0 to v, highest bit first, filled up to whole bytes.
 */
public final class BinaryDimacsParser implements Parser {
    private static final Pattern PROBLEM = Pattern.compile("(?m)^p\\h++[a-z]++\\h++(\\d{1,18})\\h++(\\d{1,18})\\h*+$");

    private final Text text;

    public BinaryDimacsParser(Text text) {
        this.text = text;
    }

    @Override
    public Optional<NamedGraph> next() throws IOException {
        if (text.peek() == Text.END) {
            return Optional.empty();
        }
        if (!text.isBinary()) {
            throw text.error("binary DIMACS starts with the length of its preamble, and has a line 'p edge' in that");
        }
        long length = text.number("the length of the preamble");
        text.restOfLine();
        text.next();
        StringBuilder preamble = new StringBuilder();
        while (preamble.length() < length) {
            text.append(preamble, nextByte());
        }
        Matcher problem = PROBLEM.matcher(preamble);
        if (!problem.find()) {
            throw text.error("the preamble has no line 'p edge VERTICES EDGES'");
        }
        long n = Fields.count(String.valueOf(problem.group(1)));
        long declared = Fields.count(String.valueOf(problem.group(2)));
        GraphDraft draft = new GraphDraft(text, n, 1);
        draft.expectEdges(declared);
        for (int v = 0; v < n; v++) {
            readRow(draft, v);
        }
        if (text.peek() != Text.END) {
            throw text.error(1, "bytes follow the matrix of " + n + " vertices; was the file copied as text?");
        }
        // The bits have no check of their own, so a count that fits in no way shows that they are damaged.
        long edges = draft.listed() - draft.loops();
        long arcs = declared - 2 * edges;
        if ((declared < edges || declared > draft.listed()) && (arcs < 0 || arcs > 2 * draft.loops())) {
            throw text.error(1, "the header declares " + declared + " edges but the matrix has " + draft.listed());
        }
        return Optional.of(draft.finish());
    }

    private void readRow(GraphDraft draft, int v) throws IOException {
        for (int first = 0; first <= v; first += Byte.SIZE) {
            int bits = nextByte();
            for (int u = first; bits != 0; u++, bits = bits << 1 & 0xff) {
                if (bits >= 0x80) {
                    if (u > v) {
                        throw text.error(1, "row " + (v + 1) + " has a bit past the diagonal: the file is damaged");
                    }
                    draft.edge(u, v);
                }
            }
        }
    }

    private int nextByte() throws IOException {
        if (text.peek() == Text.END) {
            throw text.error(1, "the file is cut short: it has fewer bytes than its header calls for");
        }
        return text.next();
    }
}
