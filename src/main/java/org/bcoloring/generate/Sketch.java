package org.bcoloring.generate;

import java.util.Map;
import java.util.TreeMap;
import org.bcoloring.contract.Choices;
import org.bcoloring.graph.Graph;
import org.bcoloring.graph.GraphBuilder;
import org.bcoloring.graph.IntSet;

/**
 * A graph drawn the way the paper's figures are: only the vertices that matter, with the candidates marked. Building it
 * adds the leaves that bring each candidate to degree k − 1 plus its slack. Vertices are numbered as they are added.
 */
final class Sketch {
    private final int k;
    private final GraphBuilder drawn = new GraphBuilder(0);
    private final Map<Integer, Integer> slack = new TreeMap<>();

    Sketch(int k) {
        this.k = k;
    }

    int k() {
        return k;
    }

    int size() {
        return drawn.vertexCount();
    }

    int vertex() {
        return drawn.addVertex();
    }

    void edge(int u, int v) {
        drawn.addEdge(u, v);
    }

    /** Adds a path of new vertices at v, and returns its far end. */
    int path(int v, int length) {
        int end = v;
        for (int i = 0; i < length; i++) {
            int next = vertex();
            edge(end, next);
            end = next;
        }
        return end;
    }

    int child(int v) {
        return path(v, 1);
    }

    /** Adds a cycle with the given number of vertices through v, and returns v. */
    int cycle(int v, int length) {
        edge(path(v, length - 1), v);
        return v;
    }

    /** Marks v as a candidate with so many neighbors more than it needs, and returns it. */
    int candidate(int v, int extra) {
        slack.put(v, extra);
        return v;
    }

    int tight(int v) {
        return candidate(v, 0);
    }

    /** Adds tight candidates next to v. */
    void tightChildren(int v, int count) {
        for (int i = 0; i < count; i++) {
            tight(child(v));
        }
    }

    void unmark(int v) {
        slack.remove(v);
    }

    /** The graph, its vertices renumbered arbitrarily. The first choices keep the numbers of the sketch. */
    Graph build(Choices choices) {
        Graph skeleton = drawn.build();
        int n = size();
        for (int v : slack.keySet()) {
            n = Math.addExact(n, leaves(skeleton, v));
        }
        int[] name = IntSet.range(0, n - 1).toArray();
        choices.shuffle(name, 0, n);
        GraphBuilder graph = new GraphBuilder(n);
        int leaf = size();
        for (int v = 0; v < size(); v++) {
            for (int i = 0; i < skeleton.degree(v) && skeleton.neighbor(v, i) < v; i++) {
                graph.addEdge(name[v], name[skeleton.neighbor(v, i)]);
            }
            for (int i = leaves(skeleton, v); i > 0; i--) {
                graph.addEdge(name[v], name[leaf++]);
            }
        }
        return graph.build();
    }

    private int leaves(Graph skeleton, int v) {
        Integer extra = slack.get(v);
        return extra == null ? 0 : Math.max(0, k - 1 + extra - skeleton.degree(v));
    }
}
