package org.bcoloring.audit.page;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bcoloring.audit.Audits;
import org.bcoloring.drawing.Point;
import org.bcoloring.generate.Families;
import org.bcoloring.graph.Graph;
import org.bcoloring.testing.Graphs;
import org.junit.jupiter.api.Test;

class DrawnGraphTest {
    @Test
    void verticesKeepApartAndNoEdgeRunsThroughOne() {
        for (Graph g : List.of(Audits.PETERSEN, Graphs.complete(14), Graph.of(0), Graph.of(5, 0, 1), Graphs.cycle(70),
                Families.preferential(120, 8, 1), Families.coCluster(4, 4, 2, 1))) {
            List<Point> at = SkeletonLayout.of(g, 0);
            for (int u = 0; u < g.vertexCount(); u++) {
                for (int v = 0; v < u; v++) {
                    assertTrue(at.get(u).distance(at.get(v)) > SkeletonLayout.APART - 0.01);
                    if (g.adjacent(u, v)) {
                        assertClear(Routes.between(u, v, at), at.get(u), at.get(v), at);
                    }
                }
            }
        }
    }

    @Test
    void anEdgeAlongARowGoesRoundEachVertexOfIt() {
        for (int offset : List.of(0, 10, -10)) {
            List<Point> at = IntStream.range(0, 8).mapToObj(i -> new Point(60 * i, i % 7 == 0 ? 0 : offset)).toList();
            assertClear(Routes.between(0, 7, at), at.get(0), at.get(7), at);
            assertClear(Routes.between(7, 0, at), at.get(7), at.get(0), at);
        }
    }

    private static void assertClear(List<Point> route, Point from, Point to, List<Point> vertices) {
        assertEquals(0, route.get(0).distance(from) + route.get(route.size() - 1).distance(to), 0.01);
        for (Point vertex : vertices.stream().filter(p -> p != from && p != to).toList()) {
            for (int i = 1; i < route.size(); i++) {
                assertTrue(vertex.distance(route.get(i - 1), route.get(i)) > Routes.CLEARANCE - 1);
            }
        }
    }

    @Test
    void labelsDifferWhereTheNamesDo() {
        assertEquals(List.of("short", "subst…_north_1", "subst…_north_2"),
                Labels.of(List.of("short", "substation_north_1", "substation_north_2")));
        assertEquals(List.of("…ne_7_of_the_…", "…ne_8_of_the_…"),
                Labels.of(List.of("feeder_line_7_of_the_network", "feeder_line_8_of_the_network")));
        List<String> names = Stream.of("a", "b").flatMap(x -> Stream.of("c", "d")
                .map(y -> "😀".repeat(9) + x + "-".repeat(20) + y + "-".repeat(20))).toList();
        assertEquals(4, Labels.of(names).stream().distinct().count());
    }
}
