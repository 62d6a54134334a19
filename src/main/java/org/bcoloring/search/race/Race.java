package org.bcoloring.search.race;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.bcoloring.coloring.BColoring;
import org.bcoloring.contract.OutOfBudget;
import org.bcoloring.search.Deadline;
import org.bcoloring.search.Ledger;

/** Runs engines side by side on a limited number of cores, until they have decided all that a ledger has open. */
final class Race {
    private static final long POLL_NANOS = 5_000_000;
    /** How long a call without a timeout goes on when only heuristics are left, and find nothing. */
    private static final long PATIENCE = TimeUnit.SECONDS.toNanos(20);

    private final Ledger ledger;
    private final Standings standings;
    private final List<Runner> runners = new ArrayList<>();
    private final List<Thread> threads = new ArrayList<>();

    Race(Ledger ledger) {
        this.ledger = ledger;
        standings = new Standings(ledger);
    }

    /** The best coloring so far, for any thread. */
    Optional<BColoring> best() {
        return standings.best();
    }

    /**
     * Runs the race, once. What an engine throws is thrown here, and no thread outlives the call.
     *
     * @throws OutOfBudget if some k stays open
     */
    void run(List<Entry> entries, int coreCount, long seed, Deadline deadline) {
        Cores cores = new Cores(coreCount);
        SplittableRandom random = new SplittableRandom(seed);
        try {
            for (Entry entry : entries) {
                Runner runner = new Runner(entry, standings, cores, random.split());
                Thread thread = new Thread(runner, "bcolor " + entry.technique());
                thread.setDaemon(true);
                runners.add(runner);
                threads.add(thread);
                thread.start();
            }
            watch(deadline);
        } finally {
            standings.close();
            threads.forEach(Race::join);
            runners.forEach(Runner::rethrow);
            standings.deliver(ledger);
        }
    }

    private void watch(Deadline deadline) {
        long lastNews = System.nanoTime();
        while (ledger.largestOpen() > 0) {
            deadline.check();
            runners.forEach(Runner::rethrow);
            boolean patient = deadline.hasTimeout() || System.nanoTime() - lastNews < PATIENCE;
            boolean hopeful = runners.stream().anyMatch(runner -> runner.isBusy() && (patient || !runner.isHeuristic()));
            if (standings.deliver(ledger)) {
                lastNews = System.nanoTime();
            } else if (hopeful) {
                LockSupport.parkNanos(POLL_NANOS);
            } else {
                throw new OutOfBudget(runners.stream().flatMap(runner -> runner.obstacle().stream()).findFirst()
                        .orElse("no complete algorithm applies"));
            }
        }
    }

    private static void join(Thread thread) {
        boolean interrupted = false;
        while (thread.isAlive()) {
            try {
                thread.join();
            } catch (InterruptedException e) {
                interrupted = true;
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
