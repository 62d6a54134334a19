package org.bcoloring.preliminaries.treewidth;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Set;
import org.bcoloring.contract.Budget;
import org.bcoloring.graph.Graph;
import org.bcoloring.graph.IntList;

/** The minimum-degree heuristic for tree-width, which is exact up to tree-width 2. */
final class MinimumDegree {
    private MinimumDegree() {
    }

    /**
     * Again and again deletes a vertex of least degree and makes its neighbors a clique. It stops before a bag that the
     * dynamic program could not hold, which keeps it near-linear on every graph.
     */
    static int[] eliminationOrder(Graph g, Budget budget) {
        List<Set<Integer>> neighbors = new ArrayList<>();
        PriorityQueue<Long> queue = new PriorityQueue<>();
        for (int v = 0; v < g.vertexCount(); v++) {
            budget.check();
            Set<Integer> around = new HashSet<>();
            for (int u : g.neighbors(v).toArray()) {
                around.add(u);
            }
            neighbors.add(around);
            queue.add(key(around.size(), v));
        }
        IntList order = new IntList();
        boolean[] eliminated = new boolean[g.vertexCount()];
        while (!queue.isEmpty()) {
            budget.check();
            long key = queue.remove();
            int v = (int) key;
            Set<Integer> clique = neighbors.get(v);
            if (eliminated[v] || key != key(clique.size(), v) || clique.size() >= Kind.SLOTS) {
                continue;
            }
            eliminated[v] = true;
            order.add(v);
            for (int u : clique) {
                Set<Integer> around = neighbors.get(u);
                around.addAll(clique);
                around.remove(u);
                around.remove(v);
                queue.add(key(around.size(), u));
            }
        }
        return order.toArray();
    }

    private static long key(int degree, int v) {
        return (long) degree << Integer.SIZE | v;
    }
}
