package org.bcoloring.generate;

import java.util.Random;
import java.util.function.Consumer;
import org.bcoloring.contract.Choices;
import org.bcoloring.graph.Graph;

/** Graphs for the hypotheses that no run of the algorithm makes true, and for the errata. Comments give the numbering. */
public final class Drawings {
    private Drawings() {
    }

    private static Graph draw(int k, Consumer<Sketch> shape) {
        Sketch sketch = new Sketch(k);
        shape.accept(sketch);
        return sketch.build(Choices.first());
    }

    /** The shape of a witness, for any k that is no less than its own. */
    public static Graph of(Witness witness, int k) {
        return witness.sketch(k).build(Choices.first());
    }

    /** k = 27. Triangle 0-2, pivot 3, shared link 4, u' = 5 with its neighbors 6 and 7, and 8-31 behind the link. */
    public static Graph twoPivots() {
        return draw(27, s -> {
            int w = s.tight(s.path(s.cycle(s.vertex(), 3), 2));
            s.tightChildren(s.tight(s.child(w)), 2);
            s.tightChildren(w, 24);
        });
    }

    /** k = 27. Triangle 0-2 with 0 tight, tight pivot 3, u' = 4 with its neighbors 5 and 6, and 7-30 next to the pivot. */
    public static Graph pivotBecomesLink() {
        return draw(27, s -> {
            int u = s.tight(s.child(s.tight(s.cycle(s.vertex(), 3))));
            s.tightChildren(s.child(u), 2);
            s.tightChildren(u, 24);
        });
    }

    /** Triangle 0-2 with 0 tight, link 3, tight pivot 4 with its neighbors 5 and 6, and 7 to k + 3 behind the link. */
    public static Graph tightPivot(int k) {
        return draw(k, s -> {
            int vMinus = s.tight(s.child(s.tight(s.cycle(s.vertex(), 3))));
            s.tightChildren(s.tight(s.child(vMinus)), 2);
            s.tightChildren(vMinus, k - 3);
        });
    }

    /**
     * k = 6t + 1. The tight vertex 0 is in t triangles, and next to the pivot 2t + 1. Then come 2t paths of three candidates,
     * which start next to the pivot, and one candidate far away.
     */
    public static Graph everyColorSpoiled(int t) {
        return draw(6 * t + 1, s -> {
            int center = s.tight(s.vertex());
            for (int i = 0; i < t; i++) {
                s.cycle(center, 3);
            }
            int u = s.child(center);
            for (int i = 0; i < 2 * t; i++) {
                s.tightChildren(s.tight(s.child(s.tight(s.child(u)))), 1);
            }
            s.tight(s.path(u, 5));
        });
    }

    /** k = 18. Pivot 0 with the neighbor 1, and the link 2 with 3-18 behind it. Candidate 22 is far away. */
    public static Graph oneOutsideBulk() {
        return draw(18, s -> {
            s.tightChildren(s.vertex(), 1);
            s.tightChildren(s.tight(s.child(0)), 16);
            s.tight(s.path(0, 4));
        });
    }

    /** Triangles 0-2 (0 tight) and 3-5, the path 3-6-7 of candidates, pivot 8 next to 0 and to 9 to k + 5. */
    public static Graph damageFarFromPivot(int k) {
        return draw(k, s -> {
            s.tight(s.cycle(s.vertex(), 3));
            s.tightChildren(s.tight(s.child(s.cycle(s.vertex(), 3))), 1);
            s.tightChildren(s.child(0), k - 3);
        });
    }

    /** k = 30. Cycle 0-3, the link 0 with 4-29, tight pivot 30 with 32-34 and the link 35 to 31. Candidate 38 is far away. */
    public static Graph pivotAndFarCandidate() {
        return draw(30, s -> {
            Shapes.pivotIsCandidate(s, true);
            s.tight(s.path(30, 3));
        });
    }

    /** Triangle 0-2 with the candidates 3 to k − 1 next to 0, and k + 2, k + 5 and k + 8 far away. */
    public static Graph accidentalBVertex(int k) {
        return draw(k, s -> {
            s.tightChildren(s.cycle(s.vertex(), 3), k - 3);
            for (int i = 0; i < 3; i++) {
                s.tight(s.path(1, 3));
            }
        });
    }

    /** Triangle 0-2 with many leaves at 0, and the candidates 3 to k + 2 far away. */
    public static Graph leavesAtCore(int k) {
        return draw(k, s -> {
            s.candidate(s.cycle(s.vertex(), 3), 10 * k);
            Shapes.farCandidates(s, k);
        });
    }

    /** Triangle 0-2, 0 tight, v = 3, u = 4, v' = 5 with its neighbors 6 and 7, 8 to k + 2 next to u, k + 5 far away. */
    public static Graph coreRestrictsTwice(int k) {
        return draw(k, s -> {
            int u = s.tight(s.path(s.tight(s.cycle(s.vertex(), 3)), 2));
            s.tightChildren(s.child(u), 2);
            s.tightChildren(u, k - 5);
            s.tight(s.path(7, 3));
        });
    }

    /** Triangle 0-2, the link 3 next to 0, K* = {4, 5} with 5 behind the link, and all others next to 1 and 2. */
    public static Graph twoFarCandidates(int k) {
        return draw(k, s -> {
            int link = s.tight(s.child(s.cycle(s.vertex(), 3)));
            s.tight(s.vertex());
            s.tightChildren(link, 1);
            s.tightChildren(1, (k - 3) / 2);
            s.tightChildren(2, (k - 2) / 2);
        });
    }

    /** k = 27. Pivot 3 with the links 4 and 17, 5-16 and 18-30 behind them, and the triangle 0-2 close to 18. */
    public static Graph coreNearCandidate(int distance) {
        return draw(27, s -> {
            s.cycle(s.vertex(), 3);
            Shapes.twoLinks(s, s.vertex(), 27);
            s.edge(s.path(0, distance - 1), 18);
        });
    }

    /** k = 27. Triangle 0-2, pivot 3 next to 0, the links 4 and 17, 5-16 and 18-29 behind them, and 30 close to 29. */
    public static Graph colorNearCandidate(int distance) {
        return draw(27, s -> {
            Shapes.twoLinks(s, s.child(s.cycle(s.vertex(), 3)), 26);
            s.edge(s.path(s.tight(s.vertex()), distance - 1), 29);
        });
    }

    /**
     * Triangle 0-2 and exactly k candidates. The centre 6 is one or not, and so many are next to it, from 7 on. The
     * others, 3-5 among them, are far from everything.
     */
    public static Graph star(int k, boolean centreIsCandidate, int neighbors) {
        return draw(k, s -> {
            s.cycle(s.vertex(), 3);
            Shapes.farCandidates(s, 3);
            s.tightChildren(centreIsCandidate ? s.tight(s.vertex()) : s.vertex(), neighbors);
            Shapes.farCandidates(s, k - 3 - neighbors - (centreIsCandidate ? 1 : 0));
        });
    }

    /** A tree of up to 12 vertices with short cycles, about k of them candidates. Far below the threshold, and quick. */
    public static Graph small(int k, long seed) {
        Random random = new Random(Choices.seeded(seed).index(Integer.MAX_VALUE));
        if (random.nextBoolean()) {
            return Families.nearPivot(k, random.nextInt(3), random.nextLong());
        }
        return draw(k, s -> {
            s.cycle(s.vertex(), 3 + random.nextInt(2));
            for (int n = k + 1 + random.nextInt(4); s.size() < n;) {
                s.child(random.nextInt(random.nextBoolean() ? s.size() : Math.min(5, s.size())));
            }
            for (int v = 0; v < s.size(); v++) {
                if (random.nextInt(v < 4 ? 2 : 8) > 0) {
                    s.candidate(v, random.nextInt(6) / 5);
                }
            }
        });
    }

    /**
     * Two links with the given slack, and common neighbors that need different colors from outside their reach. Those are
     * the colors of the far candidates, in triangles or not. There are exactly k candidates.
     */
    public static Graph pigeonholes(int k, int slack, int pigeons, int holesInCore, int otherHoles) {
        return draw(k, s -> {
            int first = s.candidate(s.vertex(), slack);
            int second = s.candidate(s.vertex(), slack);
            for (int i = 0; i < pigeons; i++) {
                s.edge(s.child(first), second);
            }
            for (int i = 0; i < k - 2; i++) {
                if (i < holesInCore) {
                    s.tight(s.cycle(s.vertex(), 3));
                } else {
                    s.tight(i < holesInCore + otherHoles ? s.vertex() : s.child(i % 2));
                }
            }
        });
    }

    /** A pivot with k + spare candidates, and triangles at it, at a link and at or next to other candidates. */
    public static Graph pivotedWithBusyCore(int k, int cycles, int spare, long seed) {
        Random random = new Random(seed);
        return draw(k, s -> {
            int link = Shapes.twoLinks(s, s.vertex(), k + spare);
            int drawn = s.size();
            for (int i = 0; i < cycles; i++) {
                int v = random.nextInt(3) == 0 ? random.nextInt(link + 1) : random.nextInt(drawn);
                s.cycle(s.path(v, random.nextInt(2)), 3);
            }
        });
    }
}
