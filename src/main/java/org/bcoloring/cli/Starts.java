package org.bcoloring.cli;

import java.io.Closeable;
import java.io.IOException;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.bcoloring.audit.Words;
import org.bcoloring.io.InputException;
import org.bcoloring.io.NamedGraph;
import org.bcoloring.io.result.Claim;
import org.bcoloring.io.result.ClaimReader;
import org.bcoloring.io.text.Source;
import org.bcoloring.solve.Certificate;
import org.bcoloring.solve.Solver;

/** The earlier results of {@code solve --from}, read in step with their graphs. */
final class Starts implements Closeable {
    private final Optional<ClaimReader> claims;
    private final String name;
    private final Consumer<String> notes;
    /** By the index of the graph, from when it is read until it is solved. */
    private final Map<Long, Certificate> waiting = new ConcurrentHashMap<>();
    private long read;
    private boolean exhausted;

    /** There are none. */
    Starts() {
        claims = Optional.empty();
        name = "";
        notes = note -> { };
    }

    Starts(Source source, Console console) throws IOException {
        claims = Optional.of(new ClaimReader(source, true));
        name = source.name();
        notes = console::note;
    }

    /** The same graphs. With each, its result is read. */
    Batch.Graphs along(Batch.Graphs graphs) {
        return claims.isEmpty() ? graphs : () -> {
            Optional<NamedGraph> graph = graphs.next();
            if (graph.isPresent() && !exhausted) {
                readFor(graph.get());
            } else if (!exhausted) {
                claims.orElseThrow().expectEnd();
            }
            return graph;
        };
    }

    /** A result with a fault is most likely that of another graph. One that is missing was lost with its run. */
    private void readFor(NamedGraph graph) throws IOException {
        Optional<Claim> next = claims.orElseThrow().nextIfAny(graph);
        if (next.isEmpty()) {
            exhausted = true;
            notes.accept(name + ": there is no result from graph " + (read + 1) + " on");
            return;
        }
        Claim claim = next.get();
        String result = name + ": " + (read == 0 ? "" : "result " + (read + 1) + ": ");
        if (!claim.faults().isEmpty()) {
            throw new InputException(result + "it does not check on this graph: " + claim.faults().get(0));
        }
        if (!claim.unrefuted().isEmpty()) {
            notes.accept(result + "k = " + Words.runs(claim.unrefuted()) + " has no refutation, and is not taken over");
        }
        waiting.put(read++, claim.certificate());
    }

    /** The solver for the graph with an index. */
    Solver start(Solver solver, long index) {
        Certificate evidence = waiting.remove(index);
        return evidence == null ? solver : solver.withStart(evidence);
    }

    @Override
    public void close() throws IOException {
        if (claims.isPresent()) {
            claims.get().close();
        }
    }
}
