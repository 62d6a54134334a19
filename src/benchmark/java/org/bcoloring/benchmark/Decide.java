package org.bcoloring.benchmark;

import java.time.Duration;
import org.bcoloring.solve.Algorithm;
import org.bcoloring.solve.Decision;
import org.bcoloring.solve.Solver;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The JMH benchmark: one decision through the public API, from the graph in memory to the checked answer. */
@State(Scope.Benchmark)
public class Decide {
    @Param("hubs-1000-3")
    public String workload = "";
    @Param("AUTO")
    public String algorithm = "";

    private Workload instance;
    private Solver solver;

    @Setup
    public void generate() {
        instance = Workload.named(workload);
        solver = new Solver().withAlgorithm(Algorithm.valueOf(algorithm))
                .withTimeout(Duration.ofSeconds(Processes.LIMIT_SECONDS));
    }

    @Benchmark
    public Decision decide() {
        Decision decision = solver.decide(instance.graph(), instance.k());
        if (decision instanceof Decision.Unknown unknown) {
            throw new IllegalStateException(unknown.cause());
        }
        return decision;
    }
}
