package org.bcoloring.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bcoloring.generate.CoClusterWitness;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class LemmaCommandTest {
    private static void assertHas(String text, String... parts) {
        Stream.of(parts).forEach(part -> assertTrue(text.contains(part), () -> part + " is not in\n" + text));
    }

    @Test
    void withoutANumberItListsTheStatements() {
        assertHas(Run.of("lemma").out(), "Lemma 2.2 ", "Observation 3.4 ", "Lemma 4.43(c) ", "Supplement 1 ");
        assertHas(Run.of("lemma", "--as-printed").out(), "Lemma 4.29 ");
    }

    @Test
    void itPrintsTheStatementAndTheEvidence() {
        Run run = Run.of("lemma", "Lemma", "4.39", "--runs", 30);
        assertEquals(0, run.code());
        assertHas(run.out(), "if  1. ", "then ", "Held on 30 inputs", "Cases taken: spare-", "Bound 7, worst seen ",
                "Smallest example: k = ", "edges: ", "pivot: u = ");
    }

    @Test
    void aCounterexampleIsWrittenAndEndsInExitCodeOne(@TempDir Path directory) throws IOException {
        Path graph = directory.resolve("found.s6");
        Run run = Run.of("lemma", "4.4", "--without", "each", "--json", "-o", graph);
        assertEquals(1, run.code());
        assertHas(run.out(), "{\"statement\":\"Observation 4.4\"", "\"without\":1,",
                "\"counterexample\":{\"sparse6\":\"" + Files.readString(graph).strip() + "\",\"k\":3,", "\"clause\":\"!");
    }

    @Test
    void aUsersNamesStayTextInThePicture(@TempDir Path directory) throws IOException {
        Path graph = Files.writeString(directory.resolve("names.dot"), "graph { \"<b>\" -- \"a&b\" -- c -- \"<b>\"; c -- d }");
        Path page = directory.resolve("page.html");
        Run run = Run.of("lemma", "4.5", "--on", graph, "-k", 3, "--runs", 1, "--html", page);
        assertHas(run.out(), "on 1 graph", "u = d");
        assertHas(Files.readString(page), "<svg", ">&lt;b&gt;</text>", ">a&amp;b</text>");
        assertFalse(Files.readString(page).contains("<b>"));
    }

    @Test
    void noEvidenceIsNoSuccess() {
        Run run = Run.of("lemma", "4.39", "--timeout", 0);
        assertEquals(3, run.code());
        assertHas(run.out(), "No evidence", "time ran out");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', value = {
        "lemma 4.50 | nearest are Lemma 4.49", "lemma 4.13 | nearest are Lemma 4.14", "lemma 4.43d | Lemma 4.43(a)",
        "lemma 4,39 | nearest are Lemma 4.39", "lemma 4.16 | except with --as-printed",
        "lemma 4.4 --without 2 | takes 1, or each",
        "lemma 4.3 --without each | no hypothesis to drop", "lemma 4.4 --runs 0 | positive", "lemma 4.4 -k 3 | go together",
        "lemma --without 1 | is missing", "lemma 4.4 -o x.gml | is not written"})
    void refusesWhatItCannotTry(String command, String cause) {
        Run run = Run.of((Object[]) command.split(" "));
        assertEquals(2, run.code());
        assertTrue(run.out().isEmpty() && run.err().contains(cause), run.err());
    }

    @ParameterizedTest
    @EnumSource
    void aWitnessOfSectionThreeTakesItsCase(CoClusterWitness witness) {
        Run run = Run.with(Run.of("generate", witness).out(), (Object[]) (witness.command().replace("FILE", "-") + " --json")
                .split(" "));
        assertEquals(0, run.code(), run.err());
        assertHas(run.out(), "\"" + witness + "\"");
    }

    @Test
    void everyCaseOfSectionThreeHasAWitness() throws IOException {
        StringBuilder code = new StringBuilder();
        try (Stream<Path> files = Files.walk(Path.of("src/main/java/org/bcoloring/cocluster"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                code.append(Files.readString(file));
            }
        }
        Set<String> named = Pattern.compile("proofCase\\(\"([a-z-]+)\"").matcher(code).results()
                .map(name -> name.group(1)).collect(Collectors.toSet());
        assertEquals(Arrays.stream(CoClusterWitness.values()).map(String::valueOf).collect(Collectors.toSet()), named);
    }
}
