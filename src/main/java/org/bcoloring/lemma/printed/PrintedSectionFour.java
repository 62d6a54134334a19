package org.bcoloring.lemma.printed;

import org.bcoloring.contract.Budget;
import org.bcoloring.contract.Choices;
import org.bcoloring.contract.Printed;
import org.bcoloring.feedbackedge.core.Matching;
import org.bcoloring.feedbackedge.core.Profile;
import org.bcoloring.feedbackedge.core.ProfiledColoring;
import org.bcoloring.feedbackedge.extension.NeighborhoodColoring;
import org.bcoloring.feedbackedge.extension.ResolveState;
import org.bcoloring.feedbackedge.pivot.RhoPivot;
import org.bcoloring.feedbackedge.plan.ColorPlan;
import org.bcoloring.feedbackedge.plan.Realization;
import org.bcoloring.graph.Graph;
import org.bcoloring.graph.IntList;
import org.bcoloring.graph.IntSet;
//@ model import org.bcoloring.feedbackedge.Threshold;
//@ model import org.bcoloring.feedbackedge.core.Instance;
//@ model import org.bcoloring.feedbackedge.core.OuterPaths;
//@ model import org.bcoloring.feedbackedge.extension.ExceptionalVertex;
//@ model import org.bcoloring.feedbackedge.plan.Failing;
//@ model import org.bcoloring.feedbackedge.plan.Feasibility;
//@ model import org.bcoloring.graph.Traversal;
//@ model import org.bcoloring.preliminaries.Walks;

/** Section 4 as printed, under all that the paper assumes there. */
public final class PrintedSectionFour {
    private PrintedSectionFour() {
    }

    // 96 p_G + 18.
    //@ static model pure int threshold(Instance fixed) { return Threshold.LITERAL.leastK(fixed.core()); }

    // The core is a small one, and the profile is not failing.
    //@ static model pure boolean isAsInThePaper(Profile zeta) {
    //@     return OuterPaths.isSmall(zeta.instance().g(), zeta.instance().S()) && Failing.of(zeta) == Failing.Kind.NONE;
    //@ }

    /** A neighbor of S outside S would be an outer path of length 0. So S holds each component that has a cycle. */
    //@ ensures (\sum IntSet C; Walks.components(g, Walks.vertices(g)).contains(C) && C.meets(Traversal.twoCore(g)); C.size())
    //@     <= 32 * Traversal.feedbackEdgeNumber(g);
    @Printed(value = {"Lemma 4.3", "Definition 4.2"},
            summary = "Every graph has a fen-core. By the letter, that is a union of components, of at most 32 p_G vertices.")
    static void fenCoreExists(Graph g) {
    }

    /** With no spare candidate, those in K get the colors above b, one each. None may make a b-vertex of such a color in S. */
    //@ requires zeta.isTotal();
    //@ requires zeta.instance().hasColors(threshold(zeta.instance()));
    //@ requires isAsInThePaper(zeta);
    //@ ensures zeta.spareCandidates() == 0 ==> (\forall int u; zeta.instance().S().contains(u) && zeta.chi().color(u) > zeta.b();
    //@     zeta.instance().candidatesAt(u).size() < zeta.instance().k() - zeta.b() - 1
    //@         || !zeta.chi().colorsAround(u).containsAll(IntSet.range(1, zeta.b())));
    @Printed(value = "Definition 4.16",
            summary = "A profile that is not failing describes a b-coloring. So no vertex of S \\ B is bound to see all colors.")
    static void notFailingDescribes(Profile zeta) {
    }

    /** The vertices that Algorithm 1 gives to the colors that go into K*, with a maximum matching in all of H. */
    //@ requires pi.profile().isTotal();
    //@ requires pi.instance().hasColors(threshold(pi.instance()));
    //@ requires isAsInThePaper(pi.profile());
    //@ requires pi.isValid();
    //@ ensures \result.size() == pi.colorsAt(ColorPlan.STAR).size();
    @Printed(value = {"Lemma 4.18", "Algorithm 1"},
            summary = "Algorithm 1 gives a realization. So the colors that it sends into K* get different vertices.")
    static IntSet verticesInKStar(ColorPlan pi, Choices choices) {
        IntList chosen = new IntList();
        for (int i = 0; i < pi.criticalColors().size(); i++) {
            chosen.add(pi.instance().linkedTo(pi.anchors().any(choices)).any(choices));
        }
        Matching mu = Matching.maximum(new WholeH(pi), choices);
        for (int l = 0; l < pi.colorsAt(ColorPlan.STAR).size(); l++) {
            if (mu.partnerOfLeft(l) != Matching.UNMATCHED) {
                chosen.add(pi.instance().KStar().get(mu.partnerOfLeft(l)));
            }
        }
        return chosen.toSet();
    }

    /** The graph H of Algorithm 1, with the critical color and its vertex still in it. */
    private static final class WholeH implements Matching.Bipartite {
        private final Profile zeta;
        private final IntSet colors;

        WholeH(ColorPlan pi) {
            this.zeta = pi.profile();
            this.colors = pi.colorsAt(ColorPlan.STAR);
        }

        @Override
        public int left() {
            return colors.size();
        }

        @Override
        public int right() {
            return zeta.instance().KStar().size();
        }

        @Override
        public boolean hasEdge(int l, int r) {
            for (int u : zeta.chi().colorClass(colors.get(l))) {
                if (!zeta.chi().links(u, zeta.instance().KStar().get(r)).isEmpty()) {
                    return false;
                }
            }
            return true;
        }
    }

    /** The repair adds that u is not χ-tight. */
    //@ requires second.rho().profile() == pivot.rho().profile();
    //@ requires pivot.instance().hasColors(threshold(pivot.instance()));
    //@ requires isAsInThePaper(pivot.rho().profile());
    //@ requires second.rho().unchosen().intersect(pivot.g().neighbors(pivot.u())).contains(vMinus);
    //@ requires second.rho().freeColorsOn(pivot.g().neighbors(vMinus)).contains(c);
    //@ requires pivot.Q().containsAll(pivot.D());
    //@ requires pivot.Q().with(pivot.u()).containsAll(pivot.K());
    //@ requires !second.D().contains(pivot.u());
    //@ ensures !second.Q().containsAll(second.rho().range());
    @Printed(value = "Lemma 4.29", summary = "A second pivot has a chosen vertex outside its Q, be the first one tight or not.")
    static void secondPivotHasFarVertex(RhoPivot pivot, RhoPivot second, int vMinus, int c) {
    }

    /** For any z next to the pivot, the vertices of D in N[z] are within two steps of each other, and so are those but ρ(c). */
    //@ requires pivot.instance().hasColors(threshold(pivot.instance()));
    //@ requires isAsInThePaper(pivot.rho().profile());
    //@ ensures (\exists int c; pivot.rho().freeColors().contains(c); (\forall int z; pivot.links().with(pivot.u()).contains(z);
    //@     pivot.D().minus(pivot.g().closedNeighbors(z).without(pivot.rho().vertex(c))).size() > 2));
    @Printed(value = "Lemma 4.32",
            summary = "Some free color has its vertex in every D* that has diameter 2 and misses at most two vertices of D.")
    static void goodColorIsInEveryBulk(RhoPivot pivot) {
    }

    /** The repair allows several such vertices, with a common neighbor in B. */
    //@ requires rho.instance().hasColors(threshold(rho.instance()));
    //@ requires isAsInThePaper(rho.profile());
    //@ requires Feasibility.isFeasible(rho);
    //@ requires !(\exists int u; rho.BRho().contains(u); ExceptionalVertex.isCrowded(rho, u));
    //@ ensures ExceptionalVertex.surrounded(rho).size() <= 1;
    @Printed(value = "Lemma 4.43(c)", summary = "Without a vertex as in (a), at most one vertex v has |L_v| ≥ k − 3.")
    static void atMostOneSurrounded(Realization rho) {
    }

    /** E₁ may take one missing edge of each color, so the others have to be in E₂. */
    //@ requires state.rho().instance().hasColors(threshold(state.rho().instance()));
    //@ requires isAsInThePaper(state.rho().profile());
    //@ requires Feasibility.isFeasible(state.rho());
    //@ requires NeighborhoodColoring.isFirst(state.rho(), state.exceptional());
    //@ requires state.unresolved().intersect(state.exceptional()).contains(u);
    //@ ensures (\sum int c; state.psi().colorsMissingAround(u).contains(c);
    //@     Math.max(0, (\num_of int v; state.uncoloredNeighbors(u).contains(v); state.barredColors(v).contains(c)) - 1)) <= 1;
    @Printed(value = "Lemma 4.46", summary = "At the exceptional vertex, H′ lacks one edge per color and at most one more.")
    static void almostCompleteAtTheStart(ResolveState state, int u) {
    }

    /** The line that states the output. */
    //@ requires rho.instance().hasColors(threshold(rho.instance()));
    //@ requires isAsInThePaper(rho.profile());
    //@ requires Feasibility.isFeasible(rho);
    //@ ensures (\forall int u; rho.instance().S().contains(u) && rho.chi().color(u) > rho.profile().b();
    //@     !\result.colorsMissingAround(u).isEmpty());
    @Printed(value = "Algorithm 2", summary = "Its output is described by (χ, B). So no color above b has a b-vertex in S.")
    static ProfiledColoring describedOutput(Realization rho, Choices choices, Budget budget) {
        return NeighborhoodColoring.of(rho, choices, budget);
    }
}
