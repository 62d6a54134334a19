package org.bcoloring.preliminaries.treewidth;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class StateTableTest {
    private static final long SEEN = Kind.seenBy(1);
    private static final long HELD = Kind.heldBy(1) | SEEN;

    private static State state(long... colors) {
        return new State(LongStream.of(colors).mapToObj(kind -> new Group(1, kind)).toList(), List.of());
    }

    private static List<String> tables(int[] rows, int[] columns) {
        List<String> tables = new ArrayList<>();
        Pairings pairing = new Pairings(rows, rows.length, columns, columns.length);
        do {
            StringBuilder table = new StringBuilder();
            for (int cell = 0; cell < rows.length * columns.length; cell++) {
                table.append(pairing.count(cell / columns.length, cell % columns.length));
            }
            tables.add(table.toString());
        } while (pairing.advance());
        return tables;
    }

    @Test
    void colorsAreCountedNotNamed() {
        assertEquals(state(SEEN, 0, SEEN), state(0, SEEN, SEEN));
        assertEquals(state(SEEN, 0, SEEN).hashCode(), state(0, SEEN, SEEN).hashCode());
        assertNotEquals(state(SEEN, 0, SEEN), state(0, 0, SEEN));
        assertNotEquals(state(SEEN, 0, SEEN).hashCode(), state(0, 0, SEEN).hashCode());
        assertNotEquals(state(0), state(SEEN));
        assertNotEquals(state(0), "another type");
    }

    @Test
    void dominancePairsTheColorsOneToOne() {
        assertTrue(state(SEEN | Kind.DONE, SEEN, HELD).dominates(state(Kind.DONE, 0, HELD)));
        assertFalse(state(SEEN | Kind.DONE, 0).dominates(state(SEEN, Kind.DONE)));
        assertFalse(state(SEEN, Kind.DONE).dominates(state(SEEN | Kind.DONE, 0)));
        assertFalse(state(HELD | Kind.DONE, 0).dominates(state(HELD, Kind.DONE)));
        assertFalse(state(HELD).dominates(state(0)));
    }

    @Test
    void aTableKeepsOnlyWhatNothingDominates() {
        StateTable table = new StateTable();
        for (State state : List.of(state(0, 0), state(SEEN, 0), state(Kind.DONE, SEEN), state(Kind.DONE, 0),
                state(SEEN, SEEN), state(SEEN, SEEN), state(HELD, 0))) {
            table.offer(state);
        }
        assertEquals(List.of(state(Kind.DONE, SEEN), state(SEEN, SEEN), state(HELD, 0)), table.states());
        assertEquals(List.of(state(HELD, 0)), table.agreeingWith(state(HELD, SEEN)));
    }

    @Test
    void pairingsAreTheTablesWithTheGivenSums() {
        assertEquals(List.of(""), tables(new int[0], new int[0]));
        assertEquals(List.of("0221", "1112", "2003"), tables(new int[] {2, 3}, new int[] {2, 3}));
        assertEquals(24, tables(new int[] {1, 1, 1, 1}, new int[] {1, 1, 1, 1}).stream().distinct().count());
        assertEquals(21, tables(new int[] {2, 2, 2}, new int[] {2, 2, 2}).size());
    }
}
