package org.bcoloring.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.bcoloring.io.Read.reads;
import static org.bcoloring.io.Read.refuses;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.zip.GZIPOutputStream;
import org.bcoloring.io.text.Source;
import org.junit.jupiter.api.Test;

class DecoderTest {
    /** The path 1-2-3 in each format that can name it so. */
    static final Map<String, String> PATHS = Map.of(
            "g.col", "c a path\np edge 3 2\ne 1 2\ne 2 3\n",
            "g.gr", "p tw 3 2\n1 2\n2 3\n",
            "g.el", "# a path\n1 2\n2 3\n",
            "g.csv", "from,to,length\n1,2,0.5\n2,3,\"7\"\n",
            "g.mtx", "%%MatrixMarket matrix coordinate real symmetric\n% a path\n3 3 2\n2 1 1.5\n3 2 -1\n",
            "g.gml", "Creator \"us\"\ngraph\n[\nnode [ id 1 label \"&#233;\" ]\nnode [ id 2 ]\nnode [ id 3 ]\n"
                    + "edge [ source 1 target 2 ]\nedge [ source 2 target 3 ]\n]\n",
            "g.graphml", "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<graphml>\n<key id=\"d\" attr.name=\"label\"/>"
                    + "<graph>\n<node id=\"1\"><data key=\"d\">one</data></node><node id=\"2\"/><node id=\"3\"/>\n"
                    + "<edge source=\"1\" target=\"2\"/><edge source=\"2\" target=\"3\"/>\n</graph>\n</graphml>\n",
            "g.dot", "/* a path */\ngraph \"p\" {\n1 [label=<<b>x</b>>];\n{1 3} -- \"2\":n\n}\n");

    private static byte[] gzip(String... members) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        for (String member : members) {
            try (GZIPOutputStream out = new GZIPOutputStream(bytes)) {
                out.write(member.getBytes(UTF_8));
            }
        }
        return bytes.toByteArray();
    }

    /** A text as it may be saved. */
    static List<byte[]> copies(String text) throws IOException {
        return List.of(("\ufeff" + text).getBytes(UTF_8), text.getBytes("UTF-16"),
                ("\ufeff" + text).getBytes("UTF-16LE"), text.getBytes("UTF-16LE"), text.getBytes("UTF-16BE"),
                ("\ufeff" + text).getBytes("UTF-32LE"), text.replace("\n", "\r\n").getBytes(UTF_8),
                text.replace("\n", "\r").getBytes(UTF_8), text.strip().getBytes(UTF_8),
                ("\n \n" + text.replace("\n", " \n\n") + "\u001a").getBytes(UTF_8), gzip(text));
    }

    @Test
    void everyFormatSurvivesEveryWayOfSavingWithOrWithoutItsExtension() throws IOException {
        for (Map.Entry<String, String> file : PATHS.entrySet()) {
            for (byte[] copy : copies(file.getValue())) {
                for (String name : List.of(file.getKey().toUpperCase() + ".GZ", "graph.txt")) {
                    assertEquals("1-2 2-3", Read.of(name, copy).shape(), name + ": " + new String(copy, ISO_8859_1));
                }
            }
        }
    }

    @Test
    void aSlowPipeGivesTheSameText() throws IOException {
        for (byte[] bytes : List.of("\ufeffé 東\r\n東 😀\r\n".getBytes(UTF_8), gzip("é 東\n", "東 😀\n"))) {
            InputStream trickle = new ByteArrayInputStream(bytes) {
                @Override
                public int read(byte[] into, int offset, int length) {
                    return super.read(into, offset, Math.min(length, 1));
                }

                @Override
                public int available() {
                    return 0;
                }
            };
            assertEquals("é-東 東-😀",
                    Read.of(new Source("-", trickle, Optional.empty(), note -> { }), new ReadOptions()).shape());
        }
    }

    @Test
    void aCodePageIsGuessedAloudOrTakenFromTheUserOrFromXml() throws IOException {
        assertEquals("Köln-Œuf a-b", Read.of("g.el", "a b\nKöln Œuf\n".getBytes("windows-1252"))
                .noting("g.el:2: the text is not UTF-8").shape());
        Charset cyrillic = Charset.forName("windows-1251");
        Source told = new Source("g.el", new ByteArrayInputStream("Омск Уфа".getBytes(cyrillic)), Optional.of(cyrillic),
                note -> { });
        assertEquals("Омск-Уфа", Read.of(told, new ReadOptions()).shape());
        assertEquals("Уфа", Read.of("g", ("<?xml version='1.0' encoding='windows-1251'?><graphml><graph><node id='Уфа'/>"
                + "</graph></graphml>").getBytes(cyrillic)).shape());
    }

    @Test
    void composedAndDecomposedAccentsAreOneVertex() throws IOException {
        reads("a-é b-é", "g.el", "é a\ne\u0301 b\n");
    }

    @Test
    void linesAreCountedWhateverEndsThem() {
        refuses(4, "'x'", "g.col", "p edge 2 1\r\n\rc\ne 1 x");
    }

    @Test
    void whatIsNoTextIsNamed() throws IOException {
        byte[] whole = gzip("1 2\n".repeat(100));
        Map<String, byte[]> files = Map.of("cut short", Arrays.copyOf(whole, whole.length - 9),
                "zip archive", "PK\3\4rest".getBytes(UTF_8), "binary file", new byte[100]);
        files.forEach((cause, bytes) -> {
            String message = assertThrows(InputException.class, () -> Read.of("g.el", bytes)).getMessage();
            assertTrue(message.startsWith("g.el: ") && message.contains(cause), message);
        });
    }

    @Test
    void aGzipFileIsNotReadUpToADamagedMember() throws IOException {
        byte[] both = gzip("1 2\n", "2 3\n");
        for (int length = gzip("1 2\n").length + 1; length < both.length; length++) {
            byte[] cut = Arrays.copyOf(both, length);
            assertTrue(assertThrows(InputException.class, () -> Read.of("g.el", cut)).getMessage().contains("cut short"));
        }
        assertEquals("1-2 2-3", Read.of("g.el", Arrays.copyOf(both, both.length + 50)).shape());
    }

    @Test
    void otherFormatsDoNotPassForEdgeLists() {
        refuses(1, "Trivial Graph Format", "g.tgf", "1 a\n2 b\n#\n1 2\n");
        refuses(1, "Newick", "g.nwk", "((a,b),c);\n");
        refuses(1, "Newick", "g.txt", "((p:1,q:1):1,r:2)\n");
        refuses(1, "pandas has wrapped", "g.txt", "   0  1  \\\n0  0  1   \n1  1  0   \n2  0  0   \n\n   2\n0  0\n1  0\n2  0\n");
        refuses(1, "Python's quotes", "g.txt", "'J~vn~\\\\|\\\\^g_'\n");
        refuses(1, "Scotch", "g.txt", "0\n2 2\n0 000\n1 1\n1 0\n");
        refuses(1, "SIF", "g.sif", "a pp b\n");
        refuses(1, "'gexf'", "g.gexf", "<?xml version='1.0'?><gexf/>");
        refuses(1, "no graph", "g.txt", "");
    }
}
