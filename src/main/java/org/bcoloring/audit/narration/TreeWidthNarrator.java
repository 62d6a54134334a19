package org.bcoloring.audit.narration;

import static org.bcoloring.audit.Words.count;
import static org.bcoloring.audit.Words.set;
import static org.bcoloring.audit.Words.vertices;
import static org.bcoloring.audit.narration.Calls.argument;
import static org.bcoloring.audit.narration.Calls.number;

import java.util.Comparator;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.bcoloring.audit.Words;
import org.bcoloring.audit.story.CallRecord;
import org.bcoloring.audit.story.Likeness;
import org.bcoloring.audit.story.Role;
import org.bcoloring.audit.story.Step;
import org.bcoloring.audit.story.Story;
import org.bcoloring.coloring.Verdict;
import org.bcoloring.contract.Call;
import org.bcoloring.contract.ContractListener;
import org.bcoloring.graph.Graph;
import org.bcoloring.graph.IntSet;
import org.bcoloring.preliminaries.Degrees;
import org.bcoloring.preliminaries.treewidth.NamedState;
import org.bcoloring.preliminaries.treewidth.TreeDecomposition;

/** Tells Proposition 2.4: the decomposition and its tables. The states that gave the answer have a narrator of their own. */
public final class TreeWidthNarrator implements ContractListener {
    /** More bags or nodes than this do not get a step each. */
    static final int MOST_TOLD = 1500;

    private static final String TABLES = "Tables";
    private static final String FILL = "DynamicProgram.fill";
    private static final Likeness BAGS = new Likeness("bags", (run, whole) -> {
        whole.unmark(Role.BAG);
        whole.say("From the leaves up: " + Words.list(IntSet.range(0, run.size() - 1),
                i -> set(run.get(i).marked(Role.BAG))) + ".");
    });
    private static final Likeness NODES = new Likeness("tables", (run, whole) -> {
        whole.unmark(Role.BAG);
        whole.atNoNode();
        whole.say("Each is computed from those of its node's children.");
    });

    private final Story story;
    private final Graph g;
    private final int k;
    private final IntSet candidates;
    private final SortedMap<Integer, NamedState> states = new TreeMap<>();
    /** The call that read each of those states, by node. */
    private final Map<Integer, CallRecord> readings = new HashMap<>();
    /** Both are present once the first table is begun. */
    private Optional<TableTree> tree = Optional.empty();
    private Optional<Step> overview = Optional.empty();

    public TreeWidthNarrator(Story story, Graph g, int k) {
        this.story = story;
        this.g = g;
        this.k = k;
        this.candidates = Degrees.candidates(g, k);
    }

    public Optional<TableTree> tree() {
        return tree;
    }

    @Override
    public void entered(Call call) {
        if (call.member().equals(FILL) && tree.isEmpty()) {
            begin(argument(call, "tree", TreeDecomposition.class));
        }
    }

    @Override
    public void returned(Call call, Object result, boolean concluded) {
        switch (call.member()) {
            case "Decompositions.narrowest" -> decomposed(call, (TreeDecomposition) result);
            case FILL -> filled(tree.orElseThrow(), number(call, "t"), (Integer) result);
            case "DynamicProgram.readColors" -> {
                NamedState state = argument(call, "visit", NamedState.class);
                if (tree.orElseThrow().path.contains(state.node())) {
                    states.put(state.node(), state);
                    story.callOf(call.member()).ifPresent(reading -> readings.put(state.node(), reading));
                }
            }
            case "TreeWidthAlgorithm.decide" -> decided(call, (Verdict) result);
            default -> { }
        }
    }

    private void decomposed(Call call, TreeDecomposition decomposition) {
        int bags = decomposition.nodeCount();
        IntSet widest = IntStream.range(0, bags).mapToObj(decomposition::bag).max(Comparator.comparingInt(IntSet::size))
                .orElseThrow();
        story.step("Decomposition", "A tree decomposition", call.member()).mark(Role.BAG, widest)
                .say("It has width " + decomposition.width() + " and " + count(bags, "bag") + ". A widest one is "
                        + set(widest) + ".")
                .say("Each bag separates the vertices below it from the rest of the graph.");
        for (int t = 0; t < bags && bags <= MOST_TOLD; t++) {
            story.step("Decomposition", "Bag " + (t + 1), call.member()).like(BAGS).inBrief()
                    .mark(Role.BAG, decomposition.bag(t)).say(set(decomposition.bag(t))
                            + (t == decomposition.root() ? ", the root." : ", below bag " + (decomposition.parent(t) + 1) + "."));
        }
    }

    private Step step(String title, String... members) {
        return story.step(TABLES, title, members).mark(Role.CANDIDATE, candidates);
    }

    private String candidatesInWords() {
        return "Candidates, of degree " + (k - 1) + " or more: " + vertices(candidates) + ".";
    }

    private void begin(TreeDecomposition nice) {
        overview = Optional.of(step("The dynamic program", "TreeWidthAlgorithm.decide", FILL).say(candidatesInWords())
                .say("Made nice, the decomposition has " + count(nice.nodeCount(), "node") + ". Each is a leaf, introduces a "
                        + "vertex, forgets one, or joins two branches, and each gets a table of states.")
                .say("A state is what matters of a coloring below the node: for each color, who in the bag has it, who has "
                        + "seen it, and whether it has its b-vertex. Hopeless and dominated states are dropped."));
        tree = Optional.of(new TableTree(nice));
    }

    private void filled(TableTree tables, int t, int size) {
        tables.sizes[t] = size;
        IntSet bag = tables.nice.bag(t);
        if (size == 0) {
            step("A table is empty", FILL).mark(Role.BAG, bag).at(t).say(tables.title(t) + ", and has the bag " + set(bag) + ".")
                    .say("No proper coloring of the vertices at and below it leaves each of the " + k
                            + " colors a chance of a b-vertex.");
        } else if (tables.sizes.length <= MOST_TOLD) {
            step(tables.title(t), FILL).like(NODES).inBrief().mark(Role.BAG, bag).at(t)
                    .say(count(size, "state") + " for the bag " + set(bag) + ".");
        }
    }

    private void decided(Call call, Verdict verdict) {
        if (tree.isEmpty()) {
            step("No table is needed", call.member()).sayIf(k > 0, candidatesInWords())
                    .say(k > 0 ? "They are too few." : "There are no colors.");
        } else if (verdict.isYes()) {
            new StateNarrator(story, g, tree.get(), verdict.coloring(), candidates)
                    .tell(List.copyOf(states.values()), readings);
        }
    }

    /** Adds the sizes of the tables to their first step, however the run ended. */
    public void sumUp() {
        if (tree.isEmpty()) {
            return;
        }
        TableTree tables = tree.get();
        int[] filled = IntStream.range(0, tables.sizes.length).filter(t -> tables.sizes[t] != TableTree.NOT_FILLED).toArray();
        Step step = overview.orElseThrow().say("Filled: " + count(filled.length, "table") + ", with "
                + count(IntStream.of(filled).mapToLong(t -> tables.sizes[t]).sum(), "state") + " in all.");
        step.row(List.of("Bag size", "Tables", "States", "Largest"));
        SortedMap<Integer, IntSummaryStatistics> byBag = new TreeMap<>();
        for (int t : filled) {
            byBag.computeIfAbsent(tables.nice.bag(t).size(), size -> new IntSummaryStatistics()).accept(tables.sizes[t]);
        }
        byBag.forEach((bag, sizes) -> step.row(List.of(bag.toString(), Long.toString(sizes.getCount()),
                Long.toString(sizes.getSum()), Integer.toString(sizes.getMax()))));
    }
}
