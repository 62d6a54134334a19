package org.bcoloring.audit.page;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.bcoloring.drawing.Point;

/** The way of an edge past the other vertices: straight if it can be, else in one bow, else round each that is in the way. */
final class Routes {
    /** From the middle of a vertex. It is less than half their least distance, so the way round one meets no other. */
    static final double CLEARANCE = SkeletonLayout.APART / 2 - 1;

    /** With more vertices in its way, an edge is not worth the search for a bow. */
    private static final int FEW = 3;
    private static final int BOWS = 5;
    private static final int PIECES = 16;
    private static final double ARC_STEP = Math.PI / 12;

    private Routes() {
    }

    /** The points of a line from one vertex to another, both included. */
    static List<Point> between(int u, int v, List<Point> at) {
        Point from = at.get(u);
        Point to = at.get(v);
        List<Point> others = IntStream.range(0, at.size()).filter(w -> w != u && w != v).mapToObj(at::get).toList();
        List<Point> inTheWay = others.stream().filter(p -> p.distance(from, to) < CLEARANCE)
                .sorted(Comparator.comparingDouble(from::distance)).toList();
        if (inTheWay.isEmpty()) {
            return List.of(from, to);
        }
        return IntStream.rangeClosed(1, inTheWay.size() <= FEW ? BOWS : 0).flatMap(i -> IntStream.of(i, -i))
                .mapToObj(i -> bow(from, to, i * CLEARANCE / 2)).filter(bow -> isClear(bow, others)).findFirst()
                .orElseGet(() -> round(from, to, inTheWay));
    }

    private static List<Point> bow(Point from, Point to, double height) {
        Point side = to.minus(from).turned(Math.PI / 2).times(height / from.distance(to));
        return IntStream.rangeClosed(0, PIECES).mapToDouble(i -> (double) i / PIECES)
                .mapToObj(t -> from.toward(to, t).plus(side.times(4 * t * (1 - t)))).toList();
    }

    /** A bow has to keep well clear, or it would look like two edges that meet. */
    private static boolean isClear(List<Point> line, List<Point> others) {
        return IntStream.range(1, line.size())
                .allMatch(i -> others.stream().allMatch(p -> p.distance(line.get(i - 1), line.get(i)) >= CLEARANCE + 4));
    }

    /** Leaves the straight line where it enters the circle round a vertex, and follows that circle the shorter way. */
    private static List<Point> round(Point from, Point to, List<Point> inTheWay) {
        double heading = StrictMath.atan2(to.y() - from.y(), to.x() - from.x());
        List<Point> line = new ArrayList<>(List.of(from));
        for (Point vertex : inTheWay) {
            double half = StrictMath.acos(vertex.distance(from, to) / CLEARANCE);
            double side = vertex.isLeftOf(from, to) ? 1 : -1;
            int steps = (int) Math.ceil(2 * half / ARC_STEP);
            for (int i = 0; i <= steps; i++) {
                line.add(vertex.plus(Point.polar(CLEARANCE, heading + side * (Math.PI / 2 + half - 2 * half * i / steps))));
            }
        }
        line.add(to);
        return line;
    }
}
