package org.bcoloring.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.bcoloring.generate.Families;
import org.bcoloring.graph.Graph;
import org.bcoloring.io.GraphReader;
import org.bcoloring.io.result.Wording;
import org.bcoloring.preliminaries.Degrees;
import org.bcoloring.solve.Bounds;
import org.bcoloring.solve.Certificate;
import org.bcoloring.solve.Solver;

/** The table of {@code docs/certificates.md}: how often a "no" gets its refutation. */
final class CertifiedShare {
    private static final Solver SOLVER = new Solver().withCertificates(true)
            .withTimeout(Duration.ofSeconds(Processes.LIMIT_SECONDS));
    private static final int SEEDS = 200;

    private final boolean spectrum;
    private final List<Integer> steps = new ArrayList<>();
    private final List<String> misses = new ArrayList<>();
    private int graphs;
    private int closed;
    private int certified;
    private int uncertified;

    private CertifiedShare(boolean spectrum) {
        this.spectrum = spectrum;
    }

    /** Prints a row for each of two families, and one for a folder of graphs unless its name is empty. */
    static void print(String folder) throws IOException {
        Table.start("How often a refutation is found", "Graphs", "Question", "Closed", "Wholly certified", "\"No\" certified",
                "Steps, median", "Steps, most");
        CertifiedShare coClusters = new CertifiedShare(true);
        CertifiedShare nearTrees = new CertifiedShare(false);
        for (int seed = 1; seed <= SEEDS; seed++) {
            coClusters.add(Families.coCluster(2 + seed % 5, 1 + seed % 4, 1 + seed % 3, seed), "co-cluster, seed " + seed);
            nearTrees.add(Families.nearPivot(30, 2, seed), "near-pivot, seed " + seed);
        }
        coClusters.row("co-cluster");
        nearTrees.row("near-pivot");
        CertifiedShare files = new CertifiedShare(false);
        if (!folder.isEmpty()) {
            for (Path file : HardGraphs.filesOf(Path.of(folder))) {
                files.add(GraphReader.read(file).graph(), file.getFileName().toString());
            }
            files.row(Path.of(folder).getFileName().toString());
        }
        System.out.println();
        Stream.of(coClusters, nearTrees, files).flatMap(share -> share.misses.stream()).forEach(System.out::println);
    }

    private void add(Graph g, String name) {
        Bounds bounds = spectrum ? SOLVER.spectrum(g).bounds() : SOLVER.bChromaticNumber(g);
        Certificate certificate = bounds.certificate().orElseThrow();
        int mDegree = Degrees.mDegree(g);
        certificate.refutations().stream().filter(found -> found.k() <= mDegree).map(Wording::steps).forEach(steps::add);
        uncertified += certificate.uncertified().size();
        boolean exact = bounds.cause().isEmpty();
        graphs++;
        closed += exact ? 1 : 0;
        if (exact && certificate.uncertified().isEmpty()) {
            certified++;
        } else {
            misses.add("- " + Table.text(name) + ": bounds " + bounds.lower() + " and " + bounds.upper() + ", uncertified "
                    + certificate.uncertified());
        }
    }

    private void row(String name) {
        Collections.sort(steps);
        Table.row(Table.text(name), spectrum ? "spectrum" : "largest k", closed + " of " + graphs, certified,
                Table.count(steps.size()) + " of " + Table.count(steps.size() + uncertified),
                Table.count(steps.isEmpty() ? 0 : steps.get(steps.size() / 2)),
                Table.count(steps.isEmpty() ? 0 : steps.get(steps.size() - 1)));
    }
}
