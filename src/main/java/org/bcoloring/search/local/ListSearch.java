package org.bcoloring.search.local;

import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import org.bcoloring.coloring.BColoring;
import org.bcoloring.contract.Budget;
import org.bcoloring.graph.Graph;
import org.bcoloring.search.Answer;
import org.bcoloring.search.Engine;
import org.bcoloring.search.Origin;
import org.bcoloring.search.Reduction;

/** The local search on adjacency lists, whose memory is linear in the graph. Each call is one descent. */
public final class ListSearch implements Engine {
    private static final long SHORT_PATIENCE = 1000;
    private static final long BASE_PATIENCE = 20_000;

    private final Graph g;
    private final SplittableRandom random;
    private final Supplier<Optional<BColoring>> best;
    private long rounds;

    /**
     * Creates a search.
     *
     * @param best gives the best coloring known, to which colors are added
     */
    public ListSearch(Graph g, long seed, Supplier<Optional<BColoring>> best) {
        this.g = g;
        this.best = best;
        random = new SplittableRandom(seed);
    }

    /** One brief descent from the candidates of largest degree. */
    public static Optional<Answer> attempt(Graph g, int k, long seed, Budget budget) {
        ListRepair repair = new ListRepair(Reduction.of(g, k), seed, budget);
        return found(repair.descend(repair.start(0), SHORT_PATIENCE));
    }

    /** Starts from the best coloring if that has fewer colors. The longer it fails, the more patient it gets. */
    @Override
    public Optional<Answer> decide(int k, Budget budget) {
        ListRepair repair = new ListRepair(Reduction.of(g, k), random.nextLong(), budget);
        ListColoring start = best.get().filter(coloring -> coloring.colorCount() < k).map(repair::start)
                .orElseGet(() -> repair.start(random.nextInt(3) * k / 2));
        return found(repair.descend(start, BASE_PATIENCE * Long.lowestOneBit(++rounds)));
    }

    private static Optional<Answer> found(Optional<BColoring> coloring) {
        return coloring.map(present -> Answer.yes(present, Origin.LOCAL_SEARCH));
    }
}
