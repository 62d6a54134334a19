package org.bcoloring.generate;

import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import org.bcoloring.contract.Choices;
import org.bcoloring.contract.Contracts;
import org.bcoloring.feedbackedge.Threshold;
import org.bcoloring.feedbackedge.core.FenCore;
import org.bcoloring.graph.Graph;

/** An instance above the threshold, made from a seed: a shape with random changes, or a near-pivot graph. */
public record Perturbed(long seed, Graph graph, int k) {
    private static final int LARGEST_CORE = 15;

    public static Arbitrary<Perturbed> arbitrary() {
        return Arbitraries.longs().between(1, Long.MAX_VALUE).withoutEdgeCases().map(Perturbed::of);
    }

    public static Perturbed of(long seed) {
        return Contracts.unchecked(() -> {
            Random seeds = new Random(Choices.seeded(seed).index(Integer.MAX_VALUE));
            while (true) {
                long recipe = seeds.nextLong();
                // The core of a recipe hardly depends on k, so the second round is at a threshold or next to it: the
                // one in use, or the paper's.
                FenCore core = core(build(recipe, 30));
                int aim = seeds.nextBoolean() ? Threshold.CORE.leastK(core) + 1 : Threshold.PAPER_CORE.leastK(core);
                int k = Math.max(Math.max(Threshold.CORE.leastK(core), 18), aim - 1 + seeds.nextInt(3));
                if (core.size() <= LARGEST_CORE) {
                    Graph g = build(recipe, k);
                    if (core(g).size() <= LARGEST_CORE && Threshold.CORE.leastK(core(g)) <= k) {
                        return new Perturbed(seed, g, k);
                    }
                }
            }
        });
    }

    private static FenCore core(Graph g) {
        return FenCore.of(g, Choices.first());
    }

    private static Graph build(long recipe, int k) {
        Random random = new Random(recipe);
        if (random.nextInt(5) == 0) {
            return Families.nearPivot(k, random.nextInt(3), random.nextLong());
        }
        Sketch sketch = random.nextInt(3) == 0 ? NearBounds.of(k, random)
                : Witness.values()[random.nextInt(Witness.values().length)].sketch(k);
        for (int changes = random.nextInt(4); changes > 0; changes--) {
            change(sketch, random);
        }
        return sketch.build(random.nextBoolean() ? Choices.first() : Choices.seeded(random.nextLong()));
    }

    private static void change(Sketch sketch, Random random) {
        int v = vertex(sketch, random);
        switch (random.nextInt(10)) {
            case 0 -> sketch.unmark(v);
            case 1 -> sketch.candidate(v, random.nextInt(3));
            case 2, 3 -> sketch.tight(sketch.path(v, 1 + random.nextInt(3)));
            case 4, 5 -> {
                sketch.unmark(vertex(sketch, random));
                sketch.tight(sketch.path(v, 1 + random.nextInt(3)));
            }
            case 6 -> sketch.cycle(sketch.path(v, random.nextInt(4)), 3 + random.nextInt(2));
            case 7 -> sketch.edge(sketch.path(v, 7 + random.nextInt(4)), vertex(sketch, random));
            case 8 -> sketch.edge(v, vertex(sketch, random));
            default -> sketch.tightChildren(sketch.tight(sketch.vertex()), random.nextInt(2));
        }
    }

    /** The shapes draw the core, the pivot and the links first or last, so both ends are favored. */
    private static int vertex(Sketch sketch, Random random) {
        double where = random.nextDouble();
        double share = random.nextDouble();
        int few = (int) (share * Math.min(7, sketch.size()));
        return where < 0.45 ? few : where < 0.65 ? sketch.size() - 1 - few : (int) (share * sketch.size());
    }

    @Override
    public String toString() {
        return "Perturbed.of(" + seed + "L), k = " + k;
    }
}
