package org.bcoloring.audit;

import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.bcoloring.coloring.BColoring;
import org.bcoloring.feedbackedge.core.Instance;
import org.bcoloring.feedbackedge.core.Profile;
import org.bcoloring.feedbackedge.core.SparseColoring;
import org.bcoloring.feedbackedge.plan.Feasibility;
import org.bcoloring.feedbackedge.plan.Realization;
import org.bcoloring.graph.Graph;
import org.bcoloring.graph.IntSet;

/** How the paper's objects look in the drawing. Each method adds to a step and returns it. */
final class Scenes {
    private Scenes() {
    }

    static Step show(Step step, Instance instance) {
        return step.mark(Role.CORE, instance.S()).mark(Role.CANDIDATE, instance.K().union(instance.candidatesInCore()));
    }

    static Step show(Step step, Profile zeta) {
        return show(step, zeta.instance()).mark(Role.CHOSEN, zeta.B()).color(zeta.chi().domain(), zeta.chi()::color);
    }

    static Step show(Step step, Realization rho) {
        step.rho = Optional.of(rho);
        return show(step, rho.instance()).mark(Role.CHOSEN, rho.BRho()).mark(Role.PIVOT, Feasibility.pivots(rho))
                .color(rho.SRho(), rho.chiRho()::color);
    }

    static Step show(Step step, Graph g, BColoring coloring) {
        return step.color(IntSet.range(0, g.vertexCount() - 1), coloring::color).mark(Role.CHOSEN, bVertices(coloring));
    }

    static IntSet bVertices(BColoring coloring) {
        return IntSet.of(IntStream.rangeClosed(1, coloring.colorCount()).map(coloring::bVertex).toArray());
    }

    /** Every tight candidate links its neighbors. These are the ones that link a vertex of S ∪ K to more than leaves. */
    static IntSet links(SparseColoring chi, IntSet among) {
        Graph g = chi.g();
        return where(among, w -> chi.isTight(w) && !chi.instance().innerNeighbors(w).isEmpty()
                && where(g.neighbors(w), v -> g.degree(v) > 1).size() > 1);
    }

    static IntSet where(IntSet set, IntPredicate condition) {
        return IntSet.of(IntStream.of(set.toArray()).filter(condition).toArray());
    }
}
