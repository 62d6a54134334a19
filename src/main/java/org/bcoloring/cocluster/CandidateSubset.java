package org.bcoloring.cocluster;

import org.bcoloring.contract.Statement;
import org.bcoloring.graph.IntSet;

/**
 * A minimal σ-coloring χ with vertices B that are meant to become the b-vertices of the colors 1..p. B is a
 * χ-candidate subset if it {@linkplain #isValid is valid}. Immutable.
 */
public final class CandidateSubset {
    private final SigmaColoring chi;
    private final IntSet B;

    //@ public invariant chi().isMinimal() && chi().instance().graph().hasVertices(B());

    /** Takes any vertices. */
    //@ requires chi.isMinimal() && chi.instance().graph().hasVertices(B);
    public CandidateSubset(SigmaColoring chi, IntSet B) {
        this.chi = chi;
        this.B = B;
    }

    /** The minimal σ-coloring. */
    public /*@ pure @*/ SigmaColoring chi() {
        return chi;
    }

    /** The vertices. */
    public /*@ pure @*/ IntSet B() {
        return B;
    }

    /*@ public model pure boolean hasAllColors(IntSet vertices) {
      @     return chi().colorsOn(vertices).containsAll(chi().instance().lowColors());
      @ }
      @*/

    /**
     * Definition 3.11. A χ-candidate subset has one vertex of each color in [p], and each of them has all of these
     * colors in its closed neighborhood.
     */
    //@ ensures \result <==> B().size() == chi().instance().p() && hasAllColors(B())
    //@     && (\forall int u; B().contains(u); hasAllColors(chi().instance().graph().closedNeighbors(u)));
    @Statement(value = "Definition 3.11",
            summary = "A candidate subset has, for each color in [p], a vertex that sees all of [p].")
    public /*@ pure @*/ boolean isValid() {
        for (int u : B) {
            if (!seesAllColors(chi, u)) {
                return false;
            }
        }
        return B.size() == chi.instance().p() && chi.colorsOn(B).size() == B.size();
    }

    /**
     * Definition 3.11. A set is a (χ, B)-candidate if every vertex of B has an uncolored neighbor in it, and one of
     * its uncolored vertices has neighbors of all colors in [p]. Such a set can take a color above p.
     */
    //@ requires chi().instance().sets().contains(U);
    //@ ensures \result <==> (\forall int u; B().contains(u); (\exists int v; chi().instance().set(U).contains(v);
    //@         !chi().isColored(v) && chi().instance().graph().adjacent(u, v)))
    //@     && (\exists int u; chi().instance().set(U).contains(u);
    //@         !chi().isColored(u) && hasAllColors(chi().instance().graph().neighbors(u)));
    @Statement(value = "Definition 3.11",
            summary = "A candidate set has uncolored vertices next to all of B, and one that sees all of [p].")
    public /*@ pure @*/ boolean isCandidate(int U) {
        IntSet uncolored = chi.instance().set(U).minus(chi.domain());
        for (int u : B) {
            if (!chi.instance().graph().neighbors(u).meets(uncolored)) {
                return false;
            }
        }
        for (int u : uncolored) {
            if (seesAllColors(chi, u)) {
                return true;
            }
        }
        return false;
    }

    /** Whether [p] ⊆ χ(N[u]), for a minimal σ-coloring χ. */
    static /*@ pure @*/ boolean seesAllColors(SigmaColoring chi, int u) {
        IntSet colored = chi.instance().graph().neighbors(u).intersect(chi.domain());
        return chi.colorsOn(colored.with(u)).size() == chi.instance().p();
    }

    @Override
    public String toString() {
        return "B = " + B;
    }
}
