package org.bcoloring.solve;

import java.util.List;
import java.util.Optional;
import org.checkerframework.checker.nullness.qual.Nullable;

/** The numbers of colors with which a graph has a b-coloring. They need not be consecutive. Immutable. */
public final class Spectrum {
    private final List<Integer> feasible;
    private final List<Integer> undecided;
    private final Bounds bounds;
    private final @Nullable String cause;

    Spectrum(List<Integer> feasible, List<Integer> undecided, Bounds bounds, @Nullable String cause) {
        this.feasible = List.copyOf(feasible);
        this.undecided = List.copyOf(undecided);
        this.bounds = bounds;
        this.cause = cause;
    }

    /**
     * The numbers of colors for which a b-coloring was found and checked.
     *
     * @return an unmodifiable list, ascending
     */
    public List<Integer> feasible() {
        return feasible;
    }

    /**
     * The numbers of colors that were left open. Those in neither list have no b-coloring.
     *
     * @return an unmodifiable list, ascending
     */
    public List<Integer> undecided() {
        return undecided;
    }

    /**
     * Whether every number of colors is decided.
     *
     * @return whether {@link #feasible} is the whole spectrum
     */
    public boolean isComplete() {
        return undecided.isEmpty();
    }

    /**
     * The top of the spectrum.
     *
     * @return the bounds on the b-chromatic number, with a coloring for the largest feasible number
     */
    public Bounds bounds() {
        return bounds;
    }

    /**
     * Why the spectrum is incomplete.
     *
     * @return words for the user; nothing if it is complete
     */
    public Optional<String> cause() {
        return Optional.ofNullable(cause);
    }

    /**
     * The evidence for each feasible number and each that is ruled out.
     *
     * @return it, if the solver was asked {@link Solver#withCertificates for certificates}
     */
    public Optional<Certificate> certificate() {
        return bounds.certificate();
    }

    @Override
    public String toString() {
        return "spectrum " + feasible + (isComplete() ? "" : ", undecided " + undecided);
    }
}
