package org.bcoloring.site;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** The built book's lists of what a statement uses, against its prose: {@code mvn verify -Pbrowser}. */
class BookDependenciesIT {
    private static final String RESULT = "(?:lemma|observation|theorem|proposition|supplement)-[\\d.]+";
    /** The HTML of each result, by its anchor. */
    private static final Map<String, String> RESULTS = new TreeMap<>();

    @BeforeAll
    static void read() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("target/site"))) {
            for (Path page : files.filter(path -> path.toString().endsWith(".html")).toList()) {
                Pattern.compile("(?s)<section class=\"item \\w+\" id=\"(" + RESULT + ")\">.*?</aside>")
                        .matcher(Files.readString(page)).results().forEach(match -> RESULTS.put(match.group(1), match.group()));
            }
        }
    }

    /** The results that the matching parts of a result's text link to. */
    private static List<String> linked(String result, String parts) {
        return Pattern.compile(parts, Pattern.DOTALL).matcher(RESULTS.get(result)).results()
                .flatMap(part -> Pattern.compile("href=\"[^\"]*#(" + RESULT + ")\"").matcher(part.group()).results())
                .map(link -> link.group(1)).distinct().toList();
    }

    private static List<String> listed(String result, String heading) {
        return linked(result, "<dt>" + heading + "</dt>.*?</dd>");
    }

    /** The result, and all that it rests on. */
    private static List<String> dependencies(String result) {
        List<String> found = new ArrayList<>(List.of(result));
        for (int i = 0; i < found.size(); i++) {
            listed(found.get(i), "(?:Uses|Only)[^<]*").stream().filter(used -> !found.contains(used)).forEach(found::add);
        }
        return found;
    }

    /** A "why" may also point ahead, to a result that uses this one. A result that the paper only cites has no "why". */
    @Test
    void everyResultThatAWhyCitesIsAmongItsDependencies() {
        List<String> missing = new ArrayList<>();
        int citations = 0;
        for (String result : RESULTS.keySet().stream().filter(each -> !RESULTS.get(each).contains("result is cited")).toList()) {
            for (String cited : linked(result, "<div class=\"reason\">.*?</div>")) {
                citations++;
                if (!dependencies(result).contains(cited) && !listed(result, "Used by").contains(cited)) {
                    missing.add(result + " cites " + cited);
                }
            }
        }
        assertEquals(List.of(), missing);
        assertTrue(citations > 50, citations + " citations");
    }

    @Test
    void theListsTellThePapersProofFromOurs() {
        assertTrue(listed("theorem-4.1", "Only the paper's proof uses").contains("proposition-2.4"));
        assertTrue(listed("lemma-4.40", "Only our Coq proof uses").contains("lemma-4.41"));
        assertTrue(listed("lemma-4.43", "Used by").contains("lemma-4.45"));
    }
}
