package org.bcoloring.lemma.draw;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import org.bcoloring.feedbackedge.core.Instance;
import org.bcoloring.feedbackedge.core.Profile;
import org.bcoloring.feedbackedge.pivot.PivotElimination;
import org.bcoloring.feedbackedge.pivot.RhoPivot;
import org.bcoloring.feedbackedge.plan.ColorPlan;
import org.bcoloring.feedbackedge.plan.DamageFreeRealization;
import org.bcoloring.feedbackedge.plan.Failing;
import org.bcoloring.feedbackedge.plan.Feasibility;
import org.bcoloring.feedbackedge.plan.Realization;
import org.bcoloring.feedbackedge.shortcuts.PlanSearch;
import org.bcoloring.graph.IntSet;

/** Realizations and their pivots. A second realization is mostly a few swaps and shifts away from the first. */
final class RandomRealizations {
    private static final int MOST_MOVES = 4;

    private RandomRealizations() {
    }

    static Realization realization(Arguments drawn, Dice dice) {
        Profile zeta = RandomProfiles.profile(drawn, dice);
        return realization(zeta, drawn, dice, dice.chance("aimed", 0.5) && !possiblePivots(zeta).isEmpty());
    }

    static RhoPivot pivot(Arguments drawn, Dice dice) {
        Profile zeta = RandomProfiles.profile(drawn, dice);
        NoDraw.unless(!possiblePivots(zeta).isEmpty());
        Realization rho = realization(zeta, drawn, dice, true);
        return new RhoPivot(rho, drawn.sample.pick(dice, "pivot", Feasibility.pivots(rho)));
    }

    private static Realization realization(Profile zeta, Arguments drawn, Dice dice, boolean aimed) {
        Optional<Realization> earlier = drawn.latest(Realization.class);
        if (earlier.isPresent() && !dice.chance("unrelated", 0.15)) {
            return dice.chance("towards a pivot", aimed ? 0.6 : 0.15) ? towardsPivot(earlier.get(), drawn, dice)
                    : moved(earlier.get(), dice.among("moves", 0, 1, 1, 1, 1, 1, 1, 2, 2, 2, 3), drawn.sample, dice);
        }
        Realization rho = dice.chance("constructed", aimed ? 0.1 : 0.3) ? constructed(zeta, dice, aimed)
                : of(zeta, drawn.sample, dice, aimed);
        if (aimed && dice.chance("towards a pivot", 0.7) && Feasibility.isPivotFree(rho)) {
            return towardsPivot(rho, drawn, dice);
        } else if (dice.chance("towards a block", 0.4)) {
            rho = towardsBlock(rho, drawn.sample, dice);
        }
        return moved(rho, dice.among("moves", 0, 0, 0, 0, 0, 0, 1, 1, 2), drawn.sample, dice);
    }

    /** What Algorithm 1 gives, or Lemma 4.42. */
    private static Realization constructed(Profile zeta, Dice dice, boolean aimed) {
        NoDraw.unless(zeta.spareCandidates() >= 0);
        ColorPlan pi = PlanSearch.find(zeta, dice.choices("plan")).orElseThrow(NoDraw::new);
        boolean feasible = !aimed && dice.chance("feasible", 0.7) && Failing.of(zeta) == Failing.Kind.NONE;
        return feasible ? PivotElimination.feasibleRealization(pi, dice.choices("construction"))
                : DamageFreeRealization.of(pi, dice.choices("construction"));
    }

    /**
     * Any realization.
     *
     * @param aimed whether to put the colors where some vertex that could be a pivot reaches them
     */
    static Realization of(Profile zeta, Sample sample, Dice dice, boolean aimed) {
        NoDraw.unless(zeta.spareCandidates() >= 0);
        Instance instance = zeta.instance();
        IntSet aims = aimed ? possiblePivots(zeta) : IntSet.EMPTY;
        IntSet reach = aims.isEmpty() ? instance.colorable() : reach(zeta, sample.pick(dice, "aim", aims));
        IntSet colorsInReach = zeta.chi().colorsOn(reach);
        int[] vertices = new int[instance.k() - zeta.b()];
        IntSet left = instance.K();
        for (int c = zeta.b() + 1; c <= zeta.p(); c++) {
            Dice own = dice.at(c);
            IntSet options = left;
            if (own.chance("proper", 0.9)) {
                for (int u : zeta.chi().colorClass(c)) {
                    options = orElse(options.minus(instance.candidatesAt(u)), options);
                }
            }
            if (own.chance("behind a link from its own color", 0.2)) {
                for (int u : zeta.chi().colorClass(c)) {
                    options = orElse(options.intersect(instance.linkedTo(u)), options);
                }
            }
            // A color that the pivot has from S is the one that can go to a candidate out of its reach.
            options = !colorsInReach.contains(c) ? orElse(options.intersect(reach), options)
                    : own.chance("far", 0.7) ? orElse(options.minus(reach), options) : options;
            vertices[c - zeta.b() - 1] = own.chance("plain", 0.3) ? own.pick("vertex", options)
                    : sample.pick(own, "vertex", options);
            left = left.without(vertices[c - zeta.b() - 1]);
            for (int u : zeta.chi().colorClass(c)) {
                IntSet undamaged = left.minus(zeta.chi().links(u, vertices[c - zeta.b() - 1]));
                left = undamaged.size() >= instance.k() - c && !own.chance("damage allowed", 0.3) ? undamaged : left;
            }
        }
        IntUnaryOperator reluctance = switch (dice.below("free colors", 6)) {
            case 0, 1, 2 -> instance.core()::distance;
            case 3 -> v -> 0;
            default -> v -> reach.contains(v) ? 0 : 1;
        };
        // The special candidates come first in this order, and so are the ones passed over if it is read backwards.
        int[] order = sample.order(dice, "order", left);
        int direction = dice.chance("special ones passed over", 0.6) ? -1 : 1;
        int[] free = Arrays.stream(IntSet.range(0, order.length - 1).toArray()).boxed()
                .sorted(Comparator.<Integer>comparingInt(i -> reluctance.applyAsInt(order[i]))
                        .thenComparingInt(i -> direction * i))
                .limit(instance.k() - zeta.p()).mapToInt(i -> order[i]).toArray();
        System.arraycopy(sample.order(dice, "colors", IntSet.of(free)), 0, vertices, zeta.p() - zeta.b(), free.length);
        return new Realization(zeta, vertices);
    }

    /** Makes a few moves that bring the missing colors to a vertex which could be a pivot, and is not the last one. */
    private static Realization towardsPivot(Realization start, Arguments drawn, Dice dice) {
        Profile zeta = start.profile();
        IntSet taken = drawn.latest(RhoPivot.class).map(pivot -> IntSet.of(pivot.u())).orElse(IntSet.EMPTY);
        int u = drawn.sample.pick(dice, "aim", orElse(possiblePivots(zeta).minus(taken), taken));
        IntSet reach = reach(zeta, u);
        Realization rho = start;
        for (int i = 0; i < MOST_MOVES; i++) {
            IntSet missing = rho.range().contains(u) ? IntSet.of(rho.chiRho().color(u))
                    : rho.colors().minus(rho.chiRho().colorsOn(reach));
            if (missing.isEmpty()) {
                break;
            }
            // A color can go to an unchosen vertex, or in place of one that the pivot has from S anyway.
            IntSet targets = rho.unchosen().intersect(reach);
            for (int d : zeta.chi().colorsOn(reach).intersect(rho.colors())) {
                targets = targets.with(rho.vertex(d));
            }
            int c = dice.at(i).pick("missing", missing);
            int v = drawn.sample.pick(dice.at(i), "target", orElse(targets.intersect(reach), rho.unchosen()));
            rho = rho.range().contains(v) ? rho.swap(c, rho.chiRho().color(v)) : rho.shift(c, v);
        }
        return rho;
    }

    /** If a chosen vertex has few uncolored neighbors, puts a color that S bars from one of them close to another. */
    private static Realization towardsBlock(Realization rho, Sample sample, Dice dice) {
        for (int u : RandomNumbers.saturated(rho)) {
            IntSet near = IntSet.EMPTY;
            for (int v : rho.g().neighbors(u).minus(rho.SRho())) {
                near = near.union(rho.chiRho().restricting(v, rho.BRho(), u));
            }
            IntSet barred = rho.chi().colorsOn(near).intersect(rho.colors());
            if (!barred.isEmpty() && near.meets(rho.range())) {
                return rho.swap(dice.pick("barred", barred),
                        rho.chiRho().color(sample.pick(dice, "barring", near.intersect(rho.range()))));
            }
        }
        return rho;
    }

    /** The vertices outside S that have k vertices in reach. */
    static IntSet possiblePivots(Profile zeta) {
        return IntSet.of(Arrays.stream(zeta.instance().crossings().toArray())
                .filter(u -> reach(zeta, u).size() >= zeta.instance().k()).toArray());
    }

    /** What u can reach in one step, or in two through a candidate that is tight or nearly so. */
    private static IntSet reach(Profile zeta, int u) {
        Instance instance = zeta.instance();
        IntSet reach = instance.innerNeighbors(u);
        for (int w : instance.innerNeighbors(u)) {
            reach = zeta.chi().inKPlus(w) && zeta.chi().redundancy(w) <= 2 ? reach.union(instance.innerNeighbors(w)) : reach;
        }
        return reach.without(u);
    }

    private static IntSet orElse(IntSet preferred, IntSet all) {
        return preferred.isEmpty() ? all : preferred;
    }

    private static Realization moved(Realization start, int moves, Sample sample, Dice dice) {
        Realization rho = start;
        for (int i = 0; i < moves && !rho.range().isEmpty(); i++) {
            Dice own = dice.at("move").at(i);
            int c = !rho.plannedColors().isEmpty() && own.chance("planned", 0.35) ? own.pick("color", rho.plannedColors())
                    : rho.chiRho().color(sample.pick(own, "from", rho.range()));
            rho = !rho.unchosen().isEmpty() && own.chance("shift", 0.5) ? rho.shift(c, sample.pick(own, "to", rho.unchosen()))
                    : rho.swap(c, rho.chiRho().color(sample.pick(own, "to", rho.range())));
        }
        return rho;
    }
}
