package org.bcoloring.io.text;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** What a field or a line spells. */
public final class Fields {
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d++[.,]?\\d*+|[.,]\\d++)([eE][-+]?\\d{1,3})?");
    private static final Set<String> MISSING = Set.of("na", "n/a", "#n/a", "nan", "null", "none", "<na>");

    private Fields() {
    }

    /** How R, pandas and spreadsheets write that there is no number. */
    public static boolean isMissing(String cell) {
        return MISSING.contains(cell.toLowerCase(Locale.ROOT));
    }

    public static boolean isNumber(String cell) {
        return NUMBER.matcher(cell).matches();
    }

    /** The value of a cell of up to 18 digits and nothing else, or -1. */
    public static long count(String cell) {
        boolean digits = !cell.isEmpty() && cell.length() <= 18;
        for (int i = 0; digits && i < cell.length(); i++) {
            digits = cell.charAt(i) >= '0' && cell.charAt(i) <= '9';
        }
        return digits ? Long.parseLong(cell) : -1;
    }

    /** Whether a line starts as a comment or a code fence does. */
    public static boolean isMarked(String line) {
        return line.startsWith("#") || line.startsWith("%") || line.startsWith("//") || line.startsWith("```");
    }
}
