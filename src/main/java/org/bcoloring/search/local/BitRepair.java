package org.bcoloring.search.local;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.bcoloring.contract.Budget;
import org.bcoloring.search.BitGraph;
import org.bcoloring.search.Bits;

/**
 * Removes the faults of a {@link BitColoring}. A step draws a fault and finds the cheapest move that closes it and
 * is not tabu. The {@link Temper} says whether one that costs something is made. If it gains nothing, the fault's weight
 * grows. A few random moves that cost next to nothing follow each step, and keep the rest of the coloring fluid.
 */
final class BitRepair {
    private static final int STEPS_PER_CHECK = 128;
    private static final int DRIFTS = 3;
    private static final int NO_MOVE = BitPrices.FORBIDDEN / 2;
    /** A random move may cost up to this much. */
    private static final int DRIFT_PRICE = BitColoring.UNIT / 4;

    private final BitGraph g;
    private final BitColoring coloring;
    private final BitPrices prices;
    private final TabuList tabu;
    private final SplittableRandom random;
    /** The chosen vertices that miss the color of the current step, and their number and weight. */
    private final int[] wanting;
    private int wantingCount;
    private int wantingWeight;
    private int[] candidates = {};

    // The cheapest move that the current step has seen, and how many were as cheap.
    private int moveVertex;
    private int moveColor;
    private int movePrice;
    private boolean moveChooses;
    private int ties;

    BitRepair(BitGraph g, BitColoring coloring, SplittableRandom random) {
        this.g = g;
        this.coloring = coloring;
        this.random = random;
        prices = new BitPrices(g, coloring);
        tabu = new TabuList(g.graph().vertexCount());
        wanting = new int[g.graph().vertexCount()];
    }

    BitColoring coloring() {
        return coloring;
    }

    /** Adds colors until there are k, at most the m-degree, and sees to it that each chosen vertex is a candidate. */
    void growTo(int k) {
        candidates = IntStream.range(0, wanting.length).filter(v -> g.graph().degree(v) >= k - 1).toArray();
        while (coloring.colorCount() < k) {
            coloring.addColor(bestSpare());
        }
        for (int c = 0; c < k; c++) {
            if (g.graph().degree(coloring.chosen(c)) < k - 1) {
                move(bestSpare(), c, true);
            }
        }
    }

    /** Of the candidates that are not chosen, one that misses the fewest colors, and then has the largest degree. */
    private int bestSpare() {
        int best = BitColoring.NONE;
        long least = Long.MAX_VALUE;
        for (int v : candidates) {
            long key = (long) coloring.missedCount(v) * wanting.length - g.graph().degree(v);
            if (key < least && !coloring.isChosen(v)) {
                least = key;
                best = v;
            }
        }
        return best;
    }

    /** Makes up to so many steps, and says whether no fault is left. */
    boolean run(long steps, Temper temper, Budget budget) {
        prices.tune(temper);
        for (long done = 0; done < steps && faults() > 0; done += STEPS_PER_CHECK) {
            budget.check();
            for (int i = 0; i < STEPS_PER_CHECK && faults() > 0; i++) {
                step(temper);
            }
        }
        return faults() == 0;
    }

    private int faults() {
        return coloring.uncolored().size() + coloring.demanded().size();
    }

    private void step(Temper temper) {
        tabu.tick();
        movePrice = NO_MOVE;
        int fault = random.nextInt(faults());
        int uncolored = coloring.uncolored().size();
        if (fault >= uncolored) {
            supply(coloring.demanded().get(fault - uncolored));
        } else if (coloring.missedCount(coloring.uncolored().get(fault)) > 0) {
            place(coloring.uncolored().get(fault));
        } else {
            squeezeIn(coloring.uncolored().get(fault));
        }
        if (movePrice <= 0 || movePrice < NO_MOVE && random.nextDouble() < StrictMath.exp(-movePrice / temper.heat)) {
            banWayBack(temper.tenure + random.nextInt(temper.tenure + 1));
            move(moveVertex, moveColor, moveChooses);
        }
        for (int i = 0; i < DRIFTS && faults() > 0; i++) {
            drift(random.nextInt(wanting.length));
        }
    }

    /** Bans the vertices that the move takes out of a color, or out of the chosen ones, from returning. */
    private void banWayBack(int steps) {
        int old = coloring.color(moveVertex);
        if (old != moveColor) {
            tabu.ban(moveVertex, old, steps);
        }
        for (int j = 0; j < coloring.size(moveColor); j++) {
            int u = coloring.member(moveColor, j);
            if (u != moveVertex && (g.touches(u, moveVertex) || moveChooses && coloring.isChosen(u))) {
                tabu.ban(u, moveColor, steps);
            }
        }
    }

    /** Considers the colors that an uncolored vertex misses. */
    private void place(int v) {
        for (int rank = 0; rank < coloring.missedCount(v); rank++) {
            int c = coloring.missedColor(v, rank);
            consider(v, c, -coloring.gain(v, c), false);
        }
    }

    /** Considers an uncolored vertex in the place of each neighbor that is its only one of a color. */
    private void squeezeIn(int v) {
        for (int c = 0; c < coloring.colorCount(); c++) {
            if (coloring.seesOnce(v, c)) {
                int u = coloring.supplier(v, c);
                int price = prices.ofUncolored(u) - prices.ofUncolored(v) - coloring.gain(v, c)
                        + (coloring.isChosen(u) ? prices.ofTakingOver(v, c) : 0);
                if (price <= movePrice) {
                    consider(v, c, price + prices.ofReplacing(u, v), false);
                }
            }
        }
        int c = random.nextInt(coloring.colorCount());
        consider(v, c, prices.ofRecoloring(v, c, false), false);
        if (movePrice >= 0) {
            prices.stressUncolored(v);
        }
    }

    /** Draws a chosen vertex that misses color c, and considers new suppliers for it and successors to it. */
    private void supply(int c) {
        wantingCount = 0;
        wantingWeight = 0;
        for (int i = 0; i < g.words(); i++) {
            for (long rest = coloring.never(c, i) & coloring.chosenWord(i); rest != 0; rest &= rest - 1) {
                wanting[wantingCount] = Bits.first(i, rest);
                wantingWeight += coloring.weight(c, wanting[wantingCount++]);
            }
        }
        int b = wanting[random.nextInt(wantingCount)];
        considerSuccessors(b);
        considerSuppliers(b, c, BitColoring.NONE);
        for (int j = 0; j < coloring.size(c); j++) {
            considerSuppliers(b, c, coloring.member(c, j));
        }
        int v = g.graph().neighbor(b, random.nextInt(g.graph().degree(b)));
        if (!coloring.isChosen(v) && prices.ofLeaving(v) - wantingWeight <= movePrice) {
            consider(v, c, prices.ofRecoloring(v, c, false), false);
        }
        if (movePrice >= 0) {
            prices.stressMissing(b, c);
        }
    }

    /** Considers choosing another vertex of the color of b, or one candidate from elsewhere. */
    private void considerSuccessors(int b) {
        int c = coloring.color(b);
        int now = prices.ofChosen(b);
        for (int j = 0; j < coloring.size(c); j++) {
            int v = coloring.member(c, j);
            if (v != b && prices.leastOfChosen(v) - now <= movePrice) {
                consider(v, c, prices.ofChosen(v) - now, true);
            }
        }
        int v = candidates[random.nextInt(candidates.length)];
        if (!coloring.isChosen(v) && coloring.color(v) != c
                && prices.ofLeaving(v) + prices.leastOfChosen(v) - BitColoring.UNIT - now <= movePrice) {
            consider(v, c, prices.ofRecoloring(v, c, true), true);
        }
    }

    /** Considers color c for the neighbors of b whose only neighbor of that color is u, or that have none. */
    private void considerSuppliers(int b, int c, int u) {
        boolean free = u == BitColoring.NONE;
        int eviction = free ? 0 : prices.ofUncolored(u);
        for (int i = 0; i < g.words(); i++) {
            long able = free ? coloring.never(c, i) : coloring.once(c, i) & g.word(u, i);
            for (long rest = able & g.word(b, i) & ~coloring.chosenWord(i); rest != 0; rest &= rest - 1) {
                int v = Bits.first(i, rest);
                int price = prices.ofLeaving(v) + eviction;
                if (price - wantingWeight > movePrice) {
                    continue;
                }
                for (int j = 0; j < wantingCount; j++) {
                    price -= g.touches(v, wanting[j]) ? coloring.weight(c, wanting[j]) : 0;
                }
                if (!free && price <= movePrice) {
                    price += prices.ofReplacing(u, v) + (coloring.isChosen(u) ? prices.ofTakingOver(v, c) : 0);
                }
                consider(v, c, price, false);
            }
        }
    }

    /** Chooses v, or gives it a color that it misses, if that is cheap. */
    private void drift(int v) {
        int old = coloring.color(v);
        if (old == BitColoring.NONE || coloring.isChosen(v)) {
            return;
        }
        int allowed = random.nextInt(DRIFT_PRICE);
        int missed = coloring.missedCount(v);
        int ceiling = prices.ofChosen(coloring.chosen(old)) + allowed;
        if (prices.leastOfChosen(v) <= ceiling && prices.ofChosen(v) <= ceiling && (missed == 0 || allowed % 2 == 0)) {
            coloring.choose(v);
        } else if (missed > 0) {
            int c = coloring.missedColor(v, random.nextInt(missed));
            if (coloring.load(v) - coloring.gain(v, c) <= allowed) {
                coloring.recolor(v, c);
            }
        }
    }

    private void consider(int v, int c, int price, boolean chooses) {
        if (price > movePrice || tabu.bans(v, c)) {
            return;
        }
        if (price < movePrice) {
            movePrice = price;
            ties = 0;
        }
        if (++ties == 1 || random.nextInt(ties) == 0) {
            moveVertex = v;
            moveColor = c;
            moveChooses = chooses;
        }
    }

    private void move(int v, int c, boolean chooses) {
        if (coloring.color(v) != c) {
            coloring.recolor(v, c);
        }
        if (chooses && !coloring.isChosen(v)) {
            coloring.choose(v);
        }
    }
}
