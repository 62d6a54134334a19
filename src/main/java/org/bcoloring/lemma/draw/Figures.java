package org.bcoloring.lemma.draw;

import static org.bcoloring.lemma.draw.NearTrees.among;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.bcoloring.generate.Witness;
import org.bcoloring.graph.IntList;

/**
 * Random configurations of the kinds that Section 4 reasons about. Each is drawn for one large k, with most candidates in
 * a bunch that shrinks when k is fitted to the statement.
 */
final class Figures {
    private static final int K = 40;
    private static final int[] SPARE = {0, 0, 0, 1, 1, 1, 2, 3, 5};
    private static final List<Drawing> WITNESSES = Arrays.stream(Witness.values())
            .map(witness -> Drawing.of(witness.graph(), witness.k())).toList();

    private final Drawing d = new Drawing(K);
    private final Random random;

    private Figures(Random random) {
        this.random = random;
    }

    static Drawing any(Random random) {
        Figures figures = new Figures(random);
        return switch (random.nextInt(14)) {
            case 0, 1 -> WITNESSES.get(random.nextInt(WITNESSES.size())).copy();
            case 2, 3 -> figures.tree();
            case 4 -> figures.hub();
            case 5 -> random.nextInt(3) == 0 ? figures.passedOver() : figures.hub();
            case 6, 7, 8, 9 -> figures.arms();
            default -> figures.pivot();
        };
    }

    /** A would-be pivot with up to four links, cycles close to them, and a few candidates out of its reach. */
    private Drawing pivot() {
        IntList centres = new IntList();
        int u = maybeCandidate(d.vertex(), 4);
        centres.add(u);
        for (int links = among(new int[] {0, 1, 1, 1, 1, 2, 2, 2, 3, 4}, random); links > 0; links--) {
            centres.add(d.mark(d.path(u, 1), slack()));
        }
        for (int centre : centres.toSet()) {
            d.bunch(centre, random.nextInt(random.nextInt(6) == 0 ? 9 : 4));
        }
        addCycles(centres);
        for (int far = random.nextInt(5) / 2; far > 0; far--) {
            d.mark(d.path(near(centres), 1 + random.nextInt(4)), 0);
        }
        return fill(among(centres.toSet(), random), random.nextInt(3) == 0 ? among(centres.toSet(), random) : -1);
    }

    /**
     * A tight centre with candidates for nearly all its neighbors. Of the other two, one leads to a triangle and one to a few
     * more candidates. That is how blocked vertices and second pivots come about, so there is little else to chance in it.
     */
    private Drawing arms() {
        int centre = d.mark(d.vertex(), 0);
        int first = d.path(centre, 1);
        switch (random.nextInt(7)) {
            case 0, 1 -> d.cycle(d.mark(first, 0), 3);
            case 2, 3, 4 -> d.cycle(tightOrNot(d.path(first, 1), 2), 3);
            case 5 -> d.cycle(tightOrNot(d.path(d.mark(first, 0), 1), 2), 3);
            default -> d.bunch(tightOrNot(first, 3), 1 + random.nextInt(2));
        }
        d.bunch(tightOrNot(d.path(centre, 1), 3), among(new int[] {1, 1, 2, 2, 2, 3}, random));
        d.bulk(centre, K - 3 - among(new int[] {0, 0, 0, 0, 1, 2, 2}, random));
        for (int far = missing() + random.nextInt(4) / 3; far > 0; far--) {
            d.mark(random.nextBoolean() ? d.vertex() : d.path(among(d.distinctVertices(), random), 1 + random.nextInt(3)), 0);
        }
        return d;
    }

    /** Any small tree with cycles. */
    private Drawing tree() {
        IntList early = new IntList();
        early.add(maybeCandidate(d.vertex(), 2));
        for (int more = 1 + random.nextInt(10); more > 0; more--) {
            int v = maybeCandidate(d.path(near(early), 1), 2);
            if (early.size() < 4) {
                early.add(v);
            }
        }
        addCycles(early);
        return fill(near(early), random.nextInt(3) == 0 ? near(early) : -1);
    }

    /** A hub in or near the core, with about as many candidates round it as make it crowded, or others surrounded. */
    private Drawing hub() {
        int anchor = triangles();
        int p = d.vertices().size();
        boolean inCore = random.nextBoolean();
        // Outer paths meet in the hub, or in a candidate near it, which can then have three vertices in its way.
        boolean aside = !inCore && random.nextBoolean();
        int meeting = inCore ? anchor : aside ? d.mark(d.vertex(), 0) : d.path(anchor, 1 + random.nextInt(9));
        int hub = aside ? d.path(meeting, 2) : meeting;
        if (inCore || random.nextInt(3) > 0) {
            d.mark(hub, slack());
        }
        int direct = about(among(new int[] {K - p - 8, K - p - 9, K - p - 10, K - 2 * p - 2, K - p - 6, K - 4, K - 4}, random));
        d.bulk(hub, direct);
        for (int paths = aside ? 2 : random.nextInt(4) / 2; paths > 0; paths--) {
            int early = d.mark(d.path(meeting, 2 + random.nextInt(3)), 0);
            d.join(d.path(early, aside ? 1 + random.nextInt(3) : 3 + random.nextInt(6)), random.nextInt(p));
        }
        int reached = 1 + direct + (inCore ? p - 1 : 0);
        for (int i = 0; i < 3; i++) {
            int behind = K - 3 - reached + among(new int[] {-1, 0, 0, 0, 1, 2}, random);
            d.bunch(d.path(hub, 1), Math.min(missing(), Math.max(1, behind)));
        }
        for (int far = missing() + random.nextInt(5) / 3; far > 0; far--) {
            d.mark(d.vertex(), 0);
        }
        return d;
    }

    /** A spare candidate near the core, with about 13, p + 2 or p + 13 candidates two steps beyond it. */
    private Drawing passedOver() {
        int anchor = triangles();
        int p = d.vertices().size();
        int spare = d.mark(d.path(anchor, 1 + random.nextInt(2)), random.nextInt(6));
        for (int beyond = about(among(new int[] {13, p + 2, p + 13}, random)); beyond > 0; beyond--) {
            d.mark(d.path(spare, 2), 0);
        }
        d.bunch(random.nextBoolean() ? anchor : d.vertex(), missing() + 1);
        return d;
    }

    /** Starts with triangles that share a vertex, which is returned. */
    private int triangles() {
        int anchor = d.vertex();
        for (int i = among(new int[] {1, 1, 1, 2, 2, 2, 3, 3, 4, 6}, random); i > 0; i--) {
            d.cycle(anchor, 3);
        }
        return anchor;
    }

    private void addCycles(IntList centres) {
        int at = -1;
        for (int cycles = among(new int[] {0, 0, 1, 1, 1, 1, 1, 1, 2, 2, 3}, random); cycles > 0; cycles--) {
            if (at < 0 || random.nextBoolean()) {
                at = random.nextInt(10) == 0 ? d.vertex() : near(centres);
                for (int steps = random.nextInt(4); steps > 0; steps--) {
                    at = maybeCandidate(d.path(at, 1), 2);
                }
            }
            int end = at;
            for (int more = among(new int[] {2, 2, 2, 2, 2, 3, 3, 4, 8, 9}, random); more > 0; more--) {
                end = maybeCandidate(d.path(end, 1), 8);
            }
            d.join(end, at);
        }
    }

    /** Adds the candidates that are missing, and some spare ones: at one vertex, or at two if the second is one. */
    private Drawing fill(int first, int second) {
        int count = missing() + among(SPARE, random);
        int share = second < 0 ? 0 : count / 2;
        d.bulk(first, count - share);
        d.bulk(second, share);
        return d;
    }

    private int missing() {
        return K - d.select(d::isMarked).size();
    }

    private int near(IntList centres) {
        return among(random.nextBoolean() ? centres.toSet() : d.vertices(), random);
    }

    private int maybeCandidate(int v, int oneIn) {
        return random.nextInt(oneIn) == 0 ? d.mark(v, slack()) : v;
    }

    private int tightOrNot(int v, int oneIn) {
        return random.nextInt(oneIn) == 0 ? d.mark(v, 0) : v;
    }

    private int slack() {
        return among(new int[] {0, 0, 0, 0, 0, 0, 0, 1, 1, 2}, random);
    }

    private int about(int count) {
        return Math.max(0, count - 1 + random.nextInt(3));
    }
}
