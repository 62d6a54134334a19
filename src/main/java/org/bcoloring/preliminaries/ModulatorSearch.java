package org.bcoloring.preliminaries;

import java.util.Arrays;
import java.util.Optional;
import org.bcoloring.contract.Budget;
import org.bcoloring.contract.Choices;
import org.bcoloring.contract.Statement;
import org.bcoloring.graph.Graph;
import org.bcoloring.graph.IntList;
import org.bcoloring.graph.IntSet;

/**
 * Theorem 2.1, applied to the complement as Section 3 does, but without building it. The paper cites an algorithm
 * with 1.92^p branches; this one takes O(3^p (n + m) log n) time for a modulator of p vertices, and O(p n) space.
 */
public final class ModulatorSearch {
    /** What a branch has decided about a vertex. */
    private static final byte UNDECIDED = 0;
    /** An earlier branch has tried every modulator that holds it. */
    private static final byte KEPT = 1;
    /** It lies in an independent set that is joined to everything else, and so in no obstruction. */
    private static final byte SETTLED = 2;
    private static final byte DELETED = 3;

    private final Graph g;
    private final Budget budget;

    private /*@ pure @*/ ModulatorSearch(Graph g, Budget budget) {
        this.g = g;
        this.budget = budget;
    }

    /*@ public model static pure boolean growsIntoModulator(Graph g, IntSet X, int more) {
      @     return more >= 0 && (obstruction(g, X).isEmpty()
      @         || (\exists int v; obstruction(g, X).contains(v); growsIntoModulator(g, X.with(v), more - 1)));
      @ }
      @*/

    /**
     * Theorem 2.1: a smallest <i>modulator</i>, a set of vertices whose removal leaves a complete multipartite graph,
     * can be found in FPT time in its size p. The paper cites this for the complement, a cluster graph, with the time
     * O(1.92^p n²).
     *
     * <p>We use a simpler and slower search. A graph is complete multipartite exactly if any two non-adjacent vertices
     * are twins. So for a non-adjacent pair that is not, a modulator holds one of the two, or every vertex that tells
     * them apart. The search branches on these three options, with a growing allowance.
     *
     * @implNote In the code, it returns nothing if the modulator has more than {@code limit} vertices. Checking minimality
     * takes 3^p steps, so the contract does it up to p = 10.
     */
    //@ ensures \result.isPresent() ==> \result.get().S().size() <= limit
    //@     && obstruction(g, \result.get().S()).isEmpty();
    //@ ensures \result.isPresent() && \result.get().S().size() <= 10
    //@     ==> !growsIntoModulator(g, IntSet.EMPTY, \result.get().S().size() - 1);
    @Statement(value = "Theorem 2.1", summary = "A minimum modulator to a (co-)cluster graph is found in FPT time.")
    public static Optional<Modulator> minimum(Graph g, int limit, Choices choices, Budget budget) {
        ModulatorSearch search = new ModulatorSearch(g, budget);
        byte[] status = new byte[g.vertexCount()];
        for (int allowance = search.disjointObstructions(limit); allowance <= limit; allowance++) {
            Optional<IntSet> S = search.branch(Arrays.copyOf(status, status.length), allowance, choices);
            if (S.isPresent()) {
                return Optional.of(new Modulator(g, S.get()));
            }
        }
        return Optional.empty();
    }

    /** Three vertices outside X that span exactly one edge, or the empty set if G − X is a co-cluster graph. */
    //@ ensures \result.isEmpty() || \result.size() == 3 && !\result.meets(X) && g.induced(\result).edgeCount() == 1;
    public static /*@ pure @*/ IntSet obstruction(Graph g, IntSet X) {
        byte[] status = new byte[g.vertexCount()];
        mark(status, X, DELETED);
        return new ModulatorSearch(g, Budget.UNLIMITED).obstruction(status);
    }

    private IntSet obstruction(byte[] status) {
        IntSet[] options = conflict(status);
        return options.length == 0 ? IntSet.EMPTY : options[0].union(options[1]).with(options[2].get(0));
    }

    /** A lower bound, counted until it passes the limit. It refuses a graph that is far from a co-cluster at once. */
    private int disjointObstructions(int limit) {
        byte[] status = new byte[g.vertexCount()];
        int count = 0;
        while (count <= limit) {
            IntSet triple = obstruction(status);
            if (triple.isEmpty()) {
                break;
            }
            mark(status, triple, DELETED);
            count++;
        }
        return count;
    }

    /** At most {@code allowance} undecided vertices whose deletion leaves a co-cluster. Recurses that deep. */
    private Optional<IntSet> branch(byte[] status, int allowance, Choices choices) {
        IntSet[] options = conflict(status);
        if (options.length == 0) {
            return Optional.of(IntSet.EMPTY);
        }
        int[] order = {0, 1, 2};
        choices.shuffle(order, 0, order.length);
        for (int i : order) {
            IntSet X = options[i];
            if (X.size() <= allowance && isUndecided(status, X)) {
                byte[] next = Arrays.copyOf(status, status.length);
                mark(next, X, DELETED);
                Optional<IntSet> rest = branch(next, allowance - X.size(), choices);
                if (rest.isPresent()) {
                    return Optional.of(rest.get().union(X));
                }
                if (X.size() == 1) {
                    mark(status, X, KEPT);
                }
            }
        }
        return Optional.empty();
    }

    /**
     * Settles one independent set after another until it meets non-adjacent u and v that are no twins. Returns {u},
     * {v} and the vertices that tell them apart, or no options if everything is settled.
     */
    private IntSet[] conflict(byte[] status) {
        for (int u = 0; u < status.length; u++) {
            if (status[u] < SETTLED) {
                budget.check();
                IntList twins = new IntList();
                for (int v = u + 1; v < status.length; v++) {
                    if (status[v] < SETTLED && !g.adjacent(u, v)) {
                        IntList apart = adjacentToExactlyOne(status, u, v);
                        if (!apart.isEmpty()) {
                            return new IntSet[] {IntSet.of(u), IntSet.of(v), apart.toSet()};
                        }
                        twins.add(v);
                    }
                }
                mark(status, twins.toSet().with(u), SETTLED);
            }
        }
        return new IntSet[0];
    }

    private IntList adjacentToExactlyOne(byte[] status, int u, int v) {
        IntList apart = new IntList();
        int i = 0;
        int j = 0;
        while (i < g.degree(u) || j < g.degree(v)) {
            int x = i < g.degree(u) ? g.neighbor(u, i) : Integer.MAX_VALUE;
            int y = j < g.degree(v) ? g.neighbor(v, j) : Integer.MAX_VALUE;
            if (x != y && status[Math.min(x, y)] != DELETED) {
                apart.add(Math.min(x, y));
            }
            i += x <= y ? 1 : 0;
            j += y <= x ? 1 : 0;
        }
        return apart;
    }

    private static boolean isUndecided(byte[] status, IntSet X) {
        for (int v : X) {
            if (status[v] != UNDECIDED) {
                return false;
            }
        }
        return true;
    }

    private static void mark(byte[] status, IntSet X, byte value) {
        for (int v : X) {
            status[v] = value;
        }
    }
}
