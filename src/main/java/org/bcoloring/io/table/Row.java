package org.bcoloring.io.table;

import java.util.ArrayList;
import java.util.List;
import org.bcoloring.io.text.Text;

/**
 * A line of a table that is not blank.
 *
 * @param line its number in the file
 * @param cells its fields, trimmed
 * @param marked whether it starts as a comment does
 */
record Row(long line, List<String> cells, boolean marked) {
    /** The field in a column, from 0; empty past the end of the row. */
    String cell(int column) {
        return column < cells.size() ? cells.get(column) : "";
    }

    /** How many fields are not empty. */
    int filled() {
        return (int) cells.stream().filter(cell -> !cell.isEmpty()).count();
    }

    /** This row as column names: without the mark of a comment, which may be a field of its own. */
    Row asHeader(boolean blankSeparated) {
        if (!marked) {
            return this;
        }
        List<String> names = new ArrayList<>(cells);
        names.set(0, Text.trim(names.get(0).replaceFirst("^[#%/;]+", "")));
        return new Row(line, blankSeparated && names.get(0).isEmpty() ? names.subList(1, names.size()) : names, true);
    }
}
