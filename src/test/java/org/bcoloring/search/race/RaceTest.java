package org.bcoloring.search.race;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.bcoloring.contract.Budget;
import org.bcoloring.contract.ProofGap;
import org.bcoloring.search.Answer;
import org.bcoloring.search.Origin;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class RaceTest {
    private static final Race.Entry ENDLESS = new Race.Entry(3, Origin.LOCAL_SEARCH);
    private static final Race.Entry OTHER = new Race.Entry(3, Origin.FEEDBACK_EDGE);

    private static Race.Outcome next(Race race) {
        Optional<Race.Outcome> outcome = Optional.empty();
        while (outcome.isEmpty()) {
            outcome = race.poll();
        }
        return outcome.get();
    }

    /** The outcome of a search that shares one core with one that never ends. */
    private static Race.Outcome besideAnEndlessSearch(Function<Budget, Optional<Answer>> search) {
        try (Race race = new Race(1)) {
            race.start(ENDLESS, 1000, budget -> {
                while (true) {
                    budget.check();
                }
            });
            race.start(OTHER, 1000, search);
            Race.Outcome outcome = next(race);
            assertEquals(List.of(ENDLESS), race.running());
            return outcome;
        }
    }

    @Test
    void runningOutOfMemoryEndsOneEntryOnly() {
        assertEquals(new Race.Outcome(OTHER, Optional.empty(), Optional.of("memory ran out")),
                besideAnEndlessSearch(budget -> {
                    throw new OutOfMemoryError();
                }));
    }

    @Test
    void aFailureIsNeverSwallowed() {
        assertThrows(ProofGap.class, () -> besideAnEndlessSearch(budget -> {
            throw new ProofGap("planted");
        }));
        assertThrows(AssertionError.class, () -> besideAnEndlessSearch(budget -> {
            throw new AssertionError("planted");
        }));
    }

    @Test
    void noMoreSearchesWorkAtOnceThanThereAreCores() {
        AtomicInteger working = new AtomicInteger();
        try (Race race = new Race(1)) {
            for (int k = 0; k < 4; k++) {
                race.start(new Race.Entry(k, Origin.SAT), 0, budget -> {
                    for (int i = 0; i < 50; i++) {
                        assertEquals(1, working.incrementAndGet());
                        Thread.yield();
                        working.decrementAndGet();
                        budget.check();
                    }
                    return Optional.empty();
                });
            }
            for (int k = 0; k < 4; k++) {
                assertEquals(Optional.empty(), next(race).answer());
            }
        }
    }
}
