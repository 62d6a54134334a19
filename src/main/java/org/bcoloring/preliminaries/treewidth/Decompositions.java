package org.bcoloring.preliminaries.treewidth;

//@ model import org.bcoloring.graph.Traversal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.bcoloring.contract.Budget;
import org.bcoloring.contract.Statement;
import org.bcoloring.graph.Graph;
import org.bcoloring.graph.IntList;
import org.bcoloring.graph.IntSet;
import org.bcoloring.preliminaries.Degrees;

/** Finds tree decompositions for Proposition 2.4. Each comes from an order in which the vertices are eliminated. */
public final class Decompositions {
    /** The largest width on which the dynamic program runs. */
    public static final int WIDEST = Kind.SLOTS - 1;

    private Decompositions() {
    }

    /**
     * Proposition 2.4 needs a decomposition whose width is linear in the tree-width w. This one has width at most 4w + 4,
     * and is found in time 2^O(w) n (n + m).
     *
     * <p>Two heuristics come first. Their result stands if it is within that of a lower bound on w. Otherwise try each t
     * from the lower bound up: balanced separators either give width 4t + 4, or show that w exceeds t.
     *
     * @implNote In the code, no t is tried whose width would be beyond {@link #WIDEST}. So the bound holds for w ≤ 6.
     */
    //@ ensures \result.decomposes(g);
    //@ ensures Traversal.feedbackEdgeNumber(g) < WIDEST ==> \result.width() <= fromFeedbackEdges(g).width();
    @Statement(value = "Proposition 2.4",
            summary = "A dynamic program over a tree decomposition of width w decides k colors in time 2^O(wk) n.")
    public static TreeDecomposition narrowest(Graph g, Budget budget) {
        return approximated(g, byHeuristics(g, budget), budget);
    }

    /** Whether the width is known to be within 4w + 4 for the tree-width w. */
    static boolean isClose(Graph g, TreeDecomposition decomposition) {
        return decomposition.width() <= WidthApproximation.widthFor(Degrees.degeneracy(g));
    }

    /** The given decomposition, or a narrower one if that is not close. The degeneracy is the lower bound. */
    static TreeDecomposition approximated(Graph g, TreeDecomposition given, Budget budget) {
        int wanted = Math.min(given.width() - 1, WIDEST);
        for (int t = Degrees.degeneracy(g); WidthApproximation.widthFor(t) <= wanted; t++) {
            Optional<TreeDecomposition> found = WidthApproximation.within(g, t, budget);
            if (found.isPresent()) {
                return found.get();
            }
        }
        return given;
    }

    /**
     * The narrower of the decompositions from the minimum-degree heuristic and from a feedback edge set, in near-linear
     * time. Neither is pursued beyond {@link #WIDEST}.
     */
    //@ ensures \result.decomposes(g);
    public static TreeDecomposition byHeuristics(Graph g, Budget budget) {
        Budget guarded = new HeapGuard(budget);
        TreeDecomposition heuristic = fromOrder(g, MinimumDegree.eliminationOrder(g, guarded), guarded);
        IntSet X = feedbackEnds(g);
        if (X.size() >= WIDEST) {
            return heuristic;
        }
        TreeDecomposition other = endingWith(g, X, guarded);
        return other.width() < heuristic.width() ? other : heuristic;
    }

    /**
     * The decomposition in the proof of Theorem 4.1, of width at most p_G + 1 for p_G feedback edges. Without one end of
     * each of them the graph is a forest, so a bag needs only those ends, a vertex and its parent.
     */
    //@ ensures \result.decomposes(g) && \result.width() <= Traversal.feedbackEdgeNumber(g) + 1;
    public static /*@ pure @*/ TreeDecomposition fromFeedbackEdges(Graph g) {
        return endingWith(g, feedbackEnds(g), new HeapGuard(Budget.UNLIMITED));
    }

    /** An end of each edge outside a spanning forest. The end of higher degree is likelier to serve for others too. */
    private static IntSet feedbackEnds(Graph g) {
        boolean[] taken = new boolean[g.vertexCount()];
        SpanningForest forest = SpanningForest.of(g);
        IntList ends = new IntList();
        for (int v = 0; v < taken.length; v++) {
            for (int u : forest.neighborsOutside(g, v).toArray()) {
                if (!taken[u] && !taken[v]) {
                    int end = g.degree(u) > g.degree(v) ? u : v;
                    taken[end] = true;
                    ends.add(end);
                }
            }
        }
        return ends.toSet();
    }

    /** Eliminates the components of G - X from the leaves of a spanning forest up, and then X. */
    static TreeDecomposition endingWith(Graph g, IntSet X, Budget budget) {
        boolean[] inX = new boolean[g.vertexCount()];
        for (int v : X.toArray()) {
            inX[v] = true;
        }
        int[] order = Arrays.copyOf(new SpanningForest(g, inX).leavesFirst, inX.length);
        System.arraycopy(X.toArray(), 0, order, order.length - X.size(), X.size());
        return fromOrder(g, order, budget);
    }

    /**
     * The bag of a vertex holds it and the later vertices that it reaches through earlier ones, and hangs below the bag
     * of the first of those. The vertices that the order leaves out are the root's bag.
     */
    //@ ensures \result.decomposes(g);
    static TreeDecomposition fromOrder(Graph g, int[] order, Budget budget) {
        int root = order.length;
        int[] node = new int[g.vertexCount()];
        Arrays.fill(node, root);
        List<IntSet> bags = new ArrayList<>();
        for (int t = 0; t < root; t++) {
            node[order[t]] = t;
            bags.add(IntSet.EMPTY);
        }
        bags.add(IntSet.range(0, node.length - 1).minus(IntSet.of(order)));
        int[] parents = new int[root + 1];
        parents[root] = -1;
        for (int t = 0; t < root; t++) {
            budget.check();
            IntList later = new IntList();
            parents[t] = root;
            for (int u : bags.get(t).union(g.neighbors(order[t])).toArray()) {
                if (node[u] > t) {
                    later.add(u);
                    parents[t] = Math.min(parents[t], node[u]);
                }
            }
            IntSet shared = later.toSet();
            bags.set(t, shared.with(order[t]));
            if (parents[t] != root) {
                bags.set(parents[t], bags.get(parents[t]).union(shared));
            }
        }
        return new TreeDecomposition(bags, parents);
    }
}
