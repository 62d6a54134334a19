package org.bcoloring.feedbackedge.plan;

import org.bcoloring.coloring.BColoring;
import org.bcoloring.contract.Choices;
import org.bcoloring.contract.Contracts;
import org.bcoloring.contract.Statement;
import org.bcoloring.feedbackedge.core.Instance;
import org.bcoloring.feedbackedge.core.PivotDefinition;
import org.bcoloring.feedbackedge.core.Profile;
import org.bcoloring.feedbackedge.shortcuts.PlanSearch;
import org.bcoloring.graph.IntList;
import org.bcoloring.graph.IntSet;
//@ model import org.bcoloring.feedbackedge.core.DescribedColorings;

/** Definition 4.16: the three reasons for which a profile describes no b-coloring, and Lemma 4.17, that they are reasons. */
public final class Failing {
    /** The first reason for which a profile fails. */
    public enum Kind { CANDIDATE, PIVOT, PLAN, NONE }

    private Failing() {
    }

    //@ public static model pure boolean isFailing(Profile zeta) {
    //@     return zeta.KPlus().size() < zeta.instance().k() || !unavoidablePivots(zeta).isEmpty() || isPlanFailing(zeta);
    //@ }

    /**
     * Definition 4.16: a profile is failing if it is candidate-failing, pivot-failing or plan-failing. It is
     * candidate-failing if K⁺ has fewer than k vertices.
     */
    //@ ensures \result != Kind.NONE <==> isFailing(zeta);
    //@ ensures \result == Kind.CANDIDATE <==> zeta.KPlus().size() < zeta.instance().k();
    //@ ensures \result != Kind.CANDIDATE ==> (\result == Kind.PIVOT <==> !unavoidablePivots(zeta).isEmpty());
    //@ ensures \result != Kind.CANDIDATE && \result != Kind.PIVOT ==> \result == Kind.PLAN || \result == Kind.NONE;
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
    //@ ensures AllPlans.of(zeta).canBeListed()
    //@     ==> (\result <==> !(\exists ColorPlan pi; AllPlans.of(zeta).contains(pi); pi.isValid()));
    @Statement(value = "Definition 4.16", summary = "Plan-failing: no plan is valid.")
    public static /*@ pure @*/ boolean isPlanFailing(Profile zeta) {
        return !PlanSearch.find(zeta, Choices.first()).isPresent();
    }

    //@ public static model pure boolean isUnavoidable(Profile zeta, int u, IntSet D) {
    //@     return D.containsAll(zeta.instance().K()) && zeta.chi().isTightPivot(u, D)
    //@         && zeta.chi().colorsOn(D).containsAll(IntSet.range(1, zeta.b()))
    //@         && (zeta.KPlus().size() <= zeta.instance().k() || (\forall int w; D.contains(w);
    //@             (\forall int v; D.contains(v) && zeta.chi().isLink(u, v, w); zeta.instance().S().meets(IntSet.of(v, w)))));
    //@ }

    /**
     * Definition 4.16: a profile is pivot-failing if some u is a (χ, D)-pivot of a set D ⊆ K ∪ S that holds all of K
     * and has all the colors 1 to b, and at least one of these holds: (a) K⁺ has at most k vertices; (b) whenever w ∈ D
     * links u to v ∈ D, one of v and w is in S.
     *
     * <p>Such a u is close to every color, whichever candidates are chosen. The one way out would be to leave a link
     * unchosen and put a color behind it. But (a) leaves no replacement for the link, and (b) leaves no link outside S
     * with a candidate behind it.
     *
     * @implNote In the code, only the largest D is looked at: if some D will do, that one will.
     */
    //@ requires zeta.spareCandidates() >= 0;
    //@ ensures (\forall int u; 0 <= u && u < zeta.instance().g().vertexCount();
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
     * Lemma 4.17: for k ≥ p, a failing profile describes no k-b-coloring.
     *
     * <p>Let the profile describe a k-b-coloring ψ. We rule out the three ways to fail.
     * <ul>
     * <li><i>Candidates.</i> Each color has a b-vertex in K⁺ (Observation 4.9), so there are k.</li>
     * <li><i>Plan.</i> Choose a b-vertex of ψ for each color above b. That is a realization, and it is damage-free,
     * since a damaged vertex is no b-vertex (Observation 4.11). So its plan has Properties 1, 2 and 5 (Lemma 4.14). It
     * has Property 3 because ψ is proper, and Property 4 because the vertices of B see all colors in spite of the
     * repeated ones.</li>
     * <li><i>Pivot.</i> Some v in D has the color of the pivot u: for a color up to b by the definition, and for any
     * other because its b-vertex is in K. The two are not adjacent, so a tight w links them, and w is no b-vertex. Then
     * K⁺ has more than k vertices, so (a) of Definition 4.16 is false and (b) holds. A link in S would be in B, and so a
     * b-vertex; hence w is outside S, and by (b) v is in S. By Lemma 4.7(d), v is the only vertex of D in S. As D has the
     * colors 1 to b, we get b ≤ 1, and so |K| ≥ k. By (b) again, a vertex of K that is not next to u would lie behind v,
     * but v is not next to u. So u has k neighbors, which puts it into K ⊆ D. But a D-pivot is outside D.</li>
     * </ul>
     * <p>This needs only k ≥ p. So if every profile fails, the answer is no even below the threshold, where Algorithm 3
     * would not look at profiles.
     */
    //@ requires zeta.isTotal() && zeta.instance().isBColoring(psi);
    //@ requires zeta.describes(psi);
    //@ ensures !isFailing(zeta);
    @Statement(value = "Lemma 4.17", summary = "A failing profile describes no b-coloring.")
    public static void describingIsNotFailing(Profile zeta, BColoring psi) {
        //@ set DescribedColorings.bVerticesAreCandidates(zeta, psi);
        //@ set DescribedColorings.linkedVerticesDiffer(zeta, psi);
    }
}
