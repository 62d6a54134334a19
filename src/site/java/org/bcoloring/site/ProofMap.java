package org.bcoloring.site;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.bcoloring.errata.Erratum;
import org.eclipse.elk.alg.layered.LayeredLayoutProvider;
import org.eclipse.elk.alg.layered.options.LayeredMetaDataProvider;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.alg.layered.options.NodePlacementStrategy;
import org.eclipse.elk.core.data.LayoutMetaDataService;
import org.eclipse.elk.core.options.Direction;
import org.eclipse.elk.core.options.EdgeRouting;
import org.eclipse.elk.core.util.BasicProgressMonitor;
import org.eclipse.elk.graph.ElkEdge;
import org.eclipse.elk.graph.ElkEdgeSection;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.util.ElkGraphUtil;

/** Draws which statement uses which. The Eclipse Layout Kernel places it, with what is used above what uses it. */
record ProofMap(Contents contents, Dependencies dependencies, List<Erratum> errata) {
    private static final int LETTERS_PER_LINE = 17;
    private static final double LETTER_WIDTH = 6.6;
    private static final int LINE_HEIGHT = 14;

    static {
        LayoutMetaDataService.getInstance().registerLayoutMetaDataProviders(new LayeredMetaDataProvider());
    }

    /** The map of some statements, in a box that scrolls where the screen is narrow. */
    String draw(List<String> statements) {
        ElkNode graph = ElkGraphUtil.createGraph();
        graph.setProperty(LayeredOptions.DIRECTION, Direction.DOWN);
        graph.setProperty(LayeredOptions.EDGE_ROUTING, EdgeRouting.POLYLINE);
        graph.setProperty(LayeredOptions.NODE_PLACEMENT_STRATEGY, NodePlacementStrategy.NETWORK_SIMPLEX);
        graph.setProperty(LayeredOptions.THOROUGHNESS, 40);
        graph.setProperty(LayeredOptions.SPACING_NODE_NODE, 12.0);
        graph.setProperty(LayeredOptions.SPACING_EDGE_EDGE, 5.0);
        graph.setProperty(LayeredOptions.SPACING_NODE_NODE_BETWEEN_LAYERS, 22.0);
        graph.setProperty(LayeredOptions.ASPECT_RATIO, 2.5);
        Map<String, ElkNode> nodes = new LinkedHashMap<>();
        for (String statement : statements) {
            ElkNode node = ElkGraphUtil.createNode(graph);
            List<String> lines = lines(statement);
            node.setIdentifier(statement);
            int letters = Math.max(lines.get(0).length() + 2, lines.stream().mapToInt(String::length).max().orElse(0));
            node.setDimensions(14 + LETTER_WIDTH * letters, 10 + LINE_HEIGHT * lines.size());
            nodes.put(statement, node);
        }
        dependencies.reduced(statements).forEach((user, used) -> used.forEach(statement -> ElkGraphUtil
                .createSimpleEdge(nodes.getOrDefault(statement, graph), nodes.getOrDefault(user, graph))));
        new LayeredLayoutProvider().layout(graph, new BasicProgressMonitor());
        return format("<div class=\"map\"><svg viewBox=\"0 0 %.0f %.0f\" style=\"--width:%1$.0fpx\" role=\"group\""
                + " aria-label=\"Which statement uses which\">%s%s</svg></div>", graph.getWidth(), graph.getHeight(),
                Html.each(graph.getContainedEdges(), "", this::edge), Html.each(nodes.values(), "", this::node));
    }

    /** The number, and then the title in short lines. */
    private List<String> lines(String statement) {
        List<String> lines = new ArrayList<>(List.of(statement.replace("Observation", "Obs.").replace("Proposition", "Prop.")
                .replace("Definition", "Def.").replaceFirst("Supplement (.*)", "Suppl. $1, ours")));
        String title = contents.find(statement).orElseThrow().title();
        lines.addAll(title.replaceAll("(.{1," + LETTERS_PER_LINE + "}|\\S+)(?: |$)", "$1\n").lines().toList());
        return lines;
    }

    private String node(ElkNode node) {
        String statement = node.getIdentifier();
        Contents.Entry entry = contents.find(statement).orElseThrow();
        StringBuilder text = new StringBuilder();
        double y = node.getY() + 2;
        for (String line : lines(statement)) {
            y += LINE_HEIGHT;
            text.append(format("<text x=\"%.1f\" y=\"%.1f\">%s</text>", node.getX() + node.getWidth() / 2, y, Html.escape(line)));
        }
        boolean repaired = errata.stream().anyMatch(each -> each.concerns(statement) && !each.isRemark());
        String box = format("<rect x=\"%.1f\" y=\"%.1f\" width=\"%.1f\" height=\"%.1f\" rx=\"%d\"/>", node.getX(), node.getY(),
                node.getWidth(), node.getHeight(), statement.startsWith("Definition") ? 14 : 3);
        String dot = format("<circle cx=\"%.1f\" cy=\"%.1f\" r=\"4\"/>", node.getX() + node.getWidth() - 2, node.getY() + 2);
        return format("<a href=\"%s\" class=\"%s\" data-name=\"%s\" data-uses=\"%s\" data-page=\"%s\">%s</a>", entry.href(),
                statement.split(" ")[0].toLowerCase(Locale.ROOT), statement, String.join(",", dependencies.usedBy(statement)),
                entry.page(), box + text + (repaired ? dot : ""));
    }

    /** A curve that leaves and meets each of the layout's points vertically. */
    private String edge(ElkEdge edge) {
        ElkEdgeSection section = edge.getSections().get(0);
        List<double[]> points = new ArrayList<>();
        section.getBendPoints().forEach(bend -> points.add(new double[] {bend.getX(), bend.getY()}));
        points.add(new double[] {section.getEndX(), section.getEndY()});
        StringBuilder path = new StringBuilder(format("M%.1f %.1f", section.getStartX(), section.getStartY()));
        double[] from = {section.getStartX(), section.getStartY()};
        for (double[] to : points) {
            path.append(format("C%.1f %.1f %.1f %2$.1f %3$.1f %.1f", from[0], (from[1] + to[1]) / 2, to[0], to[1]));
            from = to;
        }
        String used = edge.getSources().get(0).getIdentifier();
        String user = edge.getTargets().get(0).getIdentifier();
        return format("<path class=\"%s\" data-from=\"%s\" data-to=\"%s\" d=\"%sm-2.5 -5l2.5 5l2.5 -5\"/>",
                "in-" + dependencies.whoseUse(user, used).name().toLowerCase(Locale.ROOT), used, user, path);
    }

    private static String format(String format, Object... values) {
        return String.format(Locale.ROOT, format, values);
    }
}
