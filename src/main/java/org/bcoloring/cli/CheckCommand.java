package org.bcoloring.cli;

import static org.bcoloring.cli.UsageException.require;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.Callable;
import org.bcoloring.audit.Words;
import org.bcoloring.coloring.Refutation;
import org.bcoloring.graph.IntSet;
import org.bcoloring.io.GraphReader;
import org.bcoloring.io.InputException;
import org.bcoloring.io.NamedGraph;
import org.bcoloring.io.result.Claim;
import org.bcoloring.io.result.ClaimReader;
import org.bcoloring.io.result.Wording;
import org.bcoloring.io.text.Source;
import org.checkerframework.checker.nullness.qual.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code bcolor check}. */
@Command(name = "check", sortOptions = false, abbreviateSynopsis = true,
        description = {"Verify a b-coloring or a certified result, and name what is wrong with it.", ""},
        footer = {"", "Examples:",
            "  bcolor check graph.col colors.txt -k 4",
            "  bcolor solve examples/cube.col --certify --json | bcolor check examples/cube.col -"})
final class CheckCommand implements Callable<Integer> {
    /** How many short refutations of one result are put into words. */
    private static final int MOST_WORDED = 3;

    private final Console console;

    @Option(names = "-k", paramLabel = "K", order = 1, description = "Require exactly K colors.")
    private @Nullable Integer k;

    @Option(names = "--json", order = 2, description = "Print one line of JSON for each graph.")
    private boolean json;

    @Mixin
    private InputOptions input = new InputOptions();

    @Parameters(index = "1", paramLabel = "COLORING",
            description = "The JSON of solve, or lines 'vertex color' with colors from 1; - for standard input.")
    private String coloring = "";

    CheckCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws IOException {
        require(k == null || k >= 0, "-k must not be negative");
        Source source = input.source(coloring, console);
        boolean checked = false;
        boolean valid = true;
        try (GraphReader graphs = input.open(console); ClaimReader claims = new ClaimReader(source)) {
            long index = 0;
            for (Optional<NamedGraph> graph = graphs.next(); graph.isPresent(); graph = graphs.next()) {
                Claim claim = claims.next(graph.get());
                if (k != null) {
                    claim.requireColors(k);
                }
                if (json) {
                    printJson(graph.get(), claim);
                } else {
                    printText(graph.get(), index++, claim);
                }
                boolean faulty = !claim.faults().isEmpty();
                checked |= faulty || claim.hasColoring() || hasMore(claim) && isAboutK(claim);
                valid &= !faulty;
            }
            claims.expectEnd();
        }
        if (!checked) {
            throw new InputException(source.name() + ": there is no coloring in this file, and no answer"
                    + (k == null ? "" : " for k = " + k));
        }
        return valid ? Exit.ANSWERED : Exit.REJECTED;
    }

    private boolean isAboutK(Claim claim) {
        return k == null || OptionalInt.of(k).equals(claim.question());
    }

    /** Whether there is more to it than one coloring. */
    private static boolean hasMore(Claim claim) {
        return claim.saysMore() || !claim.refuted().isEmpty() || claim.refutedFrom().isPresent()
                || !claim.otherFaults().isEmpty();
    }

    private void printJson(NamedGraph graph, Claim claim) throws IOException {
        JsonReport report = new JsonReport(console, graph);
        if (claim.hasColoring() || claim.question().isPresent()) {
            report.json().writeNumberField("k", claim.hasColoring() ? claim.colorCount() : claim.question().orElseThrow());
        }
        if (claim.hasColoring() || !claim.faults().isEmpty() || !claim.refuted().isEmpty()
                || claim.refutedFrom().isPresent()) {
            report.json().writeBooleanField("valid", claim.faults().isEmpty());
            report.strings("faults", claim.faults());
        }
        report.json().writeBooleanField("established", claim.isEstablished());
        if (!claim.unshown().isEmpty()) {
            report.numbers("withoutColoring", claim.unshown());
        }
        if (!claim.unrefuted().isEmpty()) {
            report.numbers("withoutRefutation", claim.unrefuted());
        }
        report.end();
    }

    private void printText(NamedGraph graph, long index, Claim claim) throws IOException {
        Report report = new TextReport(console, graph, index);
        if (claim.hasColoring()) {
            String what = "a b-coloring with " + Words.count(claim.colorCount(), "color");
            print(claim.coloringFaults().isEmpty() ? "valid: " + what : "rejected: not " + what, claim.coloringFaults());
        } else if (!hasMore(claim)) {
            console.println("no coloring to check");
        }
        if (hasMore(claim)) {
            printEvidence(graph, claim);
            printVerdict(claim);
        }
        report.end();
    }

    private void printEvidence(NamedGraph graph, Claim claim) throws IOException {
        IntSet further = claim.shown().without(claim.hasColoring() ? claim.colorCount() : -1);
        if (!further.isEmpty()) {
            console.println("valid: a b-coloring for k = " + Words.runs(further));
        }
        IntSet unworded = claim.refuted();
        for (Refutation refutation : claim.certificate().refutations()) {
            if (unworded.contains(refutation.k()) && claim.refuted().size() - unworded.size() < MOST_WORDED) {
                unworded = unworded.without(refutation.k());
                print("valid: a refutation of k = " + refutation.k(), Wording.of(refutation, graph::describe));
            }
        }
        if (!unworded.isEmpty()) {
            console.println("valid: a refutation of k = " + Words.runs(unworded));
        }
        if (claim.refutedFrom().isPresent()) {
            int from = claim.refutedFrom().orElseThrow();
            print("valid: a refutation of k = " + from + " and above",
                    List.of("There are not " + Words.count(from, "vertex") + " of degree " + (from - 1) + " or more."));
        }
    }

    private void printVerdict(Claim claim) throws IOException {
        List<String> missing = new ArrayList<>();
        if (!claim.unshown().isEmpty()) {
            missing.add("no coloring for k = " + Words.runs(claim.unshown()));
        }
        if (!claim.unrefuted().isEmpty()) {
            missing.add("no refutation of k = " + Words.runs(claim.unrefuted()));
        }
        if (!claim.otherFaults().isEmpty()) {
            print("rejected: the result has faults", claim.otherFaults());
        } else if (claim.isEstablished()) {
            console.println("established: all that the result claims follows from what it carries");
        } else if (!claim.isClear()) {
            console.println("not established: the result needs both a k and an answer");
        } else if (claim.coloringFaults().isEmpty()) {
            console.println("not established: the result carries " + String.join(" and ", missing)
                    + " (solve --certify adds what it can)");
        }
    }

    private void print(String heading, List<String> lines) throws IOException {
        console.println(heading);
        for (String line : lines) {
            console.println("  " + line);
        }
    }
}
