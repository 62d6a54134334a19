package org.bcoloring.search.race;

import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.bcoloring.contract.Budget;
import org.bcoloring.contract.OutOfBudget;
import org.bcoloring.search.Answer;
import org.bcoloring.search.Deadline;
import org.checkerframework.checker.nullness.qual.Nullable;

/**
 * The thread of one entry. It calls the engine on one k after another, and is its budget: from inside {@link #check}
 * it hands on its core, and ends the work on a k that is no longer open. So no engine has to know how to pause.
 */
final class Runner implements Runnable, Budget {
    private static final long TURN = TimeUnit.MILLISECONDS.toNanos(20);
    /** The factor on the share of an entry that has had a success in the later half of its time. */
    private static final double REWARD = 2;

    private final Entry entry;
    private final Standings standings;
    private final Cores.Seat seat;
    private final SplittableRandom random;
    private final Thread owner = Thread.currentThread();
    private int k;
    private int seenVersion;
    private int misses;
    private long turnStart;
    private long used;
    private long usedAtSuccess = -1;
    /** The k on which the engine has nothing to add. */
    private volatile int stalledAt;
    private volatile boolean ended;
    private volatile @Nullable String obstacle;
    private volatile @Nullable Throwable failure;

    Runner(Entry entry, Standings standings, Cores cores, SplittableRandom random) {
        this.entry = entry;
        this.standings = standings;
        this.random = random;
        seat = cores.new Seat();
    }

    boolean isHeuristic() {
        return entry.aim().insists();
    }

    /** Whether it has work, on a core or in line for one. */
    boolean isBusy() {
        return !ended && (isHeuristic() || target() != 0);
    }

    /** Why the engine last gave up. */
    Optional<String> obstacle() {
        return Optional.ofNullable(obstacle);
    }

    /** Throws what the engine threw, other than for want of time or memory. */
    void rethrow() {
        if (failure instanceof Error error) {
            throw error;
        }
        if (failure instanceof RuntimeException exception) {
            throw exception;
        }
    }

    @Override
    public void run() {
        try {
            for (seenVersion = standings.version(); !ended && !standings.isClosed(); seenVersion = standings.version()) {
                k = target();
                if (k == 0) {
                    seat.leave();
                    standings.awaitChangeFrom(seenVersion);
                } else {
                    work();
                }
            }
        } catch (InterruptedException e) {
            obstacle = "cancelled";
        } catch (OutOfMemoryError e) {
            obstacle = Deadline.OUT_OF_MEMORY;
        } catch (RuntimeException | Error e) {
            failure = e;
        } finally {
            ended = true;
            seat.leave();
            LockSupport.unpark(owner);
        }
    }

    private int target() {
        int target = entry.aim().target(standings, misses, random);
        return target == stalledAt ? 0 : target;
    }

    private void work() {
        if (!seat.isSeated()) {
            takeCore();
        }
        try {
            check();
            Optional<Answer> answer = entry.engine().decide(k, this);
            if (answer.isPresent()) {
                usedAtSuccess = used;
                standings.post(k, answer.get());
                LockSupport.unpark(owner);
            } else if (isHeuristic()) {
                misses++;
            } else {
                stalledAt = k;
            }
        } catch (OutOfBudget e) {
            if (standings.isOpen(k)) {
                giveUp(String.valueOf(e.getMessage()));
            }
        } catch (OutOfMemoryError e) {
            giveUp(Deadline.OUT_OF_MEMORY);
        }
    }

    private void giveUp(String why) {
        obstacle = why;
        stalledAt = k;
        ended = isHeuristic();
    }

    @Override
    public void check() {
        long elapsed = System.nanoTime() - turnStart;
        if (elapsed > TURN) {
            used += elapsed;
            double share = entry.share().applyAsDouble(Math.max(1, standings.openCount()));
            seat.charge(elapsed / (2 * usedAtSuccess >= used ? REWARD * share : share));
            takeCore();
        }
        int version = standings.version();
        if (version != seenVersion) {
            if (!standings.isOpen(k)) {
                throw new OutOfBudget("decided elsewhere");
            }
            seenVersion = version;
        }
    }

    private void takeCore() {
        seat.take();
        turnStart = System.nanoTime();
    }
}
