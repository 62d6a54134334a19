package org.bcoloring.lemma;

import static org.bcoloring.audit.Words.count;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.bcoloring.contract.Budget;
import org.bcoloring.contract.Choices;
import org.bcoloring.contract.Clause;
import org.bcoloring.lemma.draw.Parameter;

/** A statement and the result of its trial, as lines of text. */
public final class TrialText {
    private static final int LONGEST_VALUE = 600;

    private TrialText() {
    }

    /** The statement, with its hypotheses numbered. */
    public static List<String> statement(Part part) {
        List<String> lines = new ArrayList<>();
        lines.add(part.statement() + (part.isPrinted() ? ", as printed" : "") + ": " + part.summary());
        lines.add("  " + part.member() + ", for any " + part.parameters().stream()
                .filter(parameter -> parameter.type() != Choices.class && parameter.type() != Budget.class)
                .map(TrialText::declaration).collect(Collectors.joining(", ")));
        part.ranges().forEach(range -> lines.add("  with   " + range.text()));
        List<Clause> hypotheses = part.hypotheses();
        for (int i = 0; i < hypotheses.size(); i++) {
            lines.add(String.format("  %-3s%2s. %s", i == 0 ? "if" : "", Integer.toString(i + 1), hypotheses.get(i).text()));
        }
        List<Clause> conclusions = part.conclusions();
        for (int i = 0; i < conclusions.size(); i++) {
            lines.add((i == 0 ? "  then   " : "  and    ") + conclusions.get(i).text());
        }
        return lines;
    }

    private static String declaration(Parameter parameter) {
        return parameter.type().getTypeName().replaceAll("[a-z.]+\\.", "") + " " + parameter.name();
    }

    /** What the trial found, and how far it looked. */
    public static List<String> findings(TrialResult result) {
        List<String> lines = new ArrayList<>();
        lines.add(verdict(result));
        if (result.counterexample.isPresent()) {
            Exhibit found = result.counterexample.get();
            lines.add("  " + fault(result.part, found));
            lines.addAll(exhibit(found));
            return lines;
        }
        lines.add("  " + extent(result));
        result.stopped.ifPresent(cause -> lines.add("  It stopped early: " + cause + "."));
        result.exception().ifPresent(thrown -> {
            lines.add("  On " + count(result.exceptions, "input") + " the method gave up outside its precondition, which is no "
                    + "false conclusion. With " + thrown.size() + " it " + thrown.fault());
            lines.addAll(exhibit(thrown));
        });
        if (result.without.isEmpty()) {
            lines.addAll(evidence(result));
        }
        return lines;
    }

    /** The outcome in one sentence. */
    public static String verdict(TrialResult result) {
        String without = result.without.isPresent() ? "Without " + result.without.getAsInt() + ": " : "";
        if (result.counterexample.isPresent()) {
            return (without.isEmpty() ? "FALSE" : without + "false") + ". Counterexample with "
                    + result.counterexample.get().size() + ".";
        } else if (result.met() == 0) {
            return without + (without.isEmpty() ? "No evidence: no input counted."
                    : "none found, and no input counted on which it is false and the others hold.");
        }
        return (without.isEmpty() ? "Held on " : without + "none found. It held on ") + count(result.met(), "input") + ", on "
                + count(result.graphs(), "graph") + " with k from " + result.colors.getMin() + " to " + result.colors.getMax()
                + ", up to " + count(result.vertices.getMax(), "vertex") + " and " + count(result.cycles.getMax(), "cycle") + ".";
    }

    private static String fault(Part part, Exhibit found) {
        Optional<Clause> clause = found.clause();
        if (clause.isEmpty()) {
            return "Although its hypotheses hold, it " + found.fault();
        } else if (part.conclusions().contains(clause.get())) {
            return (part.isConstructive() ? "False of what the construction returns: " : "False: ") + found.fault();
        }
        return "False inside its proof, at " + clause.get().file() + ":" + clause.get().line() + ": " + clause.get().kind() + " "
                + found.fault();
    }

    private static String extent(TrialResult result) {
        long unmet = result.drawn - result.met() - result.silent - result.repeated - result.rehearsed - result.exceptions;
        return "Of " + result.drawn + " drawn, " + unmet + " missed a hypothesis, " + result.silent
                + " left the conclusion nothing to say, and " + result.repeated + " held but were repeats."
                + (result.rehearsed == 0 ? "" : " " + result.rehearsed + " held with fewer colors than the paper asks for.");
    }

    private static List<String> evidence(TrialResult result) {
        List<String> lines = new ArrayList<>();
        List<Clause> conclusions = result.part.conclusions();
        if (conclusions.stream().anyMatch(clause -> result.reached.getOrDefault(clause, 0L) < result.met())) {
            lines.add("  Inputs of which each conclusion said something: " + conclusions.stream()
                    .map(clause -> result.reached.getOrDefault(clause, 0L).toString()).collect(Collectors.joining(", ")) + ".");
        }
        if (!result.cases().isEmpty()) {
            lines.add("  Cases taken: " + result.cases().entrySet().stream().map(entry -> entry.getKey() + " " + entry.getValue())
                    .collect(Collectors.joining(", ")) + ".");
        }
        for (Margin margin : result.margins()) {
            int worst = margin.worst().orElseThrow();
            lines.add("  Bound " + margin.written() + ", worst seen " + worst + (worst == margin.written() ? " (sharp)" : "")
                    + ", in " + margin.context());
        }
        result.smallestExample().ifPresent(example -> {
            lines.add("  Smallest example: " + example.size() + ".");
            lines.addAll(exhibit(example));
        });
        return lines;
    }

    private static List<String> exhibit(Exhibit exhibit) {
        List<String> lines = new ArrayList<>(exhibit.graphInWords());
        exhibit.values().forEach((name, value) -> lines.add(name + (value.contains(" = ") ? ": " : " = ") + value));
        return lines.stream().map(line -> "    " + (line.length() <= LONGEST_VALUE ? line
                : line.substring(0, LONGEST_VALUE) + " … (--json has all of it)")).toList();
    }

    /** What a picture or a file shows of a trial: its counterexample, or else an exception, or else its smallest example. */
    public static Optional<Exhibit> shown(TrialResult result) {
        return result.counterexample.or(result::exception).or(result::smallestExample);
    }

    /** A page with the same text, and a picture for each trial. It has no script, and loads nothing. */
    public static String page(List<TrialResult> results) {
        StringBuilder html = new StringBuilder("<!DOCTYPE html>\n<html lang=\"en\"><head><meta charset=\"utf-8\">"
                + "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">"
                + "<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; style-src 'unsafe-inline'\">"
                + "<title>bcolor lemma</title><style>body{font-family:sans-serif;margin:2em auto;max-width:70em;padding:0 1em}"
                + "pre{white-space:pre-wrap;overflow-wrap:anywhere}figure{margin:0;overflow-x:auto}</style></head><body>\n");
        for (int i = 0; i < results.size(); i++) {
            TrialResult result = results.get(i);
            if (i == 0 || results.get(i - 1).part != result.part) {
                html.append("<h1>").append(Picture.escaped(result.part.statement())).append("</h1>\n");
                html.append(block(statement(result.part)));
            }
            html.append(block(findings(result)));
            shown(result).ifPresent(exhibit -> html.append("<figure>").append(exhibit.svg()).append("</figure>\n"));
        }
        return html.append("</body></html>\n").toString();
    }

    private static String block(List<String> lines) {
        return "<pre>" + Picture.escaped(String.join("\n", lines)) + "</pre>\n";
    }
}
