package org.bcoloring.solve;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.bcoloring.graph.Graph;
import org.bcoloring.search.sat.SatEngine;

/**
 * An exact b-coloring solver.
 *
 * <pre>{@code
 * Graph path = Graph.of(5, 0, 1, 1, 2, 2, 3, 3, 4);
 * Solver solver = new Solver().withTimeout(Duration.ofSeconds(10));
 * if (solver.decide(path, 3) instanceof Decision.Yes yes) {
 *     System.out.println(yes.coloring().color(0));
 * }
 * }</pre>
 *
 * <p>A solver is immutable: each {@code with} method returns a new one, and any number of threads may share one. When
 * time or memory runs out, the call is cancelled, or its thread is interrupted, a call does not throw but returns what
 * it knows; the thread stays interrupted. No thread or process outlives the call that started it.
 */
public final class Solver {
    private final Settings settings;

    /** Creates a solver that chooses the algorithm, uses all cores and has no time limit. */
    public Solver() {
        this(new Settings());
    }

    private Solver(Settings settings) {
        this.settings = settings;
    }

    /**
     * Selects the algorithm. A named one is the one that runs, with no fall-back but the paper's own.
     *
     * @param algorithm one of {@link Algorithm#selectable}
     * @return a solver with this option
     * @throws IllegalArgumentException if the algorithm occurs in answers only
     */
    public Solver withAlgorithm(Algorithm algorithm) {
        require(Algorithm.selectable().contains(algorithm), "the algorithm must be one of " + Algorithm.selectable());
        Settings next = settings.copy();
        next.algorithm = algorithm;
        return new Solver(next);
    }

    /**
     * Limits the time of each call. Steps that take linear time are not cut short.
     *
     * @param timeout wall-clock time
     * @return a solver with this option
     * @throws IllegalArgumentException if the time is negative
     */
    public Solver withTimeout(Duration timeout) {
        require(!timeout.isNegative(), "the timeout is negative");
        Settings next = settings.copy();
        next.timeout = timeout;
        return new Solver(next);
    }

    /**
     * Limits the cores that a call keeps busy. Only {@link Algorithm#AUTO} uses several, and only on hard graphs.
     *
     * @param threads how many threads may work at a time
     * @return a solver with this option
     * @throws IllegalArgumentException if the number is not positive
     */
    public Solver withThreads(int threads) {
        require(threads > 0, "the number of threads must be at least 1");
        Settings next = settings.copy();
        next.threads = threads;
        return new Solver(next);
    }

    /**
     * Selects where {@link Algorithm#FEEDBACK_EDGE} enters Section 4.
     *
     * @param literal true for the paper's k &ge; 96p_G + 18, with Proposition 2.4 below it; false, the default, for
     *     k &ge; |S| + 17, which is proved in Coq to be enough, and for any smaller k at which Section 4 gives an answer
     * @return a solver with this option
     */
    public Solver withLiteralThreshold(boolean literal) {
        Settings next = settings.copy();
        next.literalThreshold = literal;
        return new Solver(next);
    }

    /**
     * Gives {@link Algorithm#CARVING_WIDTH} a linear ordering, a certificate of cut-width or band-width, in place of
     * the carving that it would find. A call checks it against its graph.
     *
     * @param vertices every vertex once; the array is copied
     * @return a solver with this option
     */
    public Solver withOrdering(int[] vertices) {
        Settings next = settings.copy();
        next.ordering = vertices.clone();
        next.carving = null;
        return new Solver(next);
    }

    /**
     * Gives {@link Algorithm#CARVING_WIDTH} a carving in place of the one that it would find. A call checks it against
     * its graph.
     *
     * @param joins a binary tree whose leaves are the vertices 0..n-1 and whose inner node n + i has the children
     *     {@code joins[2 * i]} and {@code joins[2 * i + 1]}, both less than n + i; the array is copied
     * @return a solver with this option
     */
    public Solver withCarving(int[] joins) {
        Settings next = settings.copy();
        next.carving = joins.clone();
        next.ordering = null;
        return new Solver(next);
    }

    /**
     * Runs another program wherever Sat4j would run. Its colorings are checked; its "unsatisfiable" is believed. A call
     * throws {@link java.io.UncheckedIOException} if the program cannot start or gives no valid answer.
     *
     * @param command the program and its options, to which the path of a DIMACS CNF file is appended; it must print
     *     the {@code s} and {@code v} lines of the SAT competitions
     * @return a solver with this option
     * @throws IllegalArgumentException if the command is empty
     */
    public Solver withExternalSatSolver(List<String> command) {
        require(!command.isEmpty(), "the command of the SAT solver is empty");
        Settings next = settings.copy();
        next.satCommand = List.copyOf(command);
        return new Solver(next);
    }

    /**
     * Asks for a proof of every "no": see {@link Decision.No#refutation}, {@link Bounds#certificate} and
     * {@link Spectrum#certificate}. They are looked for once the answer stands, within the same timeout. So that open
     * bounds can be certified too, {@link #bChromaticNumber} and {@link #spectrum} stop searching for the answer after
     * four fifths of it. A "no" whose refutation is not found stands all the same.
     *
     * @param certificates whether to; the default is false
     * @return a solver with this option
     */
    public Solver withCertificates(boolean certificates) {
        Settings next = settings.copy();
        next.certificates = certificates;
        return new Solver(next);
    }

    /**
     * Lets calls go on from an earlier result. A call checks each coloring and refutation against its own graph, and
     * ignores those that fail.
     *
     * @param evidence what is known already
     * @return a solver with this option
     */
    public Solver withStart(Certificate evidence) {
        Settings next = settings.copy();
        next.start = Objects.requireNonNull(evidence);
        return new Solver(next);
    }

    /**
     * Varies the random choices of the searches, and the free choices of the paper's algorithms. A "yes" or "no" does
     * not depend on it; the coloring and the time may.
     *
     * @param seed any number; the default is 0
     * @return a solver with this option
     */
    public Solver withSeed(long seed) {
        Settings next = settings.copy();
        next.seed = seed;
        return new Solver(next);
    }

    /**
     * Lets calls be cancelled from outside.
     *
     * @param cancelled polled very often, in the calling thread; once it is true, the call returns what it knows
     * @return a solver with this option
     */
    public Solver withCancellation(BooleanSupplier cancelled) {
        Settings next = settings.copy();
        next.cancellation = Objects.requireNonNull(cancelled);
        return new Solver(next);
    }

    /**
     * Reports the progress of {@link #bChromaticNumber} and {@link #spectrum}.
     *
     * @param listener called in the calling thread, with the best coloring so far, whenever a bound improves
     * @return a solver with this option
     */
    public Solver withProgress(Consumer<? super Bounds> listener) {
        Settings next = settings.copy();
        next.progress = Objects.requireNonNull(listener);
        return new Solver(next);
    }

    /**
     * Decides whether there is a b-coloring with exactly k colors.
     *
     * @param g the graph
     * @param k the number of colors
     * @return yes with a coloring, no with a reason, or unknown
     * @throws IllegalArgumentException if k is negative, or a given ordering or carving does not fit
     */
    public Decision decide(Graph g, int k) {
        requireColors(k);
        return new Query(g, settings).decide(k);
    }

    /**
     * Computes the largest number of colors of a b-coloring. It is 0 for the graph without vertices.
     *
     * @param g the graph
     * @return bounds, which meet unless the solver had to stop, and the best coloring
     * @throws IllegalArgumentException if a given ordering or carving does not fit
     */
    public Bounds bChromaticNumber(Graph g) {
        return new Query(g, settings).bounds();
    }

    /**
     * Computes every number of colors for which there is a b-coloring.
     *
     * @param g the graph
     * @return the spectrum, which is complete unless the solver had to stop
     * @throws IllegalArgumentException if a given ordering or carving does not fit
     */
    public Spectrum spectrum(Graph g) {
        return new Query(g, settings).spectrum();
    }

    /**
     * Writes the formula that {@link Algorithm#SAT} solves, in DIMACS CNF. Comments say what its variables mean. It
     * breaks the symmetry between colors, so add clauses of your own to {@link #writePlainCnf} only.
     *
     * @param g the graph
     * @param k the number of colors
     * @param out takes a formula that is satisfiable exactly if g has a b-coloring with k colors
     * @throws IOException if {@code out} does, or the formula would have about a billion clauses or more
     * @throws IllegalArgumentException if k is negative
     */
    public static void writeCnf(Graph g, int k, Appendable out) throws IOException {
        requireColors(k);
        SatEngine.writeCnf(g, k, false, out);
    }

    /**
     * Writes a formula that every b-coloring satisfies, in DIMACS CNF. Variable 1 + vk + i gives vertex v color i + 1.
     *
     * @param g the graph
     * @param k the number of colors
     * @param out takes a formula whose models, on those variables, are exactly the b-colorings of g with k colors
     * @throws IOException if {@code out} does, or the formula would be too large
     * @throws IllegalArgumentException if k is negative
     */
    public static void writePlainCnf(Graph g, int k, Appendable out) throws IOException {
        requireColors(k);
        SatEngine.writeCnf(g, k, true, out);
    }

    private static void requireColors(int k) {
        require(k >= 0, "the number of colors is negative");
    }

    private static void require(boolean condition, String message) {
        if (!condition) {
            throw new IllegalArgumentException(message);
        }
    }
}
