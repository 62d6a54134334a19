package org.bcoloring.site.trials;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.bcoloring.lemma.Exhibit;
import org.bcoloring.lemma.TrialResult;
import org.bcoloring.lemma.TrialText;

/**
 * What a trial found.
 *
 * @param verdict one sentence, which says how far it looked if it found nothing
 * @param size of the input that is shown, if any; the rest describes that input too
 * @param fault the false clause or the exception
 * @param lines the graph and the values
 * @param svg empty for a dropped hypothesis, which keeps the table small
 */
public record Answer(Finding finding, String verdict, String size, String fault, List<String> lines, String svg) {
    private static final String BREAK = " ¶ ";

    /** The kind of input that is shown. An exception is one outside the precondition, and no false conclusion. */
    public enum Finding { EXAMPLE, COUNTEREXAMPLE, EXCEPTION, NOTHING }

    static Answer of(TrialResult result) {
        boolean dropped = result.without().isPresent();
        Finding finding = result.counterexample().isPresent() ? Finding.COUNTEREXAMPLE
                : result.exception().isPresent() ? Finding.EXCEPTION : Finding.EXAMPLE;
        Optional<Exhibit> shown = finding == Finding.EXAMPLE && dropped ? Optional.empty() : TrialText.shown(result);
        if (shown.isEmpty()) {
            return new Answer(Finding.NOTHING, TrialText.verdict(result), "", "", List.of(), "");
        }
        Exhibit exhibit = shown.get();
        List<String> lines = new ArrayList<>(exhibit.graphInWords());
        exhibit.values().forEach((name, value) -> lines.add(name + (value.contains(" = ") ? ": " : " = ") + value));
        return new Answer(finding, TrialText.verdict(result), exhibit.size(), exhibit.fault(), lines,
                dropped ? "" : exhibit.svg());
    }

    static Answer parse(String row) {
        String[] cells = row.split("\t", -1);
        return new Answer(Finding.valueOf(cells[0]), cells[1], cells[2], cells[3], List.of(cells[4].split(BREAK)), cells[5]);
    }

    String row() {
        return String.join("\t", List.of(finding.name(), verdict, size, fault, String.join(BREAK, lines), svg).stream()
                .map(cell -> cell.replaceAll("[\\t\\n]", " ")).toList());
    }
}
