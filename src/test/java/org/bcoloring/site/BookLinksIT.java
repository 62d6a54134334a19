package org.bcoloring.site;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Every address in the built book: {@code mvn verify -Pbrowser}. Javadoc's own pages are taken as they come. */
class BookLinksIT {
    private static final Path SITE = Path.of("target/site").toAbsolutePath();
    private static final Map<Path, String> PAGES = new HashMap<>();
    private static final Map<Path, Set<String>> ANCHORS = new HashMap<>();

    @BeforeAll
    static void read() throws IOException {
        try (Stream<Path> files = Files.walk(SITE)) {
            for (Path file : files.filter(path -> path.toString().endsWith(".html")).toList()) {
                if (!file.startsWith(SITE.resolve("apidocs"))) {
                    PAGES.put(file, Files.readString(file).replaceAll("(?s)(<script[^>]*>).*?</script>", "$1"));
                    ANCHORS.put(file, new HashSet<>(find(" id=\"([^\"]*)", PAGES.get(file))));
                }
            }
        }
    }

    private static List<String> find(String pattern, String text) {
        return Pattern.compile(pattern).matcher(text).results().map(match -> match.group(1)).toList();
    }

    /** The anchor of an audit page is a step, which its script finds. */
    private static boolean leadsSomewhere(Path page, String address) {
        String[] parts = URLDecoder.decode(address, StandardCharsets.UTF_8).split("#", 2);
        Path target = parts[0].isEmpty() ? page : page.resolveSibling(parts[0]).normalize();
        return target.startsWith(SITE) && Files.isRegularFile(target) && (parts.length == 1
                || target.startsWith(SITE.resolve("audit")) || ANCHORS.getOrDefault(target, Set.of()).contains(parts[1]));
    }

    @Test
    void everyLinkAndEveryResultOfTheSearchLeadsToAnAnchorThatExists() throws IOException {
        List<String> dead = new ArrayList<>();
        PAGES.forEach((page, html) -> find(" (?:href|src)=\"(?!https?:|data:)([^\"]*)", html).stream().distinct()
                .filter(address -> !leadsSomewhere(page, address)).forEach(address -> dead.add(page + ": " + address)));
        List<String> places = find("(?m)^\\[\\d(?:,\"(?:[^\"\\\\]|\\\\.)*+\"){2},\"([^\"]*)",
                Files.readString(SITE.resolve("places.js")));
        places.stream().filter(address -> !leadsSomewhere(SITE.resolve("index.html"), address)).forEach(dead::add);
        assertEquals(List.of(), dead);
        assertTrue(places.contains("section-4.3.html#lemma-4.35"));
    }

    @Test
    void noPageHasAnIdTwice() {
        PAGES.forEach((page, html) -> {
            Set<String> seen = new HashSet<>();
            assertEquals(List.of(), find("<[^<>]* id=\"([^\"]*)", html).stream().filter(id -> !seen.add(id)).toList(),
                    page.toString());
        });
    }

    @Test
    void theTableOfTrialsIsComplete() {
        assertEquals(List.of(), PAGES.keySet().stream().filter(page -> PAGES.get(page).contains("<p>Not tried yet")).toList(),
                "mvn site -Dtrials.write runs what is missing");
    }

    @Test
    void eachFalseStatementShowsItsCounterexample() {
        List<String> entries = find("(?s)<div class=\"entries\" data-kind=\"statement false\"><h3(.*?)(?=<h3|</main>)",
                PAGES.get(SITE.resolve("paper/errata.html")));
        assertTrue(entries.size() > 1);
        entries.forEach(entry -> assertTrue(entry.contains("class=\"counterexample\"") && entry.contains("<svg"), entry));
    }

    @Test
    void noPageLoadsAnythingFromOutside() {
        PAGES.forEach((page, html) -> assertEquals(List.of(), find("((?: src=|<link [^>]*href=)\"(?:https?:)?//[^\"]*)", html),
                page.toString()));
    }

    @Test
    void eachStatementIsOnOnePageWithItsWordsAndItsContract() throws IOException {
        for (String statement : Files.readAllLines(Path.of("paper/statements.txt"))) {
            String id = "id=\"" + statement.toLowerCase().replace(' ', '-') + "\"";
            List<String> sections = PAGES.values().stream().filter(html -> html.contains(id))
                    .map(html -> html.substring(html.indexOf(id), html.indexOf("</section>", html.indexOf(id)))).toList();
            assertEquals(1, sections.size(), statement);
            assertTrue(sections.get(0).contains("class=\"statement\""), statement);
            assertTrue(sections.get(0).contains("ensures") || sections.get(0).contains("the result is cited"), statement);
        }
    }
}
