package org.bcoloring.generate;

import java.util.Random;
import org.bcoloring.contract.Choices;
import org.bcoloring.graph.Graph;
import org.bcoloring.graph.IntList;
import org.bcoloring.graph.IntSet;

/** Seeded families of instances. The same arguments give the same graph, with its vertices in no telling order. */
public final class Families {
    private Families() {
    }

    /**
     * A random tree on 2(k + spare) vertices with up to {@code cycles} more edges. Half of its vertices get leaves up to
     * degree k − 1. The answer for k is nearly always yes.
     */
    public static Graph hubs(int k, int cycles, int spare, long seed) {
        Random random = new Random(seed);
        Sketch sketch = new Sketch(k);
        int n = 2 * (k + spare);
        sketch.vertex();
        while (sketch.size() < n) {
            sketch.child(random.nextInt(sketch.size()));
        }
        for (int i = 0; i < cycles; i++) {
            int v = random.nextInt(n);
            sketch.edge(v, (v + 1 + random.nextInt(n - 1)) % n);
        }
        int[] order = IntSet.range(0, n - 1).toArray();
        Choices.seeded(random.nextLong()).shuffle(order, 0, n);
        for (int i = 0; i < k + spare; i++) {
            sketch.tight(order[i]);
        }
        return shuffled(sketch, random);
    }

    /**
     * Exactly k tight candidates, all behind the two links of a pivot, so the answer for k is no. Each of the
     * {@code cycles} triangles hangs on a neighbor of a candidate of its own. Needs k ≥ 5 and at most k − 2 triangles.
     */
    public static Graph pivoted(int k, int cycles, long seed) {
        Random random = new Random(seed);
        Sketch sketch = new Sketch(k);
        int pivot = sketch.vertex();
        int[] links = {sketch.tight(sketch.child(pivot)), sketch.tight(sketch.child(pivot))};
        int triangles = cycles;
        for (int i = 0; i < k - 2; i++) {
            int candidate = sketch.tight(sketch.child(links[i % 2]));
            if (random.nextInt(k - 2 - i) < triangles) {
                sketch.cycle(sketch.child(candidate), 3);
                triangles--;
            }
        }
        return shuffled(sketch, random);
    }

    /** A preferential-attachment tree on n ≥ 1 vertices with up to {@code cycles} more edges, drawn by degree too. */
    public static Graph preferential(int n, int cycles, long seed) {
        Random random = new Random(seed);
        Sketch sketch = new Sketch(0);
        IntList tickets = new IntList();
        tickets.add(sketch.vertex());
        while (sketch.size() < n) {
            int parent = draw(tickets, random);
            tickets.add(parent);
            tickets.add(sketch.child(parent));
        }
        for (int i = 0; i < cycles; i++) {
            sketch.edge(draw(tickets, random), draw(tickets, random));
        }
        return shuffled(sketch, random);
    }

    /** A complete multipartite graph and p more vertices, each joined to a part wholly, by half or not at all. */
    public static Graph coCluster(int parts, int partSize, int p, long seed) {
        Random random = new Random(seed);
        Sketch sketch = new Sketch(0);
        int n = parts * partSize;
        for (int v = 0; v < n; v++) {
            sketch.vertex();
            for (int u = 0; u < v - v % partSize; u++) {
                sketch.edge(u, v);
            }
        }
        for (int i = 0; i < p; i++) {
            int s = sketch.vertex();
            int kinds = 1 + random.nextInt(3);
            double density = 0;
            for (int v = 0; v < s; v++) {
                if (v >= n || v % partSize == 0) {
                    density = v >= n ? 0.5 : new double[] {0.5, 1, 0}[random.nextInt(kinds)];
                }
                if (random.nextDouble() < density) {
                    sketch.edge(v, s);
                }
            }
        }
        return shuffled(sketch, random);
    }

    /**
     * About k candidates within two steps of a would-be pivot, disturbed at random by slack, spare candidates and up to
     * {@code cycles} cycles. Both answers are common for k. Needs k ≥ 5.
     */
    public static Graph nearPivot(int k, int cycles, long seed) {
        Random random = new Random(seed);
        Sketch sketch = new Sketch(k);
        int pivot = sketch.vertex();
        int direct = Math.min(k - 1, new int[] {2, 2, 3, 4, k / 2, k - 3, k - 2}[random.nextInt(7)]);
        sketch.tightChildren(pivot, direct);
        int links = 1 + random.nextInt(Math.min(direct, 3));
        for (int i = direct - random.nextInt(4) / 2; i < k; i++) {
            sketch.tightChildren(1 + random.nextInt(links), 1);
        }
        int drawn = sketch.size();
        for (int i = 0; i < cycles; i++) {
            int v = nearCentre(links, drawn, random);
            if (random.nextInt(3) == 0) {
                sketch.edge(sketch.path(v, random.nextInt(2) * 8 + random.nextInt(3)), nearCentre(links, drawn, random));
            } else {
                sketch.cycle(sketch.path(v, random.nextInt(3)), 3 + random.nextInt(2));
            }
        }
        if (random.nextInt(3) == 0) {
            sketch.tight(sketch.path(nearCentre(links, drawn, random), random.nextInt(4)));
        }
        if (random.nextInt(4) == 0) {
            sketch.candidate(nearCentre(links, drawn, random), 1);
        }
        return shuffled(sketch, random);
    }

    /** The pivot or a link half of the time, else any drawn vertex. */
    private static int nearCentre(int links, int drawn, Random random) {
        return random.nextInt(random.nextBoolean() ? links + 1 : drawn);
    }

    private static int draw(IntList tickets, Random random) {
        return tickets.get(random.nextInt(tickets.size()));
    }

    private static Graph shuffled(Sketch sketch, Random random) {
        return sketch.build(Choices.seeded(random.nextLong()));
    }
}
