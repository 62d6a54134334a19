package org.bcoloring.audit.page;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.bcoloring.audit.narration.TableTree;
import org.bcoloring.audit.run.Audit;
import org.bcoloring.audit.story.Role;
import org.bcoloring.audit.story.Step;
import org.bcoloring.cocluster.CoClusterInstance;
import org.bcoloring.drawing.Point;
import org.bcoloring.graph.Graph;
import org.bcoloring.graph.GraphBuilder;
import org.bcoloring.graph.IntSet;
import org.bcoloring.io.write.ColoredGraphWriter;

/** The part of the page's data that is drawn: the graph, or its types, and the tree of the dynamic program. */
final class DrawingData {
    /** Beyond these, a drawing is slow to lay out and shows nothing. */
    private static final int MOST_DRAWN = 800;
    private static final int MOST_EDGES = 4000;
    private static final int MOST_NODES = 4000;
    /** Every vertex is in some bag. In a larger graph than this, that alone does not keep it from being folded. */
    private static final int DRAWN_FOR_BAGS = 150;
    private static final double LETTER_WIDTH = 7.5;

    private final Audit audit;
    private final Graph g;
    private final JsonGenerator json;
    private final JsonOut out;

    DrawingData(Audit audit, JsonGenerator json) {
        this.audit = audit;
        this.g = audit.graph();
        this.json = json;
        this.out = new JsonOut(json);
    }

    void write(List<Step> steps, List<String> names) throws IOException {
        int colors = steps.stream().flatMapToInt(step -> IntStream.of(step.colored().toArray()).map(step::colorOf))
                .max().orElse(0);
        out.strings("fills", IntStream.rangeClosed(0, colors).mapToObj(ColoredGraphWriter::fill).toList());
        if (audit.coCluster().isPresent()) {
            labels(IntSet.range(0, g.vertexCount() - 1), names);
            coCluster(audit.coCluster().get());
        } else {
            skeleton(Skeleton.of(g, marked(steps)), names);
        }
        Optional<TableTree> tree = audit.tableTree().filter(tables -> tables.sizes().length <= MOST_NODES);
        if (tree.isPresent()) {
            json.writeObjectFieldStart("tree");
            out.numbers("parents", tree.get().parents());
            out.numbers("sizes", tree.get().sizes());
            out.numbers("path", tree.get().path().toArray());
            json.writeEndObject();
        }
    }

    private BitSet marked(List<Step> steps) {
        BitSet marked = new BitSet();
        for (Step step : steps) {
            step.roles().forEach((role, set) -> {
                if (role != Role.BAG || g.vertexCount() <= DRAWN_FOR_BAGS) {
                    set.forEach(marked::set);
                }
            });
            step.letters().keySet().forEach(marked::set);
        }
        return marked;
    }

    /** Writes the labels that are not the name, and the width to allow for one, which it returns. */
    private double labels(IntSet drawn, List<String> names) throws IOException {
        List<String> labels = Labels.of(IntStream.of(drawn.toArray()).mapToObj(names::get).toList());
        out.words("labels", IntStream.range(0, drawn.size()).filter(i -> !labels.get(i).equals(names.get(drawn.get(i)))).boxed()
                .collect(Collectors.toMap(drawn::get, labels::get)));
        double width = LETTER_WIDTH * Math.min(Labels.LONGEST, labels.stream().mapToInt(String::length).max().orElse(0));
        json.writeNumberField("labelWidth", width);
        return width;
    }

    /** A node has its place, and the widest gap between its edges in degrees. An edge has its ends and the points between. */
    private void skeleton(Skeleton skeleton, List<String> names) throws IOException {
        List<Skeleton.Edge> edges = skeleton.edges(MOST_EDGES);
        IntSet drawn = IntSet.of(skeleton.drawn());
        if (drawn.size() > MOST_DRAWN || edges.size() > MOST_EDGES) {
            return;
        }
        GraphBuilder builder = new GraphBuilder(drawn.size());
        edges.forEach(edge -> builder.addEdge(drawn.indexOf(edge.u()), drawn.indexOf(edge.v())));
        Graph picture = builder.build();
        List<Point> at = SkeletonLayout.of(picture, labels(drawn, names));
        json.writeObjectFieldStart("skeleton");
        out.numbers("hosts", skeleton.hosts());
        out.tuples("nodes", IntStream.range(0, drawn.size()).mapToObj(i -> {
            SkeletonLayout.Gap widest = SkeletonLayout.gaps(at.get(i), IntStream.of(picture.neighbors(i).toArray())
                    .mapToObj(at::get)).stream().max(Comparator.comparingDouble(SkeletonLayout.Gap::size)).orElseThrow();
            return rounded(DoubleStream.of(drawn.get(i), at.get(i).x(), at.get(i).y(), Math.toDegrees(widest.middle()),
                    Math.toDegrees(widest.size())));
        }).toList());
        out.tuples("edges", edges.stream().map(edge -> {
            List<Point> route = Routes.between(drawn.indexOf(edge.u()), drawn.indexOf(edge.v()), at);
            return rounded(DoubleStream.concat(DoubleStream.of(edge.u(), edge.v(), edge.direct() ? 1 : 0),
                    route.subList(1, route.size() - 1).stream().flatMapToDouble(p -> DoubleStream.of(p.x(), p.y()))));
        }).toList());
        json.writeEndObject();
    }

    private static int[] rounded(DoubleStream numbers) {
        return numbers.mapToInt(x -> (int) Math.round(x)).toArray();
    }

    /** The edges follow from the types, so the size of this is linear in the number of vertices. */
    private void coCluster(CoClusterInstance instance) throws IOException {
        json.writeObjectFieldStart("coCluster");
        out.numbers("modulator", instance.S().toArray());
        out.numbers("vertexTypes", IntStream.range(0, g.vertexCount()).map(instance::vertexType).toArray());
        out.numbers("setOf", IntStream.range(0, g.vertexCount()).map(instance::setOf).toArray());
        out.tuples("setsByType", instance.occurringTypes().stream().map(type -> instance.setsOfType(type).toArray()).toList());
        json.writeEndObject();
    }
}
