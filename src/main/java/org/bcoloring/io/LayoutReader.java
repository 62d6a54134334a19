package org.bcoloring.io;

import java.io.IOException;
import java.util.BitSet;
import org.bcoloring.graph.IntList;
import org.bcoloring.io.text.Source;
import org.bcoloring.io.text.Text;

/**
 * Reads a user's ordering or carving of a graph. Both name every vertex once, with blanks, commas or semicolons between
 * names, double quotes round a name that needs them, and # ahead of a comment.
 */
public final class LayoutReader {
    private static final String BETWEEN = ",;";

    private final Text text;
    private final NamedGraph graph;
    private final BitSet named = new BitSet();

    private LayoutReader(Text text, NamedGraph graph) {
        this.text = text;
        this.graph = graph;
    }

    /** Reads the vertices in order. */
    public static int[] ordering(Source source, NamedGraph graph) throws IOException {
        try (Text text = new Text(source)) {
            LayoutReader reader = new LayoutReader(text, graph);
            IntList order = new IntList();
            while (reader.hasMore()) {
                order.add(reader.vertex(""));
            }
            reader.expectAll();
            return order.toArray();
        }
    }

    /**
     * Reads a tree in parentheses, as {@code ((a b) (c d))}; more than two members of a group are joined from the left.
     * Node n + i of the result has the children at 2i and 2i + 1, and the nodes below n are the vertices.
     */
    public static int[] carving(Source source, NamedGraph graph) throws IOException {
        try (Text text = new Text(source)) {
            return new LayoutReader(text, graph).readCarving();
        }
    }

    private int[] readCarving() throws IOException {
        IntList joins = new IntList();
        // The tree so far of each enclosing group, and of the innermost one; -1 while a group is empty.
        IntList enclosing = new IntList();
        int tree = -1;
        while (hasMore()) {
            if (text.skip("(")) {
                if (enclosing.size() > graph.graph().vertexCount()) {
                    throw text.error("the parentheses are nested deeper than there are vertices");
                }
                enclosing.add(tree);
                tree = -1;
                continue;
            }
            int member = tree;
            if (!text.skip(")")) {
                member = vertex("()");
            } else if (enclosing.isEmpty() || tree < 0) {
                throw text.error(enclosing.isEmpty() ? "this ')' closes nothing" : "these parentheses are empty");
            } else {
                tree = enclosing.removeLast();
            }
            if (tree >= 0) {
                joins.add(tree);
                joins.add(member);
            }
            tree = tree < 0 ? member : graph.graph().vertexCount() + joins.size() / 2 - 1;
        }
        if (!enclosing.isEmpty()) {
            throw text.error("a '(' is not closed");
        }
        expectAll();
        return joins.toArray();
    }

    private boolean hasMore() throws IOException {
        text.skipComments("#");
        while (BETWEEN.indexOf(text.peek()) >= 0) {
            text.next();
            text.skipComments("#");
        }
        return text.peek() != Text.END;
    }

    private int vertex(String stops) throws IOException {
        StringBuilder name = new StringBuilder();
        if (text.skip("\"")) {
            while (text.peek() != '"' || text.peek(1) == '"') {
                if (text.atLineEnd()) {
                    throw text.error("a quoted name is not closed");
                }
                text.append(name, text.skip("\"\"") ? '"' : text.next());
            }
            text.next();
        } else {
            for (int c = text.peek(); c != Text.END && !Text.isBlank(c) && BETWEEN.indexOf(c) < 0
                    && stops.indexOf(c) < 0; c = text.peek()) {
                text.append(name, text.next());
            }
        }
        int v = graph.vertex(name.toString());
        if (v < 0 || named.get(v)) {
            throw text.error(Text.quote(name.toString()) + (v < 0 ? " is no vertex of the graph" : " is named twice"));
        }
        named.set(v);
        return v;
    }

    private void expectAll() throws InputException {
        int missing = named.nextClearBit(0);
        if (missing < graph.graph().vertexCount()) {
            throw text.error("vertex " + graph.describe(missing) + " is missing");
        }
    }
}
