package org.bcoloring.benchmark;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collections;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bcoloring.benchmark.Processes.Run;

/** Prints Markdown tables a row at a time, so that a long run shows its progress. */
final class Table {
    private Table() {
    }

    static void start(String title, String... columns) {
        System.out.println("\n### " + title + "\n");
        row((Object[]) columns);
        System.out.println("|---" + String.join("", Collections.nCopies(columns.length - 1, "|--:")) + "|");
    }

    static void row(Object... cells) {
        System.out.println(Stream.of(cells).map(String::valueOf).collect(Collectors.joining(" | ", "| ", " |")));
    }

    /** Seconds, to two significant digits. Infinity stands for the time limit. */
    static String time(double seconds) {
        if (Double.isInfinite(seconds)) {
            return "> " + Processes.LIMIT_SECONDS + " s";
        }
        return seconds < 0.995 ? rounded(seconds * 1000) + " ms" : rounded(seconds) + " s";
    }

    static String ratio(double numerator, double denominator) {
        if (Double.isInfinite(denominator)) {
            return "–";
        }
        boolean limited = Double.isInfinite(numerator);
        return (limited ? "> " : "") + rounded((limited ? Processes.LIMIT_SECONDS : numerator) / denominator) + "×";
    }

    /** The time of a run over that of the row above, if there is one. */
    static String timeGrowth(Run run, Optional<Run> above) {
        return above.map(before -> ratio(run.seconds(), before.seconds())).orElse("");
    }

    static String memoryGrowth(Run run, Optional<Run> above) {
        return above.filter(before -> before.peakMegabytes() > 0)
                .map(before -> ratio(run.peakMegabytes(), before.peakMegabytes())).orElse("");
    }

    /** A name from outside, with what Markdown would read as markup escaped. */
    static String text(String name) {
        return name.replaceAll("[\\\\|*`<>\\[\\]&]", "\\\\$0");
    }

    static String count(long value) {
        return String.format(Locale.ROOT, "%,d", value);
    }

    private static String rounded(double value) {
        return new BigDecimal(value).round(new MathContext(2)).toPlainString();
    }
}
