package org.bcoloring.lemma;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bcoloring.audit.Words;
import org.bcoloring.graph.Graph;
import org.bcoloring.graph.IntList;
import org.bcoloring.graph.IntSet;
import org.bcoloring.lemma.draw.Sample;

/** The graph of an exhibit without what repeats: leaves are counted, and a large bunch of like vertices is shown by one. */
final class FoldedGraph {
    private static final int LARGEST_BUNCH = 6;
    private static final int MOST_SHOWN = 150;
    /** A graph of this size is shown whole. */
    private static final int SMALL = 12;

    final Sample sample;
    final Annotations annotations;
    final Graph g;
    /** The vertices that are shown, each after its parent in a breadth-first forest. */
    final List<Integer> shown = new ArrayList<>();
    /** By vertex: its parent there, or −1 for a root or a vertex that is not shown. */
    final int[] parent;
    /** By vertex: how many of its leaves are folded, and how many more like it it stands for. */
    final int[] leaves;
    final int[] alike;
    /** How many vertices did not fit. */
    final int omitted;

    FoldedGraph(Sample sample, Annotations annotations) {
        Graph graph = sample.graph();
        int n = graph.vertexCount();
        this.sample = sample;
        this.annotations = annotations;
        this.g = graph;
        this.parent = IntStream.range(0, n).map(v -> -1).toArray();
        this.leaves = new int[n];
        this.alike = new int[n];
        boolean[] folded = new boolean[n];
        for (int v = 0; v < n && n > SMALL; v++) {
            folded[v] = graph.degree(v) == 1 && graph.degree(graph.neighbor(v, 0)) > 1 && isPlain(v, annotations)
                    && !annotations.candidates.contains(v) && !annotations.shaded.contains(v);
            if (folded[v]) {
                leaves[graph.neighbor(v, 0)]++;
            }
        }
        foldBunches(graph, annotations, leaves, folded, alike);
        this.omitted = search(graph, annotations, folded, shown, parent);
    }

    private static boolean isPlain(int v, Annotations annotations) {
        return annotations.letter(v).isEmpty() && !annotations.S.contains(v);
    }

    private static void foldBunches(Graph g, Annotations annotations, int[] leaves, boolean[] folded, int[] alike) {
        Map<List<Object>, List<Integer>> bunches = new LinkedHashMap<>();
        for (int v = 0; v < folded.length; v++) {
            int vertex = v;
            if (!folded[v] && g.degree(v) - leaves[v] <= 1 && isPlain(v, annotations)) {
                List<Integer> stem = IntStream.of(g.neighbors(v).toArray()).filter(w -> !folded[w]).boxed().toList();
                List<Integer> colors = annotations.colorings.stream()
                        .map(psi -> Math.min(psi[vertex], annotations.p + 1)).toList();
                List<Object> kind = List.of(stem, leaves[v], colors, annotations.shaded.contains(v));
                bunches.computeIfAbsent(kind, any -> new ArrayList<>()).add(v);
            }
        }
        for (List<Integer> bunch : bunches.values()) {
            if (bunch.size() > LARGEST_BUNCH) {
                alike[bunch.get(0)] = bunch.size() - 1;
                bunch.stream().skip(1).forEach(v -> folded[v] = true);
            }
        }
    }

    /** Grows the forest from the vertices that have a letter, then from S, and returns how many are left out. */
    private static int search(Graph g, Annotations annotations, boolean[] folded, List<Integer> shown, int[] parent) {
        List<Integer> roots = IntStream.range(0, folded.length).filter(v -> !folded[v]).boxed()
                .sorted(Comparator.comparing((Integer v) -> !annotations.letter(v).matches("u( .*)?"))
                        .thenComparing(v -> annotations.letter(v).isEmpty()).thenComparing(v -> !annotations.S.contains(v)))
                .toList();
        boolean[] seen = folded.clone();
        for (int root : roots) {
            int head = shown.size();
            if (!seen[root] && head < MOST_SHOWN) {
                seen[root] = true;
                shown.add(root);
            }
            for (; head < shown.size(); head++) {
                for (int w : g.neighbors(shown.get(head))) {
                    if (!seen[w] && shown.size() < MOST_SHOWN) {
                        seen[w] = true;
                        parent[w] = shown.get(head);
                        shown.add(w);
                    }
                }
            }
        }
        return roots.size() - shown.size();
    }

    IntSet vertices() {
        return IntSet.of(shown.stream().mapToInt(v -> v).toArray());
    }

    /** The edges among the vertices that are shown, and then what is folded. */
    List<String> lines() {
        IntSet vertices = vertices();
        List<String> edges = new ArrayList<>();
        Map<Integer, IntList> byLeaves = new HashMap<>();
        List<String> bunches = new ArrayList<>();
        for (int v : vertices) {
            g.neighbors(v).intersect(vertices).forEach(w -> edges.add(v < w ? sample.name(v) + "–" + sample.name(w) : ""));
            byLeaves.computeIfAbsent(leaves[v], any -> new IntList()).add(v);
            bunches.add(alike[v] == 0 ? "" : "beside " + sample.name(v) + ": " + alike[v] + " more like it");
        }
        edges.removeIf(String::isEmpty);
        List<String> lines = new ArrayList<>(List.of("edges: " + (edges.isEmpty() ? "none" : String.join(" ", edges))));
        lines.add(byLeaves.entrySet().stream().filter(entry -> entry.getKey() > 0).sorted(Map.Entry.comparingByKey())
                .map(entry -> entry.getKey() + " at " + ValueWords.join(entry.getValue().toSet(), sample::name))
                .collect(Collectors.joining("; ")).replaceFirst("^(?=.)", "leaves: "));
        lines.addAll(bunches);
        lines.add(omitted == 0 ? "" : "not shown: " + Words.count(omitted, "more vertex"));
        return lines.stream().filter(line -> !line.isEmpty()).toList();
    }
}
