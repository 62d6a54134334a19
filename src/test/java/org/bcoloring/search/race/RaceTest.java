package org.bcoloring.search.race;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import org.bcoloring.contract.OutOfBudget;
import org.bcoloring.contract.ProofGap;
import org.bcoloring.search.Answer;
import org.bcoloring.search.Deadline;
import org.bcoloring.search.Engine;
import org.bcoloring.search.Ledger;
import org.bcoloring.search.Origin;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class RaceTest {
    private static final Optional<Answer> NO = Optional.of(Answer.no("planted", Origin.BOUND));
    private static final Engine ENDLESS = (k, budget) -> {
        while (true) {
            budget.check();
        }
    };

    /** Races on one core for the numbers from 3 to the given one. */
    private static Ledger race(int most, Entry... entries) {
        Ledger ledger = new Ledger(Ledger.Goal.ALL, 3, most, null);
        new Race(ledger).run(List.of(entries), 1, 0, new Deadline(null, null));
        return ledger;
    }

    private static Entry top(Engine engine) {
        return new Entry(Technique.SAT, Aim.TOP, 1, engine);
    }

    private static Engine throwing(Error error) {
        return (k, budget) -> {
            throw error;
        };
    }

    @Test
    void anEndlessSearchSharesItsCoreAndEndsWithItsNumber() {
        assertEquals(List.of(), race(9, top(ENDLESS), top((k, budget) -> NO)).open());
    }

    @Test
    void runningOutOfMemoryStopsOneEntryOnly() {
        Entry greedy = top(throwing(new OutOfMemoryError()));
        assertEquals(List.of(), race(4, greedy, top((k, budget) -> NO)).open());
        assertEquals("memory ran out", assertThrows(OutOfBudget.class, () -> race(4, greedy)).getMessage());
    }

    @Test
    void aFailureIsNeverSwallowed() {
        assertThrows(ProofGap.class, () -> race(3, top(ENDLESS), top((k, budget) -> {
            throw new ProofGap("planted");
        })));
        assertThrows(AssertionError.class, () -> race(3, top(ENDLESS), top(throwing(new AssertionError("planted")))));
    }

    @Test
    void anEngineThatDidNotApplyIsAskedAgainAtTheNextNumber() {
        Entry even = top((k, budget) -> k % 2 == 0 ? NO : Optional.empty());
        assertEquals(List.of(), race(8, even, top((k, budget) -> k % 2 == 1 ? NO : Optional.empty())).open());
        assertEquals("no complete algorithm applies", assertThrows(OutOfBudget.class, () -> race(8, even)).getMessage());
    }

    @Test
    void aHeuristicIsAskedAgainAtTheSameNumber() {
        AtomicInteger calls = new AtomicInteger();
        race(3, new Entry(Technique.SAT, Aim.UPWARD, 1, (k, budget) -> calls.incrementAndGet() < 5 ? Optional.empty() : NO));
        assertEquals(5, calls.get());
    }

    @Test
    void noMoreSearchesWorkAtOnceThanThereAreCores() {
        AtomicInteger working = new AtomicInteger();
        Entry entry = top((k, budget) -> {
            for (int i = 0; i < 50; i++) {
                assertEquals(1, working.incrementAndGet());
                LockSupport.parkNanos(1_000_000);
                working.decrementAndGet();
                budget.check();
            }
            return NO;
        });
        assertEquals(List.of(), race(4, entry, entry, entry).open());
    }
}
