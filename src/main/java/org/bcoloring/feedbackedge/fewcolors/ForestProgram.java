package org.bcoloring.feedbackedge.fewcolors;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.bcoloring.coloring.BColoring;
import org.bcoloring.coloring.PartialColoring;
import org.bcoloring.contract.Budget;
import org.bcoloring.contract.Statement;
import org.bcoloring.graph.Graph;
import org.bcoloring.preliminaries.treewidth.SpanningForest;
//@ model import java.math.BigInteger;
//@ model import org.bcoloring.contract.Count;

/** One run of the dynamic program of Supplement 4, for one guess. */
final class ForestProgram {
    /** Stands above the roots of all trees, as a parent that has no color. */
    private static final int TOP = -1;

    private final Graph g;
    private final int k;
    private final long allColors;
    private final SpanningForest forest;
    private final Budget budget;
    /** The tables of the vertices that have taken in some child, and are not yet taken in themselves. */
    private final Map<Integer, Set<SubtreeState>> tables = new HashMap<>();

    ForestProgram(Graph g, int k, SpanningForest forest, Budget budget) {
        this.g = g;
        this.k = k;
        this.allColors = -1L >>> Long.SIZE - k;
        this.forest = forest;
        this.budget = budget;
    }

    /**
     * Supplement 4, for one guess: a k-b-coloring that agrees with it is found, if there is one, in time 2^O(k) n.
     *
     * <p>A state of a vertex v has three parts: the color of v, the colors that v sees so far, and the colors that have a
     * b-vertex below v so far. At the start v sees its own color and what the guess shows it. Then it takes in its
     * children one by one, each with any of its states that has another color. So v sees one more color. The child now
     * has seen all its neighbors, v being the last, and if that makes k colors it is a b-vertex. The roots are taken in
     * by one more vertex without a color, and the answer is yes if some state of that has a b-vertex for every color.
     */
    //@ requires guess.isProper();
    //@ ensures \result.isPresent() ==> (\forall int v; guess.ends().contains(v); \result.get().color(v) == guess.color(v));
    @Statement(value = "Supplement 4", summary = "A dynamic program on the forest extends a guess, if that is possible.")
    Optional<BColoring> extend(EndColorings guess) {
        tables.put(TOP, Set.of(new SubtreeState(TOP, PartialColoring.NONE, 0, 0, List.of())));
        int largest = 0;
        for (int v : forest.leavesFirst()) {
            int parent = forest.parent(v) == v ? TOP : forest.parent(v);
            Set<SubtreeState> below = take(v, guess);
            largest = Math.max(largest, below.size());
            tables.put(parent, withChild(take(parent, guess), below));
        }
        //@ set Count.hold("states of one vertex", largest, "k · 4^k", BigInteger.valueOf(k).multiply(Count.power(4, k)));
        for (SubtreeState state : take(TOP, guess)) {
            if (state.done == allColors) {
                return Optional.of(coloringOf(state));
            }
        }
        return Optional.empty();
    }

    /** Gives up the table of v. Before its first child, that has one state for each color that the guess allows. */
    private Set<SubtreeState> take(int v, EndColorings guess) {
        Set<SubtreeState> table = tables.remove(v);
        if (table != null) {
            return table;
        }
        Set<SubtreeState> start = new LinkedHashSet<>();
        for (int c = 1; c <= k; c++) {
            if (guess.color(v) == PartialColoring.NONE || guess.color(v) == c) {
                long seen = isCandidate(v) ? SubtreeState.only(c) | guess.shownTo(v) : 0;
                start.add(new SubtreeState(v, c, seen, 0, List.of()));
            }
        }
        return start;
    }

    private Set<SubtreeState> withChild(Set<SubtreeState> before, Set<SubtreeState> below) {
        Set<SubtreeState> after = new LinkedHashSet<>();
        for (SubtreeState state : before) {
            for (SubtreeState child : below) {
                budget.check();
                if (child.color != state.color) {
                    boolean childIsBVertex = (child.seen | SubtreeState.only(state.color)) == allColors;
                    long seen = isCandidate(state.vertex) ? state.seen | SubtreeState.only(child.color) : 0;
                    long done = state.done | child.done | (childIsBVertex ? SubtreeState.only(child.color) : 0);
                    after.add(new SubtreeState(state.vertex, state.color, seen, done, List.of(state, child)));
                }
            }
        }
        return after;
    }

    private boolean isCandidate(int v) {
        return v != TOP && g.degree(v) >= k - 1;
    }

    /** Reads the colors from the states that led to the given one. */
    private BColoring coloringOf(SubtreeState accepted) {
        int[] colors = new int[g.vertexCount()];
        List<SubtreeState> pending = new ArrayList<>(accepted.sources);
        while (!pending.isEmpty()) {
            SubtreeState state = pending.remove(pending.size() - 1);
            if (state.vertex != TOP) {
                colors[state.vertex] = state.color;
            }
            pending.addAll(state.sources);
        }
        return BColoring.of(g, k, colors);
    }
}
