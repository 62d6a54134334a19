package org.bcoloring.io.text;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** What a field or a line spells. */
public final class Fields {
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d++[.,]?\\d*+|[.,]\\d++)([eE][-+]?\\d{1,3})?");
    /** An exponent without a point needs its sign, since {@code 1e5} may well be a hexadecimal id. */
    private static final Pattern FLOAT =
            Pattern.compile("-?\\d{1,18}([.,]\\d{0,20}([eE]\\+?\\d\\d?)?|[eE]\\+\\d\\d?)");
    private static final Set<String> MISSING = Set.of("na", "n/a", "#n/a", "nan", "null", "none", "<na>");
    private static final Pattern TOTAL = Pattern.compile("(?i)(grand )?total:?|sum:?");
    private static final Pattern CAPTION = Pattern.compile("(?i)graph|network|nodes|vertices|edges|links|arcs|order|"
            + "size|total|count|directed|undirected|end|eof|adjacency.*|edge ?list|.*[:=].*|[(\\[]\\d++ [a-z].*|\\[.* .*]");

    private Fields() {
    }

    /** How R, pandas and spreadsheets write that there is no number. */
    public static boolean isMissing(String cell) {
        return MISSING.contains(cell.toLowerCase(Locale.ROOT));
    }

    public static boolean isNumber(String cell) {
        return count(cell) >= 0 || !cell.isEmpty() && cell.charAt(0) <= '9' && NUMBER.matcher(cell).matches();
    }

    /** Whether no number in the text has a nonzero digit ahead of its exponent, which Fortran marks by D or Q. */
    public static boolean isZero(String numbers) {
        boolean exponent = false;
        for (int i = 0; i < numbers.length(); i++) {
            char c = numbers.charAt(i);
            exponent = i > 0 && "eEdDqQ".indexOf(c) >= 0 || exponent && !Text.isBlank(c);
            if (!exponent && c != '0' && Character.isLetterOrDigit(c)) {
                return false;
            }
        }
        return true;
    }

    /** The value of a cell of up to 18 digits and nothing else, or -1. */
    public static long count(String cell) {
        long value = cell.isEmpty() || cell.length() > 18 ? -1 : 0;
        for (int i = 0; value >= 0 && i < cell.length(); i++) {
            char c = cell.charAt(i);
            value = c >= '0' && c <= '9' ? 10 * value + c - '0' : -1;
        }
        return value;
    }

    /** The digits of a whole number that pandas, NumPy or R wrote as 12.0, 1.2e+01 or 1e+05; else the cell itself. */
    public static String whole(String cell) {
        if (count(cell) >= 0 || cell.isEmpty() || cell.charAt(0) > '9' || !FLOAT.matcher(cell).matches()) {
            return cell;
        }
        BigDecimal value = new BigDecimal(cell.replace(',', '.')).stripTrailingZeros();
        return value.scale() <= 0 ? value.toPlainString() : cell;
    }

    /** Whether a cell is an integer, however long and however it is written. */
    public static boolean isWhole(String cell) {
        String digits = whole(cell);
        int from = digits.startsWith("-") ? 1 : 0;
        int to = from;
        while (to < digits.length() && digits.charAt(to) >= '0' && digits.charAt(to) <= '9') {
            to++;
        }
        return to > from && to == digits.length();
    }

    /** Whether a cell names a row or column of sums. */
    public static boolean isTotal(String cell) {
        return TOTAL.matcher(cell).matches();
    }

    /** Whether a cell reads as a remark on a graph, such as {@code Edges:} or {@code n=5}, more than as a vertex. */
    public static boolean isCaption(String cell) {
        return cell.length() < 100 && CAPTION.matcher(cell).matches();
    }

    /** Whether a line starts as a comment or a code fence does. */
    public static boolean isMarked(String line) {
        return line.startsWith("#") || line.startsWith("%") || line.startsWith("//") || line.startsWith("```");
    }
}
