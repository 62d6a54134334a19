package org.bcoloring.io.table;

import java.util.ArrayList;
import java.util.List;
import org.bcoloring.io.text.Text;

/**
 * A line of a table that is not blank.
 *
 * @param line its number in the file
 * @param cells its fields, trimmed
 * @param marked whether it starts as a comment does, or is a rule or a heading of nauty
 * @param gap how many blank lines stand right above it
 */
record Row(long line, List<String> cells, boolean marked, long gap) {
    /** Whether no two rows have the same first field. */
    static boolean startApart(List<Row> rows) {
        return rows.stream().map(row -> row.cell(0)).distinct().count() == rows.size();
    }

    /** The field in a column, from 0; empty past the end of the row. */
    String cell(int column) {
        return column < cells.size() ? cells.get(column) : "";
    }

    /** How many fields are not empty. */
    int filled() {
        int filled = 0;
        for (String cell : cells) {
            filled += cell.isEmpty() ? 0 : 1;
        }
        return filled;
    }

    /** The first column that is not empty, or the number of fields. */
    int start() {
        int start = 0;
        while (start < cells.size() && cells.get(start).isEmpty()) {
            start++;
        }
        return start;
    }

    /** The column after the last that is not empty. */
    int end() {
        int end = cells.size();
        while (end > 0 && cells.get(end - 1).isEmpty()) {
            end--;
        }
        return end;
    }

    /** The fields that are not empty. */
    List<String> values() {
        return filled() == cells.size() ? cells : cells.stream().filter(cell -> !cell.isEmpty()).toList();
    }

    /** Whether this is the line that nauty's showg and listg put above each graph. */
    boolean isHeading() {
        return marked && cell(0).startsWith("Graph");
    }

    Row with(List<String> others) {
        return new Row(line, others, marked, gap);
    }

    /** This row as column names: without the mark of a comment, which may be a field of its own. */
    Row asHeader(boolean blankSeparated) {
        if (!marked) {
            return this;
        }
        List<String> names = new ArrayList<>(cells);
        names.set(0, Text.trim(names.get(0).replaceFirst("^[#%/;]+", "")));
        return with(blankSeparated && names.get(0).isEmpty() ? names.subList(1, names.size()) : names);
    }
}
