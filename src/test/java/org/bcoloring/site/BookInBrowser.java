package org.bcoloring.site;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.bcoloring.audit.Browser;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;

/** The built book, opened from disk in a real browser. Screenshots go to {@code target/book/screenshots}. */
abstract class BookInBrowser {
    static final String SITE = Path.of("target/site").toUri().toString();
    /** The book's own script has {@code all}. */
    private static final String HELPERS = """
            var visible = element => element.checkVisibility();
            var texts = selector => all(selector).map(element => element.textContent.replace(/\\s+/g, ' ').trim());
            """;

    @TempDir
    static Path profile;
    static Browser browser;
    private static boolean emulating;

    @BeforeAll
    static void start() throws Exception {
        browser = new Browser(profile);
    }

    @AfterAll
    static void quit() throws Exception {
        if (browser != null) {
            browser.quit();
        }
    }

    @AfterEach
    void reset() throws Exception {
        assertQuiet();
        browser.evaluate("localStorage.clear()");
        browser.resize(1440, 860);
        if (emulating) {
            emulating = false;
            browser.media("screen");
        }
    }

    private static void assertQuiet() {
        assertEquals(List.of(), browser.errors);
        assertEquals(List.of(), browser.requests.stream().map(String::valueOf)
                .filter(url -> !url.startsWith(SITE) && !url.startsWith("data:")).toList());
    }

    static void print() throws Exception {
        browser.media("print");
        emulating = true;
    }

    static void dark() throws Exception {
        browser.dark(true);
        emulating = true;
    }

    static void open(String page) throws Exception {
        browser.open("about:blank");
        browser.open(SITE + page);
    }

    static Object ask(String script) throws Exception {
        return browser.evaluate(HELPERS + script);
    }

    static void await(String condition) throws Exception {
        browser.await(HELPERS + condition);
    }

    static void awaitPage(String page) throws Exception {
        await("document.readyState === 'complete' && location.href === '" + SITE + page + "'");
    }

    static void screenshot(String page, String kind) throws Exception {
        Path directory = Files.createDirectories(Path.of("target/book/screenshots"));
        browser.screenshot(directory.resolve(page.replace(".html", "").replaceAll("[/#]", "-") + "-" + kind + ".png"));
    }
}
