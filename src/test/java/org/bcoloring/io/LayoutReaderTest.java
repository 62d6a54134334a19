package org.bcoloring.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.util.Map;
import org.junit.jupiter.api.Test;

class LayoutReaderTest {
    private static NamedGraph graph() throws IOException {
        return Read.of("g.el", "a b\nb c\nc \"d (e)\"\n").graphs().get(0);
    }

    private static int[] carving(String text) throws IOException {
        return LayoutReader.carving(Read.source("c", text.getBytes(UTF_8)), graph());
    }

    @Test
    void anOrderingNamesVertices() throws IOException {
        assertArrayEquals(new int[] {3, 1, 0, 2},
                LayoutReader.ordering(Read.source("o", "\"d (e)\", b # first\na\nc".getBytes(UTF_8)), graph()));
    }

    @Test
    void aCarvingBecomesJoins() throws IOException {
        assertArrayEquals(new int[] {0, 1, 2, 3, 4, 5}, carving("((a b) (c, \"d (e)\"));"));
        assertArrayEquals(new int[] {0, 1, 4, 2, 3, 5}, carving("(\"d (e)\") (a b c)"));
    }

    @Test
    void faultsAreNamed() {
        Map.of("(a b\nz)", "c:2: 'z' is no vertex of the graph", "(a a)", "c:1: 'a' is named twice",
                "(a b c)", "c:1: vertex d (e) is missing", "(a b", "c:1: a '(' is not closed",
                "a b)", "c:1: this ')' closes nothing", "(a ())", "c:1: these parentheses are empty")
                .forEach((text, message) ->
                        assertEquals(message, assertThrows(InputException.class, () -> carving(text)).getMessage()));
    }
}
