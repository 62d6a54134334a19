package org.bcoloring.cli;

import static org.bcoloring.audit.Words.count;

import java.io.IOException;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bcoloring.audit.Words;
import org.bcoloring.coloring.BColoring;
import org.bcoloring.coloring.Refutation;
import org.bcoloring.graph.IntSet;
import org.bcoloring.io.NamedGraph;
import org.bcoloring.io.result.Wording;
import org.bcoloring.solve.Bounds;
import org.bcoloring.solve.Certificate;
import org.bcoloring.solve.Decision;
import org.bcoloring.solve.Spectrum;

/** The result for one graph as a few lines for a person. */
final class TextReport implements Report {
    /** The most vertices for which the whole coloring is shown. */
    private static final int WHOLE = 40;
    private static final int MOST_COLORS = 12;

    private final Console console;
    private final NamedGraph named;

    /** Starts with the graph's counts; from the second graph of a file on, also with its number. */
    TextReport(Console console, NamedGraph named, long index) throws IOException {
        this.console = console;
        this.named = named;
        if (index > 0) {
            console.println("");
        }
        console.println((index > 0 ? "graph " + (index + 1) + ": " : "")
                + count(named.graph().vertexCount(), "vertex") + ", "
                + count(named.graph().edgeCount(), "edge"));
    }

    @Override
    public void decision(int k, Decision decision) throws IOException {
        String question = "b-coloring with " + count(k, "color") + ": ";
        if (decision instanceof Decision.Yes yes) {
            console.println(question + "yes (" + yes.algorithm() + ")");
            coloring(yes.coloring());
        } else if (decision instanceof Decision.No no) {
            console.println(question + "no (" + no.algorithm() + ")");
            console.println("reason: " + no.reason().describe(named::describe));
        } else if (decision instanceof Decision.Unknown unknown) {
            console.println(question + "unknown (" + unknown.cause() + ")");
        }
    }

    @Override
    public void unknown(OptionalInt k, String cause) throws IOException {
        if (k.isPresent()) {
            decision(k.getAsInt(), new Decision.Unknown(cause));
        } else {
            console.println("b-chromatic number: unknown (" + cause + ")");
        }
    }

    @Override
    public void certificate(int k, Decision decision) throws IOException {
        if (decision instanceof Decision.No no) {
            certified(no.refutation().stream().toList(), no.refutation().isPresent() ? List.of() : List.of(k));
        } else if (decision instanceof Decision.Yes) {
            console.println("certified: by the coloring");
        }
    }

    private void certified(List<Refutation> refutations, List<Integer> uncertified) throws IOException {
        console.println(!uncertified.isEmpty() ? "uncertified: no refutation was found for k = " + ranges(uncertified)
                : "certified: by " + count(refutations.size(), "refutation") + " of "
                        + count(refutations.stream().mapToLong(Wording::steps).sum(), "step")
                        + (refutations.size() > 1 ? " in all" : "") + "; --json prints the certificate for check");
    }

    @Override
    public void bounds(Bounds bounds) throws IOException {
        console.println("b-chromatic number: " + (bounds.isExact()
                ? bounds.lower() + bounds.algorithm().map(algorithm -> " (" + algorithm + ")").orElse("")
                : "unknown, from " + bounds.lower() + " to " + bounds.upper()
                        + bounds.cause().map(cause -> " (" + cause + ")").orElse("")));
        if (bounds.coloring().isPresent()) {
            coloring(bounds.coloring().orElseThrow());
        }
        if (bounds.certificate().isPresent()) {
            Certificate certificate = bounds.certificate().orElseThrow();
            certified(certificate.refutations(), certificate.uncertified());
        }
    }

    @Override
    public void spectrum(Spectrum spectrum) throws IOException {
        console.println("spectrum: " + (spectrum.isComplete() ? ranges(spectrum.feasible())
                : "unknown" + spectrum.cause().map(cause -> " (" + cause + ")").orElse("") + "; feasible: "
                        + ranges(spectrum.feasible()) + "; undecided: " + ranges(spectrum.undecided())));
        bounds(spectrum.bounds());
    }

    private static String ranges(List<Integer> numbers) {
        return Words.runs(IntSet.of(numbers.stream().mapToInt(k -> k).toArray()));
    }

    @Override
    public void coloring(BColoring coloring) throws IOException {
        int n = named.graph().vertexCount();
        int shown = n <= WHOLE ? coloring.colorCount() : Math.min(coloring.colorCount(), MOST_COLORS);
        for (int c = 1; c <= shown; c++) {
            int color = c;
            int b = coloring.bVertex(c);
            String others = IntStream.range(0, n <= WHOLE ? n : 0).filter(v -> v != b && coloring.color(v) == color)
                    .mapToObj(this::listed).collect(Collectors.joining(", "));
            console.println("  color " + c + ": b-vertex " + listed(b)
                    + (others.isEmpty() ? "" : "; also " + others));
        }
        if (n > WHOLE) {
            console.println("  ... --json prints the whole coloring");
        }
    }

    /** A vertex in a list, quoted if its name holds one of the list's separators. */
    private String listed(int v) {
        return named.name(v).contains(",") || named.name(v).contains(";") ? '"' + named.describe(v) + '"' : named.describe(v);
    }

    @Override
    public void end() {
        // Every line is complete when it is printed.
    }
}
