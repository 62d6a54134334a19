package org.bcoloring.audit.narration;

import static org.bcoloring.audit.Audits.assertSays;
import static org.bcoloring.audit.Audits.text;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.bcoloring.audit.Audits;
import org.bcoloring.audit.report.Findings;
import org.bcoloring.audit.run.Audit;
import org.bcoloring.audit.run.Audit.BelowThreshold;
import org.bcoloring.audit.story.Role;
import org.bcoloring.audit.story.Step;
import org.bcoloring.contract.Budget;
import org.bcoloring.graph.Graph;
import org.bcoloring.graph.IntSet;
import org.bcoloring.solve.Algorithm;
import org.bcoloring.solve.Decision;
import org.bcoloring.testing.Graphs;
import org.junit.jupiter.api.Test;

class TreeWidthNarratorTest {
    @Provide
    Arbitrary<Graph> graphs() {
        return Graphs.upTo(8);
    }

    private static List<Step> states(Audit audit) {
        return audit.story().steps().stream().filter(step -> step.stage().equals("States")).toList();
    }

    /** At each step the bag separates the colored vertices from the rest, and the b-vertices see every color already. */
    private static void assertStatesAreTrue(Audit audit) {
        Map<Integer, Integer> colors = new HashMap<>();
        for (Step step : states(audit)) {
            step.colored().forEach(v -> colors.put(v, step.colorOf(v)));
            IntSet colored = IntSet.of(colors.keySet().stream().mapToInt(v -> v).toArray());
            assertTrue(colored.containsAll(step.marked(Role.BAG)));
            colored.minus(step.marked(Role.BAG)).forEach(v -> assertTrue(colored.containsAll(audit.graph().neighbors(v))));
            for (int v : step.marked(Role.CHOSEN)) {
                assertEquals(audit.k(), IntStream.of(audit.graph().closedNeighbors(v).intersect(colored).toArray())
                        .map(colors::get).distinct().count());
            }
        }
        assertEquals(audit.graph().vertexCount(), colors.size());
        colors.forEach((v, color) -> assertEquals(((Decision.Yes) audit.decision()).coloring().color(v), color));
    }

    @Property(seed = "1", tries = 60)
    void theStatesAreThoseOfTheColoring(@ForAll("graphs") Graph g) {
        assertStatesAreTrue(Audits.withoutK(g, Algorithm.TREE_WIDTH));
    }

    @Test
    void aTriangleIsToldNodeByNode() throws IOException {
        Findings findings = Audits.named(Audits.of(Graphs.complete(3), 3, Algorithm.TREE_WIDTH), v -> "abc".substring(v, v + 1));
        assertSays(String.join("\n", findings.lines(true)), "Bag 1: {a, b, c}", "Filled: 7 tables, with 7 states",
                "Node 2 introduces a: 1 state for the bag {a}.", "States", "Node 3 introduces b", "a, b", "not yet",
                "Node 4 introduces c", "Now with a b-vertex", "This is the root", "1 to 3");
    }

    @Test
    void ofALongPathOnlyTheTurningPointsAreTold() {
        Audit audit = Audits.of(Graphs.path(TreeWidthNarrator.MOST_TOLD), 3, Algorithm.TREE_WIDTH);
        assertTrue(audit.story().steps().size() < 10);
        assertStatesAreTrue(audit);
    }

    @Test
    void aRunThatIsCutShortSaysHowManyTablesItFilled() {
        Audit.Options options = new Audit.Options(OptionalInt.of(3), Algorithm.TREE_WIDTH, 0, false, BelowThreshold.TURN_AWAY);
        Audit audit = Audit.of(Graphs.cycle(40), options, Budget.UNLIMITED.limitedTo(800));
        assertSays(text(Audits.numbered(audit)), "Filled: ", "Bag size", "The audit stopped in Proposition 2.4");
    }
}
