package org.bcoloring.search.exact;

import java.util.Optional;
import org.bcoloring.coloring.BColoring;
import org.bcoloring.contract.Budget;
import org.bcoloring.search.Reduction;

/**
 * The first half of the exhaustive search: it chooses the b-vertices. The colors are named after them, which leaves no
 * symmetry between colors, and a {@link Completion} does the rest. The {@link ClassNeeds} prune the choice.
 */
final class LeaderChoice {
    /** A case that has taken so many nodes is worth a look for symmetric ones. */
    private static final int NODES_FOR_SYMMETRY = 200;

    private final Reduction reduction;
    private final WordGraph g;
    private final int k;
    /** Whether the candidates of small degree are tried first. */
    private final boolean weakFirst;
    private final Completion completion;

    /** A search that starts to count what the classes need after so many plain nodes. */
    LeaderChoice(Reduction reduction, boolean weakFirst, int plainNodes, Budget budget) {
        this.weakFirst = weakFirst;
        this.reduction = reduction;
        g = new WordGraph(reduction);
        k = reduction.k();
        completion = new Completion(g, k, plainNodes, budget);
    }

    Optional<BColoring> search() {
        return choose(0, g.candidates(), new ClassNeeds(g, k)) ? Optional.of(reduction.lift(completion.colors()))
                : Optional.empty();
    }

    /**
     * Whether the chosen vertices and some of the undecided ones are the b-vertices of a b-coloring.
     *
     * @param earlier the counts for some of the chosen vertices
     */
    private boolean choose(long chosen, long undecided, ClassNeeds earlier) {
        completion.countNode();
        ClassNeeds needs = earlier;
        long able = chosen | undecided;
        if (completion.isCounting()) {
            needs = earlier.deeper();
            able = needs.recount(earlier, chosen, undecided);
        }
        if (Long.bitCount(able) < k) {
            return false;
        }
        return Long.bitCount(chosen) == k ? completion.complete(chosen) : branch(chosen, able & ~chosen, needs);
    }

    /** Tries each undecided candidate as the next b-vertex. One that fails is dropped, and so are its images. */
    private boolean branch(long chosen, long undecided, ClassNeeds needs) {
        int wanted = k - Long.bitCount(chosen);
        long open = undecided;
        while (Long.bitCount(open) >= wanted) {
            int v = byDegree(needs.cheapest(open));
            long before = completion.nodes();
            if (choose(chosen | 1L << v, open & ~(1L << v), needs)) {
                return true;
            }
            boolean costly = completion.nodes() - before >= NODES_FOR_SYMMETRY;
            open &= ~(costly ? new Symmetry(g, chosen, open).orbit(v) : 1L << v);
            if (completion.isCounting() && needs.isFor(chosen)) {
                open = needs.affordable(open);
            }
        }
        return false;
    }

    /** The one to try first of some candidates. */
    private int byDegree(long some) {
        for (int i = 0;; i++) {
            int v = reduction.candidate(weakFirst ? reduction.candidateCount() - 1 - i : i);
            if ((some >>> v & 1) != 0) {
                return v;
            }
        }
    }
}
