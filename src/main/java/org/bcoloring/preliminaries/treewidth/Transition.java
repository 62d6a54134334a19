package org.bcoloring.preliminaries.treewidth;

import java.util.ArrayList;
import java.util.List;
import org.bcoloring.contract.Budget;
import org.bcoloring.graph.Graph;
import org.bcoloring.graph.IntSet;

/**
 * One node of a nice tree decomposition, with the rule that turns states at its children into states of its own.
 *
 * <p>Two vertices see each other as soon as they share a bag, so a forgotten vertex has seen all its neighbors, and
 * its color has been marked as done if it is a b-vertex. The delicate node is a join. The two sides have no vertex in
 * common but those of the bag, so they agree on the names of the bag's colors only. Any other color of the left side
 * can be the same as any other of the right, and it matters which: a vertex of the bag may need two different colors
 * where it has seen one on each side.
 */
final class Transition {
    private final int k;
    private final IntSet bag;
    private final int[] slot;
    /** The vertex that the node introduces or forgets; -1 at a leaf and at a join. */
    private final int vertex;
    /** The slots of that vertex's neighbors in the bag. */
    private final int around;
    /** For each vertex of the bag, how many of its neighbors are neither in the bag nor forgotten. */
    private final int[] neighborsAhead;
    /** How many candidates are neither in the bag nor forgotten. */
    private final int candidatesAhead;

    /** The node with the given bag above the given children, in a graph with that many candidates. */
    Transition(Graph g, int k, int candidates, int[] slot, IntSet bag, List<Transition> children) {
        this.k = k;
        this.bag = bag;
        this.slot = slot;
        IntSet below = children.isEmpty() ? bag : children.get(0).bag;
        IntSet changed = bag.union(below).minus(bag.intersect(below));
        this.vertex = changed.isEmpty() ? -1 : changed.get(0);
        this.neighborsAhead = new int[bag.size()];
        // What is ahead is everything, less the bag, less what each child has forgotten.
        int ahead = candidates;
        for (Transition child : children) {
            ahead -= candidates - child.candidatesAhead - countCandidates(g, k, child.bag.intersect(bag));
        }
        this.candidatesAhead = ahead - countCandidates(g, k, bag);
        int adjacent = 0;
        for (int i = 0; i < bag.size(); i++) {
            int v = bag.get(i);
            IntSet near = bag.intersect(g.neighbors(v));
            neighborsAhead[i] = g.degree(v) - near.size();
            for (Transition child : children) {
                if (child.bag.contains(v)) {
                    neighborsAhead[i] -= g.degree(v) - child.neighborsAhead[child.bag.indexOf(v)]
                            - child.bag.intersect(near).size();
                }
            }
            if (near.contains(vertex)) {
                adjacent |= 1 << slot[v];
            }
        }
        this.around = adjacent;
    }

    private static int countCandidates(Graph g, int k, IntSet vertices) {
        int count = 0;
        for (int v : vertices.toArray()) {
            if (g.degree(v) >= k - 1) {
                count++;
            }
        }
        return count;
    }

    /** Every way to go on from one state at each child that may still lead to a b-coloring. */
    List<List<Group>> outcomes(List<State> sources, Budget budget) {
        budget.check();
        List<List<Group>> outcomes = new ArrayList<>();
        if (sources.isEmpty()) {
            keep(List.of(new Group(k, 0)), outcomes);
        } else if (vertex < 0) {
            join(sources.get(0), sources.get(1), outcomes, budget);
        } else if (bag.contains(vertex)) {
            introduce(sources.get(0), outcomes);
        } else {
            forget(sources.get(0), outcomes);
        }
        return outcomes;
    }

    /** The new vertex takes a color of any kind that no neighbor holds. It and its neighbors see each other. */
    private void introduce(State state, List<List<Group>> outcomes) {
        int own = 1 << slot[vertex];
        for (int chosen = 0; chosen < state.kinds.length; chosen++) {
            long taken = state.kinds[chosen];
            if ((Kind.holders(taken) & around) != 0) {
                continue;
            }
            List<Group> groups = new ArrayList<>();
            groups.add(new Group(1, taken | Kind.heldBy(own) | Kind.seenBy(own | around), taken));
            for (int i = 0; i < state.kinds.length; i++) {
                long kind = state.kinds[i];
                int count = i == chosen ? state.counts[i] - 1 : state.counts[i];
                if (count > 0) {
                    groups.add(new Group(count, (Kind.holders(kind) & around) == 0 ? kind : kind | Kind.seenBy(own),
                            kind));
                }
            }
            keep(groups, outcomes);
        }
    }

    private void forget(State state, List<List<Group>> outcomes) {
        long facts = Kind.heldBy(1 << slot[vertex]) | Kind.seenBy(1 << slot[vertex]);
        List<Group> groups = new ArrayList<>();
        for (int i = 0; i < state.kinds.length; i++) {
            groups.add(new Group(state.counts[i], state.kinds[i] & ~facts, state.kinds[i]));
        }
        keep(groups, outcomes);
    }

    /** The bag pairs the colors that it holds. The others have no names yet, and may be paired in any way. */
    private void join(State left, State right, List<List<Group>> outcomes, Budget budget) {
        int rows = left.outsideKinds();
        int columns = right.outsideKinds();
        Pairings pairing = new Pairings(left.counts, rows, right.counts, columns);
        do {
            budget.check();
            List<Group> groups = new ArrayList<>();
            for (int i = 0; i < rows; i++) {
                for (int j = 0; j < columns; j++) {
                    if (pairing.count(i, j) > 0) {
                        groups.add(paired(pairing.count(i, j), left.kinds[i], right.kinds[j]));
                    }
                }
            }
            for (int i = rows; i < left.kinds.length; i++) {
                groups.add(paired(1, left.kinds[i], right.kinds[i - rows + columns]));
            }
            keep(groups, outcomes);
        } while (pairing.advance());
    }

    private static Group paired(int count, long left, long right) {
        return new Group(count, left | right, left, right);
    }

    /**
     * Records the new b-vertices, and keeps the outcome if enough candidates remain for the colors that have none. What
     * a vertex sees stops mattering once its color is done, or once it cannot see all colors any more. It then counts
     * as seeing every color, or none, so that more states coincide or dominate each other.
     */
    private void keep(List<Group> groups, List<List<Group>> outcomes) {
        int hopeful = 0;
        int complete = 0;
        for (int i = 0; i < bag.size(); i++) {
            int own = 1 << slot[bag.get(i)];
            int seen = 0;
            for (Group group : groups) {
                seen += Kind.includes(group.kind, Kind.seenBy(own)) ? group.count : 0;
            }
            hopeful |= seen + neighborsAhead[i] >= k ? own : 0;
            complete |= seen == k ? own : 0;
        }
        int served = 0;
        int possible = candidatesAhead;
        for (Group group : groups) {
            int holders = Kind.holders(group.kind);
            if ((holders & complete) != 0 || Kind.includes(group.kind, Kind.DONE)) {
                group.kind |= Kind.DONE;
                served |= holders;
                possible += group.count;
            } else if ((holders & hopeful) != 0) {
                possible++;
            }
        }
        if (possible >= k) {
            for (Group group : groups) {
                group.kind = group.kind & ~Kind.seenBy(Integer.MAX_VALUE & ~hopeful) | Kind.seenBy(served);
            }
            outcomes.add(groups);
        }
    }
}
