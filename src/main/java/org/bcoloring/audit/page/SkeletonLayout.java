package org.bcoloring.audit.page;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bcoloring.drawing.Extent;
import org.bcoloring.drawing.Point;
import org.bcoloring.drawing.StressLayout;
import org.bcoloring.graph.Graph;
import org.bcoloring.graph.IntSet;
import org.bcoloring.graph.Traversal;

/**
 * Places the vertices of a skeleton. One with a single neighbor sits in that neighbor's fan. The others are hubs, which
 * the stress layout places with room for their fans. The components are then set in rows.
 */
final class SkeletonLayout {
    /** No two vertices are closer. */
    static final double APART = 56;

    private static final double TURN = 2 * Math.PI;
    private static final double SHORTEST_SPOKE = 85;
    private static final double MARGIN = 45;
    private static final int ROUNDS = 60;

    /** An angle at a vertex that none of its edges cuts. */
    record Gap(double start, double size) {
        double middle() {
            return start + size / 2;
        }
    }

    private final Graph g;
    /** Between the vertices of a fan, for their labels. */
    private final double spacing;
    private final Point[] at;

    private SkeletonLayout(Graph g, double spacing) {
        this.g = g;
        this.spacing = spacing;
        this.at = new Point[g.vertexCount()];
        Arrays.fill(at, new Point(0, 0));
    }

    /** Takes the graph that is drawn, and the width of its widest label. */
    static List<Point> of(Graph g, double labelWidth) {
        SkeletonLayout layout = new SkeletonLayout(g, Math.max(APART + 2, labelWidth));
        int[] component = Traversal.components(g);
        List<int[]> components = IntStream.of(component).distinct()
                .mapToObj(c -> IntStream.range(0, component.length).filter(v -> component[v] == c).toArray()).toList();
        components.forEach(layout::place);
        layout.pack(components);
        return List.of(layout.at);
    }

    /** The angles between the edges from a point to others. */
    static List<Gap> gaps(Point from, Stream<Point> others) {
        double[] angles = others.mapToDouble(to -> StrictMath.atan2(to.y() - from.y(), to.x() - from.x())).sorted().toArray();
        return angles.length == 0 ? List.of(new Gap(-TURN / 4, TURN)) : IntStream.range(0, angles.length)
                .mapToObj(i -> new Gap(angles[i], (i + 1 < angles.length ? angles[i + 1] : angles[0] + TURN) - angles[i]))
                .toList();
    }

    private boolean isInFan(int v) {
        return g.degree(v) == 1 && g.degree(g.neighbor(v, 0)) > 1;
    }

    private int[] neighbors(int hub, boolean inFan) {
        return IntStream.of(g.neighbors(hub).toArray()).filter(v -> isInFan(v) == inFan).toArray();
    }

    private double spoke(int hub) {
        return Math.max(SHORTEST_SPOKE, (g.degree(hub) + neighbors(hub, false).length) * spacing / TURN);
    }

    /** The radius that a hub needs. */
    private double room(int hub) {
        return neighbors(hub, true).length > 3 ? spoke(hub) + 42 : Math.min(100, 22 + 12 * g.degree(hub));
    }

    private void place(int[] component) {
        IntSet hubs = IntSet.of(IntStream.of(component).filter(v -> !isInFan(v)).toArray());
        double[] rooms = IntStream.of(hubs.toArray()).mapToDouble(this::room).toArray();
        List<StressLayout.Line> lines = new ArrayList<>();
        hubs.forEach(u -> IntStream.of(neighbors(u, false)).filter(v -> u < v)
                .forEach(v -> lines.add(new StressLayout.Line(hubs.indexOf(u), hubs.indexOf(v), false))));
        double width = 5 * Math.sqrt(DoubleStream.of(rooms).map(room -> room * room).sum());
        List<Point> places = StressLayout.of(lines, DoubleStream.of(rooms).map(room -> room - StressLayout.GAP / 2).toArray(),
                Math.max(1000, width));
        hubs.forEach(hub -> at[hub] = places.get(hubs.indexOf(hub)));
        pushApart(hubs.toArray(), DoubleStream.of(rooms).map(room -> 0.85 * room).toArray());
        hubs.forEach(this::placeFan);
        double[] least = new double[component.length];
        Arrays.fill(least, APART / 2 + 1);
        double closest = pushApart(component, least);
        if (closest < APART) {
            IntStream.of(component).forEach(v -> at[v] = at[v].times(APART / closest));
        }
    }

    /** Spreads a hub's fan over the angles that its other edges leave free. */
    private void placeFan(int hub) {
        int[] fan = neighbors(hub, true);
        int[] inner = neighbors(hub, false);
        List<Gap> gaps = gaps(at[hub], IntStream.of(inner).mapToObj(v -> at[v]));
        int[] counts = new int[gaps.size()];
        for (int i = 0; i < fan.length; i++) {
            counts[IntStream.range(0, counts.length).boxed()
                    .max(Comparator.comparingDouble(gap -> gaps.get(gap).size() / (counts[gap] + 3))).orElseThrow()]++;
        }
        double spoke = spoke(hub);
        int placed = 0;
        for (int gap = 0; gap < counts.length; gap++) {
            double size = gaps.get(gap).size();
            double apart = inner.length == 0 ? size / counts[gap] : Math.min(0.9, size / (counts[gap] + 2));
            for (int i = 0; i < counts[gap]; i++) {
                double angle = gaps.get(gap).middle() + (i - (counts[gap] - 1) / 2.0) * apart;
                at[fan[placed++]] = at[hub].plus(Point.polar(spoke, angle));
            }
        }
    }

    /** Parts the vertices whose circles overlap, for a number of rounds. Returns the least distance that is left. */
    private double pushApart(int[] vertices, double[] radius) {
        boolean moved = true;
        for (int round = 0; round < ROUNDS && moved; round++) {
            moved = false;
            for (int i = 0; i < vertices.length; i++) {
                for (int j = 0; j < i; j++) {
                    moved |= part(vertices[i], vertices[j], radius[i] + radius[j]);
                }
            }
        }
        return IntStream.of(vertices).mapToDouble(u -> IntStream.of(vertices).filter(v -> v != u)
                .mapToDouble(v -> at[u].distance(at[v])).min().orElse(APART)).min().orElse(APART);
    }

    private boolean part(int u, int v, double wanted) {
        double distance = at[u].distance(at[v]);
        if (distance >= wanted - 1) {
            return false;
        }
        Point way = distance == 0 ? Point.polar(1, u) : at[u].minus(at[v]).times(1 / distance);
        at[u] = at[u].plus(way.times((wanted - distance) / 2));
        at[v] = at[v].minus(way.times((wanted - distance) / 2));
        return true;
    }

    private Extent extent(int[] component) {
        return Extent.of(IntStream.of(component).mapToObj(v -> at[v]).toList(), MARGIN);
    }

    /** The tallest first. */
    private void pack(List<int[]> components) {
        double area = components.stream().map(this::extent).mapToDouble(box -> box.width() * box.height()).sum();
        double width = 1.5 * Math.sqrt(area);
        Point corner = new Point(0, 0);
        double bottom = 0;
        for (int[] component : components.stream().sorted(Comparator.comparingDouble(each -> -extent(each).height())).toList()) {
            Extent box = extent(component);
            if (corner.x() > 0 && corner.x() + box.width() > width) {
                corner = new Point(0, bottom);
            }
            Point shift = corner.minus(box.corners().get(0));
            IntStream.of(component).forEach(v -> at[v] = at[v].plus(shift));
            bottom = Math.max(bottom, corner.y() + box.height());
            corner = corner.plus(new Point(box.width(), 0));
        }
    }
}
