package org.bcoloring.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.bcoloring.graph.Graph;
import org.bcoloring.io.GraphReader;
import org.bcoloring.io.NamedGraph;
import org.bcoloring.io.ReadOptions;
import org.bcoloring.io.result.Wording;
import org.bcoloring.preliminaries.Degrees;
import org.bcoloring.solve.Bounds;
import org.bcoloring.solve.Certificate;
import org.bcoloring.solve.Solver;

/** Prints the table of {@code docs/certificates.md}. It needs only the jar, so Java can run it from its source. */
public final class CertifiedShare {
    private static final Solver SOLVER = new Solver().withCertificates(true).withTimeout(Duration.ofSeconds(10));

    private final boolean spectrum;
    private final List<Integer> steps = new ArrayList<>();
    private final List<String> misses = new ArrayList<>();
    private int graphs;
    private int closed;
    private int certified;
    private int uncertified;
    private double slowest;

    private CertifiedShare(boolean spectrum) {
        this.spectrum = spectrum;
    }

    /** Takes files and folders of graphs, one for each row. {@code --spectrum} holds for the one that follows it. */
    public static void main(String[] arguments) throws IOException {
        System.out.println("| Graphs | Question | Closed | Wholly certified | \"No\" certified | Steps, median | Steps, most "
                + "| Slowest call |\n|---|---|--:|--:|--:|--:|--:|--:|");
        List<String> misses = new ArrayList<>();
        for (int i = 0; i < arguments.length; i++) {
            if (!arguments[i].equals("--spectrum")) {
                CertifiedShare share = new CertifiedShare(i > 0 && arguments[i - 1].equals("--spectrum"));
                share.addAll(Path.of(arguments[i]));
                share.print(Path.of(arguments[i]));
                misses.addAll(share.misses);
            }
        }
        System.out.println();
        misses.forEach(System.out::println);
    }

    private void addAll(Path set) throws IOException {
        try (Stream<Path> files = Files.walk(set)) {
            for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
                try (GraphReader reader = GraphReader.open(file, new ReadOptions())) {
                    int index = 1;
                    for (Optional<NamedGraph> named = reader.next(); named.isPresent(); named = reader.next()) {
                        add(named.get().graph(), file.getFileName() + ", graph " + index++);
                    }
                }
            }
        }
    }

    private void add(Graph g, String name) {
        long start = System.nanoTime();
        Bounds bounds = spectrum ? SOLVER.spectrum(g).bounds() : SOLVER.bChromaticNumber(g);
        slowest = Math.max(slowest, (System.nanoTime() - start) / 1e9);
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
            misses.add("- " + name + ": bounds " + bounds.lower() + " and " + bounds.upper() + ", uncertified "
                    + certificate.uncertified());
        }
    }

    private void print(Path set) {
        Collections.sort(steps);
        System.out.printf(Locale.ROOT, "| %s | %s | %d of %d | %d | %,d of %,d | %,d | %,d | %.1f s |%n", set.getFileName(),
                spectrum ? "spectrum" : "largest k", closed, graphs, certified, steps.size(), steps.size() + uncertified,
                steps.isEmpty() ? 0 : steps.get(steps.size() / 2), steps.isEmpty() ? 0 : steps.get(steps.size() - 1), slowest);
    }
}
