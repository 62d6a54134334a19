package org.bcoloring.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.bcoloring.io.text.Source;

/** All that comes of reading a file. */
record Read(List<NamedGraph> graphs, List<String> notes) {
    static Read of(Source source, ReadOptions options) throws IOException {
        Read read = new Read(new ArrayList<>(), new ArrayList<>());
        ReadOptions noted = source.encoding().map(options::withEncoding).orElse(options).withNotes(read.notes::add);
        try (GraphReader reader = GraphReader.open(source.bytes(), source.name(), noted)) {
            for (Optional<NamedGraph> graph = reader.next(); graph.isPresent(); graph = reader.next()) {
                read.graphs.add(graph.get());
            }
        }
        return read;
    }

    static Source source(String name, byte[] bytes) {
        return new Source(name, new ByteArrayInputStream(bytes), Optional.empty(), note -> { });
    }

    static Read of(String name, byte[] bytes) throws IOException {
        return of(source(name, bytes), new ReadOptions());
    }

    static Read of(String name, String text) throws IOException {
        return of(name, text.getBytes(UTF_8));
    }

    static Read of(String text, ReadOptions options) throws IOException {
        return of(source("g.txt", text.getBytes(UTF_8)), options);
    }

    /** The shape of a text in a format that the user names. */
    static String as(Format format, String text) throws IOException {
        return of(text, new ReadOptions().withFormat(format)).shape();
    }

    /** The edges as "a-b" and the isolated vertices, sorted; graphs are joined by " / ". */
    String shape() {
        return graphs.stream().map(Read::shape).collect(Collectors.joining(" / "));
    }

    static String shape(NamedGraph named) {
        List<String> parts = new ArrayList<>();
        for (int u = 0; u < named.graph().vertexCount(); u++) {
            if (named.graph().degree(u) == 0) {
                parts.add(named.name(u));
            }
            for (int v : named.graph().neighbors(u)) {
                if (named.name(u).compareTo(named.name(v)) < 0) {
                    parts.add(named.name(u) + "-" + named.name(v));
                }
            }
        }
        return parts.stream().sorted().collect(Collectors.joining(" "));
    }

    String label(String name) {
        return graphs.get(0).label(graphs.get(0).vertex(name)).orElse("");
    }

    Read noting(String part) {
        assertTrue(notes.stream().anyMatch(note -> note.contains(part)), notes::toString);
        return this;
    }

    static Read reads(String shape, String name, String text) throws IOException {
        Read read = of(name, text);
        assertEquals(shape, read.shape(), text);
        return read;
    }

    /** Like the next, for a format that the user names. */
    static void refuses(int line, String cause, Format format, String text) {
        String message = assertThrows(InputException.class, () -> as(format, text)).getMessage();
        assertTrue(message.startsWith("g.txt:" + line + ": ") && message.contains(cause), message);
    }

    /** The message starts with the file and line, and names the cause. */
    static void refuses(int line, String cause, String name, String text) {
        String message = assertThrows(InputException.class, () -> of(name, text)).getMessage();
        assertTrue(message.startsWith(name + ":" + line + ": ") && message.contains(cause), message);
    }
}
