package org.bcoloring.search;

import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.bcoloring.contract.Budget;
import org.bcoloring.contract.OutOfBudget;
import org.checkerframework.checker.nullness.qual.Nullable;

/** The budget of one call, for the calling thread: it ends with the timeout, a cancellation or an interrupt. */
public final class Deadline implements Budget {
    public static final String OUT_OF_MEMORY = "memory ran out";

    private final long start = System.nanoTime();
    private final long nanos;
    private final @Nullable BooleanSupplier cancellation;
    /** Why the call has to end. Once set, it stays. */
    private @Nullable String cause;

    public Deadline(@Nullable Duration timeout, @Nullable BooleanSupplier cancellation) {
        nanos = timeout == null ? Long.MAX_VALUE : TimeUnit.NANOSECONDS.convert(timeout);
        this.cancellation = cancellation;
    }

    public boolean hasTimeout() {
        return nanos != Long.MAX_VALUE;
    }

    @Override
    public void check() {
        if (cause == null) {
            if (hasTimeout() && System.nanoTime() - start >= nanos) {
                cause = "time ran out";
            } else if (cancellation != null && cancellation.getAsBoolean() || Thread.currentThread().isInterrupted()) {
                cause = "cancelled";
            }
        }
        if (cause != null) {
            throw new OutOfBudget(cause);
        }
    }
}
