package org.bcoloring.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.bcoloring.coloring.BColoring;
import org.bcoloring.graph.Graph;
import org.bcoloring.io.result.Claim;
import org.bcoloring.io.result.ClaimReader;
import org.bcoloring.io.write.ColoredGraphWriter;
import org.bcoloring.io.write.GraphWriter;
import org.bcoloring.testing.Graphs;

class RoundTripTest {
    @Provide
    Arbitrary<Graph> graphs() {
        return Arbitraries.oneOf(Graphs.upTo(17), Graphs.nearTrees(70, 5)).filter(g -> g.vertexCount() > 0);
    }

    @Provide
    Arbitrary<List<String>> names() {
        return Arbitraries.strings().withChars("ab \"\\<>&;,'{}[]#%-=/Né東\n\t").ofMinLength(1).ofMaxLength(6)
                .map(name -> "(" + name + "\\").list().ofSize(4).uniqueElements();
    }

    private static String written(Graph g, Format format) throws IOException {
        StringWriter out = new StringWriter();
        GraphWriter.write(g, format, List.of("two\nlines"), out);
        return out.toString();
    }

    private static String list(Graph g, IntFunction<String> vertex, BiFunction<Integer, Integer, String> edge) {
        StringBuilder text = new StringBuilder();
        for (int u = 0; u < g.vertexCount(); u++) {
            text.append(vertex.apply(u));
            for (int v : g.neighbors(u)) {
                text.append(u < v ? edge.apply(u, v) : "");
            }
        }
        return text.toString();
    }

    @Property(seed = "1")
    void whatIsWrittenIsReadBackWithoutAnExtension(@ForAll("graphs") Graph g) throws IOException {
        for (Format format : GraphWriter.FORMATS) {
            Read read = Read.of("g", written(g, format));
            int first = format == Format.DIMACS || format == Format.PACE ? 1 : 0;
            assertEquals(Read.shape(NamedGraph.numbered(g, first)), read.shape(), format.toString());
            assertTrue(read.notes().isEmpty() || format == Format.EDGE_LIST, read.notes()::toString);
        }
    }

    @Example
    void sixBitFormatsAreWrittenAsNautyWritesThem() throws IOException {
        assertEquals("DQc\n", written(Graph.of(5, 0, 2, 0, 4, 1, 3, 3, 4), Format.GRAPH6));
        assertEquals(":Fa@x^\n", written(Graph.of(7, 0, 1, 0, 2, 1, 2, 5, 6), Format.SPARSE6));
        assertEquals(":CoJ\n", written(Graph.of(4, 0, 2, 1, 2), Format.SPARSE6));
        for (int n : new int[] {62, 63, 258_047, 258_048}) {
            Graph read = Read.of("g", written(Graph.of(n, 0, n - 1), Format.SPARSE6)).graphs().get(0).graph();
            assertTrue(read.vertexCount() == n && read.edgeCount() == 1 && read.adjacent(0, n - 1));
        }
    }

    @Property(seed = "1", tries = 50)
    void theFormatsThatAreOnlyReadGiveTheirGraph(@ForAll("graphs") Graph g) throws IOException {
        int n = g.vertexCount();
        for (String text : List.of(
                "graph [" + list(g, v -> "node [ id " + (v + 1) + " ]",
                        (u, v) -> "edge [ source " + (u + 1) + " target " + (v + 1) + " ]") + "]",
                "%%MatrixMarket matrix coordinate pattern symmetric\n" + n + " " + n + " " + g.edgeCount() + "\n"
                        + list(g, v -> "", (u, v) -> (v + 1) + " " + (u + 1) + "\n"),
                "to;w;from\n" + list(g, v -> (v + 1) + ";;\n", (u, v) -> (v + 1) + ";0,5;" + (u + 1) + "\n"))) {
            assertEquals(Read.shape(NamedGraph.numbered(g, 1)), Read.of("g", text).shape(), text);
        }
    }

    @Property(seed = "1")
    void namesStayTextInColoredGraphs(@ForAll("names") List<String> names) throws IOException {
        Names.Listed listed = new Names.Listed();
        names.forEach(listed::add);
        Graph g = Graph.of(4, 0, 1, 1, 2);
        NamedGraph named = new NamedGraph(g, listed, Map.of(0, names.get(1)));
        BColoring coloring = BColoring.of(g, 2, new int[] {1, 2, 1, 1});
        StringWriter dot = new StringWriter();
        ColoredGraphWriter.dot(named, coloring, dot);
        // DOT has no spelling for a name that ends in a backslash and whose angle brackets do not pair up.
        NamedGraph back = Read.of("g", dot.toString()).graphs().get(0);
        assertEquals(Read.shape(NamedGraph.numbered(g, 0)), Read.shape(NamedGraph.numbered(back.graph(), 0)));
        for (int v = 0; v < names.size(); v++) {
            assertTrue(names.get(v).equals(back.name(v)) || names.get(v).matches("(?s).*[<>].*"), back.name(v));
        }
        StringWriter graphMl = new StringWriter();
        ColoredGraphWriter.graphMl(named, coloring, graphMl);
        Read read = Read.of("g", graphMl.toString());
        assertEquals(Read.shape(named), read.shape());
        assertEquals(names.get(1), read.label(names.get(0)));
    }

    static byte[] mutated(String text, Random random) {
        return mutated(text.getBytes(UTF_8), random);
    }

    static byte[] mutated(byte[] whole, Random random) {
        StringBuilder bytes = new StringBuilder(new String(whole, ISO_8859_1));
        String telling = "\n\n \t,;\"\"\\<>&[]{}()#%-:=+~?0019epx\0\u00ff\u00c3";
        for (int left = 1 + random.nextInt(4); left > 0 && !bytes.isEmpty(); left--) {
            int at = random.nextInt(bytes.length());
            int end = at + random.nextInt(Math.min(bytes.length() - at, 12) + 1);
            switch (random.nextInt(6)) {
                case 0 -> bytes.setLength(at);
                case 1 -> bytes.delete(at, end);
                case 2 -> bytes.insert(random.nextInt(bytes.length()), bytes.substring(at, end));
                case 3 -> bytes.setCharAt(at, (char) random.nextInt(256));
                default -> bytes.insert(at, telling.charAt(random.nextInt(telling.length())));
            }
        }
        return bytes.toString().getBytes(ISO_8859_1);
    }

    static void assertClear(InputException e, String name) {
        assertTrue(e.getMessage().startsWith(name + ":"), e.getMessage());
        assertFalse(e.getMessage().contains("Exception"), e.getMessage());
    }

    @Property(seed = "1", tries = 300)
    void aDamagedGraphGivesAResultOrAClearError(@ForAll long seed) throws IOException {
        List<Map.Entry<String, String>> files = new ArrayList<>(DecoderTest.PATHS.entrySet());
        files.add(Map.entry("g.g6", ">>graph6<<DQc\n:Fa@x^\n&DI?AO?\n"));
        for (Map.Entry<String, String> file : files) {
            String name = seed % 2 == 0 ? file.getKey() : "g";
            try {
                Read read = Read.of(name, mutated(file.getValue(), new Random(seed)));
                assertFalse(read.graphs().isEmpty() && read.notes().isEmpty());
            } catch (InputException e) {
                assertClear(e, name);
            }
        }
    }

    @Property(seed = "1", tries = 300)
    void aDamagedColoringOrLayoutGivesAResultOrAClearError(@ForAll long seed) throws IOException {
        NamedGraph path = NamedGraph.numbered(Graphs.path(3), 1);
        for (String text : List.of("{\"k\":2,\"x\":[{}],\"bVertices\":[\"1\",2],\"coloring\":{\"1\":1,\"2\":2,\"3\":1}}",
                "vertex,color\n1 1\n\"2\",2\n3\t1\n")) {
            try (ClaimReader reader = new ClaimReader(Read.source("c", mutated(text, new Random(seed))))) {
                Claim claim = reader.next(path);
                assertTrue(!claim.hasColoring() || !claim.faults().isEmpty() || claim.colorCount() == 2);
                reader.expectEnd();
            } catch (InputException e) {
                assertClear(e, "c");
            }
        }
        try {
            assertEquals(4, LayoutReader.carving(Read.source("c", mutated("((1, \"2\") 3);", new Random(seed))), path).length);
            assertEquals(3, LayoutReader.ordering(Read.source("c", mutated("3 1\n2 # x", new Random(seed))), path).length);
        } catch (InputException e) {
            assertClear(e, "c");
        }
    }
}
