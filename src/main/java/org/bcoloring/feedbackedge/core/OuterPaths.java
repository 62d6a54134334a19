package org.bcoloring.feedbackedge.core;

import java.util.ArrayList;
import java.util.List;
import org.bcoloring.contract.Statement;
import org.bcoloring.graph.Graph;
import org.bcoloring.graph.GraphBuilder;
import org.bcoloring.graph.IntList;
import org.bcoloring.graph.IntSet;
import org.bcoloring.graph.Traversal;

/** What makes a set a fen-core (Definition 4.2), and what follows at once (Observations 4.4 and 4.5). */
public final class OuterPaths {
    /** The least length, in edges, of an outer path of a fen-core. */
    public static final int LEAST_LENGTH = 7;

    private OuterPaths() {
    }

    /**
     * Definition 4.2: an <i>outer path</i> of a vertex set S runs outside S, and has an edge into S at each end but
     * nowhere else. By the errata, the two edges differ. The set S is a <i>fen-core</i> if
     * <ol>
     * <li>every cycle has an edge inside S;</li>
     * <li>at most two paths lead from any other vertex to S;</li>
     * <li>every outer path has at least 7 edges; and</li>
     * <li>|S| ≤ 32p_G, where p_G is the feedback edge number.</li>
     * </ol>
     */
    //@ ensures \result <==> Traversal.feedbackEdgeNumber(withoutEdgesInside(g, S)) == 0
    //@     && (\forall int u; 0 <= u && u < g.vertexCount() && !S.contains(u); pathsTo(g, u, S).size() <= 2)
    //@     && (\forall int s; S.contains(s); (\forall int u; g.neighbors(s).contains(u) && !S.contains(u);
    //@         (\forall IntSet P; pathsTo(g, u, S).contains(P) && !P.equals(IntSet.of(u, s));
    //@             P.size() - 2 >= LEAST_LENGTH)))
    //@     && S.size() <= 32 * Traversal.feedbackEdgeNumber(g);
    @Statement(value = "Definition 4.2",
            summary = "A fen-core is a small set with an edge of every cycle and no short outer path.")
    public static /*@ pure @*/ boolean isFenCore(Graph g, IntSet S) {
        Graph outer = withoutEdgesInside(g, S);
        if (Traversal.feedbackEdgeNumber(outer) > 0 || S.size() > 32 * Traversal.feedbackEdgeNumber(g)) {
            return false;
        }
        for (int s : S) {
            for (int u : outer.neighbors(s)) {
                // One path is the edge us. A second one is an outer path and its last edge.
                List<IntSet> paths = pathsTo(outer, u, S);
                if (paths.size() > 2
                        || paths.size() == 2 && Math.max(paths.get(0).size(), paths.get(1).size()) - 2 < LEAST_LENGTH) {
                    return false;
                }
            }
        }
        return true;
    }

    /**
     * Observation 4.4: a cycle on at most eight vertices lies in S.
     *
     * <p>Otherwise it would have no edge inside S, or leave S along an outer path of length at most 6.
     *
     * <p>The contract speaks of the cycles through one vertex u outside S.
     */
    //@ requires !core.S().contains(u);
    //@ ensures !liesOnCycle(core.graph(), u, 8);
    @Statement(value = "Observation 4.4", summary = "Every cycle on at most eight vertices lies inside the core.")
    public static void shortCyclesAreInCore(FenCore core, int u) {
    }

    /**
     * Observation 4.5: at most two paths lead from a vertex outside S to S⁺.
     *
     * <p>In a component that meets S this is Definition 4.2. Any other component is a tree with one vertex of S⁺.
     */
    //@ requires !core.S().contains(u);
    //@ ensures pathsTo(core.graph(), u, core.SPlus()).size() <= 2;
    @Statement(value = "Observation 4.5", summary = "At most two paths lead from a vertex outside the core to its extension.")
    public static void atMostTwoPaths(FenCore core, int u) {
    }

    /** G without the edges of G[S]. */
    public static /*@ pure @*/ Graph withoutEdgesInside(Graph g, IntSet S) {
        GraphBuilder builder = new GraphBuilder(g.vertexCount());
        for (int u = 0; u < g.vertexCount(); u++) {
            for (int i = 0; !S.contains(u) && i < g.degree(u); i++) {
                builder.addEdge(u, g.neighbor(u, i));
            }
        }
        return builder.build();
    }

    /** The vertex set of each u-T path: a path from u that meets T in its last vertex only. Exponential in general. */
    public static /*@ pure @*/ List<IntSet> pathsTo(Graph g, int u, IntSet T) {
        List<IntSet> paths = new ArrayList<>();
        boolean[] onPath = new boolean[g.vertexCount()];
        int[] tried = new int[g.vertexCount()];
        IntList path = new IntList();
        path.add(u);
        while (!path.isEmpty()) {
            int v = path.get(path.size() - 1);
            onPath[v] = true;
            if (T.contains(v)) {
                paths.add(path.toSet());
            } else if (tried[v] < g.degree(v)) {
                int w = g.neighbor(v, tried[v]);
                tried[v]++;
                if (!onPath[w]) {
                    path.add(w);
                }
                continue;
            }
            onPath[path.removeLast()] = false;
            tried[v] = 0;
        }
        return paths;
    }

    /** Whether u lies on a cycle with at most {@code most} vertices: two branches of a search from u meet early. */
    public static /*@ pure @*/ boolean liesOnCycle(Graph g, int u, int most) {
        int[] depth = new int[g.vertexCount()];
        int[] branch = new int[g.vertexCount()];
        IntList queue = new IntList();
        for (int v : g.neighbors(u)) {
            depth[v] = 1;
            branch[v] = v;
            queue.add(v);
        }
        for (int head = 0; head < queue.size(); head++) {
            int v = queue.get(head);
            for (int w : g.neighbors(v)) {
                if (w != u && depth[w] == 0) {
                    depth[w] = depth[v] + 1;
                    branch[w] = branch[v];
                    queue.add(w);
                } else if (w != u && branch[w] != branch[v] && depth[v] + depth[w] + 1 <= most) {
                    return true;
                }
            }
        }
        return false;
    }
}
