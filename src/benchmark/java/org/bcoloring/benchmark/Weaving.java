package org.bcoloring.benchmark;

import java.io.File;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import org.bcoloring.solve.Algorithm;

/**
 * The cost of contracts that are switched off. A few percent drown in the differences between JMH forks, so both builds
 * are loaded into this JVM and take turns, call by call, under the thread's CPU clock.
 */
final class Weaving {
    private static final String WOVEN = "target/classes";
    private static final String UNWOVEN = "target/unwoven-classes";
    /** Each load is compiled afresh by the JIT. */
    private static final int LOADS = 5;
    private static final long NANOS_PER_LOAD = TimeUnit.SECONDS.toNanos(6);
    private static final ThreadMXBean CLOCK = ManagementFactory.getThreadMXBean();

    private Weaving() {
    }

    static void print() throws IOException, ReflectiveOperationException {
        Table.start("Contracts off, against a build without them", "Instance", "Algorithm", "Woven ÷ unwoven",
                "Range over " + LOADS + " loads");
        row("hubs-316-3", Algorithm.FEEDBACK_EDGE);
        row("cocluster-50-6-3@52", Algorithm.CO_CLUSTER);
    }

    private static void row(String workload, Algorithm algorithm) throws IOException, ReflectiveOperationException {
        double[] ratios = new double[LOADS];
        for (int i = 0; i < LOADS; i++) {
            try (URLClassLoader woven = loader(WOVEN); URLClassLoader unwoven = loader(UNWOVEN)) {
                ratios[i] = medianRatio(benchmark(woven, workload, algorithm), benchmark(unwoven, workload, algorithm));
            }
        }
        Arrays.sort(ratios);
        Table.row(workload, algorithm, String.format(Locale.ROOT, "%.2f", ratios[LOADS / 2]),
                String.format(Locale.ROOT, "%.2f to %.2f", ratios[0], ratios[LOADS - 1]));
    }

    /** The first half of the turns is the warm-up. */
    private static double medianRatio(Object woven, Object unwoven) throws ReflectiveOperationException {
        double[] ratios = new double[1 << 16];
        int turns = 0;
        for (long start = System.nanoTime(); turns < ratios.length && System.nanoTime() - start < NANOS_PER_LOAD; turns++) {
            ratios[turns] = nanos(woven) / nanos(unwoven);
        }
        Arrays.sort(ratios, turns / 2, turns);
        return ratios[turns * 3 / 4];
    }

    private static double nanos(Object benchmark) throws ReflectiveOperationException {
        long start = CLOCK.getCurrentThreadCpuTime();
        benchmark.getClass().getMethod("decide").invoke(benchmark);
        return CLOCK.getCurrentThreadCpuTime() - start;
    }

    private static URLClassLoader loader(String classes) throws IOException {
        String[] path = System.getProperty("java.class.path").split(File.pathSeparator);
        URL[] urls = new URL[path.length + 1];
        for (int i = 0; i < urls.length; i++) {
            urls[i] = Path.of(i == 0 ? classes : path[i - 1]).toUri().toURL();
        }
        if (!Path.of(classes, "org", "bcoloring", "solve", "Solver.class").toFile().exists()) {
            throw new IOException(classes + " holds no build");
        }
        return new URLClassLoader(urls, ClassLoader.getPlatformClassLoader());
    }

    /** A {@link Decide} that is set up, on the classes of the given loader. */
    private static Object benchmark(ClassLoader loader, String workload, Algorithm algorithm)
            throws ReflectiveOperationException {
        Class<?> type = loader.loadClass(Decide.class.getName());
        Object benchmark = type.getConstructor().newInstance();
        type.getField("workload").set(benchmark, workload);
        type.getField("algorithm").set(benchmark, algorithm.name());
        type.getMethod("generate").invoke(benchmark);
        return benchmark;
    }
}
