package org.bcoloring.search;

import org.bcoloring.coloring.BColoring;
import org.bcoloring.coloring.Verdict;
import org.bcoloring.graph.Graph;
import org.bcoloring.graph.GraphBuilder;
import org.bcoloring.graph.IntList;

/**
 * A graph without the edges that do not matter for one k. Unlike a {@link Reduction}, it is again a graph to b-color, on
 * the same vertices and with the same candidates, so the paper's algorithms run on it. Immutable.
 *
 * <p>An edge uv between non-candidates is deleted if every candidate next to u is also next to v. Should both ends get one
 * color, no candidate needs u for it, and u has a color to move to. So a cycle vanishes unless candidates hold it
 * together. A refutation for the subgraph holds for the graph as it stands, since more edges only tell more colors apart.
 */
final class RelevantSubgraph {
    private final Graph whole;
    private final int k;
    private final Graph graph;
    /** The deleted edges, each as u and then v. */
    private final IntList deleted = new IntList();

    RelevantSubgraph(Graph g, int k) {
        this.whole = g;
        this.k = k;
        GraphBuilder kept = new GraphBuilder(g.vertexCount());
        for (int v = 0; v < g.vertexCount(); v++) {
            for (int i = 0; i < g.degree(v) && g.neighbor(v, i) < v; i++) {
                int u = g.neighbor(v, i);
                if (canGiveWay(g, k, u, v)) {
                    deleted.add(u);
                    deleted.add(v);
                } else if (canGiveWay(g, k, v, u)) {
                    deleted.add(v);
                    deleted.add(u);
                } else {
                    kept.addEdge(u, v);
                }
            }
        }
        this.graph = deleted.isEmpty() ? g : kept.build();
    }

    private static boolean canGiveWay(Graph g, int k, int u, int v) {
        if (g.degree(u) >= k - 1 || g.degree(v) >= k - 1) {
            return false;
        }
        for (int i = 0; i < g.degree(u); i++) {
            int w = g.neighbor(u, i);
            if (g.degree(w) >= k - 1 && !g.adjacent(w, v)) {
                return false;
            }
        }
        return true;
    }

    Graph graph() {
        return graph;
    }

    /** The verdict for the whole graph, from that for the subgraph. */
    Verdict lift(Verdict verdict) {
        if (!verdict.isYes() || deleted.isEmpty()) {
            return verdict;
        }
        int[] colors = verdict.coloring().toArray();
        Palette palette = new Palette(whole, colors, k);
        for (int i = 0; i < deleted.size(); i += 2) {
            int u = deleted.get(i);
            if (colors[u] == colors[deleted.get(i + 1)]) {
                colors[u] = palette.firstMissingAt(u);
            }
        }
        return Verdict.yes(BColoring.of(whole, k, colors));
    }
}
