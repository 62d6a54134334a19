package org.bcoloring.site.pictures;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.bcoloring.audit.story.Role;
import org.bcoloring.drawing.Extent;
import org.bcoloring.drawing.Point;
import org.bcoloring.drawing.StressLayout;
import org.bcoloring.graph.IntSet;

/** Draws diagrams on one layout, so that a vertex and its label are in the same place in each of them. */
final class Plate {
    /** A narrower drawing is not blown up. A wider one than the second would have unreadable digits on a phone. */
    private static final double NARROWEST = 330;
    private static final double WIDEST = 500;
    /** The width that the middles of the spots should keep to. */
    private static final double SPREAD = 270;
    private static final int DIRECTIONS = 24;
    private static final int SAMPLES = 12;

    private final List<Diagram> diagrams;
    private final Excerpt excerpt;
    private final double[] reach;
    private final List<Point> at;
    /** Points of all that is drawn between the spots, which labels keep away from. */
    private final List<Point> taken = new ArrayList<>();
    private final Map<Diagram.Arrow, Point> bends = new HashMap<>();
    private final Map<Integer, Point> labels = new HashMap<>();
    private Extent frame;

    private Plate(List<Diagram> diagrams, Excerpt excerpt, Function<double[], List<Point>> layout) {
        this.diagrams = diagrams;
        this.excerpt = excerpt;
        this.reach = excerpt.spots().stream().mapToDouble(spot -> diagrams.stream()
                .mapToDouble(d -> Glyphs.reach(d.rolesOf(spot.get(0)), colors(d, spot), d.Q.meets(spot))).max().orElse(0))
                .toArray();
        this.at = layout.apply(reach);
        this.frame = Extent.of(at, 0);
    }

    static Plate of(List<Diagram> diagrams, Excerpt excerpt) {
        List<StressLayout.Line> lines = excerpt.lines().stream()
                .map(line -> new StressLayout.Line(line.from(), line.to(), line.hidden() > 0)).toList();
        Plate plate = new Plate(diagrams, excerpt, reach -> StressLayout.of(lines, reach, SPREAD));
        plate.arrange();
        return plate;
    }

    /** With a given place for each vertex. */
    static Plate placed(List<Diagram> diagrams, List<Point> places) {
        Plate plate = new Plate(diagrams, Excerpt.whole(diagrams), reach -> places);
        plate.arrange();
        return plate;
    }

    /** Fits the arrows and labels between the spots, and the frame round all of it. */
    private void arrange() {
        for (Excerpt.Stroke line : excerpt.lines()) {
            Point from = at.get(line.from());
            taken.addAll(curve(from, from.toward(at.get(line.to()), 0.5), at.get(line.to())));
        }
        diagrams.forEach(diagram -> diagram.arrows.forEach(this::bend));
        List<Point> all = new ArrayList<>();
        for (int spot = 0; spot < at.size(); spot++) {
            all.addAll(new Extent(at.get(spot), 2 * reach[spot] + 6, 2 * Math.min(reach[spot], 24) + 6).corners());
            placeLabel(spot);
        }
        all.addAll(taken);
        for (Diagram diagram : diagrams) {
            diagram.boxes.keySet().forEach(set -> all.addAll(box(set).corners()));
        }
        Extent box = Extent.of(all, 5);
        frame = new Extent(box.middle(), Math.max(NARROWEST, box.width()), box.height());
        if (frame.width() > WIDEST) {
            throw new IllegalStateException("a picture of " + at.size() + " vertices is too wide for a phone: " + frame);
        }
    }

    /** Round vertices that stand in a row, with room for their labels and a caption below. */
    private Extent box(IntSet set) {
        Extent row = Extent.of(IntStream.of(set.toArray()).mapToObj(v -> at.get(excerpt.spotOf(v))).toList(), 0);
        return new Extent(row.middle().plus(new Point(0, 20)), row.width() + 48, 90);
    }

    private static IntSet colors(Diagram diagram, IntSet spot) {
        return IntSet.of(IntStream.of(spot.toArray()).filter(v -> v < diagram.g.vertexCount()).map(diagram::color)
                .filter(c -> c > 0).toArray());
    }

    /** Points along a quadratic curve, its ends included. */
    private static List<Point> curve(Point from, Point control, Point to) {
        return IntStream.rangeClosed(0, SAMPLES).mapToDouble(i -> (double) i / SAMPLES)
                .mapToObj(t -> blossom(from, control, to, t, t)).toList();
    }

    /** For s = t the curve's point at t, and otherwise the control point of its part from s to t. */
    private static Point blossom(Point from, Point control, Point to, double s, double t) {
        return from.toward(control, s).toward(control.toward(to, s), t);
    }

    /** Finds the gentlest curve that stays clear of the other spots and of the lines. A swap takes one curve both ways. */
    private void bend(Diagram.Arrow arrow) {
        int a = excerpt.spotOf(arrow.from());
        int b = excerpt.spotOf(arrow.to());
        Point side = at.get(b).minus(at.get(a)).turned(Math.PI / 2).times(1 / at.get(a).distance(at.get(b)));
        Point control = bends.getOrDefault(new Diagram.Arrow(arrow.to(), arrow.from()), IntStream.rangeClosed(-12, 12)
                .filter(i -> i != 0).mapToObj(i -> at.get(a).toward(at.get(b), 0.5).plus(side.times(18 * i)))
                .max(Comparator.comparingDouble(middle -> clearance(a, middle, b))).orElseThrow());
        bends.put(arrow, control);
        taken.addAll(curve(at.get(a), control, at.get(b)));
    }

    private double clearance(int a, Point control, int b) {
        double score = -0.12 * control.distance(at.get(a), at.get(b));
        for (Point p : curve(at.get(a), control, at.get(b)).subList(2, SAMPLES - 1)) {
            score += 3 * IntStream.range(0, at.size()).filter(spot -> spot != a && spot != b)
                    .mapToDouble(spot -> Math.min(6, p.distance(at.get(spot)) - reach[spot])).min().orElse(0)
                    + taken.stream().mapToDouble(other -> Math.min(12, p.distance(other))).min().orElse(0);
        }
        return score;
    }

    private String label(Diagram diagram, int spot) {
        IntSet vertices = excerpt.spots().get(spot);
        return vertices.size() > 1 ? "×" + vertices.size() : diagram.letters.getOrDefault(vertices.get(0), "");
    }

    /** Beside the spot, in the direction with the most room. */
    private void placeLabel(int spot) {
        int length = diagrams.stream().mapToInt(diagram -> label(diagram, spot).length()).max().orElse(0);
        if (length == 0) {
            return;
        }
        if (diagrams.get(0).boxes.keySet().stream().anyMatch(excerpt.spots().get(spot)::meets)) {
            labels.put(spot, at.get(spot).plus(new Point(0, 28)));
            return;
        }
        double half = 1 + 4.3 * length;
        int bulge = diagrams.stream().mapToInt(diagram -> Glyphs.bulge(colors(diagram, excerpt.spots().get(spot))))
                .max().orElse(0);
        Extent best = IntStream.range(0, DIRECTIONS).mapToObj(i -> {
            Point way = Point.polar(1, 2 * Math.PI * i / DIRECTIONS - Math.PI / 2);
            double rim = reach[spot] - bulge * (1 - Math.abs(way.x()));
            return new Extent(at.get(spot).plus(way.times(rim + 1 + half * Math.abs(way.x()) + 9 * Math.abs(way.y()))),
                    2 * half, 16);
        }).max(Comparator.comparingDouble(box -> Math.min(taken.stream().mapToDouble(box::distance).min().orElse(0),
                IntStream.range(0, at.size()).filter(other -> other != spot)
                        .mapToDouble(other -> box.distance(at.get(other)) - reach[other] - 3).min().orElse(0))
                - 0.6 * box.middle().distance(at.get(spot)))).orElseThrow();
        labels.put(spot, best.middle());
        taken.addAll(best.corners());
        taken.add(best.middle());
    }

    /** A figure of some of the diagrams. */
    Figure figure(String statement, String title, List<Diagram> shown, String caption, String link) {
        return new Figure(statement, title, shown.stream().map(diagram -> new Panel(diagram.label, svg(diagram, title))).toList(),
                Glyphs.key(shown, excerpt), caption, link);
    }

    private String svg(Diagram diagram, String title) {
        StringBuilder ground = new StringBuilder();
        StringBuilder vertices = new StringBuilder();
        diagram.boxes.forEach((set, caption) -> ground.append(Glyphs.box(box(set)))
                .append(Glyphs.text("caption", box(set).middle().plus(new Point(0, 32)), caption)));
        for (int spot = 0; spot < at.size(); spot++) {
            IntSet here = excerpt.spots().get(spot);
            if (here.get(0) < diagram.g.vertexCount()) {
                List<Role> roles = diagram.rolesOf(here.get(0));
                ground.append(Glyphs.ground(at.get(spot), roles, colors(diagram, here)));
                ground.append(diagram.Q.meets(here) ? Glyphs.withinQ(at.get(spot), roles, colors(diagram, here)) : "");
                vertices.append(Glyphs.vertex(at.get(spot), roles, colors(diagram, here), here.size() > 1));
                vertices.append(diagram.tight.meets(here) ? Glyphs.tight(at.get(spot)) : "");
                if (!label(diagram, spot).isEmpty()) {
                    vertices.append(Glyphs.text(here.size() > 1 ? "count" : "letter", labels.getOrDefault(spot, at.get(spot)),
                            label(diagram, spot)));
                }
            }
        }
        excerpt.lines().forEach(line -> ground.append(line(diagram, line)));
        diagram.arrows.forEach(arrow -> ground.append(arrow(arrow)));
        return Glyphs.svg(title + " " + diagram.label, frame, ground.toString() + vertices);
    }

    private String line(Diagram diagram, Excerpt.Stroke line) {
        int u = excerpt.spots().get(line.from()).get(0);
        int v = excerpt.spots().get(line.to()).get(0);
        if (line.hidden() == 0 && (Math.max(u, v) >= diagram.g.vertexCount() || !diagram.g.adjacent(u, v))) {
            return "";
        }
        IntSet ends = IntSet.of(u, v);
        return Glyphs.path(line.hidden() > 0 ? "long" : diagram.marked(Role.LINK).meets(ends) || diagram.path.containsAll(ends)
                ? "link" : "edge", "M" + at.get(line.from()) + "L" + at.get(line.to()));
    }

    private String arrow(Diagram.Arrow arrow) {
        int a = excerpt.spotOf(arrow.from());
        int b = excerpt.spotOf(arrow.to());
        Point control = bends.getOrDefault(arrow, at.get(a));
        double s = leaving(a, control, b);
        double t = 1 - leaving(b, control, a);
        Point middle = blossom(at.get(a), control, at.get(b), s, t);
        Point end = blossom(at.get(a), control, at.get(b), t, t);
        return Glyphs.path("arrow", "M" + blossom(at.get(a), control, at.get(b), s, s) + "Q" + middle + " " + end)
                + Glyphs.head(middle, end.toward(middle, -5 / end.distance(middle)));
    }

    /** The share of a curve from spot a to spot b that a's glyph and an arrow's tip cover. */
    private double leaving(int a, Point control, int b) {
        double t = 0;
        while (t < 0.45 && blossom(at.get(a), control, at.get(b), t, t).distance(at.get(a)) < Math.min(reach[a], 20) + 4) {
            t += 0.01;
        }
        return t;
    }
}
