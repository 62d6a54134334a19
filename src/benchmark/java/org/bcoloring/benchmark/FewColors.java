package org.bcoloring.benchmark;

import java.time.Duration;
import java.util.List;
import org.bcoloring.graph.Traversal;
import org.bcoloring.solve.Algorithm;
import org.bcoloring.solve.Decision;
import org.bcoloring.solve.Solver;

/** The two ways to decide a k below the threshold of Section 4, in one JVM. */
final class FewColors {
    private static final Solver SOLVER = new Solver().withTimeout(Duration.ofSeconds(Processes.LIMIT_SECONDS));
    private static final double REPEAT_SECONDS = 1;

    private FewColors() {
    }

    static void print() {
        Table.start("Few colors", "Instance", "p_G", "k", "Answer", "Proposition 2.4", "Supplement 4",
                "Supplement 4 ÷ Proposition 2.4");
        for (String name : List.of("preferential-1000-2@3", "preferential-1000-8@3", "hubs-5-2", "hubs-5-6", "pivoted-5-1",
                "pivoted-5-3", "hubs-7-2", "pivoted-7-2", "hubs-10-2", "pivoted-10-2")) {
            Workload w = Workload.named(name);
            boolean yes = SOLVER.decide(w.graph(), w.k()) instanceof Decision.Yes;
            double tables = fastest(Algorithm.TREE_WIDTH, w, yes);
            double guesses = fastest(Algorithm.FEW_COLORS, w, yes);
            Table.row(name, Traversal.feedbackEdgeNumber(w.graph()), w.k(), yes ? "yes" : "no", Table.time(tables),
                    Table.time(guesses), Table.ratio(guesses, tables));
        }
    }

    /** The seconds of the fastest call, of as many as start within a second. Each must give the right answer. */
    private static double fastest(Algorithm algorithm, Workload w, boolean yes) {
        double least = Double.POSITIVE_INFINITY;
        double total = 0;
        while (total < REPEAT_SECONDS) {
            long start = System.nanoTime();
            Decision decision = SOLVER.withAlgorithm(algorithm).decide(w.graph(), w.k());
            double seconds = (System.nanoTime() - start) / 1e9;
            if (decision instanceof Decision.Unknown) {
                break;
            }
            if (decision instanceof Decision.Yes != yes) {
                throw new IllegalStateException(algorithm + " disagrees with auto at k = " + w.k());
            }
            least = Math.min(least, seconds);
            total += seconds;
        }
        return least;
    }
}
