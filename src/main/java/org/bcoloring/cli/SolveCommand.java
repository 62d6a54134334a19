package org.bcoloring.cli;

import static org.bcoloring.cli.UsageException.require;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.Callable;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.bcoloring.audit.Words;
import org.bcoloring.coloring.BColoring;
import org.bcoloring.io.GraphReader;
import org.bcoloring.io.NamedGraph;
import org.bcoloring.io.write.ColoredGraphWriter;
import org.bcoloring.io.write.OutputFile;
import org.bcoloring.search.sat.SatEngine;
import org.bcoloring.solve.Bounds;
import org.bcoloring.solve.Decision;
import org.bcoloring.solve.Solver;
import org.bcoloring.solve.Spectrum;
import org.checkerframework.checker.nullness.qual.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code bcolor solve}. */
@Command(name = "solve", sortOptions = false, abbreviateSynopsis = true,
        description = {"Find the b-chromatic number with a coloring, decide one number of colors, or list all.", ""},
        footer = {"", "Examples:",
            "  bcolor solve examples/cube.col",
            "  bcolor solve examples/cube.col --spectrum",
            "  bcolor solve examples/cube.col -k 4 --algorithm tree-width --dot cube.dot",
            "  bcolor solve examples/cube.col --certify --json | bcolor check examples/cube.col -",
            "  bcolor solve pipes.csv --columns Inlet,Outlet --timeout 60 --json",
            "  nauty-geng -c 8 | bcolor solve - --spectrum --json > census.jsonl"})
final class SolveCommand implements Callable<Integer> {
    private final Console console;

    @Option(names = "-k", paramLabel = "K", order = 1, description = "Is there a b-coloring with exactly K colors?")
    private @Nullable Integer k;

    @Option(names = "--spectrum", order = 2, description = "List every K for which there is one.")
    private boolean spectrum;

    @Option(names = "--json", order = 3, description = "Print one line of JSON for each graph.")
    private boolean json;

    @Option(names = "--graph6", order = 4, description = "With --json: add each graph to its result, in graph6.")
    private boolean graph6;

    @Option(names = "--from", paramLabel = "RESULT", order = 5,
            description = "Check an earlier result or coloring, and go on from it.")
    private @Nullable String from;

    @Mixin
    private SolverOptions options = new SolverOptions();

    @Option(names = "--dot", paramLabel = "OUT", order = 20, description = "Write the colored graph as DOT.")
    private @Nullable Path dot;

    @Option(names = "--graphml", paramLabel = "OUT", order = 21, description = "Write the colored graph as GraphML.")
    private @Nullable Path graphMl;

    @Option(names = "--cnf", paramLabel = "OUT", order = 22,
            description = "Write the SAT formula for -k in DIMACS CNF, in place of solving it.")
    private @Nullable Path cnf;

    @Option(names = "--no-symmetry-breaking", order = 23,
            description = "With --cnf: write the plain formula, to which clauses of your own may be added.")
    private boolean plain;

    @Mixin
    private InputOptions input = new InputOptions();

    /** What is known of the first graph, for the progress line. */
    private volatile String known = "reading";

    SolveCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws IOException {
        require(k == null || k >= 0, "-k must not be negative");
        require(k == null || !spectrum, "give -k or --spectrum, not both");
        require(cnf == null || k != null && dot == null && graphMl == null && !json,
                "--cnf needs -k, and solves nothing: it does not go with --json, --dot or --graphml");
        require(cnf == null || !options.certifies() && from == null,
                "--cnf solves nothing: it does not go with --certify or --from");
        require(!plain || cnf != null, "--no-symmetry-breaking goes with --cnf");
        require(!graph6 || json, "--graph6 goes with --json");
        require(dot == null || !dot.equals(graphMl), "--dot and --graphml need different files");
        Solver solver = options.solver();
        List<Path> outputs = Stream.of(Optional.ofNullable(dot), Optional.ofNullable(graphMl), Optional.ofNullable(cnf))
                .flatMap(Optional::stream).toList();
        for (Path output : outputs) {
            input.checkOutput(output);
        }
        try (GraphReader reader = input.open(console);
                Starts starts = from == null ? new Starts() : new Starts(input.source(from, console), console)) {
            if (outputs.isEmpty() && !options.hasLayout()) {
                return solveAll(reader::next, starts, solver);
            }
            NamedGraph graph = reader.only(outputs.isEmpty() ? "a layout" : "writing " + outputs.get(0));
            if (cnf != null && k != null) {
                int colors = k;
                OutputFile.write(cnf, out -> SatEngine.writeCnf(graph.graph(), colors, plain, out));
                return Exit.ANSWERED;
            }
            return solveAll(Batch.Graphs.of(graph), starts, options.withLayout(solver, graph, input, console));
        }
    }

    /** The first graph may be the only one, so it gets every thread; the others get one each, side by side. */
    private int solveAll(Batch.Graphs graphs, Starts starts, Solver solver) throws IOException {
        Solver first = solver.withProgress(bounds -> known = "b-chromatic number from " + bounds.lower() + " to "
                + bounds.upper() + "; Ctrl-C prints the best so far");
        Solver others = solver.withThreads(1);
        Setbacks setbacks = new Setbacks(console, this::report, k == null ? OptionalInt.empty() : OptionalInt.of(k));
        Batch batch = new Batch(starts.along(graphs), setbacks.guard((graph, index, stopped) -> solve(
                starts.start(index == 0 ? first : others, index), graph, index, stopped)), console);
        return setbacks.exitCode(
                batch.run(options.threads(), done -> done == 0 ? known : Words.count(done, "graph") + " done"));
    }

    /** Puts an answer into a report. */
    private interface Answer {
        void addTo(Report report) throws IOException;
    }

    private Batch.Result solve(Solver configured, NamedGraph graph, long index, BooleanSupplier stopped) {
        Solver solver = configured.withCancellation(stopped);
        if (index == 0) {
            known = "solving";
        }
        Integer colors = k;
        if (colors != null) {
            Decision decision = solver.decide(graph.graph(), colors);
            Answer answer = report -> {
                report.decision(colors, decision);
                if (options.certifies()) {
                    report.certificate(colors, decision);
                }
            };
            return result(graph, index, answer,
                    decision instanceof Decision.Yes yes ? Optional.of(yes.coloring()) : Optional.empty(),
                    !(decision instanceof Decision.Unknown));
        }
        if (spectrum) {
            Spectrum all = solver.spectrum(graph.graph());
            return result(graph, index, report -> report.spectrum(all), all.bounds().coloring(), all.isComplete());
        }
        Bounds bounds = solver.bChromaticNumber(graph.graph());
        return result(graph, index, report -> report.bounds(bounds), bounds.coloring(), bounds.isExact());
    }

    private Batch.Result result(NamedGraph graph, long index, Answer answer, Optional<BColoring> coloring,
            boolean answered) {
        return () -> {
            // Neither a closed pipe nor a file that cannot be written may cost the other output.
            try {
                writeFiles(graph, coloring);
            } finally {
                Report report = report(graph, index);
                answer.addTo(report);
                report.end();
            }
            return answered;
        };
    }

    private Report report(NamedGraph graph, long index) throws IOException {
        return graph6 ? JsonReport.withGraph(console, graph) : Report.in(json, console).start(graph, index);
    }

    private void writeFiles(NamedGraph graph, Optional<BColoring> coloring) throws IOException {
        if (coloring.isEmpty()) {
            if (dot != null || graphMl != null) {
                console.note("there is no coloring, so no colored graph is written");
            }
            return;
        }
        BColoring colors = coloring.get();
        if (dot != null) {
            OutputFile.write(dot, out -> ColoredGraphWriter.dot(graph, colors, out));
        }
        if (graphMl != null) {
            OutputFile.write(graphMl, out -> ColoredGraphWriter.graphMl(graph, colors, out));
        }
    }
}
