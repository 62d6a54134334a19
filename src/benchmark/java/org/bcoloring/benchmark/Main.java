package org.bcoloring.benchmark;

import static org.bcoloring.benchmark.Processes.field;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.bcoloring.benchmark.Processes.Run;
import org.bcoloring.contract.Choices;
import org.bcoloring.feedbackedge.core.FenCore;

/** Prints the tables of {@code docs/performance.md}. Run from the project's root, with cadical and geng on the PATH. */
public final class Main {
    private static final List<String> TABLES = List.of("peers", "n", "k", "cycles", "crowded", "few-colors", "modulator",
            "weaving", "general", "hard", "engines", "certified", "older", "dimacs");
    private static final Path GRAPH = Processes.GRAPH;
    private static final int RUNS = 3;

    private Main() {
    }

    /** Takes the names of some tables, separated by commas, or {@code all}. */
    public static void main(String[] arguments) throws IOException, InterruptedException, ReflectiveOperationException {
        Files.createDirectories(Processes.SCRATCH);
        // If the launcher finds the jar stale, it builds it now and not on the clock.
        Processes.bcolor(1, "--version");
        System.out.printf("Java %s, %s on %s, %d cores.%n", Runtime.version(), System.getProperty("os.name"),
                System.getProperty("os.arch"), Runtime.getRuntime().availableProcessors());
        boolean all = arguments[0].equals("all");
        for (String table : all ? TABLES : List.of(arguments[0].split(","))) {
            switch (table) {
                case "peers" -> peers();
                case "n" -> growthInN();
                case "k" -> growthInK();
                case "cycles" -> growthInCycles();
                case "crowded" -> CrowdedNearTrees.print();
                case "few-colors" -> FewColors.print();
                case "modulator" -> CoClusters.print();
                case "weaving" -> Weaving.print();
                case "general" -> general();
                case "hard" -> HardGraphs.printSmall();
                case "engines" -> Engines.print();
                case "certified" -> CertifiedShare.print(all ? "" : System.getProperty("benchmark.graphs", ""));
                case "older" -> {
                    if (isGiven("benchmark.older", all)) {
                        OlderJar.print(Path.of(System.getProperty("benchmark.older")));
                    }
                }
                case "dimacs" -> {
                    if (isGiven("benchmark.graphs", all)) {
                        HardGraphs.printFolder(Path.of(System.getProperty("benchmark.graphs")));
                    }
                }
                default -> throw new IllegalArgumentException(table + " is none of " + TABLES);
            }
        }
        Files.deleteIfExists(GRAPH);
        Files.deleteIfExists(Processes.CNF);
        Files.deleteIfExists(Processes.OUTPUT);
    }

    /** Whether the property that a table needs is set. A table that was asked for by name insists on it. */
    private static boolean isGiven(String property, boolean optional) {
        boolean given = !System.getProperty(property, "").isEmpty();
        if (!given && !optional) {
            throw new IllegalArgumentException("this table needs -D" + property + "=PATH");
        }
        return given;
    }

    private static void peers() throws IOException, InterruptedException {
        Table.start("Beside CaDiCaL", "Instance", "n", "k", "Answer", "By", "bcolor, warm", "bcolor, process",
                "CaDiCaL, textbook", "CaDiCaL, representatives", "Best CaDiCaL ÷ process");
        for (String name : List.of("hubs-10-2", "hubs-30-1", "hubs-60-5", "hubs-120-1", "hubs-316-3", "hubs-1000-3",
                "pivoted-10-1", "pivoted-30-1", "pivoted-60-5", "pivoted-1000-10", "preferential-10000-10",
                "preferential-1000000-20", "cocluster-10-4-3@13", "cocluster-50-6-3@52", "queen-5@13", "random-125-10",
                "random-100-10@4", "overfull-11")) {
            Workload w = written(name);
            double whole = solve(w, RUNS).seconds();
            String answer = field("answer");
            String algorithm = field("algorithm");
            double warm = warm(name, whole);
            Optional<Double> textbook = Processes.cadical(PeerModels.textbook(w.graph(), w.k()), answer);
            Optional<Double> reduced = Processes.cadical(PeerModels.representatives(w.graph(), w.k()), answer);
            double best = Math.min(textbook.orElse(Double.POSITIVE_INFINITY), reduced.orElse(Double.POSITIVE_INFINITY));
            Table.row(name, Table.count(w.graph().vertexCount()), w.k(), answer, algorithm, Table.time(warm), Table.time(whole),
                    textbook.map(Table::time).orElse("too large"), reduced.map(Table::time).orElse("too large"),
                    textbook.isEmpty() && reduced.isEmpty() ? "–" : Table.ratio(best, whole));
        }
    }

    private static void growthInN() throws IOException, InterruptedException {
        Table.start("Growth with n", "Instance", "n", "k", "By", "`info`", "`solve`", "`solve` ÷ `info`", "Peak memory",
                "Time ÷ row above", "Memory ÷ row above");
        for (List<String> family : List.of(List.of("hubs-316-3", "hubs-1000-3", "hubs-3162-3"),
                List.of("preferential-100000-20", "preferential-1000000-20", "preferential-10000000-20"),
                List.of("path-1000000", "path-10000000"))) {
            Optional<Run> above = Optional.empty();
            for (String name : family) {
                Workload w = written(name);
                int runs = w.graph().vertexCount() > 2_000_000 ? 1 : RUNS;
                Run info = Processes.bcolor(runs, "info", GRAPH, "--json");
                Run solve = Processes.bcolor(runs, "solve", GRAPH, "-k", w.k(), "--json");
                Table.row(name, Table.count(w.graph().vertexCount()), w.k(), field("algorithm"), Table.time(info.seconds()),
                        Table.time(solve.seconds()), Table.ratio(solve.seconds(), info.seconds()), solve.peakMegabytes() + " MB",
                        Table.timeGrowth(solve, above), Table.memoryGrowth(solve, above));
                above = Optional.of(solve);
            }
        }
    }

    private static void growthInK() throws IOException, InterruptedException {
        Table.start("Growth with k", "Instance", "k", "Answer", "By", "bcolor, warm");
        for (int k : new int[] {3, 10, 100, 1000}) {
            String name = "hubs-1000-3@" + k;
            double whole = solve(written(name), 1).seconds();
            Table.row(name, k, field("answer"), field("algorithm"), Table.time(warm(name, whole)));
        }
    }

    private static void growthInCycles() throws IOException, InterruptedException {
        Table.start("Growth with the number of feedback edges", "Instance", "Core size", "Answer", "By", "bcolor, warm");
        for (String name : List.of("hubs-1000-0", "hubs-1000-10", "hubs-1000-20", "hubs-1000-200",
                "pivoted-1000-0", "pivoted-1000-20", "pivoted-1000-200")) {
            Workload w = written(name);
            double whole = solve(w, 1).seconds();
            Table.row(name, FenCore.of(w.graph(), Choices.first()).size(), field("answer"), field("algorithm"),
                    Table.time(warm(name, whole)));
        }
    }

    private static void general() throws IOException, InterruptedException {
        Table.start("A census, and audits", "Job", "Time", "Result");
        Run run = Processes.bcolor(1, "solve", Processes.census(), "--spectrum", "--json");
        try (Stream<String> lines = Files.lines(Processes.OUTPUT)) {
            Table.row("Spectra of the connected graphs on 9 vertices", Table.time(run.seconds()),
                    Table.count(lines.filter(line -> line.contains("\"spectrum\"")).count()) + " spectra");
        }
        for (String name : List.of("hubs-30-1", "hubs-114-1")) {
            Run audit = Processes.bcolor(1, "audit", GRAPH, "-k", written(name).k(), "--json");
            Table.row("Audit of " + name, Table.time(audit.seconds()), field("answer") + ", by " + field("algorithm"));
        }
    }

    private static Workload written(String name) throws IOException {
        Workload workload = Workload.named(name);
        workload.write(GRAPH);
        return workload;
    }

    private static Run solve(Workload w, int runs) throws IOException, InterruptedException {
        Run run = Processes.bcolor(runs, "solve", GRAPH, "-k", w.k(), "--json", "--timeout", Processes.LIMIT_SECONDS);
        return run.exit() == 0 ? run : new Run(Double.POSITIVE_INFINITY, run.exit(), run.peakMegabytes());
    }

    /** The time in process, unless the whole process has reached the limit. */
    private static double warm(String name, double whole) throws IOException, InterruptedException {
        return Double.isInfinite(whole) ? whole : Processes.jmh(name);
    }
}
