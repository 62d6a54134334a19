package org.bcoloring.cli;

import static org.bcoloring.cli.SolveCommandTest.CUBE;
import static org.bcoloring.cli.SolveCommandTest.assertShows;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code solve --certify}, what {@code check} makes of its results, and {@code solve --from}. */
class CertifiedResultTest {
    private static final String TREE = "examples/pivoted-tree.dot";
    private static final String BARE_NO = "{\"k\":3,\"answer\":\"no\"";

    @TempDir
    Path dir;

    private static String spectrum() {
        return Run.of("solve", CUBE, "--spectrum", "--certify", "--json").out();
    }

    private static Run check(String result) {
        return Run.with(result, "check", CUBE, "-");
    }

    private static Run checkSteps(String steps) {
        return check(BARE_NO + ",\"refutations\":[{\"version\":1,\"k\":3,\"steps\":" + steps + "}]}");
    }

    @Test
    void aNoAnOptimumAndASpectrumAreEstablished() {
        for (String result : List.of(spectrum(), Run.of("solve", CUBE, "--certify", "--json").out(),
                Run.of("solve", CUBE, "-k", 3, "--certify", "--algorithm", "sat", "--json").out(),
                Run.of("solve", CUBE, "-k", 4, "--certify", "--json").out())) {
            assertTrue(result.contains("\"certified\":true"), result);
            assertShows(0, Run.with(result, "check", CUBE, "-", "--json"), "\"valid\":true", "\"established\":true");
        }
        assertShows(0, Run.of("solve", CUBE, "-k", 3, "--certify"), "\ncertified: by 1 refutation of ");
    }

    @Test
    void aResultOfVersion1StaysEstablished() {
        assertShows(0, Run.of("check", CUBE, "src/test/resources/org/bcoloring/cli/cube-certified.json"), "\nestablished: ");
    }

    @Test
    void theRefutationInTheManualChecks() throws IOException {
        Path cycle = Files.writeString(dir.resolve("cycle.dot"), "graph { a -- b -- c -- d -- e -- a }");
        String refutation = Files.readAllLines(Path.of("docs/certificates.md")).stream()
                .filter(line -> line.startsWith("{\"version\"")).findFirst().orElseThrow();
        assertShows(0, Run.with("{\"k\":2,\"answer\":\"no\",\"refutations\":[" + refutation + "]}", "check", cycle, "-"),
                "\nestablished: ");
    }

    @Test
    void aShortRefutationIsWordedInTheNamesOfTheFile() {
        assertShows(0, Run.with(Run.of("solve", TREE, "--certify", "--json").out(), "check", TREE, "-"),
                "valid: a refutation of k = 4\n", "no vertex can be the leader of the color of pivot.",
                "valid: a refutation of k = 5 and above", "\nestablished: ");
    }

    @Test
    void openBoundsAreEstablishedToo() throws IOException {
        Path hard = Files.writeString(dir.resolve("hard.g6"), SolveCommandTest.hard());
        Run run = Run.of("solve", hard, "--certify", "--json", "--timeout", 0);
        assertShows(3, run, "\"answer\":\"unknown\"", "\"certified\":true");
        assertShows(0, Run.with(run.out(), "check", hard, "-", "--json"), "\"established\":true");
    }

    @Test
    void aNoWithoutTimeForItsRefutationIsMarked() {
        assertShows(0, Run.of("solve", CUBE, "-k", 1, "--certify", "--json", "--timeout", 0),
                "\"answer\":\"no\"", "\"certified\":false,\"uncertified\":[1],\"refutations\":[]");
        assertShows(0, Run.of("solve", CUBE, "-k", 1, "--certify", "--timeout", 0),
                "uncertified: no refutation was found for k = 1");
    }

    @Test
    void missingEvidenceIsNoFaultButEstablishesNothing() {
        assertShows(0, check(BARE_NO + ",\"certified\":true}"), "not established: the result carries no refutation of k = 3");
        assertShows(0, Run.with(Run.of("solve", CUBE, "--spectrum", "--json").out(), "check", CUBE, "-", "--json"),
                "\"valid\":true", "\"established\":false,\"withoutColoring\":[2],\"withoutRefutation\":[1,3,5]");
        assertShows(0, check("{\"k\":3,\"answer\":\"yes\"}"), "no coloring for k = 3");
        assertShows(0, check("{\"lowerBound\":2,\"upperBound\":3}"), "no coloring for k = 2 and no refutation of k = 4");
        String other = Run.of("solve", CUBE, "-k", 3, "--certify", "--json").out().replaceFirst("\"k\":3", "\"k\":2");
        assertShows(0, check(other), "valid: a refutation of k = 3", "no refutation of k = 2");
    }

    @Test
    void aClaimAgainstItsOwnEvidenceIsAFault() {
        assertShows(1, check(spectrum().replace("\"spectrum\":[2,4]", "\"spectrum\":[2,3,4]")), "takes k = 3 for feasible");
        assertShows(1, check(spectrum().replace("\"spectrum\":[2,4]", "\"spectrum\":[4]")), "rules out k = 2, but carries");
        assertShows(1, check(spectrum().replace("\"upperBound\":4", "\"upperBound\":3")), "rules out k = 4, but carries");
        assertShows(1, check(spectrum().replace("\"spectrum\":[2,4]", "\"spectrum\":[2,4,99]")), "lists 99");
        assertShows(1, check(spectrum().replaceFirst("\"colorings\":\\[\\{\"1\":\\d", "\"colorings\":[{\"1\":0")),
                "vertex 1 has");
        assertShows(2, check(BARE_NO + ",\"k\":4}"), "the key k occurs twice");
    }

    @Test
    void aWrongRefutationIsAFault() {
        assertShows(1, checkSteps("[[\"FEW_CANDIDATES\"]]"), "the refutation of k = 3 is wrong: step 1");
        assertShows(1, checkSteps("[[\"LEADS\",\"1\",\"1\"]]"), "before all cases are closed");
        assertShows(1, checkSteps("[]"), "is wrong");
        assertShows(1, checkSteps("[[\"CLASH\",\"1\"]]"), "is wrong");
        assertShows(1, checkSteps("[[\"OBVIOUS\"]]"), "step 1 has the unknown rule 'OBVIOUS'");
        assertShows(1, checkSteps("[[\"CLASH\",\"1\",\"9\"]]"), "'9', which is not the name of a vertex");
        assertShows(1, checkSteps("[[\"CLASH\",[\"1\"],\"2\"]]"), "not the name of a vertex");
        assertShows(1, checkSteps("[7]"), "not a list that starts with a rule");
        assertShows(1, checkSteps("{}"), "its steps are not a list");
        assertShows(1, check(spectrum().replace("\"version\":1", "\"version\":3")), "its version is '3'");
        assertShows(1, checkSteps("[[\"OVERBOOKED\",\"1\"]]"), "it has a rule that version 1 lacks");
        assertShows(1, check(spectrum().replace("\"version\":1,", "")), "it has no version");
        assertShows(1, check(spectrum().replace("\"k\":3", "\"k\":99999999999")), "no number of colors");
        assertShows(1, check(BARE_NO + ",\"refutations\":3}"), "refutations is not a list");
        assertShows(1, check(BARE_NO + ",\"refutations\":["
                + "{\"version\":1,\"k\":9,\"steps\":[[\"FEW_CANDIDATES\"]]},".repeat(99) + "{}]}"),
                "more refutations and colorings than numbers of colors");
    }

    @Test
    void whatIsNotJsonIsBadInput() {
        String whole = spectrum();
        assertShows(2, check(whole.substring(0, whole.length() - 30)), "malformed JSON");
        assertShows(2, checkSteps("[".repeat(100_000)), "nest");
    }

    @Test
    void aFaultInOneResultOfACensusLeavesTheOthersJudged() throws IOException {
        Path two = Files.writeString(dir.resolve("two.g6"), "Cr\nCr\n");
        String results = Run.of("solve", two, "-k", 3, "--certify", "--json").out();
        Run run = Run.with(results.replaceFirst("\"steps\":\\[", "\"steps\":[[[],{}],"), "check", two, "-", "--json");
        assertEquals(1, run.code());
        assertEquals(List.of(false, true), run.out().lines().map(line -> line.contains("\"established\":true")).toList());
    }

    @Test
    void fromGoesOnWithWhatTheResultCarries() {
        Run run = Run.with(spectrum(), "solve", CUBE, "--spectrum", "--from", "-", "--timeout", 0, "--certify", "--json");
        assertShows(0, run, "\"spectrum\":[2,4]", "\"algorithm\":\"earlier-result\"", "\"certified\":true");
        assertShows(0, check(run.out()), "\nestablished: ");
        assertShows(0, Run.with("1 1\n2 2\n3 3\n4 4\n5 3\n6 4\n7 1\n8 2\n", "solve", CUBE, "--from", "-", "--timeout", 0),
                "b-chromatic number: 4 (earlier-result)");
    }

    @Test
    void fromBelievesNothingWithoutEvidence() {
        Run run = Run.with("{\"upperBound\":2}", "solve", CUBE, "--from", "-");
        assertShows(0, run, "b-chromatic number: 4");
        assertTrue(run.err().contains("k = 3 to 5 has no refutation, and is not taken over"), run::toString);
        Run foreign = Run.with(spectrum(), "solve", TREE, "--from", "-");
        assertShows(2, foreign, "<stdin>: it does not check on this graph: the graph has no vertex");
        assertEquals("", foreign.out());
    }

    @Test
    void fromResumesACensusThatWasCutShort() throws IOException {
        Path three = Files.writeString(dir.resolve("three.g6"), "Cr\nBw\nCr\n");
        String results = Run.of("solve", three, "--certify", "--json").out();
        Run run = Run.with(results.substring(0, results.indexOf('\n')), "solve", three, "--from", "-", "--json");
        assertEquals(List.of(true, false, false), run.out().lines().map(line -> line.contains("earlier-result")).toList());
        assertTrue(run.code() == 0 && run.err().contains("no result from graph 2 on"), run::toString);
        assertShows(2, Run.with(results + results, "solve", three, "--from", "-"), "more colorings than graphs");
    }

    @Test
    void theSeedReachesTheSearch() throws IOException {
        String graph = SolveCommandTest.hard();
        String first = Run.with(graph, "solve", "-", "-k", 18, "--json", "--seed", 1).out();
        assertEquals(first, Run.with(graph, "solve", "-", "-k", 18, "--json", "--seed", 1).out());
        assertFalse(first.equals(Run.with(graph, "solve", "-", "-k", 18, "--json", "--seed", 2).out()));
    }

    @Test
    void whatIsNotUnderstoodIsNotEstablished() {
        String yes = Run.of("solve", CUBE, "-k", 2, "--json").out();
        assertShows(0, Run.with(yes.replace("{\"v", "{\"note\":1,\"note\":2,\"v"), "check", CUBE, "-", "--json"),
                "\"established\":true");
        assertShows(2, check("{\"k\":3,\"answer\":\"Yes\"}"), "expected the answer yes, no or unknown but found 'Yes'");
        assertShows(2, check(yes.replace("\"answer\"", "\"Answer\"")), "expected the key answer but found 'Answer'");
        assertShows(2, check(yes.replace("{\"v", "{\"upper_bound\":1,\"v")), "expected the key upperBound");
        for (String key : List.of("vertices", "answer", "coloring", "bVertices")) {
            assertShows(2, check(yes.replace("{\"v", "{\"" + key + "\":null,\"v")), "the key " + key + " occurs twice");
        }
        assertShows(1, check(spectrum().replace("\"k\":3", "\"k\":2,\"k\":3")), "the key k occurs twice");
        assertShows(1, check(yes.replace("\"vertices\":8", "\"vertices\":99")), "with 99 vertices, but this one has 8");
        assertShows(1, check(yes.replace("\"edges\":12", "\"edges\":5")), "with 5 edges, but this one has 12");
        assertShows(0, check("{\"answer\":\"no\",\"upperBound\":8}"), "not established: the result needs both");
        assertShows(0, check("{\"k\":3,\"upperBound\":8}"), "not established: the result needs both");
    }
}
