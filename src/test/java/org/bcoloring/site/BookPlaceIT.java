package org.bcoloring.site;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The book keeps its reader's place, and what the reader has chosen: {@code mvn verify -Pbrowser}. */
class BookPlaceIT extends BookInBrowser {
    private static final String UNBLOCKING = ".map [data-name='Lemma 4.24']";
    private static final String PINNED = "[...new Set(all('.lit .pinned.on').map(node => node.dataset.name))]";

    /** Brings the first element that a script gives to the middle of the window, and clicks it. */
    private static void click(String elements) throws Exception {
        ask("all('.it').forEach(old => old.classList.remove('it')); " + elements + "[0].classList.add('it');"
                + "all('.it')[0].scrollIntoView({block: 'center', inline: 'center'})");
        browser.click(".it");
    }

    @ParameterizedTest
    @ValueSource(ints = {1440, 390})
    void backFindsTheFoldsAndThePlaceAsTheyWereLeft(int width) throws Exception {
        browser.resize(width, 720);
        open("section-4.3.html#lemma-4.38");
        click("all('[id=\"lemma-4.38\"] summary').filter(summary => summary.textContent === 'The Java')");
        String link = "all('[id=\"lemma-4.38\"] [open] a').filter(link => link.textContent === 'swapSoundly')";
        click(link);
        await("document.readyState === 'complete' && location.href.includes('.java.html')");
        browser.back();
        assertEquals(List.of("The Java"), ask("texts('main [open] > summary')"));
        await("Math.abs(" + link + "[0].getBoundingClientRect().top - innerHeight / 2) < 30");
    }

    @Test
    void aClickPinsAStatementOfTheMapAndASecondOpensIt() throws Exception {
        open("index.html");
        click("all(`" + UNBLOCKING + " rect`)");
        ask("all(`.map [data-name='Lemma 4.44']`)[0].dispatchEvent(new MouseEvent('mouseover', {bubbles: true}))");
        assertEquals(List.of("Lemma 4.24"), ask(PINNED));
        assertEquals(false, ask("all(`.map [data-name='Lemma 4.44'].on`).length > 0"), "the pointer changes nothing");
        screenshot("pinned", "desk");
        browser.click(".it");
        awaitPage("section-4.2.html#lemma-4.24");
        browser.back();
        assertEquals(List.of("Lemma 4.24"), ask(PINNED));
        browser.click(".pin button");
        assertEquals(List.of(), ask(PINNED));
    }

    @Test
    void byKeyboardSpacePinsAndEscapeUnpinsAndEnterOpens() throws Exception {
        open("index.html");
        ask("all(`" + UNBLOCKING + "`)[0].focus()");
        browser.press(" ");
        assertEquals(List.of("Lemma 4.24"), ask(PINNED));
        browser.press("Escape");
        assertEquals(List.of(), ask(PINNED));
        browser.press("Enter");
        awaitPage("section-4.2.html#lemma-4.24");
    }

    @Test
    void theErrataAreListedByKindAndStaySoOnBack() throws Exception {
        browser.resize(390, 720);
        open("paper/errata.html");
        click("all('.kinds [value=\"statement false\"]')");
        screenshot("errata-by-kind", "phone");
        String kinds = "[...new Set(all('[data-label=Kind], h3 + p > strong:first-child').filter(visible)"
                + ".map(kind => kind.textContent))]";
        assertEquals(List.of("statement false", "Statement false."), ask(kinds));
        assertEquals(true, ask("all('.table')[0].scrollWidth <= all('.table')[0].clientWidth"), "the table is not cut");
        click("all('.entries h3 ~ p a[href*=\"#lemma-\"]').filter(visible)");
        await("document.readyState === 'complete' && location.href.includes('section-')");
        browser.back();
        assertEquals(List.of("statement false", "Statement false."), ask(kinds));
    }

    @Test
    void aFigureLeadsToItsAuditAndThatBackToTheStatement() throws Exception {
        open("section-3.html");
        click("all('[id=\"lemma-3.12\"] .watch a')");
        await("document.readyState === 'complete' && location.href.includes('/audit/')");
        browser.evaluate("setTimeout(link => link.click(), 50, document.querySelector(`a[href='../go.html#lemma-3.12']`))");
        awaitPage("section-3.html#lemma-3.12");
    }
}
