package org.bcoloring.preliminaries.treewidth;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.bcoloring.contract.Budget;
import org.bcoloring.graph.Graph;
import org.bcoloring.graph.IntList;
import org.bcoloring.graph.IntSet;

/**
 * Looks for at most {@code size} vertices whose deletion leaves no component with more than {@code limit}. Any
 * connected set of {@code limit + 1} vertices has to lose one, so the search branches on such a set, as that of Drange,
 * Dregi and van 't Hof does. A vertex whose branch has failed is spared in the branches after it.
 */
final class SeparatorSearch {
    private final Graph g;
    private final int size;
    private final int limit;
    private final boolean[] deleted;
    private final boolean[] spared;
    /** The deleted vertices, in the order of their deletion. */
    private final IntList S = new IntList();

    SeparatorSearch(Graph g, int size, int limit) {
        this.g = g;
        this.size = size;
        this.limit = limit;
        this.deleted = new boolean[g.vertexCount()];
        this.spared = new boolean[g.vertexCount()];
    }

    Optional<IntSet> run(Budget budget) {
        for (int v = 0; v < deleted.length; v++) {
            // The neighbors of a vertex that stays are in S or in its component.
            if (g.degree(v) >= size + limit) {
                delete(v);
            }
        }
        // One entry for each vertex that a branch has deleted: the vertices that the branch could choose from.
        List<IntList> branches = new ArrayList<>();
        while (true) {
            budget.check();
            IntList centers = disjointLargeSets();
            boolean hopeless = S.size() + centers.size() > size;
            if (!hopeless && centers.isEmpty()) {
                return Optional.of(S.toSet());
            }
            IntList options = hopeless ? new IntList() : optionsAround(centers.get(0));
            int next = firstNotSpared(options);
            while (next < 0) {
                for (int v : options.toArray()) {
                    spared[v] = false;
                }
                if (branches.isEmpty()) {
                    return Optional.empty();
                }
                options = branches.remove(branches.size() - 1);
                int failed = S.removeLast();
                deleted[failed] = false;
                spared[failed] = true;
                next = firstNotSpared(options);
            }
            branches.add(options);
            delete(next);
        }
    }

    private void delete(int v) {
        deleted[v] = true;
        S.add(v);
    }

    private int firstNotSpared(IntList options) {
        for (int v : options.toArray()) {
            if (!spared[v]) {
                return v;
            }
        }
        return -1;
    }

    /**
     * A vertex from each of some disjoint connected sets above the limit, every one of which costs a deletion. They are
     * cut off a spanning forest from below, so on a forest these vertices are an optimal solution.
     */
    private IntList disjointLargeSets() {
        SpanningForest forest = new SpanningForest(g, deleted);
        int[] descendants = new int[deleted.length];
        IntList centers = new IntList();
        for (int v : forest.leavesFirst) {
            if (descendants[v] >= limit) {
                centers.add(v);
            } else {
                descendants[forest.parent[v]] += descendants[v] + 1;
            }
        }
        return centers;
    }

    /** Of the first {@code limit + 1} vertices that a breadth-first search meets, those that are not spared. */
    private IntList optionsAround(int center) {
        boolean[] met = new boolean[deleted.length];
        IntList queue = new IntList();
        queue.add(center);
        met[center] = true;
        IntList options = new IntList();
        for (int head = 0; head <= limit; head++) {
            int v = queue.get(head);
            if (!spared[v]) {
                options.add(v);
            }
            for (int u : g.neighbors(v).toArray()) {
                if (!met[u] && !deleted[u]) {
                    met[u] = true;
                    queue.add(u);
                }
            }
        }
        return options;
    }
}
