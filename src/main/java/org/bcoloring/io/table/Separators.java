package org.bcoloring.io.table;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.bcoloring.io.text.Preview;
import org.bcoloring.io.text.Text;

/** Finds what separates the fields of a table, from its first lines. */
final class Separators {
    /** Stands for any run of blanks. */
    static final char BLANKS = ' ';
    /** On a tie the earlier one wins, since a table with semicolons may have a decimal comma in every row. */
    private static final String CANDIDATES = "\t;,|";
    private static final int LINES = 200;
    /** Two numbers, or two names and the attributes of networkx: commas further on separate nothing. */
    private static final Pattern BLANK_SEPARATED = Pattern.compile("\\d++ ++\\d++(\\s|$)|\\S++\\s++\\S++\\s++\\{");
    private static final Pattern QUOTED = Pattern.compile("\"[^\"]*+\"|\\([^()\t]*+\\)|\\[[^\\[\\]\t]*+]");

    private Separators() {
    }

    /** The separator of a text that is said to have one, or none, or of which nothing is said. */
    static char find(Text text, String head, Optional<Boolean> separated) throws IOException {
        // Excel's first line may name it.
        if (separated.orElse(true) && text.aheadInLine(Preview.LENGTH).matches("sep=[\t;,|].*")) {
            char named = text.restOfLine().charAt("sep=".length());
            text.next();
            return named;
        }
        List<String> lines = lines(head);
        char separator = commonest(lines);
        boolean blanks = separated.isEmpty() ? !looksSeparated(lines, separator)
                : !separated.get() && lines.stream().anyMatch(line -> line.strip().matches(".*[^,;\\s]\\s.*"));
        return blanks ? BLANKS : separator;
    }

    /** The candidate that most lines have the same number of, or BLANKS if there is none. */
    private static char commonest(List<String> lines) {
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
    private static boolean looksSeparated(List<String> lines, char separator) {
        List<String> separated = lines.stream().filter(line -> line.indexOf(separator) >= 0).toList();
        // In an adjacency list, many lines may have a lone vertex.
        long spaced = lines.stream().filter(line -> line.indexOf(separator) < 0 && line.strip().contains(" ")).count();
        if (separator == BLANKS || 2 * separated.size() <= lines.size() && (spaced > 0 || separator == '\t'
                || separated.stream().anyMatch(line -> line.strip().contains(" ")))) {
            return false;
        }
        if (separator == '|') {
            return separated.stream().allMatch(line -> line.strip().startsWith("|")
                    || !line.replace(" | ", "|").strip().contains(" "));
        }
        return separator != '\t' || lines.stream().noneMatch(line -> line.strip().matches("\\d++ ++\\d++"))
                && tabsSeparate(separated);
    }

    /** Tabs that only align columns come in varying numbers, with no blank in a name and no empty corner. */
    private static boolean tabsSeparate(List<String> lines) {
        boolean corner = lines.stream().anyMatch(line -> line.startsWith("\t") && line.strip().contains("\t"))
                && lines.stream().anyMatch(line -> !line.startsWith("\t"));
        return corner || lines.stream().anyMatch(line -> line.strip().contains(" "))
                || lines.stream().map(line -> line.split("\t", -1).length).distinct().count() == 1;
    }

    /** The first lines that hold data, with what is quoted or in brackets blotted out. */
    private static List<String> lines(String head) {
        return head.lines().filter(line -> !line.isBlank() && !LineRows.isRemark(line.strip())).limit(LINES)
                .map(line -> QUOTED.matcher(line).replaceAll("q")).toList();
    }
}
