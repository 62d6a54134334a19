package org.bcoloring.audit.page;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.bcoloring.audit.Audits;
import org.bcoloring.audit.Browser;
import org.bcoloring.audit.report.Findings;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;

/** An audit's page, opened from disk in a real browser. None may throw, fetch anything, or have an id twice. */
abstract class OpenPage {
    @TempDir
    static Path directory;
    static Browser browser;
    private static int pages;
    private static String address;

    @BeforeAll
    static void start() throws Exception {
        browser = new Browser(Files.createDirectory(directory.resolve("profile")));
        pages = 0;
    }

    @AfterAll
    static void quit() throws Exception {
        if (browser != null) {
            browser.quit();
        }
    }

    @AfterEach
    void nothingWentWrongAndNothingWasFetched() throws Exception {
        assertEquals("undefined", browser.evaluate("typeof hacked"));
        assertEquals(List.of(), browser.errors);
        assertEquals(List.of(), browser.requests.stream().filter(url -> !url.toString().startsWith(address)).toList());
        assertEquals(true, browser.evaluate(
                "(ids => new Set(ids).size === ids.length)([...document.querySelectorAll('[id]')].map(node => node.id))"));
    }

    void open(Findings findings, String title, Object step) throws Exception {
        open(Audits.page(findings, title), step);
    }

    void open(String page, Object step) throws Exception {
        if (pages > 0) {
            nothingWentWrongAndNothingWasFetched();
        }
        Path file = Files.writeString(directory.resolve(++pages + ".html"), page);
        address = file.toUri().toString();
        browser.open(address + "#" + step);
    }

    static String text(String selector) throws Exception {
        return (String) browser.evaluate("document.querySelector(`" + selector + "`).textContent");
    }

    static int count(String selector) throws Exception {
        return (Integer) browser.evaluate("document.querySelectorAll(`" + selector + "`).length");
    }

    static void goTo(String title) throws Exception {
        browser.evaluate("document.querySelector(`.ticks button[title*='" + title + "']`).click()");
    }

    /** Leaves a picture in target/page for a person to look at. */
    static void shoot(String name) throws Exception {
        browser.screenshot(Files.createDirectories(Path.of("target", "page")).resolve(name + ".png"));
    }
}
