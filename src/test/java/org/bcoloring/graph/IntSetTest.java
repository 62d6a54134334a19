package org.bcoloring.graph;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.stream.IntStream;
import org.bcoloring.contract.Choices;
import org.bcoloring.contract.ProofGap;
import org.junit.jupiter.api.Test;

class IntSetTest {
    private static final int UNIVERSE = 4;

    private static int[] members(int bits) {
        return IntStream.range(0, UNIVERSE).filter(v -> (bits >> v & 1) == 1).toArray();
    }

    /** A view into the middle of an array, as neighborhoods are. */
    private static IntSet set(int bits) {
        int[] padded = IntStream.concat(IntStream.of(2, 9), IntStream.concat(IntStream.of(members(bits)), IntStream.of(1)))
                .toArray();
        return new IntSet(padded, 2, padded.length - 1);
    }

    @Test
    void operationsOnTwoSetsAgreeWithBitMasks() {
        for (int a = 0; a < 1 << UNIVERSE; a++) {
            for (int b = 0; b < 1 << UNIVERSE; b++) {
                assertArrayEquals(members(a | b), set(a).union(set(b)).toArray());
                assertArrayEquals(members(a & b), set(a).intersect(set(b)).toArray());
                assertArrayEquals(members(a & ~b), set(a).minus(set(b)).toArray());
                assertEquals((a & b) != 0, set(a).meets(set(b)));
                assertEquals((a & b) == b, set(a).containsAll(set(b)));
                assertEquals(a == b, set(a).equals(IntSet.of(members(b))));
                assertEquals(a == b, set(a).hashCode() == IntSet.of(members(b)).hashCode());
            }
        }
    }

    @Test
    void operationsOnOneElementAgreeWithBitMasks() {
        for (int a = 0; a < 1 << UNIVERSE; a++) {
            assertEquals(Integer.bitCount(a), set(a).size());
            assertEquals(a == 0, set(a).isEmpty());
            for (int v = 0; v < UNIVERSE; v++) {
                boolean member = (a >> v & 1) == 1;
                assertEquals(member, set(a).contains(v));
                assertEquals(member ? Integer.bitCount(a % (1 << v)) : -1, set(a).indexOf(v));
                assertArrayEquals(members(a | 1 << v), set(a).with(v).toArray());
                assertArrayEquals(members(a & ~(1 << v)), set(a).without(v).toArray());
            }
        }
    }

    @Test
    void creationSortsMergesAndCopies() {
        int[] values = {3, -1, 3, 0};
        assertEquals("{-1, 0, 3}", IntSet.of(values).toString());
        assertArrayEquals(new int[] {3, -1, 3, 0}, values);
        assertEquals(IntSet.of(2, 3, 4), IntSet.range(2, 4));
        assertEquals(IntSet.EMPTY, IntSet.range(5, 2));
        assertNotEquals(IntSet.EMPTY, List.of());
    }

    @Test
    void iterationIsAscendingAndEnds() {
        List<Integer> seen = new ArrayList<>();
        Iterator<Integer> iterator = set(0b1010).iterator();
        iterator.forEachRemaining(seen::add);
        assertEquals(List.of(1, 3), seen);
        assertThrows(NoSuchElementException.class, iterator::next);
    }

    @Test
    void anyCanBeEveryElementAndNeedsOne() {
        assertArrayEquals(new int[] {1, 3},
                IntStream.range(0, 20).map(seed -> set(0b1010).any(Choices.seeded(seed))).distinct().sorted().toArray());
        assertThrows(ProofGap.class, () -> IntSet.EMPTY.any(Choices.first()));
    }

    @Test
    void aListGrowsShrinksAndBecomesASet() {
        IntList list = new IntList();
        assertTrue(list.isEmpty());
        list.add(7);
        list.addAll(IntSet.range(1, 8));
        assertFalse(list.isEmpty());
        assertEquals(8, list.removeLast());
        assertEquals(8, list.size());
        assertEquals(2, list.get(2));
        assertEquals(IntSet.range(1, 7), list.toSet());
        assertArrayEquals(new int[] {7, 1, 2, 3, 4, 5, 6, 7}, list.toArray());
    }

    @Test
    void aRangeDoesNotWrapAround() {
        assertEquals(IntSet.EMPTY, IntSet.range(5, Integer.MIN_VALUE));
        assertEquals(IntSet.of(Integer.MAX_VALUE), IntSet.range(Integer.MAX_VALUE, Integer.MAX_VALUE));
        assertThrows(IllegalArgumentException.class, () -> IntSet.range(0, Integer.MAX_VALUE));
    }
}
