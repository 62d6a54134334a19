package org.bcoloring.search.bounds;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.bcoloring.contract.Budget;
import org.bcoloring.graph.Graph;
import org.bcoloring.search.Answer;
import org.bcoloring.search.Engine;
import org.bcoloring.search.Origin;
import org.bcoloring.search.bounds.ClassOptions.Extent;
import org.checkerframework.checker.nullness.qual.MonotonicNonNull;
//@ model import org.bcoloring.preliminaries.Exhaustive;

/**
 * The bound for graphs with few independent sets, or few spare candidates. It lists the {@link ClassOptions}, and bounds
 * how many of them go together in each connected part: first by ever better weights from a {@link CliqueCover}, and then
 * by the search of a {@link Packing}. What it has learnt serves the next k too, if the options are the same.
 */
public final class ComplementBound implements Engine {
    /** The conflicts of so many options take 128 MB at most. */
    private static final int MOST_OPTIONS = 1 << 15;
    private static final double FIRST_SHARPNESS = 4.0;
    private static final double GROWTH = 1.2;
    private static final int ROUNDS = 36;
    /** A round may take so many sweeps, and more as it is sharper. */
    private static final int LEAST_SWEEPS = 4;
    private static final int SHARPNESS_PER_SWEEP = 4;

    private final Graph g;
    /** The extents whose options have not been too many, the better one first. */
    private final Deque<Extent> extents;
    private @MonotonicNonNull CliqueCover cover;
    /** What follows holds from this number of colors on. */
    private int leastK = Integer.MAX_VALUE;
    private int round;
    private List<Packing> packings = List.of();
    /** The bound of each part. */
    private final List<Integer> bounds = new ArrayList<>();
    /** So many parts have a bound that no search can lower. */
    private int settled;

    public ComplementBound(Graph g) {
        this(g, List.of(Extent.WHOLE, Extent.LEAN));
    }

    ComplementBound(Graph g, List<Extent> extents) {
        this.g = g;
        this.extents = new ArrayDeque<>(extents);
    }

    @Override
    public Optional<Answer> decide(int k, Budget budget) {
        if (!rulesOut(k, budget)) {
            return Optional.empty();
        }
        return Optional.of(Answer.no("too few independent sets go together as classes whose b-vertices see each "
                + "other's colors", Origin.BOUND));
    }

    //@ ensures \result ==> Exhaustive.allowsNo(g, k);
    private boolean rulesOut(int k, Budget budget) {
        while (k < leastK && !extents.isEmpty()) {
            prepare(k, budget);
        }
        CliqueCover current = cover;
        if (current == null || k < leastK) {
            return false;
        }
        while (round == 0 || bound() >= k) {
            if (round < ROUNDS) {
                reweigh(current, budget);
            } else if (settled == bounds.size()) {
                return false;
            } else if (packings.get(settled).mayHave(bounds.get(settled), budget)) {
                settled++;
            } else {
                bounds.set(settled, bounds.get(settled) - 1);
            }
        }
        return true;
    }

    private void prepare(int k, Budget budget) {
        int limit = (int) Math.min(MOST_OPTIONS, Math.sqrt(Runtime.getRuntime().maxMemory()));
        Optional<ClassOptions> options = ClassOptions.of(g, k, extents.getFirst(), limit, budget);
        if (options.isEmpty()) {
            extents.removeFirst();
            return;
        }
        ClassConflicts conflicts = new ClassConflicts(g.vertexCount(), options.get().options(), budget);
        cover = new CliqueCover(conflicts, g.vertexCount(), options.get().extent() == Extent.WHOLE);
        leastK = options.get().leastK();
        round = 0;
        settled = 0;
        bounds.clear();
    }

    private int bound() {
        return bounds.stream().mapToInt(bound -> bound).sum();
    }

    private void reweigh(CliqueCover current, Budget budget) {
        double sharpness = FIRST_SHARPNESS * Math.pow(GROWTH, round);
        current.settle(sharpness, LEAST_SWEEPS + (int) (sharpness / SHARPNESS_PER_SWEEP), budget);
        packings = current.packings();
        for (int i = 0; i < packings.size(); i++) {
            if (i == bounds.size()) {
                bounds.add(Integer.MAX_VALUE);
            }
            bounds.set(i, Math.min(bounds.get(i), packings.get(i).bound()));
        }
        round++;
        current.addCliques(g.vertexCount(), budget);
    }
}
