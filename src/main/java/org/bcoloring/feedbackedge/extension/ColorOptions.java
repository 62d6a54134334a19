package org.bcoloring.feedbackedge.extension;

import java.util.Arrays;
import org.bcoloring.feedbackedge.core.Matching;
import org.bcoloring.feedbackedge.core.ProfiledColoring;
import org.bcoloring.graph.IntSet;

/**
 * The graphs H and H' of Resolve(u): which colors each uncolored neighbor v of u may take. H is almost complete
 * (Lemma 4.46), so this holds its complement, the sets C_v, and the part of them that comes from u only once. As a
 * {@link Matching.Bipartite} it is H', between the colors C that u lacks and U. Immutable.
 */
final class ColorOptions implements Matching.Bipartite {
    private final IntSet U;
    private final IntSet C;
    /** The colors that u itself bars from all of U: its own, and those of its neighbors if it is tight. */
    private final IntSet barredByU;
    /** For each vertex of U, by index, the rest of its C_v. */
    private final IntSet[] barred;

    ColorOptions(ResolveState state, int u) {
        ProfiledColoring psi = state.psi();
        IntSet uncolored = state.uncoloredNeighbors(u);
        IntSet[] own = new IntSet[uncolored.size()];
        Arrays.fill(own, IntSet.EMPTY);
        for (int i = 0; i < own.length; i++) {
            if (psi.g().degree(uncolored.get(i)) > 1) { // a leaf is restricted by u alone
                own[i] = psi.colorsOn(psi.restricting(uncolored.get(i), state.rho().BRho(), u));
            }
        }
        this.U = uncolored;
        this.C = psi.colorsMissingAround(u);
        this.barredByU = psi.isTight(u) ? psi.colorsAround(u) : IntSet.of(psi.color(u));
        this.barred = own;
    }

    /** The uncolored neighbors of u. */
    /*@ pure @*/ IntSet U() {
        return U;
    }

    /** The colors that u lacks. */
    /*@ pure @*/ IntSet C() {
        return C;
    }

    /** Whether the color c and the r-th vertex of U are adjacent in H. */
    /*@ pure @*/ boolean allows(int c, int r) {
        return !barred[r].contains(c) && !barredByU.contains(c);
    }

    @Override
    public /*@ pure @*/ int left() {
        return C.size();
    }

    @Override
    public /*@ pure @*/ int right() {
        return U.size();
    }

    @Override
    public /*@ pure @*/ boolean hasEdge(int l, int r) {
        return !barred[r].contains(C.get(l));
    }

    @Override
    public String toString() {
        return "U = " + U + ", C = " + C;
    }
}
