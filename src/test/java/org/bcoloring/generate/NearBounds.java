package org.bcoloring.generate;

import java.util.Random;

/** Random shapes with cores of up to 15 vertices, whose counts fall on either side of the bounds in the proofs. */
final class NearBounds {
    private NearBounds() {
    }

    static Sketch of(int k, Random random) {
        Sketch s = new Sketch(k);
        int triangles = 1 + random.nextInt(7);
        int anchor = s.vertex();
        for (int i = 0; i < triangles; i++) {
            s.cycle(anchor, 3);
        }
        if (random.nextInt(4) == 0) {
            passedOver(s, anchor, random);
        } else {
            hub(s, anchor, random);
        }
        return s;
    }

    private static int about(int count, Random random) {
        return Math.max(0, count - 1 + random.nextInt(3));
    }

    /** A hub in or near the core, with about as many chosen neighbors as make it crowded, or them surrounded. */
    private static void hub(Sketch s, int anchor, Random random) {
        int k = s.k();
        int p = s.size();
        boolean inCore = random.nextBoolean();
        boolean chosen = inCore || random.nextInt(3) > 0;
        // Outer paths meet in the hub, or in a candidate near it, which can then have three vertices in its way.
        boolean aside = !inCore && random.nextBoolean();
        int meeting = inCore ? anchor : aside ? s.tight(s.vertex()) : s.path(anchor, 1 + random.nextInt(9));
        int hub = aside ? s.path(meeting, 2) : meeting;
        int left = k + random.nextInt(5) / 3 - (aside ? 1 : 0);
        if (chosen) {
            s.candidate(hub, random.nextInt(5) / 4);
            left--;
        }
        int[] usual = {k - p - 8, k - p - 9, k - 2 * p - 2, k - p - 6, k - 4};
        int direct = Math.min(left, about(chosen ? usual[random.nextInt(usual.length)] : k - 4, random));
        s.tightChildren(hub, direct);
        left -= direct;
        // Candidates that are resolved early, on outer paths of about the least length allowed.
        for (int i = aside ? 2 : random.nextInt(3); i > 0 && left > 0; i--, left--) {
            int w = s.tight(s.path(meeting, 2 + random.nextInt(3)));
            s.edge(s.path(w, (aside ? 1 : 3) + random.nextInt(aside ? 3 : 6)), random.nextInt(p));
        }
        int reached = 1 + direct + (inCore ? p - 1 : 0);
        for (int i = 0; i < 3 && left > 0; i++) {
            int behind = Math.min(left, Math.max(1, about(k - 3 - reached, random)));
            s.tightChildren(s.child(hub), behind);
            left -= behind;
        }
        Shapes.farCandidates(s, left);
    }

    /** A spare candidate of the largest degree, with about 13, p + 2 or p + 13 candidates two steps beyond it. */
    private static void passedOver(Sketch s, int anchor, Random random) {
        int p = s.size();
        int spare = s.candidate(s.path(anchor, 1 + random.nextInt(2)), 5);
        int beyond = Math.min(s.k(), about(new int[] {13, p + 2, p + 13}[random.nextInt(3)], random));
        for (int i = 0; i < beyond; i++) {
            s.tight(s.path(spare, 2));
        }
        Shapes.farCandidates(s, s.k() - beyond);
    }
}
