package org.bcoloring.solve;

import java.util.Optional;
import org.bcoloring.coloring.BColoring;
import org.checkerframework.checker.nullness.qual.Nullable;

/** What is known of the b-chromatic number of a graph. Immutable. */
public final class Bounds {
    private final @Nullable BColoring coloring;
    private final int upper;
    private final @Nullable Algorithm algorithm;
    private final @Nullable String cause;
    private final @Nullable Certificate certificate;

    Bounds(@Nullable BColoring coloring, int upper, @Nullable Algorithm algorithm, @Nullable String cause,
            @Nullable Certificate certificate) {
        this.coloring = coloring;
        this.upper = upper;
        this.algorithm = algorithm;
        this.cause = cause;
        this.certificate = certificate;
    }

    /**
     * The lower bound.
     *
     * @return the number of colors of {@link #coloring}, or 0 without one
     */
    public int lower() {
        return coloring == null ? 0 : coloring.colorCount();
    }

    /**
     * The upper bound.
     *
     * @return the largest number of colors that is not ruled out
     */
    public int upper() {
        return upper;
    }

    /**
     * Whether the bounds meet.
     *
     * @return whether {@link #lower} is the b-chromatic number
     */
    public boolean isExact() {
        return algorithm != null;
    }

    /**
     * The b-coloring with the most colors that was found.
     *
     * @return it; nothing only if memory did not suffice for a greedy coloring
     */
    public Optional<BColoring> coloring() {
        return Optional.ofNullable(coloring);
    }

    /**
     * What decided: the complete algorithm that found the coloring, else the one that ruled out one more color, else
     * the heuristic whose coloring meets the m-degree.
     *
     * @return it, if the bounds meet
     */
    public Optional<Algorithm> algorithm() {
        return Optional.ofNullable(algorithm);
    }

    /**
     * Why the solver stopped before the bounds met.
     *
     * @return words for the user; nothing if they meet, or in a report of progress
     */
    public Optional<String> cause() {
        return Optional.ofNullable(cause);
    }

    /**
     * The evidence for both bounds.
     *
     * @return it, if the solver was asked {@link Solver#withCertificates for certificates}; none in a report of
     *     progress. The bounds of a spectrum share its certificate
     */
    public Optional<Certificate> certificate() {
        return Optional.ofNullable(certificate);
    }

    @Override
    public String toString() {
        return "b-chromatic number " + (isExact() ? upper : "from " + lower() + " to " + upper);
    }
}
