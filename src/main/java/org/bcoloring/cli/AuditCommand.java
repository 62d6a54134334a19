package org.bcoloring.cli;

import static org.bcoloring.cli.UsageException.require;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.Callable;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import org.bcoloring.audit.Words;
import org.bcoloring.audit.page.AuditPage;
import org.bcoloring.audit.report.Findings;
import org.bcoloring.audit.run.Audit;
import org.bcoloring.audit.run.Audit.BelowThreshold;
import org.bcoloring.contract.Budget;
import org.bcoloring.contract.OutOfBudget;
import org.bcoloring.io.Format;
import org.bcoloring.io.GraphReader;
import org.bcoloring.io.NamedGraph;
import org.bcoloring.io.write.GraphWriter;
import org.bcoloring.io.write.OutputFile;
import org.bcoloring.solve.Algorithm;
import org.checkerframework.checker.nullness.qual.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code bcolor audit}. */
@Command(name = "audit", sortOptions = false, abbreviateSynopsis = true,
        description = {"Run the paper's algorithm with every contract on, and tell what happens in it.", ""},
        footer = {"", "Examples:",
            "  bcolor audit network.gml --html audit.html",
            "  bcolor audit examples/cube.col -k 4",
            "  bcolor generate second-pivot | bcolor audit - -k 27 --html audit.html",
            "  bcolor audit graph.col -k 30 --all-plans --seed 7 --timeout 60",
            "  bcolor audit graphs.g6 -k 6 --ignore-threshold --keep-going --json"})
final class AuditCommand implements Callable<Integer> {
    private final Console console;

    @Spec
    private CommandSpec spec = CommandSpec.create();

    @Option(names = "-k", paramLabel = "K", order = 1,
            description = "The number of colors. Default: one that shows as much of Section 4 as applies.")
    private @Nullable Integer k;

    @Option(names = "--html", paramLabel = "OUT", order = 2,
            description = "Also write a page that steps through the run on a drawing.")
    private @Nullable Path html;

    @Option(names = "--json", order = 3, description = "Print one line of JSON for each graph.")
    private boolean json;

    @Option(names = "--unfold", order = 4, description = "Print each step of a run of like steps, and long lists in full.")
    private boolean unfold;

    @Option(names = "--seed", paramLabel = "N", order = 5,
            description = "Vary the proof's free choices. Default: 0, always the first option.")
    private long seed;

    @Option(names = "--all-plans", order = 6,
            description = "Go on to every valid plan of every non-failing profile. Best with --timeout.")
    private boolean allPlans;

    @Option(names = "--ignore-threshold", order = 7,
            description = "Run Section 4 below its threshold too, and show which lemma gives way, if any.")
    private boolean ignoreThreshold;

    @Option(names = "--keep-going", order = 8,
            description = "Below the threshold, note each lemma that gives way and go on. Implies --ignore-threshold.")
    private boolean keepGoing;

    @Option(names = "--algorithm", paramLabel = "NAME", converter = SolverOptions.AlgorithmName.class, order = 9,
            description = "One of auto, feedback-edge, co-cluster, tree-width, few-colors. Default: auto.")
    private Algorithm algorithm = Algorithm.AUTO;

    @Option(names = "--timeout", paramLabel = "SECONDS", converter = Seconds.class, order = 10,
            description = "Stop the audit of a graph after this time, and say how far it got.")
    private @Nullable Duration timeout;

    @Mixin
    private InputOptions input = new InputOptions();

    private volatile boolean violated;

    AuditCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws IOException {
        require(k == null || k >= 0, "-k must not be negative");
        require(Audit.ALGORITHMS.contains(algorithm), "audit runs one of " + Audit.ALGORITHMS + ", not " + algorithm);
        require(!(allPlans || ignoreThreshold || keepGoing) || algorithm == Algorithm.AUTO
                || algorithm == Algorithm.FEEDBACK_EDGE,
                "--all-plans, --ignore-threshold and --keep-going go with --algorithm feedback-edge or auto");
        require(Audit.isPossible(), "this jar was built without contracts; build it with 'mvn package'");
        if (html != null) {
            input.checkOutput(html);
        }
        try (GraphReader reader = input.open(console)) {
            Batch.Graphs graphs = html == null ? reader::next : Batch.Graphs.of(reader.only("--html"));
            Setbacks setbacks = new Setbacks(console, json, givenK());
            boolean complete = new Batch(graphs, setbacks.guard(this::audit), console).run(
                    Runtime.getRuntime().availableProcessors(),
                    done -> done == 0 ? "auditing; Ctrl-C prints the steps so far"
                            : Words.count(done, "graph") + " done");
            return violated ? Exit.REJECTED : setbacks.exitCode(complete);
        }
    }

    private OptionalInt givenK() {
        return k == null ? OptionalInt.empty() : OptionalInt.of(k);
    }

    private Batch.Result audit(NamedGraph graph, long index, BooleanSupplier stopped) throws IOException {
        Audit.Options options = new Audit.Options(givenK(), algorithm, seed, allPlans,
                keepGoing ? BelowThreshold.KEEP_GOING : ignoreThreshold ? BelowThreshold.TRY : BelowThreshold.TURN_AWAY);
        Audit audit = Audit.of(graph.graph(), options, budget(stopped));
        Findings findings = new Findings(audit, graph, audit.hasViolations() ? command(graph, index) : "");
        return () -> {
            if (audit.isViolated()) {
                violated = true;
            }
            // Neither a closed pipe nor a file that cannot be written may cost the other output.
            try {
                if (html != null) {
                    OutputFile.write(html, out -> AuditPage.write(findings, title(), out));
                }
            } finally {
                print(graph, index, audit, findings);
            }
            return !audit.isCutShort();
        };
    }

    private Budget budget(BooleanSupplier stopped) {
        long start = System.nanoTime();
        long nanos = timeout == null ? Long.MAX_VALUE : timeout.toNanos();
        return () -> {
            if (System.nanoTime() - start >= nanos) {
                throw new OutOfBudget("time ran out");
            }
            if (stopped.getAsBoolean()) {
                throw new OutOfBudget("cancelled");
            }
        };
    }

    private void print(NamedGraph graph, long index, Audit audit, Findings findings) throws IOException {
        if (json) {
            JsonReport report = new JsonReport(console, graph);
            report.decision(audit.k(), audit.decision());
            report.certificate(audit.k(), audit.decision());
            findings.writeFields(report.json());
            report.end();
            return;
        }
        TextReport report = new TextReport(console, graph, index);
        for (String line : findings.lines(unfold)) {
            console.println(line);
        }
        console.println("");
        report.decision(audit.k(), audit.decision());
        report.end();
    }

    /** The name of the file without its directory, which a page that is passed on should not give away. */
    private String title() {
        return input.file().equals("-") ? "standard input" : String.valueOf(Path.of(input.file()).getFileName());
    }

    /** A shell command for the same run. A graph from a pipe, or from further down a file, is written into it. */
    private String command(NamedGraph graph, long index) throws IOException {
        if (index == 0 && !input.file().equals("-") && Files.isRegularFile(Path.of(input.file()))) {
            return "bcolor " + quoted(spec.commandLine().getParseResult().originalArgs());
        }
        StringWriter sparse6 = new StringWriter();
        GraphWriter.write(graph.graph(), Format.SPARSE6, List.of(), sparse6);
        List<String> words = new ArrayList<>(List.of("bcolor", "audit", "-", "--format", Format.SPARSE6.toString(),
                "--seed", Long.toString(seed), "--algorithm", algorithm.toString()));
        if (k != null) {
            words.addAll(List.of("-k", k.toString()));
        }
        if (allPlans) {
            words.add("--all-plans");
        }
        if (ignoreThreshold) {
            words.add("--ignore-threshold");
        }
        if (keepGoing) {
            words.add("--keep-going");
        }
        return quoted(List.of("printf", "%s", sparse6.toString().strip())) + " | " + quoted(words);
    }

    private static String quoted(List<String> words) {
        return words.stream().map(word -> word.matches("[\\w%+,./:=@-]+") ? word : "'" + word.replace("'", "'\\''") + "'")
                .collect(Collectors.joining(" "));
    }
}
