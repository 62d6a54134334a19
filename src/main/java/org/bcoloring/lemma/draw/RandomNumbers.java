package org.bcoloring.lemma.draw;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.bcoloring.cocluster.CoClusterInstance;
import org.bcoloring.feedbackedge.core.Instance;
import org.bcoloring.feedbackedge.core.Profile;
import org.bcoloring.feedbackedge.extension.ResolveState;
import org.bcoloring.feedbackedge.plan.Feasibility;
import org.bcoloring.feedbackedge.plan.Realization;
import org.bcoloring.graph.Graph;
import org.bcoloring.graph.IntList;
import org.bcoloring.graph.IntSet;

/** Vertices, colors, numbers, and sets of them. There are few enough to offer them all, for the hypotheses to sift. */
final class RandomNumbers {
    private static final int LARGEST_NUMBER = 24;
    private static final int FEW_UNCOLORED = 3;

    private RandomNumbers() {
    }

    static int[] numbers(Parameter parameter, Arguments drawn, Dice dice) {
        if (parameter.name().equals("k")) {
            return new int[] {drawn.sample.k()};
        } else if (parameter.isVertex()) {
            return vertices(drawn, dice);
        } else if (parameter.isOfColors()) {
            return colors(drawn, dice);
        } else if (parameter.name().startsWith("U")) {
            return shuffled(drawn.latest(CoClusterInstance.class).map(CoClusterInstance::sets).orElse(IntSet.EMPTY), dice);
        }
        // The least number that the hypotheses allow is the one at which a bound is sharp.
        int first = dice.chance("least", 0.6) ? 0 : dice.below("first", LARGEST_NUMBER / 3);
        return IntSet.range(first, LARGEST_NUMBER).toArray();
    }

    /** Mostly the pivots and the vertices that may be blocked come first, and then those that nearly are pivots. */
    private static int[] vertices(Arguments drawn, Dice dice) {
        IntList first = new IntList();
        if (dice.chance("pivots first", 0.7)) {
            inPlay(drawn).forEach(rho -> first.addAll(Feasibility.pivots(rho)));
        }
        if (first.isEmpty() && dice.chance("saturated first", 0.7)) {
            drawn.latest(Realization.class).ifPresent(rho -> first.addAll(saturated(rho)));
        }
        IntSet second = dice.chance("crossings first", 0.3)
                ? drawn.latest(Instance.class).map(Instance::crossings).orElse(IntSet.EMPTY) : IntSet.EMPTY;
        IntSet pivots = first.toSet();
        int[] order = drawn.sample.order(dice, "order", drawn.sample.notable().union(pivots));
        return IntStream.concat(Arrays.stream(order).filter(pivots::contains), IntStream.concat(
                Arrays.stream(order).filter(second::contains), Arrays.stream(order))).distinct().toArray();
    }

    /** The chosen vertices with at most three uncolored neighbors. */
    static IntSet saturated(Realization rho) {
        return IntSet.of(Arrays.stream(rho.BRho().toArray())
                .filter(u -> rho.g().degree(u) - rho.instance().innerNeighbors(u).size() <= FEW_UNCOLORED
                        && rho.g().degree(u) - rho.chiRho().coloredNeighbors(u).size() <= FEW_UNCOLORED).toArray());
    }

    /** A color is as likely as its vertex, except that the few planned colors often come first. */
    private static int[] colors(Arguments drawn, Dice dice) {
        int[] all = shuffled(IntSet.range(1, drawn.sample.k()), dice);
        Optional<Realization> latest = drawn.latest(Realization.class);
        if (latest.isEmpty()) {
            return all;
        }
        Realization rho = latest.get();
        IntSet first = dice.chance("planned first", 0.3) ? rho.plannedColors() : IntSet.EMPTY;
        IntStream byVertex = Arrays.stream(drawn.sample.order(dice, "order", rho.BRho())).map(rho.chiRho()::color);
        return IntStream.concat(Arrays.stream(all).filter(first::contains), byVertex).distinct().toArray();
    }

    static int[] shuffled(IntSet numbers, Dice dice) {
        long roll = dice.roll("shuffle");
        return Arrays.stream(numbers.toArray()).boxed().sorted((a, b) -> Long.compare(Dice.mix(roll + a), Dice.mix(roll + b)))
                .mapToInt(Integer::intValue).toArray();
    }

    /** The last realization, after what it becomes if the last color is shifted to a vertex that was drawn. */
    private static List<Realization> inPlay(Arguments drawn) {
        List<Realization> realizations = new ArrayList<>();
        drawn.latest(Realization.class).ifPresent(rho -> {
            for (int c : drawn.colors().stream().limit(1).filter(rho.colors()::contains).toList()) {
                drawn.vertices().stream().filter(rho.unchosen()::contains).forEach(v -> realizations.add(rho.shift(c, v)));
            }
            realizations.add(rho);
        });
        return realizations;
    }

    /** Each of some natural sets, and parts of it, and it with a stranger. */
    static List<IntSet> sets(Parameter parameter, Arguments drawn, Dice dice) {
        boolean ofColors = parameter.isOfColors();
        IntSet all = ofColors ? IntSet.range(1, drawn.sample.k()) : drawn.sample.notable();
        List<IntSet> sets = new ArrayList<>();
        int index = 0;
        for (IntSet whole : ofColors ? naturalColors(drawn, dice) : naturalVertices(drawn)) {
            Dice own = dice.at(index++);
            List<IntSet> forms = new ArrayList<>(List.of(whole));
            if (!whole.isEmpty()) {
                int member = ofColors ? own.pick("member", whole) : drawn.sample.pick(own, "member", whole);
                IntSet some = ofColors ? IntSet.of(Arrays.copyOf(shuffled(whole, own), own.below("size", whole.size())))
                        : drawn.sample.some(own, "some", whole, own.chance("most", 0.6) ? 0.85 : 0.4);
                int stranger = ofColors ? own.pick("stranger", all) : drawn.sample.pick(own, "stranger", all);
                IntSet other = List.of(whole.without(member), some, whole.with(stranger)).get(own.below("form", 3));
                forms.add(own.chance("whole first", 0.5) ? 1 : 0, other);
            }
            sets.addAll(own.chance("first", 0.3) ? 0 : sets.size(), forms);
        }
        return sets.stream().distinct().toList();
    }

    /** What the last vertex reaches in two steps: through tight links under some coloring, or through any vertices. */
    private static List<IntSet> naturalVertices(Arguments drawn) {
        IntSet notable = drawn.sample.notable();
        if (drawn.vertices().isEmpty()) {
            return List.of(drawn.latest(Realization.class).map(Realization::BRho).orElse(notable), IntSet.EMPTY);
        }
        int u = drawn.vertices().get(0);
        List<IntSet> sets = new ArrayList<>();
        inPlay(drawn).forEach(rho -> sets.add(rho.chiRho().pivotedWithin(u, rho.SRho())));
        drawn.latest(Profile.class).ifPresent(zeta -> sets.add(zeta.chi().pivotedWithin(u, zeta.instance().colorable())));
        Graph g = drawn.sample.graph();
        IntSet within = drawn.latest(Realization.class).map(Realization::SRho).orElse(notable);
        IntList ball = new IntList();
        g.neighbors(u).intersect(within).forEach(w -> ball.addAll(g.closedNeighbors(w).intersect(within)));
        sets.add(ball.toSet().without(u));
        return sets;
    }

    /** The colors that the last vertex lacks, and those of them that one of its neighbors cannot take. */
    private static List<IntSet> naturalColors(Arguments drawn, Dice dice) {
        Optional<ResolveState> state = drawn.latest(ResolveState.class);
        if (state.isEmpty() || drawn.vertices().isEmpty()) {
            return List.of(IntSet.range(1, drawn.sample.k()));
        }
        int u = drawn.vertices().get(0);
        IntSet missing = state.get().psi().colorsMissingAround(u);
        List<IntSet> sets = new ArrayList<>(List.of(missing));
        Arrays.stream(drawn.sample.order(dice, "neighbor", state.get().uncoloredNeighbors(u))).limit(1)
                .forEach(v -> sets.add(missing.intersect(state.get().barredColors(v))));
        return sets;
    }
}
