package org.bcoloring.feedbackedge.plan;

import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import org.bcoloring.contract.Contracts;
import org.bcoloring.feedbackedge.Samples;
import org.bcoloring.feedbackedge.core.Instance;
import org.bcoloring.generate.Drawings;
import org.bcoloring.graph.Graph;

/** Instances with 5 ≤ k ≤ 8 and |S| ≤ 5. The definitions and the searches need no threshold, and here all cases are common. */
final class SmallInstances {
    private SmallInstances() {
    }

    static Arbitrary<Instance> arbitrary() {
        return Arbitraries.longs().withoutEdgeCases().map(SmallInstances::of);
    }

    static Instance of(long seed) {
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
