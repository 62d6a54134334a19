package org.bcoloring.audit.page;

import static org.bcoloring.audit.Audits.assertSays;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.bcoloring.audit.Audits;
import org.bcoloring.audit.report.Findings;
import org.bcoloring.audit.run.Audit;
import org.bcoloring.audit.run.Audit.BelowThreshold;
import org.bcoloring.generate.Families;
import org.bcoloring.generate.Witness;
import org.bcoloring.solve.Algorithm;
import org.bcoloring.testing.Graphs;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The page as its reader uses it: to understand a step, and without losing the place. */
class PageReadingIT extends OpenPage {
    private static final String VIEW = "document.getElementById('drawing').getAttribute('viewBox')";
    private static final Findings PIVOT = Audits.numbered(Audits.of(Witness.SECOND_PIVOT));
    private static final int GIVING_UP_A_LINK = 10;

    @BeforeEach
    void onADesk() throws Exception {
        browser.resize(1440, 860);
        browser.media("screen");
    }

    private static boolean isOnScreen(String selector) throws Exception {
        return (Boolean) browser.evaluate("(box => box.width > 0 && box.left >= 0 && box.right <= innerWidth && box.top >= 0"
                + " && box.bottom <= innerHeight)(document.querySelector(`" + selector + "`).getBoundingClientRect())");
    }

    private static void tabTo(String selector) throws Exception {
        for (int i = 0; !Boolean.TRUE.equals(browser.evaluate("document.activeElement.matches(`" + selector + "`)")); i++) {
            assertTrue(i < 60, () -> selector + " cannot be reached");
            browser.press("Tab");
        }
    }

    @Test
    void aStepHasItsStatementItsValuesAndItsSets() throws Exception {
        open(PIVOT, "second-pivot.col", GIVING_UP_A_LINK);
        assertSays(text(".claim"), "Let k ≥ p + 5", "an unchosen candidate");
        assertSays(text("details[open] .values"), "k = 27", "u = 5", "Q = {", "c1", "4", "w", "31", "\\result");
        assertEquals(count("details[open] .clause"), count("details[open] .clause :is(.held, .idle)"));
        assertEquals(2, count("details[open] .clause .idle"), "the assertions of the case that was not taken");
        assertEquals(27, count("#drawing .ground.pivoted"));
        assertEquals(28, count("#drawing .ground.q"));
        assertTrue(count("#drawing .tightness") > 0);
        assertSays(text("#legend"), "tight", "in D", "in Q");
        browser.click(".claim .term:nth-of-type(3)");
        assertTrue(text(".claim + .definition").length() > 40);
        browser.click("#story .name");
        assertSays(text("#about"), "4 has degree", "tight", "in D", "in Q");
        assertEquals(1, count("#drawing .found"));
        shoot("step");
        browser.click(".claim .term[aria-expanded=true]");
        assertEquals(0, count(".definition"));
        String K = ".values td div:nth-child(4) ";
        browser.click(K + ".more");
        assertEquals(27, count("details[open] tr:first-child div:nth-child(4) .name"));
        browser.click(K + ".show");
        assertEquals(27, count("#drawing .found"));
    }

    @Test
    void aViolationIsShownOnItsClause() throws Exception {
        open(Audits.numbered(Audits.belowThreshold(Graphs.complete(3), 3, BelowThreshold.TRY)), "violation", 99);
        assertTrue(text("p.false").endsWith(" is violated."));
        assertTrue(text(".violation").contains("u = 1"));
        assertEquals(1, count(".clause .false"));
        assertEquals("To reproduce: the command", text(".violation p:last-child"));
    }

    @Test
    void backReturnsFromAJumpAndFromTheBook() throws Exception {
        StringWriter page = new StringWriter();
        AuditPage.write(PIVOT, "in the book", Optional.of("./"), page);
        Files.writeString(directory.resolve("go.html"), "<!DOCTYPE html><meta charset=utf-8><title>The book</title>");
        open(page.toString(), 7);
        browser.press("ArrowRight");
        browser.evaluate("document.querySelectorAll('#statements details')[1].open = true;"
                + "document.getElementById('panel').scrollTop = 120");
        browser.press("End");
        browser.press("Home");
        browser.back();
        assertSays(text("h2"), "Yes");
        browser.back();
        assertSays(text("#position"), "8 / ");
        assertEquals(120, browser.evaluate("document.getElementById('panel').scrollTop"));
        browser.click(".book a");
        browser.await("location.href.endsWith('go.html#lemma-4.36')");
        browser.back();
        browser.requests.clear();
        assertSays(text("#position"), "8 / ");
        assertEquals(2, count("#statements details[open]"));
        assertEquals(1, count("h1 a[href='./index.html']"));
    }

    @Test
    void onAPhoneTheDrawingTheWordsAndNextShareAScreen() throws Exception {
        browser.resize(390, 720);
        for (Findings findings : List.of(Audits.numbered(Audits.of(Families.coCluster(6, 5, 3, 1), 8, Algorithm.CO_CLUSTER)),
                Audits.numbered(Audits.withoutK(Audits.PETERSEN, Algorithm.AUTO)), PIVOT)) {
            open(findings, "phone.col", 1);
            while (count("#next[aria-disabled=false]") > 0) {
                assertTrue(isOnScreen("#drawing") && isOnScreen("#next") && isOnScreen("#story > p"), text("h2"));
                assertEquals(true, browser.evaluate("document.documentElement.scrollWidth <= innerWidth"), text("h2"));
                browser.click("#next");
            }
        }
        goTo("gives up");
        shoot("phone");
    }

    @Test
    void aSwipeScrollsThePageAndAPinchZoomsInPlace() throws Exception {
        browser.resize(390, 720);
        open(PIVOT, "phone.col", GIVING_UP_A_LINK);
        Object before = browser.evaluate("[view.width, view.x + view.width / 2, view.y + view.height / 2].map(Math.round)");
        browser.pinchOpen("#drawing");
        assertEquals(true, browser.evaluate("(([width, x, y]) => Math.abs(width / view.width - 2) < 0.1 && Math.hypot("
                + "view.x + view.width / 2 - x, view.y + view.height / 2 - y) < width / 50)(" + before + ")"));
        Object pinched = browser.evaluate(VIEW);
        browser.swipeUp("#drawing", 120);
        browser.await("scrollY > 50");
        assertEquals(pinched, browser.evaluate(VIEW));
    }

    @Test
    void aStepWithManyColorsCanBeReadByKeyboard() throws Exception {
        open(Audits.numbered(Audits.of(Families.pivoted(114, 1, 1), 114, Algorithm.FEEDBACK_EDGE)), "k114.col", 1);
        shoot("k114-whole");
        browser.press("End");
        browser.press("PageUp");
        browser.press("PageUp");
        tabTo("#story .name");
        Object name = browser.evaluate("document.activeElement.textContent");
        browser.press("Enter");
        assertEquals(name, text("#about .name"));
        assertTrue(isOnScreen("#drawing .found"));
        assertEquals(true, browser.evaluate("document.querySelector('.found').getBoundingClientRect().width > 40"));
        Object close = browser.evaluate(VIEW);
        browser.press("Shift+ArrowDown");
        assertNotEquals(close, browser.evaluate(VIEW));
        browser.press("Escape");
        assertEquals(name, browser.evaluate("document.activeElement.textContent"));
        for (int i = 0; !text("#about").contains("Folded into it"); i++) {
            assertTrue(i < 20);
            browser.press("v");
        }
        tabTo("#about p:last-child .more");
        browser.press("Enter");
        assertTrue(count("#about p:last-child .name") > 100);
        shoot("k114-close");
        String leaf = text("#about p:last-child .name");
        browser.press("/");
        browser.type(leaf);
        browser.press("Enter");
        assertSays(text("#about"), leaf + " has degree 1", "It is folded into");
    }

    @Test
    void noEdgeRunsThroughAVertexAndLongNamesKeepTheirEnds() throws Exception {
        for (Audit audit : List.of(Audits.of(Families.coCluster(6, 5, 3, 1), 8, Algorithm.CO_CLUSTER),
                Audits.withoutK(Audits.PETERSEN, Algorithm.AUTO))) {
            open(Audits.named(audit, v -> "substation_north_" + v), "long names", 99);
            assertEquals(true, browser.evaluate("""
                    [...document.querySelectorAll('#drawing .edge')].every(edge => {
                      const length = edge.getTotalLength();
                      const points = Array.from({length: 51}, (_, i) => edge.getPointAtLength(length * i / 50));
                      const apart = (p, node) => Math.hypot(p.x - node.x, p.y - node.y);
                      return shown.picture.nodes.every(node => apart(points[0], node) < 2 || apart(points[50], node) < 2
                        || points.every(p => apart(p, node) > 22));
                    })"""));
        }
        assertEquals(10, browser.evaluate("new Set([...document.querySelectorAll('.label')].map(n => n.textContent)).size"));
        shoot("petersen");
    }

    @Test
    void thereIsADarkThemeAndPrintIsLightAndWhole() throws Exception {
        open(PIVOT, "second-pivot.col", 8);
        String paper = "getComputedStyle(document.body).backgroundColor";
        shoot("audit");
        browser.dark(true);
        assertEquals("rgb(20, 24, 31)", browser.evaluate(paper));
        shoot("dark");
        browser.media("print");
        browser.evaluate("dispatchEvent(new Event('beforeprint'))");
        assertEquals("rgb(255, 255, 255)", browser.evaluate(paper));
        assertEquals(0, count("#statements details:not([open])"));
        assertEquals(true, browser.evaluate("(panel => panel.scrollHeight <= panel.clientHeight)(byId('panel'))"));
        browser.evaluate("dispatchEvent(new Event('afterprint'))");
        assertEquals(1, count("#statements details[open]"));
        browser.pdf(Path.of("target", "page", "print.pdf"));
    }
}
