package org.bcoloring.solve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.alg.interfaces.VertexColoringAlgorithm.Coloring;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.DirectedPseudograph;
import org.junit.jupiter.api.Test;

class BColoringAlgorithmTest {
    private final Graph<String, DefaultEdge> graph = new DirectedPseudograph<>(DefaultEdge.class);

    @Test
    void colorsTheSimpleGraphFromZero() {
        for (String edge : List.of("ab", "ba", "bc", "cd", "de", "ee")) {
            Graphs.addEdgeWithVertices(graph, edge.substring(0, 1), edge.substring(1));
        }
        graph.addVertex("alone");
        BColoringAlgorithm<String> algorithm = new BColoringAlgorithm<>(graph);
        Coloring<String> coloring = algorithm.getColoring();
        Map<String, Integer> colors = coloring.getColors();
        assertTrue(algorithm.getBounds().isExact());
        assertEquals(3, coloring.getNumberColors());
        assertEquals(graph.vertexSet(), colors.keySet());
        assertEquals(Set.of("b", "c", "d"), Set.copyOf(algorithm.getBVertices()));
        assertEquals(List.of(0, 1, 2), algorithm.getBVertices().stream().map(colors::get).toList());
        assertEquals(Set.of(0, 1, 2), List.of("a", "b", "c").stream().map(colors::get).collect(Collectors.toSet()));
    }

    @Test
    void theEmptyGraphHasNoColors() {
        assertEquals(0, new BColoringAlgorithm<>(graph).getColoring().getNumberColors());
    }
}
