package org.bcoloring.audit.narration;

import static org.bcoloring.audit.Audits.assertSays;
import static org.bcoloring.audit.Audits.text;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.bcoloring.audit.Audits;
import org.bcoloring.audit.Catalog;
import org.bcoloring.audit.Words;
import org.bcoloring.audit.run.Audit;
import org.bcoloring.audit.run.Audit.BelowThreshold;
import org.bcoloring.audit.story.CallRecord.Fate;
import org.bcoloring.audit.story.Role;
import org.bcoloring.audit.story.Step;
import org.bcoloring.coloring.Checker;
import org.bcoloring.contract.Clause;
import org.bcoloring.generate.Families;
import org.bcoloring.generate.Witness;
import org.bcoloring.graph.IntSet;
import org.bcoloring.solve.Algorithm;
import org.bcoloring.solve.Decision;
import org.bcoloring.testing.Graphs;
import org.junit.jupiter.api.Test;

/** A step says only what is true of its run, and is about the calls that made it. */
class NarrationTest {
    private static List<Step> steps(Audit audit, String title) {
        return audit.story().steps().stream().filter(step -> step.title().startsWith(title)).toList();
    }

    private static List<Fate> fates(Step step, String member, String kind) {
        return Catalog.clauses(member).stream().filter(clause -> clause.kind().equals(kind))
                .map(step.call(member).orElseThrow()::fate).distinct().toList();
    }

    @Test
    void eachStepHasTheValuesAndClausesOfItsOwnCall() {
        Audit audit = Audits.of(Witness.SECOND_PIVOT);
        for (Step swap : steps(audit, "Swap colors")) {
            Map<String, String> values = swap.call("Realization.swap").orElseThrow().values();
            assertEquals("Swap colors " + values.get("c") + " and " + values.get("d"), swap.title());
            assertEquals(List.of(Fate.HELD), fates(swap, swap.members().get(0), "requires"));
            assertTrue(swap.call(swap.members().get(0)).orElseThrow().values().containsKey("\\result"));
        }
        List<Step> resolved = steps(audit, "Resolve(");
        for (Step step : resolved) {
            Map<String, String> values = step.call("ResolveLemmas.almostComplete").orElseThrow().values();
            assertEquals("Resolve(" + values.get("u") + ")", step.title());
        }
        assertSays(resolved.get(0).call("NeighborhoodColoring.resolve").orElseThrow().values().get("state"), "resolved = ∅");
        for (Step state : Audits.of(Graphs.cycle(6), 3, Algorithm.TREE_WIDTH).story().steps()) {
            state.call("DynamicProgram.readColors").ifPresent(call -> assertEquals(state.marked(Role.BAG),
                    Words.mentioned(call.values().get("visit"))));
        }
    }

    @Test
    void belowTheThresholdAClauseIsWaivedOrFalseInTheCallThatItBelongsTo() {
        Audit audit = Audits.belowThreshold(Graphs.complete(3), 3, BelowThreshold.KEEP_GOING);
        assertTrue(fates(steps(audit, "The rest").get(0), "Finish.of", "requires").contains(Fate.WAIVED));
        Step step = audit.story().steps().stream().filter(told -> told.violation().isPresent()).findFirst().orElseThrow();
        Clause clause = step.violation().orElseThrow().clause().orElseThrow();
        assertEquals(Fate.FALSE, step.call(clause.member()).orElseThrow().fate(clause));
    }

    @Test
    void theExceptionalVertexComesWithItsCountAndItsBound() {
        assertSays(text(Audits.numbered(Audits.of(Witness.EXCEPTIONAL_SURROUNDED))), "crowded takes k − p − 8 = 16",
                "next to the surrounded vertex ", "|L_v| = ", "k − 3 = 24");
        assertSays(text(Audits.numbered(Audits.of(Witness.EXCEPTIONAL_IN_CORE))), "next to the surrounded vertices ");
        assertFalse(text(Audits.numbered(Audits.of(Witness.EXCEPTIONAL_CROWDED))).contains("surrounded vertex"));
        assertSays(text(Audits.numbered(Audits.of(Witness.START_ENCLOSED))), "central allows 6", "next to the enclosed vertex");
        assertSays(text(Audits.numbered(Audits.belowThreshold(Graphs.path(5), 3, BelowThreshold.KEEP_GOING))),
                "of the 3 free colors", "every chosen vertex is central");
    }

    @Test
    void aPivotsColorsAndVerticesAreCountedApart() {
        assertSays(text(Audits.numbered(Audits.of(Witness.SECOND_PIVOT))), "each of the 27 colors", "27 vertices, one of each");
        assertSays(text(Audits.numbered(Audits.of(Witness.LOOSE_LINK_IN_CORE))), "each of the 27 colors", "vertices, since color",
                "more than once");
    }

    @Test
    void theMarkedBVerticesAreRealAndStayToTheEnd() {
        for (Audit audit : List.of(Audits.withoutK(Audits.PETERSEN, Algorithm.AUTO), Audits.of(Witness.BOTH_CHOSEN),
                Audits.of(Graphs.cycle(9), 3, Algorithm.TREE_WIDTH), Audits.withoutK(Graphs.path(9), Algorithm.AUTO),
                Audits.of(Families.coCluster(6, 5, 3, 1), 8, Algorithm.CO_CLUSTER))) {
            int[] colors = ((Decision.Yes) audit.decision()).coloring().toArray();
            IntSet marked = audit.ending().marked(Role.CHOSEN);
            assertEquals(audit.story().last().marked(Role.CHOSEN), marked);
            assertEquals(audit.k(), marked.size());
            marked.forEach(v -> assertTrue(Checker.isBVertex(audit.graph(), audit.k(), colors, v)));
        }
        assertSays(Audits.of(Graphs.cycle(5), 3, Algorithm.FEW_COLORS).ending().sentences().toString(), "The b-vertices: ");
    }

    @Test
    void aSignatureNamesItsSetTypes() {
        assertSays(text(Audits.numbered(Audits.of(Families.coCluster(6, 5, 3, 1), 8, Algorithm.CO_CLUSTER))),
                "Vertices, by their neighbors in S", " × {", "A signature", "U1 is to be of type ", " × ");
    }

    @Test
    void aLongListOpensEvenInsideAnother() {
        String lists = Words.list(IntSet.range(1, 10), n -> n < 10 ? "x" : Words.set(IntSet.range(0, 9)));
        assertEquals("x, x, x, x, x, x, x, x and 2 more", Words.named(lists, Integer::toString));
        assertEquals("x, x, x, x, x, x, x, x, x, {0, 1, 2, 3, 4, 5, 6, 7, 8, 9}",
                Words.named(Words.withLists(lists, true), Integer::toString));
        assertSays(Words.withLists(Words.vertices(IntSet.range(1, 600)), true), "@{500} and 100 more");
    }
}
