package org.bcoloring.site;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the book's pages show, and its search: {@code mvn verify -Pbrowser}. */
class BookIT extends BookInBrowser {
    /** What sticks out of the page without being in something that scrolls, and running text under 12 pixels. */
    private static final String ILLEGIBLE = """
            all('main :is(p, li, h1, h2, h3, dd, summary, pre, figure, table, .map)').filter(visible).filter(element =>
              element.getBoundingClientRect().right > innerWidth + 1 && !element.closest('.table, .drawn')
                || element.matches('p, li') && parseFloat(getComputedStyle(element).fontSize) < 12)
              .map(element => element.outerHTML.slice(0, 120))""";

    @ParameterizedTest
    @ValueSource(strings = {"index.html", "tour.html", "section-2.html", "section-3.html#lemma-3.9", "section-4.html",
        "section-4.1.html#definition-4.6", "section-4.2.html#definition-4.22", "section-4.3.html#lemma-4.40", "section-4.4.html",
        "appendix-a.html", "docs/refutations.html", "docs/glossary.html", "paper/errata.html", "README.html", "proofs-map.html",
        "example-2.html", "example-3.html", "hypotheses.html", "go.html", "source/index.html",
        "source/specs/coq/Definitions.v.html",
        "source/src/main/java/org/bcoloring/coloring/Checker.java.html"})
    void eachKindOfPageIsLegibleOnADeskOnAPhoneAndInPrint(String page) throws Exception {
        open(page);
        screenshot(page, "desk");
        browser.press("u");
        assertEquals(List.of(), ask(ILLEGIBLE));
        browser.resize(360, 740);
        assertEquals(List.of(), ask(ILLEGIBLE));
        assertEquals(true, ask("document.documentElement.scrollWidth <= innerWidth"));
        await("all('.table, .map, .drawn').filter(visible).every(box => box.scrollWidth <= box.clientWidth + 1"
                + " || box.previousElementSibling.matches('.sideways') && box.matches('.cut-right'))");
        ask("document.querySelector(':target')?.scrollIntoView()");
        screenshot(page, "phone");
        browser.resize(660, 980);
        print();
        assertEquals(List.of(), ask(ILLEGIBLE));
        assertEquals(List.of(), ask("all('header, .contents').filter(visible).map(element => element.tagName)"));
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
            Obs. 4.4        | section-4.1.html#observation-4.4
            Alg. 3          | section-4.4.html#algorithm-3
            Lemma 4.43c     | section-4.4.html#lemma-4.43
            Lemma 4.38.     | section-4.3.html#lemma-4.38
            (Thm 3.1),      | section-3.html#theorem-3.1
            Lemma 4.4       | section-4.1.html#observation-4.4
            Def.4.22        | section-4.2.html#definition-4.22
            §4.3            | section-4.3.html
            Suppl. 4        | appendix-a.html#supplement-4
            App. B          | appendix-b.html
            tight.          | docs/glossary.html#tight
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
        assertEquals(ask("decodeURI('" + SITE + "')") + target,
                ask("decodeURI(all('.results a')[0].href).replace(/#L\\d+/, '#L')"));
    }

    @Test
    void theSearchWorksByKeyboardAndTakesTextAsText() throws Exception {
        open("index.html");
        browser.press("/");
        browser.type("<img src=x> [(\\");
        assertEquals(List.of("Nothing found."), ask("texts('.results > *')"));
        browser.press("Escape");
        assertEquals(false, ask("visible(all('.results')[0])"));
        browser.press("/");
        browser.type("pivot");
        screenshot("search", "desk");
        String second = (String) ask("all('.results a')[1].href");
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
        await("all('.item pre').every(pre => pre.closest('.erratum, .exhibit') || visible(pre))");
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
    }

    @Test
    void aStatementHasAllItsPartsInOnePlace() throws Exception {
        open("section-4.4.html#lemma-4.43");
        ask("all('#lemma-4\\\\.43')[0].classList.add('it')");
        assertEquals(List.of("(a)", "(b)", "(c)"), ask("texts('.it .statement > p > b')"));
        assertEquals(3, ask("all('.it .reason').length"));
        assertEquals("proved in Coq", ask("texts('.it .status dd')[0]"));
        assertEquals(true, ask("texts('.it .status dd').at(-1).startsWith('checked at run time')"));
        assertEquals(true, ask("texts('.it .kind').includes('In the paper: statement false')"));
        assertEquals(true, ask("texts('.it .language-java .hljs-keyword').includes('ensures')"));
        assertEquals(true, ask("texts('.it .language-coq .hljs-keyword').includes('Hypothesis')"), "what Coq assumes");
        assertEquals(true, ask("all('.it .language-java a').some(link => link.textContent === 'BRho'"
                + " && link.href.includes('/Realization.java.html#L'))"), "a name in JML leads to its declaration");
        assertEquals(true, ask("texts('.it .witnesses code').some(command => command.includes('exceptional-in-core'))"));
    }

    @Test
    void aProvedContractUnfoldsItsBridgeAndAConstructorItsInvariants() throws Exception {
        open("section-4.2.html");
        assertEquals(List.of(), ask("all('.item').filter(item => item.textContent.includes('contract proved in Coq')"
                + " !== /_proved[^]*Qed/.test(item.querySelector('.bridge')?.textContent)).map(item => item.id)"));
        assertEquals(true, ask("texts('[id=\"definition-4.13\"] .bridge')[0].includes('Realization_invariant_proved')"));
        assertEquals(true, ask("texts('[id=\"definition-4.13\"] .sides')[0].includes('public invariant BRho()')"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"index.html", "section-4.3.html", "appendix-a.html", "go.html"})
    void aSupplementIsMarkedAsOursWhereverItAppears(String page) throws Exception {
        open(page);
        String links = "all(':is(main, .contents) a[href*=\"#supplement-\"]')";
        assertEquals(true, ask(links + ".length > 0"));
        assertEquals(List.of(), ask(links + ".filter(link => !/ours/.test((link.closest('h3') ?? link).textContent"
                + " + getComputedStyle(link, '::after').content)).map(link => link.outerHTML)"));
    }

    @Test
    void theFiguresOfAPivotShowDAndQAndWhatIsTight() throws Exception {
        open("section-4.3.html");
        for (String mark : List.of("reached", "within-q", "tight")) {
            assertEquals(true, ask("all('[id=\"lemma-4.38\"] :is(.panels > :first-child, .picture-key)')"
                    + ".every(part => part.querySelector('." + mark + "'))"), mark);
        }
        assertEquals(true, ask("all('[id=\"lemma-4.38\"] .panels').length > 0"));
    }

    @Test
    void theProofsMapIsInTheContentsAndHasWholeLines() throws Exception {
        open("proofs-map.html");
        assertEquals(List.of("Proofs map"), ask("texts('.contents [aria-current]')"));
        assertEquals(true, ask("Math.min(...all('[data-label=\"What it says\"]').map(cell => cell.clientWidth)) > 500"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"tour.html", "example-2.html", "example-3.html"})
    void inPrintAStopStaysOnOneSheetWithItsPicture(String page) throws Exception {
        open(page);
        browser.resize(658, 986);
        print();
        assertEquals(List.of(), ask("all('.stop').filter(stop => getComputedStyle(stop).breakInside !== 'avoid'"
                + " || stop.offsetHeight > 900).map(stop => stop.id)"), "the text area of Letter paper is 919 pixels high");
    }

    @ParameterizedTest
    @ValueSource(strings = {"index.html", "section-4.3.html#lemma-4.38", "paper/errata.html"})
    void theDarkThemeHasLightTextOnDarkGround(String page) throws Exception {
        dark();
        open(page);
        browser.press("u");
        screenshot(page, "dark");
        assertEquals(List.of(), ask("""
                var brightness = color => {
                  const pen = new OffscreenCanvas(1, 1).getContext('2d');
                  pen.fillStyle = color;
                  pen.fillRect(0, 0, 1, 1);
                  return Math.max(...pen.getImageData(0, 0, 1, 1).data.slice(0, 3));
                };
                var colors = name => [...new Set(all('body, body :not(svg, svg *, input)')
                  .map(element => getComputedStyle(element)[name]))];
                [...colors('color').filter(color => brightness(color) < 160),
                  ...colors('backgroundColor').filter(color => brightness(color) > 80)]"""));
    }

    @Test
    void aLinkShowsItsTargetWithoutLeavingThePage() throws Exception {
        open("section-4.2.html#lemma-4.24");
        ask("all('#lemma-4\\\\.24 .reason a[href$=\"#lemma-4.23\"]')[0].dispatchEvent(new Event('mouseover', {bubbles: true}))");
        await("visible(all('.preview')[0]) && texts('.preview h4')[0].startsWith('Lemma 4.23')");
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
        assertEquals(false, ask("visible(all('.contents')[0])"));
        browser.click(".menu");
        screenshot("contents", "phone");
        browser.click(".contents [href='#lemma-4.25']");
        awaitPage("section-4.3.html#lemma-4.25");
        assertEquals(false, ask("visible(all('.contents')[0])"));
    }

    @Test
    void theApiLoadsNothingFromOutsideAndLinksBack() throws Exception {
        open("apidocs/org/bcoloring/solve/Solver.html");
        assertEquals("Class Solver", browser.evaluate("document.querySelector('h1').textContent"));
        browser.click("a[href='../../../../index.html']");
        awaitPage("index.html");
    }
}
