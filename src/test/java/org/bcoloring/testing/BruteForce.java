package org.bcoloring.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import java.util.function.ObjIntConsumer;
import org.bcoloring.graph.Graph;

/** The oracle: it tries every partition into independent sets. It reads the graph's edges and shares no other code. */
public final class BruteForce {
    private final int n;
    /** Bit u of entry v is set if uv is an edge. */
    private final int[] neighbors;
    private final int[] classes;
    private final ObjIntConsumer<int[]> visitor;

    private BruteForce(Graph g, ObjIntConsumer<int[]> visitor) {
        this.n = g.vertexCount();
        if (n > 14) {
            throw new IllegalArgumentException("too large for brute force: " + g);
        }
        this.neighbors = new int[n];
        this.classes = new int[n];
        this.visitor = visitor;
        for (int v = 0; v < n; v++) {
            for (int u : g.neighbors(v)) {
                neighbors[v] |= 1 << u;
            }
        }
    }

    /** Every k for which there is a k-b-coloring, ascending; {@code [0]} for the graph without vertices. */
    public static List<Integer> spectrum(Graph g) {
        TreeSet<Integer> spectrum = new TreeSet<>();
        new BruteForce(g, (colors, k) -> spectrum.add(k)).place(0, 0);
        return List.copyOf(spectrum);
    }

    /** Every k-b-coloring up to renaming the colors, each as colors 1..k by vertex. */
    public static List<int[]> bColorings(Graph g, int k) {
        List<int[]> found = new ArrayList<>();
        new BruteForce(g, (colors, used) -> {
            if (used == k) {
                found.add(colors);
            }
        }).place(0, 0);
        return found;
    }

    private void place(int v, int used) {
        if (v == n) {
            visitIfBColoring(used);
            return;
        }
        for (int c = 0; c <= used; c++) {
            if ((classes[c] & neighbors[v]) == 0) {
                classes[c] |= 1 << v;
                place(v + 1, Math.max(used, c + 1));
                classes[c] ^= 1 << v;
            }
        }
    }

    private void visitIfBColoring(int k) {
        int[] colors = new int[n];
        for (int c = 0; c < k; c++) {
            boolean dominated = false;
            for (int v = 0; v < n; v++) {
                if ((classes[c] >> v & 1) == 1) {
                    colors[v] = c + 1;
                    dominated = dominated || classesSeenBy(v, k) == k - 1;
                }
            }
            if (!dominated) {
                return;
            }
        }
        visitor.accept(colors, k);
    }

    private int classesSeenBy(int v, int k) {
        int seen = 0;
        for (int c = 0; c < k; c++) {
            seen += (classes[c] & neighbors[v]) == 0 ? 0 : 1;
        }
        return seen;
    }
}
