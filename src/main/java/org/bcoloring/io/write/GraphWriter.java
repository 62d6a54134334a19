package org.bcoloring.io.write;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.bcoloring.graph.Graph;
import org.bcoloring.io.Format;
import org.bcoloring.io.numbered.Graph6Parser;

/** Writes a graph in the formats that number their vertices: from 1 in DIMACS and PACE, from 0 in the others. */
public final class GraphWriter {
    /** The formats that are written. */
    public static final List<Format> FORMATS =
            List.of(Format.DIMACS, Format.PACE, Format.GRAPH6, Format.SPARSE6, Format.EDGE_LIST);

    private final Graph graph;
    private final Writer out;
    /** The lowest {@code pending} bits, fewer than six, wait to fill a character. */
    private int bits;
    private int pending;

    private GraphWriter(Graph graph, Writer out) {
        this.graph = graph;
        this.out = out;
    }

    /**
     * Writes a graph, without flushing.
     *
     * @param comments lines to put first; graph6 and sparse6 have no place for them
     * @throws IllegalArgumentException if the format is not one of {@link #FORMATS}
     */
    public static void write(Graph graph, Format format, List<String> comments, Writer out) throws IOException {
        GraphWriter writer = new GraphWriter(graph, out);
        String counts = graph.vertexCount() + " " + graph.edgeCount() + "\n";
        switch (format) {
            case DIMACS -> writer.lines(commented("c ", comments) + "p edge " + counts, "e ", 1);
            case PACE -> writer.lines(commented("c ", comments) + "p tw " + counts, "", 1);
            case EDGE_LIST -> {
                writer.lines(commented("# ", comments), "", 0);
                writer.isolatedVertices();
            }
            case GRAPH6 -> writer.graph6();
            case SPARSE6 -> writer.sparse6();
            default -> throw new IllegalArgumentException(format + " is not written; choose from " + FORMATS);
        }
    }

    private static String commented(String mark, List<String> comments) {
        StringBuilder text = new StringBuilder();
        comments.stream().flatMap(String::lines).forEach(line -> text.append(mark).append(line).append('\n'));
        return text.toString();
    }

    private void lines(String header, String prefix, int first) throws IOException {
        out.write(header);
        for (int u = 0; u < graph.vertexCount(); u++) {
            for (int i = 0; i < graph.degree(u); i++) {
                if (u < graph.neighbor(u, i)) {
                    out.write(prefix + (first + u) + " " + (first + graph.neighbor(u, i)) + "\n");
                }
            }
        }
    }

    private void isolatedVertices() throws IOException {
        for (int v = 0; v < graph.vertexCount(); v++) {
            if (graph.degree(v) == 0) {
                out.write(v + "\n");
            }
        }
    }

    private void graph6() throws IOException {
        size();
        for (int v = 0; v < graph.vertexCount(); v++) {
            for (int u = 0; u < v; u++) {
                put(graph.adjacent(v, u) ? 1 : 0, 1);
            }
        }
        put(0, padding());
        out.write('\n');
    }

    private void sparse6() throws IOException {
        out.write(':');
        size();
        int n = graph.vertexCount();
        int width = Graph6Parser.width(n);
        int current = 0;
        for (int v = 0; v < n; v++) {
            for (int i = 0; i < graph.degree(v) && graph.neighbor(v, i) < v; i++) {
                if (v > current + 1) {
                    put(1L << width | v, 1 + width);
                    current = v;
                }
                put((long) (v - current) << width | graph.neighbor(v, i), 1 + width);
                current = v;
            }
        }
        // Padding with ones alone would here read as a loop at the last vertex.
        if (n == 1 << width && current == n - 2 && padding() > width) {
            put(0, 1);
        }
        put(-1, padding());
        out.write('\n');
    }

    private void size() throws IOException {
        int n = graph.vertexCount();
        int marks = n < Graph6Parser.LONG_SIZE ? 0 : n < Graph6Parser.LONG_SIZE << 2 * Graph6Parser.BITS ? 1 : 2;
        put(-1, marks * Graph6Parser.BITS);
        put(n, Math.max(1, 3 * marks) * Graph6Parser.BITS);
    }

    private int padding() {
        return (Graph6Parser.BITS - pending) % Graph6Parser.BITS;
    }

    private void put(long value, int count) throws IOException {
        for (int i = count - 1; i >= 0; i--) {
            bits = bits << 1 | (int) (value >>> i & 1);
            if (++pending == Graph6Parser.BITS) {
                out.write(Graph6Parser.BIAS + bits);
                bits = 0;
                pending = 0;
            }
        }
    }
}
