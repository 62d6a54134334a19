package org.bcoloring.audit.narration;

import static org.bcoloring.audit.Words.count;
import static org.bcoloring.audit.Words.set;
import static org.bcoloring.audit.Words.vertex;
import static org.bcoloring.audit.Words.vertices;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.bcoloring.audit.Words;
import org.bcoloring.audit.story.CallRecord;
import org.bcoloring.audit.story.Likeness;
import org.bcoloring.audit.story.Role;
import org.bcoloring.audit.story.Step;
import org.bcoloring.audit.story.Story;
import org.bcoloring.coloring.BColoring;
import org.bcoloring.graph.Graph;
import org.bcoloring.graph.IntList;
import org.bcoloring.graph.IntSet;
import org.bcoloring.preliminaries.treewidth.NamedState;

/**
 * Tells the states from which the dynamic program read its coloring, along one path from a leaf to the root. A step
 * shows the colors of exactly the vertices at and below its node, so a side branch arrives whole at its join.
 */
final class StateNarrator {
    private static final Likeness QUIET = new Likeness("nodes on the way up", (run, whole) -> whole
            .say("No color gets its b-vertex here. The last of them: " + run.get(run.size() - 1).title() + "."));

    private final Story story;
    private final Graph g;
    private final TableTree tree;
    private final BColoring psi;
    private final IntSet candidates;
    private final int[] arrival;
    /** The b-vertex of each color that is done. */
    private final Map<Integer, Integer> bVertices = new TreeMap<>();

    StateNarrator(Story story, Graph g, TableTree tree, BColoring psi, IntSet candidates) {
        this.story = story;
        this.g = g;
        this.tree = tree;
        this.psi = psi;
        this.candidates = candidates;
        this.arrival = tree.arrivals(g.vertexCount());
    }

    /** Takes the states of the path, from the leaf up, and by node the call that read each. */
    void tell(List<NamedState> states, Map<Integer, CallRecord> readings) {
        int[] byArrival = IntStream.range(0, g.vertexCount()).boxed().sorted(Comparator.comparingInt(v -> arrival[v]))
                .mapToInt(v -> v).toArray();
        int told = 0;
        for (NamedState state : states) {
            int t = state.node();
            boolean end = t == tree.path.get(0) || t == tree.nice.root();
            IntSet done = Scenes.where(IntSet.range(1, psi.colorCount()), c -> state.isDone(c) && !bVertices.containsKey(c));
            if (done.isEmpty() && !end && states.size() > TreeWidthNarrator.MOST_TOLD) {
                continue;
            }
            IntList arrived = new IntList();
            while (told < byArrival.length && arrival[byArrival[told]] <= t) {
                arrived.add(byArrival[told++]);
            }
            Step step = tell(state, done).color(arrived.toSet(), psi::color);
            Optional.ofNullable(readings.get(t)).ifPresent(step::about);
            if (t != tree.path.get(0)) {
                step.keepingColors();
            }
            if (done.isEmpty() && !end) {
                step.like(QUIET);
            }
        }
    }

    private Step tell(NamedState state, IntSet done) {
        int t = state.node();
        Step step = story.step("States", tree.title(t), "DynamicProgram.readColors").at(t).mark(Role.BAG, state.bag())
                .mark(Role.CANDIDATE, candidates)
                .sayIf(t == tree.path.get(0), "The root's state was made from one state at each node below it. Here they are, "
                        + "along a path of " + count(tree.path.size(), "node") + " from this leaf up.")
                .say("The bag is " + set(state.bag()) + ", and this is " + (tree.sizes[t] == 1 ? "its only state."
                        : "one of its " + tree.sizes[t] + " states."));
        for (int c : done) {
            bVertices.put(c, IntStream.of(candidates.toArray()).filter(v -> psi.color(v) == c && seesAll(v, t)).findFirst()
                    .orElseThrow());
        }
        step.sayIf(!done.isEmpty(), "Now with a b-vertex: "
                        + Words.list(done, c -> "color " + c + " at " + vertex(bVertices.getOrDefault(c, -1))) + ".")
                .sayIf(t == tree.nice.root(), "This is the root: every vertex is colored, and every color has its b-vertex.")
                .mark(Role.CHOSEN, IntSet.of(bVertices.values().stream().mapToInt(v -> v).toArray()));
        rows(state).forEach(step::row);
        return step;
    }

    /** Whether v sees every color among the vertices at and below t. */
    private boolean seesAll(int v, int t) {
        return arrival[v] <= t && IntStream.of(g.closedNeighbors(v).toArray()).filter(w -> arrival[w] <= t).map(psi::color)
                .distinct().count() == psi.colorCount();
    }

    /** A row for each kind of color. Only a vertex that may yet be the first b-vertex of its color keeps what it saw. */
    private List<List<String>> rows(NamedState state) {
        IntSet waiting = Scenes.where(state.bag(), v -> !state.isDone(psi.color(v)));
        Map<List<String>, IntList> kinds = new LinkedHashMap<>();
        for (int c = 1; c <= psi.colorCount(); c++) {
            kinds.computeIfAbsent(List.of(cell(state.holders(c)), cell(state.seers(c).intersect(waiting)),
                    state.isDone(c) ? "yes" : "not yet"), kind -> new IntList()).add(c);
        }
        List<List<String>> rows = new ArrayList<>(List.of(List.of("Color", "Held by", "Seen by", "b-vertex")));
        kinds.forEach((kind, colors) -> rows.add(List.of(Words.runs(colors.toSet()), kind.get(0), kind.get(1), kind.get(2))));
        return rows;
    }

    private static String cell(IntSet vertices) {
        return vertices.isEmpty() ? "–" : vertices(vertices);
    }
}
