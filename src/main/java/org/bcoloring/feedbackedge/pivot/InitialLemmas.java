package org.bcoloring.feedbackedge.pivot;

import org.bcoloring.contract.Statement;
import org.bcoloring.feedbackedge.plan.Realization;
import org.bcoloring.graph.IntSet;
//@ model import org.bcoloring.feedbackedge.core.PivotStructure;
//@ model import org.bcoloring.feedbackedge.core.PivotDefinition;
//@ model import org.bcoloring.feedbackedge.plan.Feasibility;
//@ model import org.bcoloring.feedbackedge.plan.Safety;

/**
 * Section 4.3.1: what a ρ-pivot implies, and what one move does to it. Lemmas 4.25 to 4.29.
 *
 * <p>Nearly every argument here ends in one of two contradictions: a cycle of at most eight vertices that leaves S
 * (Observation 4.4), or two short ways from one vertex into S, which make a short outer path (Definition 4.2).
 */
final class InitialLemmas {
    private InitialLemmas() {
    }

    /** Invokes Lemma 4.7 and the first three parts of Lemma 4.25. */
    static void hold(Realization rho, int u, IntSet D) {
        //@ set PivotStructure.hold(rho.instance().core(), u, D);
        //@ set linkLacksColor(rho, u, D);
        //@ set pivotHasTwoNeighbors(rho, u, D);
        //@ set linkedVerticesTouchChosen(rho, u, D);
    }

    /**
     * Lemma 4.25(a): if D is ρ-pivoted by u, then each link lacks some color in its closed neighborhood.
     *
     * <p>A tight vertex lacks exactly as many colors as it has uncolored neighbors, and u is one.
     */
    //@ requires rho.g().hasVertex(u) && rho.g().hasVertices(D);
    //@ requires Feasibility.isPivoted(rho, u, D);
    //@ ensures (\forall int v; PivotDefinition.links(rho.g(), u, D).contains(v); !rho.chiRho().colorsMissingAround(v).isEmpty());
    @Statement(value = "Lemma 4.25(a)", summary = "A link of a ρ-pivot lacks some color.")
    static void linkLacksColor(Realization rho, int u, IntSet D) {
    }

    /**
     * Lemma 4.25(b): if k ≥ 2 and D is ρ-pivoted by u, then u has at least two neighbors in D.
     *
     * <p>A single neighbor would be a link with all of D round it. But D has every color, and a link lacks one.
     */
    //@ requires rho.instance().hasColors(2);
    //@ requires rho.g().hasVertex(u) && rho.g().hasVertices(D);
    //@ requires Feasibility.isPivoted(rho, u, D);
    //@ ensures rho.g().neighbors(u).intersect(D).size() >= 2;
    @Statement(value = "Lemma 4.25(b)", summary = "The pivot has two neighbors in D.")
    static void pivotHasTwoNeighbors(Realization rho, int u, IntSet D) {
    }

    /**
     * Lemma 4.25(c): if D is ρ-pivoted by u, then each vertex of D that is not next to u is next to B_ρ.
     *
     * <p>It lies behind a link. A link is colored and in K⁺, so it is one of the b-vertices that B and ρ name.
     */
    //@ requires rho.g().hasVertex(u) && rho.g().hasVertices(D);
    //@ requires Feasibility.isPivoted(rho, u, D);
    //@ ensures (\forall int v; D.contains(v) && !rho.g().adjacent(u, v); rho.g().neighbors(v).meets(rho.BRho()));
    @Statement(value = "Lemma 4.25(c)", summary = "The rest of D is adjacent to chosen vertices.")
    static void linkedVerticesTouchChosen(Realization rho, int u, IntSet D) {
    }

    /**
     * Lemma 4.25(d): let D be ρ-pivoted by u, with links that are χ-tight. If a sound realization ρ′ puts the same colors
     * into D as ρ does, in any order, then D is ρ′-pivoted by u.
     *
     * <p>D is still colored, and still has every color. A link had nothing to spare under χ, and it is still a candidate
     * under a sound realization (Lemma 4.15), so it is still tight. And ρ′ has not colored u: the color would be in D as
     * well, either next to u or behind a link that would see it twice, and Lemma 4.15 excludes both.
     */
    //@ requires rho.g().hasVertex(u) && rho.g().hasVertices(D);
    //@ requires Feasibility.isPivoted(rho, u, D);
    //@ requires rho.chi().isTightPivot(u, D);
    //@ requires rhoPrime.profile() == rho.profile();
    //@ requires rhoPrime.isSound();
    //@ requires (\forall int c; rho.colors().contains(c); D.contains(rho.vertex(c)) <==> D.contains(rhoPrime.vertex(c)));
    //@ ensures Feasibility.isPivoted(rhoPrime, u, D);
    @Statement(value = "Lemma 4.25(d)", summary = "Rearranging the colors on D keeps a (χ, D)-pivot a pivot.")
    static void staysPivoted(Realization rho, int u, IntSet D, Realization rhoPrime) {
    }

    /**
     * Lemma 4.26: if k ≥ 2 and a realization of a valid plan has a pivot, then the plan is not critical.
     *
     * <p>Suppose that it is critical for the color c. Then each candidate outside S is next to S, or is linked to a
     * vertex of S with color c. So every vertex of D is S-influenced, unless u itself is its link to c. The pivot has two
     * neighbors in D, and only one can be S-influenced (Lemma 4.7(c)). Hence u is such a link: it has degree k − 1, and a
     * neighbor s of color c.
     *
     * <p>Now s is the gate of all S-influenced vertices of D. But its color is planned, so it is not in B and is no link.
     * That leaves all of D next to u, which has too few neighbors for k colors.
     */
    //@ requires pivot.instance().hasColors(2);
    //@ requires pivot.rho().plan().isValid();
    //@ ensures pivot.rho().plan().criticalColors().isEmpty();
    @Statement(value = "Lemma 4.26", summary = "Where there is a pivot, the plan is not critical.")
    static void planIsNotCritical(RhoPivot pivot) {
    }

    /**
     * Lemma 4.27: if ρ is ℓ-safe and has a pivot, then shifting any color c to an unchosen candidate v⁺ gives an almost
     * (ℓ + 1)-safe realization.
     *
     * <p>A candidate that was unchosen before can have been passed by the color c alone. So the one exception is v⁻ =
     * ρ(c), and we must show that it is next to a b-vertex, or else that at most p + 2 of its neighbors are. Suppose that
     * it is next to none. Each of the p + 1 b-vertices in B, on a planned color or at v⁺ shares at most one neighbor with
     * it, as there is no 4-cycle. All others have free colors and so are in D, within two steps of u. Two neighbors of v⁻
     * that lead to those would close a cycle of at most eight vertices.
     */
    //@ requires pivot.rho().colors().contains(c);
    //@ requires pivot.rho().unchosen().contains(vPlus);
    //@ ensures \result.profile() == pivot.rho().profile() && \result.differences(pivot.rho().shift(c, vPlus)) == 0;
    //@ ensures Safety.isAlmostSafe(\result, Safety.leastSafe(pivot.rho()) + 1);
    @Statement(value = "Lemma 4.27", summary = "A shift costs 1 in safeness and leaves one exception.")
    static Realization shiftSafely(RhoPivot pivot, int c, int vPlus) {
        return pivot.rho().shift(c, vPlus);
    }

    /**
     * Lemma 4.28: let ρ be sound, with a pivot u whose links are χ-tight. If a free color c moves, by a shift or a swap,
     * to a candidate v outside Q, then u is no longer a pivot.
     *
     * <p>No other vertex has the color c, so u would have to reach v. As v is outside Q, that takes a link w which is not
     * χ-tight, and is tight now because the new realization repeats colors of S next to it. The move added no repeat: c
     * is no color of S, and a color that it is swapped with was next to w already, on v. So w was tight under ρ too, and
     * had a neighbor in S. That made it a link of D, and those are χ-tight.
     */
    //@ requires pivot.rho().isSound();
    //@ requires pivot.isChiPivot();
    //@ requires pivot.rho().freeColors().contains(c);
    //@ requires pivot.K().contains(v);
    //@ requires !pivot.Q().contains(v);
    //@ ensures !pivot.rho().range().contains(v) ==> !Feasibility.pivots(pivot.rho().shift(c, v)).contains(pivot.u());
    //@ ensures (\forall int d; pivot.rho().colors().contains(d) && pivot.rho().vertex(d) == v;
    //@     !Feasibility.pivots(pivot.rho().swap(c, d)).contains(pivot.u()));
    @Statement(value = "Lemma 4.28", summary = "Moving a free color out of Q frees the pivot.")
    static void pivotIsFreed(RhoPivot pivot, int c, int v) {
    }

    /**
     * Lemma 4.29: let k ≥ p + 2, and let u be a ρ-pivot that is not χ-tight, with D ⊆ Q and K ⊆ Q ∪ {u}. Let ρ′ be any
     * realization that leaves some candidate v⁻ next to u unchosen, and has a free color on a neighbor of v⁻. If ρ′ has a
     * pivot u′ whose maximal set D′ misses u, then ρ′ chooses a vertex outside the set Q′ of that pivot.
     *
     * <p>First, u′ is v⁻. Both u and u′ are within two steps of all free colors of ρ′, and the way from u to one of them
     * leads through v⁻. Any other u′ would get there without v⁻, which is uncolored, and a second free color would close
     * a short cycle.
     *
     * <p>A candidate of Q lies behind v⁻, so v⁻ is a link of Q. It thus has only k − 1 neighbors, so some color d is on
     * none of them. Both pivots must reach d. They cannot both find it in S, or u would lie on a short outer path. So d
     * is one of the colors that ρ′ places. Its vertex is in Q but not next to v⁻, so the only short way to it from v⁻ is
     * through u. As u is not χ-tight, it is no link, and that vertex is outside Q′.
     *
     * <p>That u is not χ-tight is an added hypothesis, without which the lemma is false (see the errata).
     */
    //@ requires pivot.instance().hasColors(pivot.p() + 2);
    //@ requires second.rho().profile() == pivot.rho().profile();
    //@ requires second.rho().unchosen().contains(vMinus);
    //@ requires pivot.g().adjacent(pivot.u(), vMinus);
    //@ requires second.rho().freeColors().contains(c);
    //@ requires pivot.g().adjacent(vMinus, second.rho().vertex(c));
    //@ requires pivot.Q().containsAll(pivot.D());
    //@ requires pivot.Q().with(pivot.u()).containsAll(pivot.K());
    //@ requires !second.D().contains(pivot.u());
    //@ requires !pivot.rho().chi().isTight(pivot.u());
    //@ ensures !second.Q().containsAll(second.rho().range());
    @Statement(value = "Lemma 4.29", summary = "A second pivot, at the freed link, has a chosen vertex outside its Q.")
    static void secondPivotHasFarVertex(RhoPivot pivot, RhoPivot second, int vMinus, int c) {
    }
}
