package org.bcoloring.lemma.draw;

import static org.bcoloring.lemma.draw.NearTrees.among;

import java.util.Random;
import org.bcoloring.graph.IntSet;

/** Small graphs of any density for Section 2, grown by ears, twins, leaves and chords. */
final class AnyGraphs implements GraphSupply {
    private static final int MOST_VERTICES = 40;

    @Override
    public Sample fresh(Random random) {
        Drawing d = new Drawing(1 + random.nextInt(4));
        for (int steps = random.nextInt(8); steps > 0; steps--) {
            grow(d, random);
        }
        return d.build();
    }

    @Override
    public Sample varied(Sample sample, Random random) {
        Drawing d = sample.drawing().orElseThrow().copy();
        if (random.nextInt(6) == 0) {
            d.setK(1 + random.nextInt(5));
        } else if (d.vertices().size() > random.nextInt(MOST_VERTICES)) {
            int v = among(d.vertices(), random);
            d.merge(v, among(d.neighbors(v).with(v), random));
        } else {
            grow(d, random);
        }
        return d.build();
    }

    private static void grow(Drawing d, Random random) {
        IntSet vertices = d.vertices();
        if (vertices.isEmpty() || random.nextInt(10) == 0) {
            d.cycle(d.vertex(), 1 + random.nextInt(10));
            return;
        }
        int v = among(vertices, random);
        switch (random.nextInt(8)) {
            case 0 -> d.path(v, 1 + random.nextInt(2));
            case 1, 2 -> NearCoClusters.twin(d, v);
            case 3 -> d.cycle(d.path(v, random.nextInt(3)), 3 + random.nextInt(3));
            default -> d.join(d.path(v, among(new int[] {0, 0, 1, 1, 2, 3, 7, 8, 9}, random)), among(vertices, random));
        }
    }
}
