package org.bcoloring.cli;

import static org.bcoloring.cli.UsageException.require;

import java.io.IOException;
import java.time.Duration;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import org.bcoloring.io.LayoutReader;
import org.bcoloring.io.NamedGraph;
import org.bcoloring.solve.Algorithm;
import org.bcoloring.solve.Solver;
import org.checkerframework.checker.nullness.qual.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The options of {@code solve} that configure the solver. */
final class SolverOptions {
    @Option(names = "--timeout", paramLabel = "SECONDS", converter = Seconds.class, order = 10,
            description = "Give up on a graph after this time, and print bounds.")
    private @Nullable Duration timeout;

    @Option(names = "--algorithm", paramLabel = "NAME", converter = AlgorithmName.class, order = 11,
            completionCandidates = AlgorithmName.class,
            description = "One of ${COMPLETION-CANDIDATES}. Default: auto.")
    private @Nullable Algorithm algorithm;

    @Option(names = "--threads", paramLabel = "N", order = 12, description = "Cores to use, at most all. Default: all.")
    private int threads = Runtime.getRuntime().availableProcessors();

    @Option(names = "--literal-threshold", order = 13,
            description = "With --algorithm feedback-edge: enter Section 4 at the paper's k >= 96p_G + 18, not at k >= |S| + 17.")
    private boolean literalThreshold;

    @Option(names = "--ordering", paramLabel = "FILE", order = 14,
            description = "Run carving-width on this order of the vertices.")
    private @Nullable String ordering;

    @Option(names = "--carving", paramLabel = "FILE", order = 15,
            description = "Run carving-width on this carving, such as ((a b) (c d)).")
    private @Nullable String carving;

    @Option(names = "--sat-solver", paramLabel = "COMMAND", order = 16,
            description = "Run this DIMACS solver in place of Sat4j, such as 'cadical -q' or minisat.")
    private @Nullable String satSolver;

    @Option(names = "--certify", order = 4, description = "Also prove every 'no', by a refutation that check verifies.")
    private boolean certify;

    @Option(names = "--seed", paramLabel = "N", order = 17, description = "Vary the random and free choices. Default: 0.")
    private long seed;

    /** Reads and lists the names of the algorithms that can be selected. */
    static final class AlgorithmName implements ITypeConverter<Algorithm>, Iterable<String> {
        @Override
        public Algorithm convert(String word) {
            return Algorithm.selectable().stream().filter(a -> a.toString().equalsIgnoreCase(word)).findFirst()
                    .orElseThrow(() -> new TypeConversionException(
                            "expected one of " + Algorithm.selectable() + " but was '" + word + "'"));
        }

        @Override
        public Iterator<String> iterator() {
            return Algorithm.selectable().stream().map(Algorithm::toString).iterator();
        }
    }

    /** More threads than cores gain nothing, and enough of them would exhaust the machine. */
    int threads() {
        return Math.min(threads, Runtime.getRuntime().availableProcessors());
    }

    boolean certifies() {
        return certify;
    }

    /** Whether an ordering or a carving is given, which fits one graph only. */
    boolean hasLayout() {
        return ordering != null || carving != null;
    }

    /** The solver, still without the layout. */
    Solver solver() {
        Algorithm chosen = algorithm != null ? algorithm : hasLayout() ? Algorithm.CARVING_WIDTH : Algorithm.AUTO;
        require(threads > 0, "--threads must be at least 1");
        require(ordering == null || carving == null, "give --ordering or --carving, not both");
        require(!hasLayout() || chosen == Algorithm.CARVING_WIDTH,
                "--ordering and --carving go with --algorithm carving-width");
        require(!literalThreshold || chosen == Algorithm.AUTO || chosen == Algorithm.FEEDBACK_EDGE,
                "--literal-threshold goes with --algorithm feedback-edge or auto");
        require(satSolver == null || chosen == Algorithm.AUTO || chosen == Algorithm.SAT,
                "--sat-solver goes with --algorithm sat or auto");
        Solver solver = new Solver().withAlgorithm(chosen).withThreads(threads()).withLiteralThreshold(literalThreshold)
                .withCertificates(certify).withSeed(seed);
        if (timeout != null) {
            solver = solver.withTimeout(timeout);
        }
        return satSolver == null ? solver : solver.withExternalSatSolver(words(satSolver));
    }

    /** Splits a command at blanks; quotes keep a word together. No shell is involved. */
    private static List<String> words(String command) {
        List<String> words = Pattern.compile("\"[^\"]*\"|'[^']*'|\\S+").matcher(command).results()
                .map(word -> word.group().replaceFirst("^([\"'])(.*)\\1$", "$2")).toList();
        require(!words.isEmpty(), "--sat-solver needs a command");
        return words;
    }

    /** Reads the layout, if there is one, and gives it to the solver. */
    Solver withLayout(Solver solver, NamedGraph graph, InputOptions input, Console console) throws IOException {
        if (ordering != null) {
            return solver.withOrdering(LayoutReader.ordering(input.source(ordering, console), graph));
        }
        return carving == null ? solver : solver.withCarving(LayoutReader.carving(input.source(carving, console), graph));
    }
}
