package org.bcoloring.coloring;

import java.util.Arrays;
import org.bcoloring.graph.Graph;

/** The checker for "no". It follows the steps of a refutation, as docs/refutations.md defines them. Internal. */
public final class RefutationChecker {
    /** What {@link #firstFault} returns for a valid refutation. */
    static final int VALID = -1;

    private RefutationChecker() {
    }

    /** Whether fewer than k vertices have degree k - 1 or more, which rules out k and every larger number of colors. */
    public static boolean refutesAllFrom(Graph g, int k) {
        return candidates(g, k).length < k;
    }

    /** The vertices of degree k - 1 or more. */
    static int[] candidates(Graph g, int k) {
        int[] all = new int[g.vertexCount()];
        int count = 0;
        for (int v = 0; v < g.vertexCount(); v++) {
            if (g.degree(v) + 1L >= k) {
                all[count] = v;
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
        Leaves leaves = new Leaves(g, k, steps, candidates, known);
        int at = 0;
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
        }
        return at;
    }

    /** Whether a whole step starts here, with the arguments that its rule takes. */
    static boolean isStep(Graph g, int[] steps, int at) {
        if (steps.length - at < 2 || steps[at + 1] > steps.length - at - 2 || !Rule.takes(steps[at], steps[at + 1])) {
            return false;
        }
        for (int i = at + 2; i < at + 2 + steps[at + 1]; i++) {
            if (steps[i] < 0 || steps[i] >= g.vertexCount()) {
                return false;
            }
        }
        return true;
    }
}
