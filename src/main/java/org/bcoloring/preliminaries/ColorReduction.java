package org.bcoloring.preliminaries;

import java.util.Arrays;
import java.util.Optional;
import org.bcoloring.coloring.BColoring;
import org.bcoloring.coloring.Checker;
import org.bcoloring.coloring.PartialColoring;
import org.bcoloring.contract.Budget;
import org.bcoloring.contract.Choices;
import org.bcoloring.graph.Graph;
import org.bcoloring.graph.IntList;
import org.bcoloring.graph.IntSet;

/**
 * The heuristic of Section 1 that b-colorings come from: get rid of a color by moving each of its vertices to a color
 * that the vertex does not see. The b-chromatic number is the most colors that it can end with.
 */
public final class ColorReduction {
    private ColorReduction() {
    }

    /** Removes colors from a proper k-coloring for as long as that is possible. */
    //@ requires k >= 0 && Checker.isTotal(g, k, colors) && Checker.isProper(g, colors);
    //@ ensures \result.colorCount() <= k;
    //@ ensures BColoring.check(g, k, colors).isPresent() <==> Arrays.equals(\result.toArray(), colors)
    //@     && \result.colorCount() == k;
    public static BColoring run(Graph g, int k, int[] colors, Choices choices, Budget budget) {
        int[] current = colors;
        for (int count = k;; count--) {
            budget.check();
            Optional<int[]> reduced = step(g, count, current, choices);
            if (!reduced.isPresent()) {
                return BColoring.of(g, count, current);
            }
            current = reduced.get();
        }
    }

    /**
     * One round, which is stuck exactly on b-colorings: a vertex has no color to move to just if it is a b-vertex. The
     * vertices that move are pairwise non-adjacent, so the coloring stays proper. Color k takes the name set free.
     */
    //@ requires k >= 0 && Checker.isTotal(g, k, colors) && Checker.isProper(g, colors);
    //@ ensures !\result.isPresent() <==> BColoring.check(g, k, colors).isPresent();
    //@ ensures \result.isPresent() ==> Checker.isTotal(g, k - 1, \result.get()) && Checker.isProper(g, \result.get());
    static Optional<int[]> step(Graph g, int k, int[] colors, Choices choices) {
        IntList stuck = new IntList();
        for (int u = 0; u < colors.length; u++) {
            if (g.degree(u) >= k - 1 && Checker.isBVertex(g, k, colors, u)) {
                stuck.add(colors[u]);
            }
        }
        IntSet all = IntSet.range(1, k);
        IntSet removable = all.minus(stuck.toSet());
        if (removable.isEmpty()) {
            return Optional.empty();
        }
        int c = removable.any(choices);
        PartialColoring chi = new PartialColoring(colors);
        int[] reduced = Arrays.copyOf(colors, colors.length);
        for (int u = 0; u < colors.length; u++) {
            if (colors[u] == c) {
                reduced[u] = all.minus(chi.colorsOn(g.closedNeighbors(u))).any(choices);
            }
            if (reduced[u] == k) {
                reduced[u] = c;
            }
        }
        return Optional.of(reduced);
    }
}
