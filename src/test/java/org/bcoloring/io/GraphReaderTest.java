package org.bcoloring.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.bcoloring.graph.Graph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The reader as docs/library.md shows it. */
class GraphReaderTest {
    @Test
    void aFileIsReadWithItsNames(@TempDir Path dir) throws IOException {
        Path file = Files.writeString(dir.resolve("pipes.csv"), "pipe,here,there\nP1,well,tank\nP2,tank,tap\n");
        List<String> notes = new ArrayList<>();
        NamedGraph named = GraphReader.read(file, new ReadOptions().withColumns("here", "there").withNotes(notes::add));
        assertEquals(2, named.graph().degree(named.vertex("tank")));
        assertEquals(List.of("well", -1), List.of(named.name(0), named.vertex("P1")));
        assertTrue(notes.get(0).startsWith(file + ": the endpoints are columns 'here' and 'there'"), notes::toString);
    }

    @Test
    void severalGraphsComeOneByOne(@TempDir Path dir) throws IOException {
        Path file = Files.writeString(dir.resolve("census.g6"), "A_\nBw\n");
        try (GraphReader reader = GraphReader.open(file, new ReadOptions())) {
            assertEquals(1, reader.next().orElseThrow().graph().edgeCount());
            assertEquals(3, reader.next().orElseThrow().graph().edgeCount());
            assertTrue(reader.next().isEmpty());
        }
        assertTrue(assertThrows(InputException.class, () -> GraphReader.read(file)).getMessage().contains("exactly one graph"));
    }

    @Test
    void eachOfManyNamesLeadsBackToItsVertex() {
        List<String> names = IntStream.range(0, 20_000).mapToObj(v -> (v % 3 == 0 ? "" : "n") + v).toList();
        NamedGraph named = NamedGraph.of(Graph.of(names.size()), names);
        assertEquals(IntStream.range(0, names.size()).boxed().toList(), names.stream().map(named::vertex).toList());
        assertEquals(List.of(-1, -1), List.of(named.vertex("n0"), named.vertex("1")));
    }

    @Test
    void aMissingFileIsNamed(@TempDir Path dir) {
        Path file = dir.resolve("none.col");
        assertEquals(file + ": no such file or directory",
                assertThrows(InputException.class, () -> GraphReader.read(file)).getMessage());
    }
}
