package org.bcoloring.io.result;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.bcoloring.coloring.BColoring;
import org.bcoloring.coloring.Refutation;
import org.bcoloring.io.NamedGraph;
import org.bcoloring.solve.Bounds;
import org.bcoloring.solve.Certificate;
import org.bcoloring.solve.Decision;
import org.bcoloring.solve.Spectrum;

/**
 * One line of JSON about one graph, while it is written. Keys may be added, but those that exist keep their meaning.
 * Internal: programs use {@link ResultWriter}, and the commands add keys of their own.
 */
public class ResultLine {
    private static final JsonFactory FACTORY = JsonFactory.builder().disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .disable(StreamWriteFeature.FLUSH_PASSED_TO_STREAM).build();

    private final NamedGraph named;
    private final JsonGenerator json;

    /** Starts the object with the graph's counts. */
    public ResultLine(NamedGraph named, OutputStream out) throws IOException {
        this.named = named;
        json = FACTORY.createGenerator(out);
        json.writeStartObject();
        json.writeNumberField("vertices", named.graph().vertexCount());
        json.writeNumberField("edges", named.graph().edgeCount());
    }

    /** For a command's own keys. */
    public JsonGenerator json() {
        return json;
    }

    /** The keys for one number of colors, without a refutation. */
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
            unknown(OptionalInt.empty(), unknown.cause());
        }
    }

    /** The keys for a question that is left open. */
    public void unknown(OptionalInt k, String cause) throws IOException {
        if (k.isPresent()) {
            json.writeNumberField("k", k.getAsInt());
        }
        json.writeStringField("answer", "unknown");
        json.writeStringField("cause", cause);
    }

    /** The keys of {@code --certify} for one number of colors. */
    public void certificate(int k, Decision decision) throws IOException {
        List<Refutation> refutations = decision instanceof Decision.No no ? no.refutation().stream().toList() : List.of();
        refutations(refutations, decision instanceof Decision.No && refutations.isEmpty() ? List.of(k) : List.of());
    }

    /** The keys for the b-chromatic number, with the certificate if there is one. */
    public void bounds(Bounds bounds) throws IOException {
        bounds(bounds, bounds.cause());
        certificate(bounds.certificate(), bounds.lower());
    }

    /** The keys for the spectrum, with the certificate if there is one. */
    public void spectrum(Spectrum spectrum) throws IOException {
        numbers(spectrum.isComplete() ? "spectrum" : "feasible", spectrum.feasible());
        if (!spectrum.isComplete()) {
            numbers("undecided", spectrum.undecided());
        }
        bounds(spectrum.bounds(), spectrum.cause());
        certificate(spectrum.certificate(), spectrum.bounds().lower());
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
            unknown(OptionalInt.empty(), cause.get());
        }
        if (bounds.coloring().isPresent()) {
            coloring(bounds.coloring().orElseThrow());
        }
    }

    /** The coloring with the most colors is written already. */
    private void certificate(Optional<Certificate> certificate, int most) throws IOException {
        if (certificate.isEmpty()) {
            return;
        }
        List<BColoring> others = certificate.get().colorings().stream().filter(c -> c.colorCount() < most).toList();
        if (!others.isEmpty()) {
            json.writeArrayFieldStart("colorings");
            for (BColoring coloring : others) {
                colors(coloring);
            }
            json.writeEndArray();
        }
        refutations(certificate.get().refutations(), certificate.get().uncertified());
    }

    private void refutations(List<Refutation> refutations, List<Integer> uncertified) throws IOException {
        json.writeBooleanField("certified", uncertified.isEmpty());
        if (!uncertified.isEmpty()) {
            numbers("uncertified", uncertified);
        }
        RefutationJson.write(refutations, named, json);
    }

    /** A key with a list of numbers. */
    public void numbers(String key, Iterable<Integer> numbers) throws IOException {
        json.writeArrayFieldStart(key);
        for (int number : numbers) {
            json.writeNumber(number);
        }
        json.writeEndArray();
    }

    /** A key with a list of strings. */
    public void strings(String key, List<String> strings) throws IOException {
        json.writeArrayFieldStart(key);
        for (String string : strings) {
            json.writeString(string);
        }
        json.writeEndArray();
    }

    /** The keys for a coloring. */
    public void coloring(BColoring coloring) throws IOException {
        strings("bVertices",
                IntStream.rangeClosed(1, coloring.colorCount()).mapToObj(c -> named.name(coloring.bVertex(c))).toList());
        json.writeFieldName("coloring");
        colors(coloring);
        if (named.hasLabels()) {
            json.writeObjectFieldStart("labels");
            for (int v = 0; v < named.graph().vertexCount(); v++) {
                Optional<String> label = named.label(v);
                if (label.isPresent()) {
                    json.writeStringField(named.name(v), label.get());
                }
            }
            json.writeEndObject();
        }
    }

    private void colors(BColoring coloring) throws IOException {
        json.writeStartObject();
        for (int v = 0; v < named.graph().vertexCount(); v++) {
            json.writeNumberField(named.name(v), coloring.color(v));
        }
        json.writeEndObject();
    }

    /** Ends the line. The stream is neither flushed nor closed. */
    public void end() throws IOException {
        json.writeEndObject();
        json.writeRaw('\n');
        json.close();
    }
}
