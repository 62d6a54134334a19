package org.bcoloring.search.race;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.bcoloring.coloring.BColoring;
import org.bcoloring.search.Answer;
import org.bcoloring.search.Ledger;
import org.checkerframework.checker.nullness.qual.Nullable;

/** What the entries of a {@link Race} know, for all threads. Its news reach the ledger through the calling thread. */
final class Standings {
    private final boolean largestOnly;
    private final BitSet open = new BitSet();
    private final List<News> news = new ArrayList<>();
    private @Nullable BColoring best;
    private boolean closed;
    /** Grows with every change, so that a search can tell without a lock that there was none. */
    private volatile int version;

    private record News(int k, Answer answer) {
    }

    Standings(Ledger ledger) {
        largestOnly = ledger.goal() == Ledger.Goal.LARGEST;
        ledger.open().forEach(open::set);
        best = ledger.best().map(Answer::coloring).orElse(null);
    }

    int version() {
        return version;
    }

    synchronized Optional<BColoring> best() {
        return Optional.ofNullable(best);
    }

    /** The number of colors of the best coloring, or 0. */
    synchronized int lower() {
        return best == null ? 0 : best.colorCount();
    }

    synchronized boolean isOpen(int k) {
        return open.get(k);
    }

    synchronized int openCount() {
        return open.cardinality();
    }

    /** The open numbers, ascending. */
    synchronized int[] open() {
        return open.stream().toArray();
    }

    synchronized boolean isClosed() {
        return closed;
    }

    /** Takes the answer for k, unless another entry was faster. */
    synchronized void post(int k, Answer answer) {
        if (!open.get(k)) {
            return;
        }
        open.clear(answer.isYes() && largestOnly ? 0 : k, k + 1);
        if (answer.isYes() && k > lower()) {
            best = answer.coloring();
        }
        news.add(new News(k, answer));
        changed();
    }

    /** Leaves nothing open, which ends every search. */
    synchronized void close() {
        closed = true;
        open.clear();
        changed();
    }

    private void changed() {
        version++;
        notifyAll();
    }

    synchronized void awaitChangeFrom(int seen) throws InterruptedException {
        while (version == seen) {
            wait();
        }
    }

    /** Records the news in the ledger, and says whether there were any. */
    boolean deliver(Ledger ledger) {
        List<News> taken;
        synchronized (this) {
            taken = List.copyOf(news);
            news.clear();
        }
        taken.forEach(item -> ledger.record(item.k(), item.answer()));
        return !taken.isEmpty();
    }
}
