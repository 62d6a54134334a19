package org.bcoloring.io.result;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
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
final class ColoringClaim {
    private static final int UNCOLORED = Integer.MIN_VALUE;

    private final NamedGraph named;
    private final Graph graph;
    /** Empty until there is a coloring. */
    private int[] colors = {};
    private final Faults strangers = new Faults("names that are no vertices");
    private final Faults twice = new Faults("vertices with two colors");
    private final List<String> bVertices = new ArrayList<>();
    private final IntList listedVertices = new IntList();
    private long listed;
    private boolean listsBVertices;
    private Optional<BColoring> checked = Optional.empty();
    private boolean hasColoring;
    private int statedColors = -1;

    ColoringClaim(NamedGraph named) {
        this.named = named;
        graph = named.graph();
    }

    void startColoring() {
        if (!hasColoring) {
            colors = new int[graph.vertexCount()];
            Arrays.fill(colors, UNCOLORED);
        }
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

    void startBVertices() {
        listsBVertices = true;
    }

    /** Only as many names are kept as a right list can have. */
    void listBVertex(String name) {
        if (++listed <= graph.vertexCount()) {
            bVertices.add(named.vertex(name) < 0 ? Text.quote(name) : name);
            listedVertices.add(named.vertex(name));
        }
    }

    /** Says how many colors there have to be. */
    void requireColors(int k) {
        statedColors = k;
    }

    boolean isPresent() {
        return hasColoring;
    }

    /** The coloring, once {@link #faults} has found none. */
    Optional<BColoring> checked() {
        return checked;
    }

    /** The number of colors: as stated, or else the largest one used. */
    int colorCount() {
        return statedColors >= 0 ? statedColors : Math.max(0, Arrays.stream(colors).max().orElse(0));
    }

    /** What is wrong, one sentence each; empty exactly if the claim is a b-coloring with {@link #colorCount} colors. */
    List<String> faults() {
        int k = colorCount();
        List<String> faults = new ArrayList<>();
        strangers.appendTo(faults);
        twice.appendTo(faults);
        Optional<BColoring> coloring = BColoring.check(graph, k, colors);
        if (coloring.isEmpty()) {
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
        checked = faults.isEmpty() ? coloring : Optional.empty();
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
        if (listed != k) {
            all.add("bVertices lists " + listed + " vertices for " + k + " colors");
            return;
        }
        Faults wrong = new Faults("wrong entries of bVertices");
        IntStream.rangeClosed(1, k).forEach(c -> {
            int v = listedVertices.get(c - 1);
            String entry = "the b-vertex given for color " + c + " is ";
            if (v < 0) {
                wrong.add(() -> entry + bVertices.get(c - 1) + ", which is no vertex");
            } else if (colors[v] != c) {
                wrong.add(() -> entry + named.describe(v) + ", which has color " + colors[v]);
            } else if (!Checker.isBVertex(graph, k, colors, v)) {
                wrong.add(() -> entry + lacking(v, k));
            }
        });
        wrong.appendTo(all);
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
