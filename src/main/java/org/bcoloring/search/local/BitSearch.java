package org.bcoloring.search.local;

import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import org.bcoloring.coloring.BColoring;
import org.bcoloring.contract.Budget;
import org.bcoloring.preliminaries.Degrees;
import org.bcoloring.search.Answer;
import org.bcoloring.search.BitGraph;
import org.bcoloring.search.Engine;
import org.bcoloring.search.Origin;
import org.checkerframework.checker.nullness.qual.Nullable;

/**
 * The local search on bit sets. Each call is one episode of a {@link BitRepair}. An episode that fails hands over to
 * the next {@link Temper}, and episodes grow longer as the search goes on.
 */
public final class BitSearch implements Engine {
    private static final long LEAST_STEPS = 20_000;
    private static final int STEPS_PER_VERTEX = 20;
    /** An episode is at least this share of all before it. */
    private static final int SHARE = 32;
    /** How much longer the episodes of the temper that succeeded last are. */
    private static final int FAVOR = 3;

    private final BitGraph g;
    private final int mDegree;
    private final SplittableRandom random;
    private final Supplier<Optional<BColoring>> best;
    private @Nullable BitRepair repair;
    /** The number of colors of the last b-coloring that the repair has passed through, or 0. */
    private int base;
    private int turn;
    private int favorite;
    private long spent;

    /**
     * Creates a search.
     *
     * @param index tells searches that run side by side apart, so that they start with different tempers
     * @param best gives the best coloring known, to which colors are added
     */
    public BitSearch(BitGraph g, long seed, int index, Supplier<Optional<BColoring>> best) {
        this.g = g;
        this.best = best;
        mDegree = Degrees.mDegree(g.graph());
        random = new SplittableRandom(seed);
        turn = index % Temper.values().length;
        favorite = turn;
    }

    /** Goes on where the last episode at this k ended, or else from the best coloring if that has fewer colors. */
    @Override
    public Optional<Answer> decide(int k, Budget budget) {
        BColoring start = best.get().filter(coloring -> coloring.colorCount() < k).orElse(null);
        BitRepair current = repair;
        if (current == null || current.coloring().colorCount() > k
                || current.coloring().colorCount() < k && start != null && start.colorCount() > base) {
            current = start == null ? blank() : copyOf(start);
            base = start == null ? 0 : start.colorCount();
            repair = current;
        }
        current.growTo(k);
        long steps = Math.max(LEAST_STEPS, spent / SHARE) * (turn == favorite ? FAVOR : 1);
        if (current.run(steps, Temper.values()[turn], budget)) {
            favorite = turn;
            base = k;
            return found(current);
        }
        spent += steps;
        turn = (turn + 1) % Temper.values().length;
        return Optional.empty();
    }

    /** An episode that starts from nothing. Most are brief, and now and then one is long. */
    public Optional<Answer> restart(int k, Budget budget) {
        BitRepair fresh = blank();
        fresh.growTo(k);
        long steps = (long) STEPS_PER_VERTEX * g.graph().vertexCount() * Long.lowestOneBit(++spent);
        Temper temper = Temper.values()[turn];
        turn = (turn + 1) % Temper.values().length;
        return fresh.run(steps, temper, budget) ? found(fresh) : Optional.empty();
    }

    private BitRepair blank() {
        return new BitRepair(g, new BitColoring(g, mDegree), random);
    }

    private BitRepair copyOf(BColoring start) {
        BitRepair copy = blank();
        for (int color = 1; color <= start.colorCount(); color++) {
            copy.coloring().addColor(start.bVertex(color));
        }
        for (int v = 0; v < g.graph().vertexCount(); v++) {
            if (!copy.coloring().isChosen(v)) {
                copy.coloring().recolor(v, start.color(v) - 1);
            }
        }
        return copy;
    }

    private static Optional<Answer> found(BitRepair done) {
        return Optional.of(Answer.yes(done.coloring().finish(), Origin.LOCAL_SEARCH));
    }
}
