package org.bcoloring.lemma;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.bcoloring.coloring.PartialColoring;
import org.bcoloring.graph.IntSet;

/** Draws a folded graph: in layers if it is nearly a tree, and otherwise on a circle. */
final class Picture {
    private static final int RADIUS = 15;
    private static final int STEP = 74;
    private static final int LAYER = 84;
    private static final int MARGIN = 52;
    private static final int LINE = 17;
    private static final int LEAST_WIDTH = 460;
    private static final int LONGEST_NAME = 14;

    private final FoldedGraph folded;
    private final Annotations annotations;
    private final IntSet vertices;
    private final Map<Integer, double[]> places = new HashMap<>();
    private final StringBuilder body = new StringBuilder();
    private double right;
    private double bottom;

    Picture(FoldedGraph folded) {
        this.folded = folded;
        this.annotations = folded.annotations;
        this.vertices = folded.vertices();
    }

    String svg() {
        boolean round = 3 * folded.sample.cycles() > vertices.size() + 2;
        if (round) {
            placeOnCircle();
        } else {
            placeInLayers();
        }
        for (int v : vertices) {
            folded.g.neighbors(v).intersect(vertices).forEach(w -> edge(v, w, round));
        }
        vertices.forEach(this::vertex);
        List<String> legend = legend();
        double width = Math.max(right + MARGIN + STEP / 2.0, LEAST_WIDTH);
        double height = bottom + MARGIN + LINE * (legend.size() + 1);
        for (int i = 0; i < legend.size(); i++) {
            text(10, bottom + MARGIN + LINE * (i + 1), "start", "#555", legend.get(i));
        }
        return format("<svg xmlns=\"http://www.w3.org/2000/svg\" role=\"img\" viewBox=\"0 0 %1$.0f %2$.0f\" width=\"%1$.0f\" "
                + "font-family=\"sans-serif\" font-size=\"12\"><title>The graph with its values</title>"
                + "<rect width=\"100%%\" height=\"100%%\" fill=\"#fff\"/>\n", width, height) + body + "</svg>";
    }

    private void placeOnCircle() {
        double radius = Math.max(STEP, vertices.size() * STEP / (2 * Math.PI));
        for (int i = 0; i < vertices.size(); i++) {
            double angle = 2 * Math.PI * i / vertices.size();
            place(vertices.get(i), radius * (1 + Math.sin(angle)), radius * (1 - Math.cos(angle)));
        }
    }

    /** Each vertex stands over the middle of its descendants. */
    private void placeInLayers() {
        int n = folded.parent.length;
        int[] below = new int[n];
        for (int i = folded.shown.size() - 1; i >= 0; i--) {
            int v = folded.shown.get(i);
            below[v] = Math.max(below[v], 1);
            if (folded.parent[v] >= 0) {
                below[folded.parent[v]] += below[v];
            }
        }
        int[] free = new int[n];
        int[] depth = new int[n];
        int roots = 0;
        for (int v : folded.shown) {
            int parent = folded.parent[v];
            if (parent < 0) {
                free[v] = roots;
                roots += below[v];
            } else {
                free[v] = free[parent];
                free[parent] += below[v];
                depth[v] = depth[parent] + 1;
            }
            place(v, STEP * (free[v] + (below[v] - 1) / 2.0), LAYER * depth[v]);
        }
    }

    private void place(int v, double x, double y) {
        places.put(v, new double[] {MARGIN + x, MARGIN + y});
        right = Math.max(right, MARGIN + x);
        bottom = Math.max(bottom, MARGIN + y);
    }

    private double[] at(int v) {
        return places.getOrDefault(v, new double[2]);
    }

    /** An edge within a layer bends, to pass the vertices between its ends. */
    private void edge(int v, int w, boolean round) {
        if (v < w) {
            double[] from = at(v);
            double[] to = at(w);
            double bend = !round && from[1] == to[1] && Math.abs(from[0] - to[0]) > STEP ? -LAYER * 0.8 : 0;
            body.append(format("<path d=\"M%.0f %.0fQ%.0f %.0f %.0f %.0f\" fill=\"none\" stroke=\"#888\"/>\n", from[0], from[1],
                    (from[0] + to[0]) / 2, (from[1] + to[1]) / 2 + bend, to[0], to[1]));
        }
    }

    private void vertex(int v) {
        double x = at(v)[0];
        double y = at(v)[1];
        body.append(format("<rect x=\"%.0f\" y=\"%.0f\" width=\"%3$d\" height=\"%3$d\" rx=\"%4$d\" fill=\"%5$s\" stroke=\"#222\" "
                + "stroke-width=\"%6$d\"/>\n", x - RADIUS, y - RADIUS, 2 * RADIUS, annotations.S.contains(v) ? 2 : RADIUS,
                annotations.shaded.contains(v) ? "#ffe3a3" : "#fff", annotations.candidates.contains(v) ? 3 : 1));
        List<String> colors = annotations.colorings.stream()
                .map(psi -> psi[v] == PartialColoring.NONE ? "·" : Integer.toString(psi[v])).distinct().toList();
        text(x, y + 4, "middle", "#000", colors.equals(List.of("·")) ? "" : String.join("›", colors));
        String name = folded.sample.name(v);
        text(x - RADIUS - 3, y + 4, "end", "#666", name.codePointCount(0, name.length()) <= LONGEST_NAME ? name
                : name.substring(0, name.offsetByCodePoints(0, LONGEST_NAME - 1)) + "…");
        text(x + RADIUS - 2, y - RADIUS, "start", "#b3261e", annotations.letter(v));
        text(x + 4, y + RADIUS + 13, "start", "#666", folded.leaves[v] == 0 ? "" : "+" + folded.leaves[v]);
        text(x + RADIUS + 3, y + 4, "start", "#000", folded.alike[v] == 0 ? "" : "×" + (folded.alike[v] + 1));
    }

    private List<String> legend() {
        List<String> legend = new ArrayList<>();
        if (!annotations.coloringNames.isEmpty()) {
            legend.add("Inside: the color under " + String.join(" › under ", annotations.coloringNames) + ".");
        }
        legend.add("Left: the name." + (annotations.S.isEmpty() ? "" : " Square: in S.")
                + (annotations.candidates.isEmpty() ? "" : " Bold: a candidate.")
                + (annotations.shaded.isEmpty() ? "" : " Shaded: in " + annotations.shadedName + "."));
        if (vertices.size() < folded.g.vertexCount()) {
            legend.add("+n: so many leaves. ×n: so many vertices like it."
                    + (folded.omitted == 0 ? "" : " " + folded.omitted + " more do not fit."));
        }
        return legend;
    }

    private void text(double x, double y, String anchor, String color, String text) {
        if (!text.isEmpty()) {
            body.append(format("<text x=\"%.0f\" y=\"%.0f\" text-anchor=\"%s\" fill=\"%s\">%s</text>\n", x, y, anchor, color,
                    escaped(text)));
        }
    }

    /** Text that stays text in HTML and SVG, whatever a user's file has put into it. */
    static String escaped(String text) {
        return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;").replace("\"", "&quot;")
                .replaceAll("[\\p{Cntrl}&&[^\\n]]", "\uFFFD");
    }

    private static String format(String pattern, Object... values) {
        return String.format(Locale.ROOT, pattern, values);
    }
}
