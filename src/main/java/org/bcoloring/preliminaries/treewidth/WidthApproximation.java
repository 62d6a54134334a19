package org.bcoloring.preliminaries.treewidth;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.bcoloring.contract.Budget;
import org.bcoloring.graph.Graph;
import org.bcoloring.graph.IntList;
import org.bcoloring.graph.IntSet;
import org.bcoloring.graph.Traversal;

/**
 * The approximation of tree-width by balanced separators, after Robertson and Seymour: a decomposition of width at most
 * 4t + 4, or the certainty that the tree-width exceeds t, in time 2^O(t) n (n + m).
 *
 * <p>It takes vertices away in steps, and keeps each component of the rest to at most 3t + 4 neighbors. A component with
 * fewer loses any vertex. For one with that many, split the neighbors into two sides of t + 2 or more, with a cut of at
 * most t + 1 vertices between them. If the tree-width is at most t there is such a split, since some bag leaves at most
 * half of them in each component. The cut has a vertex in the component, which connects the sides. Once it is taken away,
 * no new component has neighbors on both sides beside the cut. The neighbors and the cut together are a bag.
 */
final class WidthApproximation {
    private WidthApproximation() {
    }

    /** The width that {@link #within} keeps to. */
    static /*@ pure @*/ int widthFor(int t) {
        return 4 * t + 4;
    }

    /** A decomposition, or nothing; then the tree-width exceeds t. */
    //@ requires t >= 0;
    //@ ensures \result.isPresent() ==> \result.get().decomposes(g) && \result.get().width() <= widthFor(t);
    static Optional<TreeDecomposition> within(Graph g, int t, Budget budget) {
        int[] order = new int[g.vertexCount()];
        int left = order.length;
        List<IntSet> pending = components(g, IntSet.range(0, order.length - 1));
        while (!pending.isEmpty()) {
            budget.check();
            IntSet component = pending.remove(pending.size() - 1);
            IntSet boundary = neighbors(g, component).minus(component);
            Optional<IntSet> cut = boundary.size() < 3 * t + 4 ? Optional.of(nextTo(g, boundary, component))
                    : BalancedCut.of(g, component, boundary, t + 1, budget);
            if (!cut.isPresent()) {
                return Optional.empty();
            }
            // What is taken away first is eliminated last.
            for (int v : cut.get().intersect(component)) {
                left--;
                order[left] = v;
            }
            pending.addAll(components(g, component.minus(cut.get())));
        }
        return Optional.of(Decompositions.fromOrder(g, order, budget));
    }

    /** One vertex of the component. One at its boundary keeps that small. */
    private static IntSet nextTo(Graph g, IntSet boundary, IntSet component) {
        return IntSet.of((boundary.isEmpty() ? component : g.neighbors(boundary.get(0)).intersect(component)).get(0));
    }

    private static IntSet neighbors(Graph g, IntSet vertices) {
        IntList all = new IntList();
        for (int v : vertices) {
            all.addAll(g.neighbors(v));
        }
        return all.toSet();
    }

    private static List<IntSet> components(Graph g, IntSet vertices) {
        int[] component = Traversal.components(g.induced(vertices));
        List<IntList> members = new ArrayList<>();
        for (int i = 0; i < component.length; i++) {
            while (members.size() <= component[i]) {
                members.add(new IntList());
            }
            members.get(component[i]).add(vertices.get(i));
        }
        List<IntSet> components = new ArrayList<>();
        for (IntList list : members) {
            components.add(list.toSet());
        }
        return components;
    }
}
