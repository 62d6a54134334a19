package org.bcoloring.io.table;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.bcoloring.io.text.Fields;

/** Finds what separates the fields of a table, from its first lines. */
public final class Separators {
    /** Stands for any run of blanks. */
    public static final char BLANKS = ' ';
    /** On a tie the earlier one wins, since a table with semicolons may have a decimal comma in every row. */
    private static final String CANDIDATES = "\t;,|";
    private static final int LINES = 200;
    /** Two numbers, or two names and the attributes of networkx: commas further on separate nothing. */
    private static final Pattern BLANK_SEPARATED = Pattern.compile("\\d++ ++\\d++(\\s|$)|\\S++\\s++\\S++\\s++\\{");

    private Separators() {
    }

    /** The candidate that most lines have the same number of, or BLANKS if there is none. */
    public static char of(String head) {
        List<String> lines = lines(head);
        if (2 * lines.stream().filter(line -> BLANK_SEPARATED.matcher(line.strip()).lookingAt()).count() > lines.size()) {
            return BLANKS;
        }
        char best = BLANKS;
        int bestScore = 0;
        for (char candidate : CANDIDATES.toCharArray()) {
            Map<Long, Integer> linesByCount = new HashMap<>();
            for (String line : lines) {
                long count = line.chars().filter(c -> c == candidate).count();
                int score = linesByCount.getOrDefault(count, 0) + 1;
                linesByCount.put(count, score);
                if (count > 0 && score > bestScore) {
                    best = candidate;
                    bestScore = score;
                }
            }
        }
        return best;
    }

    /** Whether a table that is not called CSV is so all the same. */
    public static boolean looksSeparated(String head) {
        char separator = of(head);
        List<String> lines = lines(head);
        List<String> separated = lines.stream().filter(line -> line.indexOf(separator) >= 0).toList();
        if (separator == BLANKS || 2 * separated.size() <= lines.size()) {
            return false;
        }
        if (separator == '|') {
            return separated.stream().noneMatch(line -> line.replace(" | ", "|").strip().contains(" "));
        }
        // Tabs that only align columns come in varying numbers, or in turn with blanks.
        return separator != '\t' || lines.stream().noneMatch(line -> line.strip().matches("\\d++ ++\\d++"))
                && (separated.stream().anyMatch(line -> line.strip().contains(" "))
                || separated.stream().map(line -> line.split("\t", -1).length).distinct().count() == 1);
    }

    /** The first lines that hold data, with what is quoted blotted out. */
    private static List<String> lines(String head) {
        return head.lines().filter(line -> !line.isBlank() && !Fields.isMarked(line.strip())).limit(LINES)
                .map(line -> line.replaceAll("\"[^\"]*+\"", "q")).toList();
    }
}
