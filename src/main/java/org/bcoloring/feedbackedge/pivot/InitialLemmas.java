package org.bcoloring.feedbackedge.pivot;

import org.bcoloring.contract.Statement;
import org.bcoloring.feedbackedge.plan.Realization;
import org.bcoloring.graph.IntSet;
//@ model import org.bcoloring.feedbackedge.core.PivotStructure;
//@ model import org.bcoloring.feedbackedge.core.PivotDefinition;
//@ model import org.bcoloring.feedbackedge.plan.Feasibility;
//@ model import org.bcoloring.feedbackedge.plan.Safety;

/** Section 4.3.1: what a ρ-pivot implies, Lemmas 4.25 to 4.29. */
public final class InitialLemmas {
    private InitialLemmas() {
    }

    /** Invokes Lemma 4.7 and the first three parts of Lemma 4.25. */
    public static void hold(Realization rho, int u, IntSet D) {
        //@ set PivotStructure.hold(rho.instance().core(), u, D);
        //@ set linkLacksColor(rho, u, D);
        //@ set pivotHasTwoNeighbors(rho, u, D);
        //@ set linkedVerticesTouchChosen(rho, u, D);
    }

    /** Lemma 4.25(a): a link lacks some color, since it is tight and its neighbor u is uncolored. */
    //@ requires Feasibility.isPivoted(rho, u, D);
    //@ ensures (\forall int v; PivotDefinition.links(rho.g(), u, D).contains(v); !rho.chiRho().colorsMissingAround(v).isEmpty());
    @Statement(value = "Lemma 4.25(a)", summary = "A link of a ρ-pivot lacks some color.")
    public static void linkLacksColor(Realization rho, int u, IntSet D) {
    }

    /** Lemma 4.25(b): the pivot has two neighbors in D, because one link cannot supply every color. */
    //@ requires Feasibility.isPivoted(rho, u, D);
    //@ ensures rho.g().neighbors(u).intersect(D).size() >= 2;
    @Statement(value = "Lemma 4.25(b)", summary = "The pivot has two neighbors in D.")
    public static void pivotHasTwoNeighbors(Realization rho, int u, IntSet D) {
    }

    /** Lemma 4.25(c): a vertex of D that is not next to u is next to B_ρ, which holds its link. */
    //@ requires Feasibility.isPivoted(rho, u, D);
    //@ ensures (\forall int v; D.contains(v) && !rho.g().adjacent(u, v); rho.g().neighbors(v).meets(rho.BRho()));
    @Statement(value = "Lemma 4.25(c)", summary = "The rest of D is adjacent to chosen vertices.")
    public static void linkedVerticesTouchChosen(Realization rho, int u, IntSet D) {
    }

    /**
     * Lemma 4.25(d): if the links are tight under χ already, D stays pivoted when its colors are rearranged soundly.
     * By Lemma 4.15 the links remain candidates, and their redundancy cannot rise.
     */
    //@ requires Feasibility.isPivoted(rho, u, D);
    //@ ensures rho.chi().isPivot(u, D) && rhoPrime.isSound()
    //@         && (\forall int c; rho.colors().contains(c); D.contains(rho.vertex(c)) <==> D.contains(rhoPrime.vertex(c)))
    //@     ==> Feasibility.isPivoted(rhoPrime, u, D);
    @Statement(value = "Lemma 4.25(d)", summary = "Rearranging the colors on D keeps a (χ, D)-pivot a pivot.")
    public static void staysPivoted(Realization rho, int u, IntSet D, Realization rhoPrime) {
    }

    /**
     * Lemma 4.26: a realization with a pivot has no critical plan. In a critical plan every candidate is within two
     * steps of S, which is too many S-influenced vertices for the several components of G[D].
     */
    //@ requires pivot.rho().plan().isValid();
    //@ ensures pivot.rho().plan().criticalColors().isEmpty();
    @Statement(value = "Lemma 4.26", summary = "Where there is a pivot, the plan is not critical.")
    public static void planIsNotCritical(RhoPivot pivot) {
    }

    /**
     * The shift ρ[c ↦ v⁺] in the presence of a pivot. Lemma 4.27: it turns ℓ-safe into almost (ℓ + 1)-safe. The one
     * exception is the vertex that loses its color: it is next to a chosen link, or else its only way to the colors
     * above p leads through u.
     */
    //@ requires pivot.rho().colors().contains(c) && pivot.rho().unchosen().contains(vPlus);
    //@ ensures Safety.isAlmostSafe(\result, Safety.leastSafe(pivot.rho()) + 1);
    @Statement(value = "Lemma 4.27", summary = "A shift costs 1 in safeness and leaves one exception.")
    public static Realization shiftSafely(RhoPivot pivot, int c, int vPlus) {
        return pivot.rho().shift(c, vPlus);
    }

    /**
     * Lemma 4.28: once a color c above p has moved, by a shift or a swap, to a candidate v outside Q, u is no pivot.
     * No other vertex has that color, and u is neither adjacent nor linked to v.
     */
    //@ requires pivot.rho().isSound() && pivot.isChiPivot() && pivot.rho().freeColors().contains(c);
    //@ requires pivot.K().minus(pivot.Q()).contains(v) && rhoPrime.differences(pivot.rho().range().contains(v)
    //@     ? pivot.rho().swap(c, pivot.rho().chiRho().color(v)) : pivot.rho().shift(c, v)) == 0;
    //@ ensures !Feasibility.pivots(rhoPrime).contains(pivot.u());
    @Statement(value = "Lemma 4.28", summary = "Moving a free color out of Q frees the pivot.")
    public static void pivotIsFreed(RhoPivot pivot, int c, int v, Realization rhoPrime) {
    }

    /**
     * Lemma 4.29: let all candidates be round u, and let ρ' leave a neighbor v⁻ of u unchosen next to the vertex of a
     * color above p. If ρ' has a pivot, then some vertex that it chooses is outside that pivot's Q. The new pivot can
     * only be v⁻, and it gets two colors from S whose b-vertices lie beyond u.
     *
     * <p>That u is not χ-tight is an added hypothesis (see the errata): otherwise u links v⁻ to those b-vertices.
     */
    //@ requires pivot.g().neighbors(pivot.u()).intersect(second.rho().unchosen()).contains(vMinus);
    //@ requires second.rho().freeColors().contains(c) && pivot.g().adjacent(vMinus, second.rho().vertex(c));
    //@ requires pivot.Q().containsAll(pivot.D()) && pivot.Q().with(pivot.u()).containsAll(pivot.K());
    //@ requires !second.D().contains(pivot.u()) && !pivot.rho().chi().isTight(pivot.u());
    //@ ensures !second.Q().containsAll(second.rho().range());
    @Statement(value = "Lemma 4.29", summary = "A second pivot, at the freed link, has a chosen vertex outside its Q.")
    public static void secondPivotHasFarVertex(RhoPivot pivot, RhoPivot second, int vMinus, int c) {
    }
}
