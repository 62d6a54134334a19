package org.bcoloring.coloring;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import org.bcoloring.graph.Graph;
import org.bcoloring.testing.Graphs;
import org.junit.jupiter.api.Test;

class RefutationTest {
    private static final Graph SQUARE = Graphs.cycle(4);
    private static final int[] EXAMPLE = {2, 2, 0, 0, 2, 2, 2, 2, 14, 2, 0, 2, 2, 2, 1, 1, 2, 2, 3, 3, 14, 2, 1, 3, 12, 0, 12, 0,
        2, 2, 1, 1, 2, 2, 3, 3, 14, 2, 1, 3, 12, 0, 12, 0};

    private static String fault(int k, int... steps) {
        return new Refutation(k, steps).fault(SQUARE).orElse("none");
    }

    /** So many splits `LEADS 0 0`, each in the case "yes" of the one before. Each counts as four facts. */
    private static int[] nested(int depth) {
        int[] steps = new int[4 * depth];
        Arrays.setAll(steps, i -> i % 4 < 2 ? 2 : 0);
        return steps;
    }

    private static int[] manyColors(int count) {
        int[] steps = new int[2 + count];
        steps[0] = Rule.MANY_COLORS;
        steps[1] = count;
        return steps;
    }

    @Test
    void theExampleOfTheManualRefutesTheSquareAndNotTheDiamond() {
        Refutation example = new Refutation(3, EXAMPLE);
        assertTrue(example.refutes(SQUARE));
        assertFalse(example.refutes(Graph.of(4, 0, 1, 1, 2, 2, 3, 3, 0, 0, 2)));
        assertFalse(example.exceedsLimits(SQUARE));
    }

    @Test
    void keepsACopyOfItsSteps() {
        int[] steps = {12, 0};
        Refutation refutation = new Refutation(4, steps);
        steps[0] = 1;
        assertEquals(4, refutation.k());
        assertEquals(2, refutation.length());
        assertEquals(12, refutation.get(0));
        assertEquals("refutation of k = 4 in 2 integers", refutation.toString());
    }

    @Test
    void saysWhatIsWrong() {
        assertEquals("its k is negative", fault(-1, 11, 1, 0));
        assertEquals("none", fault(0, 11, 1, 0));
        assertEquals("none", fault(Integer.MAX_VALUE, 16, 0));
        assertEquals("it goes on after its last step, 1", fault(4, 12, 0, 12, 0));
        assertEquals("step 2 has code 6 and 0 arguments, as no rule has", fault(4, 5, 1, 0, 6, 0));
        assertEquals("step 2 has code 10 and 1 arguments, as no rule has", fault(4, 5, 1, 0, 10, 1, 3));
        assertEquals("step 1 has code 12 and -1 arguments, as no rule has", fault(4, 12, -1));
        assertEquals("step 2 names vertex 4, which the graph lacks", fault(4, 5, 1, 0, 12, 3, 0, 3, 4));
        assertEquals("step 1 names vertex -1, which the graph lacks", fault(4, 12, 1, -1));
        assertEquals("step 6, a leaf with code 14, does not hold", fault(3, with(EXAMPLE, 23, 2)));
        assertEquals("it ends before all cases are closed", fault(4, 12, Integer.MAX_VALUE, 0));
    }

    private static int[] with(int[] steps, int position, int value) {
        int[] altered = steps.clone();
        altered[position] = value;
        return altered;
    }

    @Test
    void everyTruncationIsRejectedByTheSurveyAndByTheCheckerAlone() {
        for (int length = 0; length < EXAMPLE.length; length++) {
            int[] steps = Arrays.copyOf(EXAMPLE, length);
            assertEquals("it ends before all cases are closed", fault(3, steps));
            assertTrue(RefutationChecker.firstFault(SQUARE, 3, steps, 20, 1) > length - 4);
        }
    }

    @Test
    void tooLittleRoomStopsTheCheckerAtASplit() {
        assertEquals(RefutationChecker.VALID, RefutationChecker.firstFault(SQUARE, 3, EXAMPLE, 7, 1));
        assertEquals(4, RefutationChecker.firstFault(SQUARE, 3, EXAMPLE, 2, 1));
    }

    @Test
    void theLimitOnFactsIsExact() {
        assertEquals("it ends before all cases are closed", fault(3, nested(1 << 20)));
        Refutation deep = new Refutation(3, nested((1 << 20) + 1));
        assertEquals("it is nested too deeply: step 1048577 needs over 4194304 facts", deep.fault(SQUARE).orElseThrow());
        assertTrue(deep.exceedsLimits(SQUARE));
    }

    @Test
    void theLimitOnWorkIsExact() {
        assertEquals("step 1, a leaf with code 11, does not hold", fault(3, manyColors((1 << 15) - 1)));
        assertEquals("it is too large: up to step 1 it asks over 1073741824 questions", fault(3, manyColors(1 << 15)));
        assertTrue(new Refutation(3, manyColors(1 << 15)).exceedsLimits(SQUARE));
    }

    @Test
    void allKAboveTheMDegreeAreRefuted() {
        for (int k = -1; k < 6; k++) {
            assertEquals(k > 3, RefutationChecker.refutesAllFrom(Graphs.path(5), k));
        }
        assertFalse(RefutationChecker.refutesAllFrom(Graph.of(0), 0));
        assertTrue(RefutationChecker.refutesAllFrom(Graph.of(0), 1));
    }
}
