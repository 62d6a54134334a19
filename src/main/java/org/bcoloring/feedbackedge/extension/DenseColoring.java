package org.bcoloring.feedbackedge.extension;

import org.bcoloring.coloring.PartialColoring;
import org.bcoloring.feedbackedge.core.ProfiledColoring;
import org.bcoloring.feedbackedge.plan.Realization;
import org.bcoloring.graph.IntList;
import org.bcoloring.graph.IntSet;

/** The variable ψ of Algorithm 2. It starts as χ_ρ and grows, and only that algorithm changes it. */
public final class DenseColoring extends ProfiledColoring {
    private final Realization rho;
    private final PartialColoring colors;

    DenseColoring(Realization rho) {
        super(rho.instance(), rho.profile().B());
        this.rho = rho;
        this.colors = new PartialColoring(rho.g().vertexCount());
        for (int v : rho.SRho()) {
            colors.set(v, rho.chiRho().color(v));
        }
    }

    /** The realization that ψ extends. */
    public /*@ pure @*/ Realization rho() {
        return rho;
    }

    /** The colors as they are now. */
    public /*@ pure @*/ PartialColoring snapshot() {
        return colors.copy();
    }

    void set(int v, int c) {
        colors.set(v, c);
    }

    @Override
    public /*@ pure @*/ int color(int v) {
        return colors.color(v);
    }

    @Override
    public /*@ pure @*/ IntSet coloredNeighbors(int v) {
        return neighbors(v, true);
    }

    /** The neighbors of v on which ψ is undefined. */
    public /*@ pure @*/ IntSet uncoloredNeighbors(int v) {
        return neighbors(v, false);
    }

    private /*@ pure @*/ IntSet neighbors(int v, boolean colored) {
        IntSet all = g().neighbors(v);
        IntList found = new IntList();
        for (int i = 0; i < all.size(); i++) {
            if (colors.isColored(all.get(i)) == colored) {
                found.add(all.get(i));
            }
        }
        return found.toSet();
    }

    // What Algorithm 2 delivers and Lemma 4.49 starts from.
    //@ public model pure boolean isPartialBColoring() {
    //@     return (\forall int v; 0 <= v && v < g().vertexCount();
    //@             isColored(v) <==> rho().SRho().contains(v) || g().neighbors(v).meets(rho().BRho()))
    //@         && isProperOn(snapshot().domain()) && colorsOn(rho().BRho()).size() == instance().k()
    //@         && (\forall int u; rho().BRho().contains(u); colorsMissingAround(u).isEmpty());
    //@ }

    @Override
    public String toString() {
        return colors.toString();
    }
}
