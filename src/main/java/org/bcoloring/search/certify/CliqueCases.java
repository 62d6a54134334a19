package org.bcoloring.search.certify;

import java.util.BitSet;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import org.bcoloring.coloring.CaseTree;
import org.bcoloring.coloring.Rule;
import org.bcoloring.contract.Budget;
import org.bcoloring.graph.Graph;
import org.bcoloring.graph.IntList;

/**
 * Refutes a k above n/2 by a clique search. At least 2k − n vertices are alone in their color. They are leaders, and
 * every other leader is adjacent to them all. So there is a clique of that size with enough common neighbors among the
 * candidates; a greedy coloring bounds how far a clique can still grow.
 */
final class CliqueCases {
    private final int k;
    private final int needed;
    private final Budget budget;
    /** The candidates, by descending degree. The sets below hold indices into this. */
    private final int[] vertices;
    private final BitSet[] closed;

    private CliqueCases(Graph g, int k, Budget budget) {
        this.k = k;
        this.needed = 2 * k - g.vertexCount();
        this.budget = budget;
        vertices = IntStream.range(0, g.vertexCount()).filter(v -> g.degree(v) >= k - 1).boxed()
                .sorted(Comparator.comparingInt(v -> -g.degree(v))).mapToInt(v -> v).toArray();
        closed = new BitSet[vertices.length];
        for (int i = 0; i < vertices.length; i++) {
            budget.check();
            closed[i] = new BitSet();
            for (int j = 0; j < vertices.length; j++) {
                closed[i].set(j, i == j || g.adjacent(vertices[i], vertices[j]));
            }
        }
    }

    /** The tree, or nothing if k is at most n/2 or there is such a clique. */
    static Optional<CaseTree> refute(Graph g, int k, Budget budget) {
        if (2L * k <= g.vertexCount()) {
            return Optional.empty();
        }
        CliqueCases search = new CliqueCases(g, k, budget);
        BitSet all = new BitSet();
        all.set(0, search.vertices.length);
        return search.refute(0, all, (BitSet) all.clone());
    }

    /**
     * The cases below a clique of vertices that are alone.
     *
     * @param leaders the candidates that are not dropped
     * @param open those that may be alone too; this set is used up
     */
    private Optional<CaseTree> refute(int alone, BitSet leaders, BitSet open) {
        budget.check();
        if (alone >= needed) {
            return Optional.empty();
        }
        // A vertex with too few neighbors among the leaders is not alone; the others are colored.
        BitSet weak = new BitSet();
        open.stream().filter(v -> within(leaders, v).cardinality() < k).forEach(weak::set);
        open.andNot(weak);
        IntList covered = new IntList();
        for (int sets = alone + 1; sets < needed && !open.isEmpty(); sets++) {
            takeIndependentSet(open, covered);
        }
        IntList branches = new IntList();
        while (!open.isEmpty()) {
            takeIndependentSet(open, branches);
        }
        CaseTree cases = CaseTree.leaf(Rule.FEW_ALONE, IntStream.of(covered.toArray()).map(v -> vertices[v]).toArray());
        IntStream.of(covered.toArray()).forEach(open::set);
        // The tree grows from its last case up, so each branch may use the vertices of those before it in this loop.
        for (int v : branches.toArray()) {
            Optional<CaseTree> yes = refute(alone + 1, within(leaders, v), within(open, v));
            if (yes.isEmpty()) {
                return yes;
            }
            cases = CaseTree.split(Rule.ALONE, vertices[v], yes.get(), cases);
            open.set(v);
        }
        for (int v = weak.nextSetBit(0); v >= 0; v = weak.nextSetBit(v + 1)) {
            cases = CaseTree.split(Rule.ALONE, vertices[v], CaseTree.fewCandidates(), cases);
        }
        return Optional.of(cases);
    }

    private void takeIndependentSet(BitSet from, IntList into) {
        BitSet free = (BitSet) from.clone();
        for (int v = free.nextSetBit(0); v >= 0; v = free.nextSetBit(v + 1)) {
            into.add(v);
            from.clear(v);
            free.andNot(closed[v]);
        }
    }

    private BitSet within(BitSet set, int v) {
        BitSet common = (BitSet) set.clone();
        common.and(closed[v]);
        return common;
    }
}
