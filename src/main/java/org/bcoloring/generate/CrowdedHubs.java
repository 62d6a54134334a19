package org.bcoloring.generate;

import org.bcoloring.contract.Choices;
import org.bcoloring.graph.Graph;

/**
 * Near-trees at the edge between yes and no. There are exactly k candidates. A few are hubs on a path, with many shared
 * neighbors, and most of the others hang on a hub. A shared neighbor with the color of one of those costs that hub a
 * repeat, so the answer turns on how many candidates stand apart.
 *
 * @param hubs at least 2
 * @param slack how many repeats each hub can afford
 * @param shared how many neighbors they share; more than the decoys and all the slack together
 * @param decoys candidates with slack 1, each on two shared neighbors of its own
 * @param cycle the length of a cycle far from every candidate, or 0
 */
public record CrowdedHubs(int hubs, int slack, int shared, int decoys, int cycle) {
    /** The graph for k ≥ shared + hubs colors. The one for "yes" has one more candidate apart than the one for "no". */
    public Graph graph(int k, boolean yes, long seed) {
        Sketch sketch = new Sketch(k);
        for (int hub = 0; hub < hubs; hub++) {
            sketch.candidate(hub == 0 ? sketch.vertex() : sketch.child(hub - 1), slack);
        }
        for (int i = 0; i < shared; i++) {
            int x = sketch.vertex();
            for (int hub = 0; hub < hubs; hub++) {
                sketch.edge(hub, x);
            }
        }
        for (int i = 0; i < decoys; i++) {
            sketch.edge(sketch.candidate(sketch.child(hubs + 2 * i), 1), hubs + 2 * i + 1);
        }
        int apart = shared - decoys - hubs * slack - (yes ? 0 : 1);
        for (int i = 0; i < k - hubs - decoys; i++) {
            sketch.tight(i < apart ? sketch.vertex() : sketch.child(i % hubs));
        }
        if (cycle > 0) {
            sketch.cycle(sketch.vertex(), cycle);
        }
        return sketch.build(Choices.seeded(seed));
    }
}
