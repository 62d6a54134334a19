package org.bcoloring.audit.page;

import static org.bcoloring.audit.Words.count;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.bcoloring.audit.Catalog;
import org.bcoloring.audit.narration.Cases;
import org.bcoloring.audit.report.Findings;
import org.bcoloring.audit.run.Audit;
import org.bcoloring.audit.story.CallRecord;
import org.bcoloring.audit.story.Fold;
import org.bcoloring.audit.story.Invariants;
import org.bcoloring.audit.story.Role;
import org.bcoloring.audit.story.Step;
import org.bcoloring.contract.Clause;
import org.bcoloring.graph.Graph;
import org.bcoloring.graph.IntSet;

/** The JSON that the page's script reads. It is private to the two of them. */
final class PageData {
    private final Findings findings;
    private final Audit audit;
    private final JsonGenerator json;
    private final JsonOut out;
    /** The lines of all values, numbered. Most recur from step to step. */
    private final Map<String, Integer> phrases = new LinkedHashMap<>();
    private final Map<String, List<Clause>> contracts = new LinkedHashMap<>();

    PageData(Findings findings, JsonGenerator json) {
        this.findings = findings;
        this.audit = findings.audit();
        this.json = json;
        this.out = new JsonOut(json);
    }

    void write(String title, Optional<String> book) throws IOException {
        Graph g = audit.graph();
        List<Step> steps = new ArrayList<>(audit.story().steps());
        steps.add(audit.ending());
        List<String> names = IntStream.range(0, g.vertexCount()).mapToObj(findings.named()::describe).toList();
        json.writeStartObject();
        json.writeStringField("title", title);
        json.writeStringField("subtitle", count(g.vertexCount(), "vertex") + ", " + count(g.edgeCount(), "edge") + ", k = "
                + audit.k() + ", seed " + audit.options().seed());
        if (book.isPresent()) {
            json.writeStringField("book", book.get());
        }
        out.strings("names", names);
        out.numbers("degrees", IntStream.range(0, g.vertexCount()).map(g::degree).toArray());
        new DrawingData(audit, json).write(steps, names);
        json.writeArrayFieldStart("steps");
        for (Fold fold : Fold.of(steps)) {
            step(fold.head(), fold.parts().size());
            for (Step part : fold.parts()) {
                step(part, 0);
            }
        }
        json.writeEndArray();
        out.strings("phrases", List.copyOf(phrases.keySet()));
        json.writeObjectFieldStart("members");
        for (Map.Entry<String, List<Clause>> contract : contracts.entrySet()) {
            member(contract.getKey(), contract.getValue());
        }
        json.writeEndObject();
        out.table("terms", Catalog.terms());
        outcome();
        json.writeEndObject();
    }

    /** The parts of a folded step are the steps that follow it. */
    private void step(Step step, int parts) throws IOException {
        json.writeStartObject();
        json.writeNumberField("parts", parts);
        json.writeStringField("stage", step.stage());
        json.writeStringField("title", step.title());
        out.strings("cases", step.cases().stream().map(Cases::describe).toList());
        out.strings("sentences", step.sentences());
        out.table("rows", step.rows());
        out.strings("violation", step.violation().map(findings::details).orElse(List.of()));
        json.writeArrayFieldStart("invariants");
        for (Invariants.Condition condition : audit.invariants(step).map(Invariants::conditions).orElse(List.of())) {
            json.writeStartObject();
            json.writeBooleanField("holds", condition.holds());
            json.writeStringField("words", condition.words());
            json.writeEndObject();
        }
        json.writeEndArray();
        out.numbers("setting", lines(step.setting()));
        json.writeArrayFieldStart("calls");
        for (String member : step.members()) {
            call(member, step.call(member));
        }
        json.writeEndArray();
        picture(step);
        json.writeEndObject();
    }

    private void picture(Step step) throws IOException {
        json.writeNumberField("node", step.node().orElse(-1));
        json.writeObjectFieldStart("roles");
        for (Map.Entry<Role, IntSet> role : step.roles().entrySet()) {
            out.numbers(role.getKey().name().toLowerCase(Locale.ROOT), role.getValue().toArray());
        }
        out.numbers("q", step.Q().toArray());
        out.numbers("tight", step.tight().toArray());
        json.writeEndObject();
        out.words("letters", step.letters());
        out.words("setNotes", step.setNotes());
        out.tuples("moves", step.moves().stream().map(move -> new int[] {move.color(), move.from(), move.to()}).toList());
        out.numbers("colored", step.colored().toArray());
        out.numbers("colors", IntStream.of(step.colored().toArray()).map(step::colorOf).toArray());
        json.writeBooleanField("keepsColors", step.keepsColors());
    }

    /** The fates are those of the member's clauses, in their order. */
    private void call(String member, Optional<CallRecord> call) throws IOException {
        List<Clause> clauses = contracts.computeIfAbsent(member, Catalog::clauses);
        json.writeStartObject();
        json.writeStringField("member", member);
        if (call.isPresent()) {
            out.strings("fates", clauses.stream().map(call.get()::fate).map(fate -> fate.name().toLowerCase(Locale.ROOT))
                    .toList());
            json.writeObjectFieldStart("values");
            for (Map.Entry<String, String> value : call.get().values().entrySet()) {
                out.numbers(value.getKey(), lines(value.getValue()));
            }
            json.writeEndObject();
        }
        json.writeEndObject();
    }

    private int[] lines(String value) {
        return value.lines().mapToInt(line -> phrases.computeIfAbsent(line, fresh -> phrases.size())).toArray();
    }

    private void member(String member, List<Clause> clauses) throws IOException {
        json.writeObjectFieldStart(member);
        out.table("marks", Catalog.entries(member).stream()
                .map(marking -> List.of(marking.mark(), marking.summary(), Catalog.claim(marking))).toList());
        json.writeArrayFieldStart("clauses");
        for (Clause clause : clauses) {
            json.writeStartObject();
            json.writeStringField("kind", clause.kind());
            json.writeStringField("text", clause.text());
            json.writeStringField("source", clause.file() + ":" + clause.line());
            json.writeNumberField("held", audit.story().timesHeld(clause));
            json.writeNumberField("violated", audit.violations().times(clause));
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    private void outcome() throws IOException {
        json.writeStringField("outcome", findings.outcome());
        json.writeBooleanField("gaveWay", audit.hasViolations());
        out.strings("violation", audit.violations().fatal().map(findings::details).orElse(List.of()));
        out.strings("advice", audit.violations().fatal().isPresent() ? findings.advice() : List.of());
        out.table("checks", audit.story().evaluations().entrySet().stream()
                .map(check -> List.of(check.getKey(), Catalog.summary(check.getKey()), check.getValue().toString())).toList());
    }
}
