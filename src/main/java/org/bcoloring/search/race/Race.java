package org.bcoloring.search.race;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import org.bcoloring.contract.Budget;
import org.bcoloring.contract.OutOfBudget;
import org.bcoloring.search.Answer;
import org.bcoloring.search.Deadline;
import org.bcoloring.search.Origin;
import org.checkerframework.checker.nullness.qual.Nullable;

/**
 * Runs several searches side by side on a limited number of cores. Each has a thread, and hands its core to the next in
 * line from inside {@link Budget#check}, so no search has to know how to pause. The methods are for one thread.
 */
final class Race implements AutoCloseable {
    private static final long POLL_NANOS = 5_000_000;

    private final Thread owner = Thread.currentThread();
    private final Semaphore cores;
    private final List<Runner> runners = new ArrayList<>();

    Race(int threads) {
        cores = new Semaphore(threads, true);
    }

    /** One algorithm at work on one k. */
    record Entry(int k, Origin algorithm) {
    }

    /** How an entry ended: with an answer, with the cause of its giving up, or with neither if it does not apply. */
    record Outcome(Entry entry, Optional<Answer> answer, Optional<String> cause) {
    }

    /** Starts a search that keeps a core for the given time before it lines up again. */
    void start(Entry entry, long turnNanos, Function<Budget, Optional<Answer>> search) {
        Runner runner = new Runner(entry, turnNanos, search);
        Thread thread = new Thread(runner, "bcolor " + entry.algorithm().name().toLowerCase(Locale.ROOT) + " " + entry.k());
        thread.setDaemon(true);
        runner.thread = thread;
        runners.add(runner);
        thread.start();
    }

    /** The entries that have been started, and neither withdrawn nor reported by {@link #poll}. */
    List<Entry> running() {
        List<Entry> entries = new ArrayList<>();
        for (Runner runner : runners) {
            if (!runner.withdrawn) {
                entries.add(runner.entry);
            }
        }
        return entries;
    }

    void withdraw(Entry entry) {
        for (Runner runner : runners) {
            runner.withdrawn |= runner.entry.equals(entry);
        }
    }

    /** The outcome of an entry that has ended, or nothing after a short wait. What a search threw is thrown here. */
    Optional<Outcome> poll() {
        for (Runner runner : List.copyOf(runners)) {
            if (runner.finished) {
                runners.remove(runner);
                runner.join();
                runner.rethrow();
                if (!runner.withdrawn) {
                    return Optional.of(new Outcome(runner.entry, runner.answer, runner.cause));
                }
            }
        }
        LockSupport.parkNanos(POLL_NANOS);
        return Optional.empty();
    }

    /** Withdraws all entries and waits for their threads. */
    @Override
    public void close() {
        for (int i = 0; i < runners.size(); i++) {
            runners.get(i).withdrawn = true;
        }
        runners.forEach(Runner::join);
        runners.forEach(Runner::rethrow);
    }

    private final class Runner implements Runnable, Budget {
        private final Entry entry;
        private final long turnNanos;
        private final Function<Budget, Optional<Answer>> search;
        private @Nullable Thread thread;
        private long turnStart;
        private volatile boolean withdrawn;
        /** Publishes the answer and the failure. */
        private volatile boolean finished;
        private Optional<Answer> answer = Optional.empty();
        private Optional<String> cause = Optional.empty();
        private @Nullable Throwable failure;

        Runner(Entry entry, long turnNanos, Function<Budget, Optional<Answer>> search) {
            this.entry = entry;
            this.turnNanos = turnNanos;
            this.search = search;
        }

        @Override
        public void run() {
            try {
                answer = runOnCore();
            } catch (RuntimeException | Error e) {
                failure = e;
            } finally {
                finished = true;
                LockSupport.unpark(owner);
            }
        }

        private Optional<Answer> runOnCore() {
            takeCore();
            try {
                check();
                return search.apply(this);
            } catch (OutOfBudget e) {
                cause = Optional.of(String.valueOf(e.getMessage()));
                return Optional.empty();
            } catch (OutOfMemoryError e) {
                cause = Optional.of(Deadline.OUT_OF_MEMORY);
                return Optional.empty();
            } finally {
                cores.release();
            }
        }

        @Override
        public void check() {
            if (!withdrawn && System.nanoTime() - turnStart > turnNanos) {
                cores.release();
                takeCore();
            }
            if (withdrawn) {
                throw new OutOfBudget("withdrawn");
            }
        }

        private void takeCore() {
            cores.acquireUninterruptibly();
            turnStart = System.nanoTime();
        }

        private void join() {
            boolean interrupted = false;
            while (thread != null && thread.isAlive()) {
                try {
                    thread.join();
                } catch (InterruptedException e) {
                    interrupted = true;
                }
            }
            if (interrupted) {
                owner.interrupt();
            }
        }

        private void rethrow() {
            if (failure instanceof Error error) {
                throw error;
            }
            if (failure instanceof RuntimeException exception) {
                throw exception;
            }
        }
    }
}
