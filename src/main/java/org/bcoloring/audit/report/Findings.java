package org.bcoloring.audit.report;

import static org.bcoloring.audit.Words.count;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bcoloring.audit.Catalog;
import org.bcoloring.audit.Words;
import org.bcoloring.audit.narration.Cases;
import org.bcoloring.audit.run.Audit;
import org.bcoloring.audit.story.Fold;
import org.bcoloring.audit.story.Frame;
import org.bcoloring.audit.story.Invariants;
import org.bcoloring.audit.story.Step;
import org.bcoloring.audit.story.Violation;
import org.bcoloring.io.NamedGraph;
import org.bcoloring.solve.Decision;

/** An audit in the graph's own vertex names, as text or as JSON. */
public final class Findings {
    private static final String INDENT = "    ";
    private static final int MOST_DIGITS = 9;

    private final Audit audit;
    private final NamedGraph named;
    private final String command;

    /** Takes an audit of the given graph, and the command line that repeats it. */
    public Findings(Audit audit, NamedGraph named, String command) {
        this.audit = audit;
        this.named = named;
        this.command = command;
    }

    public Audit audit() {
        return audit;
    }

    public NamedGraph named() {
        return named;
    }

    /**
     * The steps, the count for each statement, and what ended the run if something gave way.
     *
     * @param unfolded whether a run of like steps is told in full and not as one, and a long list too
     */
    public List<String> lines(boolean unfolded) {
        List<String> lines = new ArrayList<>();
        UnaryOperator<String> name = words -> name(Words.withLists(words, unfolded));
        String stage = "";
        Optional<Invariants> told = Optional.empty();
        for (Step step : unfolded ? audit.story().steps() : Fold.of(audit.story().steps()).stream().map(Fold::head).toList()) {
            if (!step.stage().equals(stage)) {
                stage = step.stage();
                lines.add("");
                lines.add(stage + (step.isBrief() ? marks(step) : ""));
            }
            if (step.isBrief()) {
                lines.add(name.apply("  " + step.title() + ": " + String.join(" ", step.sentences())));
                continue;
            }
            lines.add(name.apply("  " + step.title()) + marks(step));
            step.cases().forEach(taken -> lines.add(INDENT + "Case " + Cases.describe(taken) + "."));
            step.sentences().forEach(sentence -> lines.add(INDENT + name.apply(sentence)));
            lines.addAll(table(step.rows(), name));
            step.violation().ifPresent(violation -> details(violation).forEach(line -> lines.add(INDENT + name.apply(line))));
            Optional<Invariants> invariants = audit.invariants(step);
            if (invariants.isPresent() && (!step.moves().isEmpty() || !invariants.equals(told) || stage.equals("Feasible"))) {
                lines.add(INDENT + "Invariants: " + name.apply(invariants.get().conditions().stream()
                        .map(Invariants.Condition::words).collect(Collectors.joining("; "))) + ".");
                told = invariants;
            }
        }
        if (!audit.story().counts().isEmpty()) {
            lines.add("");
            lines.add("Counts, and the bounds that the running time rests on");
            audit.story().counts().values().forEach(count -> lines.add("  " + Words.capitalized(count.what()) + ": "
                    + count.value() + ", of at most " + count.formula() + " " + equalTo(count.bound())));
        }
        lines.add("");
        lines.add("Evaluations of each statement's conclusion");
        audit.story().evaluations().forEach((statement, count) -> lines.add(
                "  " + statement + " ".repeat(Math.max(1, 24 - statement.length() - count.toString().length())) + count));
        lines.add("");
        lines.add(outcome());
        audit.violations().fatal().ifPresent(violation -> {
            details(violation).forEach(line -> lines.add("  " + name.apply(line)));
            advice().forEach(line -> lines.add("  " + line));
        });
        return lines;
    }

    private static String equalTo(BigInteger bound) {
        int digits = bound.toString().length();
        return digits <= MOST_DIGITS ? "= " + bound : "< 10^" + digits;
    }

    /** The steps of the page, each folded one before its parts, without the result. */
    public List<Frame> frames() {
        return Frame.of(Fold.of(audit.story().steps()), audit.graph().vertexCount());
    }

    private static List<String> table(List<List<String>> rows, UnaryOperator<String> name) {
        List<List<String>> cells = rows.stream().map(row -> row.stream().map(name).toList()).toList();
        return cells.stream().map(row -> INDENT + "  " + IntStream.range(0, row.size()).mapToObj(i -> row.get(i)
                + " ".repeat(cells.stream().mapToInt(other -> other.get(i).length()).max().orElse(0) - row.get(i).length()))
                .collect(Collectors.joining("   ")).stripTrailing()).toList();
    }

    private String name(String sentence) {
        return Words.named(sentence, named::describe);
    }

    /** The step's statement; for a move, also those through which that made it. */
    private static String marks(Step step) {
        return step.members().isEmpty() ? "" : step.members().stream().limit(step.moves().isEmpty() ? 1 : step.members().size())
                .map(member -> Catalog.entries(member).stream().map(Catalog.Marking::mark).collect(Collectors.joining(", ")))
                .collect(Collectors.joining(" > ", "  [", "]"));
    }

    /** A sentence or two on whether the contracts held. */
    public String outcome() {
        List<String> excused = audit.violations().excused().stream().map(Violation::subject).distinct().toList();
        String expected = audit.characterization().map(found -> found.sentence() + " ").orElse("") + (excused.isEmpty() ? ""
                : "Gave way, as expected below the threshold: " + String.join("; ", excused) + ". ");
        if (audit.violations().fatal().isPresent()) {
            return expected + audit.violations().fatal().get().headline() + ".";
        }
        SortedMap<String, Long> evaluations = audit.story().evaluations();
        String place = audit.story().innermost().map(statement -> " in " + statement).orElse("");
        return expected + audit.shortage().map(cause -> "The audit stopped" + place + ": " + cause + ". Until then, all")
                .orElse("All") + (excused.isEmpty() ? "" : " other") + " contracts held: "
                + count(evaluations.values().stream().mapToLong(n -> n).sum(), "evaluation") + " of "
                + count(evaluations.values().stream().filter(n -> n > 0).count(), "statement") + "."
                + (!(audit.decision() instanceof Decision.No no) ? "" : no.refutation().isPresent()
                        ? " The refutation has passed the checker." : " This “no” has no refutation; it rests on the proof.");
    }

    /** The clause, its place and its values, a line each, with placeholders for the vertices. */
    public List<String> details(Violation violation) {
        List<String> lines = new ArrayList<>();
        lines.add(violation.text());
        violation.source().ifPresent(source -> lines.add("at " + source));
        if (!violation.within().isEmpty()) {
            lines.add("within " + String.join(" > ", violation.within()));
        }
        violation.values().forEach((name, value) -> lines.add(name + (value.contains(" = ") ? ": " : " = ") + value));
        if (audit.violations().times(violation) > 1) {
            lines.add("The clause was false " + audit.violations().times(violation) + " times in this run. This is the first.");
        }
        return lines;
    }

    /** What to make of the violation that ended the run. */
    public List<String> advice() {
        List<String> lines = new ArrayList<>();
        if (audit.violations().fatal().filter(Violation::expected).isPresent()) {
            lines.add("Below the threshold, this does not contradict the paper." + (audit.survivedUnchecked()
                    ? " With contracts off, the same run goes on to a coloring that passes the checker; --keep-going shows how."
                    : ""));
        }
        lines.add("To reproduce: " + command);
        return lines;
    }

    /** Adds the audit's own keys to an open object. */
    public void writeFields(JsonGenerator json) throws IOException {
        new AuditJson(audit, named, command, json).write();
    }
}
