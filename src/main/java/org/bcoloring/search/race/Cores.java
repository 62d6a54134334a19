package org.bcoloring.search.race;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Semaphore;

/** Shares some cores among more threads. Each runs up a bill, and a free core goes to the one whose bill is least. */
final class Cores {
    private final List<Seat> waiting = new ArrayList<>();
    private int free;
    /** The largest bill that was served. No bill stays below it, so no thread saves up while it has nothing to do. */
    private double level;

    Cores(int count) {
        free = count;
    }

    private synchronized void lineUp(Seat seat, int returned) {
        seat.bill = Math.max(seat.bill, level);
        waiting.add(0, seat);
        serve(returned);
    }

    private synchronized void serve(int returned) {
        for (free += returned; free > 0 && !waiting.isEmpty(); free--) {
            int next = 0;
            for (int i = 1; i < waiting.size(); i++) {
                next = waiting.get(i).bill < waiting.get(next).bill ? i : next;
            }
            level = Math.max(level, waiting.get(next).bill);
            waiting.remove(next).turn.release();
        }
    }

    /** The place of one thread. */
    final class Seat {
        private final Semaphore turn = new Semaphore(0);
        private double bill;
        private boolean seated;

        /** Adds to the bill. For a thread that has a core. */
        void charge(double amount) {
            bill += amount;
        }

        /** Waits for a core. One that the thread has already goes to whoever has the least bill. */
        void take() {
            lineUp(this, seated ? 1 : 0);
            turn.acquireUninterruptibly();
            seated = true;
        }

        /** Gives back the core, if the thread has one. */
        void leave() {
            serve(seated ? 1 : 0);
            seated = false;
        }

        boolean isSeated() {
            return seated;
        }
    }
}
