package org.bcoloring.feedbackedge.core;

import org.bcoloring.coloring.BColoring;
import org.bcoloring.coloring.Checker;
import org.bcoloring.contract.Statement;
import org.bcoloring.graph.IntSet;

/**
 * Definition 4.8: an S-profile (χ, B) is a proper coloring χ of S with the colors 1..p, and the set B of those
 * vertices of S that are to be the b-vertices of the colors 1..b. Immutable.
 *
 * <p>While the search builds χ, it is undefined on part of S \ B. Failing (Definition 4.16) reads the same for such a
 * partial profile, and passes on to all its completions.
 */
public final class Profile {
    private final SparseColoring chi;

    //@ public static model pure boolean isPartOfProfile(SparseColoring chi, IntSet B) {
    //@     return chi.instance().S().containsAll(chi.domain()) && chi.domain().containsAll(B) && chi.isProperOn(chi.domain())
    //@         && IntSet.range(1, chi.instance().p()).containsAll(chi.colorsOn(chi.domain()))
    //@         && chi.colorsOn(B).equals(IntSet.range(1, B.size())) && (\forall int u; B.contains(u); chi.isCandidate(u));
    //@ }
    //@ public static model pure boolean isProfile(SparseColoring chi, IntSet B) {
    //@     return chi.domain().equals(chi.instance().S()) && isPartOfProfile(chi, B);
    //@ }
    //@ public invariant isTotal() ? isProfile(chi(), B()) : isPartOfProfile(chi(), B());

    /**
     * Definition 4.8: let p = |S|. An S-profile (χ, B) is a proper coloring χ of S with colors from 1 to p, and a set B
     * of b χ-candidates in S that have the colors 1 to b. These are to be the b-vertices in S.
     *
     * <p>The other b-vertices must come from K, the χ-candidates outside S; these are just the vertices of degree k − 1
     * or more. K⁺ is K ∪ B, and K* is the part of K with no neighbor in S.
     */
    //@ requires isPartOfProfile(chi, chi.B());
    //@ ensures chi() == chi;
    @Statement(value = "Definition 4.8", summary = "An S-profile colors S and says which of its vertices become b-vertices.")
    public Profile(SparseColoring chi) {
        this.chi = chi;
    }

    /** The fixed G, k and S. */
    public /*@ pure @*/ Instance instance() {
        return chi.instance();
    }

    /** The coloring χ. */
    public /*@ pure @*/ SparseColoring chi() {
        return chi;
    }

    /** The set B. */
    public /*@ pure @*/ IntSet B() {
        return chi.B();
    }

    /** |B|. */
    public /*@ pure @*/ int b() {
        return B().size();
    }

    /** |S|. */
    public /*@ pure @*/ int p() {
        return instance().p();
    }

    /** |K⁺| − k: how many candidates need not become b-vertices. */
    public /*@ pure @*/ int spareCandidates() {
        return instance().K().size() + b() - instance().k();
    }

    /** K⁺ = K ∪ B. */
    public /*@ pure @*/ IntSet KPlus() {
        return instance().K().union(B());
    }

    /** Whether χ colors all of S. */
    public /*@ pure @*/ boolean isTotal() {
        return chi.domain().size() == p();
    }

    //@ public model pure boolean isBVertex(BColoring psi, int v) {
    //@     return (\forall int c; 1 <= c && c <= instance().k();
    //@         (\exists int w; instance().g().closedNeighbors(v).contains(w); psi.color(w) == c));
    //@ }

    /**
     * Definition 4.8: the profile describes a k-b-coloring that agrees with χ, makes all of B b-vertices, and has no
     * b-vertex of a color in [b + 1, p] in S.
     */
    //@ requires isTotal() && instance().isBColoring(psi);
    //@ ensures \result <==> (\forall int v; instance().S().contains(v); psi.color(v) == chi().color(v))
    //@     && (\forall int u; B().contains(u); isBVertex(psi, u))
    //@     && !(\exists int v; instance().S().contains(v); psi.color(v) > b() && isBVertex(psi, v));
    @Statement(value = "Definition 4.8", summary = "It describes the b-colorings that agree with it.")
    public /*@ pure @*/ boolean describes(BColoring psi) {
        int[] colors = psi.toArray();
        for (int v : instance().S()) {
            boolean bVertex = Checker.isBVertex(instance().g(), instance().k(), colors, v);
            if (colors[v] != chi.color(v) || (bVertex ? colors[v] > b() : B().contains(v))) {
                return false;
            }
        }
        return true;
    }

    @Override
    public /*@ pure @*/ String toString() {
        return "chi = " + chi + ", B = " + B();
    }
}
