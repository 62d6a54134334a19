package org.bcoloring.io;

import java.util.List;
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

    /**
     * Names the vertices of a graph by consecutive numbers from {@code first}.
     *
     * @param graph the graph
     * @param first the name of vertex 0
     * @return the graph with these names
     */
    public static NamedGraph numbered(Graph graph, int first) {
        return new NamedGraph(graph, new Names.Consecutive(first, graph.vertexCount()), Map.of());
    }

    /**
     * Names the vertices of a graph.
     *
     * @param graph the graph
     * @param names a name for each vertex, in order
     * @return the graph with these names
     * @throws IllegalArgumentException if there are not as many names as vertices, or one is repeated
     */
    public static NamedGraph of(Graph graph, List<String> names) {
        if (names.size() != graph.vertexCount()) {
            throw new IllegalArgumentException(names.size() + " names for " + graph.vertexCount() + " vertices");
        }
        Names.Listed listed = new Names.Listed();
        for (String name : names) {
            if (listed.find(name) >= 0) {
                throw new IllegalArgumentException("two vertices are named " + name);
            }
            listed.add(name);
        }
        return new NamedGraph(graph, listed, Map.of());
    }

    /**
     * The simple graph.
     *
     * @return the graph, on the vertices {@code 0..n-1}
     */
    public Graph graph() {
        return graph;
    }

    /**
     * The name of a vertex.
     *
     * @param v a vertex
     * @return its id in the file
     */
    public String name(int v) {
        return names.of(v);
    }

    /**
     * The vertex of a name, or -1.
     *
     * @param name an id in the file
     * @return the vertex, or -1 if there is none
     */
    public int vertex(String name) {
        return names.find(name);
    }

    /**
     * Whether some vertex has a label.
     *
     * @return whether {@link #label} is ever present
     */
    public boolean hasLabels() {
        return !labels.isEmpty();
    }

    /**
     * The label of a vertex, if it has one that differs from its name.
     *
     * @param v a vertex
     * @return the label
     */
    public Optional<String> label(int v) {
        return Optional.ofNullable(labels.get(v));
    }

    /**
     * A vertex as shown to a person: its name, then its label in parentheses.
     *
     * @param v a vertex
     * @return the description
     */
    public String describe(int v) {
        return name(v) + label(v).map(label -> " (" + label + ")").orElse("");
    }
}
