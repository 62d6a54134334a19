package org.bcoloring.openjml;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** An unpacked OpenJML release: the directory with the launchers {@code openjml} and {@code openjml-java}. */
record Installation(Path home) {
    /** The one version that works. Later ones have another rule for {@code pure}. */
    private static final String VERSION = "0.21.0-alpha-0";
    /** Only against a hang. What limits a proof is the work that {@link Prover} allows. */
    private static final int MINUTES = 120;
    private static final Pattern CAUSE = Pattern.compile("error:|verify:|^Internal JML| - INFEASIBLE");
    private static final String HOW_TO_GET = """
            Download release %s for your system from https://github.com/OpenJML/OpenJML/releases and unzip it. Then
            set OPENJML_HOME to the directory that holds the file `openjml`, or add that directory to the PATH.
            `mvn verify` without -Popenjml needs no OpenJML. See docs/openjml.md.""".formatted(VERSION);

    /** Finds the release that {@code OPENJML_HOME} names, or else the one on the {@code PATH}. */
    static Installation find(Map<String, String> environment) throws IOException {
        String home = environment.getOrDefault("OPENJML_HOME", "");
        Optional<Path> launcher =
                home.isEmpty() ? executable("openjml", environment) : Optional.of(Path.of(home, "openjml"));
        if (launcher.isEmpty()) {
            throw new Failure("OPENJML_HOME is not set, and there is no `openjml` on the PATH.\n" + HOW_TO_GET);
        }
        if (!isProgram(launcher.get())) {
            throw new Failure("OPENJML_HOME is " + home + ", but there is no `openjml` to run in it.\n" + HOW_TO_GET);
        }
        return new Installation(launcher.get().toRealPath().resolveSibling(""));
    }

    /** Fails unless {@code openjml --version} has printed the version that works. */
    static void requireVersion(String output) {
        if (output.lines().noneMatch(line -> line.strip().equals("openjml " + VERSION))) {
            throw new Failure("The JML is written for OpenJML " + VERSION + ", but this is " + output.strip() + ".\n"
                    + HOW_TO_GET);
        }
    }

    /** The first program of this name on the {@code PATH}. */
    static Optional<Path> executable(String name, Map<String, String> environment) {
        return Stream.of(environment.getOrDefault("PATH", "").split(File.pathSeparator))
                .map(directory -> Path.of(directory, name)).filter(Installation::isProgram).findFirst();
    }

    private static boolean isProgram(Path file) {
        return Files.isRegularFile(file) && Files.isExecutable(file);
    }

    /** Runs {@code openjml}, keeps its output in a log, and returns it. Any exit status but 0 is a failure. */
    String run(Path directory, List<String> arguments, Path log) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(home.resolve("openjml").toString()));
        command.addAll(arguments);
        Process process = new ProcessBuilder(command).directory(directory.toFile()).redirectErrorStream(true)
                .redirectOutput(log.toFile()).start();
        if (!process.waitFor(MINUTES, TimeUnit.MINUTES)) {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly();
            throw new Failure("OpenJML did not finish in " + MINUTES + " minutes. Its output is in " + log);
        }
        String output = Files.readString(log);
        if (process.exitValue() != 0) {
            throw new Failure("OpenJML ended with status " + process.exitValue() + ". Its whole output is in " + log
                    + output.lines().filter(CAUSE.asPredicate()).map(line -> "\n" + line).collect(Collectors.joining()));
        }
        return output;
    }
}
