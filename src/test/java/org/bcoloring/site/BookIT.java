package org.bcoloring.site;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.bcoloring.audit.Browser;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The book in a real browser: {@code mvn verify -Pbrowser}. It leaves its screenshots in {@code target/book/screenshots}. */
class BookIT {
    private static final String SITE = Path.of("target/site").toUri().toString();
    private static final String HELPERS = """
            var all = selector => [...document.querySelectorAll(selector)];
            var visible = element => element.checkVisibility();
            var texts = selector => all(selector).map(element => element.textContent.replace(/\\s+/g, ' ').trim());
            """;
    /** What sticks out of the page without being in something that scrolls, and running text under 12 pixels. */
    private static final String ILLEGIBLE = """
            all('main :is(p, li, h1, h2, h3, dd, summary, pre, figure, table, .map)').filter(visible).filter(element =>
              element.getBoundingClientRect().right > innerWidth + 1 && !element.closest('.table')
                || element.matches('p, li') && parseFloat(getComputedStyle(element).fontSize) < 12)
              .map(element => element.outerHTML.slice(0, 120))""";

    @TempDir
    static Path profile;
    private static Browser browser;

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
        browser.media("screen");
        browser.resize(1440, 860);
    }

    private static void assertQuiet() {
        assertEquals(List.of(), browser.errors);
        assertEquals(List.of(), browser.requests.stream().map(String::valueOf)
                .filter(url -> !url.startsWith(SITE) && !url.startsWith("data:")).toList());
    }

    private static void open(String page) throws Exception {
        browser.open("about:blank");
        browser.open(SITE + page);
    }

    private static Object ask(String script) throws Exception {
        return browser.evaluate(HELPERS + script);
    }

    private static void await(String condition) throws Exception {
        for (int waited = 0; !Boolean.TRUE.equals(ask(condition)); waited++) {
            assertTrue(waited < 600, condition + " at " + ask("location.href"));
            Thread.sleep(100);
        }
    }

    private static void awaitPage(String page) throws Exception {
        await("document.readyState === 'complete' && location.href === '" + SITE + page + "'");
    }

    private static void screenshot(String page, String kind) throws Exception {
        Path directory = Files.createDirectories(Path.of("target/book/screenshots"));
        browser.screenshot(directory.resolve(page.replace(".html", "").replaceAll("[/#]", "-") + "-" + kind + ".png"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"index.html", "tour.html", "section-2.html", "section-3.html#lemma-3.9", "section-4.html",
        "section-4.1.html#definition-4.6", "section-4.2.html#definition-4.22", "section-4.3.html#lemma-4.40", "section-4.4.html",
        "appendix-a.html", "docs/refutations.html", "docs/glossary.html", "paper/errata.html", "README.html", "proofs-map.html",
        "source/index.html", "source/specs/coq/Definitions.v.html",
        "source/src/main/java/org/bcoloring/coloring/Checker.java.html"})
    void eachKindOfPageIsLegibleOnADeskOnAPhoneAndInPrint(String page) throws Exception {
        open(page);
        screenshot(page, "desk");
        browser.press("u");
        assertEquals(List.of(), ask(ILLEGIBLE));
        browser.resize(360, 740);
        assertEquals(List.of(), ask(ILLEGIBLE));
        assertEquals(true, ask("document.documentElement.scrollWidth <= innerWidth"));
        ask("document.querySelector(':target')?.scrollIntoView()");
        screenshot(page, "phone");
        browser.resize(660, 980);
        browser.media("print");
        assertEquals(List.of(), ask(ILLEGIBLE));
        assertEquals(List.of(), ask("all('header, #contents').filter(visible).map(element => element.tagName)"));
        assertEquals(List.of(), ask("all('pre, .table, .map').filter(box => box.scrollWidth > box.clientWidth + 1)"
                + ".map(box => box.textContent.slice(0, 80))"), "paper does not scroll");
        ask("document.querySelector(':target')?.scrollIntoView()");
        screenshot(page, "print");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            4.35            | section-4.3.html#lemma-4.35
            4.3             | section-4.1.html#lemma-4.3
            lemma 4.7(a)    | section-4.1.html#lemma-4.7
            Algorithm 2     | section-4.4.html#algorithm-2
            section 4.3     | section-4.3.html
            unblocking      | section-4.2.html#lemma-4.24
            tight           | docs/glossary.html#tight
            sigma-coloring  | docs/glossary.html#σ-coloring
            isAlmostSafe    | source/src/main/java/org/bcoloring/feedbackedge/plan/Safety.java.html#L
            """)
    void theFirstResultIsWhatWasMeant(String query, String target) throws Exception {
        open("docs/glossary.html");
        browser.press("/");
        browser.type(query);
        assertEquals(SITE + target, ask("decodeURI(all('#results a')[0].href).replace(/#L\\d+/, '#L')"));
    }

    @Test
    void theSearchWorksByKeyboardAndTakesTextAsText() throws Exception {
        open("index.html");
        browser.press("/");
        browser.type("<img src=x> [(\\");
        assertEquals(List.of("Nothing found."), ask("texts('#results > *')"));
        browser.press("Escape");
        assertEquals(false, ask("visible(all('#results')[0])"));
        browser.press("/");
        browser.type("pivot");
        screenshot("search", "desk");
        String second = (String) ask("all('#results a')[1].href");
        for (String key : List.of("n", "ArrowDown", "ArrowDown", "ArrowUp", "Enter")) {
            browser.press(key);
        }
        awaitPage(second.substring(SITE.length()));
    }

    @Test
    void keysLeadThroughStatementsAndChaptersAndTheFoldsAreRemembered() throws Exception {
        open("section-4.1.html");
        for (String key : List.of("j", "j", "j", "k")) {
            browser.press(key);
        }
        awaitPage("section-4.1.html#lemma-4.3");
        assertEquals(false, ask("all('.item pre').some(visible)"));
        browser.press("u");
        await("all('.item pre').every(pre => pre.closest('.erratum') || visible(pre))");
        screenshot("unfolded", "desk");
        browser.press("n");
        awaitPage("section-4.2.html");
        assertEquals(true, ask("all('.formal').every(fold => fold.open)"));
        browser.press("p");
        awaitPage("section-4.1.html");
    }

    @Test
    void theMapHasEveryStatementAndLightsWhatOneRestsOn() throws Exception {
        open("index.html");
        assertEquals(Files.readAllLines(Path.of("paper/statements.txt")).stream().sorted().toList(),
                ask("[...new Set(all('.map a').map(node => node.dataset.name))].sort()"));
        assertEquals(List.of(), ask("""
                all('.map text').filter(text => text.getBBox().width > text.parentNode.firstChild.getBBox().width)
                  .map(text => text.textContent)"""));
        ask("all('.map [data-name=\"Lemma 4.24\"]')[0].dispatchEvent(new FocusEvent('focusin', {bubbles: true}))");
        List<?> lit = (List<?>) ask("all('.map a.on').map(node => node.dataset.name)");
        assertTrue(lit.containsAll(List.of("Definition 4.2", "Lemma 4.23", "Lemma 4.24")), lit.toString());
        assertFalse(lit.contains("Lemma 4.44"), lit.toString());
        ask("all('.map [data-name=\"Lemma 4.24\"]')[0].scrollIntoView({block: 'center'})");
        browser.click(".map [data-name='Lemma 4.24'] rect");
        awaitPage("section-4.2.html#lemma-4.24");
    }

    @Test
    void aStatementHasAllItsPartsInOnePlace() throws Exception {
        open("section-4.4.html#lemma-4.43");
        ask("all('#lemma-4\\\\.43')[0].classList.add('it')");
        assertEquals(List.of("(a)", "(b)", "(c)"), ask("texts('.it .statement > p > b')"));
        assertEquals(3, ask("all('.it .reason').length"));
        assertEquals("proved in Coq", ask("texts('.it .status dd')[0]"));
        assertEquals(true, ask("texts('.it .status dd')[1].startsWith('checked at run time')"));
        assertEquals(true, ask("texts('.it .kind').includes('In the paper: statement false')"));
        assertEquals(true, ask("texts('.it .language-java .hljs-keyword').includes('ensures')"));
        assertEquals(true, ask("texts('.it .language-coq .hljs-keyword').includes('Hypothesis')"), "what Coq assumes");
        assertEquals(true, ask("all('.it .language-java a').some(link => link.textContent === 'BRho'"
                + " && link.href.includes('/Realization.java.html#L'))"), "a name in JML leads to its declaration");
        assertEquals(true, ask("texts('.it .witnesses code').some(command => command.includes('exceptional-in-core'))"));
    }

    @Test
    void aLinkShowsItsTargetWithoutLeavingThePage() throws Exception {
        open("section-4.2.html#lemma-4.24");
        ask("all('#lemma-4\\\\.24 .reason a[href$=\"#lemma-4.23\"]')[0].dispatchEvent(new Event('mouseover', {bubbles: true}))");
        await("visible(all('#preview')[0]) && texts('#preview h4')[0].startsWith('Lemma 4.23')");
        screenshot("preview", "desk");
    }

    @Test
    void coloringTheCodeChangesNoCharacter() throws Exception {
        String path = "src/main/java/org/bcoloring/feedbackedge/plan/Failing.java";
        open("source/" + path + ".html");
        assertEquals(Files.readString(Path.of(path)), ask("all('pre')[0].textContent"));
        assertEquals(true, ask("all('.hljs-jml').length > 0 && all('.hljs-comment').length > 0"));
    }

    @Test
    void onAPhoneTheContentsOpenByAButton() throws Exception {
        browser.resize(360, 740);
        open("section-4.3.html");
        assertEquals(false, ask("visible(all('#contents')[0])"));
        browser.click("#menu");
        screenshot("contents", "phone");
        browser.click("#contents [href='#lemma-4.25']");
        awaitPage("section-4.3.html#lemma-4.25");
        assertEquals(false, ask("visible(all('#contents')[0])"));
    }

    @Test
    void theApiLoadsNothingFromOutside() throws Exception {
        open("apidocs/org/bcoloring/solve/Solver.html");
        assertEquals(List.of("Class Solver"), ask("texts('h1')"));
    }
}
