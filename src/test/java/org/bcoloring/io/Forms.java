package org.bcoloring.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bcoloring.graph.Graph;

/** A graph as other programs write it. */
final class Forms {
    /**
     * One way to write a graph.
     *
     * @param format what reads it when told
     * @param name what it calls each vertex
     * @param text the file, a byte to a character
     */
    record Form(String title, Format format, IntFunction<String> name, Function<Graph, String> text) {
        byte[] bytes(Graph g) {
            return text.apply(g).getBytes(ISO_8859_1);
        }

        /** What {@link Read#shape} has to give. */
        String shape(Graph g) {
            return Read.shape(NamedGraph.of(g, IntStream.range(0, g.vertexCount()).mapToObj(name).toList()));
        }
    }

    private static final IntFunction<String> ZERO = String::valueOf;
    private static final IntFunction<String> ONE = v -> String.valueOf(v + 1);
    private static final IntFunction<String> WORD =
            v -> List.of("Ash", "Birch", "Cedar", "Elm", "Fir").get(v % 5) + "s".repeat(v / 5);

    /** Forms that show what they are, given four vertices, two edges and two vertices that are not adjacent. */
    static final List<Form> READ = List.of(
            new Form("NumPy", Format.MATRIX, ZERO, g -> lines(g, u -> entries(g, u, " ", "1.0e+00", "0.0e+00"))),
            new Form("nauty -a", Format.MATRIX, ZERO, g -> "\nGraph 1, order " + g.vertexCount() + ".\n"
                    + lines(g, u -> entries(g, u, "", "1", "0"))),
            new Form("counted matrix", Format.MATRIX, ZERO,
                    g -> g.vertexCount() + "\n" + lines(g, u -> entries(g, u, "\t", "1", "0"))),
            new Form("nested lists", Format.MATRIX, ZERO,
                    g -> "[" + each(g, ",\n", u -> "[" + entries(g, u, ", ", "1", "0") + "]") + "]"),
            new Form("pandas", Format.MATRIX, ZERO, g -> labelled(g, ZERO, ",", ",", "2.5", "0.0")),
            new Form("R", Format.MATRIX, ONE, g -> labelled(g, v -> "\"" + (v + 1) + "\"", "", " ", "1", "0")),
            new Form("spreadsheet", Format.MATRIX, WORD, g -> "Friends;;\n" + labelled(g, WORD, "Name;", ";", "x", "")),
            new Form("NetworkX", Format.ADJACENCY_LIST, WORD, g -> "#g.py\n# GMT Mon Jan  1 00:00:00 2024\n# \n"
                    + lines(g, u -> WORD.apply(u) + around(g, u, v -> v > u ? " " + WORD.apply(v) : ""))),
            new Form("House of Graphs", Format.ADJACENCY_LIST, ONE,
                    g -> lines(g, u -> ONE.apply(u) + ":" + around(g, u, v -> " " + (v + 1)))),
            new Form("nauty", Format.ADJACENCY_LIST, ZERO, g -> "\nGraph 1, order " + g.vertexCount() + ".\n"
                    + lines(g, u -> "  " + u + " :" + around(g, u, v -> (v % 7 == 6 ? "\n   " : " ") + v) + ";")),
            new Form("dictionary", Format.ADJACENCY_LIST, ZERO,
                    g -> "{" + each(g, ", ", u -> u + ": [" + around(g, u, v -> v + ", ") + "]") + "}"),
            new Form("METIS", Format.METIS, ONE, g -> "% a graph\n" + g.vertexCount() + " " + g.edgeCount() + "\n"
                    + lines(g, u -> around(g, u, v -> " " + (v + 1)))),
            new Form("weighted METIS", Format.METIS, ONE, g -> g.vertexCount() + " " + g.edgeCount() + " 011\n"
                    + lines(g, u -> "7" + around(g, u, v -> " " + (v + 1) + " " + (u + v)))),
            new Form("Pajek", Format.PAJEK, ONE, g -> "*Vertices " + g.vertexCount() + "\n"
                    + lines(g, v -> (v + 1) + " \"" + WORD.apply(v) + " tree\" 0.1 0.2") + "*Edges\n"
                    + edges(g, "", (u, v) -> (u + 1) + " " + (v + 1) + " 1.0\n")),
            new Form("node-link", Format.JSON, WORD, g -> "{\"directed\": false, \"links\": [" + edges(g, ",\n",
                    (u, v) -> "{\"source\": \"" + WORD.apply(u) + "\", \"target\": \"" + WORD.apply(v) + "\"}")
                    + "],\n\"nodes\": [" + each(g, ", ", v -> "{\"id\": \"" + WORD.apply(v) + "\"}") + "]}"),
            new Form("binary DIMACS", Format.BINARY_DIMACS, ONE, Forms::binary));

    /** Forms that show what they are and have no isolated vertices. */
    static final List<Form> EDGES = List.of(
            new Form("Python", Format.EDGE_LIST, ZERO, g -> "[" + edges(g, ", ", (u, v) -> "(" + u + ", " + v + ")") + "]"),
            new Form("Sage", Format.EDGE_LIST, WORD, g -> "G = Graph([" + edges(g, ",\n ",
                    (u, v) -> "('" + WORD.apply(u) + "', '" + WORD.apply(v) + "', None)") + "])\n"),
            new Form("NetworkX's edges", Format.EDGE_LIST, WORD,
                    g -> edges(g, "", (u, v) -> WORD.apply(u) + " " + WORD.apply(v) + " {'weight': " + (u + v) + "}\n")),
            new Form("R's edges", Format.CSV, WORD, g -> "\"\",\"V1\",\"V2\"\n"
                    + edges(g, "", (u, v) -> "\"" + (100 * u + v) + "\"," + WORD.apply(u) + "," + WORD.apply(v) + "\n")));

    /** Forms that may be refused, but must not give another graph; for six vertices or more, none isolated. */
    static final List<Form> DOUBTFUL = List.of(
            new Form("triples", Format.CSV, WORD, g -> edges(g, "", (u, v) -> WORD.apply(u) + " knows " + WORD.apply(v) + "\n")),
            new Form("no p line", Format.CSV, ONE, g -> edges(g, "", (u, v) -> "e " + (u + 1) + " " + (v + 1) + "\n")),
            new Form("n m", Format.CSV, ONE, g -> g.vertexCount() + " " + g.edgeCount() + "\n" + pairs(g, ONE)),
            new Form("n n m", Format.CSV, ZERO,
                    g -> g.vertexCount() + " " + g.vertexCount() + " " + g.edgeCount() + "\n" + pairs(g, ZERO)),
            new Form("n", Format.CSV, ZERO, g -> g.vertexCount() + "\n" + pairs(g, ZERO)),
            new Form("cases", Format.CSV, ZERO, g -> "1\n" + g.vertexCount() + " " + g.edgeCount() + "\n" + pairs(g, ZERO)),
            new Form("end mark", Format.CSV, ONE, g -> pairs(g, ONE) + "0 0\n"),
            new Form("bare lists", Format.CSV, ZERO, g -> lines(g, u -> u + around(g, u, v -> v > u ? " " + v : ""))),
            new Form("lists as CSV", Format.CSV, WORD,
                    g -> lines(g, u -> WORD.apply(u) + around(g, u, v -> "," + WORD.apply(v)))),
            new Form("degrees", Format.CSV, ZERO, g -> lines(g, u -> u + " " + g.degree(u) + around(g, u, v -> " " + v))),
            new Form("neighbors only", Format.CSV, ONE, g -> lines(g, u -> around(g, u, v -> (v + 1) + " "))),
            new Form("multiline", Format.CSV, ZERO,
                    g -> each(g, "", u -> u + " " + g.degree(u) + "\n" + around(g, u, v -> v + " {}\n"))),
            new Form("long form", Format.CSV, WORD, g -> "from,to,value\n" + each(g, "", u -> lines(g,
                    v -> WORD.apply(u) + "," + WORD.apply(v) + "," + (g.adjacent(u, v) ? 1 : 0)))),
            new Form("incidence", Format.CSV, ZERO,
                    g -> lines(g, w -> edges(g, " ", (u, v) -> u == w || v == w ? "1" : "0"))),
            new Form("triangle", Format.CSV, ZERO, g -> lines(g, u -> entries(g, u, " ", "1", "0").substring(2 * u))),
            new Form("transposed", Format.CSV, ZERO,
                    g -> edges(g, " ", (u, v) -> "" + u) + "\n" + edges(g, " ", (u, v) -> "" + v) + "\n"));

    private Forms() {
    }

    private static String each(Graph g, String between, IntFunction<String> vertex) {
        return IntStream.range(0, g.vertexCount()).mapToObj(vertex).collect(Collectors.joining(between));
    }

    private static String lines(Graph g, IntFunction<String> vertex) {
        return each(g, "\n", vertex) + "\n";
    }

    private static String around(Graph g, int u, IntFunction<String> neighbor) {
        return each(g, "", v -> g.adjacent(u, v) ? neighbor.apply(v) : "");
    }

    private static String entries(Graph g, int u, String between, String yes, String no) {
        return each(g, between, v -> g.adjacent(u, v) ? yes : no);
    }

    private static String labelled(Graph g, IntFunction<String> name, String corner, String between, String yes, String no) {
        return corner + each(g, between, name) + "\n"
                + lines(g, u -> name.apply(u) + between + entries(g, u, between, yes, no));
    }

    private static String edges(Graph g, String between, BiFunction<Integer, Integer, String> edge) {
        List<String> edges = new ArrayList<>();
        for (int u = 0; u < g.vertexCount(); u++) {
            for (int v : g.neighbors(u)) {
                if (u < v) {
                    edges.add(edge.apply(u, v));
                }
            }
        }
        return String.join(between, edges);
    }

    private static String pairs(Graph g, IntFunction<String> name) {
        return edges(g, "", (u, v) -> name.apply(u) + " " + name.apply(v) + "\n");
    }

    private static String binary(Graph g) {
        String preamble = "c a graph\np edge " + g.vertexCount() + " " + g.edgeCount() + "\n";
        return preamble.length() + "\n" + preamble + each(g, "", u -> {
            char[] row = new char[u / 8 + 1];
            for (int v = 0; v < u; v++) {
                row[v / 8] |= (char) (g.adjacent(u, v) ? 0x80 >> v % 8 : 0);
            }
            return new String(row);
        });
    }
}
