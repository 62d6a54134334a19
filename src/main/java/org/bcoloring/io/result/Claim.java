package org.bcoloring.io.result;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bcoloring.coloring.Evidence;
import org.bcoloring.graph.IntSet;
import org.bcoloring.io.NamedGraph;
import org.bcoloring.solve.Certificate;

/**
 * What a file says of one graph, held against the {@link Evidence} that it carries. A statement that its evidence
 * contradicts, and evidence that does not check, are <em>faults</em>. A statement without evidence is no fault; it
 * only leaves the claim not established. The kernel gives that verdict, and this class explains it. Internal.
 */
public final class Claim {
    private static final int[] NONE = {};

    private final int n;
    private final ColoringClaim coloring;
    private final Carried carried;
    /** The numbers under the keys k, bChromaticNumber, lowerBound and upperBound. */
    private final Map<String, Integer> numbers = new HashMap<>();
    /** The lists under the keys spectrum, feasible and undecided, as far as they lie in 0..n. */
    private final Map<String, BitSet> lists = new HashMap<>();
    private final Faults impossible = new Faults("impossible numbers");
    private String answer = "";
    private boolean judged;
    private final List<String> coloringFaults = new ArrayList<>();

    Claim(NamedGraph named, boolean keepsEvidence) {
        n = named.graph().vertexCount();
        coloring = new ColoringClaim(named);
        carried = new Carried(named.graph(), keepsEvidence);
    }

    ColoringClaim coloring() {
        return coloring;
    }

    Carried carried() {
        return carried;
    }

    void state(String key, int number) {
        numbers.put(key, number);
        if (key.equals("k") || key.equals("bChromaticNumber")) {
            coloring.requireColors(Math.max(0, number));
        }
        if (number < 0) {
            impossible.add(() -> key + " is negative");
        }
    }

    void stateCount(String things, int stated, int actual) {
        if (stated != actual) {
            impossible.add(() -> "the result is about a graph with " + stated + " " + things + ", but this one has " + actual);
        }
    }

    void stateAnswer(String word) {
        answer = word;
    }

    void startList(String key) {
        lists.putIfAbsent(key, new BitSet());
    }

    void list(String key, int k) {
        if (0 <= k && k <= n) {
            lists.computeIfAbsent(key, absent -> new BitSet()).set(k);
        } else {
            impossible.add(() -> key + " lists " + k + ", but the graph has " + n + " vertices");
        }
    }

    /** Says how many colors the coloring has to have. Call it before any question. */
    public void requireColors(int k) {
        coloring.requireColors(k);
    }

    /** Whether there is a coloring at all; the result of {@code solve} for a "no" has none. */
    public boolean hasColoring() {
        return coloring.isPresent();
    }

    /** The number of colors of the coloring: as stated, or else the largest one used. */
    public int colorCount() {
        return coloring.colorCount();
    }

    /** The k of a "yes" or a "no". */
    public OptionalInt question() {
        Integer k = numbers.get("k");
        return k != null && (answer.equals("yes") || answer.equals("no")) ? OptionalInt.of(k) : OptionalInt.empty();
    }

    /** Whether it says more than that its coloring is one: a "no", a "yes" without a coloring, bounds or a spectrum. */
    public boolean saysMore() {
        return question().isPresent() && (answer.equals("no") || !hasColoring()) || !lists.isEmpty()
                || numbers.size() > (numbers.containsKey("k") ? 1 : 0);
    }

    /** What is wrong with the coloring, one sentence each; empty if it is a b-coloring, or there is none. */
    public List<String> coloringFaults() {
        if (!judged && hasColoring()) {
            coloringFaults.addAll(coloring.faults());
            coloring.checked().ifPresent(carried::add);
        }
        judged = true;
        return List.copyOf(coloringFaults);
    }

    /** What else is wrong: with the refutations, the further colorings, and the statements. */
    public List<String> otherFaults() {
        List<String> faults = new ArrayList<>();
        allCarried().appendFaults(faults);
        impossible.appendTo(faults);
        Faults contradictions = new Faults("contradictions");
        denied().filter(evidence()::shows).forEach(
                k -> contradictions.add(() -> "the result rules out k = " + k + ", but carries such a b-coloring"));
        affirmed().filter(evidence()::refutes).forEach(
                k -> contradictions.add(() -> "the result takes k = " + k + " for feasible, but carries its refutation"));
        contradictions.appendTo(faults);
        return faults;
    }

    /** All that is wrong. */
    public List<String> faults() {
        List<String> faults = new ArrayList<>(coloringFaults());
        faults.addAll(otherFaults());
        return faults;
    }

    /** The numbers of colors that it takes for feasible without a coloring. */
    public IntSet unshown() {
        int lower = numbers.getOrDefault("lowerBound", 0);
        return IntSet.of(IntStream.concat(affirmed().filter(k -> !evidence().shows(k)),
                evidence().establishesLowerBound(lower) ? IntStream.empty() : IntStream.of(lower)).toArray());
    }

    /** The numbers of colors that it rules out without a refutation. The m-degree plus 1 stands for all from there on. */
    public IntSet unrefuted() {
        return IntSet.of(denied().filter(k -> !evidence().refutes(k)).toArray());
    }

    /** Whether it is plain what it says. A "no" needs a k, a k needs an answer or a coloring, and silence is no result. */
    public boolean isClear() {
        return switch (answer) {
            case "yes" -> question().isPresent() || hasColoring();
            case "no" -> question().isPresent();
            case "unknown" -> true;
            default -> hasColoring() || !numbers.containsKey("k") && saysMore();
        };
    }

    /** Whether it is clear, nothing is wrong, and the kernel finds that what each key says follows from the evidence. */
    public boolean isEstablished() {
        Evidence evidence = evidence();
        int[] largest = stated("bChromaticNumber");
        boolean answers = evidence.establishes(answered("yes"), answered("no")) && evidence.establishes(largest, NONE);
        boolean bounds = IntStream.of(largest).allMatch(evidence::establishesUpperBound)
                && IntStream.of(stated("upperBound")).allMatch(evidence::establishesUpperBound)
                && IntStream.of(stated("lowerBound")).allMatch(evidence::establishesLowerBound);
        boolean spectrum = !lists.containsKey("spectrum") || evidence.establishesSpectrum(members("spectrum"), NONE);
        boolean partialSpectrum = !lists.containsKey("feasible")
                || evidence.establishesSpectrum(members("feasible"), members("undecided"));
        boolean follows = answers && bounds && spectrum && partialSpectrum;
        return isClear() && faults().isEmpty() && follows;
    }

    /** The colorings and refutations that check. Unless the reader was told to keep them all, only short refutations. */
    public Certificate certificate() {
        return allCarried().certificate();
    }

    /** The numbers of colors for which it carries a b-coloring. */
    public IntSet shown() {
        return allCarried().shown();
    }

    /** The numbers of colors for which it carries a valid refutation, without those from {@link #refutedFrom} on. */
    public IntSet refuted() {
        return allCarried().refuted();
    }

    /** The k from which on one of its refutations rules out every number of colors. */
    public OptionalInt refutedFrom() {
        return allCarried().refutedFrom();
    }

    Evidence evidence() {
        return allCarried().evidence();
    }

    /** What it carries, the main coloring included. */
    private Carried allCarried() {
        coloringFaults();
        return carried;
    }

    /** The number under a key, if there is one. */
    private int[] stated(String key) {
        Integer number = numbers.get(key);
        return number == null ? NONE : new int[] {number};
    }

    private int[] answered(String word) {
        return answer.equals(word) ? stated("k") : NONE;
    }

    private int[] members(String key) {
        return listed(key).stream().toArray();
    }

    private IntStream affirmed() {
        return Stream.of(answered("yes"), stated("bChromaticNumber"), members("spectrum"), members("feasible"))
                .flatMapToInt(IntStream::of);
    }

    /** The numbers that it rules out. With no colors there is no b-coloring, nor with more than n; that needs no proof. */
    private IntStream denied() {
        BitSet denied = new BitSet();
        for (String key : List.of("spectrum", "feasible")) {
            if (lists.containsKey(key)) {
                BitSet absent = above(Math.min(1, n) - 1);
                absent.andNot(listed(key));
                absent.andNot(key.equals("feasible") ? listed("undecided") : new BitSet());
                denied.or(absent);
            }
        }
        for (String key : List.of("bChromaticNumber", "upperBound")) {
            denied.or(above(numbers.getOrDefault(key, n)));
        }
        int beyond = denied.isEmpty() ? -1 : denied.nextSetBit(carried.mDegree() + 1);
        if (beyond >= 0) {
            // Any valid refutation of this k rules out all above it.
            denied.clear(beyond + 1, n + 1);
        }
        return IntStream.concat(IntStream.of(answered("no")), denied.stream());
    }

    private BitSet above(int k) {
        BitSet above = new BitSet();
        above.set(Math.max(-1, Math.min(k, n)) + 1, n + 1);
        return above;
    }

    private BitSet listed(String key) {
        return lists.getOrDefault(key, new BitSet());
    }
}
