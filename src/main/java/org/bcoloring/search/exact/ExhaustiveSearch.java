package org.bcoloring.search.exact;

import java.util.Arrays;
import org.bcoloring.coloring.Reason;
import org.bcoloring.coloring.Verdict;
import org.bcoloring.contract.Budget;
import org.bcoloring.graph.Graph;
import org.bcoloring.search.Reduction;

/**
 * Complete backtracking on a reduced graph whose vertex sets fit in a machine word. It costs microseconds on a tiny
 * graph, which is what a census needs.
 *
 * <p>It first chooses the b-vertices, and names the colors after them, which leaves no symmetry between colors. Then it
 * colors the rest. A <em>state</em> holds, for each color, the vertices that may still take it, and at index k the
 * vertices that are colored.
 */
public final class ExhaustiveSearch {
    private static final int NODES_PER_CHECK = 64;

    private final Reduction reduction;
    private final int k;
    private final Budget budget;
    private final long all;
    private final long[] neighbors;
    private final int[] wildcards;
    private final int[] bVertices;
    private long candidates;
    private int nodes;
    private long[] solution = {};

    // Left by propagation: the most constrained way to go on, and how many alternatives it has.
    private long branchVertex;
    private int branchColor;
    private int branchWidth;

    private ExhaustiveSearch(Reduction reduction, Budget budget) {
        this.reduction = reduction;
        this.k = reduction.k();
        this.budget = budget;
        Graph g = reduction.graph();
        all = g.vertexCount() == Long.SIZE ? -1 : (1L << g.vertexCount()) - 1;
        neighbors = new long[g.vertexCount()];
        wildcards = new int[g.vertexCount()];
        for (int v = 0; v < neighbors.length; v++) {
            for (int i = 0; i < g.degree(v); i++) {
                neighbors[v] |= 1L << g.neighbor(v, i);
            }
            wildcards[v] = reduction.wildcards(v);
            candidates |= reduction.slack(v) >= 0 ? 1L << v : 0;
        }
        bVertices = new int[k];
    }

    public static boolean fits(Reduction reduction) {
        return reduction.graph().vertexCount() <= Long.SIZE;
    }

    /** Decides a reduced graph that {@link #fits}. */
    public static Verdict decide(Reduction reduction, Budget budget) {
        return new ExhaustiveSearch(reduction, budget).run();
    }

    private Verdict run() {
        long[] start = new long[k + 1];
        Arrays.fill(start, 0, k, all);
        if (!chooseBVertices(start, 0, 0)) {
            return Verdict.no(new Reason("no choice of b-vertices among the candidates extends to a b-coloring"));
        }
        int[] colors = new int[neighbors.length];
        for (int c = 0; c < k; c++) {
            for (long rest = solution[c]; rest != 0; rest &= rest - 1) {
                colors[Long.numberOfTrailingZeros(rest)] = c;
            }
        }
        return Verdict.yes(reduction.lift(colors));
    }

    /** Tries each candidate from the given index on as the b-vertex of color c. */
    private boolean chooseBVertices(long[] state, int c, int from) {
        if (c == k) {
            return colorRest(state);
        }
        for (int i = from; i + k - c <= reduction.candidateCount(); i++) {
            bVertices[c] = reduction.candidate(i);
            long[] next = state.clone();
            restrict(next, 1L << bVertices[c], c);
            if (propagate(next, c + 1) && chooseBVertices(next, c + 1, i + 1)) {
                return true;
            }
        }
        return false;
    }

    /** Completes a state that has just been propagated. Each level of recursion colors a vertex. */
    private boolean colorRest(long[] state) {
        while (state[k] != all) {
            long vertex = branchVertex;
            int c = branchColor;
            long[] next = state.clone();
            restrict(next, vertex, c);
            if (propagate(next, k) && colorRest(next)) {
                return true;
            }
            state[c] &= ~vertex;
            if (!propagate(state, k)) {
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

    /** Draws all direct conclusions, given the first b-vertices. False if the state has no solution. */
    private boolean propagate(long[] state, int chosen) {
        if (++nodes % NODES_PER_CHECK == 0) {
            budget.check();
        }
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
            Effect effect = Effect.NONE;
            for (int c = 0; c < chosen && effect == Effect.NONE; c++) {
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
                state[c] &= ~neighbors[Long.numberOfTrailingZeros(rest)];
            }
        }
        state[k] |= vertices;
    }

    /** Draws the conclusions from the need of b to see every color. */
    private Effect serve(long[] state, int b) {
        long closed = neighbors[b] | 1L << b;
        long uncolored = closed & ~state[k];
        int missing = 0;
        int unreachable = 0;
        for (int c = 0; c < k; c++) {
            missing += (state[c] & closed & state[k]) == 0 ? 1 : 0;
            unreachable += (state[c] & closed) == 0 ? 1 : 0;
        }
        if (missing <= wildcards[b]) {
            return Effect.NONE;
        }
        int repeatsLeft = Long.bitCount(uncolored) + wildcards[b] - missing;
        int wildcardsLeft = wildcards[b] - unreachable;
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
        long pool = branchWidth > 2 ? narrow & candidates : 0;
        if (pool == 0 && branchWidth == Integer.MAX_VALUE) {
            long uncolored = all & ~state[k];
            pool = (uncolored & candidates) != 0 ? uncolored & candidates : uncolored;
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
