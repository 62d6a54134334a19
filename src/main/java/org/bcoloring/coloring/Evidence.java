package org.bcoloring.coloring;

import java.util.Optional;
import org.bcoloring.graph.Graph;

/**
 * What the checkers have accepted for one graph, and which claims follow from it. A coloring or refutation is checked
 * when it is added, and only its k is kept. This class alone says "established". Its contract is in {@code specs/}.
 * Not thread-safe.
 */
public final class Evidence {
    private final Graph g;
    /** For each k from 0 to n, whether a k-b-coloring has been accepted. */
    private final boolean[] shown;
    /** For each k from 0 to n, whether a refutation of k has been accepted. */
    private final boolean[] refuted;
    /** The least k whose refutation holds for all larger ones too; above every int while there is none. */
    private long refutedFrom = Long.MAX_VALUE;

    /**
     * Starts without evidence.
     *
     * @param g the graph
     */
    public Evidence(Graph g) {
        //+ESC@ assert Soundness.spectrumIsInRange(g);
        this.g = g;
        shown = new boolean[g.vertexCount() + 1];
        refuted = new boolean[g.vertexCount() + 1];
    }

    /**
     * Checks a coloring, and takes it as evidence if it is right.
     *
     * @param k the number of colors
     * @param colors a color for each vertex
     * @return whether it is a k-b-coloring
     */
    public boolean add(int k, int[] colors) {
        if (k < 0 || k >= shown.length || !isBColoring(g, k, colors)) {
            return false;
        }
        shown[k] = true;
        return true;
    }

    /**
     * Checks a refutation, and takes it as evidence if it is right.
     *
     * @param refutation any refutation
     * @return nothing if it is right, or else its {@linkplain Refutation#fault fault}
     */
    public Optional<String> add(Refutation refutation) {
        int k = refutation.k();
        Optional<String> fault = faultOf(g, refutation);
        if (k >= 0 && !fault.isPresent()) {
            if (k < refutedFrom && holdsFromThereOn(g, k)) {
                refutedFrom = k;
            }
            if (k < refuted.length) {
                refuted[k] = true;
            }
        }
        return fault;
    }

    /**
     * Tells whether the evidence has a coloring.
     *
     * @param k any number
     * @return whether a k-b-coloring was added
     */
    public boolean shows(int k) {
        return 0 <= k && k < shown.length && shown[k];
    }

    /**
     * Tells whether the evidence has a refutation.
     *
     * @param k any number
     * @return whether one of k was added, or one of a smaller number that is above the m-degree
     */
    public boolean refutes(int k) {
        return k >= refutedFrom || 0 <= k && k < refuted.length && refuted[k];
    }

    /**
     * Judges answers "yes" and "no".
     *
     * @param affirmed numbers of colors that are said to have a b-coloring
     * @param denied numbers of colors that are said to have none
     * @return whether all that follows from the evidence
     */
    public boolean establishes(int[] affirmed, int[] denied) {
        //+ESC@ loop_invariant 0 <= i && i <= affirmed.length;
        //+ESC@ loop_invariant (\forall int j; 0 <= j && j < i; Checker.hasBColoring(g, affirmed[j]));
        //+ESC@ decreases affirmed.length - i;
        for (int i = 0; i < affirmed.length; i++) {
            if (!shows(affirmed[i])) {
                return false;
            }
        }
        //+ESC@ loop_invariant 0 <= i && i <= denied.length;
        //+ESC@ loop_invariant (\forall int j; 0 <= j && j < i; !Checker.hasBColoring(g, denied[j]));
        //+ESC@ decreases denied.length - i;
        for (int i = 0; i < denied.length; i++) {
            if (!refutes(denied[i])) {
                return false;
            }
        }
        return true;
    }

    /**
     * Judges a lower bound on the b-chromatic number.
     *
     * @param bound any number
     * @return whether it is at most 0, or the evidence has a b-coloring with that many colors or more
     */
    public boolean establishesLowerBound(int bound) {
        if (bound <= 0) {
            return true;
        }
        //+ESC@ loop_invariant bound <= k;
        //+ESC@ decreases shown.length - k;
        for (int k = bound; k < shown.length; k++) {
            if (shows(k)) {
                return true;
            }
        }
        return false;
    }

    /**
     * Judges an upper bound on the b-chromatic number.
     *
     * @param bound any number
     * @return whether it follows from the evidence that no b-coloring has more colors
     */
    public boolean establishesUpperBound(int bound) {
        //+ESC@ loop_invariant -1 <= k && k < shown.length;
        //+ESC@ loop_invariant (\forall int j; k < j; !Checker.hasBColoring(g, j));
        //+ESC@ decreases k;
        for (int k = shown.length - 1; k > bound && k >= 0; k--) {
            if (!excludes(k)) {
                return false;
            }
        }
        return true;
    }

    /**
     * Judges a spectrum.
     *
     * @param feasible numbers of colors that are said to have a b-coloring
     * @param undecided the only other numbers of colors that are not said to have none
     * @return whether all that follows from the evidence
     */
    public boolean establishesSpectrum(int[] feasible, int[] undecided) {
        boolean[] isFeasible = marks(feasible, shown.length);
        boolean[] isUndecided = marks(undecided, shown.length);
        //+ESC@ loop_invariant 0 <= k && k <= shown.length;
        //+ESC@ loop_invariant (\forall int j; 0 <= j && j < k && Checker.hasBColoring(g, j); isFeasible[j] || isUndecided[j]);
        //+ESC@ decreases shown.length - k;
        for (int k = 0; k < shown.length; k++) {
            if (!isFeasible[k] && !isUndecided[k] && !excludes(k)) {
                return false;
            }
        }
        return establishes(feasible, new int[0]);
    }

    /** That a vertex needs a color takes no refutation. */
    private boolean excludes(int k) {
        return k == 0 && g.vertexCount() > 0 || refutes(k);
    }

    /** Tells for each number below the length whether the list has it. */
    private static boolean[] marks(int[] list, int length) {
        boolean[] marks = new boolean[length];
        //+ESC@ loop_invariant 0 <= i && i <= list.length;
        //+ESC@ loop_invariant (\forall int k; 0 <= k && k < length && marks[k]; (\exists int j; 0 <= j && j < i; list[j] == k));
        //+ESC@ loop_writes i, marks[*];
        //+ESC@ decreases list.length - i;
        for (int i = 0; i < list.length; i++) {
            if (0 <= list[i] && list[i] < length) {
                marks[list[i]] = true;
            }
        }
        return marks;
    }

    // The three calls of the checkers. The proof of each joins a checker's theorem to the claim that it supports.

    private static boolean isBColoring(Graph g, int k, int[] colors) {
        Optional<BColoring> checked = BColoring.check(g, k, colors);
        //+ESC@ assert checked.isPresent() ==> Checker.witnesses(g, k, checked.get().colors);
        return checked.isPresent();
    }

    private static Optional<String> faultOf(Graph g, Refutation refutation) {
        //+ESC@ assume Checker.hasBColoring(g, refutation.k());
        //+ESC@ ghost boolean supposed = Soundness.supposeOne(g, refutation.k());
        return refutation.fault(g);
    }

    private static boolean holdsFromThereOn(Graph g, int bound) {
        //+ESC@ ghost int most = Soundness.mostColors(g);
        //+ESC@ assume bound <= most;
        //+ESC@ ghost boolean supposed = Soundness.supposeOne(g, most);
        return RefutationChecker.refutesAllFrom(g, bound);
    }
}
