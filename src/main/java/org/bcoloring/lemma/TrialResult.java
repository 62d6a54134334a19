package org.bcoloring.lemma;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.bcoloring.cocluster.CoClusterAlgorithm;
import org.bcoloring.contract.Budget;
import org.bcoloring.contract.Choices;
import org.bcoloring.contract.Clause;
import org.bcoloring.contract.Contracts;
import org.bcoloring.feedbackedge.FeedbackEdgeAlgorithm;
import org.bcoloring.lemma.draw.Dice;
import org.bcoloring.lemma.draw.Sample;

/** What a trial has seen. An input counts if it met the hypotheses, its conclusion said something, and it was new. */
public final class TrialResult {
    /** The search dwells on a graph that suits it. Further inputs there are tried, but are little further evidence. */
    private static final int MOST_ON_ONE_GRAPH = 3;

    final Part part;
    final OptionalInt without;
    final long seed;
    /** Over the inputs that count. */
    final IntSummaryStatistics colors = new IntSummaryStatistics();
    final IntSummaryStatistics vertices = new IntSummaryStatistics();
    final IntSummaryStatistics cycles = new IntSummaryStatistics();
    final Map<Clause, Long> reached = new HashMap<>();

    long drawn;
    long silent;
    long repeated;
    /** The inputs that held, but with fewer colors than the paper's bound asks for. */
    long rehearsed;
    long exceptions;
    Optional<Exhibit> counterexample = Optional.empty();
    /** Why the budget ended it. */
    Optional<String> stopped = Optional.empty();

    private final UnaryOperator<Outcome> shrinker;
    private final Set<Long> inputs = new HashSet<>();
    /** How many inputs held on each graph. */
    private final Map<Long, Integer> graphs = new HashMap<>();
    private final SortedMap<String, Long> cases = new TreeMap<>();
    private final Map<List<Object>, Margin> margins = new LinkedHashMap<>();
    private final Smallest example = new Smallest();
    private final Smallest exception = new Smallest();

    /** The smallest of some outcomes, which is shrunk only if it is asked for. */
    private static final class Smallest {
        private static final Comparator<Outcome> BEST_FIRST = Comparator.comparingInt(Outcome::interest).reversed()
                .thenComparing(found -> found.input.sample());

        Optional<Outcome> outcome = Optional.empty();
        Optional<Exhibit> shrunk = Optional.empty();

        void offer(Outcome other) {
            if (outcome.isEmpty() || BEST_FIRST.compare(other, outcome.get()) < 0) {
                outcome = Optional.of(other);
            }
        }
    }

    TrialResult(Part part, OptionalInt without, long seed, UnaryOperator<Outcome> shrinker) {
        this.part = part;
        this.without = without;
        this.seed = seed;
        this.shrinker = shrinker;
    }

    /** Records an input on which the statement held, and tells whether it is new. */
    boolean count(Outcome outcome) {
        Sample sample = outcome.input.sample();
        long shape = sample.shape();
        long fingerprint = shape + sample.k();
        for (Object argument : outcome.arguments) {
            fingerprint = Dice.mix(fingerprint + (isPlumbing(argument) ? 0 : argument.toString().hashCode()));
        }
        if (!inputs.add(fingerprint)) {
            repeated++;
            return false;
        } else if (outcome.owedK > 0) {
            rehearsed++;
            return true;
        }
        int onThisGraph = graphs.getOrDefault(shape, 0) + 1;
        graphs.put(shape, onThisGraph);
        if (onThisGraph > MOST_ON_ONE_GRAPH && sample.isDrawn()) {
            repeated++;
            return true;
        }
        colors.accept(sample.k());
        vertices.accept(sample.graph().vertexCount());
        cycles.accept(sample.cycles());
        outcome.cases.forEach(name -> cases.merge(name, 1L, Long::sum));
        outcome.reached.keySet().forEach(clause -> reached.merge(clause, 1L, Long::sum));
        example.offer(outcome);
        return true;
    }

    /** Whether an argument is no object of the statement. */
    static boolean isPlumbing(Object argument) {
        return argument instanceof Choices || argument instanceof Budget || argument instanceof FeedbackEdgeAlgorithm
                || argument instanceof CoClusterAlgorithm;
    }

    /** Records an exception from a method outside its precondition. */
    void gaveUp(Outcome outcome) {
        exceptions++;
        exception.offer(outcome);
    }

    Margin margin(Clause clause, int place, int written) {
        return margins.computeIfAbsent(List.of(clause, place), any -> new Margin(clause, place, written));
    }

    /** What was tried. */
    public Part part() {
        return part;
    }

    /** The number of the hypothesis that was dropped. */
    public OptionalInt without() {
        return without;
    }

    /** The command that repeats it, if it ran on drawn graphs. */
    public String command() {
        return part.command() + (without.isPresent() ? " --without " + without.getAsInt() : "")
                + (seed == 1 ? "" : " --seed " + seed);
    }

    /** How many inputs count. */
    public long met() {
        return colors.getCount();
    }

    /** On how many graphs, of which no two are isomorphic. */
    public int graphs() {
        return graphs.size();
    }

    /** For each case of the proof that was taken, on how many of the inputs that count. */
    public SortedMap<String, Long> cases() {
        return Collections.unmodifiableSortedMap(cases);
    }

    /** The constants of the conclusions on which some input depended. */
    public List<Margin> margins() {
        return margins.values().stream().filter(margin -> margin.worst().isPresent()).toList();
    }

    /** An input on which the hypotheses that were kept hold, and a conclusion does not. It has been shrunk. */
    public Optional<Exhibit> counterexample() {
        return counterexample;
    }

    /** The smallest input that counts. */
    public Optional<Exhibit> smallestExample() {
        return shrunk(example);
    }

    /** The smallest input on which the method threw an exception for want of the dropped hypothesis. */
    public Optional<Exhibit> exception() {
        return shrunk(exception);
    }

    private Optional<Exhibit> shrunk(Smallest smallest) {
        if (smallest.shrunk.isEmpty()) {
            smallest.shrunk = smallest.outcome.map(found -> Contracts.unchecked(() -> {
                Outcome small = shrinker.apply(found);
                return new Exhibit(part, small.owedK == 0 ? small : found);
            }));
        }
        return smallest.shrunk;
    }
}
