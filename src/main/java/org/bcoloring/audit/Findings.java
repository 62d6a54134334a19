package org.bcoloring.audit;

import static org.bcoloring.audit.Words.count;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.stream.Collectors;
import org.bcoloring.generate.Witness;
import org.bcoloring.io.NamedGraph;
import org.bcoloring.solve.Decision;

/** An audit in the graph's own vertex names, as text or as JSON. */
public final class Findings {
    private static final String INDENT = "    ";

    final Audit audit;
    final NamedGraph named;
    final String command;

    /** Takes an audit of the given graph, and the command line that repeats it. */
    public Findings(Audit audit, NamedGraph named, String command) {
        this.audit = audit;
        this.named = named;
        this.command = command;
    }

    /** The steps, the count for each statement, and the violation if there is one. */
    public List<String> lines() {
        List<String> lines = new ArrayList<>();
        String stage = "";
        Optional<Invariants> told = Optional.empty();
        for (Step step : audit.story.steps) {
            boolean opensStage = !step.stage.equals(stage);
            stage = step.stage;
            if (opensStage) {
                lines.add("");
                lines.add(stage + (step.brief ? marks(step) : ""));
            }
            if (step.brief) {
                lines.add(name("  " + step.title + ": " + String.join(" ", step.sentences)));
                continue;
            }
            lines.add(name("  " + step.title) + marks(step));
            step.cases.forEach(name -> lines.add(INDENT + "Case " + describeCase(name) + "."));
            step.sentences.forEach(sentence -> lines.add(INDENT + name(sentence)));
            Optional<Invariants> invariants = step.rho.map(audit.invariants::get);
            if (invariants.isPresent() && (!step.moves.isEmpty() || !invariants.equals(told) || stage.equals("Feasible"))) {
                lines.add(INDENT + "Invariants: " + name(invariants.get().conditions().stream()
                        .map(Invariants.Condition::words).collect(Collectors.joining("; "))) + ".");
                told = invariants;
            }
        }
        lines.add("");
        lines.add("Evaluations of each statement's conclusion");
        audit.story.evaluations().forEach((statement, count) -> lines.add(
                "  " + statement + " ".repeat(Math.max(1, 24 - statement.length() - count.toString().length())) + count));
        lines.add("");
        lines.add(outcome());
        audit.violation.ifPresent(violation -> details(violation).forEach(line -> lines.add("  " + line)));
        return lines;
    }

    private String name(String sentence) {
        return Words.named(sentence, named::describe);
    }

    /** The step's statement; for a move, also those through which that made it. */
    private static String marks(Step step) {
        return step.members.stream().limit(step.moves.isEmpty() ? 1 : step.members.size())
                .map(member -> Catalog.entries(member).stream().map(Catalog.Entry::mark).collect(Collectors.joining(", ")))
                .collect(Collectors.joining(" > ", "  [", "]"));
    }

    /** The name of a proof case, and what its witness says of it. */
    static String describeCase(String name) {
        return name + Arrays.stream(Witness.values()).filter(witness -> witness.toString().equals(name))
                .map(witness -> " (" + witness.description() + ")").findFirst().orElse("");
    }

    /** One sentence on whether the contracts held. */
    String outcome() {
        if (audit.violation.isPresent()) {
            return audit.violation.get().headline() + ".";
        }
        SortedMap<String, Long> evaluations = audit.story.evaluations();
        String place = audit.story.innermost().map(statement -> " in " + statement).orElse("");
        return audit.shortage.map(cause -> "The audit stopped" + place + ": " + cause + ". Until then, all").orElse("All")
                + " contracts held: " + count(evaluations.values().stream().mapToLong(n -> n).sum(), "evaluation") + " of "
                + count(evaluations.values().stream().filter(n -> n > 0).count(), "statement") + "."
                + (audit.decision() instanceof Decision.No ? " A “no” has no certificate; it rests on the proof." : "");
    }

    /** What a bug report needs, a line each. */
    List<String> details(Violation violation) {
        List<String> lines = new ArrayList<>();
        lines.add(violation.text());
        violation.source().ifPresent(source -> lines.add("at " + source));
        if (!violation.within().isEmpty()) {
            lines.add("within " + String.join(" > ", violation.within()));
        }
        violation.valuesOn(named).forEach((name, value) -> lines.add(name + " = " + value));
        if (!Violation.isNumberedFromZero(named)) {
            lines.add("These values number the vertices from 0, in the order of the file.");
        }
        if (audit.forced) {
            lines.add("Below the threshold, this does not contradict the paper." + (audit.survivedUnchecked
                    ? " With contracts off, the same run goes on to a coloring that passes the checker." : ""));
        }
        lines.add("To reproduce: " + command);
        return lines;
    }

    /** Adds the audit's own keys to an open object. */
    public void writeFields(JsonGenerator json) throws IOException {
        json.writeNumberField("seed", audit.options.seed());
        counts(json, "checks", "statement", "evaluations", audit.story.evaluations());
        counts(json, "cases", "case", "taken", audit.story.cases);
        if (audit.sweep.isPresent()) {
            Sweep sweep = audit.sweep.get();
            json.writeObjectFieldStart("allPlans");
            json.writeNumberField("profiles", sweep.profiles);
            json.writeNumberField("plans", sweep.plans);
            json.writeBooleanField("complete", sweep.complete);
            json.writeEndObject();
        }
        json.writeArrayFieldStart("violations");
        if (audit.violation.isPresent()) {
            write(json, audit.violation.get());
        }
        json.writeEndArray();
    }

    private static void counts(JsonGenerator json, String key, String what, String unit, Map<String, Long> counts)
            throws IOException {
        json.writeArrayFieldStart(key);
        for (Map.Entry<String, Long> entry : counts.entrySet()) {
            json.writeStartObject();
            json.writeStringField(what, entry.getKey());
            json.writeNumberField(unit, entry.getValue());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void write(JsonGenerator json, Violation violation) throws IOException {
        json.writeStartObject();
        json.writeStringField("statement", violation.statement());
        json.writeStringField("clause", violation.text());
        if (violation.source().isPresent()) {
            json.writeStringField("source", violation.source().get());
        }
        strings(json, "within", violation.within());
        json.writeObjectFieldStart("values");
        for (Map.Entry<String, String> value : violation.valuesOn(named).entrySet()) {
            json.writeStringField(value.getKey(), value.getValue());
        }
        json.writeEndObject();
        json.writeBooleanField("belowThreshold", audit.forced);
        json.writeStringField("command", command);
        json.writeEndObject();
    }

    static void strings(JsonGenerator json, String key, List<String> strings) throws IOException {
        json.writeArrayFieldStart(key);
        for (String string : strings) {
            json.writeString(string);
        }
        json.writeEndArray();
    }
}
