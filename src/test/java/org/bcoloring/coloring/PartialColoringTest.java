package org.bcoloring.coloring;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.bcoloring.graph.IntSet;
import org.bcoloring.testing.Graphs;
import org.junit.jupiter.api.Test;

class PartialColoringTest {
    private final PartialColoring chi = new PartialColoring(new int[] {2, 0, 0, 5, 2});

    @Test
    void uncoloredVerticesAreLeftOut() {
        assertEquals(IntSet.of(0, 3, 4), chi.domain());
        assertEquals(IntSet.of(2), chi.colorsOn(IntSet.of(0, 1, 4)));
        assertEquals(5, chi.color(3));
        assertEquals("{0:2, 3:5, 4:2}", chi.toString());
        assertEquals("{}", new PartialColoring(3).toString());
    }

    @Test
    void onlyColoredEndsCanClash() {
        assertTrue(chi.isProper(Graphs.path(5)));
        assertFalse(chi.isProper(Graphs.cycle(5)));
    }

    @Test
    void anExtensionAgreesWhereverTheOtherIsDefined() {
        PartialColoring psi = chi.copy();
        psi.set(1, 3);
        assertTrue(psi.isExtensionOf(chi));
        assertFalse(chi.isExtensionOf(psi));
        psi.set(4, 1);
        assertFalse(psi.isExtensionOf(chi));
        assertArrayEquals(new int[] {2, 0, 0, 5, 2}, chi.toArray());
    }
}
