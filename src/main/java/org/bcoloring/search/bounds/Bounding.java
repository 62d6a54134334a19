package org.bcoloring.search.bounds;

import java.util.Optional;
import org.bcoloring.coloring.BColoring;
import org.bcoloring.contract.Budget;
import org.bcoloring.contract.Choices;
import org.bcoloring.graph.Graph;
import org.bcoloring.preliminaries.ColorReduction;
import org.bcoloring.preliminaries.Degrees;
import org.bcoloring.search.Answer;
import org.bcoloring.search.Greedy;
import org.bcoloring.search.Origin;
import org.checkerframework.checker.nullness.qual.MonotonicNonNull;
//@ model import org.bcoloring.preliminaries.Exhaustive;

/** The answers that need no search. Each bound is computed once, when first asked for. For one thread. */
public final class Bounding {
    private final /*@ spec_public @*/ Graph g;
    private int mDegree = -1;
    private int cliqueSize = -1;
    private int @MonotonicNonNull [] order;
    private @MonotonicNonNull Answer greedy;

    public Bounding(Graph g) {
        this.g = g;
    }

    //@ ensures Exhaustive.allowsNoFrom(g, \result + 1);
    public int mDegree() {
        if (mDegree < 0) {
            mDegree = Degrees.mDegree(g);
        }
        return mDegree;
    }

    /** Some b-coloring: where the heuristic of Section 1 gets stuck. */
    public Answer greedy() {
        if (greedy == null) {
            int[] colors = Greedy.firstFit(g, order());
            int count = 0;
            for (int color : colors) {
                count = Math.max(count, color);
            }
            BColoring coloring = ColorReduction.run(g, count, colors, Choices.first(), Budget.UNLIMITED);
            greedy = Answer.yes(coloring, Origin.BOUND);
        }
        return greedy;
    }

    /** Decides a positive k that exceeds the m-degree, and 1 and 2. */
    public Optional<Answer> byDegrees(int k) {
        if (k > mDegree()) {
            return Optional.of(Answer.tooFewCandidates(k));
        }
        if (k > 2) {
            return Optional.empty();
        }
        // A larger clique, if one has been found already, holds the edge or the odd cycle.
        Optional<BColoring> coloring = cliqueSize > k ? Optional.empty() : BColoring.check(g, k, Greedy.sides(g));
        if (coloring.isPresent()) {
            return Optional.of(Answer.yes(coloring.get(), Origin.BOUND));
        }
        return no(k, k == 1 ? "an edge needs two colors" : "an odd cycle needs three colors");
    }

    /** Rules out a k below the size of a clique. */
    public Optional<Answer> byClique(int k) {
        if (cliqueSize < 0) {
            cliqueSize = Greedy.clique(g, order()).length;
        }
        return k < cliqueSize ? no(k, "the graph has a clique of more vertices than there are colors") : Optional.empty();
    }

    /**
     * Decides the k of the greedy coloring, and rules out a k too close to n. At least 2k - n colors have a single
     * vertex; these are b-vertices and so form a clique, which no proper coloring has fewer colors than.
     */
    public Optional<Answer> byGreedyColoring(int k) {
        int colors = greedy().coloring().colorCount();
        long singles = 2L * k - g.vertexCount();
        if (singles > colors) {
            return no(k, singles + " colors would each have a single vertex, and these would form a clique, but " + colors
                    + " colors suffice for a proper coloring");
        }
        return k == colors ? Optional.of(greedy()) : Optional.empty();
    }

    private int[] order() {
        if (order == null) {
            order = Greedy.coreOrder(g);
        }
        return order;
    }

    //@ requires Exhaustive.allowsNo(g, k);
    private Optional<Answer> no(int k, String reason) {
        return Optional.of(Answer.no(reason, Origin.BOUND));
    }
}
