package org.bcoloring.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.bcoloring.benchmark.Processes.Run;
import org.bcoloring.graph.Graph;
import org.bcoloring.io.GraphReader;
import org.bcoloring.preliminaries.Degrees;

/** The tables of bounds on the b-chromatic number, each from one {@code solve} with the time limit. */
final class HardGraphs {
    /** Where the results are kept, for {@code check} and {@code solve --from}. */
    private static final Path RESULTS = Processes.SCRATCH.resolve("results");
    private static final int RANDOM_GRAPHS = 10;

    private int graphs;
    private int closed;
    private long gaps;

    private HardGraphs(String title) throws IOException {
        Files.createDirectories(RESULTS);
        Table.start(title, "Graph", "n", "Edges", "m-degree", "Lower", "Upper", "Closed in");
    }

    /** Graphs for the exact search. */
    static void printSmall() throws IOException, InterruptedException {
        HardGraphs table = new HardGraphs("Small hard graphs");
        Stream<String> random = Stream.iterate(1, seed -> seed + 1).limit(RANDOM_GRAPHS).map(seed -> "random-30-50-" + seed);
        for (String name : Stream.concat(Stream.of("queen-5", "rook-6", "random-35-50"), random).toList()) {
            Workload.named(name).write(Processes.GRAPH);
            table.row(name, Processes.GRAPH);
        }
        table.sumUp();
    }

    /** The files of a folder. Each holds one graph, in any format. */
    static List<Path> filesOf(Path folder) throws IOException {
        List<Path> files;
        try (Stream<Path> all = Files.list(folder)) {
            files = all.filter(file -> Files.isRegularFile(file) && !file.getFileName().toString().startsWith("."))
                    .sorted((a, b) -> a.toString().compareToIgnoreCase(b.toString())).toList();
        }
        // A file that is no graph ends the run now, and not after many minutes.
        for (Path file : files) {
            GraphReader.read(file);
        }
        return files;
    }

    static void printFolder(Path folder) throws IOException, InterruptedException {
        List<Path> files = filesOf(folder);
        HardGraphs table = new HardGraphs("The DIMACS graphs");
        for (Path file : files) {
            table.row(file.getFileName().toString().replaceFirst("\\.(col|clq|g6|s6)(\\.b)?(\\.gz)?$", ""), file);
        }
        table.sumUp();
    }

    private void row(String name, Path file) throws IOException, InterruptedException {
        Graph g = GraphReader.read(file).graph();
        Run run = Processes.bcolor(1, "solve", file.toAbsolutePath(), "--json", "--timeout", Processes.LIMIT_SECONDS);
        int lower = Integer.parseInt(Processes.field("lowerBound"));
        int upper = Integer.parseInt(Processes.field("upperBound"));
        Files.copy(Processes.OUTPUT, RESULTS.resolve(name + ".json"), StandardCopyOption.REPLACE_EXISTING);
        Table.row(Table.text(name), Table.count(g.vertexCount()), Table.count(g.edgeCount()), Degrees.mDegree(g), lower, upper,
                lower == upper ? Table.time(run.seconds()) : "");
        graphs++;
        closed += lower == upper ? 1 : 0;
        gaps += upper - lower;
    }

    private void sumUp() {
        System.out.printf(Locale.ROOT, "%nClosed: %d of %d. The gaps add up to %,d.%n", closed, graphs, gaps);
    }
}
