package org.bcoloring.lemma;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.bcoloring.contract.Clause;

/** A statement and the result of its trial, as one line of JSON. {@code docs/lemma.md} has the keys. */
public final class TrialJson {
    private final StringWriter line = new StringWriter();
    private final JsonGenerator json = new JsonFactory().createGenerator(line);

    private TrialJson() throws IOException {
    }

    /** The statement alone. */
    public static String of(Part part) throws IOException {
        TrialJson writer = new TrialJson();
        writer.start(part);
        return writer.end();
    }

    /** The statement and its trial. */
    public static String of(TrialResult result) throws IOException {
        TrialJson writer = new TrialJson();
        writer.start(result.part);
        writer.counts(result);
        writer.exhibit("counterexample", result.counterexample);
        if (result.counterexample.isEmpty()) {
            writer.exhibit("exception", result.exception());
            writer.exhibit("example", result.without.isPresent() ? Optional.empty() : result.smallestExample());
        }
        return writer.end();
    }

    private void start(Part part) throws IOException {
        json.writeStartObject();
        json.writeStringField("statement", part.statement());
        json.writeStringField("member", part.member());
        json.writeBooleanField("asPrinted", part.isPrinted());
        clauses("ranges", part.ranges());
        clauses("hypotheses", part.hypotheses());
        clauses("conclusions", part.conclusions());
    }

    private String end() throws IOException {
        json.writeEndObject();
        json.close();
        return line.toString();
    }

    private void clauses(String key, List<Clause> clauses) throws IOException {
        json.writeFieldName(key);
        json.writeArray(clauses.stream().map(Clause::text).toArray(String[]::new), 0, clauses.size());
    }

    private void counts(TrialResult result) throws IOException {
        if (result.without.isPresent()) {
            json.writeNumberField("without", result.without.getAsInt());
            json.writeNumberField("exceptions", result.exceptions);
        }
        json.writeNumberField("seed", result.seed);
        json.writeNumberField("drawn", result.drawn);
        json.writeNumberField("vacuous", result.silent);
        json.writeNumberField("met", result.met());
        json.writeNumberField("graphs", result.graphs());
        if (result.met() > 0) {
            json.writeNumberField("leastK", result.colors.getMin());
            json.writeNumberField("largestK", result.colors.getMax());
            json.writeNumberField("mostVertices", result.vertices.getMax());
        }
        if (result.stopped.isPresent()) {
            json.writeStringField("stopped", result.stopped.get());
        }
        json.writeObjectFieldStart("cases");
        for (Map.Entry<String, Long> entry : result.cases().entrySet()) {
            json.writeNumberField(entry.getKey(), entry.getValue());
        }
        json.writeEndObject();
        json.writeArrayFieldStart("constants");
        for (Margin margin : result.margins()) {
            json.writeStartObject();
            json.writeStringField("in", margin.context());
            json.writeNumberField("bound", margin.written());
            json.writeNumberField("worst", margin.worst().orElseThrow());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void exhibit(String key, Optional<Exhibit> found) throws IOException {
        if (found.isEmpty()) {
            return;
        }
        Exhibit exhibit = found.get();
        json.writeObjectFieldStart(key);
        json.writeStringField("sparse6", exhibit.sparse6());
        json.writeNumberField("k", exhibit.k());
        json.writeNumberField("vertices", exhibit.graph().vertexCount());
        json.writeNumberField("cycles", exhibit.cycles());
        json.writeObjectFieldStart("values");
        for (Map.Entry<String, String> value : exhibit.values().entrySet()) {
            json.writeStringField(value.getKey(), value.getValue());
        }
        json.writeEndObject();
        if (!exhibit.fault().isEmpty()) {
            json.writeStringField("clause", exhibit.fault());
        }
        Optional<Clause> clause = exhibit.clause();
        if (clause.isPresent()) {
            json.writeStringField("source", clause.get().file() + ":" + clause.get().line());
        }
        json.writeEndObject();
    }
}
