package org.bcoloring.lemma.draw;

import java.util.Optional;
import org.bcoloring.coloring.BColoring;
import org.bcoloring.coloring.PartialColoring;
import org.bcoloring.feedbackedge.core.FenCore;
import org.bcoloring.feedbackedge.core.Profile;
import org.bcoloring.feedbackedge.core.ProfiledColoring;
import org.bcoloring.feedbackedge.extension.DenseColoring;
import org.bcoloring.feedbackedge.extension.NeighborhoodColoring;
import org.bcoloring.feedbackedge.extension.ResolveState;
import org.bcoloring.feedbackedge.plan.Realization;
import org.bcoloring.graph.Graph;
import org.bcoloring.graph.IntSet;
import org.bcoloring.preliminaries.Homomorphism;

/** Whole b-colorings, and the partial ones of Sections 4.4 and 4.5. */
final class RandomColorings {
    private RandomColorings() {
    }

    /** A b-coloring, which mostly agrees with the profile, if there is one. No algorithm of the paper has a part in it. */
    static BColoring bColoring(Arguments drawn, Dice dice) {
        Optional<Homomorphism> h = drawn.latest(Homomorphism.class);
        if (h.isPresent()) {
            return RandomHomomorphisms.coloring(h.get(), drawn.sample.k(), dice);
        }
        Graph g = drawn.sample.graph();
        PartialColoring start = new PartialColoring(g.vertexCount());
        Optional<Profile> zeta = drawn.latest(Profile.class).filter(any -> dice.chance("agrees", 0.9));
        zeta.ifPresent(given -> given.instance().S().forEach(u -> start.set(u, given.chi().color(u))));
        IntSet B = zeta.map(Profile::B).orElse(IntSet.EMPTY);
        return LuckyColoring.of(g, drawn.sample.k(), start, B, LuckyColoring.ANYWHERE, dice);
    }

    /** A state of Algorithm 2, mostly after the right start, and just before some special vertex is resolved. */
    static ResolveState state(Arguments drawn, Dice dice) {
        Realization rho = RandomRealizations.realization(drawn, dice);
        IntSet exceptional = switch (dice.below("start", 8)) {
            case 0 -> IntSet.EMPTY;
            case 1 -> IntSet.of(drawn.sample.pick(dice, "exceptional", rho.BRho()));
            default -> NeighborhoodColoring.first(rho, dice.choices("first"));
        };
        int next = drawn.sample.pick(dice, "next", rho.BRho());
        FenCore core = rho.instance().core();
        int nearer = exceptional.size();
        int asNear = 0;
        for (int u : rho.BRho().minus(exceptional)) {
            nearer += core.distance(u) < core.distance(next) ? 1 : 0;
            asNear += core.distance(u) == core.distance(next) ? 1 : 0;
        }
        int calls = exceptional.contains(next) ? 0 : nearer + dice.below("ties", asNear);
        return NeighborhoodColoring.stateAfter(rho, exceptional, calls, dice.choices("calls"));
    }

    /** A coloring of about S_ρ and the neighbors of B_ρ: that of Algorithm 2, or part of any b-coloring; perhaps spoiled. */
    static ProfiledColoring partialColoring(Arguments drawn, Dice dice) {
        Realization rho = drawn.latest(Realization.class).orElseGet(() -> RandomRealizations.realization(drawn, dice));
        Graph g = rho.g();
        int k = rho.instance().k();
        int[] colors = new int[g.vertexCount()];
        if (dice.chance("by Algorithm 2", 0.7)) {
            ProfiledColoring psi = NeighborhoodColoring.of(rho, dice.choices("calls"), drawn.budget);
            for (int v = 0; v < colors.length; v++) {
                colors[v] = psi.color(v);
            }
        } else {
            BColoring psi = LuckyColoring.of(g, k, dice);
            for (int v = 0; v < colors.length; v++) {
                boolean colored = rho.SRho().contains(v) || g.neighbors(v).meets(rho.BRho());
                colors[v] = colored ? psi.color(v) : PartialColoring.NONE;
            }
        }
        if (dice.chance("spoiled", 0.15)) {
            int v = drawn.sample.pick(dice, "vertex", drawn.sample.notable());
            int c = dice.below("color", k + 1);
            for (int w : dice.chance("all round it", 0.5) ? g.neighbors(v) : IntSet.of(v)) {
                colors[w] = w == v ? c : colors[w] != PartialColoring.NONE ? colors[w] : 1 + (c++ % k);
            }
        }
        return new DenseColoring(rho.profile(), new PartialColoring(colors));
    }
}
