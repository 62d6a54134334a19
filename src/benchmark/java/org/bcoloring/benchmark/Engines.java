package org.bcoloring.benchmark;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.bcoloring.contract.OutOfBudget;
import org.bcoloring.search.Deadline;
import org.bcoloring.search.Ledger;
import org.bcoloring.search.SearchOptions;
import org.bcoloring.search.bounds.Bounding;
import org.bcoloring.search.race.Auto;
import org.bcoloring.search.race.Technique;

/** What each engine of {@code auto} earns: the same jobs with one engine at a time switched off, in one JVM. */
final class Engines {
    private static final Duration LIMIT = Duration.ofSeconds(3);
    /** A job whose name gives k asks for that k, and any other for the b-chromatic number. */
    private static final List<String> JOBS = List.of("pivoted-300-20@300", "crowded-3-3-23@55", "cocluster-20-5-4",
            "preferential-20000-20000", "random-125-50", "random-100-10", "queen-5", "random-100-10@4", "random-125-90",
            "random-100-97");

    private Engines() {
    }

    static void print() {
        List<String> columns = new ArrayList<>(List.of("Switched off"));
        columns.addAll(JOBS);
        Table.start("One engine at a time switched off", columns.toArray(String[]::new));
        // The first round only warms the JVM up.
        cells(Optional.empty());
        Table.row(cells(Optional.empty()));
        for (Technique technique : Technique.values()) {
            Table.row(cells(Optional.of(technique)));
        }
    }

    private static Object[] cells(Optional<Technique> off) {
        List<String> cells = new ArrayList<>(List.of(off.map(Technique::toString).orElse("none")));
        JOBS.forEach(job -> cells.add(run(job, off)));
        return cells.toArray();
    }

    /** The time if the job is done, and else what stays open. */
    private static String run(String job, Optional<Technique> off) {
        Workload w = Workload.named(job);
        boolean oneK = job.contains("@");
        Ledger ledger = new Ledger(oneK ? Ledger.Goal.ONE : Ledger.Goal.LARGEST, oneK ? w.k() : 1, w.k(), null);
        long start = System.nanoTime();
        SearchOptions options = new SearchOptions(Runtime.getRuntime().availableProcessors(), List.of(), 0);
        Auto auto = new Auto(w.graph(), options, new Bounding(w.graph()), new Deadline(LIMIT, null), ledger);
        off.ifPresent(auto::switchOff);
        try {
            auto.run();
            return Table.time((System.nanoTime() - start) / 1e9);
        } catch (OutOfBudget e) {
            return oneK ? "open" : ledger.lower() + " to " + ledger.upper();
        }
    }
}
