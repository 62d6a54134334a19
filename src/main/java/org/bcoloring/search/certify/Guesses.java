package org.bcoloring.search.certify;

import java.util.Arrays;
import org.bcoloring.search.Bits;
import org.checkerframework.checker.nullness.qual.Nullable;

/**
 * Picks the next split. A vertex gains weight whenever a closed case uses a fact about it, and the search takes up the
 * question with the fewest answers for its weight. So it soon stays with the part of the graph that is the obstacle.
 */
final class Guesses {
    private static final double GROWTH = 1.02;
    private static final double HEAVIEST = 1e100;

    private final Roster roster;
    private final Trail trail;
    private final double[] weight;
    private double gain = 1;

    Guesses(Trail trail) {
        this.roster = trail.roster;
        this.trail = trail;
        weight = new double[roster.size];
        for (int x = 0; x < roster.size; x++) {
            weight[x] = 1 + roster.neighbors[x].length / (double) roster.size;
        }
    }

    void used(Fact fact) {
        weight[fact.x()] += gain;
    }

    /** Lets later cases count for more. */
    void caseClosed() {
        gain *= GROWTH;
        if (gain > HEAVIEST) {
            gain /= HEAVIEST;
            Arrays.setAll(weight, x -> Math.max(weight[x] / HEAVIEST, 1 / HEAVIEST));
        }
    }

    /** A fact that is open after propagation; none if all vertices are colored, and so there is a b-coloring. */
    @Nullable Fact next() {
        Fact best = null;
        double least = Double.POSITIVE_INFINITY;
        for (int x = 0; x < roster.size; x++) {
            if (trail.color[x] != Trail.NONE) {
                continue;
            }
            boolean undecided = x < roster.candidates && !trail.dropped[x];
            double score = (undecided ? 2 : trail.width[x]) / weight[x];
            if (score < least) {
                least = score;
                best = undecided ? Fact.chosen(x) : anyColor(x);
            }
        }
        for (int b = 0; b < roster.candidates; b++) {
            int t = trail.isChosen(b) && roster.wildcards[b] == 0 ? trail.nextUnseen(b, 0) : -1;
            for (; t >= 0; t = trail.nextUnseen(b, t + 1)) {
                int suppliers = trail.suppliers(b, t);
                int x = heaviestSupplier(b, t);
                if (suppliers / weight[x] < least) {
                    least = suppliers / weight[x];
                    best = Fact.colored(x, t);
                }
            }
        }
        return best;
    }

    private int heaviestSupplier(int b, int t) {
        int best = trail.nextSupplier(b, t, 0);
        for (int x = best; x >= 0; x = trail.nextSupplier(b, t, x + 1)) {
            best = weight[x] > weight[best] ? x : best;
        }
        return best;
    }

    /** Gives x the color of a leader, or else makes a leader for it. */
    private Fact anyColor(int x) {
        int best = Trail.NONE;
        for (int t = 0; t < roster.candidates; t++) {
            if (!trail.dropped[t] && Bits.has(trail.open[t], x)) {
                if (trail.isChosen(t)) {
                    return Fact.colored(x, t);
                }
                best = best == Trail.NONE || weight[t] > weight[best] ? t : best;
            }
        }
        return Fact.chosen(best);
    }

    double weight(int x) {
        return weight[x];
    }
}
