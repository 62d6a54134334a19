package org.bcoloring.site.pictures;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * Places the spots of an excerpt so that their distances in the plane follow those in the graph. It majorizes the stress
 * from a few seeded starts, takes the result with the fewest collisions, and turns it to fit a phone. Cubic time.
 */
final class StressLayout {
    private static final int STARTS = 40;
    private static final int ROUNDS = 120;
    private static final int TURNS = 72;
    /** The room between the rims of two adjacent spots. */
    private static final double GAP = 27;
    private static final double WIDTH = 270;

    private final List<Excerpt.Stroke> lines;
    private final double[] radius;
    private final double[][] wanted;
    private final int n;

    private StressLayout(List<Excerpt.Stroke> lines, double[] radius) {
        this.lines = lines;
        this.radius = radius;
        this.n = radius.length;
        this.wanted = distances(lines, radius);
    }

    /** Takes the radius that each spot needs. */
    static List<Point> of(List<Excerpt.Stroke> lines, double[] radius) {
        StressLayout layout = new StressLayout(lines, radius);
        Random random = new Random(1);
        List<Point> best = List.of();
        double least = Double.POSITIVE_INFINITY;
        for (int start = 0; start < STARTS; start++) {
            List<Point> places = layout.majorize(random);
            double cost = layout.cost(places);
            if (cost < least) {
                best = places;
                least = cost;
            }
        }
        return turnedToFit(best);
    }

    /** Shortest paths. A spot with many neighbors holds them farther off, and components lie side by side. */
    private static double[][] distances(List<Excerpt.Stroke> lines, double[] radius) {
        int n = radius.length;
        double[] round = new double[n];
        for (Excerpt.Stroke line : lines) {
            round[line.from()] += 2 * radius[line.to()] + GAP / 2;
            round[line.to()] += 2 * radius[line.from()] + GAP / 2;
        }
        double[][] d = new double[n][n];
        Arrays.stream(d).forEach(row -> Arrays.fill(row, Double.POSITIVE_INFINITY));
        for (Excerpt.Stroke line : lines) {
            int a = line.from();
            int b = line.to();
            d[a][b] = Math.max(radius[a] + radius[b] + GAP * (line.hidden() > 0 ? 2 : 1), Math.max(round[a], round[b]) / 4);
            d[b][a] = d[a][b];
        }
        for (int via = 0; via < n; via++) {
            for (int a = 0; a < n; a++) {
                for (int b = 0; b < n; b++) {
                    d[a][b] = Math.min(d[a][b], d[a][via] + d[via][b]);
                }
            }
        }
        for (double[] row : d) {
            Arrays.setAll(row, b -> Double.isFinite(row[b]) ? row[b] : WIDTH / 2);
        }
        return d;
    }

    /** Far pairs are content with less than their distance in the graph, which lets a long graph curl up. */
    private List<Point> majorize(Random random) {
        Point[] at = new Point[n];
        Arrays.setAll(at, i -> new Point(WIDTH * random.nextDouble(), WIDTH * random.nextDouble()));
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
                        double share = (d > WIDTH / 2 ? WIDTH / 2 + 0.6 * (d - WIDTH / 2) : d) / apart;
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
        for (Excerpt.Stroke line : lines) {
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
    private static List<Point> turnedToFit(List<Point> places) {
        return IntStream.range(0, TURNS).mapToObj(i -> places.stream().map(p -> p.turned(2 * Math.PI * i / TURNS)).toList())
                .min(Comparator.comparingDouble(turned -> {
                    Extent box = Extent.of(turned, 0);
                    Point first = turned.get(0).minus(box.middle());
                    return box.height() + 4 * Math.max(0, box.width() - WIDTH) + 0.02 * (first.x() + first.y());
                })).orElseThrow();
    }
}
