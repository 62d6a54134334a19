package org.bcoloring.site.pictures;

import java.util.ArrayList;
import java.util.List;
import org.bcoloring.drawing.Extent;
import org.bcoloring.drawing.Point;
import org.bcoloring.preliminaries.treewidth.TreeDecomposition;

/** Draws a small tree decomposition, with its root on top. */
final class BagTree {
    private static final double COLUMN = 130;
    private static final double ROW = 42;
    private static final double WIDTH = 330;

    private final Specimen graph;
    private final TreeDecomposition tree;
    private final List<Point> places = new ArrayList<>();
    private final StringBuilder edges = new StringBuilder();
    private final StringBuilder bags = new StringBuilder();
    private int leaves;

    private BagTree(Specimen graph, TreeDecomposition tree) {
        this.graph = graph;
        this.tree = tree;
    }

    static Panel panel(String label, Specimen graph, TreeDecomposition tree) {
        BagTree drawing = new BagTree(graph, tree);
        drawing.draw(tree.root(), 0);
        Extent all = Extent.of(drawing.places, ROW / 2);
        return new Panel(label, Glyphs.svg(label, new Extent(all.middle(), WIDTH, all.height()),
                drawing.edges.toString() + drawing.bags));
    }

    /** Draws a node over the middle of its children, and returns its place. */
    private Point draw(int t, int depth) {
        List<Point> children = new ArrayList<>();
        for (int child : tree.children(t)) {
            children.add(draw(child, depth + 1));
        }
        Point at = new Point(children.isEmpty() ? COLUMN * leaves++ : Extent.of(children, 0).middle().x(), ROW * depth);
        children.forEach(child -> edges.append(Glyphs.path("edge", "M" + at + "L" + child)));
        bags.append(Glyphs.box(new Extent(at, 16 + 22 * Math.max(1, tree.bag(t).size()), 28)))
                .append(Glyphs.text("letter", at, tree.bag(t).isEmpty() ? "∅" : graph.names(tree.bag(t))));
        places.add(at);
        return at;
    }
}
