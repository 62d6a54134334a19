package org.bcoloring.solve;

import java.util.List;
import org.bcoloring.coloring.BColoring;
import org.bcoloring.coloring.Refutation;

/**
 * The evidence for bounds or a spectrum: a coloring for a "yes", and a refutation for a "no". Immutable.
 *
 * <p>If a {@link Solver} made it, all its parts have passed their checker. A refutation of a k above the m-degree
 * stands for every larger k too.
 */
public final class Certificate {
    private final List<BColoring> colorings;
    private final List<Refutation> refutations;
    private final List<Integer> uncertified;

    Certificate(List<BColoring> colorings, List<Refutation> refutations, List<Integer> uncertified) {
        this.colorings = List.copyOf(colorings);
        this.refutations = List.copyOf(refutations);
        this.uncertified = List.copyOf(uncertified);
    }

    /**
     * Collects evidence for {@link Solver#withStart}, and checks nothing.
     *
     * @param colorings b-colorings with any numbers of colors
     * @param refutations refutations of any numbers of colors
     * @return them as a certificate, which leaves nothing uncertified because it claims no more than it holds
     */
    public static Certificate of(List<BColoring> colorings, List<Refutation> refutations) {
        return new Certificate(colorings, refutations, List.of());
    }

    /**
     * The evidence for "yes".
     *
     * @return an unmodifiable list: of a solver, the best coloring, and for a spectrum one for each feasible number,
     *     ascending
     */
    public List<BColoring> colorings() {
        return colorings;
    }

    /**
     * The evidence for "no".
     *
     * @return an unmodifiable list: of a solver, ascending in k
     */
    public List<Refutation> refutations() {
        return refutations;
    }

    /**
     * The numbers of colors that the result rules out although no refutation was found in time.
     *
     * @return an unmodifiable list, ascending; empty if all that the result claims is certified
     */
    public List<Integer> uncertified() {
        return uncertified;
    }

    @Override
    public String toString() {
        return colorings.size() + " colorings, " + refutations.size() + " refutations"
                + (uncertified.isEmpty() ? "" : ", uncertified " + uncertified);
    }
}
