package org.bcoloring.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.bcoloring.coloring.BColoring;
import org.bcoloring.io.NamedGraph;
import org.bcoloring.solve.Bounds;
import org.bcoloring.solve.Decision;
import org.bcoloring.solve.Spectrum;

/** The result for one graph as one line of JSON. Keys may be added, but those that exist keep their meaning. */
final class JsonReport implements Report {
    private static final JsonFactory FACTORY = JsonFactory.builder().disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .disable(StreamWriteFeature.FLUSH_PASSED_TO_STREAM).build();

    private final NamedGraph named;
    private final JsonGenerator json;

    /** Starts the object with the graph's counts. */
    JsonReport(Console console, NamedGraph named) throws IOException {
        this.named = named;
        json = FACTORY.createGenerator(console.out());
        json.writeStartObject();
        json.writeNumberField("vertices", named.graph().vertexCount());
        json.writeNumberField("edges", named.graph().edgeCount());
    }

    /** For a command's own keys. */
    JsonGenerator json() {
        return json;
    }

    @Override
    public void decision(int k, Decision decision) throws IOException {
        json.writeNumberField("k", k);
        if (decision instanceof Decision.Yes yes) {
            json.writeStringField("answer", "yes");
            json.writeStringField("algorithm", yes.algorithm().toString());
            coloring(yes.coloring());
        } else if (decision instanceof Decision.No no) {
            json.writeStringField("answer", "no");
            json.writeStringField("algorithm", no.algorithm().toString());
            json.writeStringField("reason", no.reason().describe(named::describe));
        } else if (decision instanceof Decision.Unknown unknown) {
            json.writeStringField("answer", "unknown");
            json.writeStringField("cause", unknown.cause());
        }
    }

    @Override
    public void bounds(Bounds bounds) throws IOException {
        bounds(bounds, bounds.cause());
    }

    @Override
    public void spectrum(Spectrum spectrum) throws IOException {
        numbers(spectrum.isComplete() ? "spectrum" : "feasible", spectrum.feasible());
        if (!spectrum.isComplete()) {
            numbers("undecided", spectrum.undecided());
        }
        bounds(spectrum.bounds(), spectrum.cause());
    }

    private void bounds(Bounds bounds, Optional<String> cause) throws IOException {
        if (bounds.isExact()) {
            json.writeNumberField("bChromaticNumber", bounds.lower());
        }
        json.writeNumberField("lowerBound", bounds.lower());
        json.writeNumberField("upperBound", bounds.upper());
        if (bounds.algorithm().isPresent()) {
            json.writeStringField("algorithm", bounds.algorithm().orElseThrow().toString());
        }
        if (cause.isPresent()) {
            json.writeStringField("answer", "unknown");
            json.writeStringField("cause", cause.get());
        }
        if (bounds.coloring().isPresent()) {
            coloring(bounds.coloring().orElseThrow());
        }
    }

    private void numbers(String key, List<Integer> numbers) throws IOException {
        json.writeArrayFieldStart(key);
        for (int number : numbers) {
            json.writeNumber(number);
        }
        json.writeEndArray();
    }

    void strings(String key, List<String> strings) throws IOException {
        json.writeArrayFieldStart(key);
        for (String string : strings) {
            json.writeString(string);
        }
        json.writeEndArray();
    }

    @Override
    public void coloring(BColoring coloring) throws IOException {
        int n = named.graph().vertexCount();
        strings("bVertices",
                IntStream.rangeClosed(1, coloring.colorCount()).mapToObj(c -> named.name(coloring.bVertex(c))).toList());
        json.writeObjectFieldStart("coloring");
        for (int v = 0; v < n; v++) {
            json.writeNumberField(named.name(v), coloring.color(v));
        }
        json.writeEndObject();
        if (named.hasLabels()) {
            json.writeObjectFieldStart("labels");
            for (int v = 0; v < n; v++) {
                Optional<String> label = named.label(v);
                if (label.isPresent()) {
                    json.writeStringField(named.name(v), label.get());
                }
            }
            json.writeEndObject();
        }
    }

    @Override
    public void end() throws IOException {
        json.writeEndObject();
        json.writeRaw('\n');
        json.close();
    }
}
