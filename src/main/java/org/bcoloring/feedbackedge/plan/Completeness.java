package org.bcoloring.feedbackedge.plan;

import org.bcoloring.coloring.BColoring;
import org.bcoloring.coloring.Checker;
import org.bcoloring.contract.Statement;
import org.bcoloring.feedbackedge.core.Instance;
import org.bcoloring.feedbackedge.core.Profile;
import org.bcoloring.feedbackedge.core.SparseColoring;
import org.bcoloring.graph.IntList;

/** The half of the proof of Theorem 4.1 that makes a "no" right: every b-coloring has a profile that is not failing. */
public final class Completeness {
    /** The new name of each color, or 0 while it has none. */
    private final int[] names;
    private int named;

    private Completeness(int k) {
        names = new int[k + 1];
    }

    /**
     * Theorem 4.1: up to renaming its colors, a k-b-coloring is described by a profile, and by Lemma 4.17 that profile
     * is not failing.
     *
     * <p>B takes one b-vertex in S of each color that has one there. Those colors get the first names, and the other
     * colors on S the next.
     */
    //@ requires instance.isBColoring(psi0);
    //@ ensures \result.isTotal() && Failing.of(\result) == Failing.Kind.NONE;
    //@ ensures (\forall int u; instance.S().contains(u); (\forall int v; instance.S().contains(v);
    //@     \result.chi().color(u) == \result.chi().color(v) <==> psi0.color(u) == psi0.color(v)));
    @Statement(value = "Theorem 4.1", summary = "Every b-coloring has a profile that is not failing.")
    public static Profile profileOf(Instance instance, BColoring psi0) {
        int[] colors = psi0.toArray();
        Completeness renaming = new Completeness(instance.k());
        IntList B = new IntList();
        for (int u : instance.S()) {
            if (renaming.names[colors[u]] == 0 && Checker.isBVertex(instance.g(), instance.k(), colors, u)) {
                renaming.nameOf(colors[u]);
                B.add(u);
            }
        }
        SparseColoring chi = new SparseColoring(instance, B.toSet());
        for (int u : instance.S()) {
            chi = chi.with(renaming.nameOf(colors[u]), u);
        }
        for (int v = 0; v < colors.length; v++) {
            colors[v] = renaming.nameOf(colors[v]);
        }
        Profile zeta = new Profile(chi);
        //@ set Failing.describingIsNotFailing(zeta, BColoring.of(instance.g(), instance.k(), colors));
        return zeta;
    }

    /** A color takes the next free name when it is first asked for. */
    private int nameOf(int c) {
        if (names[c] == 0) {
            named++;
            names[c] = named;
        }
        return names[c];
    }
}
