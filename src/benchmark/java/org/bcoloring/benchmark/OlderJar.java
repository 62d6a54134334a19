package org.bcoloring.benchmark;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import org.bcoloring.generate.Families;
import org.bcoloring.graph.Graph;
import org.bcoloring.io.Format;
import org.bcoloring.io.write.GraphWriter;

/** Times this build beside the jar of another. The two take turns, so that a change of load meets both. */
final class OlderJar {
    private static final Path CURRENT = Path.of("target", "bcolor.jar");
    private static final Path BATCH = Processes.SCRATCH.resolve("batch.s6");
    private static final int RUNS = 15;
    private static final int BATCH_SIZE = 200;

    private final Path older;

    private OlderJar(Path older) {
        this.older = older;
    }

    static void print(Path older) throws IOException, InterruptedException {
        if (!Files.isRegularFile(older)) {
            throw new IOException("no such jar: " + older);
        }
        Table.start("Beside an older jar", "Job", "Older", "This build", "This ÷ older");
        OlderJar table = new OlderJar(older);
        for (String name : List.of("hubs-316-3", "hubs-1000-3", "hubs-1000-200", "pivoted-1000-10",
                "preferential-1000000-20", "path-1000000", "cocluster-50-6-3@52")) {
            Workload workload = Workload.named(name);
            workload.write(Processes.GRAPH);
            table.row(name, "solve", Processes.GRAPH, "-k", workload.k(), "--json");
        }
        Workload.named("preferential-1000000-20").write(Processes.GRAPH);
        table.row("Reading preferential-1000000-20, by `info`", "info", Processes.GRAPH, "--json");
        table.batch("near-trees round a would-be pivot", seed -> Families.nearPivot(30, 2, seed));
        table.batch("co-cluster graphs", seed -> Families.coCluster(10, 4, 3, seed));
        table.row("Spectra of the connected graphs on 9 vertices", "solve", Processes.census(), "--spectrum", "--json");
    }

    private void batch(String what, IntFunction<Graph> family) throws IOException, InterruptedException {
        try (Writer out = Files.newBufferedWriter(BATCH)) {
            for (int seed = 1; seed <= BATCH_SIZE; seed++) {
                GraphWriter.write(family.apply(seed), Format.SPARSE6, List.of(), out);
            }
        }
        row("b-chromatic numbers of " + BATCH_SIZE + " " + what, "solve", BATCH, "--json");
    }

    private void row(String job, Object... words) throws IOException, InterruptedException {
        double[] before = new double[RUNS];
        double[] now = new double[RUNS];
        double[] ratios = new double[RUNS];
        for (int i = 0; i < RUNS; i++) {
            before[i] = Processes.jar(older, words).seconds();
            now[i] = Processes.jar(CURRENT, words).seconds();
            ratios[i] = now[i] / before[i];
        }
        Table.row(job, Table.time(median(before)), Table.time(median(now)), String.format(Locale.ROOT, "%.2f", median(ratios)));
    }

    private static double median(double[] values) {
        return Arrays.stream(values).sorted().toArray()[values.length / 2];
    }
}
