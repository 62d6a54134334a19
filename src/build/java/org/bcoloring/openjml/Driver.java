package org.bcoloring.openjml;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bcoloring.weaver.RacCopy;

/** The steps of the profile. Maven runs the tests between {@code instrument} and {@code report}. */
public final class Driver {
    /** How the lines start in the log that the tests leave. */
    static final String EVALUATED = "evaluated ";
    static final String THREW = "threw ";

    /** How OpenJML says, with exit status 0, that it has left a clause out or replaced it by a constant. */
    private static final Pattern NOT_EXECUTED =
            Pattern.compile("(?i)not implemented|not executable|internal JML|catastrophic");
    /** Any warning but a false one that OpenJML gives for each repeated annotation. */
    private static final Pattern WARNING =
            Pattern.compile("warning: (?!Specification \\w+ declaration contains an ann)");

    private final Installation openJml;
    private final Path root;
    private final Path work;
    private final String classPath;

    private Driver(Path root, String classPath) throws IOException {
        this.openJml = Installation.find(System.getenv());
        this.root = root;
        this.work = Files.createDirectories(root.resolve("target/openjml"));
        this.classPath = classPath;
    }

    /**
     * Runs one step. Maven has put the compiled project and its dependencies on this thread's class loader.
     *
     * @param args the step, and the project's root
     * @throws IOException if a file cannot be read or written
     * @throws InterruptedException if the wait for OpenJML is interrupted
     */
    public static void main(String[] args) throws IOException, InterruptedException {
        if (!(Thread.currentThread().getContextClassLoader() instanceof URLClassLoader loader)) {
            throw new Failure("Run this with mvn verify -Popenjml.");
        }
        Driver driver = new Driver(Path.of(args[1]), Stream.of(loader.getURLs())
                .map(url -> Path.of(URI.create(url.toString())).toString())
                .collect(Collectors.joining(File.pathSeparator)));
        Installation.requireVersion(driver.openJml.run(driver.root, List.of("--version"), driver.work.resolve("version.log")));
        System.err.println(switch (args[0]) {
            case "check" -> driver.check();
            case "prove" -> driver.prove();
            case "instrument" -> driver.instrument();
            case "report" -> driver.report();
            default -> throw new Failure("There is no step " + args[0]);
        });
    }

    private String check() throws IOException, InterruptedException {
        // With the key, what is written for the prover is checked too.
        String output = onSources(root, "check", "--check", "--keys=ESC");
        List<String> warnings = output.lines().filter(WARNING.asPredicate()).toList();
        if (!warnings.isEmpty()) {
            throw new Failure(String.join("\n", warnings) + "\nA warning of OpenJML fails the build.");
        }
        return "OpenJML type-checked the JML of " + RacCopy.specifiedSources(root).size() + " source files.";
    }

    private String prove() throws IOException, InterruptedException {
        ProofRecord record = new ProofRecord(root);
        List<String> methods = record.methods();
        // Taken first, so that an edit during the run is not recorded as proved.
        List<String> hashes = record.current();
        // Any other class is read from its class file. So all that is known of it stands in a .jml file.
        String output = run(root, "esc", record.sources(), List.of("--esc", "--progress", "--no-show-skipped",
                "--esc-max-warnings=1", "--check-feasibility=precondition,exit", "--no-purity-check",
                "--exec=" + Prover.launcher(System.getenv(), work), "--method=" + String.join(",", methods),
                "--specs-path", ProofRecord.ASSUMPTIONS + File.pathSeparator + "specs"));
        List<String> open = unproved(methods, output);
        if (!open.isEmpty()) {
            throw new Failure("Listed in specs/proved.txt, not proved: " + open + ". See " + work.resolve("esc.log"));
        }
        Files.writeString(root.resolve(ProofRecord.RECORD), String.join("\n", hashes) + "\n");
        return "OpenJML proved the " + methods.size() + " methods of specs/proved.txt, and wrote " + ProofRecord.RECORD + ".";
    }

    /** The methods for which the output of {@code --esc} has no proof, or an overload without one. */
    static List<String> unproved(List<String> methods, String output) {
        return methods.stream().filter(method -> {
            List<String> attempts =
                    output.lines().filter(l -> l.startsWith("Completed proof of " + method + "(")).toList();
            return attempts.isEmpty() || !attempts.stream().allMatch(line -> line.contains(" - no warnings"));
        }).toList();
    }

    private String instrument() throws IOException, InterruptedException {
        Path rac = work.resolve("rac");
        for (Path stale : walk(rac).stream().sorted(Comparator.reverseOrder()).toList()) {
            Files.delete(stale);
        }
        Set<String> clauses = RacCopy.write(root, rac);
        Files.write(rac.resolve("clauses.txt"), clauses);
        hideLibrarySpecifications(rac.resolve("specs"));
        // Classes without JML are those of the ordinary build.
        Path built = root.resolve("target/classes");
        for (Path file : walk(built)) {
            Files.copy(file, rac.resolve("classes").resolve(built.relativize(file)));
        }
        // Surefire starts only a program whose name is java.
        Files.createSymbolicLink(Files.createDirectory(rac.resolve("bin")).resolve("java"),
                openJml.home().resolve("openjml-java"));
        // The copy has no `pure`, which gives many warnings. But -nowarn would also silence the notes that matter.
        String output = onSources(rac, "rac", "--rac", "--show-not-implemented", "--show-not-executable",
                "--nullable-by-default", "--no-purity-check", "--code-math=java", "--spec-math=java",
                "--rac-show-source=line", "-Xmaxwarns", "100000", "-d", "classes");
        List<String> notes = output.lines().filter(NOT_EXECUTED.asPredicate()).distinct().toList();
        if (!notes.isEmpty()) {
            throw new Failure(String.join("\n", notes) + "\nThis cannot run. See " + work.resolve("rac.log"));
        }
        return "OpenJML compiled " + clauses.size() + " clauses into run-time checks.";
    }

    /** OpenJML would check its specifications of the JDK at each call, and takes what it cannot execute as false. */
    private void hideLibrarySpecifications(Path specs) throws IOException {
        Path library = openJml.home().resolve("specs");
        for (Path file : walk(library.resolve("java"))) {
            Path cover = specs.resolve(library.relativize(file));
            if (Files.isDirectory(file)) {
                Files.createDirectories(cover);
            } else {
                String name = library.relativize(file.resolveSibling("")).toString().replace(File.separatorChar, '.');
                Files.writeString(cover, "package " + name + ";\n");
            }
        }
    }

    private String report() throws IOException {
        Path log = work.resolve("rac/evaluated.txt");
        if (!Files.exists(log)) {
            throw new Failure("No test evaluated a clause under --rac.");
        }
        List<String> lines = Files.readAllLines(log);
        List<String> threw = lines.stream().filter(line -> line.startsWith(THREW)).toList();
        if (!threw.isEmpty()) {
            throw new Failure("Under --rac the evaluation of a clause " + String.join(", ", threw));
        }
        Set<String> idle = new TreeSet<>(Files.readAllLines(work.resolve("rac/clauses.txt")));
        int all = idle.size();
        idle.removeIf(clause -> lines.contains(EVALUATED + clause));
        Path list = Files.write(work.resolve("rac/not-evaluated.txt"), idle);
        return "Under --rac the tests evaluated " + (all - idle.size()) + " of " + all + " clauses."
                + (idle.isEmpty() ? "" : " The rest: " + list);
    }

    private String onSources(Path directory, String log, String... options) throws IOException, InterruptedException {
        List<String> arguments = new ArrayList<>(List.of(options));
        arguments.addAll(List.of("--specs-path", "specs"));
        List<String> sources =
                RacCopy.specifiedSources(root).stream().filter(path -> Files.exists(directory.resolve(path))).toList();
        return run(directory, log, sources, arguments);
    }

    private String run(Path directory, String log, List<String> sources, List<String> options)
            throws IOException, InterruptedException {
        List<String> arguments = new ArrayList<>(options);
        arguments.addAll(List.of("-cp", classPath, "-proc:none", "-encoding", "UTF-8"));
        arguments.addAll(sources);
        return openJml.run(directory, arguments, work.resolve(log + ".log"));
    }

    /** A directory and all below it, parents first; nothing if it does not exist. */
    static List<Path> walk(Path directory) throws IOException {
        if (!Files.exists(directory)) {
            return List.of();
        }
        try (Stream<Path> files = Files.walk(directory)) {
            return files.toList();
        }
    }
}
