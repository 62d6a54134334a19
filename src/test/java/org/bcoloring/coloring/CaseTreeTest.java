package org.bcoloring.coloring;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.stream.IntStream;
import org.bcoloring.graph.IntSet;
import org.junit.jupiter.api.Test;

class CaseTreeTest {
    private static final CaseTree TREE = CaseTree.split(Rule.SAME, 7, 8,
            CaseTree.split(Rule.ALONE, 9, CaseTree.leaf(Rule.UNSEEN, 9, 20, 21), CaseTree.fewCandidates()),
            CaseTree.leaf(Rule.CLASH, 7, 22));

    @Test
    void isWrittenInPreorder() {
        Refutation refutation = TREE.asRefutationOf(3);
        assertArrayEquals(new int[] {1, 2, 7, 8, 5, 1, 9, 14, 3, 9, 20, 21, 12, 0, 10, 2, 7, 22},
                IntStream.range(0, TREE.length()).map(refutation::get).toArray());
        assertEquals(IntSet.of(7, 8, 9, 20, 21, 22), TREE.mentioned());
    }

    @Test
    void hasALimitOnItsLength() {
        assertEquals(CaseTree.MOST_INTEGERS, CaseTree.leaf(Rule.MANY_COLORS, new int[CaseTree.MOST_INTEGERS - 2]).length());
        assertThrows(CaseTree.TooLarge.class, () -> CaseTree.leaf(Rule.MANY_COLORS, new int[CaseTree.MOST_INTEGERS - 1]));
    }

    @Test
    void aReasonKeepsItsWordsBesideARefutation() {
        Reason words = new Reason("{} is a pivot", 4);
        Refutation refutation = TREE.asRefutationOf(3);
        assertTrue(words.refutation().isEmpty());
        assertSame(refutation, words.with(refutation).refutation().orElseThrow());
        assertEquals("4 is a pivot", words.with(refutation).toString());
    }
}
