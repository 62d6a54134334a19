package org.bcoloring.audit.page;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.bcoloring.audit.Audits;
import org.bcoloring.audit.Catalog;
import org.bcoloring.audit.run.Audit;
import org.bcoloring.audit.run.Audit.BelowThreshold;
import org.bcoloring.generate.Families;
import org.bcoloring.generate.Witness;
import org.bcoloring.graph.Graph;
import org.bcoloring.solve.Algorithm;
import org.bcoloring.solve.Decision;
import org.bcoloring.testing.Graphs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The page in a real browser: {@code mvn verify -Pbrowser}. */
class PageIT extends OpenPage {
    /** In pixels, the least gap between two vertices and the least size of one; and whether all are in view. */
    private static final String ROOM = """
            (() => {
              const boxes = [...document.querySelectorAll('#drawing .shape')].map(shape => shape.getBoundingClientRect());
              const frame = document.getElementById('drawing').getBoundingClientRect();
              const middle = box => [box.x + box.width / 2, box.y + box.height / 2];
              const apart = (a, b) => Math.hypot(...middle(a).map((x, i) => x - middle(b)[i])) - (a.width + b.width) / 2;
              return {
                gap: Math.floor(Math.min(99, ...boxes.flatMap((a, i) => boxes.slice(0, i).map(b => apart(a, b))))),
                size: Math.floor(Math.min(99, ...boxes.map(box => box.width))),
                inside: boxes.every(box => box.left >= frame.left && box.right <= frame.right && box.top >= frame.top
                  && box.bottom <= frame.bottom)};
            })()""";

    /** The vertices that are drawn, and those that the counts beside them stand for. */
    private static int accountedFor() throws Exception {
        return count("#drawing .vertex") + (Integer) browser.evaluate(
                "[...document.querySelectorAll('#drawing .count')].reduce((sum, badge) => sum + Number(badge.textContent), 0)");
    }

    private static void assertReadable() throws Exception {
        Object room = browser.evaluate(ROOM);
        assertTrue((Integer) Audits.at(room, "gap") >= 0 && (Integer) Audits.at(room, "size") >= 13
                && (Boolean) Audits.at(room, "inside"), room::toString);
    }

    private static void visitEveryStep() throws Exception {
        assertEquals(true, browser.evaluate("""
                [...document.querySelectorAll('.ticks button')].every((tick, i, all) => {
                  const isAt = address => document.getElementById('position').textContent === `${address} / ${all.length}`
                    && !/NaN|undefined|@[{][1-9]|@\\[|\\[object/.test(document.querySelector('main').innerHTML);
                  tick.click();
                  let fine = isAt(i + 1) && document.querySelector('h2').textContent === tick.title;
                  const parts = document.getElementById('fold') ? Math.min(parseInt(tick.title), 30) : 0;
                  for (let part = 1; part <= parts; part++) {
                    document.getElementById(part === 1 ? 'fold' : 'next').click();
                    fine &&= isAt(`${i + 1}.${part}`);
                  }
                  return fine;
                })"""));
    }

    @ParameterizedTest
    @EnumSource
    void aWitnessIsReadableAndEveryStepCanBeShown(Witness witness) throws Exception {
        Audit audit = Audits.of(witness);
        open(Audits.numbered(audit), witness.toString(), 1);
        visitEveryStep();
        assertReadable();
        assertEquals(audit.graph().vertexCount(), accountedFor());
        if (audit.decision() instanceof Decision.Yes yes) {
            assertEquals(witness.k(), count("#drawing .chosen"));
            int v = yes.coloring().bVertex(witness.k());
            assertEquals(Integer.toString(witness.k()), text("[data-vertex='" + v + "'] .color"));
        }
    }

    @Test
    void keysAndMouseStepThroughTheStages() throws Exception {
        open(Audits.numbered(Audits.of(Witness.SWAP_OUT_OF_Q)), "keys", 1);
        assertEquals("The fen-core", text("h2"));
        assertEquals(3, count("#drawing .vertex.core"));
        for (String[] expected : new String[][] {{"ArrowLeft", "1"}, {"ArrowRight", "2"}, {"End", "14"}, {"ArrowRight", "14"},
            {"PageUp", "13"}, {"PageUp", "12"}, {"PageUp", "10"}, {"PageDown", "12"}, {"ArrowLeft", "11"}, {"o", "11.1"},
            {"ArrowRight", "11.2"}, {"o", "11"}, {"ArrowRight", "12"}, {"o", "12"}, {"Home", "1"}}) {
            browser.press(expected[0]);
            assertEquals(expected[1] + " / 14", text("#position"));
            browser.await("location.hash === '#" + expected[1] + "'");
        }
        browser.click(".stage:nth-child(6) > button");
        assertEquals("A pivot", text("h2"));
        browser.click("#next");
        assertEquals("7 / 14", text("#position"));
        browser.click("#previous");
        browser.click("#drawing .vertex.pivot");
        assertEquals("4 has degree 4 and no color.", text("#about p"));
        browser.press("Escape");
        assertEquals(1, count("#inspector[hidden]"));

        String view = "document.getElementById('drawing').getAttribute('viewBox')";
        Object whole = browser.evaluate(view);
        browser.click("#zoom-in");
        Object closer = browser.evaluate(view);
        browser.drag("#drawing", 50);
        assertNotEquals(whole, closer);
        assertNotEquals(closer, browser.evaluate(view));
        browser.press("0");
        assertEquals(whole, browser.evaluate(view));
    }

    @Test
    void aSwapStandsBesideItsLemmaAndContract() throws Exception {
        open(Audits.numbered(Audits.of(Witness.SWAP_OUT_OF_Q)), "swap-out-of-q.col", 7);
        assertEquals(1, count("#drawing .vertex.pivot"));
        assertEquals(2, count("#drawing .vertex.link"));
        assertEquals("pivot: 4", text(".invariants .fails"));
        browser.press("ArrowRight");
        assertEquals(0, count("#drawing .vertex.pivot, .invariants .fails"));
        assertEquals(2, count("#drawing .move"));
        assertEquals("Lemma 4.38. " + Catalog.summary("Lemma 4.38") + " ", text("details[open] summary"));
        assertEquals("requires " + Catalog.clauses("Swaps.swapOutOfQ").get(0).text() + "✓", text("details[open] .clause"));
    }

    @Test
    void aCoClusterIsDrawnByTypes() throws Exception {
        Audit audit = Audits.of(Families.coCluster(6, 5, 3, 1), 8, Algorithm.CO_CLUSTER);
        open(Audits.numbered(audit), "co-cluster", 1);
        visitEveryStep();
        assertReadable();
        assertEquals(3, count("#drawing .vertex.core"));
        assertEquals(6, count("#drawing .set"));
        assertEquals(audit.coCluster().orElseThrow().occurringTypes().size(), count("#drawing .set-type"));
        assertEquals(8, count("#drawing .chosen"));
        goTo("A signature");
        shoot("signature");
        goTo("Vertex-types");
        shoot("types");
        browser.press("End");
        assertEquals(audit.graph().vertexCount(), accountedFor());
        open(Audits.numbered(Audits.of(Graphs.complete(40), 40, Algorithm.CO_CLUSTER)), "many sets", 1);
        visitEveryStep();
        assertTrue(text("#drawing").contains("Of the 40 sets, 12 are drawn."));
    }

    @Test
    void namesStayText() throws Exception {
        for (Audit audit : List.of(Audits.of(Witness.BOTH_CHOSEN),
                Audits.belowThreshold(Graphs.complete(3), 3, BelowThreshold.TRY),
                Audits.belowThreshold(Graphs.complete(3), 3, BelowThreshold.KEEP_GOING),
                Audits.of(Graphs.cycle(5), 3, Algorithm.TREE_WIDTH), Audits.of(Graphs.cycle(4), 3, Algorithm.TREE_WIDTH),
                Audits.of(Families.coCluster(3, 2, 2, 1), 4, Algorithm.CO_CLUSTER))) {
            open(Audits.named(audit, Audits::hostileName), Audits.HOSTILE.get(2), 1);
            visitEveryStep();
            browser.click("[data-vertex='1']");
            assertEquals(Audits.HOSTILE.get(2), text("#title"));
            assertEquals(Audits.HOSTILE.get(0), text("[data-vertex='0'] title"));
            assertEquals(Audits.HOSTILE.get(1), text("#about .name"));
            assertEquals(2, count("script"));
            assertEquals(0, count("img, [onload], [onerror]"));
        }
    }

    private static int coloredVertices() throws Exception {
        return count("#drawing .shape:not(.blank)");
    }

    @Test
    void aFoldedStepShowsTheEndOfItsRunAndOpensAtTheStart() throws Exception {
        open(Audits.numbered(Audits.of(Witness.BOTH_CHOSEN)), "fold", 1);
        goTo("18 calls of Resolve");
        assertEquals(18, count("#drawing .count.colored"));
        browser.click("#fold");
        assertEquals(1, count("#drawing .count.colored"));
        String third = text("#position").replaceFirst("\\.1 .*", ".3");
        open(Audits.numbered(Audits.of(Witness.BOTH_CHOSEN)), "fold", third);
        assertEquals(3, count("#drawing .count.colored"));
        browser.click("#fold");
        assertEquals("18 calls of Resolve", text("h2"));
    }

    @Test
    void whatGivesWayIsAStepOnTheWayToTheColoring() throws Exception {
        open(Audits.named(Audits.withoutK(Graphs.complete(3), Algorithm.AUTO), v -> "n" + v), "keep going", 1);
        assertEquals("The audit takes k = 3", text("h2"));
        browser.click(".ticks .gave-way");
        browser.press("o");
        assertTrue(text(".violation").contains("u = n0"));
        assertTrue(count(".clause .false") > 0);
        shoot("gives-way");
        browser.press("End");
        assertEquals("Yes: a b-coloring with 3 colors", text("h2"));
        assertTrue(text("p.waived").contains("Gave way, as expected"));
    }

    @Test
    void theDynamicProgramShowsItsTablesAndStates() throws Exception {
        Audit audit = Audits.of(Graphs.cycle(9), 3, Algorithm.TREE_WIDTH);
        open(Audits.numbered(audit), "tables", 1);
        visitEveryStep();
        assertReadable();
        goTo("The dynamic program");
        assertEquals(audit.tableTree().orElseThrow().sizes().length, count(".tree circle"));
        assertEquals("Bag size", text(".rows th"));
        browser.press("PageDown");
        assertEquals(0, coloredVertices());
        browser.press("ArrowRight");
        assertTrue(coloredVertices() > 0 && coloredVertices() < 9 && count("#drawing .vertex.bag") > 0);
        assertEquals(1, count(".tree .here"));
        shoot("state");
        assertEquals("Held by", text(".rows th:nth-child(2)"));
        browser.press("End");
        browser.press("ArrowLeft");
        assertEquals(9, coloredVertices());
        assertEquals(3, count("#drawing .chosen"));
    }

    @Test
    void eachLineOfARefutationPointsAtItsVertices() throws Exception {
        open(Audits.numbered(Audits.of(Witness.PIVOT_FAILING_A)), "no", 1);
        goTo("lines of argument");
        assertTrue(text("#story").contains("leader"));
        browser.press("o");
        browser.press("ArrowRight");
        assertTrue(count("#drawing .focus") > 0);
        shoot("refutation");
        assertEquals(browser.evaluate("new Set([...document.querySelectorAll('#story .name')].map(n => n.textContent)).size"),
                count("#drawing .focus"));
    }

    @Test
    void graphsWithNothingOrTooMuchToDrawStillHaveTheirSteps() throws Exception {
        for (Algorithm algorithm : Audit.ALGORITHMS) {
            open(Audits.numbered(Audits.of(Graph.of(0), 0, algorithm)), "empty", 1);
            visitEveryStep();
        }
        open(Audits.numbered(Audits.of(Graphs.path(1000), 3, Algorithm.TREE_WIDTH)), "all candidates", 1);
        visitEveryStep();
        assertTrue(text("#drawing").contains("too large to draw"));
    }
}
