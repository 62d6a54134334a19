package org.bcoloring.preliminaries.treewidth;

import java.util.Arrays;

/**
 * Runs through the ways to pair two equally large sets of colors that are counted by kind: the tables of natural
 * numbers with given row and column sums, in lexicographic order.
 */
final class Pairings {
    /** What the cells filled so far leave of each sum. */
    private final int[] rows;
    private final int[] columns;
    private final int[] cells;

    /** Starts at the first table. */
    Pairings(int[] rowSums, int rowCount, int[] columnSums, int columnCount) {
        this.rows = Arrays.copyOf(rowSums, rowCount);
        this.columns = Arrays.copyOf(columnSums, columnCount);
        this.cells = new int[rowCount * columnCount];
        fill(cells, rows, columns, 0);
    }

    /** How many colors of the i-th kind on one side are paired with the j-th kind on the other. */
    int count(int i, int j) {
        return cells[i * columns.length + j];
    }

    /** Goes to the next table; false if there is none. */
    boolean advance() {
        for (int cell = cells.length - 1; cell >= 0; cell--) {
            int i = cell / columns.length;
            int j = cell % columns.length;
            if (rows[i] > 0 && columns[j] > 0) {
                add(cells, rows, columns, cell, 1);
                fill(cells, rows, columns, cell + 1);
                return true;
            }
            add(cells, rows, columns, cell, -cells[cell]);
        }
        return false;
    }

    /** Gives each cell from the first on just what the rest of its row cannot take. */
    private static void fill(int[] cells, int[] rows, int[] columns, int first) {
        for (int cell = first; cell < cells.length; cell++) {
            int excess = rows[cell / columns.length];
            for (int j = cell % columns.length + 1; j < columns.length; j++) {
                excess -= columns[j];
            }
            add(cells, rows, columns, cell, Math.max(0, excess));
        }
    }

    private static void add(int[] cells, int[] rows, int[] columns, int cell, int amount) {
        cells[cell] += amount;
        rows[cell / columns.length] -= amount;
        columns[cell % columns.length] -= amount;
    }
}
