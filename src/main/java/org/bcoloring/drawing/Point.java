package org.bcoloring.drawing;

/** A place in a drawing, or a direction. StrictMath keeps the pictures the same on every machine. */
public record Point(double x, double y) {
    public static Point polar(double length, double angle) {
        return new Point(length * StrictMath.cos(angle), length * StrictMath.sin(angle));
    }

    public Point plus(Point other) {
        return new Point(x + other.x, y + other.y);
    }

    public Point minus(Point other) {
        return new Point(x - other.x, y - other.y);
    }

    public Point times(double factor) {
        return new Point(x * factor, y * factor);
    }

    public Point turned(double angle) {
        return polar(x, angle).plus(polar(y, angle + Math.PI / 2));
    }

    public double distance(Point other) {
        return Math.sqrt((x - other.x) * (x - other.x) + (y - other.y) * (y - other.y));
    }

    /** The point a given share of the way to another. */
    public Point toward(Point other, double share) {
        return plus(other.minus(this).times(share));
    }

    /** The distance to the segment from a to b. */
    public double distance(Point a, Point b) {
        double along = ((x - a.x) * (b.x - a.x) + (y - a.y) * (b.y - a.y)) / (a.distance(b) * a.distance(b));
        return distance(a.toward(b, Math.max(0, Math.min(1, along))));
    }

    /** Whether it lies to the left of the line from a to b. */
    public boolean isLeftOf(Point a, Point b) {
        return (b.x - a.x) * (y - a.y) < (b.y - a.y) * (x - a.x);
    }

    /** As SVG has it. */
    @Override
    public String toString() {
        return Math.round(x) + " " + Math.round(y);
    }
}
