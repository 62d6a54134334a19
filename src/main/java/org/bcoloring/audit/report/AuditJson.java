package org.bcoloring.audit.report;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.Map;
import java.util.Optional;
import org.bcoloring.audit.Words;
import org.bcoloring.audit.run.Audit;
import org.bcoloring.audit.run.Characterization;
import org.bcoloring.audit.run.Sweep;
import org.bcoloring.audit.story.Violation;
import org.bcoloring.contract.Count;
import org.bcoloring.io.NamedGraph;

/** The keys that {@code audit --json} adds to those of a decision. */
final class AuditJson {
    private final Audit audit;
    private final NamedGraph named;
    private final String command;
    private final JsonGenerator json;

    AuditJson(Audit audit, NamedGraph named, String command, JsonGenerator json) {
        this.audit = audit;
        this.named = named;
        this.command = command;
        this.json = json;
    }

    void write() throws IOException {
        if (audit.options().k().isEmpty()) {
            json.writeBooleanField("kPicked", true);
        }
        json.writeNumberField("seed", audit.options().seed());
        counts("checks", "statement", "evaluations", audit.story().evaluations());
        counts("cases", "case", "taken", audit.story().cases());
        json.writeArrayFieldStart("counts");
        for (Count count : audit.story().counts().values()) {
            json.writeStartObject();
            json.writeStringField("of", count.what());
            json.writeNumberField("count", count.value());
            json.writeStringField("formula", count.formula());
            json.writeStringField("bound", count.bound().toString());
            json.writeEndObject();
        }
        json.writeEndArray();
        if (audit.sweep().isPresent()) {
            Sweep sweep = audit.sweep().get();
            json.writeObjectFieldStart("allPlans");
            json.writeNumberField("profiles", sweep.profiles());
            json.writeNumberField("plans", sweep.plans());
            json.writeBooleanField("complete", sweep.isComplete());
            json.writeEndObject();
        }
        Optional<Boolean> fails = audit.characterization().flatMap(Characterization::fails);
        if (fails.isPresent()) {
            json.writeBooleanField("characterizationFails", fails.get());
        }
        json.writeArrayFieldStart("violations");
        for (Violation violation : audit.violations().all()) {
            write(violation);
        }
        json.writeEndArray();
    }

    private void counts(String key, String what, String unit, Map<String, Long> counts) throws IOException {
        json.writeArrayFieldStart(key);
        for (Map.Entry<String, Long> entry : counts.entrySet()) {
            json.writeStartObject();
            json.writeStringField(what, entry.getKey());
            json.writeNumberField(unit, entry.getValue());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void write(Violation violation) throws IOException {
        json.writeStartObject();
        json.writeStringField("statement", violation.statement());
        json.writeStringField("clause", violation.text());
        if (violation.source().isPresent()) {
            json.writeStringField("source", violation.source().get());
        }
        json.writeFieldName("within");
        json.writeArray(violation.within().toArray(new String[0]), 0, violation.within().size());
        json.writeObjectFieldStart("values");
        for (Map.Entry<String, String> value : violation.values().entrySet()) {
            json.writeStringField(value.getKey(), Words.named(value.getValue(), named::name));
        }
        json.writeEndObject();
        json.writeNumberField("times", audit.violations().times(violation));
        json.writeBooleanField("belowThreshold", audit.violations().isBelowThreshold());
        json.writeBooleanField("expected", violation.expected());
        json.writeStringField("command", command);
        json.writeEndObject();
    }
}
