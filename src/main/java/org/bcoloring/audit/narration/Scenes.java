package org.bcoloring.audit.narration;

import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.bcoloring.audit.Words;
import org.bcoloring.audit.story.ClauseValues;
import org.bcoloring.audit.story.Role;
import org.bcoloring.audit.story.Step;
import org.bcoloring.coloring.BColoring;
import org.bcoloring.coloring.Checker;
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
        return step.setIn(ClauseValues.FOR_STEPS.setting(instance)).mark(Role.CORE, instance.S())
                .mark(Role.CANDIDATE, instance.K().union(instance.candidatesInCore()));
    }

    static Step show(Step step, Profile zeta) {
        return show(step, zeta.instance()).mark(Role.CHOSEN, zeta.B()).color(zeta.chi().domain(), zeta.chi()::color)
                .markTight(where(zeta.KPlus(), zeta.chi()::isTight));
    }

    static Step show(Step step, Realization rho) {
        return show(step.on(rho), rho.instance()).mark(Role.CHOSEN, rho.BRho()).mark(Role.PIVOT, Feasibility.pivots(rho))
                .color(rho.SRho(), rho.chiRho()::color).markTight(where(rho.profile().KPlus(), rho.chiRho()::isTight));
    }

    /** A b-coloring. Of the vertices that were to be its b-vertices, each stays marked if it is one; the step tells of others. */
    static Step show(Step step, Graph g, BColoring coloring, IntSet promised) {
        int k = coloring.colorCount();
        int[] colors = coloring.toArray();
        int[] bVertices = IntStream.rangeClosed(1, k).map(coloring::bVertex).toArray();
        where(promised, v -> Checker.isBVertex(g, k, colors, v)).forEach(v -> bVertices[colors[v] - 1] = v);
        IntSet marked = IntSet.of(bVertices);
        IntSet dropped = promised.minus(marked);
        IntSet added = marked.minus(promised);
        return step.color(IntSet.range(0, g.vertexCount() - 1), coloring::color).mark(Role.CHOSEN, marked)
                .sayIf(!dropped.isEmpty(), "No longer marked as b-vertices: " + Words.vertices(dropped) + ".")
                .sayIf(!added.isEmpty(), (promised.isEmpty() ? "The b-vertices: " : "Further b-vertices: ")
                        + Words.list(added, v -> Words.vertex(v) + " for color " + colors[v]) + ".");
    }

    /** Every tight candidate links its neighbors. These are the ones that link a vertex of S ∪ K to more than leaves. */
    static IntSet links(SparseColoring chi, IntSet among) {
        Graph g = chi.g();
        return where(among, w -> chi.isTight(w) && !chi.instance().innerNeighbors(w).isEmpty()
                && where(g.neighbors(w), v -> g.degree(v) > 1).size() > 1);
    }

    /** As in "next to it or behind the tight link a". */
    static String withinReach(String pivot, IntSet links) {
        return "next to " + pivot + (links.isEmpty() ? "" : " or behind the " + Words.each("tight link", links));
    }

    static IntSet where(IntSet set, IntPredicate condition) {
        return IntSet.of(IntStream.of(set.toArray()).filter(condition).toArray());
    }
}
