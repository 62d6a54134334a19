package org.bcoloring.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.bcoloring.generate.Family;
import org.bcoloring.generate.Witness;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class GenerateCommandTest {
    @ParameterizedTest
    @EnumSource
    void theFirstLineOfAnInstanceReproducesIt(Family family) {
        String graph = (family == Family.PREFERENTIAL ? Run.of("generate", family, "-n", 50) : Run.of("generate", family)).out();
        String command = graph.lines().findFirst().orElseThrow().substring("c bcolor ".length());
        assertEquals(graph, Run.of((Object[]) command.split(" ")).out());
        assertNotEquals(graph.lines().skip(1).toList(),
                Run.of((Object[]) command.replace("--seed 1", "--seed 2").split(" ")).out().lines().skip(1).toList());
    }

    @Test
    void everyWitnessIsListedAndWritten() {
        String list = Run.of("generate", "--list").out();
        for (Witness witness : Witness.values()) {
            assertTrue(list.contains(witness + " "));
            assertTrue(Run.of("generate", witness).out().contains("\np edge " + witness.graph().vertexCount() + " "));
        }
    }

    @Test
    void theListGivesTheOptionsOfEachFamilyALineOfTheirOwn() {
        List<String> lines = Run.of("generate", "--list").out().lines().map(String::strip).toList();
        for (Family family : Family.values()) {
            assertTrue(lines.contains(family.options(Map.of())), family.toString());
        }
        assertTrue(lines.stream().anyMatch(line -> line.startsWith("Proof cases")));
    }

    @Test
    void theExtensionSelectsTheFormat(@TempDir Path directory) throws IOException {
        Path file = directory.resolve("no.s6");
        assertEquals(new Run(0, "", ""), Run.of("generate", "pivoted", "-k", 18, "--cycles", 0, "-o", file));
        assertTrue(Files.readString(file).startsWith(":"));
        assertTrue(Run.of("solve", file, "-k", 18, "--json").out().contains("\"answer\":\"no\""));
    }

    @Test
    void aCountWritesTheInstancesOfSeedsInARow() {
        List<String> lines = Run.of("generate", "hubs", "-k", 6, "--seed", 4, "--count", 3).out().lines().toList();
        assertEquals(3, lines.size());
        assertEquals(Run.of("generate", "hubs", "-k", 6, "--seed", 6, "--format", "sparse6").out().strip(), lines.get(2));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', value = {
        "generate | or else --list", "generate trees | no family or proof case", "generate hubs -n 5 | does not take -n",
        "generate hubs -k 0 | -k must be from 1", "generate pivoted -k 6 --cycles 5 | at most k - 2",
        "generate co-cluster --parts 10000 | vertices in all", "generate second-pivot --seed 3 | one fixed graph",
        "generate hubs --count 0 | must be positive", "generate hubs --count 2 --format dimacs | holds one graph",
        "generate second-pivot --count 2 | one fixed graph",
        "generate hubs --format gml | is not written", "generate hubs -o x.col.gz | not compressed"})
    void refusesWhatItCannotMake(String command, String cause) {
        Run run = Run.of((Object[]) command.split(" "));
        assertEquals(2, run.code());
        assertTrue(run.out().isEmpty() && run.err().contains(cause), run.err());
    }
}
