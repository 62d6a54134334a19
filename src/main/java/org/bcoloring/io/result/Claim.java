package org.bcoloring.io.result;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.bcoloring.coloring.BColoring;
import org.bcoloring.coloring.Checker;
import org.bcoloring.graph.Graph;
import org.bcoloring.graph.IntList;
import org.bcoloring.graph.IntSet;
import org.bcoloring.io.NamedGraph;
import org.bcoloring.io.text.Text;

/**
 * What a file claims to be a b-coloring of a graph. The kernel's checker judges it; this class adds the explanation,
 * in the names of the graph's file.
 */
public final class Claim {
    private static final int UNCOLORED = Integer.MIN_VALUE;
    /** How many faults of one kind are spelled out. */
    private static final int SHOWN = 5;

    private final NamedGraph named;
    private final Graph graph;
    private final int[] colors;
    private final Faults strangers = new Faults("names that are no vertices");
    private final Faults twice = new Faults("vertices with two colors");
    private final List<String> bVertices = new ArrayList<>();
    private boolean listsBVertices;
    private boolean hasColoring;
    private int statedColors = -1;

    /** The faults of one kind: the first few in words, and a count of the others. */
    private static final class Faults {
        private final String kind;
        private final List<String> shown = new ArrayList<>();
        private int more;

        Faults(String kind) {
            this.kind = kind;
        }

        void add(Supplier<String> fault) {
            if (shown.size() < SHOWN) {
                shown.add(fault.get());
            } else {
                more++;
            }
        }

        void appendTo(List<String> all) {
            all.addAll(shown);
            if (more > 0) {
                all.add(kind + ": " + more + " more");
            }
        }
    }

    Claim(NamedGraph named) {
        this.named = named;
        graph = named.graph();
        colors = new int[graph.vertexCount()];
        Arrays.fill(colors, UNCOLORED);
    }

    void startColoring() {
        hasColoring = true;
    }

    void color(String name, int color) {
        int v = named.vertex(name);
        if (v < 0) {
            strangers.add(() -> "the graph has no vertex " + Text.quote(name));
        } else if (colors[v] != UNCOLORED && colors[v] != color) {
            twice.add(() -> "vertex " + named.describe(v) + " has two colors, " + colors[v] + " and " + color);
        } else {
            colors[v] = color;
        }
    }

    void listBVertices(List<String> names) {
        listsBVertices = true;
        bVertices.addAll(names);
    }

    /** Says how many colors there have to be. */
    public void requireColors(int k) {
        statedColors = k;
    }

    /** Whether there is a coloring at all; the result of {@code solve} for a "no" has none. */
    public boolean hasColoring() {
        return hasColoring;
    }

    /** The number of colors: as stated, or else the largest one used. */
    public int colorCount() {
        return statedColors >= 0 ? statedColors : Math.max(0, Arrays.stream(colors).max().orElse(0));
    }

    /** What is wrong, one sentence each; empty exactly if the claim is a b-coloring with {@link #colorCount} colors. */
    public List<String> faults() {
        int k = colorCount();
        List<String> faults = new ArrayList<>();
        strangers.appendTo(faults);
        twice.appendTo(faults);
        if (!BColoring.check(graph, k, colors).isPresent()) {
            explainColors(k, faults);
            explainEdges(faults);
            if (Checker.isTotal(graph, k, colors)) {
                explainClasses(k, faults);
            }
            if (faults.isEmpty()) {
                faults.add("the checker rejects the coloring");
            }
        } else if (listsBVertices) {
            explainListed(k, faults);
        }
        return faults;
    }

    private void explainColors(int k, List<String> all) {
        Faults uncolored = new Faults("vertices without a color");
        Faults outside = new Faults("vertices with a color out of range");
        IntStream.range(0, colors.length).forEach(v -> {
            if (colors[v] == UNCOLORED) {
                uncolored.add(() -> "vertex " + named.describe(v) + " has no color");
            } else if (colors[v] < 1 || colors[v] > k) {
                outside.add(() -> "vertex " + named.describe(v) + " has color " + colors[v] + ", but the colors are 1"
                        + (statedColors >= 0 ? " to " + k : ", 2, ..."));
            }
        });
        uncolored.appendTo(all);
        outside.appendTo(all);
    }

    private void explainEdges(List<String> all) {
        Faults edges = new Faults("edges with one color at both ends");
        IntStream.range(0, colors.length).forEach(u -> graph.neighbors(u).forEach(v -> {
            if (u < v && colors[u] == colors[v] && colors[u] != UNCOLORED) {
                edges.add(() -> "vertices " + named.describe(u) + " and " + named.describe(v)
                        + " are adjacent and both have color " + colors[u]);
            }
        }));
        edges.appendTo(all);
    }

    private void explainClasses(int k, List<String> all) {
        if (k > colors.length) {
            all.add(k + " colors cannot all occur on " + colors.length + " vertices");
            return;
        }
        int[] closest = new int[k + 1];
        int[] seen = new int[k + 1];
        for (int v = 0; v < colors.length; v++) {
            int count = seenBy(v).size();
            if (count > seen[colors[v]]) {
                seen[colors[v]] = count;
                closest[colors[v]] = v;
            }
        }
        Faults classes = new Faults("colors without a b-vertex");
        IntStream.rangeClosed(1, k).filter(c -> seen[c] < k).forEach(c -> classes.add(() -> seen[c] == 0
                ? "no vertex has color " + c
                : "color " + c + " has no b-vertex: the closest is vertex " + lacking(closest[c], k)));
        classes.appendTo(all);
    }

    private void explainListed(int k, List<String> all) {
        if (bVertices.size() != k) {
            all.add("bVertices lists " + bVertices.size() + " vertices for " + k + " colors");
            return;
        }
        Faults listed = new Faults("wrong entries of bVertices");
        IntStream.rangeClosed(1, k).forEach(c -> {
            int v = named.vertex(bVertices.get(c - 1));
            String entry = "the b-vertex given for color " + c + " is ";
            if (v < 0) {
                listed.add(() -> entry + Text.quote(bVertices.get(c - 1)) + ", which is no vertex");
            } else if (colors[v] != c) {
                listed.add(() -> entry + named.describe(v) + ", which has color " + colors[v]);
            } else if (!Checker.isBVertex(graph, k, colors, v)) {
                listed.add(() -> entry + lacking(v, k));
            }
        });
        listed.appendTo(all);
    }

    private IntSet seenBy(int v) {
        IntList seen = new IntList();
        seen.add(colors[v]);
        graph.neighbors(v).forEach(u -> seen.add(colors[u]));
        return seen.toSet();
    }

    private String lacking(int v, int k) {
        IntSet missing = IntSet.range(1, k).minus(seenBy(v));
        return named.describe(v) + ", which has no neighbor of color " + missing.get(0)
                + (missing.size() > 1 ? " (and misses " + missing.size() + " colors in all)" : "");
    }
}
