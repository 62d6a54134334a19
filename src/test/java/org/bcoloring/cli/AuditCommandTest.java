package org.bcoloring.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class AuditCommandTest {
    private static final String CUBE = "examples/cube.col";
    /** A path, which has too few candidates for three colors, and a triangle, in graph6. */
    private static final String TWO_GRAPHS = "Bg\nBw\n";

    @TempDir
    Path directory;

    private static void assertHas(String text, String... parts) {
        for (String part : parts) {
            assertTrue(text.contains(part), () -> "'" + part + "' is missing in\n" + text);
        }
    }

    @Test
    void theJsonOfAWitnessHasItsChecksAndPassesCheck() throws IOException {
        Path graph = Files.writeString(directory.resolve("witness"), Run.of("generate", "both-chosen").out());
        Path page = directory.resolve("audit.html");
        Run run = Run.of("audit", graph, "-k", 18, "--json", "--all-plans", "--html", page);
        assertEquals(0, run.code(), run.err());
        assertHas(run.out(), "\"answer\":\"yes\",\"algorithm\":\"feedback-edge\"", "\"violations\":[]}\n",
                "{\"statement\":\"Lemma 4.49\",\"evaluations\":2}", "{\"case\":\"both-chosen\",\"taken\":2}",
                "\"allPlans\":{\"profiles\":1,\"plans\":1,\"complete\":true}");
        assertEquals(0, Run.with(run.out(), "check", graph, "-").code());
        assertHas(Files.readString(page), "\"title\":\"witness\"");
    }

    @Test
    void aViolationExitsWithOneAndDoesNotStopTheBatch() {
        Run run = Run.with(TWO_GRAPHS + TWO_GRAPHS, "audit", "-", "-k", 3, "--ignore-threshold", "--json");
        assertEquals(1, run.code());
        assertEquals(List.of(true, false, true, false),
                run.out().lines().map(line -> line.endsWith("\"violations\":[]}")).toList());
        assertHas(run.out(), "\"violations\":[{\"statement\":\"Supplement 3(a)\",\"clause\":\"ensures ",
                "\"belowThreshold\":true");
    }

    @Test
    void keepingGoingListsWhatGaveWayAndExitsWithZero() {
        String triangle = "ann bob\nbob cy\ncy ann\n";
        for (Run run : List.of(Run.with(triangle, "audit", "-", "-k", 3, "--ignore-threshold", "--keep-going", "--json"),
                Run.with(triangle, "audit", "-", "-k", 3, "--keep-going", "--json"),
                Run.with(triangle, "audit", "-", "--json"))) {
            assertEquals(0, run.code(), run.err());
            assertHas(run.out(), "\"k\":3,\"answer\":\"yes\"", "{\"statement\":\"Lemma 4.49\",\"evaluations\":1}",
                    "\"u\":\"ann\"", "\"times\":1,\"belowThreshold\":true,\"expected\":true");
        }
    }

    @Test
    void withoutKEachGraphGetsItsOwn() {
        List<String> lines = Run.with(TWO_GRAPHS, "audit", "-", "--json").out().lines().toList();
        assertHas(lines.get(0), "\"k\":2,", "\"kPicked\":true");
        assertHas(lines.get(1), "\"k\":3,");
    }

    @Test
    void theJsonOfANoCarriesARefutationThatCheckAccepts() {
        Run run = Run.of("audit", CUBE, "-k", 3, "--json");
        assertHas(run.out(), "\"answer\":\"no\"", "\"certified\":true");
        assertHas(Run.with(run.out(), "check", CUBE, "-", "--json").out(), "\"established\":true");
    }

    /** Lets a shell split the command, with a function in place of the program. */
    private static Run reproduce(Run run) throws Exception {
        String command = run.out().lines().filter(line -> line.contains("To reproduce: ")).findFirst().orElseThrow()
                .replace("  To reproduce: ", "");
        Process shell = new ProcessBuilder("sh", "-c", "bcolor() { printf '%s\\n' \"$@\"; echo; cat; }; " + command).start();
        shell.getOutputStream().close();
        String[] wordsAndInput = new String(shell.getInputStream().readAllBytes(), UTF_8).split("\n\n", -1);
        return Run.with(wordsAndInput[1], wordsAndInput[0].lines().toArray());
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void theCommandThatIsPrintedRepeatsTheViolation() throws Exception {
        Path file = Files.writeString(directory.resolve("it's a $graph.g6"), "Bw\n");
        Run fromFile = Run.of("audit", file, "-k", 3, "--seed", 4, "--ignore-threshold");
        assertEquals(1, fromFile.code());
        assertEquals(fromFile, reproduce(fromFile));

        Run fromPipe = Run.with(TWO_GRAPHS, "audit", "-", "-k", 3, "--seed", 4, "--ignore-threshold");
        Run again = reproduce(fromPipe);
        assertEquals(1, again.code());
        assertTrue(fromPipe.out().endsWith(again.out()), again.out());
    }

    @Test
    void aTimeoutExitsWithThreeAndStillWritesThePage() throws IOException {
        Path page = directory.resolve("audit.html");
        Run run = Run.of("audit", CUBE, "-k", 4, "--timeout", 0, "--html", page);
        assertEquals(3, run.code());
        assertHas(run.out(), "The audit stopped", "unknown (time ran out)");
        assertHas(Files.readString(page), "No answer");
    }

    @Test
    void badUsageExitsWithTwoAndWritesNothing() {
        Path page = directory.resolve("audit.html");
        List<Run> runs = List.of(Run.of("audit", CUBE, "--algorithm", "tree-width", "--keep-going"),
                Run.of("audit", CUBE, "-k", -1),
                Run.of("audit", CUBE, "-k", 4, "--algorithm", "sat"),
                Run.of("audit", CUBE, "-k", 4, "--algorithm", "co-cluster", "--all-plans"),
                Run.of("audit", CUBE, "-k", 4, "--html", directory), Run.with(TWO_GRAPHS, "audit", "-", "-k", 3, "--html", page));
        List<String> causes = List.of("go with", "negative", "not sat", "go with", "directory", "exactly one graph");
        for (int i = 0; i < runs.size(); i++) {
            assertEquals(2, runs.get(i).code());
            assertEquals("", runs.get(i).out());
            assertHas(runs.get(i).err(), causes.get(i));
        }
        assertFalse(Files.exists(page));
    }
}
