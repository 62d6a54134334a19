package org.bcoloring.feedbackedge.extension;

import org.bcoloring.coloring.PartialColoring;
import org.bcoloring.feedbackedge.core.Profile;
import org.bcoloring.feedbackedge.core.ProfiledColoring;
import org.bcoloring.graph.IntList;
import org.bcoloring.graph.IntSet;

/** A partial coloring of any part of the graph, such as the variable ψ of Algorithm 2, seen under a profile. */
public final class DenseColoring extends ProfiledColoring {
    private final PartialColoring colors;

    /** A view of the given colors, which are from 1 to k. It does not copy them. */
    public DenseColoring(Profile zeta, PartialColoring colors) {
        super(zeta.instance(), zeta.B());
        this.colors = colors;
    }

    @Override
    public /*@ pure @*/ int color(int v) {
        return colors.color(v);
    }

    @Override
    public /*@ pure @*/ IntSet coloredNeighbors(int v) {
        IntSet all = g().neighbors(v);
        IntList found = new IntList();
        for (int i = 0; i < all.size(); i++) {
            if (colors.isColored(all.get(i))) {
                found.add(all.get(i));
            }
        }
        return found.toSet();
    }

    @Override
    public String toString() {
        return colors.toString();
    }
}
