package org.bcoloring.audit.run;

import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.bcoloring.contract.Budget;
import org.bcoloring.contract.OutOfBudget;

/**
 * A budget that holds although a clause knows none, and one clause can take hours on a large graph. The work gets a
 * thread of its own, and is left behind if it does not notice the end of the budget. It then dies at its next check.
 */
final class Watchdog implements Budget {
    private static final long TICK_MILLIS = 100;
    private static final int TICKS_OF_GRACE = 10;

    private final Budget budget;
    private volatile boolean leftBehind;

    /** Ends work that nobody waits for. Unlike {@link OutOfBudget}, it is caught nowhere. */
    private static final class LeftBehind extends Error {
        private static final long serialVersionUID = 1L;
    }

    /** The budget is checked from two threads. */
    Watchdog(Budget budget) {
        this.budget = budget;
    }

    @Override
    public void check() {
        if (leftBehind) {
            throw new LeftBehind();
        }
        budget.check();
    }

    /** Runs work, and throws what it throws. Returns what ran out if the work had to be left behind. */
    Optional<String> run(Runnable work) {
        FutureTask<Boolean> task = new FutureTask<>(work, true);
        Thread thread = new Thread(task, "audit");
        thread.setDaemon(true);
        thread.start();
        for (int late = 0; !awaitTick(task);) {
            try {
                budget.check();
            } catch (OutOfBudget e) {
                if (++late > TICKS_OF_GRACE) {
                    leftBehind = true;
                    return Optional.of(String.valueOf(e.getMessage()));
                }
            }
        }
        return Optional.empty();
    }

    private boolean awaitTick(FutureTask<Boolean> task) {
        try {
            return task.get(TICK_MILLIS, TimeUnit.MILLISECONDS);
        } catch (TimeoutException e) {
            return false;
        } catch (InterruptedException e) {
            leftBehind = true;
            Thread.currentThread().interrupt();
            throw new OutOfBudget("cancelled");
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException thrown ? thrown : new IllegalStateException(e);
        }
    }
}
