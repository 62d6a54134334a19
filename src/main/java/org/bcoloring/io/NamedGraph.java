package org.bcoloring.io;

import java.util.Map;
import java.util.Optional;
import org.bcoloring.graph.Graph;

/** A graph with the names and labels that its file gives to the vertices. Names are distinct; labels need not be. */
public final class NamedGraph {
    private final Graph graph;
    private final Names names;
    private final Map<Integer, String> labels;

    NamedGraph(Graph graph, Names names, Map<Integer, String> labels) {
        this.graph = graph;
        this.names = names;
        this.labels = labels;
    }

    /** Names the vertices of a graph by consecutive numbers from {@code first}. */
    public static NamedGraph numbered(Graph graph, int first) {
        return new NamedGraph(graph, new Names.Numbers(first, graph.vertexCount()), Map.of());
    }

    /** The simple graph. */
    public Graph graph() {
        return graph;
    }

    /** The name of a vertex. */
    public String name(int v) {
        return names.of(v);
    }

    /** The vertex of a name, or -1. */
    public int vertex(String name) {
        return names.find(name);
    }

    /** Whether some vertex has a label. */
    public boolean hasLabels() {
        return !labels.isEmpty();
    }

    /** The label of a vertex, if it has one that differs from its name. */
    public Optional<String> label(int v) {
        return Optional.ofNullable(labels.get(v));
    }

    /** A vertex as shown to a person: its name, then its label in parentheses. */
    public String describe(int v) {
        return name(v) + label(v).map(label -> " (" + label + ")").orElse("");
    }
}
