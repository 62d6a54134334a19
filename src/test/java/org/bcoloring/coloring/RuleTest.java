package org.bcoloring.coloring;

import static org.bcoloring.coloring.Rule.ALONE;
import static org.bcoloring.coloring.Rule.BOTH;
import static org.bcoloring.coloring.Rule.CLASH;
import static org.bcoloring.coloring.Rule.FEW_ALONE;
import static org.bcoloring.coloring.Rule.FEW_CANDIDATES;
import static org.bcoloring.coloring.Rule.FEW_LEADERS;
import static org.bcoloring.coloring.Rule.LEADS;
import static org.bcoloring.coloring.Rule.MANY_COLORS;
import static org.bcoloring.coloring.Rule.NEAR;
import static org.bcoloring.coloring.Rule.OVERBOOKED;
import static org.bcoloring.coloring.Rule.REPEATS;
import static org.bcoloring.coloring.Rule.SAME;
import static org.bcoloring.coloring.Rule.UNSEEN;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.bcoloring.graph.Graph;
import org.bcoloring.testing.Graphs;
import org.junit.jupiter.api.Test;

/** Each rule where it just holds, and where it just fails. */
class RuleTest {
    private static final Graph PATH = Graphs.path(5);
    private static final Graph SQUARE = Graphs.cycle(4);
    /** Vertex 0 with the neighbors 1, 2 and 3, and a vertex 4 next to 1. */
    private static final Graph FORK = Graph.of(5, 0, 1, 0, 2, 0, 3, 1, 4);

    /** A case, reached by splits. */
    private static final class Below {
        private final Graph g;
        private final int k;
        private final Case known;

        Below(Graph g, int k) {
            this.g = g;
            this.k = k;
            this.known = new Case(g, k, RefutationChecker.candidates(g, k), new FactStack(50, Survey.salt()));
        }

        Below yes(int rule, int a, int b) {
            assertTrue(known.split(rule, a, b));
            return this;
        }

        Below no(int rule, int a, int b) {
            assertTrue(yes(rule, a, b).known.next());
            return this;
        }

        boolean holds(int rule, int... arguments) {
            return new Leaves(g, k, arguments, RefutationChecker.candidates(g, k), known).holds(rule, 0, arguments.length);
        }
    }

    @Test
    void eachRuleTakesTheArgumentsThatThePageNames() {
        for (int code = -1; code < 20; code++) {
            assertEquals(1 <= code && code <= 5, Rule.isSplit(code));
            for (int count = -3; count < 6; count++) {
                assertEquals(PageChecker.takes(code, count), Rule.takes(code, count), code + " with " + count);
            }
        }
    }

    @Test
    void aClashNeedsOneClassAndADifference() {
        assertTrue(new Below(PATH, 3).yes(SAME, 1, 0).holds(CLASH, 0, 1));
        assertTrue(new Below(PATH, 3).no(SAME, 0, 3).yes(SAME, 3, 0).holds(CLASH, 3, 0));
        assertFalse(new Below(PATH, 3).holds(CLASH, 0, 1));
        assertFalse(new Below(PATH, 3).yes(SAME, 2, 0).holds(CLASH, 0, 2));
        assertFalse(new Below(PATH, 3).no(SAME, 1, 0).holds(CLASH, 0, 1));
    }

    @Test
    void manyColorsAreMoreThanKAndAllDifferent() {
        assertTrue(new Below(Graphs.complete(3), 2).holds(MANY_COLORS, 0, 1, 2));
        assertFalse(new Below(Graphs.complete(3), 3).holds(MANY_COLORS, 0, 1, 2));
        assertFalse(new Below(Graphs.complete(3), 2).holds(MANY_COLORS, 0, 1, 0));
        assertFalse(new Below(PATH, 2).holds(MANY_COLORS, 0, 1, 2));
        assertTrue(new Below(PATH, 2).no(SAME, 2, 0).holds(MANY_COLORS, 0, 1, 2));
        assertTrue(new Below(PATH, 2).yes(SAME, 3, 0).holds(MANY_COLORS, 0, 1, 2));
        assertTrue(new Below(PATH, 2).yes(BOTH, 2, 0).holds(MANY_COLORS, 0, 1, 2));
    }

    @Test
    void candidatesAreFewOnceOneIsDroppedOrTwoAreRivals() {
        assertFalse(new Below(PATH, 3).holds(FEW_CANDIDATES));
        assertTrue(new Below(PATH, 3).no(LEADS, 2, 2).holds(FEW_CANDIDATES));
        assertFalse(new Below(PATH, 3).no(LEADS, 2, 0).holds(FEW_CANDIDATES));
        assertTrue(new Below(PATH, 3).yes(ALONE, 1, 1).holds(FEW_CANDIDATES));
        assertFalse(new Below(PATH, 3).yes(ALONE, 2, 2).holds(FEW_CANDIDATES));
        assertTrue(new Below(PATH, 3).no(BOTH, 3, 1).holds(FEW_CANDIDATES, 1, 3));
        assertFalse(new Below(PATH, 3).no(BOTH, 3, 1).holds(FEW_CANDIDATES, 1, 2, 3));
        assertFalse(new Below(SQUARE, 2).no(BOTH, 0, 1).no(BOTH, 1, 2).no(LEADS, 3, 3).holds(FEW_CANDIDATES, 0, 1, 2));
    }

    @Test
    void leadersAreFewIfTwoColorsWantOne() {
        assertTrue(new Below(FORK, 3).no(SAME, 2, 3).holds(FEW_LEADERS, 2, 3));
        assertFalse(new Below(FORK, 3).holds(FEW_LEADERS, 2, 3));
        assertFalse(new Below(FORK, 3).holds(FEW_LEADERS, 0, 2));
        assertTrue(new Below(FORK, 3).no(NEAR, 0, 2).holds(FEW_LEADERS, 2));
        assertFalse(new Below(FORK, 3).no(NEAR, 0, 3).holds(FEW_LEADERS, 2));
    }

    @Test
    void aColorIsUnseenOnlyByALeaderWithNoVertexToShowIt() {
        assertTrue(new Below(SQUARE, 3).yes(BOTH, 0, 2).holds(UNSEEN, 0, 2));
        assertFalse(new Below(SQUARE, 3).yes(LEADS, 0, 0).holds(UNSEEN, 0, 2));
        assertFalse(new Below(SQUARE, 3).no(SAME, 0, 2).holds(UNSEEN, 0, 2));
        assertFalse(new Below(PATH, 3).yes(BOTH, 1, 3).holds(UNSEEN, 1, 3));
        assertFalse(new Below(PATH, 3).yes(BOTH, 1, 3).holds(UNSEEN, 1, 3, 3));
    }

    @Test
    void aRepeatCountsOnceAndOnlyForALeader() {
        assertTrue(new Below(FORK, 4).yes(LEADS, 0, 0).yes(SAME, 2, 3).holds(REPEATS, 0, 2, 3));
        assertFalse(new Below(FORK, 4).yes(SAME, 2, 3).holds(REPEATS, 0, 2, 3));
        assertFalse(new Below(FORK, 4).yes(LEADS, 0, 0).holds(REPEATS, 0, 2, 3));
        assertFalse(new Below(FORK, 4).yes(LEADS, 0, 0).yes(SAME, 2, 4).holds(REPEATS, 0, 2, 4));
        Below withSlack = new Below(FORK, 3).yes(LEADS, 0, 0).yes(SAME, 2, 3);
        assertFalse(withSlack.holds(REPEATS, 0, 2, 3));
        assertFalse(withSlack.holds(REPEATS, 0, 2, 3, 2, 3));
        assertFalse(withSlack.holds(REPEATS, 0, 2, 3, 3, 2));
        assertTrue(withSlack.yes(SAME, 1, 3).holds(REPEATS, 0, 2, 3, 1, 3));
    }

    @Test
    void aNearLeaderRepeatsAColorUnlessItMayBeListed() {
        assertTrue(new Below(FORK, 4).yes(LEADS, 0, 0).yes(NEAR, 0, 2).holds(REPEATS, 0, 2, 2));
        assertFalse(new Below(FORK, 4).yes(LEADS, 0, 0).yes(NEAR, 0, 3).holds(REPEATS, 0, 2, 2));
        Below near = new Below(FORK, 3).yes(LEADS, 0, 0).yes(NEAR, 0, 2).yes(NEAR, 0, 1);
        assertFalse(near.holds(REPEATS, 0, 2, 2, 1, 1));
        assertTrue(near.no(LEADS, 1, 1).holds(REPEATS, 0, 2, 2, 1, 1));
    }

    @Test
    void tooFewAreAloneIfIndependentSetsCoverThem() {
        assertFalse(new Below(SQUARE, 3).holds(FEW_ALONE, 0, 2, 1, 3));
        assertTrue(new Below(SQUARE, 3).no(ALONE, 1, 1).no(ALONE, 3, 3).holds(FEW_ALONE, 0, 2));
        assertFalse(new Below(SQUARE, 3).no(ALONE, 1, 1).no(ALONE, 3, 3).holds(FEW_ALONE, 0));
        assertFalse(new Below(SQUARE, 3).no(ALONE, 2, 2).no(ALONE, 3, 3).holds(FEW_ALONE, 0, 1));
        assertFalse(new Below(SQUARE, 3).no(ALONE, 1, 1).holds(FEW_ALONE, 0, 2));
    }

    @Test
    void aGuestNeedsARepeatAtAHostOrALeaderFromAfar() {
        // With 3 colors, vertex 0 can afford one repeat, and the only other candidate is its neighbor 1.
        assertTrue(new Below(FORK, 3).yes(LEADS, 0, 0).holds(OVERBOOKED, 0, 2, 3));
        assertFalse(new Below(FORK, 3).yes(LEADS, 0, 0).holds(OVERBOOKED, 0, 2));
        assertFalse(new Below(FORK, 3).yes(LEADS, 0, 0).holds(OVERBOOKED, 0, 2, 2));
        assertFalse(new Below(FORK, 3).yes(LEADS, 0, 0).holds(OVERBOOKED, 0, 2, 3, 1));
        assertFalse(new Below(FORK, 3).yes(LEADS, 0, 0).holds(OVERBOOKED, 0, 2, 3, 4));
        assertFalse(new Below(FORK, 3).holds(OVERBOOKED, 0, 2, 3));
    }
}
