package org.bcoloring.solve;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.bcoloring.coloring.BColoring;
import org.bcoloring.graph.GraphBuilder;
import org.bcoloring.search.Deadline;
import org.checkerframework.checker.nullness.qual.MonotonicNonNull;
import org.checkerframework.checker.nullness.qual.NonNull;
import org.jgrapht.Graph;
import org.jgrapht.alg.interfaces.VertexColoringAlgorithm;

/**
 * Finds a b-coloring of a JGraphT graph with as many colors as possible. Directions, parallel edges and loops are
 * ignored. The graph is copied at construction and solved once, on first use. Thread-safe.
 *
 * @param <V> the type of the vertices
 */
public final class BColoringAlgorithm<V extends @NonNull Object> implements VertexColoringAlgorithm<V> {
    private final List<V> vertices;
    private final org.bcoloring.graph.Graph copy;
    private final Solver solver;
    private @MonotonicNonNull Bounds bounds;

    /**
     * Creates the algorithm with a default solver, which has no time limit.
     *
     * @param <E> the type of the edges
     * @param graph the graph
     */
    public <E> BColoringAlgorithm(Graph<V, E> graph) {
        this(graph, new Solver());
    }

    /**
     * Creates the algorithm.
     *
     * @param <E> the type of the edges
     * @param graph the graph
     * @param solver holds the options, such as a timeout; to it, vertex i is the i-th of {@code graph.vertexSet()}
     */
    public <E> BColoringAlgorithm(Graph<V, E> graph, Solver solver) {
        this.solver = Objects.requireNonNull(solver);
        vertices = new ArrayList<>(graph.vertexSet());
        Map<V, Integer> numbers = new HashMap<>();
        for (V vertex : vertices) {
            numbers.put(vertex, numbers.size());
        }
        GraphBuilder builder = new GraphBuilder(vertices.size());
        for (E edge : graph.edgeSet()) {
            builder.addEdge(numbers.getOrDefault(graph.getEdgeSource(edge), -1),
                    numbers.getOrDefault(graph.getEdgeTarget(edge), -1));
        }
        copy = builder.build();
    }

    /**
     * The best b-coloring found. It has the most colors possible if {@link #getBounds} is exact.
     *
     * @return a coloring whose colors count from 0, as is usual in JGraphT
     * @throws IllegalStateException if memory did not suffice for any coloring
     */
    @Override
    public Coloring<V> getColoring() {
        BColoring best = best();
        Map<V, Integer> colors = new LinkedHashMap<>();
        for (int v = 0; v < vertices.size(); v++) {
            colors.put(vertices.get(v), best.color(v) - 1);
        }
        return new ColoringImpl<>(colors, best.colorCount());
    }

    /**
     * A vertex of each color of {@link #getColoring} that has neighbors of all other colors.
     *
     * @return an unmodifiable list, indexed by color
     * @throws IllegalStateException if memory did not suffice for any coloring
     */
    public List<V> getBVertices() {
        BColoring best = best();
        List<V> bVertices = new ArrayList<>();
        for (int color = 1; color <= best.colorCount(); color++) {
            bVertices.add(vertices.get(best.bVertex(color)));
        }
        return Collections.unmodifiableList(bVertices);
    }

    /**
     * What is known of the b-chromatic number.
     *
     * @return bounds, which meet unless the solver had to stop
     */
    public synchronized Bounds getBounds() {
        if (bounds == null) {
            bounds = solver.bChromaticNumber(copy);
        }
        return bounds;
    }

    private BColoring best() {
        return getBounds().coloring().orElseThrow(() -> new IllegalStateException(Deadline.OUT_OF_MEMORY));
    }
}
