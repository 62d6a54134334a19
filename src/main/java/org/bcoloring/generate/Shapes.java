package org.bcoloring.generate;

/**
 * The configurations of the paper's figures, for any k. Names follow the figures. The numbering matters: with seed 0
 * the algorithm gives the first colors to the first vertices of S and of K*.
 */
final class Shapes {
    private Shapes() {
    }

    /** Two tight links next to u with the given number of candidates in all, links included. Returns the first link. */
    static int twoLinks(Sketch s, int u, int candidates) {
        int link = s.tight(s.child(u));
        s.tightChildren(link, candidates / 2 - 1);
        s.tightChildren(s.tight(s.child(u)), candidates - candidates / 2 - 1);
        return link;
    }

    /** Tight candidates, each in a component of its own. */
    static void farCandidates(Sketch s, int count) {
        for (int i = 0; i < count; i++) {
            s.tight(s.vertex());
        }
    }

    /** A tree with k + spare candidates round the pivot 0. */
    static void pivotedTree(Sketch s, int spare) {
        twoLinks(s, s.vertex(), s.k() + spare);
    }

    /** The pivot lies in a triangle, so in S. */
    static void pivotInCore(Sketch s, int spare) {
        twoLinks(s, s.cycle(s.vertex(), 3), s.k() + spare);
    }

    /** The only link lies in a triangle, and has the given slack. */
    static void linkInCore(Sketch s, int slack, int behindLink, int nextToPivot) {
        int link = s.candidate(s.cycle(s.vertex(), 3), slack);
        s.tightChildren(link, behindLink);
        s.tightChildren(s.child(link), nextToPivot);
    }

    /** The only link is next to a triangle, and has one neighbor more than it needs. */
    static void looseLinkNextToCore(Sketch s) {
        int v = s.candidate(s.child(s.cycle(s.vertex(), 3)), 1);
        s.tightChildren(v, s.k() / 2);
        s.tightChildren(s.child(v), s.k() - 1 - s.k() / 2);
    }

    /** A tree with k candidates round the pivot, and one more far away. */
    static void farCandidate(Sketch s) {
        int u = s.vertex();
        twoLinks(s, u, s.k());
        s.tight(s.path(u, 4));
    }

    /** As before, beside a 6-cycle, with two links or three. The third has the colors of the cycle round it. */
    static void farFromCore(Sketch s, boolean threeLinks) {
        int u = s.vertex();
        if (threeLinks) {
            s.tightChildren(s.tight(s.child(u)), 5);
        }
        twoLinks(s, u, threeLinks ? s.k() - 6 : s.k());
        s.tight(s.path(u, 4));
        s.cycle(s.vertex(), 6);
    }

    /** The pivot takes a color from a triangle, and that color's b-vertex is far away. */
    static void farChosen(Sketch s) {
        int u = s.child(s.cycle(s.vertex(), 3));
        s.tight(s.path(u, 3));
        twoLinks(s, u, s.k() - 1);
    }

    /** The link lies in a 4-cycle and holds all colors above p. The pivot is a candidate, and is passed over. */
    static void pivotIsCandidate(Sketch s, boolean chosenBehindUnchosen) {
        int link = s.tight(s.cycle(s.vertex(), 4));
        s.tightChildren(link, s.k() - 4);
        int u = s.tight(s.child(link));
        unchosenLink(s, u, chosenBehindUnchosen ? 1 : 0, 3);
    }

    /** As before, but the pivot is no candidate, and behind an unchosen link hang two candidates. */
    static void spareLinkBesideCore(Sketch s) {
        int link = s.tight(s.cycle(s.vertex(), 4));
        s.tightChildren(link, s.k() - 4);
        unchosenLink(s, s.child(link), 2, 3);
    }

    /** Candidates behind a link of u, then candidates next to u, and last in number the link, if it links anything. */
    private static void unchosenLink(Sketch s, int u, int behind, int beside) {
        int first = s.size();
        farCandidates(s, behind);
        s.tightChildren(u, beside);
        if (behind > 0) {
            int x = s.tight(s.child(u));
            for (int i = 0; i < behind; i++) {
                s.edge(x, first + i);
            }
        }
    }

    /** A link in a 5-cycle, with more candidates behind it than there are colors above p, and a second link outside S. */
    static void spareCandidateNextToCore(Sketch s) {
        int link = s.tight(s.cycle(s.vertex(), 5));
        int u = s.child(link);
        s.tightChildren(s.tight(s.child(u)), 3);
        s.tightChildren(link, s.k() - 4);
    }

    /** The link v⁻ is next to a tight vertex of a triangle, whose other two colors it will be the only one to lack. */
    static void linkNextToTriangle(Sketch s) {
        int a = s.tight(s.cycle(s.vertex(), 3));
        int vMinus = s.tight(s.child(a));
        s.tightChildren(s.child(vMinus), 2);
        s.tightChildren(vMinus, s.k() - 3);
    }

    /** A vertex u with k − 3 chosen neighbors, one neighbor next to a triangle and one next to the b-vertex w2. */
    static void blocked(Sketch s) {
        int w1 = s.cycle(s.vertex(), 3);
        int w2 = s.tight(s.vertex());
        int u = s.tight(s.path(w1, 2));
        s.edge(s.child(u), w2);
        s.tightChildren(u, s.k() - 3);
        s.tight(s.path(w2, 3));
    }

    /** A vertex with k − 2 candidates round it, on a long cycle with two more candidates. It is one itself or not. */
    static void exceptional(Sketch s, boolean crowded) {
        int centre = s.vertex();
        int w1 = s.tight(s.path(centre, crowded ? 2 : 3));
        int w2 = s.tight(s.path(centre, 3));
        int root = s.cycle(s.path(w1, 9), 3);
        s.edge(s.path(w2, 9), root + 1);
        if (crowded) {
            s.tight(centre);
            s.tightChildren(centre, s.k() - 3);
        } else {
            s.tight(1);
            s.tight(w1 + 1);
            s.tightChildren(centre, s.k() - 4);
        }
    }

    /**
     * The tight vertex 0 lies in three triangles. Its neighbors 7, 14 and 23 are no candidates, and have 6, 8 and 1
     * behind them. All other candidates are next to 0. So 7 and 14 both have k − 3 vertices of S_ρ within reach.
     */
    static void twoSurrounded(Sketch s) {
        int hub = s.tight(s.cycle(s.cycle(s.cycle(s.vertex(), 3), 3), 3));
        s.tightChildren(s.child(hub), 6);
        s.tightChildren(s.child(hub), 8);
        s.tightChildren(s.child(hub), 1);
        s.tightChildren(hub, s.k() - 16);
    }

    /** The root of a tree is a candidate next to the pivot, and nothing else is near it. One candidate is far away. */
    static void rootNextToPivot(Sketch s) {
        int u = s.child(s.candidate(s.vertex(), 3));
        s.tightChildren(u, s.k() - 4);
        s.tightChildren(s.tight(s.child(u)), 2);
        s.tight(s.path(s.size() - 1, 4));
    }
}
