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
 * that the values in the clique add up to at most 1, or to 1 if the clique is needed, and new cliques are sought where
 * they add up to more. As the sharpness grows, the weights approach the optimum of the linear program.
 */
final class CliqueCover {
    private static final double UNIT = 1 << 20;
    /** Values are kept between the exponentials of minus and plus this. */
    private static final double LARGEST_EXPONENT = 60;
    /** Weights are cut off here when they are rounded, so that no sum of them overflows. */
    private static final double LARGEST_WEIGHT = 1 << 10;
    private static final double VIOLATED = 1.02;
    /** A clique takes the options by value, each multiplied by chance with up to the exponential of this. */
    private static final double SHUFFLE = 3;
    /** Overlapping cliques trade weight in tiny steps, always the same way. Pushes along that way speed it up. */
    private static final double MOMENTUM = 0.95;
    private static final int SWEEPS_PER_PUSH = 3;
    /** The weights are at rest if a sweep changes the exponents of a clique by less than this, on average. */
    private static final double REST = 0.001;

    private final ClassConflicts conflicts;
    private final List<BitSet> parts;
    private final double[] value;
    private final List<Clique> cliques = new ArrayList<>();
    private final SplittableRandom random = new SplittableRandom(0);
    private double sharpness = 1;

    private static final class Clique {
        final BitSet set;
        final int[] options;
        final boolean needed;
        double weight;
        /** The weight at the last push. */
        double before;

        Clique(BitSet set, boolean needed) {
            this.set = set;
            this.needed = needed;
            options = set.stream().toArray();
        }

        Packing.Weighted rounded() {
            double kept = Math.max(needed ? -LARGEST_WEIGHT : 0, Math.min(LARGEST_WEIGHT, weight));
            return new Packing.Weighted(set, Math.round(kept * UNIT), needed);
        }
    }

    /**
     * Starts with one clique for each of so many vertices.
     *
     * @param whole whether the options are whole classes, so that each of these cliques is needed
     */
    CliqueCover(ClassConflicts conflicts, int n, boolean whole) {
        this.conflicts = conflicts;
        parts = conflicts.parts();
        value = new double[conflicts.size()];
        for (int v = 0; v < n; v++) {
            if (!conflicts.containing(v).isEmpty()) {
                cliques.add(new Clique(conflicts.containing(v), whole));
            }
        }
    }

    /** The cliques of each connected part, with their weights rounded. The parts keep their order. */
    List<Packing> packings() {
        return parts.stream().map(part -> new Packing(conflicts, part, cliques.stream()
                .filter(clique -> part.get(clique.options[0])).map(Clique::rounded).toList())).toList();
    }

    /** Moves to another sharpness, and sweeps until the weights are nearly at rest, but at most so often. */
    void settle(double newSharpness, int sweeps, Budget budget) {
        sharpness = newSharpness;
        cliques.forEach(clique -> clique.before = clique.weight);
        double unrest = Double.POSITIVE_INFINITY;
        for (int sweep = 0; sweep < sweeps && unrest > REST * cliques.size(); sweep++) {
            budget.check();
            if (sweep % SWEEPS_PER_PUSH == 0) {
                push(MOMENTUM * sweep / (sweep + SWEEPS_PER_PUSH));
            }
            unrest = 0;
            for (Clique clique : cliques) {
                unrest += balance(clique);
            }
        }
        cliques.removeIf(clique -> clique.weight == 0 && !clique.needed);
    }

    /** Moves each weight on by a part of its way since the last push, and computes the values anew. */
    private void push(double part) {
        Arrays.fill(value, 1);
        for (Clique clique : cliques) {
            double next = clique.weight + part * (clique.weight - clique.before);
            clique.before = clique.weight;
            clique.weight = clique.needed ? next : Math.max(0, next);
            for (int i : clique.options) {
                value[i] -= clique.weight;
            }
        }
        Arrays.setAll(value, i -> Math.exp(Math.max(-LARGEST_EXPONENT, Math.min(LARGEST_EXPONENT, sharpness * value[i]))));
    }

    /** Sets one weight, and returns by how much that changes the exponents. */
    private double balance(Clique clique) {
        double sum = Double.MIN_NORMAL;
        for (int i : clique.options) {
            sum += value[i];
        }
        double step = Math.max(clique.needed ? -LARGEST_EXPONENT / sharpness : -clique.weight, Math.log(sum) / sharpness);
        if (step != 0) {
            clique.weight += step;
            double factor = Math.exp(-sharpness * step);
            for (int i : clique.options) {
                value[i] *= factor;
            }
        }
        return Math.abs(sharpness * step);
    }

    /**
     * Grows a clique greedily from about so many options, and keeps those whose values exceed 1. An option is drawn in
     * proportion to how far its value is from 0 and 1, so that a class spread over many options has its turn too.
     */
    void addCliques(int seeds, Budget budget) {
        double[] keys = Arrays.stream(value).map(x -> -x * Math.exp(SHUFFLE * random.nextDouble())).toArray();
        int[] order = IntStream.range(0, value.length).boxed().sorted(Comparator.comparingDouble(i -> keys[i]))
                .mapToInt(i -> i).toArray();
        double[] doubt = Arrays.stream(value).map(x -> Math.max(0, Math.min(x, 1 - x))).toArray();
        double spacing = Arrays.stream(doubt).sum() / seeds;
        double ahead = random.nextDouble() * spacing;
        for (int i : order) {
            ahead -= doubt[i];
            if (ahead < 0) {
                ahead = spacing + ahead % spacing;
                budget.check();
                growFrom(i, order);
            }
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
            Clique clique = new Clique(members, false);
            cliques.add(clique);
            balance(clique);
        }
    }
}
