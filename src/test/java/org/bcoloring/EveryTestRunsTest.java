package org.bcoloring;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Surefire takes the classes whose names end in Test. Any other class with tests has to be named in the POM. */
class EveryTestRunsTest {
    private static final Pattern TEST =
            Pattern.compile("(?m)^\\s*@(?:Test|ParameterizedTest|RepeatedTest|TestFactory|Property|Example)\\b");

    private static List<String> neverRun(List<String> classes, String pom) {
        List<String> named = Pattern.compile("<test>(.*?)</test>").matcher(pom.replaceAll("(?s)<!--.*?-->", "")).results()
                .flatMap(element -> Stream.of(element.group(1).split(","))).map(glob -> glob.strip().replace("*", ".*")).toList();
        return classes.stream().filter(name -> !name.endsWith("Test") && named.stream().noneMatch(name::matches)).toList();
    }

    @Test
    void someBuildRunsEachClassWithTests() throws IOException {
        List<String> classes = new ArrayList<>();
        try (Stream<Path> files = Files.walk(Path.of("src/test/java"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                if (TEST.matcher(Files.readString(file)).find()) {
                    classes.add(file.getFileName().toString().replace(".java", ""));
                }
            }
        }
        assertEquals(List.of(), neverRun(classes, Files.readString(Path.of("pom.xml"))));
    }

    @Test
    void aClassThatNoExecutionNamesIsFound() {
        assertEquals(List.of("HeapIT", "Checks"), neverRun(List.of("ATest", "PageIT", "BookLinksIT", "HeapIT", "Checks"),
                "<test>PageIT, Book*IT</test> <!-- <test>HeapIT</test> -->"));
    }
}
