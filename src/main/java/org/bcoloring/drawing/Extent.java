package org.bcoloring.drawing;

import java.util.DoubleSummaryStatistics;
import java.util.List;

/** An upright rectangle. */
public record Extent(Point middle, double width, double height) {
    /** The smallest one round some points, with a margin. */
    public static Extent of(List<Point> points, double margin) {
        DoubleSummaryStatistics xs = points.stream().mapToDouble(Point::x).summaryStatistics();
        DoubleSummaryStatistics ys = points.stream().mapToDouble(Point::y).summaryStatistics();
        return new Extent(new Point((xs.getMin() + xs.getMax()) / 2, (ys.getMin() + ys.getMax()) / 2),
                xs.getMax() - xs.getMin() + 2 * margin, ys.getMax() - ys.getMin() + 2 * margin);
    }

    /** The top left and the bottom right. */
    public List<Point> corners() {
        Point half = new Point(width / 2, height / 2);
        return List.of(middle.minus(half), middle.plus(half));
    }

    /** From its rim to a point outside, and 0 for one inside. */
    public double distance(Point p) {
        return new Point(Math.max(0, Math.abs(p.x() - middle.x()) - width / 2),
                Math.max(0, Math.abs(p.y() - middle.y()) - height / 2)).distance(new Point(0, 0));
    }
}
