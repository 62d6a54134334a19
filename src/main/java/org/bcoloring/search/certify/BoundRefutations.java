package org.bcoloring.search.certify;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.bcoloring.coloring.BColoring;
import org.bcoloring.coloring.CaseTree;
import org.bcoloring.coloring.Rule;
import org.bcoloring.graph.Graph;
import org.bcoloring.graph.IntList;
import org.bcoloring.search.Greedy;
import org.bcoloring.search.bounds.Bounding;
import org.checkerframework.checker.nullness.qual.MonotonicNonNull;

/** The refutations behind the answers of {@link Bounding} that need no search. For one thread. */
final class BoundRefutations {
    private static final int UNREACHED = -1;

    private final Graph g;
    private final Bounding bounding;
    private int @MonotonicNonNull [] clique;

    BoundRefutations(Graph g, Bounding bounding) {
        this.g = g;
        this.bounding = bounding;
    }

    /** The tree of the first bound that rules out a k up to the m-degree. */
    Optional<CaseTree> refute(int k) {
        if (clique == null) {
            clique = Greedy.clique(g, Greedy.coreOrder(g));
        }
        if (k < clique.length) {
            return Optional.of(CaseTree.leaf(Rule.MANY_COLORS, Arrays.copyOf(clique, k + 1)));
        }
        return k == 2 ? oddCycle() : singleClasses(k);
    }

    /** The vertices that are alone in their color form a clique, so a proper coloring bounds their number. */
    private Optional<CaseTree> singleClasses(int k) {
        long singles = 2L * k - g.vertexCount();
        if (singles <= 0 || singles <= bounding.greedy().coloring().colorCount()) {
            return Optional.empty();
        }
        BColoring greedy = bounding.greedy().coloring();
        return Optional.of(CaseTree.leaf(Rule.FEW_ALONE, IntStream.range(0, g.vertexCount())
                .filter(v -> g.degree(v) >= k - 1).mapToLong(v -> (long) greedy.color(v) << Integer.SIZE | v).sorted()
                .mapToInt(key -> (int) key).toArray()));
    }

    /** Searches breadth first for an edge within one level. */
    private Optional<CaseTree> oddCycle() {
        int[] depth = new int[g.vertexCount()];
        int[] parent = new int[g.vertexCount()];
        Arrays.fill(depth, UNREACHED);
        IntList queue = new IntList();
        for (int root = 0, head = 0; root < depth.length; root++) {
            if (depth[root] == UNREACHED) {
                depth[root] = 0;
                queue.add(root);
            }
            for (; head < queue.size(); head++) {
                int v = queue.get(head);
                for (int i = 0; i < g.degree(v); i++) {
                    int w = g.neighbor(v, i);
                    if (depth[w] == depth[v]) {
                        return Optional.of(alternate(cycleThrough(v, w, parent)));
                    } else if (depth[w] == UNREACHED) {
                        depth[w] = depth[v] + 1;
                        parent[w] = v;
                        queue.add(w);
                    }
                }
            }
        }
        return Optional.empty();
    }

    private static IntList cycleThrough(int v, int w, int[] parent) {
        IntList cycle = new IntList();
        IntList back = new IntList();
        cycle.add(v);
        for (int a = v, b = w; a != b; a = parent[a], b = parent[b]) {
            cycle.add(parent[a]);
            back.add(b);
        }
        while (!back.isEmpty()) {
            cycle.add(back.removeLast());
        }
        return cycle;
    }

    /** With two colors, every second vertex of the cycle has the color of the first, up to a neighbor of the first. */
    private static CaseTree alternate(IntList cycle) {
        int first = cycle.get(0);
        int last = cycle.size() - 1;
        CaseTree cases = CaseTree.leaf(Rule.MANY_COLORS, first, cycle.get(last - 1), cycle.get(last));
        for (int i = last - 2; i > 0; i -= 2) {
            cases = CaseTree.split(Rule.SAME, cycle.get(i), first, cases,
                    CaseTree.leaf(Rule.MANY_COLORS, first, cycle.get(i - 1), cycle.get(i)));
        }
        return cases;
    }
}
