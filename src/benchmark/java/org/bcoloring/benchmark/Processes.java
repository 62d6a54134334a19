package org.bcoloring.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Starts and times the processes of the benchmark, one at a time. */
final class Processes {
    /** The time limit of each solver on each instance. */
    static final int LIMIT_SECONDS = 10;
    static final Path SCRATCH = Path.of("target", "benchmark");
    /** The standard output of the latest process. */
    static final Path OUTPUT = SCRATCH.resolve("output");
    static final Path GRAPH = SCRATCH.resolve("graph.col");
    static final Path CNF = SCRATCH.resolve("model.cnf");

    private static final Path ERRORS = SCRATCH.resolve("errors");
    private static final String JAVA = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    private static final int NEVER_SECONDS = 300;

    private Processes() {
    }

    /** How a process went. The time is infinite if it reached its limit; the memory is 0 where /proc is missing. */
    record Run(double seconds, int exit, long peakMegabytes) {
    }

    static Run run(int limitSeconds, ProcessBuilder builder) throws IOException, InterruptedException {
        long start = System.nanoTime();
        Process process = builder.redirectOutput(OUTPUT.toFile()).redirectError(ERRORS.toFile()).start();
        try {
            long peak = 0;
            while (!process.waitFor(10, TimeUnit.MILLISECONDS)) {
                if (System.nanoTime() - start > TimeUnit.SECONDS.toNanos(limitSeconds)) {
                    return new Run(Double.POSITIVE_INFINITY, -1, peak);
                }
                peak = Math.max(peak, peakMegabytes(process));
            }
            return new Run((System.nanoTime() - start) / 1e9, process.exitValue(), peak);
        } finally {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly().waitFor();
        }
    }

    private static long peakMegabytes(Process process) {
        try {
            return Files.readAllLines(Path.of("/proc/" + process.pid() + "/status")).stream()
                    .filter(line -> line.startsWith("VmHWM"))
                    .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")) / 1024).sum();
        } catch (IOException e) {
            return 0;
        }
    }

    /** Runs {@code ./bcolor} in a heap of 1 GB. Of several runs it returns the median. */
    static Run bcolor(int runs, Object... words) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of("./bcolor"));
        List.of(words).forEach(word -> command.add(word.toString()));
        ProcessBuilder builder = new ProcessBuilder(command);
        builder.environment().put("BCOLOR_OPTS", "-Xmx1g");
        List<Run> all = new ArrayList<>();
        for (int i = 0; i < runs; i++) {
            all.add(expect(run(NEVER_SECONDS, builder), 0, 3));
        }
        all.sort(Comparator.comparingDouble(Run::seconds));
        return all.get(runs / 2);
    }

    /** Runs a jar of bcolor as the launcher would, in a heap of 1 GB. It has to answer. */
    static Run jar(Path jar, Object... words) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(JAVA, "-XX:+UseSerialGC", "-Xmx1g", "-jar", jar.toString()));
        List.of(words).forEach(word -> command.add(word.toString()));
        return expect(run(NEVER_SECONDS, new ProcessBuilder(command)), 0);
    }

    /** Lets geng write the connected graphs on 9 vertices to a file. */
    static Path census() throws IOException, InterruptedException {
        boolean debian = Stream.of(System.getenv("PATH").split(":")).anyMatch(dir -> Files.exists(Path.of(dir, "nauty-geng")));
        expect(run(NEVER_SECONDS, new ProcessBuilder(debian ? "nauty-geng" : "geng", "-c", "9")), 0);
        return Files.move(OUTPUT, SCRATCH.resolve("census.g6"), StandardCopyOption.REPLACE_EXISTING);
    }

    /** A word or number in the JSON that the latest process printed. */
    static String field(String key) throws IOException {
        Matcher matcher = Pattern.compile("\"" + key + "\": ?\"?([\\w-]+)").matcher(Files.readString(OUTPUT));
        return matcher.find() ? matcher.group(1) : "–";
    }

    /**
     * CaDiCaL's time on a model, unless that was too large to write. It exits with 10 for satisfiable and 20 for
     * unsatisfiable, which must agree with bcolor's answer.
     */
    static Optional<Double> cadical(Optional<PeerModels> model, String answer) throws IOException, InterruptedException {
        if (model.isEmpty()) {
            return Optional.empty();
        }
        model.get().write(CNF);
        Run run = expect(run(LIMIT_SECONDS, new ProcessBuilder("cadical", "-q", "-n", CNF.toString())), 10, 20, -1);
        if (answer.equals("yes") && run.exit() == 20 || answer.equals("no") && run.exit() == 10) {
            throw new IllegalStateException("bcolor says " + answer + " on " + GRAPH + ", and CaDiCaL disagrees on " + CNF);
        }
        return Optional.of(run.seconds());
    }

    /** The mean seconds of a warm {@link Decide} in a fresh JVM. */
    static double jmh(String workload) throws IOException, InterruptedException {
        Path result = SCRATCH.resolve("jmh.csv");
        String path = System.getProperty("java.class.path");
        expect(run(NEVER_SECONDS, new ProcessBuilder(JAVA,
                "-Duser.language=en", "-Duser.country=US", "-cp", path, "org.openjdk.jmh.Main", "Decide",
                "-p", "workload=" + workload, "-bm", "avgt", "-tu", "us",
                "-f", "1", "-wi", "4", "-w", "600ms", "-i", "3", "-r", "400ms", "-foe", "true",
                "-jvmArgs", "-XX:+UseSerialGC -Xms1g -Xmx1g", "-rf", "csv", "-rff", result.toString())), 0);
        return Double.parseDouble(Files.readAllLines(result).get(1).split(",")[4]) / 1e6;
    }

    static Run expect(Run run, Integer... exits) throws IOException {
        if (!List.of(exits).contains(run.exit())) {
            throw new IOException("exit code " + run.exit() + ": " + Files.readString(ERRORS) + "see also " + OUTPUT);
        }
        return run;
    }
}
