package org.bcoloring.benchmark;

import java.lang.management.ManagementFactory;
import java.util.Arrays;
import org.bcoloring.cocluster.CoClusterAlgorithm;
import org.bcoloring.contract.Budget;
import org.bcoloring.contract.Choices;
import org.bcoloring.contract.OutOfBudget;
import org.bcoloring.generate.Families;
import org.bcoloring.graph.Graph;

/** How Theorem 3.1 grows with the modulator: the CPU time for the modulator and the whole spectrum, in this JVM. */
final class CoClusters {
    private static final int GRAPHS = 9;
    /** The clock is slow beside a step of the search. */
    private static final int STEPS_PER_LOOK = 65_536;

    private CoClusters() {
    }

    static void print() {
        Table.start("Growth with the modulator", "Added vertices", "10 sets of 4", "50 sets of 6", "6 sets of 50",
                "500 sets of 6");
        for (int added = 3; added <= 6; added++) {
            Table.row(added, cell(10, 4, added), cell(50, 6, added), cell(6, 50, added), cell(500, 6, added));
        }
    }

    /** The median and the slowest of the seeded graphs. */
    private static String cell(int sets, int size, int added) {
        double[] seconds = new double[GRAPHS];
        Arrays.setAll(seconds, seed -> spectrumTime(Families.coCluster(sets, size, added, seed), sets, sets + added));
        Arrays.sort(seconds);
        return Table.time(seconds[GRAPHS / 2]) + " / " + Table.time(seconds[GRAPHS - 1]);
    }

    private static double spectrumTime(Graph g, int leastK, int mostK) {
        double start = cpuSeconds();
        try {
            CoClusterAlgorithm algorithm = CoClusterAlgorithm.of(g, Choices.first(), until(start + Processes.LIMIT_SECONDS));
            for (int k = leastK; k <= mostK; k++) {
                algorithm.decide(k);
            }
            return cpuSeconds() - start;
        } catch (OutOfBudget e) {
            return Double.POSITIVE_INFINITY;
        }
    }

    private static Budget until(double deadline) {
        int[] steps = {0};
        return () -> {
            if (++steps[0] % STEPS_PER_LOOK == 0 && cpuSeconds() > deadline) {
                throw new OutOfBudget("time limit reached");
            }
        };
    }

    private static double cpuSeconds() {
        return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() / 1e9;
    }
}
