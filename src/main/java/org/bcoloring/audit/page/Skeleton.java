package org.bcoloring.audit.page;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.bcoloring.graph.Graph;
import org.bcoloring.graph.IntList;
import org.bcoloring.graph.Traversal;

/**
 * What is drawn of a graph: each vertex stands for itself, or is folded into the count of one that does. Vertices that
 * some step marks are never folded. Pendant leaves go first. If too much is left, so do whole pendant trees, long paths
 * and the components without a mark. Linear time.
 */
final class Skeleton {
    /** The host of a vertex whose whole component is left out. */
    static final int LEFT_OUT = -1;

    private static final int DRAWN_WHOLE = 30;
    private static final int ROOMY = 80;

    /** Two drawn vertices, which are adjacent or else the ends of a folded path. */
    record Edge(int u, int v, boolean direct) {
    }

    private final Graph g;
    private final BitSet marked;
    private final int[] host;
    /** The degree among the vertices that are not folded. */
    private final int[] degree;
    /** In the order in which they were folded, each into a vertex that was still drawn. */
    private final IntList folded = new IntList();

    private Skeleton(Graph g, BitSet marked) {
        this.g = g;
        this.marked = marked;
        this.host = IntStream.range(0, g.vertexCount()).toArray();
        this.degree = IntStream.range(0, g.vertexCount()).map(g::degree).toArray();
    }

    static Skeleton of(Graph g, BitSet marked) {
        Skeleton skeleton = new Skeleton(g, marked);
        if (skeleton.size() > DRAWN_WHOLE) {
            skeleton.foldLeaves(false);
        }
        if (skeleton.size() > ROOMY) {
            skeleton.foldLeaves(true);
            skeleton.foldPaths();
        }
        skeleton.resolveHosts();
        if (skeleton.size() > ROOMY) {
            skeleton.leaveOutUnmarkedComponents();
        }
        return skeleton;
    }

    private int size() {
        return g.vertexCount() - folded.size();
    }

    private void foldLeaves(boolean repeatedly) {
        IntList leaves = new IntList();
        IntStream.range(0, host.length).filter(v -> host[v] == v && degree[v] == 1).forEach(leaves::add);
        for (int i = 0; i < leaves.size(); i++) {
            int leaf = leaves.get(i);
            if (!marked.get(leaf) && degree[leaf] == 1) {
                int stem = drawnNeighbors(leaf)[0];
                fold(leaf, stem);
                if (--degree[stem] == 1 && repeatedly) {
                    leaves.add(stem);
                }
            }
        }
    }

    /** Of a path of unmarked vertices of degree 2, the two ends stay, and one of them stands for the inside. */
    private void foldPaths() {
        BitSet inside = new BitSet();
        IntStream.range(0, host.length).filter(v -> isPlain(v) && Arrays.stream(drawnNeighbors(v)).allMatch(this::isPlain))
                .forEach(inside::set);
        for (int end = 0; end < host.length; end++) {
            for (int v = isPlain(end) && !inside.get(end) ? next(end, inside) : -1; v >= 0; v = next(v, inside)) {
                fold(v, end);
            }
        }
    }

    private boolean isPlain(int v) {
        return host[v] == v && degree[v] == 2 && !marked.get(v);
    }

    private int next(int v, BitSet inside) {
        return Arrays.stream(drawnNeighbors(v)).filter(inside::get).findFirst().orElse(-1);
    }

    private int[] drawnNeighbors(int v) {
        return Arrays.stream(g.neighbors(v).toArray()).filter(w -> host[w] == w).toArray();
    }

    private void fold(int v, int into) {
        host[v] = into;
        folded.add(v);
    }

    private void resolveHosts() {
        for (int i = folded.size() - 1; i >= 0; i--) {
            host[folded.get(i)] = host[host[folded.get(i)]];
        }
    }

    private void leaveOutUnmarkedComponents() {
        int[] component = Traversal.components(g);
        BitSet kept = new BitSet();
        marked.stream().forEach(v -> kept.set(component[v]));
        for (int v = 0; v < host.length; v++) {
            host[v] = kept.get(component[v]) ? host[v] : LEFT_OUT;
        }
    }

    /** For each vertex: itself, the drawn vertex that it is folded into, or {@link #LEFT_OUT}. */
    int[] hosts() {
        return host.clone();
    }

    int[] drawn() {
        return IntStream.range(0, host.length).filter(v -> host[v] == v).toArray();
    }

    /** The first edges, at most one more than the limit. */
    List<Edge> edges(int limit) {
        List<Edge> edges = new ArrayList<>();
        for (int u = 0; u < host.length; u++) {
            for (int i = 0; i < g.degree(u) && edges.size() <= limit; i++) {
                int v = g.neighbor(u, i);
                if (u < v && host[u] != host[v]) {
                    edges.add(new Edge(host[u], host[v], host[u] == u && host[v] == v));
                }
            }
        }
        return edges;
    }
}
