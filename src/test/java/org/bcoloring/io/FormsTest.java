package org.bcoloring.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.bcoloring.graph.Graph;
import org.bcoloring.io.Forms.Form;
import org.bcoloring.testing.Graphs;

/** Round trips and mutations of the {@link Forms} that other programs write. */
class FormsTest {
    private static final List<Form> READABLE = Stream.concat(Forms.READ.stream(), Forms.EDGES.stream()).toList();

    @Provide
    Arbitrary<Graph> graphs() {
        return Arbitraries.oneOf(Graphs.upTo(17), Graphs.nearTrees(40, 5),
                        Arbitraries.integers().between(4, 12).map(Graphs::cycle))
                .filter(g -> g.vertexCount() > 3 && g.edgeCount() > 1
                        && 2 * g.edgeCount() < g.vertexCount() * (g.vertexCount() - 1));
    }

    @Provide
    Arbitrary<Graph> withoutIsolated() {
        return graphs().filter(g -> g.vertexCount() > 5 && g.edgeCount() > 4
                && IntStream.range(0, g.vertexCount()).allMatch(v -> g.degree(v) > 0));
    }

    private static void assertRead(List<Form> forms, Graph g) throws IOException {
        for (Form form : forms) {
            String text = form.title() + "\n" + form.text().apply(g);
            assertEquals(form.shape(g), Read.of("g", form.bytes(g)).shape(), text);
            assertEquals(form.shape(g),
                    Read.of(Read.source("g.txt", form.bytes(g)), new ReadOptions().withFormat(form.format())).shape(), text);
        }
    }

    @Property(seed = "1", tries = 60)
    void aGraphIsReadBackFromItsContentOrAsTold(@ForAll("graphs") Graph g) throws IOException {
        assertRead(Forms.READ, g);
    }

    @Property(seed = "1", tries = 60)
    void soAreItsEdges(@ForAll("withoutIsolated") Graph g) throws IOException {
        assertRead(Forms.EDGES, g);
    }

    @Property(seed = "1", tries = 60)
    void aDoubtfulFormGivesItsGraphOrNone(@ForAll("withoutIsolated") Graph g) throws IOException {
        for (Form form : Forms.DOUBTFUL) {
            try {
                assertEquals(form.shape(g), Read.of("g", form.bytes(g)).shape(), form.title() + "\n" + form.text().apply(g));
            } catch (InputException e) {
                RoundTripTest.assertClear(e, "g");
            }
        }
    }

    @Example
    void aFileMayBeLongerThanWhatIsWeighed() throws IOException {
        Graph g = Graphs.nearTree(460, 20, 1);
        assertRead(Forms.READ.stream().filter(form -> List.of("pandas", "nauty -a").contains(form.title())).toList(), g);
        String cycle = IntStream.rangeClosed(1, 6000).mapToObj(v -> (v % 6000 + 1) + " " + ((v + 5998) % 6000 + 1) + "\n")
                .reduce(new StringBuilder("6000 6000\n"), StringBuilder::append, StringBuilder::append).toString();
        assertEquals(Read.shape(NamedGraph.numbered(Graphs.cycle(6000), 1)), Read.of("g", cycle).shape());
    }

    @Example
    void everyFormOfTextSurvivesEveryWayOfSaving() throws IOException {
        Graph g = Graphs.cube();
        for (Form form : READABLE) {
            if (form.format() == Format.BINARY_DIMACS) {
                continue;
            }
            for (byte[] copy : DecoderTest.copies(form.text().apply(g))) {
                assertEquals(form.shape(g), Read.of("g", copy).shape(), form.title());
            }
        }
    }

    @Property(seed = "1", tries = 150)
    void aDamagedFormGivesAResultOrAClearError(@ForAll long seed) throws IOException {
        Graph g = Graphs.nearTree(3 + Math.floorMod(seed, 7), 1, seed);
        for (Form form : READABLE) {
            ReadOptions options = seed % 3 == 0 ? new ReadOptions().withFormat(form.format()) : new ReadOptions();
            try {
                byte[] damaged = RoundTripTest.mutated(form.bytes(g), new Random(seed));
                assertFalse(Read.of(Read.source("g", damaged), options).graphs().isEmpty());
            } catch (InputException e) {
                RoundTripTest.assertClear(e, "g");
            }
        }
    }
}
