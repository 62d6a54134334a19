package org.bcoloring.lemma.draw;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.bcoloring.contract.Choices;
import org.bcoloring.feedbackedge.core.FenCore;
import org.bcoloring.graph.IntSet;

/** Graphs for Section 4: a {@link Figures figure} with random changes, and a k that is mostly the least allowed. */
final class NearTrees implements GraphSupply {
    private static final int[] ABOVE_LEAST_K = {0, 0, 0, 0, 0, 0, 1, 1, 1, 2, 2, 2, 3, 3, 4, 4, 5, 6, 8, 11, 14, 17, 17, 20};
    private static final int[] SLACKS = {0, 0, 0, 0, 1, 1, 2, -1};
    private static final int MOST_ABOVE_LEAST_K = 22;
    private static final int MOST_BEYOND_K = 60;
    private static final int LARGEST_CORE = 16;

    /** The least k, by the size of the core. */
    private final Map<Integer, Integer> bounds = new HashMap<>();

    @Override
    public void learnBound(int p, int leastK) {
        bounds.merge(p, leastK, Math::max);
    }

    @Override
    public Sample fresh(Random random) {
        while (true) {
            Drawing d = Figures.any(random);
            for (int changes = random.nextInt(5) / 2 * random.nextInt(2); changes > 0; changes--) {
                change(d, random);
            }
            int p = coreSize(d);
            if (p <= LARGEST_CORE) {
                d.resize(leastK(p) + among(ABOVE_LEAST_K, random));
                return d.build();
            }
        }
    }

    @Override
    public Sample varied(Sample sample, Random random) {
        Drawing d = sample.drawing().orElseThrow().copy();
        int above = d.k() - leastK(coreSize(d));
        do {
            change(d, random);
        } while (random.nextInt(3) == 0);
        int p = coreSize(d);
        above = switch (random.nextInt(12)) {
            case 0 -> 0;
            case 1 -> above - 1;
            case 2 -> above + 1;
            case 3 -> above + random.nextInt(9) - 4;
            default -> above;
        };
        d.resize(leastK(p) + Math.max(0, Math.min(above, MOST_ABOVE_LEAST_K)));
        return p > LARGEST_CORE || d.vertices().size() > d.k() + MOST_BEYOND_K ? sample : d.build();
    }

    private int leastK(int p) {
        return Math.max(Math.max(p, 1), bounds.getOrDefault(p, 0));
    }

    private static int coreSize(Drawing d) {
        IntSet labels = d.vertices();
        IntSet S = FenCore.of(d.skeleton(), Choices.first()).S();
        return d.select(v -> d.isPinned(v) || S.contains(labels.indexOf(v))).size();
    }

    /** Most changes keep the number of candidates, since the statements are about graphs that have just enough. */
    private static void change(Drawing d, Random random) {
        int candidates = d.select(d::isMarked).size();
        if (d.vertices().isEmpty()) {
            d.vertex();
        }
        IntSet distinct = d.distinctVertices();
        int v = among(distinct, random);
        int other = among(distinct, random);
        int neighbor = d.neighbors(v).isEmpty() ? v : among(d.neighbors(v).intersect(distinct).with(d.neighbors(v).get(0)),
                random);
        switch (random.nextInt(16)) {
            case 0 -> d.mark(v, Drawing.PLAIN);
            case 1, 2, 3 -> d.mark(v, among(SLACKS, random));
            case 4, 5 -> d.mark(d.path(v, 1 + random.nextInt(3)), 0);
            case 6 -> d.bunch(d.path(v, random.nextInt(2)), 1 + random.nextInt(3));
            case 7 -> d.cycle(d.path(v, random.nextInt(3)), 3 + random.nextInt(5) / 3);
            case 8 -> d.join(d.path(v, random.nextBoolean() ? random.nextInt(2) : 3 + random.nextInt(7)), other);
            case 9 -> d.remove(v);
            case 10 -> d.merge(v, neighbor);
            case 11 -> {
                d.cut(v, neighbor);
                d.join(d.path(v, 1), neighbor);
            }
            case 12, 13 -> {
                d.cut(v, neighbor);
                d.join(v, other);
            }
            case 14 -> d.pin(v, !d.isPinned(v));
            default -> d.mark(d.vertex(), 0);
        }
        if (random.nextInt(4) > 0) {
            int k = d.k();
            d.resize(k + candidates - d.select(d::isMarked).size());
            d.setK(k);
        }
        List<List<Integer>> bunches = d.bunches();
        if (!bunches.isEmpty() && random.nextInt(12) == 0) {
            d.remove(bunches.get(random.nextInt(bunches.size())).get(0));
        }
    }

    static int among(int[] options, Random random) {
        return options[random.nextInt(options.length)];
    }

    static int among(IntSet options, Random random) {
        return options.get(random.nextInt(options.size()));
    }
}
