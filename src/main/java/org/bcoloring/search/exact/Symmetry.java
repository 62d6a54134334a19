package org.bcoloring.search.exact;

/**
 * Finds automorphisms that keep the wildcards and two sets of vertices. Hashes of neighborhoods guide the search, and
 * each map is checked edge by edge: an automorphism may be missed, but none is made up.
 */
final class Symmetry {
    private static final long GOLDEN = 0x9E3779B97F4A7C15L;
    private static final int ROUNDS = 3;

    private final WordGraph g;
    /** What an automorphism has to keep of each vertex. */
    private final long[] kind;

    Symmetry(WordGraph g, long first, long second) {
        this.g = g;
        kind = new long[g.vertexCount()];
        for (int v = 0; v < kind.length; v++) {
            kind[v] = 4L * g.wildcards(v) + 2 * (first >>> v & 1) + (second >>> v & 1);
        }
    }

    /** A part of the orbit of v, with v. */
    long orbit(int v) {
        long[] labels = refined(kind);
        long orbit = 1L << v;
        for (int u = 0; u < labels.length; u++) {
            if (u != v && labels[u] == labels[v] && maps(labels, v, u)) {
                orbit |= 1L << u;
            }
        }
        return orbit;
    }

    /** Pins v against u, and then, without backtracking, one pair of look-alikes after another. */
    private boolean maps(long[] labels, int v, int u) {
        long[] from = pinned(labels, v);
        long[] to = pinned(labels, u);
        int[] image = new int[labels.length];
        for (int x = 0; x < image.length; x++) {
            long alike = 0;
            for (int y = 0; y < image.length; y++) {
                alike |= to[y] == from[x] ? 1L << y : 0;
            }
            if (alike == 0) {
                return false;
            }
            image[x] = WordGraph.first(alike);
            if (Long.bitCount(alike) > 1) {
                from = pinned(from, x);
                to = pinned(to, image[x]);
            }
        }
        return image[v] == u && isAutomorphism(image);
    }

    private boolean isAutomorphism(int[] image) {
        long reached = 0;
        for (int x = 0; x < image.length; x++) {
            long mapped = 0;
            for (long rest = g.neighbors(x); rest != 0; rest &= rest - 1) {
                mapped |= 1L << image[WordGraph.first(rest)];
            }
            if (kind[x] != kind[image[x]] || mapped != g.neighbors(image[x])) {
                return false;
            }
            reached |= 1L << image[x];
        }
        return reached == g.all();
    }

    private long[] pinned(long[] labels, int v) {
        long[] copy = labels.clone();
        copy[v] = mix(copy[v]);
        return refined(copy);
    }

    private long[] refined(long[] start) {
        long[] labels = start;
        for (int round = 0; round < ROUNDS; round++) {
            long[] next = new long[labels.length];
            for (int v = 0; v < next.length; v++) {
                long sum = labels[v] * GOLDEN;
                for (long rest = g.neighbors(v); rest != 0; rest &= rest - 1) {
                    sum += labels[WordGraph.first(rest)];
                }
                next[v] = mix(sum);
            }
            labels = next;
        }
        return labels;
    }

    private static long mix(long value) {
        long product = (value + 1) * GOLDEN;
        return (product ^ product >>> Integer.SIZE) * GOLDEN;
    }
}
