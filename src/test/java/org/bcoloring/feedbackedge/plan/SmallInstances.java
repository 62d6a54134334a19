package org.bcoloring.feedbackedge.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import org.bcoloring.contract.Choices;
import org.bcoloring.contract.Contracts;
import org.bcoloring.feedbackedge.Samples;
import org.bcoloring.feedbackedge.core.FenCore;
import org.bcoloring.feedbackedge.core.Instance;
import org.bcoloring.generate.Drawings;
import org.bcoloring.graph.Graph;
import org.bcoloring.graph.GraphBuilder;
import org.bcoloring.graph.IntSet;

/** Instances far below the threshold. The definitions and the searches need none, and here all cases are common. */
public final class SmallInstances {
    private static final int CORE = 8;
    private static final int K = 12;

    private SmallInstances() {
    }

    public static Arbitrary<Instance> arbitrary() {
        return Arbitraries.longs().withoutEdgeCases().map(SmallInstances::of);
    }

    /** Vertices 0 to hubs − 1 are the candidates in S. They are nearly tight, and most other candidates hang on them. */
    public static Instance crowded(int hubs, Random random) {
        List<int[]> edges = new ArrayList<>();
        for (int u = 0; u < CORE; u++) {
            for (int v = u + 1; v < CORE; v++) {
                if (random.nextInt(100) < (u < hubs && v >= hubs ? 60 : 15)) {
                    edges.add(new int[] {u, v});
                }
            }
        }
        int candidatesEnd = CORE + K - hubs + random.nextInt(2);
        for (int v = CORE; v < candidatesEnd; v++) {
            edges.add(new int[] {random.nextInt(random.nextInt(8) == 0 ? v : 2), v});
        }
        int[] degree = new int[candidatesEnd];
        edges.forEach(edge -> IntSet.of(edge).forEach(v -> degree[v]++));
        int n = candidatesEnd;
        for (int v = 0; v < candidatesEnd; v++) {
            for (int leaves = v < hubs || v >= CORE ? K - 1 + random.nextInt(5) / 4 - degree[v] : 0; leaves > 0; leaves--) {
                edges.add(new int[] {v, n++});
            }
        }
        GraphBuilder builder = new GraphBuilder(n);
        edges.forEach(edge -> builder.addEdge(edge[0], edge[1]));
        return new Instance(new FenCore(builder.build(), IntSet.range(0, CORE - 1), Choices.first()), K);
    }

    /** An instance with 5 ≤ k ≤ 8 and |S| ≤ 5. */
    public static Instance of(long seed) {
        Random random = new Random(seed);
        while (true) {
            int k = 5 + random.nextInt(4);
            Graph g = Contracts.unchecked(() -> Drawings.small(k, random.nextLong()));
            if (Samples.instance(g, g.vertexCount()).p() <= 5) {
                return Samples.instance(g, k);
            }
        }
    }
}
