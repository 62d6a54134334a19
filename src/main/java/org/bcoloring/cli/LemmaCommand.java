package org.bcoloring.cli;

import static org.bcoloring.cli.UsageException.require;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import org.bcoloring.audit.Words;
import org.bcoloring.audit.run.Audit;
import org.bcoloring.io.Format;
import org.bcoloring.io.GraphReader;
import org.bcoloring.io.NamedGraph;
import org.bcoloring.io.write.GraphWriter;
import org.bcoloring.io.write.OutputFile;
import org.bcoloring.lemma.Exhibit;
import org.bcoloring.lemma.Part;
import org.bcoloring.lemma.Parts;
import org.bcoloring.lemma.Trial;
import org.bcoloring.lemma.TrialJson;
import org.bcoloring.lemma.TrialResult;
import org.bcoloring.lemma.TrialText;
import org.bcoloring.lemma.draw.GivenGraphs;
import org.checkerframework.checker.nullness.qual.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code bcolor lemma}. */
@Command(name = "lemma", sortOptions = false, abbreviateSynopsis = true,
        description = {"Try one statement of the paper on inputs that are drawn for it, and look for a counterexample.", ""},
        footer = {"", "Examples:",
            "  bcolor lemma                                the statements",
            "  bcolor lemma 4.39",
            "  bcolor lemma 4.24 --without each --html 4.24.html",
            "  bcolor lemma 4.43c --as-printed -o counterexample.s6",
            "  bcolor lemma 4.15 --on network.gml -k 5 --runs 1000"})
final class LemmaCommand implements Callable<Integer> {
    private final Console console;

    @Parameters(arity = "0..2", paramLabel = "NUMBER",
            description = "As in 4.43, 4.43a, \"Lemma 4.43(a)\" or Supplement1. Without one, the statements are listed.")
    private List<String> words = new ArrayList<>();

    @Option(names = "--without", paramLabel = "N|each", order = 1,
            description = "Drop the hypothesis with this number, or each in turn.")
    private @Nullable String without;

    @Option(names = "--as-printed", order = 2, description = "Try it as the paper has it, where an erratum changed it.")
    private boolean asPrinted;

    @Option(names = "--runs", paramLabel = "N", order = 3,
            description = "Stop after N inputs that count, for each part. Default: after a few seconds' work.")
    private @Nullable Long runs;

    @Option(names = "--seed", paramLabel = "N", order = 4, description = "Which inputs are drawn. Default: 1.")
    private long seed = 1;

    @Option(names = "--timeout", paramLabel = "SECONDS", converter = Seconds.class, order = 5,
            description = "Stop after this time in all, and say how far it got.")
    private @Nullable Duration timeout;

    @Option(names = "--on", paramLabel = "FILE", order = 6,
            description = "Draw the arguments on the graphs of this file, or of - for standard input. Needs -k.")
    private @Nullable String on;

    @Option(names = "-k", paramLabel = "K", order = 7, description = "The number of colors on those graphs.")
    private @Nullable Integer k;

    @Option(names = {"-o", "--output"}, paramLabel = "OUT", order = 8,
            description = "Write the graph of the first counterexample, or else of the smallest example.")
    private @Nullable Path output;

    @Option(names = "--html", paramLabel = "OUT", order = 9, description = "Also write a page that draws each with its values.")
    private @Nullable Path html;

    @Option(names = "--json", order = 10, description = "Print one line of JSON for each part and dropped hypothesis.")
    private boolean json;

    LemmaCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws IOException {
        require(Audit.isPossible(), "this jar was built without contracts; build it with 'mvn package'");
        require(runs == null || runs > 0, "--runs must be positive");
        require((on == null) == (k == null), "--on and -k go together");
        require(k == null || k >= 0, "-k must not be negative");
        if (words.isEmpty()) {
            require(without == null && on == null && output == null && html == null, "the number of a statement is missing");
            list(asPrinted ? Parts.printed() : Parts.all());
            return Exit.ANSWERED;
        }
        List<Part> parts = parts(String.join(" ", words));
        List<Trial> trials = trials(parts);
        InputOptions input = new InputOptions(on == null ? "-" : on);
        Optional<Format> format = Optional.ofNullable(output)
                .map(file -> GenerateCommand.formatOf(Optional.empty(), Optional.of(file), Format.DIMACS));
        for (Path file : new @Nullable Path[] {output, html}) {
            if (file != null) {
                input.checkOutput(file);
            }
        }
        require(output == null || !output.equals(html), "-o and --html need different files");
        TrialRunner runner = new TrialRunner(console, Optional.ofNullable(timeout));
        if (k != null) {
            GivenGraphs graphs = given(input, k, parts.get(0).section(), runner);
            trials.forEach(trial -> trial.on(graphs));
        }
        List<TrialResult> results = new ArrayList<>();
        try {
            runner.run(trials, result -> {
                results.add(result);
                print(result, results.size() == 1 || results.get(results.size() - 2).part() != result.part());
            });
        } finally {
            write(results, format);
        }
        if (results.stream().anyMatch(result -> result.counterexample().isPresent())) {
            return Exit.REJECTED;
        }
        // A user's graphs need not suit every part.
        long empty = results.stream().filter(result -> result.met() == 0).count();
        return without == null && empty >= (on == null ? 1 : results.size()) ? Exit.UNKNOWN : Exit.ANSWERED;
    }

    private void list(List<Part> parts) throws IOException {
        for (Part part : parts) {
            console.println(json ? TrialJson.of(part) : String.format("%-17s %s", part.statement(), part.summary()));
        }
    }

    private List<Part> parts(String name) {
        List<Part> parts = asPrinted ? Parts.asPrinted(name) : Parts.named(name);
        if (parts.isEmpty()) {
            throw new UsageException("there is no statement '" + name + "' to try"
                    + (Parts.asPrinted(name).isEmpty() ? "" : ", except with --as-printed") + "; the nearest are "
                    + String.join(", ", Parts.nearest(name)) + ". 'bcolor lemma' lists them all");
        }
        if (asPrinted && parts.stream().noneMatch(Part::isPrinted)) {
            console.note("no erratum finds " + parts.get(0).statement() + " false as printed, so its contract is tried");
        }
        return parts;
    }

    private List<Trial> trials(List<Part> parts) {
        String dropped = without;
        List<Trial> trials = new ArrayList<>();
        for (Part part : parts) {
            if (dropped == null) {
                trials.add(new Trial(part));
            } else {
                IntStream.rangeClosed(1, part.hypotheses().size())
                        .filter(number -> dropped.equals("each") || dropped.equals(Integer.toString(number)))
                        .forEach(number -> trials.add(new Trial(part).without(number)));
            }
        }
        int most = parts.stream().mapToInt(part -> part.hypotheses().size()).max().orElse(0);
        require(!trials.isEmpty(), parts.get(0).statement() + (most == 0 ? " has no hypothesis to drop"
                : " has no hypothesis '" + dropped + "'; --without takes " + (most == 1 ? "1" : "1 to " + most) + ", or each"));
        Long count = runs;
        trials.forEach(trial -> (count == null ? trial : trial.withRuns(count)).withSeed(seed));
        return trials;
    }

    private GivenGraphs given(InputOptions input, int colors, int section, TrialRunner runner) throws IOException {
        List<NamedGraph> graphs = new ArrayList<>();
        try (GraphReader reader = input.open(console)) {
            for (Optional<NamedGraph> next = reader.next(); next.isPresent(); next = reader.next()) {
                graphs.add(next.get());
            }
        }
        GivenGraphs given = new GivenGraphs(graphs, colors, section, runner.share(1));
        String tooFar = "a distance to co-cluster above " + GivenGraphs.LARGEST_MODULATOR;
        require(given.size() > 0, input.file() + (graphs.isEmpty() ? " has no graph" : " has only graphs with " + tooFar));
        if (given.size() < graphs.size()) {
            console.note("left out " + Words.count(graphs.size() - given.size(), "graph") + " with " + tooFar);
        }
        return given;
    }

    private void print(TrialResult result, boolean opensPart) throws IOException {
        if (json) {
            console.println(TrialJson.of(result));
            return;
        }
        List<String> lines = new ArrayList<>();
        if (opensPart) {
            lines.addAll(TrialText.statement(result.part()));
            lines.add("");
        }
        lines.addAll(TrialText.findings(result));
        lines.add("");
        for (String line : lines) {
            console.println(line);
        }
    }

    private void write(List<TrialResult> results, Optional<Format> format) throws IOException {
        if (html != null) {
            OutputFile.write(html, out -> out.write(TrialText.page(results)));
        }
        Path file = output;
        if (file == null) {
            return;
        }
        Optional<TrialResult> chosen = results.stream().filter(result -> result.counterexample().isPresent()).findFirst()
                .or(() -> results.stream().filter(result -> TrialText.shown(result).isPresent()).findFirst());
        if (chosen.isEmpty()) {
            console.note(file + " is not written, since no input counted");
            return;
        }
        Exhibit exhibit = TrialText.shown(chosen.get()).orElseThrow();
        List<String> comments = List.of(chosen.get().part() + ", with k = " + exhibit.k());
        OutputFile.write(file, out -> GraphWriter.write(exhibit.graph(), format.orElseThrow(), comments, out));
        if (on == null && (format.orElseThrow() == Format.DIMACS || format.orElseThrow() == Format.PACE)) {
            console.note(file + " numbers the vertices from 1, and the values above from 0");
        }
    }
}
