package org.bcoloring.feedbackedge.extension;

import org.bcoloring.coloring.PartialColoring;
import org.bcoloring.feedbackedge.core.ProfiledColoring;
import org.bcoloring.feedbackedge.plan.Realization;
import org.bcoloring.graph.Graph;
import org.bcoloring.graph.IntList;
import org.bcoloring.graph.IntSet;

/**
 * Algorithm 2 between two calls of Resolve: the exceptional vertex, the vertices resolved so far, and the coloring ψ.
 * The invariants are all that Lemmas 4.44 to 4.47 assume of the earlier calls. Only the algorithm changes a state, and
 * never one that it has handed out.
 */
public final class ResolveState {
    private final Realization rho;
    private final IntSet exceptional;
    private final PartialColoring colors;
    private final DenseColoring psi;
    private IntSet resolved = IntSet.EMPTY;

    //@ public invariant rho().BRho().containsAll(exceptional()) && exceptional().size() <= 1;
    //@ public invariant rho().BRho().containsAll(resolved());
    // The exceptional vertex went first, and the others by their distance from S⁺.
    //@ public invariant resolved().isEmpty() || resolved().containsAll(exceptional());
    //@ public invariant (\forall int y; resolved().minus(exceptional()).contains(y); isNearest(y));
    // The calls have colored the neighbors of their vertices, and done nothing else.
    //@ public invariant extendsChiRho(rho(), psi());
    //@ public invariant isDefinedAround(rho(), psi(), resolved());

    //@ public static model pure boolean extendsChiRho(Realization rho, ProfiledColoring psi) {
    //@     return (\forall int v; rho.SRho().contains(v); psi.color(v) == rho.chiRho().color(v));
    //@ }

    // The domain of ψ is S_ρ ∪ N(R).
    //@ public static model pure boolean isDefinedAround(Realization rho, ProfiledColoring psi, IntSet R) {
    //@     return (\forall int v; 0 <= v && v < rho.g().vertexCount();
    //@         psi.isColored(v) <==> rho.SRho().contains(v) || rho.g().neighbors(v).meets(R));
    //@ }

    //@ public model pure boolean isNearest(int u) {
    //@     return (\forall int x; unresolved().contains(x);
    //@         rho().instance().core().distance(u) <= rho().instance().core().distance(x));
    //@ }

    // Algorithm 2 may call Resolve(u) now, for an unresolved u.
    //@ public model pure boolean isNext(int u) {
    //@     return resolved().containsAll(exceptional()) ? isNearest(u) : exceptional().contains(u);
    //@ }

    //@ public model pure boolean restricts(int v, int w) {
    //@     return rho().g().adjacent(v, w)
    //@         || (\exists int x; rho().g().neighbors(v).contains(x) && rho().BRho().contains(x); psi().isLink(w, v, x));
    //@ }

    /** The state before the first call, in which ψ is χ_ρ. */
    //@ requires rho.BRho().containsAll(exceptional) && exceptional.size() <= 1;
    ResolveState(Realization rho, IntSet exceptional) {
        this.rho = rho;
        this.exceptional = exceptional;
        this.colors = new PartialColoring(rho.g().vertexCount());
        this.psi = new DenseColoring(rho.profile(), colors);
        for (int v : rho.SRho()) {
            colors.set(v, rho.chiRho().color(v));
        }
    }

    /** Goes on to the next state: u is resolved, and its neighbors take their colors from the result of Resolve(u). */
    //@ requires unresolved().contains(u) && isNext(u);
    //@ requires (\forall int v; uncoloredNeighbors(u).contains(v); result.isColored(v));
    void advance(int u, ProfiledColoring result) {
        Graph g = rho.g();
        for (int i = 0; i < g.degree(u); i++) {
            int v = g.neighbor(u, i);
            if (!colors.isColored(v)) {
                colors.set(v, result.color(v));
            }
        }
        resolved = resolved.with(u);
    }

    /** The realization that the algorithm started from. */
    public /*@ pure @*/ Realization rho() {
        return rho;
    }

    /** The exceptional vertex as a set of one, or the empty set. */
    public /*@ pure @*/ IntSet exceptional() {
        return exceptional;
    }

    /** The vertices for which Resolve has been called. */
    public /*@ pure @*/ IntSet resolved() {
        return resolved;
    }

    /** The rest of B_ρ. */
    public /*@ pure @*/ IntSet unresolved() {
        return rho().BRho().minus(resolved());
    }

    /** The coloring ψ. */
    public /*@ pure @*/ ProfiledColoring psi() {
        return psi;
    }

    /** The set U of Resolve(u). */
    public /*@ pure @*/ IntSet uncoloredNeighbors(int u) {
        return rho().g().neighbors(u).minus(psi().coloredNeighbors(u));
    }

    /** The colored vertices of W_v: those that are adjacent to v, or ψ-linked to v via a vertex of B_ρ. */
    //@ requires rho().g().hasVertex(v);
    //@ ensures rho().g().hasVertices(\result) && (\forall int w; 0 <= w && w < rho().g().vertexCount();
    //@     \result.contains(w) <==> psi().isColored(w) && restricts(v, w));
    public /*@ pure @*/ IntSet W(int v) {
        return psi.restricting(v, rho.BRho(), v).without(v);
    }

    /** C_v. The graph H joins v to each of the other colors, and is said to <i>allow</i> them. */
    public /*@ pure @*/ IntSet barredColors(int v) {
        return psi().colorsOn(W(v));
    }

    /** The vertices that earlier calls have colored, and that are next to u or restrict a vertex of U. */
    //@ requires rho().BRho().contains(u);
    //@ ensures rho().g().hasVertices(\result) && (\forall int w; 0 <= w && w < rho().g().vertexCount();
    //@     \result.contains(w) <==> psi().isColored(w) && !rho().SRho().contains(w)
    //@         && (rho().g().adjacent(u, w) || (\exists int v; uncoloredNeighbors(u).contains(v); restricts(v, w))));
    public /*@ pure @*/ IntSet nearby(int u) {
        IntList found = new IntList();
        found.addAll(psi.coloredNeighbors(u));
        for (int v : uncoloredNeighbors(u)) {
            found.addAll(psi.restricting(v, rho.BRho(), u));
        }
        return found.toSet().minus(rho.SRho());
    }

    /** The vertices that restrict v and have a color that u lacks. Each is why H′ lacks an edge at v. */
    //@ requires rho().g().hasVertex(u) && rho().g().hasVertex(v);
    //@ ensures rho().g().hasVertices(\result) && (\forall int w; 0 <= w && w < rho().g().vertexCount();
    //@     \result.contains(w) <==> restricts(v, w) && psi().isColored(w) && !psi().colorsAround(u).contains(psi().color(w)));
    public /*@ pure @*/ IntSet causes(int u, int v) {
        IntList found = new IntList();
        for (int w : psi.restricting(v, rho.BRho(), u).without(v)) {
            if (!psi.colorsAround(u).contains(psi.color(w))) {
                found.add(w);
            }
        }
        return found.toSet();
    }

    @Override
    public String toString() {
        return rho + ", exceptional " + exceptional + ", resolved " + resolved + ", psi = " + psi;
    }
}
