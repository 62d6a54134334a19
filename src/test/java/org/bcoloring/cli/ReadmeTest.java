package org.bcoloring.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the README's examples, and follows the links of all documentation. */
class ReadmeTest {
    /** A command, and the lines up to the next one. A line of three dots stands for any number of lines. */
    private static final Pattern EXAMPLE = Pattern.compile("(?m)^\\$ (.*)\\n((?:(?!\\$ |```).*\\n)*)");
    private static final Pattern LINK = Pattern.compile("]\\((?!https?:|#)([^)#]+)");

    @Test
    void theExamplesPrintWhatTheReadmeShows(@TempDir Path directory) throws IOException {
        List<MatchResult> examples = EXAMPLE.matcher(Files.readString(Path.of("README.md"))).results().toList();
        assertTrue(examples.size() > 1);
        for (MatchResult example : examples) {
            String output = "";
            for (String command : example.group(1).split(" \\| ")) {
                Run run = Run.with(output, Arrays.stream(command.split(" ")).skip(1)
                        .map(word -> word.endsWith(".html") ? directory.resolve(word) : word).toArray());
                assertEquals(0, run.code(), command + "\n" + run.err());
                output = run.out();
            }
            String shown = example.group(2).lines().map(line -> line.equals("...") ? "(?s:.*?)" : Pattern.quote(line) + "\\R")
                    .collect(Collectors.joining());
            assertTrue(output.matches(shown), example.group(1) + "\n" + output);
        }
    }

    @Test
    void theContractThatItShowsIsInTheSource() throws IOException {
        String shown = Files.readString(Path.of("README.md")).split("```java\n")[1].split("```")[0];
        String source = Files.readString(Path.of("src/main/java/org/bcoloring/feedbackedge/plan/Unblocking.java"));
        assertTrue(source.contains(shown.indent(4)), shown);
    }

    @Test
    void everyLinkLeadsToAFile() throws IOException {
        try (Stream<Path> docs = Files.list(Path.of("docs")); Stream<Path> paper = Files.list(Path.of("paper"))) {
            for (Path page : Stream.of(Stream.of(Path.of("README.md")), docs, paper).flatMap(paths -> paths)
                    .filter(path -> path.toString().endsWith(".md")).toList()) {
                LINK.matcher(Files.readString(page)).results().map(link -> link.group(1))
                        .forEach(link -> assertTrue(Files.exists(page.resolveSibling(link)), page + ": " + link));
            }
        }
    }
}
