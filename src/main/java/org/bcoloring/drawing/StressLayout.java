package org.bcoloring.drawing;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * Places the spots of a picture so that their distances in the plane follow those in the graph. It majorizes the stress
 * from a few seeded starts, takes the result with the fewest collisions, and turns it to fit a width. Cubic time.
 */
public final class StressLayout {
    /** The room between the rims of two adjacent spots. */
    public static final double GAP = 27;

    private static final int STARTS = 40;
    private static final int ROUNDS = 120;
    private static final int TURNS = 72;
    /** With more spots than this, a random start stays tangled, and many starts take too long. */
    private static final int FEW = 60;

    /** A line between two spots, by their indices. One that stands for a path is drawn longer. */
    public record Line(int from, int to, boolean isPath) {
    }

    private final List<Line> lines;
    private final double[] radius;
    private final double width;
    private final double[][] wanted;
    private final int n;

    private StressLayout(List<Line> lines, double[] radius, double width) {
        this.lines = lines;
        this.radius = radius;
        this.width = width;
        this.n = radius.length;
        this.wanted = distances(lines, radius, width);
    }

    /** Takes the radius that each spot needs, and the width that the picture should keep to. There has to be a spot. */
    public static List<Point> of(List<Line> lines, double[] radius, double width) {
        StressLayout layout = new StressLayout(lines, radius, width);
        Random random = new Random(1);
        return layout.turnedToFit(radius.length <= FEW ? layout.bestOfRandomStarts(random)
                : layout.majorize(layout.startByLandmarks(random)));
    }

    private List<Point> bestOfRandomStarts(Random random) {
        List<Point> best = List.of();
        double least = Double.POSITIVE_INFINITY;
        for (int start = 0; start < STARTS; start++) {
            Point[] at = new Point[n];
            Arrays.setAll(at, i -> new Point(width * random.nextDouble(), width * random.nextDouble()));
            List<Point> places = majorize(at);
            double cost = cost(places);
            if (cost < least) {
                best = places;
                least = cost;
            }
        }
        return best;
    }

    /** Each axis runs between two spots that are far apart. A little noise parts the spots that this cannot. */
    private Point[] startByLandmarks(Random random) {
        int west = farthestFrom(0);
        int east = farthestFrom(west);
        int north = farthestFrom(west, east);
        int south = farthestFrom(west, east, north);
        Point[] at = new Point[n];
        Arrays.setAll(at, i -> new Point(wanted[west][i] - wanted[east][i], wanted[north][i] - wanted[south][i]).times(0.5)
                .plus(new Point(GAP * random.nextDouble(), GAP * random.nextDouble())));
        return at;
    }

    private int farthestFrom(int... spots) {
        return IntStream.range(0, n).boxed().max(Comparator.comparingDouble(
                a -> IntStream.of(spots).mapToDouble(b -> a == b ? 0 : wanted[a][b]).min().orElseThrow())).orElseThrow();
    }

    /** Shortest paths. A spot with many neighbors holds them farther off, and components lie side by side. */
    private static double[][] distances(List<Line> lines, double[] radius, double width) {
        int n = radius.length;
        double[] round = new double[n];
        for (Line line : lines) {
            round[line.from()] += 2 * radius[line.to()] + GAP / 2;
            round[line.to()] += 2 * radius[line.from()] + GAP / 2;
        }
        double[][] d = new double[n][n];
        Arrays.stream(d).forEach(row -> Arrays.fill(row, Double.POSITIVE_INFINITY));
        for (Line line : lines) {
            int a = line.from();
            int b = line.to();
            d[a][b] = Math.max(radius[a] + radius[b] + GAP * (line.isPath() ? 2 : 1), Math.max(round[a], round[b]) / 4);
            d[b][a] = d[a][b];
        }
        for (int via = 0; via < n; via++) {
            for (int a = 0; a < n; a++) {
                for (int b = 0; b < n && Double.isFinite(d[a][via]); b++) {
                    d[a][b] = Math.min(d[a][b], d[a][via] + d[via][b]);
                }
            }
        }
        for (double[] row : d) {
            Arrays.setAll(row, b -> Double.isFinite(row[b]) ? row[b] : width / 2);
        }
        return d;
    }

    /** Far pairs are content with less than their distance in the graph, which lets a long graph curl up. */
    private List<Point> majorize(Point[] at) {
        for (int round = 0; round < ROUNDS; round++) {
            for (int a = 0; a < n && n > 1; a++) {
                double x = 0;
                double y = 0;
                double weights = 0;
                for (int b = 0; b < n; b++) {
                    if (a != b) {
                        double d = wanted[a][b];
                        double apart = Math.max(0.01, at[a].distance(at[b]));
                        boolean late = round >= ROUNDS / 2;
                        double weight = (late && apart < radius[a] + radius[b] + GAP / 2 ? 12 : 1) / (late ? d * d * d : d * d);
                        double share = (d > width / 2 ? width / 2 + 0.6 * (d - width / 2) : d) / apart;
                        x += weight * (at[b].x() + share * (at[a].x() - at[b].x()));
                        y += weight * (at[b].y() + share * (at[a].y() - at[b].y()));
                        weights += weight;
                    }
                }
                at[a] = new Point(x / weights, y / weights);
            }
        }
        return List.of(at);
    }

    /** The stress, and much more for each crossing and each spot that a line runs through. */
    private double cost(List<Point> at) {
        double cost = 0;
        for (int a = 0; a < n; a++) {
            for (int b = 0; b < a; b++) {
                double error = at.get(a).distance(at.get(b)) / wanted[a][b] - 1;
                cost += error * error;
            }
        }
        for (Line line : lines) {
            Point a = at.get(line.from());
            Point b = at.get(line.to());
            cost += n * IntStream.range(0, n).filter(v -> v != line.from() && v != line.to()
                    && at.get(v).distance(a, b) < radius[v]).count();
            cost += n * lines.stream().filter(other -> crosses(a, b, at.get(other.from()), at.get(other.to()))).count();
        }
        return cost;
    }

    private static boolean crosses(Point a, Point b, Point c, Point d) {
        return !a.equals(c) && !a.equals(d) && !b.equals(c) && !b.equals(d)
                && c.isLeftOf(a, b) != d.isLeftOf(a, b) && a.isLeftOf(c, d) != b.isLeftOf(c, d);
    }

    /** As low as it gets while it is narrow enough, and with the first spot toward the top left. */
    private List<Point> turnedToFit(List<Point> places) {
        return IntStream.range(0, TURNS).mapToObj(i -> places.stream().map(p -> p.turned(2 * Math.PI * i / TURNS)).toList())
                .min(Comparator.comparingDouble(turned -> {
                    Extent box = Extent.of(turned, 0);
                    Point first = turned.get(0).minus(box.middle());
                    return box.height() + 4 * Math.max(0, box.width() - width) + 0.02 * (first.x() + first.y());
                })).orElseThrow();
    }
}
