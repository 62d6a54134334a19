package org.bcoloring.search.bounds;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.bcoloring.contract.Budget;

/**
 * Looks for cliques and weights that make a {@link Packing} tight. It uses floating point, and no answer rests on it.
 *
 * <p>An option has the <em>value</em> exp(sharpness · (1 − the weight of its cliques)). A sweep sets each weight so
 * that the values in the clique add up to at most 1, and new cliques are sought where they add up to more. As the
 * sharpness grows, the weights approach the optimum of the linear program.
 */
final class CliqueCover {
    private static final double UNIT = 1 << 20;
    /** Values are kept between the exponentials of minus and plus this. */
    private static final double LARGEST_EXPONENT = 60;
    private static final double VIOLATED = 1.02;
    /** Steps that overshoot by this factor converge faster. */
    private static final double OVERSHOOT = 1.5;

    private final ClassConflicts conflicts;
    private final List<BitSet> parts;
    private final double[] value;
    private final List<Clique> cliques = new ArrayList<>();
    private final SplittableRandom random = new SplittableRandom(0);
    private double sharpness = 1;

    private static final class Clique {
        final BitSet set;
        final int[] options;
        double weight;

        Clique(BitSet set) {
            this.set = set;
            options = set.stream().toArray();
        }
    }

    /** Starts with one clique for each of so many vertices. */
    CliqueCover(ClassConflicts conflicts, int n) {
        this.conflicts = conflicts;
        parts = conflicts.parts();
        value = new double[conflicts.size()];
        for (int v = 0; v < n; v++) {
            if (!conflicts.containing(v).isEmpty()) {
                cliques.add(new Clique(conflicts.containing(v)));
            }
        }
    }

    /** The cliques of each connected part, with their weights rounded. The parts keep their order. */
    List<Packing> packings() {
        return parts.stream().map(part -> new Packing(conflicts, part, cliques.stream()
                .filter(clique -> part.get(clique.options[0]))
                .map(clique -> new Packing.Weighted(clique.set, Math.round(clique.weight * UNIT))).toList())).toList();
    }

    /** Moves to another sharpness, and makes so many sweeps. */
    void settle(double newSharpness, int sweeps, Budget budget) {
        sharpness = newSharpness;
        Arrays.fill(value, 1);
        for (Clique clique : cliques) {
            for (int i : clique.options) {
                value[i] -= clique.weight;
            }
        }
        Arrays.setAll(value, i -> Math.exp(Math.max(-LARGEST_EXPONENT, Math.min(LARGEST_EXPONENT, sharpness * value[i]))));
        for (int sweep = sweeps; sweep > 0; sweep--) {
            budget.check();
            for (Clique clique : cliques) {
                balance(clique, sweep > 2 && sweep < sweeps ? OVERSHOOT : 1);
            }
        }
        cliques.removeIf(clique -> clique.weight == 0);
    }

    private void balance(Clique clique, double stride) {
        double sum = Double.MIN_NORMAL;
        for (int i : clique.options) {
            sum += value[i];
        }
        double step = Math.max(-clique.weight, stride * Math.log(sum) / sharpness);
        if (step != 0) {
            clique.weight += step;
            double factor = Math.exp(-sharpness * step);
            for (int i : clique.options) {
                value[i] *= factor;
            }
        }
    }

    /** Grows a clique greedily from so many options of large value, and keeps those whose values exceed 1. */
    void addCliques(int seeds, Budget budget) {
        double[] keys = Arrays.stream(value).map(x -> -x * (1 + random.nextDouble())).toArray();
        int[] order = IntStream.range(0, value.length).boxed().sorted(Comparator.comparingDouble(i -> keys[i]))
                .mapToInt(i -> i).toArray();
        for (int j = 0; j < Math.min(seeds, order.length); j++) {
            budget.check();
            growFrom(order[j], order);
        }
    }

    private void growFrom(int seed, int[] order) {
        BitSet members = new BitSet();
        members.set(seed);
        BitSet allowed = (BitSet) conflicts.conflicts(seed).clone();
        double sum = value[seed];
        for (int j = 0; j < order.length && !allowed.isEmpty(); j++) {
            int i = order[j];
            if (allowed.get(i)) {
                if (sum < VIOLATED && sum + value[i] * allowed.cardinality() < 1) {
                    return;
                }
                members.set(i);
                allowed.and(conflicts.conflicts(i));
                sum += value[i];
            }
        }
        if (sum > VIOLATED) {
            Clique clique = new Clique(members);
            cliques.add(clique);
            balance(clique, 1);
        }
    }
}
