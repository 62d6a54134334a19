package org.bcoloring.feedbackedge.extension;

import java.util.Arrays;
import org.bcoloring.feedbackedge.core.ProfiledColoring;
import org.bcoloring.graph.IntSet;

/** What one call of Resolve makes of ψ: a view of ψ, with colors on the set U as well. Its size is that of U. */
final class ResolvedColoring extends ProfiledColoring {
    private final ProfiledColoring psi;
    private final IntSet U;
    /** The color of each vertex of U, by index. */
    private final int[] colors;

    ResolvedColoring(ProfiledColoring psi, IntSet U, int[] colors) {
        super(psi.instance(), psi.B());
        this.psi = psi;
        this.U = U;
        this.colors = colors;
    }

    @Override
    public /*@ pure @*/ int color(int v) {
        int index = U.indexOf(v);
        return index < 0 ? psi.color(v) : colors[index];
    }

    @Override
    public /*@ pure @*/ IntSet coloredNeighbors(int v) {
        return psi.coloredNeighbors(v).union(g().neighbors(v).intersect(U));
    }

    @Override
    public String toString() {
        return psi + " and " + U + " colored " + Arrays.toString(colors);
    }
}
