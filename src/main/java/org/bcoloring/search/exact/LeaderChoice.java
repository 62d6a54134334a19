package org.bcoloring.search.exact;

import java.util.Arrays;
import java.util.Optional;
import org.bcoloring.coloring.BColoring;
import org.bcoloring.contract.Budget;
import org.bcoloring.search.Reduction;

/**
 * The first half of the exhaustive search: it chooses the b-vertices. The colors are named after them, which leaves no
 * symmetry between colors, and a {@link Completion} does the rest.
 *
 * <p>Counting prunes the choice. The class of a b-vertex needs further members, so that the b-vertices not adjacent to
 * it see its color, and all classes together have only n - k of them.
 */
final class LeaderChoice {
    /** A case that has taken so many nodes is worth a look for symmetric ones. */
    private static final int NODES_FOR_SYMMETRY = 200;
    private static final int LARGEST_NEED = 3;

    private final Reduction reduction;
    private final WordGraph g;
    private final int k;
    /** Whether the candidates of small degree are tried first. */
    private final boolean weakFirst;
    private final Completion completion;
    /** How many undecided candidates would need no, one, two and three more vertices. */
    private final int[] needing = new int[LARGEST_NEED + 1];

    LeaderChoice(Reduction reduction, boolean weakFirst, Budget budget) {
        this.weakFirst = weakFirst;
        this.reduction = reduction;
        g = new WordGraph(reduction);
        k = reduction.k();
        completion = new Completion(g, k, budget);
    }

    Optional<BColoring> search() {
        return choose(0, g.candidates()) ? Optional.of(reduction.lift(completion.colors())) : Optional.empty();
    }

    /** Whether the chosen vertices and some of the undecided ones are the b-vertices of a b-coloring. */
    private boolean choose(long chosen, long undecided) {
        completion.countNode();
        int wanted = k - Long.bitCount(chosen);
        if (!completion.isCounting()) {
            return wanted == 0 ? completion.complete(chosen) : branch(chosen, undecided, wanted);
        }
        int room = g.vertexCount() - k;
        for (long rest = chosen; rest != 0 && room >= 0; rest &= rest - 1) {
            room -= need(WordGraph.first(rest), chosen);
        }
        if (room < 0 || wanted == 0) {
            return room >= 0 && completion.complete(chosen);
        }
        return branch(chosen, affordable(chosen, undecided, wanted, room), wanted);
    }

    /** Tries each undecided candidate as the next b-vertex. One that fails is dropped, and so are its images. */
    private boolean branch(long chosen, long undecided, int wanted) {
        long open = undecided;
        for (int i = 0; Long.bitCount(open) >= wanted; i++) {
            int v = reduction.candidate(weakFirst ? reduction.candidateCount() - 1 - i : i);
            if ((open >>> v & 1) == 0) {
                continue;
            }
            long before = completion.nodes();
            if (choose(chosen | 1L << v, open & ~(1L << v))) {
                return true;
            }
            boolean costly = completion.nodes() - before >= NODES_FOR_SYMMETRY;
            open &= ~(costly ? new Symmetry(g, chosen, open).orbit(v) : 1L << v);
        }
        return false;
    }

    /** At least so many vertices join v in its class, if it is a b-vertex beside the chosen ones. */
    private int need(int v, long chosen) {
        long strangers = g.all() & ~g.closed(v);
        return g.coverSize(strangers & chosen & g.strict(), strangers & ~chosen);
    }

    /** The undecided candidates that can be among so many more b-vertices, whose classes have so much room. */
    private long affordable(long chosen, long undecided, int wanted, int room) {
        Arrays.fill(needing, 0);
        long open = 0;
        for (long rest = undecided; rest != 0; rest &= rest - 1) {
            int need = need(WordGraph.first(rest), chosen);
            if (need <= LARGEST_NEED) {
                needing[need]++;
                open |= Long.lowestOneBit(rest);
            }
        }
        int least = 0;
        for (int need = 0, left = wanted; need <= LARGEST_NEED && left > 0; left -= needing[need++]) {
            least += need * Math.min(left, needing[need]);
        }
        return least <= room ? open : 0;
    }
}
