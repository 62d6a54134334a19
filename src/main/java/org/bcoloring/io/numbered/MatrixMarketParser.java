package org.bcoloring.io.numbered;

import java.io.IOException;
import java.util.Locale;
import java.util.Optional;
import org.bcoloring.io.GraphDraft;
import org.bcoloring.io.NamedGraph;
import org.bcoloring.io.Parser;
import org.bcoloring.io.text.Fields;
import org.bcoloring.io.text.Preview;
import org.bcoloring.io.text.Text;

/** Matrix Market: a square matrix, whose stored entries off the diagonal are the edges. */
public final class MatrixMarketParser implements Parser {
    private static final String COMMENTS = "%#`";

    private final Text text;

    public MatrixMarketParser(Text text) {
        this.text = text;
    }

    public static boolean recognizes(Preview preview) throws IOException {
        return preview.starts("(?:(?!%++\\s*+MatrixMarket)[%#][^\\n]*+\\s*+)*+%++\\s*+MatrixMarket");
    }

    @Override
    public Optional<NamedGraph> next() throws IOException {
        String banner = "";
        for (text.skipSpace(); COMMENTS.indexOf(text.peek()) >= 0; text.skipSpace()) {
            String comment = text.restOfLine().toLowerCase(Locale.ROOT);
            banner = banner.isEmpty() && comment.matches("%++\\s*+matrixmarket.*") ? comment : banner;
        }
        if (text.peek() == Text.END) {
            return Optional.empty();
        }
        long rows = text.number("the number of rows");
        long columns = text.number("the number of columns");
        if (rows != columns) {
            throw text.error("the matrix has " + rows + " rows and " + columns + " columns; only a square one is "
                    + "the adjacency matrix of a graph");
        }
        GraphDraft draft = new GraphDraft(text, rows, 1);
        if (banner.contains("general")) {
            draft.markDirected();
        }
        if (banner.contains("array")) {
            readArray(draft, (int) rows, banner);
        } else {
            readCoordinates(draft);
        }
        text.skipComments(COMMENTS);
        if (text.peek() != Text.END) {
            throw text.error("there are more entries than the header declares");
        }
        return Optional.of(draft.finish());
    }

    private void readCoordinates(GraphDraft draft) throws IOException {
        long declared = text.number("the number of entries");
        draft.expectEdges(declared);
        boolean noted = false;
        for (long i = 0; i < declared; i++) {
            expectEntry();
            draft.edge(draft.readVertex(), draft.readVertex());
            String value = text.restOfLine();
            if (!noted && !value.isBlank() && Fields.isZero(value)) {
                noted = true;
                text.note(text.line(), "an entry is stored with the value 0; every stored entry counts as an edge");
            }
        }
    }

    /** Column by column; of a symmetric matrix only the lower triangle, of a skew one without the diagonal. */
    private void readArray(GraphDraft draft, int n, String banner) throws IOException {
        boolean whole = !banner.contains("symmetric") && !banner.contains("hermitian");
        for (int column = 0; column < n; column++) {
            for (int row = whole ? 0 : banner.contains("skew") ? column + 1 : column; row < n; row++) {
                expectEntry();
                String value = banner.contains("complex") ? text.word() + " " + text.word() : text.word();
                if (!Fields.isNumber(value.split(" ", 2)[0].replaceFirst("[dDqQ]", "e"))) {
                    throw text.error("expected a number but found " + Text.quote(value));
                }
                if (!Fields.isZero(value)) {
                    draft.edge(row, column);
                }
            }
        }
    }

    private void expectEntry() throws IOException {
        text.skipComments(COMMENTS);
        if (text.peek() == Text.END) {
            throw text.error("there are fewer entries than the header declares: the file is cut short");
        }
    }
}
