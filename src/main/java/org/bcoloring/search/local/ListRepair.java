package org.bcoloring.search.local;

import java.util.Optional;
import java.util.SplittableRandom;
import org.bcoloring.coloring.BColoring;
import org.bcoloring.contract.Budget;
import org.bcoloring.graph.Graph;
import org.bcoloring.search.Greedy;
import org.bcoloring.search.Reduction;

/**
 * Looks for a b-coloring of a reduced graph that has enough candidates, and never shows that there is none.
 *
 * <p>A descent chooses k candidates, colors the rest greedily, and then repairs the {@link ListColoring}: it draws a fault and
 * makes the cheapest move that addresses it. If no move gains, the fault's weight grows until one does.
 */
final class ListRepair {
    /** How many neighbors of a chosen vertex, and how many other candidates, one step prices. */
    private static final int NEIGHBOR_SAMPLE = 8;
    private static final int CANDIDATE_SAMPLE = 2;
    private static final int STEPS_PER_CHECK = 16;

    private final Reduction reduction;
    private final Graph g;
    private final int k;
    private final int[] order;
    private final SplittableRandom random;
    private final Budget budget;

    // The cheapest move that the current step has seen, and how many were as cheap.
    private int moveVertex;
    private int moveColor;
    private int movePrice;
    private boolean moveChooses;
    private int ties;

    ListRepair(Reduction reduction, long seed, Budget budget) {
        this.reduction = reduction;
        this.g = reduction.graph();
        this.k = reduction.k();
        this.order = Greedy.coreOrder(g);
        this.random = new SplittableRandom(seed);
        this.budget = budget;
    }

    /** Repairs until no fault is left, or for so many steps without a new best. */
    Optional<BColoring> descend(ListColoring draft, long patience) {
        int fewest = Integer.MAX_VALUE;
        long lastGain = 0;
        for (long step = 0; step - lastGain <= patience; step++) {
            int clashing = draft.clashing().size();
            int faults = clashing + draft.lacking().size();
            if (faults == 0) {
                return Optional.of(reduction.lift(draft.colors()));
            }
            if (faults < fewest) {
                fewest = faults;
                lastGain = step;
            }
            if (step % STEPS_PER_CHECK == 0) {
                budget.check();
            }
            int fault = random.nextInt(faults);
            if (fault < clashing) {
                repairClash(draft, draft.clashing().get(fault));
            } else {
                repairLack(draft, draft.lacking().get(fault - clashing));
            }
        }
        return Optional.empty();
    }

    /** Chooses k of the first k + spares candidates at random, and gives each other vertex its cheapest color. */
    ListColoring start(int spares) {
        ListColoring draft = new ListColoring(reduction);
        int pool = Math.min(k + spares, reduction.candidateCount());
        for (int i = 0, c = 0; c < k; i++) {
            if (random.nextInt(pool - i) < k - c) {
                draft.recolor(reduction.candidate(i), c++);
                draft.choose(reduction.candidate(i));
            }
        }
        return complete(draft);
    }

    /** Keeps a b-coloring with fewer colors. Spare candidates of large degree take the colors that have none chosen. */
    ListColoring start(BColoring from) {
        ListColoring draft = new ListColoring(reduction);
        for (int v = 0; v < order.length; v++) {
            draft.recolor(v, from.color(reduction.original(v)) - 1);
        }
        for (int i = 0; i < reduction.candidateCount(); i++) {
            int v = reduction.candidate(i);
            if (from.bVertex(draft.colors()[v] + 1) == reduction.original(v)) {
                draft.choose(v);
            }
        }
        for (int c = 0, i = 0; c < k; c++) {
            for (; draft.chosen(c) < 0; i = (i + 1) % reduction.candidateCount()) {
                int v = reduction.candidate(i);
                if (!draft.isChosen(v)) {
                    if (draft.colors()[v] != c) {
                        draft.recolor(v, c);
                    }
                    draft.choose(v);
                }
            }
        }
        return draft;
    }

    private ListColoring complete(ListColoring draft) {
        for (int i = 0; i < order.length; i++) {
            if (i % STEPS_PER_CHECK == 0) {
                budget.check();
            }
            int v = order[i];
            if (draft.colors()[v] == k) {
                int[] prices = draft.prices(v);
                int cheapest = 0;
                for (int c = 1; c < k; c++) {
                    cheapest = prices[c] < prices[cheapest] ? c : cheapest;
                }
                draft.recolor(v, cheapest);
            }
        }
        return draft;
    }

    private void repairClash(ListColoring draft, int v) {
        int[] colors = draft.colors();
        movePrice = Integer.MAX_VALUE;
        if (draft.isChosen(v)) {
            for (int i = 0; i < g.degree(v); i++) {
                if (colors[g.neighbor(v, i)] == colors[v]) {
                    considerRecoloring(draft, g.neighbor(v, i), -1);
                }
            }
            considerReplacing(draft, colors[v]);
        } else {
            considerRecoloring(draft, v, -1);
        }
        if (movePrice >= 0) {
            draft.stressClashes(v);
        }
        move(draft);
    }

    private void repairLack(ListColoring draft, int c) {
        int b = draft.chosen(c);
        movePrice = Integer.MAX_VALUE;
        int degree = g.degree(b);
        int offset = random.nextInt(degree);
        for (int i = 0, priced = 0; i < degree && priced < NEIGHBOR_SAMPLE; i++) {
            int v = g.neighbor(b, (offset + i) % degree);
            // Only a repeated color is spare, but moving another one may open a way.
            if (!draft.isChosen(v) && (i == 0 || draft.sees(b, draft.colors()[v]) > 1)) {
                considerRecoloring(draft, v, b);
                priced++;
            }
        }
        considerReplacing(draft, c);
        if (movePrice >= 0) {
            draft.stressColor(c);
        }
        move(draft);
    }

    /** Considers the other colors for v: those that b misses, or all if b is -1. */
    private void considerRecoloring(ListColoring draft, int v, int b) {
        int[] prices = draft.prices(v);
        for (int c = 0; c < k; c++) {
            if (prices[c] <= movePrice && c != draft.colors()[v] && (b < 0 || draft.sees(b, c) == 0)) {
                consider(v, c, prices[c], false);
            }
        }
    }

    /** Considers a few other candidates as the chosen vertex of color c. */
    private void considerReplacing(ListColoring draft, int c) {
        for (int i = 0; i < CANDIDATE_SAMPLE; i++) {
            int v = reduction.candidate(random.nextInt(reduction.candidateCount()));
            if (!draft.isChosen(v)) {
                consider(v, c, draft.priceOfChoosing(v, c), true);
            }
        }
    }

    private void consider(int v, int c, int price, boolean chooses) {
        if (price < movePrice) {
            movePrice = price;
            ties = 0;
        }
        if (price == movePrice && random.nextInt(++ties) == 0) {
            moveVertex = v;
            moveColor = c;
            moveChooses = chooses;
        }
    }

    private void move(ListColoring draft) {
        if (movePrice <= 0) {
            if (draft.colors()[moveVertex] != moveColor) {
                draft.recolor(moveVertex, moveColor);
            }
            if (moveChooses) {
                draft.choose(moveVertex);
            }
        }
    }
}
