package org.bcoloring.lemma.draw;

import java.util.Optional;
import org.bcoloring.contract.Choices;
import org.bcoloring.feedbackedge.core.FenCore;
import org.bcoloring.feedbackedge.core.Instance;
import org.bcoloring.feedbackedge.core.OuterPaths;
import org.bcoloring.feedbackedge.core.Profile;
import org.bcoloring.feedbackedge.core.SparseColoring;
import org.bcoloring.feedbackedge.plan.ColorPlan;
import org.bcoloring.feedbackedge.shortcuts.PlanSearch;
import org.bcoloring.graph.Graph;
import org.bcoloring.graph.IntList;
import org.bcoloring.graph.IntSet;
import org.bcoloring.graph.Traversal;
import org.bcoloring.preliminaries.Walks;

/** Fen-cores, profiles and plans. */
final class RandomProfiles {
    private RandomProfiles() {
    }

    /** The core of Lemma 4.3, a larger one with the pinned vertices, or a smaller one; and any extension of it. */
    static Instance instance(Sample sample, Dice dice) {
        Graph g = sample.graph();
        IntSet found = FenCore.of(g, dice.choices("core")).S();
        IntSet other = found.union(sample.pinned());
        if (found.size() > OuterPaths.LEAST_LENGTH + 1 && dice.chance("lean", 0.5)) {
            other = sample.pinned().union(onShortCycles(g, found)).with(sample.pick(dice, "kept", found));
        }
        IntSet S = !other.equals(found) && OuterPaths.isFenCore(g, other) ? other : found;
        NoDraw.unless(sample.k() >= Math.max(S.size(), 1) && g.vertexCount() > 0);
        return new Instance(new FenCore(g, S, startingAt(sample.pick(dice, "root", sample.notable()), g)), sample.k());
    }

    private static IntSet onShortCycles(Graph g, IntSet S) {
        IntSet cyclic = Traversal.twoCore(g);
        Graph stripped = g.induced(cyclic);
        IntList found = new IntList();
        for (int v : S) {
            if (Walks.liesOnCycle(stripped, cyclic.indexOf(v), OuterPaths.LEAST_LENGTH + 1)) {
                found.add(v);
            }
        }
        return found.toSet();
    }

    /** Choices whose first pick among all vertices is the given one. Left to chance, it would nearly always be a leaf. */
    private static Choices startingAt(int root, Graph g) {
        long seed = 0;
        while (Choices.seeded(seed).index(g.vertexCount()) != root) {
            seed++;
        }
        return Choices.seeded(seed);
    }

    /** A total profile, failing or not. A second one is the same as the first. */
    static Profile profile(Arguments drawn, Dice dice) {
        return drawn.latest(Profile.class).orElseGet(() -> newProfile(drawn, dice.at("profile")));
    }

    private static Profile newProfile(Arguments drawn, Dice dice) {
        Instance instance = drawn.instance();
        int[] S = drawn.sample.order(dice, "order", instance.S());
        IntSet B = drawn.sample.some(dice, "B", instance.candidatesInCore(), 0.7);
        if (instance.K().size() + B.size() < instance.k() && dice.chance("enough candidates", 0.9)) {
            B = instance.candidatesInCore();
        }
        SparseColoring chi = new SparseColoring(instance, B);
        for (int u : S) {
            chi = B.contains(u) ? chi.with(chi.domain().size() + 1, u) : chi;
        }
        double repeating = dice.among("repeats", 0, 0, 3, 6, 10) / 10.0;
        for (int i = 0; i < S.length; i++) {
            if (!B.contains(S[i])) {
                IntSet used = chi.colorsOn(chi.domain());
                IntSet repeats = used.minus(barred(chi, S[i]));
                boolean repeat = !repeats.isEmpty() && dice.at(i).chance("repeat", repeating);
                chi = chi.with(dice.at(i).pick("color", repeat ? repeats : IntSet.range(1, S.length).minus(used)), S[i]);
            }
        }
        return new Profile(chi);
    }

    /** The colors that would make χ improper on u, or leave a neighbor in B no candidate. */
    private static IntSet barred(SparseColoring chi, int u) {
        IntSet barred = chi.colorsAround(u);
        for (int w : chi.coloredNeighbors(u).intersect(chi.B())) {
            barred = chi.isTight(w) ? barred.union(chi.colorsAround(w)) : barred;
        }
        return barred;
    }

    /** The plan that the solver finds, or that of some realization, with a color sent elsewhere or not; or any plan. */
    static ColorPlan plan(Arguments drawn, Dice dice) {
        Profile zeta = profile(drawn, dice);
        IntSet places = zeta.instance().S().with(ColorPlan.STAR);
        Optional<ColorPlan> base = drawn.latest(ColorPlan.class).or(() -> switch (dice.below("source", 5)) {
            case 0 -> Optional.empty();
            case 1, 2 -> zeta.spareCandidates() < 0 ? Optional.empty() : PlanSearch.find(zeta, dice.choices("search"));
            default -> Optional.of(RandomRealizations.of(zeta, drawn.sample, dice, false).plan());
        });
        int[] plan = new int[zeta.p() - zeta.b()];
        for (int i = 0; i < plan.length; i++) {
            Dice own = dice.at(i);
            plan[i] = base.isPresent() && !own.chance("elsewhere", 0.08) ? base.get().place(zeta.b() + 1 + i)
                    : own.chance("star", 0.5) ? ColorPlan.STAR : own.pick("place", places);
        }
        return new ColorPlan(zeta, plan);
    }
}
