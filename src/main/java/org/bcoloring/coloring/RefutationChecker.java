package org.bcoloring.coloring;

import java.util.Arrays;
import org.bcoloring.graph.Graph;

/**
 * The checker for "no". It follows the steps of a refutation, as docs/refutations.md defines them. Its contract
 * is in {@code specs/}. Internal.
 */
public final class RefutationChecker {
    /** What {@link #firstFault} returns for a valid refutation. */
    static final int VALID = -1;

    private RefutationChecker() {
    }

    /** Whether fewer than k vertices have degree k - 1 or more, which rules out k and every larger number of colors. */
    public static boolean refutesAllFrom(Graph g, int k) {
        int[] candidates = candidates(g, k);
        //+ESC@ assert Supposed.leadersAreMany(candidates);
        return candidates.length < k;
    }

    /** The vertices of degree k - 1 or more. */
    static int[] candidates(Graph g, int k) {
        //+ESC@ assert Supposed.leadersAreCandidates();
        boolean[] marks = new boolean[g.vertexCount()];
        //+ESC@ loop_invariant 0 <= v && v <= marks.length && (\forall int c; 0 <= c && c < Supposed.k
        //+ESC@     && Supposed.leader[c] < v; marks[Supposed.leader[c]] : Supposed.leader[c]);
        //+ESC@ loop_writes v, marks[*];
        //+ESC@ decreases marks.length - v;
        for (int v = 0; v < marks.length; v++) {
            marks[v] = g.degree(v) + 1L >= k;
        }
        return marked(marks);
    }

    private static int[] marked(boolean[] marks) {
        int[] all = new int[marks.length];
        int count = 0;
        //+ESC@ loop_invariant 0 <= count && count <= v && v <= all.length;
        //+ESC@ loop_invariant (\forall int i; 0 <= i && i < count; 0 <= all[i] && all[i] < v : all[i]);
        //+ESC@ loop_invariant (\forall int u; 0 <= u && u < v && marks[u];
        //+ESC@     (\exists int i; 0 <= i && i < count; all[i] == u) : marks[u]);
        //+ESC@ loop_writes v, count, all[*];
        //+ESC@ decreases all.length - v;
        for (int v = 0; v < marks.length; v++) {
            if (marks[v]) {
                all[count] = v;
                //+ESC@ assert all[count] == v;
                count++;
            }
        }
        return Arrays.copyOf(all, count);
    }

    /**
     * Follows the steps until no case is left. It relies on no earlier look at them.
     *
     * @param capacity room for facts; too little can only make it reject
     * @param salt for the hash function
     * @return the position of the first step that is malformed or does not hold, or {@link #VALID}
     */
    static int firstFault(Graph g, int k, int[] steps, int capacity, int salt) {
        int[] candidates = candidates(g, k);
        Case known = new Case(g, k, candidates, new FactStack(capacity, salt));
        return follow(g, steps, known, new Leaves(g, k, steps, candidates, known));
    }

    private static int follow(Graph g, int[] steps, Case known, Leaves leaves) {
        int at = 0;
        //+ESC@ loop_invariant 0 <= at && known.ok();
        //+ESC@ loop_writes at, known.facts.size, known.facts.truth, known.facts.kinds[*], known.facts.firsts[*],
        //+ESC@     known.facts.seconds[*], known.facts.latest[*], known.facts.earlier[*];
        //+ESC@ decreases steps.length - at;
        while (isStep(g, steps, at)) {
            int end = at + 2 + steps[at + 1];
            if (Rule.isSplit(steps[at])) {
                if (!known.split(steps[at], steps[at + 2], steps[end - 1])) {
                    return at;
                }
            } else if (!leaves.holds(steps[at], at + 2, end)) {
                return at;
            } else if (!known.next()) {
                return VALID;
            }
            at = end;
            //+ESC@ assert Supposed.areVertices(known.candidates, 0, known.candidates.length) && known.facts.ok();
        }
        return at;
    }

    /** Whether a whole step starts here, with the arguments that its rule takes. */
    static boolean isStep(Graph g, int[] steps, int at) {
        if (steps.length - at < 2 || steps[at + 1] > steps.length - at - 2 || !Rule.takes(steps[at], steps[at + 1])) {
            return false;
        }
        //+ESC@ loop_invariant i <= at + 2 + steps[at + 1] && Supposed.areVertices(steps, at + 2, i);
        //+ESC@ decreases steps.length - i;
        for (int i = at + 2; i < at + 2 + steps[at + 1]; i++) {
            if (steps[i] < 0 || steps[i] >= g.vertexCount()) {
                return false;
            }
        }
        return true;
    }
}
