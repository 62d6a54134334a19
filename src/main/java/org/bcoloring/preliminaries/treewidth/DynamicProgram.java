package org.bcoloring.preliminaries.treewidth;

//@ model import org.bcoloring.contract.Count;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.bcoloring.contract.Budget;
import org.bcoloring.contract.Statement;
import org.bcoloring.graph.Graph;
import org.bcoloring.graph.IntSet;
import org.bcoloring.preliminaries.Degrees;

/** One run for Proposition 2.4: tables from the leaves up, then a coloring from the root down. */
final class DynamicProgram {
    private final Graph g;
    private final int k;
    private final TreeDecomposition nice;
    private final Budget budget;
    /** A number for each vertex, distinct within every bag. */
    private final int[] slot;
    /** The transition of each node whose table is computed. */
    private final List<Transition> transitions = new ArrayList<>();
    /** The table of each of those nodes, or {@link #released} once its parent's is computed. */
    private final List<StateTable> tables = new ArrayList<>();
    private final StateTable released = new StateTable();
    private final int candidates;

    //@ requires k >= 1 && nice.decomposes(g) && nice.width() < Kind.SLOTS;
    DynamicProgram(Graph g, int k, TreeDecomposition nice, Budget budget) {
        this.g = g;
        this.k = k;
        this.nice = nice;
        this.budget = budget;
        this.slot = slots(nice, g.vertexCount());
        this.candidates = Degrees.candidates(g, k).size();
    }

    /** From the root down, each vertex takes the first slot that is free where it appears. */
    private static int[] slots(TreeDecomposition nice, int n) {
        int[] slot = new int[n];
        for (int t = nice.root(); t >= 0; t--) {
            for (int v : nice.leavingAt(t).toArray()) {
                int used = 0;
                for (int u : nice.bag(nice.parent(t)).toArray()) {
                    used |= 1 << slot[u];
                }
                slot[v] = Integer.numberOfTrailingZeros(~used);
            }
        }
        return slot;
    }

    /** A k-b-coloring, if there is one. Nothing is ahead of the root, so in a state there every color is done. */
    Optional<int[]> run() {
        int size = 1;
        int largest = 0;
        for (int t = 0; t < nice.nodeCount() && size > 0; t++) {
            size = fill(nice, t);
            largest = Math.max(largest, size);
        }
        // Of each color, a state has two bits for each vertex of the bag, and one more.
        //@ set Count.hold("states of one node", largest, "2^((2w + 3)k)", Count.power(2, (2 * nice.width() + 3) * k));
        return size == 0 ? Optional.empty() : Optional.of(coloring(tables.get(nice.root()).states().get(0)));
    }

    /**
     * Proposition 2.4, on the way up: computes the table of node t from those of its children, and returns its size.
     * Each state in it accounts for all k colors, and has each vertex of the bag hold exactly one.
     */
    //@ ensures (\forall State state; tables.get(t).states().contains(state);
    //@     (\sum int i; 0 <= i && i < state.counts.length; state.counts[i]) == k
    //@     && (\forall int v; tree.bag(t).contains(v); (\sum int i; 0 <= i && i < state.counts.length
    //@         && Kind.includes(state.kinds[i], Kind.heldBy(1 << slot[v])); state.counts[i]) == 1));
    @Statement(value = "Proposition 2.4", summary = "A node's table says, color by color, what the rest of the graph must know.")
    private int fill(TreeDecomposition tree, int t) {
        List<Transition> children = new ArrayList<>();
        List<StateTable> below = new ArrayList<>();
        for (int child : tree.children(t).toArray()) {
            children.add(transitions.get(child));
            below.add(tables.set(child, released));
        }
        transitions.add(new Transition(g, k, candidates, slot, tree.bag(t), children));
        tables.add(table(transitions.get(t), below));
        return tables.get(t).states().size();
    }

    private StateTable table(Transition transition, List<StateTable> below) {
        StateTable table = new StateTable();
        if (below.isEmpty()) {
            offer(transition, List.of(), table);
            return table;
        }
        for (State left : below.get(0).states()) {
            if (below.size() == 1) {
                offer(transition, List.of(left), table);
            } else {
                for (State right : below.get(1).agreeingWith(left)) {
                    offer(transition, List.of(left, right), table);
                }
            }
        }
        return table;
    }

    private void offer(Transition transition, List<State> sources, StateTable table) {
        for (List<Group> outcome : transition.outcomes(sources, budget)) {
            budget.check();
            table.offer(new State(outcome, sources));
        }
    }

    /** Names the colors at the root, and follows each through the transitions that led to its state. */
    private int[] coloring(State accepted) {
        int[] colors = new int[g.vertexCount()];
        long[] allDone = new long[k];
        Arrays.fill(allDone, Kind.DONE);
        List<NamedState> pending = new ArrayList<>();
        pending.add(new NamedState(nice, nice.root(), slot, accepted, allDone));
        while (!pending.isEmpty()) {
            NamedState visit = pending.remove(pending.size() - 1);
            readColors(visit, colors);
            List<Group> groups = outcomeOf(visit);
            IntSet children = nice.children(visit.node());
            for (int i = 0; i < children.size(); i++) {
                pending.add(new NamedState(nice, children.get(i), slot, visit.state.sources.get(i),
                        before(visit.kinds, groups, i)));
            }
        }
        return colors;
    }

    /**
     * Proposition 2.4, on the way down: a vertex takes its color from the state at the highest node that holds it.
     * The states further down, from which that one was made, agree.
     */
    //@ ensures (\forall int v; visit.bag().contains(v); visit.holders(colors[v]).contains(v));
    @Statement(value = "Proposition 2.4", summary = "The coloring is read from the states that led to the root's.")
    private void readColors(NamedState visit, int[] colors) {
        for (int v : nice.leavingAt(visit.node()).toArray()) {
            do {
                colors[v]++;
            } while (!Kind.includes(visit.kinds[colors[v] - 1], Kind.heldBy(1 << slot[v])));
        }
    }

    /** Repeats the transition that made a state, which takes less memory than a record of it in every state. */
    private List<Group> outcomeOf(NamedState visit) {
        List<List<Group>> outcomes = transitions.get(visit.node()).outcomes(visit.state.sources, budget);
        int i = 0;
        while (!new State(outcomes.get(i), visit.state.sources).equals(visit.state)) {
            i++;
        }
        return outcomes.get(i);
    }

    /** Deals the colors out to the groups of their kind, and gives the kind that each had at a child. */
    private static long[] before(long[] kinds, List<Group> groups, int child) {
        long[] before = new long[kinds.length];
        int[] dealt = new int[groups.size()];
        for (int c = 0; c < kinds.length; c++) {
            int i = 0;
            while (groups.get(i).kind != kinds[c] || dealt[i] == groups.get(i).count) {
                i++;
            }
            dealt[i]++;
            before[c] = groups.get(i).before[child];
        }
        return before;
    }
}
