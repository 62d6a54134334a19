package org.bcoloring.io;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * A line of a table that is not blank.
 *
 * @param line its number in the file
 * @param cells its fields, trimmed
 * @param marked whether it starts as a comment does
 */
record Row(long line, List<String> cells, boolean marked) {
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d++[.,]?\\d*+|[.,]\\d++)([eE][-+]?\\d{1,3})?");
    private static final Set<String> MISSING = Set.of("na", "n/a", "#n/a", "nan", "null", "none", "<na>");

    /** How R, pandas and spreadsheets write that there is no number. */
    static boolean isMissing(String cell) {
        return MISSING.contains(cell.toLowerCase(Locale.ROOT));
    }

    static boolean isNumber(String cell) {
        return NUMBER.matcher(cell).matches();
    }

    /** The value of a cell of up to 18 digits and nothing else, or -1. */
    static long count(String cell) {
        boolean digits = !cell.isEmpty() && cell.length() <= 18;
        for (int i = 0; digits && i < cell.length(); i++) {
            digits = cell.charAt(i) >= '0' && cell.charAt(i) <= '9';
        }
        return digits ? Long.parseLong(cell) : -1;
    }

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
