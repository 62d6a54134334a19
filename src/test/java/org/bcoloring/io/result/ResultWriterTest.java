package org.bcoloring.io.result;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.bcoloring.graph.Graph;
import org.bcoloring.io.InputException;
import org.bcoloring.io.NamedGraph;
import org.bcoloring.io.text.Source;
import org.bcoloring.solve.Solver;
import org.bcoloring.testing.BruteForce;
import org.bcoloring.testing.Graphs;
import org.junit.jupiter.api.Test;

/** What is written is read back and judged, as it stands and after it was altered. */
class ResultWriterTest {
    private static final Solver SOLVER = new Solver().withThreads(1).withCertificates(true);
    private static final NamedGraph SQUARE = NamedGraph.of(Graphs.cycle(4), List.of("a \"b\"", "Köln", "LEADS", "]\n"));

    private final ByteArrayOutputStream out = new ByteArrayOutputStream();

    @Provide
    Arbitrary<Graph> small() {
        return Graphs.upTo(8);
    }

    private String written() {
        String line = out.toString(UTF_8);
        out.reset();
        assertEquals(line.length() - 1, line.indexOf('\n'));
        return line;
    }

    private static Claim read(String json, NamedGraph named) throws IOException {
        try (ClaimReader reader = new ClaimReader(
                new Source("result", new ByteArrayInputStream(json.getBytes(UTF_8)), Optional.empty(), note -> { }))) {
            return reader.next(named);
        }
    }

    @Test
    void eachKindOfResultIsEstablishedInTheNamesOfTheVertices() throws IOException {
        ResultWriter.write(SQUARE, 2, SOLVER.decide(SQUARE.graph(), 2), out);
        assertTrue(out.toString(UTF_8).contains("\"coloring\":{\"a \\\"b\\\"\":"));
        assertTrue(read(written(), SQUARE).isEstablished());
        ResultWriter.write(SQUARE, 3, SOLVER.decide(SQUARE.graph(), 3), out);
        assertTrue(out.toString(UTF_8).contains("\"certified\":true,\"refutations\":[{\"version\":1,\"k\":3,\"steps\":[[\""));
        assertTrue(read(written(), SQUARE).isEstablished());
        ResultWriter.write(SQUARE, SOLVER.bChromaticNumber(SQUARE.graph()), out);
        assertTrue(read(written(), SQUARE).isEstablished());
    }

    @Test
    void withoutCertificatesOnlyTheColoringIsEvidence() throws IOException {
        ResultWriter.write(SQUARE, SOLVER.withCertificates(false).spectrum(SQUARE.graph()), out);
        Claim claim = read(written(), SQUARE);
        assertEquals(List.of(), claim.faults());
        assertFalse(claim.isEstablished());
        assertEquals("{1, 3, 4}", claim.unrefuted().toString());
    }

    /** Whatever is done to the text or the graph, a spectrum that is established is the true one. */
    @Property(seed = "1", tries = 150)
    void noAlterationEstablishesAFalseSpectrum(@ForAll("small") Graph g, @ForAll long seed) throws IOException {
        ResultWriter.write(NamedGraph.numbered(g, 0), SOLVER.spectrum(g), out);
        String honest = written();
        assertTrue(read(honest, NamedGraph.numbered(g, 0)).isEstablished(), honest);
        Random random = new Random(seed);
        List<MatchResult> pieces = Pattern.compile("\\d+|\\[\"[^\\[\\]]*],|\\{\"version[^}]*},?|[\\[\\]{},]").matcher(honest)
                .results().toList();
        for (int i = 0; i < 30; i++) {
            MatchResult piece = pieces.get(random.nextInt(pieces.size()));
            String altered = honest.substring(0, piece.start()) + List.of("", piece.group() + piece.group(),
                    "" + random.nextInt(9)).get(random.nextInt(3)) + honest.substring(piece.end());
            Graph judged = i % 3 > 0 ? g : Graphs.random(g.vertexCount(), random.nextDouble(), random.nextLong());
            String text = i % 3 > 0 ? altered : honest;
            try {
                if (read(text, NamedGraph.numbered(judged, 0)).isEstablished() && text.contains("\"spectrum\"")) {
                    assertTrue(text.contains("\"spectrum\":" + BruteForce.spectrum(judged).toString().replace(" ", "")), text);
                }
            } catch (InputException refused) {
                assertTrue(refused.getMessage().startsWith("result:"), refused::getMessage);
            }
        }
    }
}
