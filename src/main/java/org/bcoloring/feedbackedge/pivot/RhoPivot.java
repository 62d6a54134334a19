package org.bcoloring.feedbackedge.pivot;

import org.bcoloring.feedbackedge.core.Instance;
import org.bcoloring.feedbackedge.core.PivotDefinition;
import org.bcoloring.feedbackedge.plan.Feasibility;
import org.bcoloring.feedbackedge.plan.Realization;
import org.bcoloring.graph.Graph;
import org.bcoloring.graph.IntList;
import org.bcoloring.graph.IntSet;

/**
 * The setting of Section 4.3: a realization ρ, a ρ-pivot u, and two sets round u. Immutable.
 *
 * <p>D is what stops u now. It has the colored neighbors of u, and the colored neighbors of those among them that are
 * tight b-vertices, the links. It is the one maximal set that u pivots, and it has every color. Each of its vertices has
 * a gate: the neighbor of u in D that it equals or lies behind. There is only one, since two would close a short cycle
 * through u.
 *
 * <p>Q is what could stop u under other realizations. It is built in the same way from all of S ∪ K, chosen or not, with
 * the links that are tight under χ. If the links of D are among them, then D ⊆ Q, and a free color that lies outside Q
 * can be given to u.
 */
public final class RhoPivot {
    private final Realization rho;
    private final int u;
    private final IntSet D;
    private final IntSet Q;

    //@ public invariant D().equals(Feasibility.largestSet(rho(), u()));
    //@ public invariant Q().equals(rho().chi().pivotedWithin(u(), instance().colorable()));
    //@ public invariant Feasibility.isPivoted(rho(), u(), D());

    /** Computes D and Q for a ρ-pivot. */
    //@ requires rho.g().hasVertex(u) && !rho.SRho().contains(u);
    //@ requires Feasibility.isPivoted(rho, u, Feasibility.largestSet(rho, u));
    //@ ensures rho() == rho && u() == u;
    public /*@ pure @*/ RhoPivot(Realization rho, int u) {
        this.rho = rho;
        this.u = u;
        this.D = Feasibility.largestSet(rho, u);
        this.Q = rho.chi().pivotedWithin(u, rho.instance().colorable());
    }

    /** The realization ρ. */
    public /*@ pure @*/ Realization rho() {
        return rho;
    }

    /** The pivot u. */
    public /*@ pure @*/ int u() {
        return u;
    }

    /** The maximal ρ-pivoted set. */
    public /*@ pure @*/ IntSet D() {
        return D;
    }

    /** The maximal set in S ∪ K of which u is a (χ, Q)-pivot. */
    public /*@ pure @*/ IntSet Q() {
        return Q;
    }

    /** The fixed G, k and S. */
    public /*@ pure @*/ Instance instance() {
        return rho().instance();
    }

    /** The graph. */
    public /*@ pure @*/ Graph g() {
        return instance().g();
    }

    /** The number of colors. */
    public /*@ pure @*/ int k() {
        return instance().k();
    }

    /** The size of the core. */
    public /*@ pure @*/ int p() {
        return instance().p();
    }

    /** The candidates outside S. */
    public /*@ pure @*/ IntSet K() {
        return instance().K();
    }

    /** The core. */
    public /*@ pure @*/ IntSet S() {
        return instance().S();
    }

    /** The (u, D)-links. */
    public /*@ pure @*/ IntSet links() {
        return PivotDefinition.links(g(), u(), D());
    }

    /** Whether u is a (χ, D)-pivot: its links are tight before ρ colors anything. */
    public /*@ pure @*/ boolean isChiPivot() {
        return rho().chi().isTightPivot(u(), D());
    }

    /** Whether v is S-influenced. */
    public /*@ pure @*/ boolean isInfluenced(int v) {
        return PivotDefinition.isInfluenced(instance().core(), u(), v);
    }

    /** The colors above p whose vertex is not S-influenced. */
    public /*@ pure @*/ IntSet uninfluencedColors() {
        IntList colors = new IntList();
        for (int c : rho.freeColors()) {
            if (!isInfluenced(rho.vertex(c))) {
                colors.add(c);
            }
        }
        return colors.toSet();
    }

    /** The neighbors of u in D that are v or adjacent to v. For v in D there is exactly one (Lemma 4.7(a)). */
    public /*@ pure @*/ IntSet gateTo(int v) {
        return g().neighbors(u).intersect(D).intersect(g().closedNeighbors(v));
    }

    @Override
    public String toString() {
        return "u = " + u + ", " + rho;
    }
}
