package org.bcoloring.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.stream.LongStream;
import org.bcoloring.graph.Graph;
import org.bcoloring.io.NamedGraph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class BatchTest {
    private final ByteArrayOutputStream err = new ByteArrayOutputStream();
    private final Console console = new Console(InputStream.nullInputStream(), OutputStream.nullOutputStream(), err, true);
    private final AtomicLong read = new AtomicLong();
    private final List<Long> printed = new ArrayList<>();

    private boolean run(long count, int vertices, Batch.Work work) throws IOException {
        NamedGraph graph = NamedGraph.numbered(Graph.of(vertices), 0);
        return new Batch(() -> read.getAndIncrement() < count ? Optional.of(graph) : Optional.empty(), work, console)
                .run(4, done -> done + " done");
    }

    private static void await(BooleanSupplier condition) {
        while (!condition.getAsBoolean()) {
            LockSupport.parkNanos(1_000_000);
        }
    }

    @Test
    void aSlowGraphKeepsItsPlaceAndHoldsUpTheReading() throws IOException {
        AtomicLong ahead = new AtomicLong();
        assertTrue(run(500, 100_000, (graph, index, stopped) -> {
            if (index == 0) {
                await(() -> read.get() > 10 && err.size() > 0);
                ahead.set(read.get());
            }
            return () -> printed.add(index);
        }));
        assertEquals(LongStream.range(0, 500).boxed().toList(), printed);
        assertTrue(ahead.get() < 20, ahead + " graphs were read ahead");
        assertTrue(err.toString().contains(" s: 0 done"), err::toString);
    }

    @Test
    void ctrlCPrintsTheGraphThatItCutsShortAndNoLaterOne() throws IOException {
        assertFalse(run(Long.MAX_VALUE, 1, (graph, index, stopped) -> {
            if (index == 5) {
                console.interrupt();
                await(stopped);
            }
            return () -> printed.add(index) && index != 5;
        }));
        assertEquals(List.of(0L, 1L, 2L, 3L, 4L, 5L), printed);
    }

    @Test
    void aFailureComesAfterTheEarlierResultsAndStopsTheLaterWork() {
        assertThrows(OutOfMemoryError.class, () -> run(Long.MAX_VALUE, 1, (graph, index, stopped) -> {
            if (index == 2) {
                throw new OutOfMemoryError();
            }
            await(() -> index < 2 || stopped.getAsBoolean());
            return () -> printed.add(index);
        }));
        assertEquals(List.of(0L, 1L), printed);
    }
}
