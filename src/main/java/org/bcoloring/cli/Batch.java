package org.bcoloring.cli;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.LongFunction;
import org.bcoloring.io.NamedGraph;
import org.checkerframework.checker.nullness.qual.Nullable;

/**
 * Works through a stream of graphs on several threads, and prints the results in input order, in bounded memory. Each
 * thread reads a graph, works on it, and prints whatever has become due, so a tiny graph costs no switch of threads.
 * The calling thread flushes the output and shows progress.
 */
final class Batch {
    /** Reading pauses while the graphs that are done but not yet due weigh more than this. */
    private static final long MOST_WAITING = 1 << 20;
    /** What a graph weighs beside its vertices and edges. */
    private static final int OVERHEAD = 50;
    private static final int TICK_MILLIS = 100;

    /** Gives the graphs, to one thread at a time. */
    interface Graphs {
        Optional<NamedGraph> next() throws IOException;

        /** Gives one graph that has been read already. */
        static Graphs of(NamedGraph graph) {
            Iterator<NamedGraph> one = List.of(graph).iterator();
            return () -> one.hasNext() ? Optional.of(one.next()) : Optional.empty();
        }
    }

    /** Prints a result, and returns whether it is an answer. */
    interface Result {
        boolean print() throws IOException;
    }

    /** Works on the graph with an index, from 0, and returns soon after {@code stopped} turns true. */
    interface Work {
        Result on(NamedGraph graph, long index, BooleanSupplier stopped) throws IOException;
    }

    private record Done(Result result, long weight) {
    }

    private final Graphs graphs;
    private final Work work;
    private final Console console;
    private final Object reading = new Object();
    private volatile boolean stopped;

    // Guarded by this.
    private final Map<Long, Done> waiting = new HashMap<>();
    private long waitingWeight;
    private long taken;
    private long printed;
    private int working;
    private boolean exhausted;
    private boolean allAnswered = true;
    private @Nullable Throwable failure;

    Batch(Graphs graphs, Work work, Console console) {
        this.graphs = graphs;
        this.work = work;
        this.console = console;
    }

    /**
     * Returns whether every graph was answered. A failure is thrown once the results ahead of it are printed; Ctrl-C
     * ends the batch with the first graph that it cuts short.
     *
     * @param progress words the progress from the number of results printed
     */
    synchronized boolean run(int threads, LongFunction<String> progress) throws IOException {
        console.answerInterrupt();
        for (int i = 0; i < threads; i++) {
            // A daemon, since nothing can wake it from reading standard input.
            Thread thread = new Thread(this::serve, "graphs-" + i);
            thread.setDaemon(true);
            thread.start();
        }
        long start = System.nanoTime();
        while (working > 0 || !exhausted && !isStopped()) {
            long seconds = (System.nanoTime() - start) / 1_000_000_000;
            console.status(seconds == 0 ? "" : seconds + " s: " + progress.apply(printed));
            try {
                wait(TICK_MILLIS);
                console.out().flush();
            } catch (InterruptedException e) {
                fail(new InterruptedIOException("interrupted"));
            } catch (IOException e) {
                fail(e);
            }
        }
        stopped = true;
        if (failure != null) {
            return rethrow(failure);
        }
        return allAnswered && exhausted;
    }

    private boolean isStopped() {
        return stopped || console.isInterrupted();
    }

    private void serve() {
        try {
            boolean more = true;
            while (more) {
                more = serveOne();
            }
        } catch (InterruptedException | RuntimeException | Error e) {
            fail(e);
        }
    }

    private boolean serveOne() throws InterruptedException {
        Optional<NamedGraph> graph = Optional.empty();
        Result result = null;
        long index;
        synchronized (reading) {
            if (!awaitRoom()) {
                return false;
            }
            try {
                graph = graphs.next();
            } catch (IOException | RuntimeException | Error e) {
                result = () -> rethrow(e);
            }
            index = take(graph.isPresent(), result != null);
        }
        if (index < 0) {
            return false;
        }
        try {
            result = result != null ? result : work.on(graph.orElseThrow(), index, this::isStopped);
        } catch (IOException | RuntimeException | Error e) {
            result = () -> rethrow(e);
        }
        deliver(index, new Done(result,
                OVERHEAD + graph.map(named -> named.graph().vertexCount() + named.graph().edgeCount()).orElse(0)));
        return true;
    }

    private synchronized boolean awaitRoom() throws InterruptedException {
        while (waitingWeight > MOST_WAITING && !isStopped()) {
            wait(TICK_MILLIS);
        }
        return !exhausted && !isStopped();
    }

    /** The place in the output of what was just read, or -1 if it gets none. */
    private synchronized long take(boolean graph, boolean unreadable) {
        if (isStopped()) {
            return -1;
        }
        if (!graph) {
            exhausted = true;
            notifyAll();
        }
        if (!graph && !unreadable) {
            return -1;
        }
        working++;
        return taken++;
    }

    private synchronized void deliver(long index, Done done) {
        working--;
        boolean full = waitingWeight > MOST_WAITING;
        waiting.put(index, done);
        waitingWeight += done.weight();
        try {
            for (Done due = waiting.remove(printed); due != null && !stopped; due = waiting.remove(printed)) {
                waitingWeight -= due.weight();
                printed++;
                if (!due.result().print()) {
                    allAnswered = false;
                    stopped = console.isInterrupted();
                }
            }
        } catch (IOException | RuntimeException | Error e) {
            fail(e);
        }
        if (full || exhausted || stopped) {
            notifyAll();
        }
    }

    private synchronized void fail(Throwable cause) {
        if (failure == null) {
            failure = cause;
        }
        stopped = true;
    }

    private static boolean rethrow(Throwable cause) throws IOException {
        if (cause instanceof IOException e) {
            throw e;
        }
        if (cause instanceof Error e) {
            throw e;
        }
        throw cause instanceof RuntimeException e ? e : new IllegalStateException(cause);
    }
}
