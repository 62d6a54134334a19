package org.bcoloring.cli;

import static org.bcoloring.cli.SolveCommandTest.CUBE;
import static org.bcoloring.cli.SolveCommandTest.assertShows;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CheckCommandTest {
    private static final Path STORED = Path.of("src/test/resources/org/bcoloring/cli/cube-0.1.0.json");

    @TempDir
    Path dir;

    private Run check(String coloring, Object... options) throws IOException {
        Path path = Files.writeString(dir.resolve("path.dot"), "graph { a -- \"b c\" -- c -- 4; 4 [label=Four] }");
        return Run.with(coloring, Stream.concat(Stream.of("check", path, "-"), Stream.of(options)).toArray());
    }

    @Test
    void whatSolvePrintsIsValid() {
        for (String file : List.of(CUBE, "examples/pipes.csv", "examples/pivoted-tree.dot")) {
            assertShows(0, Run.with(Run.of("solve", file, "--json").out(), "check", file, "-"), "valid");
        }
    }

    @Test
    void aStoredResultIsStillReadAndItsKeysAreStillWritten() throws IOException {
        assertShows(0, Run.of("check", CUBE, STORED), "valid: a b-coloring with 4 colors");
        String now = Run.of("solve", CUBE, "--spectrum", "--algorithm", "sat", "--json").out();
        // The coloring is free; of it only the form is compared.
        Pattern entry = Pattern.compile("\"bVertices\":\\[\"|\"coloring\":\\{\"1\":|\"[a-zA-Z]+\":(\\[[\\d,]*]|[^,{\\[]+)");
        List<String> entries = entry.matcher(Files.readString(STORED)).results().map(MatchResult::group).toList();
        assertEquals(9, entries.size());
        assertEquals(List.of(), entries.stream().filter(stored -> !now.contains(stored)).toList());
    }

    @Test
    void linesMayBeWrittenInSeveralWays() throws IOException {
        assertShows(0, check("a 1\nb c 2\nc 1\n4 2"), "valid: a b-coloring with 2 colors");
        assertShows(0, check("\ufeff# mine\r\nvertex,color\r\na, 1\r\n\"b c\",2\r\n\r\nc;1\r\n4\t2\r\n"), "valid");
    }

    @Test
    void faultsAreGivenInTheNamesOfTheFile() throws IOException {
        assertShows(1, check("a 1\nb c 2\nc 1\n4 1"), "vertices c and 4 (Four) are adjacent and both have color 1");
        assertShows(1, check("a 1\nb c 2\nc 3\n4 1"),
                "color 1 has no b-vertex: the closest is vertex a, which has no neighbor of color 3\n");
        assertShows(1, check("a 1\nb c 2\nc 3\n4 4"), "a, which has no neighbor of color 3 (and misses 2 colors in all)");
        assertShows(1, check("a 1\nb c 3\nc 1\n4 3"), "no vertex has color 2");
        assertShows(1, check("a 1\nb c 2\nc 1"), "vertex 4 (Four) has no color");
        assertShows(1, check("a 0\nb c 1\nc 0\n4 1"), "vertex a has color 0, but the colors are 1");
        assertShows(1, check("a 1\nb c 2\nc 1\n4 2\nz 1"), "the graph has no vertex 'z'");
        assertShows(1, check("a 1\nb c 2\nc 1\n4 2\na 2"), "vertex a has two colors, 1 and 2");
        assertShows(1, check("a 1\nb c 2\nc 1\n4 999999999"), "cannot all occur");
        assertShows(1, check("a 1\nb c 2\nc 1\n4 2", "-k", 3, "--json"), "\"k\":3,\"valid\":false,\"faults\":[\"");
    }

    @Test
    void theClaimsOfAResultAreCheckedToo() throws IOException {
        String coloring = "\"coloring\":{\"a\":1,\"b c\":2,\"c\":1,\"4\":2}}";
        assertShows(1, check("{\"bChromaticNumber\":3," + coloring), "no vertex has color 3");
        assertShows(1, check("{\"bVertices\":[\"a\",\"c\"]," + coloring), "for color 2 is c, which has color 1");
        assertShows(1, check("{\"bVertices\":[\"a\"]," + coloring), "lists 1 vertices for 2 colors");
    }

    @Test
    void aCensusIsCheckedGraphByGraph() throws IOException {
        Path graphs = Files.writeString(dir.resolve("two.g6"), "A_\nBw\n");
        String results = Run.of("solve", graphs, "-k", 3, "--json").out();
        assertShows(0, Run.with(results, "check", graphs, "-"), "no refutation of k = 3", "valid");
        assertShows(2, Run.with(results + results, "check", graphs, "-"), "more colorings than graphs");
        assertShows(2, Run.with(results.lines().findFirst().orElseThrow(), "check", graphs, "-"), "fewer colorings");
    }

    @Test
    void whatIsNoColoringIsBadInput() throws IOException {
        assertShows(2, check("a 1\nb c red"), "<stdin>:2: expected a vertex and its color");
        assertShows(2, check("\n{\"coloring\":{\"a\":1.5}}"), "<stdin>:2: expected a whole number");
        assertShows(2, check("{\"coloring\":{\"a\":1"), "malformed JSON");
        assertShows(2, check("{\"answer\":\"no\"}"), "no coloring");
        assertShows(2, check(""), "no coloring");
        assertShows(2, Run.of("check", "-", "-"), "only one");
    }
}
