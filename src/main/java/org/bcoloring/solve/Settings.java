package org.bcoloring.solve;

import java.time.Duration;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.checkerframework.checker.nullness.qual.Nullable;

/** The options of one {@link Solver}, which alone writes them, and only before it is constructed. */
final class Settings {
    Algorithm algorithm = Algorithm.AUTO;
    @Nullable Duration timeout;
    int threads = Runtime.getRuntime().availableProcessors();
    boolean literalThreshold;
    /** At most one of the ordering and the carving is given. */
    int @Nullable [] ordering;
    int @Nullable [] carving;
    /** Empty for Sat4j. */
    List<String> satCommand = List.of();
    boolean certificates;
    long seed;
    Certificate start = Certificate.of(List.of(), List.of());
    @Nullable BooleanSupplier cancellation;
    @Nullable Consumer<? super Bounds> progress;

    Settings copy() {
        Settings copy = new Settings();
        copy.algorithm = algorithm;
        copy.timeout = timeout;
        copy.threads = threads;
        copy.literalThreshold = literalThreshold;
        copy.ordering = ordering;
        copy.carving = carving;
        copy.satCommand = satCommand;
        copy.certificates = certificates;
        copy.seed = seed;
        copy.start = start;
        copy.cancellation = cancellation;
        copy.progress = progress;
        return copy;
    }
}
