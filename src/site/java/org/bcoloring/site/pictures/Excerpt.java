package org.bcoloring.site.pictures;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.bcoloring.audit.story.Role;
import org.bcoloring.graph.Graph;
import org.bcoloring.graph.GraphBuilder;
import org.bcoloring.graph.IntList;
import org.bcoloring.graph.IntSet;

/**
 * The part of a graph that a figure draws, the same in all its panels.
 *
 * @param spots for each place in the drawing, its vertex, or the like vertices that are stacked there
 * @param lines between spots
 * @param isCut whether pendant trees were left out
 */
record Excerpt(List<IntSet> spots, List<Excerpt.Stroke> lines, boolean isCut) {
    private static final int SMALLEST_STACK = 3;

    /** An edge, or a path with some vertices inside that are not drawn. */
    record Stroke(int from, int to, int hidden) {
    }

    /** Every vertex and edge that some panel has. */
    static Excerpt whole(List<Diagram> panels) {
        Graph g = union(panels);
        return of(g, IntStream.range(0, g.vertexCount()).mapToObj(IntSet::of).toList(), IntSet.EMPTY, false);
    }

    /** The marked vertices and the paths between them. Long paths are shortened, and like pendant vertices stacked. */
    static Excerpt cutDown(List<Diagram> panels) {
        Graph g = union(panels);
        IntPredicate marked = v -> panels.stream().anyMatch(panel -> !panel.rolesOf(v).isEmpty() || panel.singlesOut(v));
        IntSet kept = withoutPendantTrees(g, marked);
        IntSet plain = where(kept, v -> !marked.test(v) && g.neighbors(v).intersect(kept).size() == 2);
        // A path of one or two plain vertices stays, since a distance up to 3 is often the point.
        IntSet middle = where(plain, v -> g.neighbors(v).intersect(plain).size() == 2);
        IntSet hidden = where(plain, v -> g.closedNeighbors(v).meets(middle));
        Map<List<Object>, IntList> alike = new LinkedHashMap<>();
        for (int v : kept.minus(hidden)) {
            IntSet around = g.neighbors(v).intersect(kept);
            boolean alone = around.size() > 1 || panels.stream().anyMatch(panel -> panel.singlesOut(v));
            // The colors up to p play another part in the proofs than the free ones.
            List<Object> likeness = alone ? List.of(v) : List.of(around, panels.stream()
                    .map(panel -> List.of(panel.rolesOf(v), panel.Q.contains(v), panel.tight.contains(v),
                            panel.color(v) > panel.marked(Role.CORE).size())).toList());
            alike.computeIfAbsent(likeness, key -> new IntList()).add(v);
        }
        List<IntSet> spots = new ArrayList<>();
        for (IntList like : alike.values()) {
            spots.addAll(like.size() >= SMALLEST_STACK ? List.of(like.toSet())
                    : IntStream.of(like.toArray()).mapToObj(IntSet::of).toList());
        }
        return of(g, spots, hidden, true);
    }

    /** The spot of a vertex, or -1. */
    int spotOf(int v) {
        return IntStream.range(0, spots.size()).filter(i -> spots.get(i).contains(v)).findFirst().orElse(-1);
    }

    private static Excerpt of(Graph g, List<IntSet> spots, IntSet hidden, boolean isCut) {
        Excerpt bare = new Excerpt(spots, List.of(), isCut);
        List<Stroke> lines = new ArrayList<>();
        for (int from = 0; from < spots.size(); from++) {
            for (int first : g.neighbors(spots.get(from).get(0))) {
                int behind = spots.get(from).get(0);
                int v = first;
                int inside = 0;
                for (; hidden.contains(v); inside++) {
                    int next = where(g.neighbors(v).without(behind), w -> hidden.contains(w) || bare.spotOf(w) >= 0).get(0);
                    behind = v;
                    v = next;
                }
                lines.add(new Stroke(from, bare.spotOf(v), inside));
            }
        }
        return new Excerpt(spots, lines.stream().filter(line -> line.from() < line.to()).distinct().toList(), isCut);
    }

    private static IntSet withoutPendantTrees(Graph g, IntPredicate marked) {
        IntSet kept = IntSet.range(0, g.vertexCount() - 1);
        while (true) {
            IntSet before = kept;
            kept = where(before, v -> g.neighbors(v).intersect(before).size() > 1 || marked.test(v));
            if (kept.size() == before.size()) {
                return kept;
            }
        }
    }

    private static Graph union(List<Diagram> panels) {
        GraphBuilder union = new GraphBuilder(panels.stream().mapToInt(panel -> panel.g.vertexCount()).max().orElse(0));
        for (Diagram panel : panels) {
            for (int v = 0; v < panel.g.vertexCount(); v++) {
                for (int w : panel.g.neighbors(v)) {
                    union.addEdge(v, w);
                }
            }
        }
        return union.build();
    }

    static IntSet where(IntSet set, IntPredicate condition) {
        return IntSet.of(IntStream.of(set.toArray()).filter(condition).toArray());
    }
}
