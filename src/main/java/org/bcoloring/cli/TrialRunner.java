package org.bcoloring.cli;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicLong;
import org.bcoloring.audit.Words;
import org.bcoloring.contract.Budget;
import org.bcoloring.contract.OutOfBudget;
import org.bcoloring.lemma.Trial;
import org.bcoloring.lemma.TrialResult;

/** Runs trials side by side, shares the time limit among them, and hands over their results in order. */
final class TrialRunner {
    private static final int TICK_MILLIS = 200;

    /** Takes each result. */
    interface Printer {
        void print(TrialResult result) throws IOException;
    }

    private final Console console;
    private final long start = System.nanoTime();
    private final long nanos;

    TrialRunner(Console console, Optional<Duration> timeout) {
        this.console = console;
        this.nanos = timeout.map(Duration::toNanos).orElse(Long.MAX_VALUE);
    }

    /** A budget for the first of so many equal shares of the time that is left. */
    Budget share(int shares) {
        long elapsed = System.nanoTime() - start;
        long end = elapsed + (nanos - elapsed) / shares;
        return () -> {
            if (System.nanoTime() - start >= end) {
                throw new OutOfBudget("time ran out");
            } else if (Thread.currentThread().isInterrupted() || console.isInterrupted()) {
                throw new OutOfBudget("cancelled");
            }
        };
    }

    void run(List<Trial> trials, Printer printer) throws IOException {
        console.answerInterrupt();
        int threads = Math.min(trials.size(), Runtime.getRuntime().availableProcessors());
        ExecutorService pool = Executors.newFixedThreadPool(threads);
        try {
            AtomicLong counted = new AtomicLong();
            List<Future<TrialResult>> results = new ArrayList<>();
            for (Trial trial : trials) {
                int rounds = (trials.size() - results.size() + threads - 1) / threads;
                results.add(pool.submit(() -> trial.withBudget(share(rounds)).withProgress(counted::incrementAndGet).run()));
            }
            for (int done = 0; done < results.size(); done++) {
                printer.print(await(results.get(done), done + " of " + Words.count(results.size(), "trial") + " done", counted));
                console.out().flush();
            }
        } finally {
            pool.shutdownNow();
        }
    }

    private TrialResult await(Future<TrialResult> result, String done, AtomicLong counted) throws IOException {
        while (true) {
            try {
                return result.get(TICK_MILLIS, TimeUnit.MILLISECONDS);
            } catch (TimeoutException stillRunning) {
                long seconds = TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - start);
                console.status(seconds == 0 ? "" : seconds + " s: " + done + ", " + Words.count(counted.get(), "input")
                        + " counted; Ctrl-C prints the evidence so far");
            } catch (InterruptedException e) {
                throw new InterruptedIOException("interrupted");
            } catch (ExecutionException e) {
                if (e.getCause() instanceof Error error) {
                    throw error;
                }
                throw e.getCause() instanceof RuntimeException thrown ? thrown : new IllegalStateException(e);
            }
        }
    }
}
