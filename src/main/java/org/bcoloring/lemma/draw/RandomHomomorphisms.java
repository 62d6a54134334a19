package org.bcoloring.lemma.draw;

import java.util.Arrays;
import org.bcoloring.coloring.BColoring;
import org.bcoloring.graph.Graph;
import org.bcoloring.graph.GraphBuilder;
import org.bcoloring.graph.IntSet;
import org.bcoloring.preliminaries.Homomorphism;

/** The maps of Lemma 2.3, and b-colorings at either end. */
final class RandomHomomorphisms {
    private RandomHomomorphisms() {
    }

    /** A map that merges some twins. Now and then it merges two others as well, or its target has a vertex more. */
    static Homomorphism homomorphism(Arguments drawn, Dice dice) {
        Graph g = drawn.sample.graph();
        int[] label = IntSet.range(0, g.vertexCount() - 1).toArray();
        IntSet merged = drawn.sample.some(dice, "merged", IntSet.of(label), 0.7);
        for (int u : merged) {
            label[u] = Arrays.stream(merged.toArray()).filter(v -> g.neighbors(v).equals(g.neighbors(u))).min().orElse(u);
        }
        if (dice.chance("not two-way", 0.15)) {
            int u = drawn.sample.pick(dice, "one", IntSet.of(label));
            label[u] = label[drawn.sample.pick(dice, "other", IntSet.of(label).minus(g.neighbors(u)))];
        }
        Homomorphism h = Homomorphism.ontoQuotient(g, label);
        if (!dice.chance("not surjective", 0.15)) {
            return h;
        }
        int extra = h.target().vertexCount();
        GraphBuilder larger = new GraphBuilder(extra + 1);
        for (int x = 0; x < extra; x++) {
            for (int y : dice.at(x).chance("joined", 0.6) ? h.target().neighbors(x).with(extra) : h.target().neighbors(x)) {
                larger.addEdge(x, y);
            }
        }
        Arrays.setAll(label, h::apply);
        return new Homomorphism(g, larger.build(), label);
    }

    /** A b-coloring of the target, or of the source, where it is often constant on the fibers. */
    static BColoring coloring(Homomorphism h, int k, Dice dice) {
        int kind = dice.below("kind", 3);
        Graph g = kind == 0 ? h.source() : h.target();
        BColoring psi = LuckyColoring.of(g, k, dice);
        if (kind != 1) {
            return psi;
        }
        int[] pulledBack = new int[h.source().vertexCount()];
        Arrays.setAll(pulledBack, u -> psi.color(h.apply(u)));
        return BColoring.check(h.source(), k, pulledBack).orElseThrow(NoDraw::new);
    }
}
