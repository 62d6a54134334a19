package org.bcoloring.site.pictures;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.bcoloring.audit.Words;
import org.bcoloring.audit.story.Role;
import org.bcoloring.drawing.Extent;
import org.bcoloring.drawing.Point;
import org.bcoloring.graph.IntSet;
import org.bcoloring.io.write.ColoredGraphWriter;

/** The SVG of a vertex in its roles, and the key to it. Each role has a shape or a stroke, so none rests on a hue. */
final class Glyphs {
    private static final int LONGEST_COLORS = 11;

    private Glyphs() {
    }

    /** The colors of a vertex or a stack, as written inside it. */
    static String inside(IntSet colors) {
        String runs = colors.isEmpty() ? "" : Words.runs(colors).replace(" to ", "–").replace(" ", "");
        return runs.length() <= LONGEST_COLORS ? runs : colors.get(0) + "…" + colors.get(colors.size() - 1);
    }

    private static int size(List<Role> roles) {
        return roles.stream().anyMatch(List.of(Role.CORE, Role.BAG, Role.CANDIDATE, Role.CHOSEN, Role.PIVOT)::contains) ? 12 : 9;
    }

    /** By how much a stack is wider than a vertex on each side, to hold its text. */
    static int bulge(IntSet colors) {
        return colors.size() < 2 ? 0 : (int) (3.8 * (inside(colors).length() - 1.5));
    }

    /** How far the glyph reaches to the sides. Up and down it is less by the bulge. */
    static double reach(List<Role> roles, IntSet colors, boolean inQ) {
        return size(roles) + bulge(colors) + (roles.contains(Role.FOCUS) ? 12 : inQ || roles.contains(Role.PIVOTED) ? 9
                : roles.isEmpty() ? 1 : 6);
    }

    /** What lies under the edges. */
    static String ground(Point at, List<Role> roles, IntSet colors) {
        return roles.contains(Role.PIVOTED) ? at(at, outline("reached", size(roles) + 9, bulge(colors),
                roles.contains(Role.CORE))) : "";
    }

    /** The outline of a vertex of Q. That of D is filled, so a vertex can show both. */
    static String withinQ(Point at, List<Role> roles, IntSet colors) {
        return at(at, outline("within-q", size(roles) + 9, bulge(colors), roles.contains(Role.CORE)));
    }

    /** A wedge on top of a tight vertex. */
    static String tight(Point at) {
        return at(at, path("tight", "M-5.5 -19H5.5L0 -9Z"));
    }

    static String box(Extent extent) {
        return at(extent.corners().get(0), "<rect class=\"box\" width=\"" + Math.round(extent.width()) + "\" height=\""
                + Math.round(extent.height()) + "\" rx=\"8\"/>");
    }

    /** A whole drawing, which grows by a quarter at most. */
    static String svg(String label, Extent frame, String content) {
        return "<svg class=\"picture\" role=\"img\" aria-label=\"" + label.strip().replace("\"", "")
                + "\" viewBox=\"" + frame.corners().get(0) + " " + new Point(frame.width(), frame.height())
                + "\" style=\"max-width: " + Math.round(1.25 * frame.width()) + "px\">" + content + "</svg>";
    }

    static String vertex(Point at, List<Role> roles, IntSet colors, boolean stacked) {
        int r = size(roles);
        int bulge = bulge(colors);
        boolean pivot = roles.contains(Role.PIVOT);
        boolean square = roles.contains(Role.CORE) || roles.contains(Role.BAG) || pivot;
        String strong = roles.contains(Role.CANDIDATE) || roles.contains(Role.CHOSEN) ? " candidate" : "";
        String shape = outline(pivot ? "pivot" : "vertex" + strong, r, bulge, square);
        int outer = roles.contains(Role.CHOSEN) ? r + 4 : r;
        String behind = outline("ring", outer, bulge, false);
        String fill = colors.size() == 1 ? ColoredGraphWriter.fill(colors.get(0)) : colors.isEmpty() ? "#fff" : "#eee";
        String digits = colors.size() > 1 || !roles.contains(Role.CHOSEN) && inside(colors).length() > 1 ? "small" : "color";
        Point origin = new Point(0, 0);
        return at(at, (roles.contains(Role.FOCUS) ? outline("focus", r + 11, bulge, roles.contains(Role.CORE)) : "")
                + (stacked ? at(new Point(5, 5), behind) + at(new Point(3, 3), behind) : "")
                + (roles.contains(Role.CHOSEN) ? outline("ring", outer, bulge, square) : "")
                + "<g fill=\"" + fill + "\">" + shape + "</g>"
                + (pivot ? text("none", origin, "?") : colors.isEmpty() ? "" : text(digits, origin, inside(colors))));
    }

    private static String outline(String kind, int r, int bulge, boolean square) {
        return "<rect class=\"" + kind + "\" x=\"" + -(r + bulge) + "\" y=\"" + -r + "\" width=\"" + 2 * (r + bulge)
                + "\" height=\"" + 2 * r + "\" rx=\"" + (square ? Math.max(2, r - 12) : r)
                + (kind.equals("pivot") ? "\" transform=\"rotate(45)" : "") + "\"/>";
    }

    private static String at(Point at, String svg) {
        return "<g transform=\"translate(" + at + ")\">" + svg + "</g>";
    }

    /** The words are ours, and hold no markup. */
    static String text(String kind, Point at, String words) {
        return "<text class=\"" + kind + "\" x=\"" + Math.round(at.x()) + "\" y=\"" + Math.round(at.y()) + "\">"
                + words + "</text>";
    }

    static String path(String kind, String course) {
        return "<path class=\"" + kind + "\" d=\"" + course + "\"/>";
    }

    /** The head of an arrow that comes from one point and ends at another. */
    static String head(Point from, Point tip) {
        Point back = from.minus(tip).times(11 / from.distance(tip));
        return path("head", "M" + tip + "L" + tip.plus(back.turned(0.45)) + "L" + tip.plus(back.turned(-0.45)) + "Z");
    }

    /** HTML that explains the marks which some panel has. */
    static String key(List<Diagram> panels, Excerpt excerpt) {
        Point origin = new Point(0, 0);
        List<String> entries = new ArrayList<>();
        panels.stream().flatMap(panel -> excerpt.spots().stream().map(spot -> panel.color(spot.get(0)))).filter(c -> c > 0)
                .findFirst().ifPresent(c -> entries.add(entry(vertex(origin, List.of(), IntSet.of(c), false), "color")));
        for (Role role : Role.values()) {
            if (panels.stream().anyMatch(panel -> !panel.marked(role).isEmpty())) {
                String glyph = ground(origin, List.of(role), IntSet.EMPTY) + vertex(origin, List.of(role), IntSet.EMPTY, false);
                entries.add(entry((role == Role.LINK ? path("link", "M-21 0H21") : "") + glyph, panels.stream()
                        .flatMap(panel -> Stream.ofNullable(panel.meanings.get(role))).findFirst().orElse(usualMeaning(role))));
            }
        }
        if (panels.stream().anyMatch(panel -> !panel.Q.isEmpty())) {
            entries.add(entry(withinQ(origin, List.of(), IntSet.EMPTY) + vertex(origin, List.of(), IntSet.EMPTY, false), "in Q"));
        }
        if (panels.stream().anyMatch(panel -> !panel.tight.isEmpty())) {
            entries.add(entry(vertex(origin, List.of(Role.CANDIDATE), IntSet.EMPTY, false) + tight(origin), "tight"));
        }
        if (panels.stream().anyMatch(panel -> !panel.path.isEmpty())) {
            entries.add(entry(path("link", "M-18 0H18"), "outer path"));
        }
        if (panels.stream().anyMatch(panel -> !panel.arrows.isEmpty())) {
            entries.add(entry(path("arrow", "M-18 0H10") + head(origin, new Point(18, 0)), "where a color went"));
        }
        if (excerpt.spots().stream().anyMatch(spot -> spot.size() > 1)) {
            entries.add(entry(vertex(origin, List.of(Role.CANDIDATE), IntSet.EMPTY, true), "×n: so many alike"));
        }
        if (excerpt.lines().stream().anyMatch(line -> line.hidden() > 0)) {
            entries.add(entry(path("long", "M-18 0H18"), "a longer path"));
        }
        return "<div class=\"picture-key\">" + String.join("", entries)
                + (excerpt.isCut() ? "<span>Leaves are not drawn.</span>" : "")
                + (panels.get(0).boxes.isEmpty() ? "" : "<span>All edges between two boxes exist, and are not drawn.</span>")
                + "</div>";
    }

    private static String usualMeaning(Role role) {
        return switch (role) {
            case CORE -> "in S";
            case BAG -> "in the bag";
            case CANDIDATE -> "candidate";
            case CHOSEN -> "chosen as b-vertex";
            case LINK -> "link";
            case PIVOT -> "pivot";
            case PIVOTED -> "in D: within reach of u";
            case FOCUS -> "marked";
        };
    }

    private static String entry(String svg, String words) {
        return "<span><svg class=\"picture\" viewBox=\"-22 -22 44 44\" aria-hidden=\"true\">" + svg + "</svg>"
                + words + "</span>";
    }
}
