package org.bcoloring.io.result;

import static org.bcoloring.coloring.CaseTree.fewCandidates;
import static org.bcoloring.coloring.CaseTree.leaf;
import static org.bcoloring.coloring.CaseTree.split;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.bcoloring.coloring.CaseTree;
import org.bcoloring.coloring.Refutation;
import org.bcoloring.coloring.Rule;
import org.bcoloring.testing.Graphs;
import org.junit.jupiter.api.Test;

class WordingTest {
    private static String name(int v) {
        return Character.toString('a' + v);
    }

    private static String words(CaseTree tree, int k) {
        List<String> lines = Wording.of(tree.asRefutationOf(k), WordingTest::name);
        return lines.get(lines.size() - 1);
    }

    @Test
    void casesAreIndentedAndAClosedOneIsASentence() {
        CaseTree rest = split(Rule.LEADS, 1, 1, split(Rule.LEADS, 3, 3, leaf(Rule.UNSEEN, 1, 3), fewCandidates()),
                fewCandidates());
        Refutation square = split(Rule.LEADS, 0, 0, split(Rule.LEADS, 2, 2, leaf(Rule.UNSEEN, 0, 2), rest), rest)
                .asRefutationOf(3);
        assertTrue(square.refutes(Graphs.cycle(4)));
        assertEquals("""
                Pick one b-vertex of each color, and call it the leader of that color.
                Suppose that a is a leader.
                  If c is a leader, then a cannot see the color of c. So c is not a leader.
                  If b is not a leader, then fewer than 3 vertices can be leaders. So b is a leader.
                  If d is a leader, then b cannot see the color of d. So d is not a leader.
                  But then fewer than 3 vertices can be leaders.
                So a is not a leader.
                If b is not a leader, then fewer than 3 vertices can be leaders. So b is a leader.
                If d is a leader, then b cannot see the color of d. So d is not a leader.
                But then fewer than 3 vertices can be leaders.""", String.join("\n", Wording.of(square, WordingTest::name)));
    }

    @Test
    void leavesNameTheirVerticesAndCutLongLists() {
        assertEquals("Here a, b and c need 3 different colors.", words(leaf(Rule.MANY_COLORS, 0, 1, 2), 2));
        assertEquals("Here a, b, c, d, e, f, g and 3 more need 10 different colors.",
                words(leaf(Rule.MANY_COLORS, 0, 1, 2, 3, 4, 5, 6, 7, 8, 9), 9));
        assertEquals(List.of("Here abcdefghi need 9 different colors."),
                Wording.opening(leaf(Rule.MANY_COLORS, 0, 1, 2, 3, 4, 5, 6, 7, 8).asRefutationOf(8), WordingTest::name,
                        names -> String.join("", names), 1));
        assertEquals("Here a sees the colors of b and d again, and so not all 5.", words(leaf(Rule.REPEATS, 0, 1, 2, 3, 4), 5));
        assertEquals("Here fewer than 4 vertices have degree 3 or more.", words(fewCandidates(), 4));
    }

    @Test
    void ofALongOneOnlyTheOpeningIsWorded() {
        CaseTree deep = fewCandidates();
        for (int i = 0; i < 200_000; i++) {
            deep = split(Rule.SAME, 0, 1, deep, leaf(Rule.CLASH, 0, 1));
        }
        assertEquals(List.of(), Wording.of(deep.asRefutationOf(3), WordingTest::name));
        assertEquals(2, Wording.opening(deep.asRefutationOf(3), WordingTest::name, 2).size());
    }
}
