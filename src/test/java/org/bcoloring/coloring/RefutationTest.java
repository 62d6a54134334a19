package org.bcoloring.coloring;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.bcoloring.graph.Graph;
import org.junit.jupiter.api.Test;

class RefutationTest {
    @Test
    void theExampleOfTheManualRefutesTheSquareAndNotTheDiamond() {
        Refutation example = new Refutation(3, new int[] {2, 2, 0, 0, 2, 2, 2, 2, 14, 2, 0, 2, 2, 2, 1, 1, 2, 2, 3, 3,
            14, 2, 1, 3, 12, 0, 12, 0, 2, 2, 1, 1, 2, 2, 3, 3, 14, 2, 1, 3, 12, 0, 12, 0});
        assertTrue(example.refutes(Graph.of(4, 0, 1, 1, 2, 2, 3, 3, 0)));
        assertFalse(example.refutes(Graph.of(4, 0, 1, 1, 2, 2, 3, 3, 0, 0, 2)));
    }
}
