package org.bcoloring.search.exact;

import org.bcoloring.contract.Budget;

/**
 * The second half of the exhaustive search: given the b-vertices, it colors the rest by backtracking. A <em>state</em>
 * holds, for each color, the vertices that may still take it, and at index k the vertices that are colored.
 */
final class Completion {
    private static final int NODES_PER_CHECK = 64;

    private final WordGraph g;
    private final int k;
    private final int plainNodes;
    private final Budget budget;
    private final long all;
    private final int[] bVertices;
    /** For each color, the b-vertices without wildcards that do not see it yet. */
    private final long[] waiting;
    /** For each color, at least how many more vertices it needs. */
    private final int[] need;
    private long strict;
    private long nodes;
    private long[] solution = {};

    // Left by propagation: the most constrained way to go on, and how many alternatives it has.
    private long branchVertex;
    private int branchColor;
    private int branchWidth;

    Completion(WordGraph g, int k, int plainNodes, Budget budget) {
        this.g = g;
        this.k = k;
        this.plainNodes = plainNodes;
        this.budget = budget;
        all = g.all();
        bVertices = new int[k];
        waiting = new long[k];
        need = new int[k];
    }

    /** The nodes of both halves so far. */
    long nodes() {
        return nodes;
    }

    /** Whether the search has gone on for long enough to count what the classes need. */
    boolean isCounting() {
        return nodes >= plainNodes;
    }

    void countNode() {
        if (++nodes % NODES_PER_CHECK == 0) {
            budget.check();
        }
    }

    /** Whether some b-coloring has these k vertices as b-vertices of different colors. */
    boolean complete(long chosen) {
        long[] state = new long[k + 1];
        state[k] = chosen;
        strict = chosen & g.strict();
        long rest = chosen;
        for (int c = 0; c < k; c++, rest &= rest - 1) {
            bVertices[c] = WordGraph.first(rest);
            state[c] = all & ~chosen & ~g.neighbors(bVertices[c]) | Long.lowestOneBit(rest);
        }
        return propagate(state) && colorRest(state);
    }

    /** The colors of the coloring that was found. */
    int[] colors() {
        int[] colors = new int[g.vertexCount()];
        for (int c = 0; c < k; c++) {
            for (long rest = solution[c]; rest != 0; rest &= rest - 1) {
                colors[WordGraph.first(rest)] = c;
            }
        }
        return colors;
    }

    /** Completes a state that has just been propagated. Each level of recursion colors a vertex. */
    private boolean colorRest(long[] state) {
        while (state[k] != all) {
            long vertex = branchVertex;
            int c = branchColor;
            long[] next = state.clone();
            restrict(next, vertex, c);
            if (propagate(next) && colorRest(next)) {
                return true;
            }
            state[c] &= ~vertex;
            if (!propagate(state)) {
                return false;
            }
        }
        solution = state;
        return true;
    }

    /** Forbids a vertex all colors but c. */
    private void restrict(long[] state, long vertex, int c) {
        for (int other = 0; other < k; other++) {
            if (other != c) {
                state[other] &= ~vertex;
            }
        }
    }

    /** Draws all direct conclusions. False if the state has no solution. */
    private boolean propagate(long[] state) {
        countNode();
        while (true) {
            // The vertices with at least one, two and three colors left.
            long one = 0;
            long two = 0;
            long three = 0;
            for (int c = 0; c < k; c++) {
                three |= two & state[c];
                two |= one & state[c];
                one |= state[c];
            }
            if (one != all) {
                return false;
            }
            long forced = all & ~two & ~state[k];
            if (forced != 0) {
                color(state, forced);
                continue;
            }
            branchWidth = Integer.MAX_VALUE;
            Effect effect = isCounting() ? count(state) : Effect.NONE;
            for (int c = 0; c < k && effect == Effect.NONE; c++) {
                effect = serve(state, bVertices[c]);
            }
            if (effect == Effect.NONE) {
                preferNarrowVertex(state, two & ~three);
            }
            if (effect != Effect.NARROWED) {
                return effect == Effect.NONE;
            }
        }
    }

    /** Colors vertices that have one color left. Adjacent ones with the same color lose it. */
    private void color(long[] state, long vertices) {
        for (int c = 0; c < k; c++) {
            for (long rest = state[c] & vertices; rest != 0; rest &= rest - 1) {
                state[c] &= ~g.neighbors(WordGraph.first(rest));
            }
        }
        state[k] |= vertices;
    }

    /** Draws the conclusions from the needs of all classes, which share the uncolored vertices. */
    private Effect count(long[] state) {
        long uncolored = all & ~state[k];
        int room = Long.bitCount(uncolored);
        for (int c = 0; c < k && room >= 0; c++) {
            waiting[c] = strict;
            for (long rest = state[c] & state[k]; rest != 0; rest &= rest - 1) {
                waiting[c] &= ~g.closed(WordGraph.first(rest));
            }
            need[c] = g.coverSize(waiting[c], state[c] & uncolored);
            room -= need[c];
        }
        if (room != 0) {
            return room < 0 ? Effect.FAILED : Effect.NONE;
        }
        // No class gets more than it needs.
        Effect effect = Effect.NONE;
        for (int c = 0; c < k; c++) {
            long pool = state[c] & uncolored;
            for (long rest = need[c] <= 2 ? pool : 0; rest != 0; rest &= rest - 1) {
                int v = WordGraph.first(rest);
                long left = waiting[c] & ~g.neighbors(v);
                if (need[c] == 0 || left != 0 && (need[c] == 1 || g.covering(left, pool & ~g.closed(v)) == 0)) {
                    state[c] &= ~(1L << v);
                    effect = Effect.NARROWED;
                }
            }
        }
        return effect;
    }

    /** Draws the conclusions from the need of b to see every color. */
    private Effect serve(long[] state, int b) {
        long closed = g.closed(b);
        long uncolored = closed & ~state[k];
        int missing = 0;
        int unreachable = 0;
        for (int c = 0; c < k; c++) {
            missing += (state[c] & closed & state[k]) == 0 ? 1 : 0;
            unreachable += (state[c] & closed) == 0 ? 1 : 0;
        }
        if (missing <= g.wildcards(b)) {
            return Effect.NONE;
        }
        int repeatsLeft = Long.bitCount(uncolored) + g.wildcards(b) - missing;
        int wildcardsLeft = g.wildcards(b) - unreachable;
        if (repeatsLeft < 0 || wildcardsLeft < 0) {
            return Effect.FAILED;
        }
        Effect effect = Effect.NONE;
        for (int c = 0; c < k; c++) {
            long suppliers = state[c] & uncolored;
            if (suppliers == 0) {
                continue;
            }
            int width = Long.bitCount(suppliers) + wildcardsLeft;
            if ((state[c] & closed & state[k]) != 0) {
                if (repeatsLeft == 0) {
                    state[c] &= ~uncolored;
                    effect = Effect.NARROWED;
                }
            } else if (width == 1) {
                restrict(state, suppliers, c);
                effect = Effect.NARROWED;
            } else if (width < branchWidth) {
                branchWidth = width;
                branchVertex = Long.lowestOneBit(suppliers);
                branchColor = c;
            }
        }
        return effect;
    }

    /** Branches on a candidate with two colors left if no need is as narrow, and on any vertex if all are met. */
    private void preferNarrowVertex(long[] state, long narrow) {
        long pool = branchWidth > 2 ? narrow & g.candidates() : 0;
        if (pool == 0 && branchWidth == Integer.MAX_VALUE) {
            long uncolored = all & ~state[k];
            pool = (uncolored & g.candidates()) != 0 ? uncolored & g.candidates() : uncolored;
        }
        if (pool != 0) {
            branchVertex = Long.lowestOneBit(pool);
            branchColor = 0;
            while ((state[branchColor] & branchVertex) == 0) {
                branchColor++;
            }
        }
    }

    private enum Effect { NONE, NARROWED, FAILED }
}
