package org.bcoloring.preliminaries.treewidth;

import java.util.Arrays;
import java.util.Optional;
import org.bcoloring.contract.Budget;
import org.bcoloring.graph.Graph;
import org.bcoloring.graph.IntList;
import org.bcoloring.graph.IntSet;

/**
 * Splits the boundary of a component into two sides, with a cut between them that is smaller than either. It deals out the
 * boundary vertex by vertex, keeps as many disjoint paths between the sides as there are, and turns back when they
 * outnumber the cut that is allowed (Menger's theorem).
 *
 * <p>The search for one more path goes through two <em>doors</em> of each vertex v, the entry 2v and the exit 2v + 1.
 */
final class BalancedCut {
    private static final int NONE = -1;
    /** Stands before the first vertex of a path, and before the first door of a search. */
    private static final int START = -2;

    /** The component with its boundary, numbered anew. */
    private final Graph g;
    private final IntSet boundary;
    private final int largestCut;
    private final Budget budget;
    /** For each door, the one from which the latest search reached it. */
    private final int[] reachedFrom;

    private BalancedCut(Graph g, IntSet boundary, int largestCut, Budget budget) {
        this.g = g;
        this.boundary = boundary;
        this.largestCut = largestCut;
        this.budget = budget;
        this.reachedFrom = new int[2 * g.vertexCount()];
    }

    /** A cut of at most {@code largestCut} vertices, which may lie on the boundary, if some split has one. */
    static Optional<IntSet> of(Graph g, IntSet component, IntSet boundary, int largestCut, Budget budget) {
        IntSet all = component.union(boundary);
        IntList renumbered = new IntList();
        for (int v : boundary) {
            renumbered.add(all.indexOf(v));
        }
        BalancedCut search = new BalancedCut(g.induced(all), renumbered.toSet(), largestCut, budget);
        int[] noPaths = new int[all.size()];
        Arrays.fill(noPaths, NONE);
        if (!search.split(IntSet.of(search.boundary.get(0)), IntSet.EMPTY, noPaths, 0)) {
            return Optional.empty();
        }
        IntList cut = new IntList();
        for (int v = 0; v < all.size(); v++) {
            if (search.reachedFrom[2 * v] != NONE && search.reachedFrom[2 * v + 1] == NONE) {
                cut.add(all.get(v));
            }
        }
        return Optional.of(cut.toSet());
    }

    /**
     * Whether the sides A and B can be completed. If so, the latest search has stopped at the cut.
     *
     * @param paths for each vertex, the one before it on its path
     */
    private boolean split(IntSet A, IntSet B, int[] paths, int pathCount) {
        budget.check();
        if (Math.max(A.size(), B.size()) >= boundary.size() - largestCut) {
            return false;
        }
        int[] more = Arrays.copyOf(paths, paths.length);
        int count = pathCount;
        while (count <= largestCut && addPath(A, B, more)) {
            count++;
        }
        int dealt = A.size() + B.size();
        if (count > largestCut || dealt == boundary.size()) {
            return count <= largestCut;
        }
        int v = boundary.get(dealt);
        return split(A.with(v), B, more, count) || split(A, B.with(v), more, count);
    }

    /** A breadth-first search from A to B, which may go backwards along a path and so reroute it. */
    private boolean addPath(IntSet A, IntSet B, int[] paths) {
        Arrays.fill(reachedFrom, NONE);
        IntList queue = new IntList();
        for (int a : A) {
            reach(2 * a, START, queue);
        }
        for (int head = 0; head < queue.size(); head++) {
            int door = queue.get(head);
            int v = door / 2;
            if (door == 2 * v) {
                if (paths[v] != START) {
                    reach(2 * (paths[v] == NONE ? v : paths[v]) + 1, door, queue);
                }
            } else if (B.contains(v)) {
                reroute(door, paths);
                return true;
            } else {
                for (int w : g.closedNeighbors(v)) {
                    reach(2 * w, door, queue);
                }
            }
        }
        return false;
    }

    private void reach(int door, int from, IntList queue) {
        if (reachedFrom[door] == NONE) {
            reachedFrom[door] = from;
            queue.add(door);
        }
    }

    /** Each vertex that the search entered now follows the one that it came from. One entered from its own exit is free. */
    private void reroute(int lastExit, int[] paths) {
        for (int exit = lastExit; exit != START; exit = reachedFrom[reachedFrom[exit]]) {
            int v = reachedFrom[exit] / 2;
            int from = reachedFrom[2 * v];
            if (from == START) {
                paths[v] = START;
            } else {
                paths[v] = from / 2 == v ? NONE : from / 2;
            }
        }
    }
}
