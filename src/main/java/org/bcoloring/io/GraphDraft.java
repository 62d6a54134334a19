package org.bcoloring.io;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.bcoloring.graph.Graph;
import org.bcoloring.graph.GraphBuilder;
import org.bcoloring.io.text.Fields;
import org.bcoloring.io.text.Limits;
import org.bcoloring.io.text.Text;

/** A graph while it is being read: holds it to the limits, and notes what making it simple has changed. */
public final class GraphDraft {
    private final Text text;
    private final GraphBuilder builder;
    private final Names names;
    private final Map<Integer, String> labels = new HashMap<>();
    private final BitSet declared = new BitSet();
    private long listed;
    private long loops;
    private boolean directed;
    private boolean bothWays;

    /** Starts a graph whose vertices come by name. */
    public GraphDraft(Text text) {
        this.text = text;
        builder = new GraphBuilder(0);
        names = new Names.Listed();
    }

    /** Starts a graph on n vertices, numbered from {@code first}. */
    public GraphDraft(Text text, long n, int first) throws InputException {
        checkLimit(text, text.line(), n, Limits.VERTICES, "vertices");
        this.text = text;
        builder = new GraphBuilder((int) n);
        names = new Names.Consecutive(first, (int) n);
    }

    /** Refuses counts past the limits that stand in an earlier line. */
    public static void checkCounts(Text text, long line, long n, long m) throws InputException {
        checkLimit(text, line, n, Limits.VERTICES, "vertices");
        checkLimit(text, line, m, Limits.EDGES, "edges");
    }

    private static void checkLimit(Text text, long line, long count, int limit, String what) throws InputException {
        if (count > limit) {
            throw text.error(line, Text.grouped(count) + " " + what + " are more than the limit of " + Text.grouped(limit));
        }
    }

    /** Refuses a number of further edges that would pass the limit. */
    public void expectEdges(long more) throws InputException {
        checkLimit(text, text.line(), listed + more, Limits.EDGES, "edges");
    }

    /** Refuses a number of vertices in all that is past the limit. */
    public void expectVertices(long n) throws InputException {
        checkLimit(text, text.line(), n, Limits.VERTICES, "vertices");
    }

    public boolean has(String name) {
        return names.find(name) >= 0;
    }

    /** The vertex of a name, new if need be. */
    public int vertex(String name) throws InputException {
        int v = names.find(name);
        if (v >= 0) {
            return v;
        }
        expectVertices(builder.vertexCount() + 1);
        ((Names.Listed) names).add(name);
        return builder.addVertex();
    }

    /** The vertex of a node element, of which there is one for each id. */
    public int declare(String id, long line) throws InputException {
        int v = vertex(id);
        if (declared.get(v)) {
            throw text.error(line, "a second node has the id " + Text.quote(id));
        }
        declared.set(v);
        return v;
    }

    /** Consumes the number of a vertex, from 1 to n. */
    public int readVertex() throws IOException {
        long number = text.number("a vertex number");
        if (number < 1 || number > builder.vertexCount()) {
            throw text.error("there is no vertex " + number + ": the header declares the vertices 1 to "
                    + builder.vertexCount());
        }
        return (int) number - 1;
    }

    public void label(int v, String label) {
        String trimmed = Text.trim(label);
        if (trimmed.isEmpty() || trimmed.equals(names.of(v))) {
            labels.remove(v);
        } else {
            labels.put(v, trimmed);
        }
    }

    public void edge(int u, int v) throws InputException {
        expectEdges(1);
        listed++;
        loops += u == v ? 1 : 0;
        builder.addEdge(u, v);
    }

    public void markDirected() {
        directed = true;
    }

    /** Says that the format may give each edge at both of its ends, which is then no repeat. */
    public void markBothWays() {
        bothWays = true;
    }

    public int vertexCount() {
        return builder.vertexCount();
    }

    /** Whether the names so far are among 0 to n - 1, or among 1 to n. */
    public boolean isWithin(long n) {
        long last = has("0") ? n - 1 : n;
        for (int v = 0; v < vertexCount(); v++) {
            String name = names.of(v);
            long number = Fields.count(name);
            if (number < 0 || number > last || name.length() > 1 && name.startsWith("0")) {
                return false;
            }
        }
        return true;
    }

    /**
     * Adds the vertices that a count of n implies and no edge names: from 0 if that one occurs, else from 1. Returns
     * whether there are n vertices then.
     */
    public boolean completeTo(long n) throws InputException {
        expectVertices(n);
        if (vertexCount() < n && isWithin(n)) {
            int least = has("0") ? 0 : 1;
            for (long v = least; v < n + least; v++) {
                vertex(Long.toString(v));
            }
        }
        return vertexCount() == n;
    }

    /** How many edges were given, loops and repeats included. */
    public long listed() {
        return listed;
    }

    public long loops() {
        return loops;
    }

    public NamedGraph finish() {
        Graph graph = builder.build();
        long repeats = listed - loops - graph.edgeCount();
        List<String> changes = new ArrayList<>();
        if (directed || bothWays && repeats > 0 && repeats < graph.edgeCount()) {
            changes.add("directions ignored");
        }
        if (loops > 0) {
            changes.add(loops + (loops == 1 ? " self-loop" : " self-loops") + " dropped");
        }
        if (repeats > (bothWays ? graph.edgeCount() : 0)) {
            changes.add(repeats + (repeats == 1 ? " repeated edge" : " repeated edges") + " merged");
        }
        if (!changes.isEmpty()) {
            text.note("read as a simple graph: " + String.join(", ", changes));
        }
        int undeclared = declared.nextClearBit(0);
        if (!declared.isEmpty() && undeclared < graph.vertexCount()) {
            text.note("edges name vertices that no node declares, such as " + Text.quote(names.of(undeclared))
                    + "; they are added");
        }
        return new NamedGraph(graph, names, labels);
    }
}
