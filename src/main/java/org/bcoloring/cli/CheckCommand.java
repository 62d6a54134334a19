package org.bcoloring.cli;

import static org.bcoloring.cli.UsageException.require;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.bcoloring.audit.Words;
import org.bcoloring.io.GraphReader;
import org.bcoloring.io.InputException;
import org.bcoloring.io.NamedGraph;
import org.bcoloring.io.result.Claim;
import org.bcoloring.io.result.ClaimReader;
import org.bcoloring.io.text.Source;
import org.checkerframework.checker.nullness.qual.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code bcolor check}. */
@Command(name = "check", sortOptions = false, abbreviateSynopsis = true,
        description = {"Verify a b-coloring, and name what is wrong with it.", ""},
        footer = {"", "Examples:",
            "  bcolor check graph.col colors.txt -k 4",
            "  bcolor solve examples/cube.col --json | bcolor check examples/cube.col -"})
final class CheckCommand implements Callable<Integer> {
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
                List<String> faults = claim.hasColoring() ? claim.faults() : List.of();
                print(graph.get(), index++, claim, faults);
                checked |= claim.hasColoring();
                valid &= faults.isEmpty();
            }
            claims.expectEnd();
        }
        if (!checked) {
            throw new InputException(source.name() + ": there is no coloring in this file");
        }
        return valid ? Exit.ANSWERED : Exit.REJECTED;
    }

    private void print(NamedGraph graph, long index, Claim claim, List<String> faults) throws IOException {
        if (json) {
            JsonReport report = new JsonReport(console, graph);
            if (claim.hasColoring()) {
                report.json().writeNumberField("k", claim.colorCount());
                report.json().writeBooleanField("valid", faults.isEmpty());
                report.strings("faults", faults);
            }
            report.end();
            return;
        }
        Report report = new TextReport(console, graph, index);
        String what = "a b-coloring with " + Words.count(claim.colorCount(), "color");
        console.println(!claim.hasColoring() ? "no coloring to check"
                : faults.isEmpty() ? "valid: " + what : "rejected: not " + what);
        for (String fault : faults) {
            console.println("  " + fault);
        }
        report.end();
    }
}
