package org.bcoloring.lemma.draw;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import org.bcoloring.graph.Graph;
import org.bcoloring.graph.IntList;
import org.bcoloring.graph.IntSet;
import org.bcoloring.graph.Traversal;

/**
 * A graph and a k to draw arguments on. It picks vertices by their kind: twenty like candidates round one link are
 * together as likely as the link, since what goes wrong in a proof goes wrong at a vertex that is special.
 */
public final class Sample implements Comparable<Sample> {
    private static final double WEIGHT_OF_LEAVES = 0.2;
    private static final int ROUNDS_OF_REFINEMENT = 4;

    private final Graph g;
    private final int k;
    private final IntSet pinned;
    private final int[] labels;
    private final Optional<Drawing> drawing;
    private final IntFunction<String> names;
    private final int cycles;
    /** By vertex; 0 for a leaf that has two like it before it. */
    private final double[] weights;

    Sample(Graph g, int k, IntSet pinned, int[] labels, Optional<Drawing> drawing, IntFunction<String> names) {
        this.g = g;
        this.k = k;
        this.pinned = pinned;
        this.labels = labels;
        this.drawing = drawing;
        this.names = names;
        this.cycles = Traversal.feedbackEdgeNumber(g);
        this.weights = weights(g);
    }

    private static double[] weights(Graph g) {
        long[] kinds = new long[g.vertexCount()];
        Map<Long, Integer> sizes = new HashMap<>();
        for (int v = 0; v < kinds.length; v++) {
            if (!isLeaf(g, v)) {
                kinds[v] = g.degree(v);
                for (int i = 0; i < g.degree(v); i++) {
                    kinds[v] += isLeaf(g, g.neighbor(v, i)) ? 0 : Dice.mix(g.neighbor(v, i));
                }
                sizes.merge(kinds[v], 1, Integer::sum);
            }
        }
        double[] weights = new double[kinds.length];
        for (int v = 0; v < kinds.length; v++) {
            if (!isLeaf(g, v)) {
                weights[v] = 1.0 / sizes.getOrDefault(kinds[v], 1);
                int leaves = 0;
                for (int i = 0; i < g.degree(v) && leaves < 2; i++) {
                    if (isLeaf(g, g.neighbor(v, i))) {
                        weights[g.neighbor(v, i)] = WEIGHT_OF_LEAVES * weights[v];
                        leaves++;
                    }
                }
            }
        }
        return weights;
    }

    private static boolean isLeaf(Graph g, int v) {
        return g.degree(v) == 1 && g.degree(g.neighbor(v, 0)) > 1;
    }

    /** The graph. */
    public Graph graph() {
        return g;
    }

    /** The number of colors. */
    public int k() {
        return k;
    }

    /** The feedback edge number. */
    public int cycles() {
        return cycles;
    }

    /** What to call a vertex: its number from 0, or its name in the user's file. */
    public String name(int v) {
        return names.apply(v);
    }

    /** The vertices that are to be in S. */
    IntSet pinned() {
        return pinned;
    }

    /** What it was built from, which must not be changed. A user's graph has none. */
    Optional<Drawing> drawing() {
        return drawing;
    }

    /** Whether it is ours to change, and not a user's. */
    public boolean isDrawn() {
        return drawing.isPresent();
    }

    /** The same graph with the candidates for another k, if it was drawn. */
    public Optional<Sample> resized(int colors) {
        return drawing.map(Drawing::copy).map(copy -> {
            copy.resize(colors);
            return copy.build();
        });
    }

    /** All vertices but the third and later leaves of a vertex. */
    IntSet notable() {
        IntList notable = new IntList();
        for (int v = 0; v < weights.length; v++) {
            if (weights[v] > 0) {
                notable.add(v);
            }
        }
        return notable.toSet();
    }

    /** Some vertices in a random order, which their labels determine. */
    int[] order(Dice dice, String name, IntSet vertices) {
        long roll = dice.roll(name);
        long[] keyed = new long[vertices.size()];
        for (int i = 0; i < keyed.length; i++) {
            int v = vertices.get(i);
            // Each waits for a time that is exponential in its weight, so the first is drawn in proportion to it.
            double wait = -Math.log(Dice.fraction(Dice.mix(roll + labels[v]))) / Math.max(weights[v], 1e-3);
            keyed[i] = (long) Float.floatToIntBits((float) wait) << Integer.SIZE | v;
        }
        Arrays.sort(keyed);
        int[] order = new int[keyed.length];
        Arrays.setAll(order, i -> (int) keyed[i]);
        return order;
    }

    /** One of some vertices. */
    int pick(Dice dice, String name, IntSet vertices) {
        NoDraw.unless(!vertices.isEmpty());
        return order(dice, name, vertices)[0];
    }

    /** Those of some vertices that a coin with this probability keeps. */
    IntSet some(Dice dice, String name, IntSet vertices, double probability) {
        long roll = dice.roll(name);
        IntList kept = new IntList();
        for (int v : vertices) {
            if (Dice.fraction(Dice.mix(roll + labels[v])) < probability) {
                kept.add(v);
            }
        }
        return kept.toSet();
    }

    /** A number that isomorphic graphs share, and others hardly ever. */
    public long shape() {
        long[] colors = new long[g.vertexCount()];
        for (int round = 0; round < ROUNDS_OF_REFINEMENT; round++) {
            long[] refined = new long[colors.length];
            for (int v = 0; v < colors.length; v++) {
                long around = 3 * colors[v] + 1;
                for (int i = 0; i < g.degree(v); i++) {
                    around += colors[g.neighbor(v, i)];
                }
                refined[v] = Dice.mix(around + g.degree(v));
            }
            colors = refined;
        }
        return Arrays.stream(colors).sum();
    }

    /** Smaller is fewer colors, then fewer cycles, then fewer vertices, then a smaller S. */
    @Override
    public int compareTo(Sample other) {
        return Arrays.compare(size(), other.size());
    }

    private int[] size() {
        return new int[] {k, cycles, g.vertexCount(), pinned.size(), g.edgeCount()};
    }
}
