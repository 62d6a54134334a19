package org.bcoloring.lemma.draw;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import org.bcoloring.graph.Graph;
import org.bcoloring.graph.GraphBuilder;
import org.bcoloring.graph.IntList;
import org.bcoloring.graph.IntSet;

/**
 * A graph and a k in a form that can be edited. As in the paper's figures, candidates are marked and their leaves left
 * out, so a tight vertex stays tight when k or its neighbors change. A vertex keeps its label while others come and go.
 */
public final class Drawing {
    /** The slack of a vertex that gets no leaves. */
    static final int PLAIN = Integer.MIN_VALUE;
    private static final int NO_PARENT = -1;

    /**
     * A drawn vertex.
     *
     * @param slack how many neighbors more than k − 1 its leaves bring it to
     * @param pinned whether it is put into S, be that a fen-core or a modulator
     */
    private record Node(IntSet neighbors, int slack, boolean pinned) {
    }

    private final TreeMap<Integer, Node> nodes = new TreeMap<>();
    private int k;
    private int nextLabel;
    /** The labels of the vertices whose bunches are to follow k, as long as they last. */
    private IntSet bulky = IntSet.EMPTY;

    Drawing(int k) {
        this.k = k;
    }

    /** The drawing of a graph: all of it but the leaves of its candidates. */
    static Drawing of(Graph g, int k) {
        Drawing drawing = new Drawing(k);
        for (int v = 0; v < g.vertexCount(); v++) {
            drawing.nodes.put(v, new Node(g.neighbors(v), g.degree(v) >= k - 1 ? g.degree(v) - k + 1 : PLAIN, false));
        }
        drawing.nextLabel = g.vertexCount();
        for (int v : drawing.select(w -> g.degree(w) == 1 && !drawing.isMarked(w) && drawing.isMarked(g.neighbor(w, 0)))) {
            drawing.remove(v);
        }
        return drawing;
    }

    Drawing copy() {
        Drawing copy = new Drawing(k);
        copy.nodes.putAll(nodes);
        copy.nextLabel = nextLabel;
        copy.bulky = bulky;
        return copy;
    }

    int k() {
        return k;
    }

    IntSet vertices() {
        return select(v -> true);
    }

    IntSet select(IntPredicate wanted) {
        IntList found = new IntList();
        for (int v : nodes.keySet()) {
            if (wanted.test(v)) {
                found.add(v);
            }
        }
        return found.toSet();
    }

    private Node node(int v) {
        Node node = nodes.get(v);
        if (node == null) {
            throw new IllegalArgumentException("no vertex is labelled " + v);
        }
        return node;
    }

    IntSet neighbors(int v) {
        return node(v).neighbors();
    }

    int slack(int v) {
        return node(v).slack();
    }

    boolean isMarked(int v) {
        return slack(v) != PLAIN;
    }

    boolean isPinned(int v) {
        return node(v).pinned();
    }

    /** Adds an isolated vertex. */
    int vertex() {
        nodes.put(nextLabel, new Node(IntSet.EMPTY, PLAIN, false));
        return nextLabel++;
    }

    /** Adds a path of new vertices at v, and returns its far end. */
    int path(int v, int length) {
        int end = v;
        for (int i = 0; i < length; i++) {
            int next = vertex();
            join(end, next);
            end = next;
        }
        return end;
    }

    /** Adds a cycle with so many vertices through v, and returns v. */
    int cycle(int v, int length) {
        join(path(v, length - 1), v);
        return v;
    }

    /** Adds tight candidates next to v. */
    void bunch(int v, int count) {
        for (int i = 0; i < count; i++) {
            mark(path(v, 1), 0);
        }
    }

    /** Adds a bunch that grows and shrinks with k before any other does. */
    void bulk(int v, int count) {
        bunch(v, count);
        bulky = bulky.with(v);
    }

    void join(int u, int v) {
        if (u != v) {
            setNeighbors(u, neighbors(u).with(v));
            setNeighbors(v, neighbors(v).with(u));
        }
    }

    void cut(int u, int v) {
        setNeighbors(u, neighbors(u).without(v));
        setNeighbors(v, neighbors(v).without(u));
    }

    private void setNeighbors(int v, IntSet neighbors) {
        nodes.put(v, new Node(neighbors, slack(v), isPinned(v)));
    }

    void remove(int v) {
        neighbors(v).forEach(w -> cut(v, w));
        nodes.remove(v);
    }

    /** Removes v, and gives its neighbors to u. */
    void merge(int v, int u) {
        neighbors(v).forEach(w -> join(u, w));
        remove(v);
    }

    /** Gives v a slack, or {@link #PLAIN}, and returns it. */
    int mark(int v, int slack) {
        nodes.put(v, new Node(neighbors(v), slack, isPinned(v)));
        return v;
    }

    int pin(int v, boolean pinned) {
        nodes.put(v, new Node(neighbors(v), slack(v), pinned));
        return v;
    }

    /** Changes k alone. */
    void setK(int colors) {
        k = colors;
    }

    /** Changes k, and the bulk or else the largest bunch with it, so that as many candidates are spare as before. */
    void resize(int colors) {
        List<List<Integer>> bunches = bunches();
        Comparator<List<Integer>> bySize = Comparator.comparing((List<Integer> bunch) -> neighbors(bunch.get(0)).meets(bulky))
                .thenComparingInt(List::size);
        for (int i = k; i > colors && !bunches.isEmpty(); i--) {
            List<Integer> largest = Collections.max(bunches, bySize);
            remove(largest.remove(largest.size() - 1));
            bunches.removeIf(List::isEmpty);
        }
        if (colors > k && !bunches.isEmpty()) {
            IntSet parent = neighbors(Collections.max(bunches, bySize).get(0));
            for (int i = k; i < colors; i++) {
                int v = mark(vertex(), 0);
                parent.forEach(w -> join(v, w));
            }
        }
        k = colors;
    }

    /** The tight candidates with at most one drawn neighbor, grouped by that neighbor. */
    List<List<Integer>> bunches() {
        Map<Integer, List<Integer>> byParent = new TreeMap<>();
        nodes.forEach((v, node) -> {
            if (node.slack() == 0 && node.neighbors().size() <= 1 && !node.pinned()) {
                int parent = node.neighbors().isEmpty() ? NO_PARENT : node.neighbors().get(0);
                byParent.computeIfAbsent(parent, any -> new ArrayList<>()).add(v);
            }
        });
        return new ArrayList<>(byParent.values());
    }

    /** The vertices, but only two of each bunch. */
    IntSet distinctVertices() {
        IntList repeats = new IntList();
        bunches().forEach(bunch -> bunch.stream().skip(2).forEach(repeats::add));
        return vertices().minus(repeats.toSet());
    }

    /** The drawn vertices alone, numbered in the order of their labels. */
    Graph skeleton() {
        return drawnEdges(vertices()).build();
    }

    private GraphBuilder drawnEdges(IntSet labels) {
        GraphBuilder builder = new GraphBuilder(labels.size());
        for (int i = 0; i < labels.size(); i++) {
            for (int w : neighbors(labels.get(i))) {
                if (w < labels.get(i)) {
                    builder.addEdge(i, labels.indexOf(w));
                }
            }
        }
        return builder;
    }

    /** The whole graph. The drawn vertices come first. */
    Sample build() {
        IntSet drawn = vertices();
        GraphBuilder builder = drawnEdges(drawn);
        IntList labels = new IntList();
        labels.addAll(drawn);
        IntList pinned = new IntList();
        for (int i = 0; i < drawn.size(); i++) {
            Node node = node(drawn.get(i));
            int leaves = node.slack() == PLAIN ? 0 : k - 1 + node.slack() - node.neighbors().size();
            for (int leaf = 0; leaf < leaves; leaf++) {
                builder.addEdge(i, builder.addVertex());
                labels.add(~(drawn.get(i) << 12 | leaf));
            }
            if (node.pinned()) {
                pinned.add(i);
            }
        }
        return new Sample(builder.build(), k, pinned.toSet(), labels.toArray(), Optional.of(this), Integer::toString);
    }
}
