package org.bcoloring.site.pictures;

import static org.bcoloring.site.pictures.Specimen.confirm;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.bcoloring.audit.run.Audit;
import org.bcoloring.audit.story.Frame;
import org.bcoloring.audit.story.Role;
import org.bcoloring.coloring.BColoring;
import org.bcoloring.coloring.Verdict;
import org.bcoloring.contract.Budget;
import org.bcoloring.graph.Graph;
import org.bcoloring.graph.IntSet;
import org.bcoloring.preliminaries.Degrees;
import org.bcoloring.preliminaries.treewidth.Decompositions;
import org.bcoloring.preliminaries.treewidth.NamedState;
import org.bcoloring.preliminaries.treewidth.TreeDecomposition;
import org.bcoloring.preliminaries.treewidth.TreeWidthAlgorithm;
import org.bcoloring.solve.Algorithm;

/**
 * One run of Proposition 2.4 on six vertices, told by the states that led to its answer. The prose is about this very
 * run, so each stop confirms what it says of it.
 */
final class TreeWidthExample {
    private static final int K = 3;
    private static final Specimen GRAPH = Specimen.of("u-v-w-x-y-u w-z");
    private static final String DECIDE = "TreeWidthAlgorithm.decide";
    private static final String FILL = "DynamicProgram.fill";

    private final Recording audit;
    private final TreeDecomposition given;
    private final TreeDecomposition nice;
    private final BColoring psi;
    /** By node: the size of its table, and the state in it that the answer was made from. */
    private final List<Integer> sizes;
    private final List<NamedState> states;

    TreeWidthExample(Path site) {
        Calls run = run(GRAPH.g());
        audit = Recording.of("example-2", GRAPH.named(),
                new Audit.Options(OptionalInt.of(K), Algorithm.TREE_WIDTH, 0, false, Audit.BelowThreshold.TURN_AWAY), site);
        given = run.first(DECIDE).argument("decomposition", TreeDecomposition.class);
        nice = run.first(FILL).argument("tree", TreeDecomposition.class);
        psi = ((Verdict) run.first(DECIDE).result()).coloring();
        sizes = run.of(FILL).stream().map(fill -> (Integer) fill.result()).toList();
        states = run.of("DynamicProgram.readColors").stream().map(read -> read.argument("visit", NamedState.class))
                .sorted(Comparator.comparingInt(NamedState::node)).toList();
    }

    private static Calls run(Graph g) {
        return Calls.during(() -> TreeWidthAlgorithm.decide(g, K, Decompositions.narrowest(g, Budget.UNLIMITED),
                Budget.UNLIMITED));
    }

    /** The figure at the proposition. */
    Figure figure() {
        return decomposition("Proposition 2.4", "A graph and a tree decomposition of width 2", """
                The bag {v, w, y} separates u, which is only in bags below it, from x and z. \
                [The worked example](target/site/example-2.html) fills the tables of this graph for k = 3.""");
    }

    Walkthrough walkthrough() {
        confirm(Arrays.equals(psi.toArray(), new int[] {2, 3, 1, 2, 3, 2}), "the example's coloring");
        return new Walkthrough("example-2.html", "Tree-width by example", "2",
                List.of(bags(), tables(), state(), introduce(), join(), root(), no()));
    }

    private Figure decomposition(String statement, String title, String text) {
        int t = node("v w y");
        confirm(given.width() == 2 && below(t).equals(GRAPH.set("u v w y")), "u lies below the bag of v, w and y");
        Figure graph = figure(title, List.of(diagram("The graph", t).color(v -> 0).without(Role.CHOSEN)), text, t);
        return new Figure(statement, title, List.of(graph.panels().get(0), BagTree.panel("Its bags", GRAPH, given)), graph.key(),
                text, audit.link(audit.first("Decomposition")));
    }

    private Figure bags() {
        return decomposition("", "Bags", """
                Does this graph have a b-coloring with k = 3 colors? We follow one run of Proposition 2.4, which never looks at \
                more than three vertices at once.

                A *tree decomposition* is a tree with a set of vertices at each node, its *bag*. Each edge lies within some \
                bag, and the bags that hold a vertex are connected. The *width* is the size of the largest bag less one, here \
                2. It follows that a bag separates what is only below it from the rest. Here u is only below {v, w, y}, and \
                all its neighbors are in that bag or below it.""");
    }

    private Figure tables() {
        StringBuilder table = new StringBuilder("| Node | What it does | Bag | States |\n|---|---|---|---|\n");
        for (int t = 0; t < nice.nodeCount(); t++) {
            table.append("| %d | %s | %s | %d |\n".formatted(t + 1, deed(t), cell(nice.bag(t)), sizes.get(t)));
        }
        return new Figure("", "One change at a time", List.of(), "", """
                The tree is first made *nice*. Then the leaves and the root have empty bags, and each other node introduces \
                one vertex, forgets one, or joins two branches that have its own bag. Each node gets a table of *states*, \
                computed from those of its children. These are the nodes of the run, in the order in which it fills them.

                """ + table, "");
    }

    private String deed(int t) {
        IntSet children = nice.children(t);
        if (children.size() != 1) {
            return children.isEmpty() ? "a leaf" : "joins " + (children.get(0) + 1) + " and " + (children.get(1) + 1);
        }
        IntSet before = nice.bag(children.get(0));
        return before.containsAll(nice.bag(t)) ? "forgets " + cell(before.minus(nice.bag(t)))
                : "introduces " + cell(nice.bag(t).minus(before));
    }

    private Figure state() {
        int t = node("u v y");
        confirm(sizes.get(t) == 2 && seen(t, "u").isEmpty() && seen(t, "v").equals(IntSet.of(2, 3))
                && seen(t, "y").equals(IntSet.of(2, 3)), "the state at u, v and y");
        return figure("A state", List.of(diagram("Node " + (t + 1), t)), """
                A state stands for a proper coloring of the vertices at and below a node. Of each color it keeps three \
                things: who in the bag holds it, who in the bag has seen it, and whether it has its b-vertex yet. A vertex \
                sees its own color too. The names of the colors are not kept; we use those of the final answer.

                This table has two states, since v and y can have one color or two. Here they have one. The vertex u has met \
                both its neighbors and seen only two colors. It will never be a b-vertex, so what it has seen is dropped.

                """ + rows(t), t);
    }

    private Figure introduce() {
        int t = node("v w y");
        confirm(deed(t - 1).equals("forgets u") && deed(t).equals("introduces w") && done(t - 1).isEmpty()
                && done(t).equals(IntSet.of(3)), "v becomes a b-vertex when w comes");
        return figure("Forgetting and introducing", List.of(diagram("Node " + t + " forgets u", t - 1),
                diagram("Node " + (t + 1) + " introduces w", t)), """
                To *forget* u is to strike it from the state. Nothing is lost: all its neighbors have been met, and v and y \
                remember that they saw its color.

                To *introduce* w is to try each color that no neighbor in the bag holds, which gives one new state each. The \
                new vertex and its neighbors in the bag then see each other's colors. With color 1 on w, the vertex v has \
                seen all three, so color 3 has its b-vertex. What the vertices of that color see matters no longer.

                """ + rows(t - 1, t), t);
    }

    private Figure join() {
        int t = firstNode(node -> nice.children(node).size() == 2);
        int left = nice.children(t).get(0);
        int right = nice.children(t).get(1);
        confirm(seen(left, "w").equals(IntSet.of(1, 3)) && seen(right, "w").equals(IntSet.of(1, 2))
                && done(t).equals(IntSet.of(1, 3)), "w sees one color on each side");
        return figure("A join", List.of(diagram("Node " + (left + 1), left), diagram("Node " + (right + 1), right),
                diagram("Node " + (t + 1) + " joins them", t)), """
                The two branches share only the bag {w, y}. A *join* takes a state from each, such that both split the bag \
                into the same color classes. The colors outside the bag have no names, so it pairs those of one side with \
                those of the other in every way. Here each side has just one.

                For each pair, what was seen on either side is seen, and a b-vertex on either side counts. The vertex w saw \
                color 3 on one side and color 2 on the other. Only now is it a b-vertex.

                """ + rows(left, right, t), t);
    }

    private Figure root() {
        int t = node("w x y");
        confirm(deed(t).equals("introduces x") && done(t).size() == K && sizes.get(nice.root()) == 1, "x is the last b-vertex");
        return figure("The answer is yes", List.of(diagram("Node " + (t + 1) + " introduces x", t)), """
                The last vertex x takes color 2 between colors 1 and 3, so every color has its b-vertex. The nodes above only \
                forget.

                The answer is yes exactly if the root has a state in which every color has its b-vertex. Each state remembers \
                which states it was made from, so the coloring is read off on the way back down.""", t);
    }

    private Figure no() {
        Specimen cycle = Specimen.of("u-v-w-x-u");
        Calls run = run(cycle.g());
        List<Calls.Return> fills = run.of(FILL);
        confirm(Degrees.candidates(cycle.g(), K).size() == 4 && fills.get(fills.size() - 1).result().equals(0)
                && !((Verdict) run.first(DECIDE).result()).isYes(), "a table of the 4-cycle is empty");
        return new Figure("", "And if the answer is no?", List.of(), "", """
                A state is dropped as soon as too few vertices are left that could become the missing b-vertices. So a no \
                shows as an empty table. A cycle of four vertices has four candidates for k = 3, and yet the table of its \
                node %d is empty: a b-vertex needs two colors on its neighbors, which leaves the opposite vertex only its \
                own color. Then neither neighbor is a b-vertex.

                A state is also dropped if another one has seen and achieved all that it has. Even without that, a table \
                has at most 2^((2w + 3)k) states for width w, however large the graph is.""".formatted(fills.size()), "");
    }

    private int firstNode(IntPredicate wanted) {
        return IntStream.range(0, nice.nodeCount()).filter(wanted).findFirst().orElseThrow();
    }

    private int node(String bag) {
        return firstNode(t -> nice.bag(t).equals(GRAPH.set(bag)));
    }

    /** The vertices at and below a node. */
    private IntSet below(int t) {
        return IntStream.of(nice.children(t).toArray()).mapToObj(this::below).reduce(nice.bag(t), IntSet::union);
    }

    private IntSet done(int t) {
        return Excerpt.where(IntSet.range(1, K), states.get(t)::isDone);
    }

    private IntSet seen(int t, String vertex) {
        return Excerpt.where(IntSet.range(1, K), c -> states.get(t).seers(c).contains(GRAPH.vertex(vertex)));
    }

    private static String cell(IntSet vertices) {
        return vertices.isEmpty() ? "–" : GRAPH.names(vertices);
    }

    /** The states of some nodes. A vertex whose color has its b-vertex is left out of those who have seen something. */
    private String rows(int... nodes) {
        StringBuilder table = new StringBuilder("| Node | Color | Held by | Seen by | b-vertex |\n|---|---|---|---|---|\n");
        for (int t : nodes) {
            NamedState state = states.get(t);
            for (int c = 1; c <= K; c++) {
                IntSet waiting = Excerpt.where(state.seers(c), v -> !state.isDone(psi.color(v)));
                table.append("| %s | %d | %s | %s | %s |\n".formatted(c == 1 ? "**" + (t + 1) + "**" : "", c,
                        cell(state.holders(c)), cell(waiting), state.isDone(c) ? "yes" : "not yet"));
            }
        }
        return table.toString();
    }

    /** The coloring at and below a node. */
    private Diagram diagram(String label, int t) {
        IntSet colored = below(t);
        IntSet seeingAll = Excerpt.where(colored, v -> IntStream.of(GRAPH.g().closedNeighbors(v).intersect(colored).toArray())
                .map(psi::color).distinct().count() == K);
        return GRAPH.name(new Diagram(label, GRAPH.g()), "u v w x y z").color(v -> colored.contains(v) ? psi.color(v) : 0)
                .mark(Role.BAG, nice.bag(t)).mark(Role.CHOSEN, seeingAll, "b-vertex");
    }

    /** All figures are laid out for the same diagrams, so the graph keeps its shape. The link is to the step of node t. */
    private Figure figure(String title, List<Diagram> shown, String text, int t) {
        List<Diagram> all = IntStream.range(0, nice.nodeCount()).mapToObj(node -> diagram("", node)).toList();
        Frame step = audit.first(frame -> frame.stage().equals("States") && frame.marked(Role.BAG).equals(nice.bag(t))
                && frame.colors().domain().equals(below(t)));
        return Plate.of(all, Excerpt.whole(all)).figure("", title, shown, text, audit.link(step));
    }
}
