package org.bcoloring.lemma;

import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.bcoloring.audit.Words;
import org.bcoloring.contract.Clause;
import org.bcoloring.contract.Contracts;
import org.bcoloring.graph.Graph;
import org.bcoloring.io.Format;
import org.bcoloring.io.write.GraphWriter;
import org.bcoloring.lemma.draw.Sample;

/** One input of a statement, to be shown: an example, or a counterexample with the clause that it makes false. */
public final class Exhibit {
    private final Sample sample;
    private final Outcome outcome;
    private final Map<String, Object> objects = new LinkedHashMap<>();

    Exhibit(Part part, Outcome outcome) {
        this.sample = outcome.input.sample();
        this.outcome = outcome;
        for (int i = 0; i < outcome.arguments.size(); i++) {
            objects.put(part.parameters().get(i).name(), outcome.arguments.get(i));
        }
        objects.put("\\result", outcome.result);
        objects.putAll(outcome.witnesses);
        objects.values().removeIf(value -> value == Contracts.NOTHING || TrialResult.isPlumbing(value));
    }

    /** The graph. Its vertices are numbered from 0, as in the values, unless it is a user's. */
    public Graph graph() {
        return sample.graph();
    }

    /** The number of colors. */
    public int k() {
        return sample.k();
    }

    /** The feedback edge number. */
    public int cycles() {
        return sample.cycles();
    }

    /** The graph as one line of sparse6. */
    public String sparse6() {
        StringWriter line = new StringWriter();
        try {
            GraphWriter.write(graph(), Format.SPARSE6, List.of(), line);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return line.toString().strip();
    }

    /** As in "k = 4, 13 vertices, 1 cycle". */
    public String size() {
        return "k = " + k() + ", " + Words.count(graph().vertexCount(), "vertex") + ", " + Words.count(cycles(), "cycle");
    }

    /** The arguments, the result and the variables of a false quantifier, in words, by name. */
    public Map<String, String> values() {
        return Contracts.unchecked(() -> ValueWords.of(objects, sample));
    }

    /** The text of the false clause, or the exception; empty for an example. */
    public String fault() {
        return outcome.fault;
    }

    /** The false clause. It may belong to something that the proof calls. */
    public Optional<Clause> clause() {
        return outcome.clause;
    }

    /** The graph in words, with its leaves counted. */
    public List<String> graphInWords() {
        return folded().lines();
    }

    /** A picture of it with its values, as an SVG element that needs no style sheet. */
    public String svg() {
        return new Picture(folded()).svg();
    }

    private FoldedGraph folded() {
        return Contracts.unchecked(() -> new FoldedGraph(sample, Annotations.of(objects, sample)));
    }
}
