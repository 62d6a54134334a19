package org.bcoloring.feedbackedge.core;

import org.bcoloring.coloring.BColoring;
import org.bcoloring.contract.Statement;

/** What every b-coloring that a profile describes must look like: Observations 4.9 and 4.11. */
public final class DescribedColorings {
    private DescribedColorings() {
    }

    /**
     * Observation 4.9: in a k-b-coloring that the profile describes, each color has a b-vertex in K⁺. If K⁺ has only k
     * vertices, they all are b-vertices.
     *
     * <p>A b-vertex outside S has the degree of a candidate, and a color with a b-vertex in S has one in B.
     */
    //@ requires zeta.isTotal() && zeta.instance().isBColoring(psi);
    //@ requires zeta.describes(psi);
    //@ ensures (\forall int c; 1 <= c && c <= zeta.instance().k();
    //@     (\exists int u; zeta.KPlus().contains(u); psi.color(u) == c && zeta.isBVertex(psi, u)));
    //@ ensures zeta.spareCandidates() == 0 ==> (\forall int u; zeta.KPlus().contains(u); zeta.isBVertex(psi, u));
    @Statement(value = "Observation 4.9", summary = "Every color of a described coloring has a b-vertex in K⁺.")
    public static void bVerticesAreCandidates(Profile zeta, BColoring psi) {
    }

    /**
     * Observation 4.11: in such a coloring, two vertices that are χ-linked via a b-vertex differ in color, unless both
     * are in S.
     *
     * <p>A tight vertex gets all k colors only if each of its neighbors outside S brings a new one.
     */
    //@ requires zeta.isTotal() && zeta.instance().isBColoring(psi);
    //@ requires zeta.describes(psi);
    //@ ensures (\forall int w; zeta.KPlus().contains(w) && zeta.chi().isTight(w) && zeta.isBVertex(psi, w);
    //@     (\forall int v; zeta.instance().g().neighbors(w).contains(v) && !zeta.instance().S().contains(v);
    //@         (\forall int u; zeta.instance().g().neighbors(w).contains(u) && u != v; psi.color(u) != psi.color(v))));
    @Statement(value = "Observation 4.11", summary = "Vertices linked via a b-vertex have different colors.")
    public static void linkedVerticesDiffer(Profile zeta, BColoring psi) {
    }
}
