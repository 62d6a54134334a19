package org.bcoloring.feedbackedge.plan;

import org.bcoloring.coloring.BColoring;
import org.bcoloring.contract.Choices;
import org.bcoloring.contract.Contracts;
import org.bcoloring.contract.Statement;
import org.bcoloring.feedbackedge.core.Instance;
import org.bcoloring.feedbackedge.core.PivotDefinition;
import org.bcoloring.feedbackedge.core.Profile;
import org.bcoloring.graph.IntList;
import org.bcoloring.graph.IntSet;
//@ model import org.bcoloring.feedbackedge.core.DescribedColorings;

/** Definition 4.16: the three reasons for which a profile describes no b-coloring, and Lemma 4.17, that they are reasons. */
public final class Failing {
    /** The contract of {@link #isPlanFailing} tries all plans when there are at most this many. */
    public static final int PLANS_TRIED = 64;

    /** The first reason for which a profile fails. */
    public enum Kind { CANDIDATE, PIVOT, PLAN, NONE }

    private Failing() {
    }

    /** Definition 4.16: a profile is failing if it is candidate-failing, pivot-failing or plan-failing. */
    //@ ensures \result == Kind.CANDIDATE <==> zeta.KPlus().size() < zeta.instance().k();
    //@ ensures \result != Kind.CANDIDATE ==> (\result == Kind.PIVOT <==> !unavoidablePivots(zeta).isEmpty());
    //@ ensures \result != Kind.CANDIDATE && \result != Kind.PIVOT ==> \result == (isPlanFailing(zeta) ? Kind.PLAN : Kind.NONE);
    @Statement(value = "Definition 4.16",
            summary = "A profile fails for too few candidates, an unavoidable pivot, or no valid plan.")
    public static /*@ pure @*/ Kind of(Profile zeta) {
        if (zeta.spareCandidates() < 0) {
            Contracts.proofCase("candidate-failing");
            return Kind.CANDIDATE;
        }
        if (!unavoidablePivots(zeta).isEmpty()) {
            Contracts.proofCase(zeta.spareCandidates() == 0 ? "pivot-failing-a" : "pivot-failing-b");
            return Kind.PIVOT;
        }
        if (isPlanFailing(zeta)) {
            Contracts.proofCase("plan-failing");
            return Kind.PLAN;
        }
        return Kind.NONE;
    }

    /** Definition 4.16: a profile is plan-failing if none of its plans is valid. */
    //@ ensures AllPlans.of(zeta).atMost() <= PLANS_TRIED
    //@     ==> (\result <==> !(\exists ColorPlan pi; AllPlans.of(zeta).contains(pi); pi.isValid()));
    @Statement(value = "Definition 4.16", summary = "Plan-failing: no plan is valid.")
    public static /*@ pure @*/ boolean isPlanFailing(Profile zeta) {
        return !PlanSearch.find(zeta, Choices.first()).isPresent();
    }

    //@ public static model pure boolean isUnavoidable(Profile zeta, int u, IntSet D) {
    //@     return D.containsAll(zeta.instance().K()) && zeta.chi().isPivot(u, D)
    //@         && zeta.chi().colorsOn(D).containsAll(IntSet.range(1, zeta.b()))
    //@         && (zeta.KPlus().size() <= zeta.instance().k() || (\forall int w; D.contains(w);
    //@             (\forall int v; D.contains(v) && zeta.chi().isLink(u, v, w); zeta.instance().S().meets(IntSet.of(v, w)))));
    //@ }

    /**
     * Definition 4.16: the vertices that make a profile pivot-failing. Such a u is a (χ, D)-pivot of a set D that holds
     * K and the colors of B, and no link can be spared: (a) there is no spare candidate, or (b) every link, or what it
     * links, is in S. If some D will do, the largest will.
     */
    //@ requires zeta.spareCandidates() >= 0;
    //@ ensures (\forall int u; 0 <= u && u < zeta.instance().g().vertexCount() && !zeta.instance().S().contains(u);
    //@     \result.contains(u) <==> isUnavoidable(zeta, u, zeta.chi().pivotedWithin(u, zeta.instance().colorable())));
    @Statement(value = "Definition 4.16",
            summary = "Pivot-failing: some vertex is linked or adjacent to every possible b-vertex's color.")
    public static /*@ pure @*/ IntSet unavoidablePivots(Profile zeta) {
        Instance instance = zeta.instance();
        IntList pivots = new IntList();
        for (int u : instance.crossings().minus(instance.K())) {
            IntSet D = zeta.chi().pivotedWithin(u, instance.colorable());
            if (D.size() >= instance.K().size() && D.containsAll(instance.K())
                    && zeta.chi().colorsOn(D).containsAll(IntSet.range(1, zeta.b()))
                    && (zeta.spareCandidates() == 0 || linksOutsideCore(instance, u, D).isEmpty())) {
                pivots.add(u);
            }
        }
        return pivots.toSet();
    }

    /** The neighbors of u in D \ S that have a neighbor in D \ S: the links that condition (b) rules out. */
    public static /*@ pure @*/ IntSet linksOutsideCore(Instance instance, int u, IntSet D) {
        return PivotDefinition.links(instance.g(), u, D.minus(instance.S()));
    }

    /**
     * Lemma 4.17: a failing profile describes no k-b-coloring. The coloring's own b-vertices are enough candidates and a
     * damage-free realization of a valid plan, and the color of an unavoidable pivot would cost a link its place as a
     * b-vertex. The proof needs only k ≥ |S|, so a "no" stands below the threshold too.
     */
    //@ requires zeta.describes(psi);
    //@ ensures of(zeta) == Kind.NONE;
    @Statement(value = "Lemma 4.17", summary = "A failing profile describes no b-coloring.")
    public static void describingIsNotFailing(Profile zeta, BColoring psi) {
        //@ set DescribedColorings.bVerticesAreCandidates(zeta, psi);
        //@ set DescribedColorings.linkedVerticesDiffer(zeta, psi);
    }
}
