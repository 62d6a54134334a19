package org.bcoloring.feedbackedge.fewcolors;

import java.util.Optional;
import org.bcoloring.coloring.BColoring;
import org.bcoloring.coloring.Reason;
import org.bcoloring.coloring.Verdict;
import org.bcoloring.contract.Budget;
import org.bcoloring.contract.OutOfBudget;
import org.bcoloring.contract.Statement;
import org.bcoloring.graph.Graph;
import org.bcoloring.graph.Traversal;
import org.bcoloring.preliminaries.Degrees;
import org.bcoloring.preliminaries.treewidth.HeapGuard;
import org.bcoloring.preliminaries.treewidth.SpanningForest;
//@ model import org.bcoloring.contract.Count;
//@ model import org.bcoloring.preliminaries.treewidth.TreeWidthAlgorithm;

/** b-coloring by the feedback edge number and the number of colors. */
public final class FewColorsAlgorithm {
    /** A set of colors is the bits of a long. With more, a table would not fit into any memory. */
    private static final int MOST_COLORS = Long.SIZE - 1;

    private FewColorsAlgorithm() {
    }

    /**
     * Supplement 4: on a graph with feedback edge number p_G, a k-b-coloring is found or ruled out in time
     * k^(2p_G) 2^O(k) n. With this in place of Proposition 2.4, Theorem 4.1 holds in time 2^O(p_G log p_G) n^O(1).
     *
     * <p>The edges outside a spanning forest are p_G feedback edges. Guess the colors of their ends, in at most k^(2p_G)
     * ways, and pass over a guess in which one of them has a single color. A coloring that agrees with the guess is
     * proper if it is proper on the forest, and a vertex sees in it what it sees in the forest and what the guess shows
     * it. So a dynamic program on the forest decides whether the guess extends to a b-coloring. Its tables have at most
     * k 4^k states, and each edge of the forest combines two tables.
     *
     * <p>Algorithm 3 needs this only for k below |S| + 17, and |S| ≤ 32p_G. So k^(2p_G) 2^O(k) is 2^O(p_G log p_G). The
     * profiles and plans of Section 4 are |S|^O(|S|) in number, which is within that too.
     *
     * @throws OutOfBudget also if the heap fills up, or k is above 63 and has k candidates
     */
    //@ requires k >= 0;
    //@ ensures TreeWidthAlgorithm.isRight(g, k, \result);
    @Statement(value = "Supplement 4",
            summary = "Guessing the colors at the feedback edges leaves a forest, and takes time k^(2p_G) 2^O(k) n.")
    public static Verdict decide(Graph g, int k, Budget budget) {
        Optional<Verdict> plain = Degrees.decideByCandidates(g, k);
        if (plain.isPresent()) {
            return plain.get();
        }
        if (k > MOST_COLORS) {
            throw new OutOfBudget("the program for few colors takes at most " + MOST_COLORS + " colors");
        }
        Budget guarded = new HeapGuard(budget);
        SpanningForest forest = SpanningForest.of(g);
        EndColorings guesses = new EndColorings(g, forest, k);
        Optional<BColoring> psi = Optional.empty();
        do {
            guarded.check();
            if (guesses.isProper()) {
                psi = new ForestProgram(g, k, forest, guarded).extend(guesses);
            }
        } while (!psi.isPresent() && guesses.advance());
        //@ set Count.hold("guesses", guesses.count(), "k^(2p_G)", Count.power(k, 2 * Traversal.feedbackEdgeNumber(g)));
        return psi.isPresent() ? Verdict.yes(psi.get())
                : Verdict.no(new Reason("no coloring of the ends of the feedback edges extends to a " + k
                        + "-b-coloring (Supplement 4)"));
    }

    /** At most so many pairs of states are combined in a run: k^(2p_G) (k 4^k)² n, or the largest long if that is less. */
    public static long mostSteps(Graph g, int k) {
        return (long) (Math.pow(k, 2.0 * Traversal.feedbackEdgeNumber(g) + 2) * Math.pow(16, k) * g.vertexCount());
    }
}
