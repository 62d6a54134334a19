package org.bcoloring.io.write;

import java.io.IOException;
import java.io.Writer;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.bcoloring.coloring.BColoring;
import org.bcoloring.graph.Graph;
import org.bcoloring.io.NamedGraph;

/** Writes a graph with its b-coloring, for drawing. Names and labels stay text, whatever they contain. */
public final class ColoredGraphWriter {
    /** Steps of the golden angle keep any number of hues apart. */
    private static final double HUE_STEP = 0.381966;
    private static final Pattern UNQUOTABLE = Pattern.compile("(?<!\\\\)(?:\\\\\\\\)*+\\\\(?:[\"\\n]|\\z)");

    private ColoredGraphWriter() {
    }

    /** A light fill for a color, as {@code #rrggbb}, on which black text is readable. */
    public static String fill(int color) {
        StringBuilder hex = new StringBuilder("#");
        for (int channel = 0; channel < 3; channel++) {
            double wave = Math.cos(2 * Math.PI * ((color - 1) * HUE_STEP - channel / 3.0));
            hex.append(String.format(Locale.ROOT, "%02x", Math.round(195 + 60 * wave)));
        }
        return hex.toString();
    }

    private static String[] fills(BColoring coloring) {
        return IntStream.rangeClosed(0, coloring.colorCount()).mapToObj(ColoredGraphWriter::fill)
                .toArray(String[]::new);
    }

    /** Writes DOT. Each vertex shows its label or name above its color's number; b-vertices have a double border. */
    public static void dot(NamedGraph named, BColoring coloring, Writer out) throws IOException {
        String[] fills = fills(coloring);
        out.write("graph {\n  node [style=filled];\n");
        for (int v = 0; v < named.graph().vertexCount(); v++) {
            int color = coloring.color(v);
            // Graphviz expands entities in a label.
            String label = escapeLabel(named.label(v).orElse(named.name(v))).replace("&", "&amp;");
            out.write("  " + dotId(named, v) + " [label=\"" + label + "\\n" + color + "\", bcolor=" + color
                    + ", fillcolor=\"" + fills[color] + "\""
                    + (coloring.bVertex(color) == v ? ", bvertex=true, peripheries=2" : "") + "];\n");
        }
        edges(named, v -> dotId(named, v), "  ", " -- ", ";\n", out);
        out.write("}\n");
    }

    /** Writes GraphML whose nodes have the data color, fill, bVertex and, where there is one, label. */
    public static void graphMl(NamedGraph named, BColoring coloring, Writer out) throws IOException {
        String[] fills = fills(coloring);
        out.write("""
                <?xml version="1.0" encoding="UTF-8"?>
                <graphml xmlns="http://graphml.graphdrawing.org/xmlns">
                  <key id="label" for="node" attr.name="label" attr.type="string"/>
                  <key id="color" for="node" attr.name="color" attr.type="int"/>
                  <key id="fill" for="node" attr.name="fill" attr.type="string"/>
                  <key id="bVertex" for="node" attr.name="bVertex" attr.type="boolean"/>
                  <graph edgedefault="undirected">
                """);
        for (int v = 0; v < named.graph().vertexCount(); v++) {
            int color = coloring.color(v);
            out.write("    <node id=\"" + escapeXml(named.name(v)) + "\">"
                    + named.label(v).map(label -> data("label", escapeXml(label))).orElse("") + data("color", color)
                    + data("fill", fills[color]) + data("bVertex", coloring.bVertex(color) == v) + "</node>\n");
        }
        edges(named, v -> escapeXml(named.name(v)), "    <edge source=\"", "\" target=\"", "\"/>\n", out);
        out.write("  </graph>\n</graphml>\n");
    }

    private static String data(String key, Object value) {
        return "<data key=\"" + key + "\">" + value + "</data>";
    }

    private static void edges(NamedGraph named, IntFunction<String> id, String before, String between,
            String after, Writer out) throws IOException {
        Graph graph = named.graph();
        for (int u = 0; u < graph.vertexCount(); u++) {
            for (int v : graph.neighbors(u)) {
                if (u < v) {
                    out.write(before + id.apply(u) + between + id.apply(v) + after);
                }
            }
        }
    }

    /**
     * In a quoted id a backslash stands for itself, but an odd number of them cannot precede a quote or a line end.
     * Such a name goes in angle brackets or, if its own do not pair up, gets an id that no vertex has.
     */
    private static String dotId(NamedGraph named, int v) {
        String name = named.name(v);
        if (name.indexOf('\\') >= 0 && UNQUOTABLE.matcher(name).find()) {
            int open = 0;
            for (int i = 0; i < name.length() && open >= 0; i++) {
                open += name.charAt(i) == '<' ? 1 : name.charAt(i) == '>' ? -1 : 0;
            }
            if (open == 0) {
                return "<" + name + ">";
            }
            name = name.replace("\\", "\\\\");
            do {
                name += " " + v;
            } while (named.vertex(name) >= 0);
        }
        return '"' + name.replace("\"", "\\\"") + '"';
    }

    private static String escapeLabel(String text) {
        return text.replace("\\", "\\\\").replace("\"", "\\\"");
    }

    /** Line ends and tabs need references to survive in an attribute; other controls XML cannot hold at all. */
    private static String escapeXml(String text) {
        StringBuilder escaped = new StringBuilder();
        text.codePoints().forEach(c -> {
            if ("<>&\"\t\n\r".indexOf(c) >= 0) {
                escaped.append("&#").append(c).append(';');
            } else if (c < ' ' || c == 0xfffe || c == 0xffff || Character.getType(c) == Character.SURROGATE) {
                escaped.append(String.format(Locale.ROOT, "\\u%04x", c));
            } else {
                escaped.appendCodePoint(c);
            }
        });
        return escaped.toString();
    }
}
