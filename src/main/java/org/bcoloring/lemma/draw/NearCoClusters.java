package org.bcoloring.lemma.draw;

import static org.bcoloring.lemma.draw.NearTrees.among;

import java.util.Random;
import org.bcoloring.graph.IntSet;

/** Graphs for Section 3: a pinned modulator and a few sets, rich in twins and in sets of one type. */
final class NearCoClusters implements GraphSupply {
    private static final int LARGEST_MODULATOR = 4;
    private static final int MOST_VERTICES = 20;

    @Override
    public Sample fresh(Random random) {
        Drawing d = new Drawing(0);
        int s = among(new int[] {0, 1, 1, 1, 2, 2, 2, 2, 3, 3, 4}, random);
        for (int i = 0; i < s; i++) {
            addToModulator(d, random);
        }
        int sets = random.nextInt(5);
        for (int i = 0; i < sets; i++) {
            addSet(d, random);
        }
        d.setK(random.nextInt(6) == 0 ? random.nextInt(s + sets + 2) : sets + random.nextInt(s + 1));
        return d.build();
    }

    @Override
    public Sample varied(Sample sample, Random random) {
        Drawing d = sample.drawing().orElseThrow().copy();
        IntSet S = d.select(d::isPinned);
        if (S.isEmpty()) {
            addToModulator(d, random);
            return d.build();
        }
        int v = among(d.vertices(), random);
        int s = among(S, random);
        switch (random.nextInt(10)) {
            case 0 -> d.remove(v);
            case 1, 2 -> d.pin(twin(d, v), d.isPinned(v));
            case 3 -> {
                addSet(d, random);
                d.setK(d.k() + random.nextInt(2));
            }
            case 4 -> addToModulator(d, random);
            case 5 -> d.setK(Math.max(0, d.k() - 1 + 2 * random.nextInt(2)));
            case 6, 7 -> d.cut(s, v);
            default -> d.join(s, v);
        }
        return d.vertices().size() > MOST_VERTICES || d.select(d::isPinned).size() > LARGEST_MODULATOR ? sample : d.build();
    }

    private static void addToModulator(Drawing d, Random random) {
        IntSet others = d.vertices();
        joinSome(d, d.pin(d.vertex(), true), others, random);
    }

    /** A set of new vertices, or one with the vertex-types of an earlier set. */
    private static void addSet(Drawing d, Random random) {
        IntSet S = d.select(d::isPinned);
        IntSet rest = d.vertices().minus(S);
        if (!rest.isEmpty() && random.nextInt(3) == 0) {
            for (int model : rest.minus(d.neighbors(among(rest, random)))) {
                int v = d.vertex();
                d.neighbors(model).intersect(S).union(rest).forEach(w -> d.join(v, w));
            }
            return;
        }
        for (int types = 1 + random.nextInt(3); types > 0; types--) {
            int v = d.vertex();
            rest.forEach(w -> d.join(v, w));
            joinSome(d, v, S, random);
            for (int twins = random.nextInt(6) / 2 * random.nextInt(2); twins > 0; twins--) {
                twin(d, v);
            }
        }
    }

    private static void joinSome(Drawing d, int v, IntSet others, Random random) {
        int density = random.nextInt(5);
        for (int w : others) {
            if (random.nextInt(4) < density) {
                d.join(v, w);
            }
        }
    }

    /** Adds a vertex with the neighbors of v. */
    static int twin(Drawing d, int v) {
        int twin = d.vertex();
        d.neighbors(v).forEach(w -> d.join(twin, w));
        return twin;
    }
}
