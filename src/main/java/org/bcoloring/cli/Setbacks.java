package org.bcoloring.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.OptionalInt;
import org.bcoloring.contract.ContractViolation;
import org.bcoloring.io.NamedGraph;
import org.bcoloring.search.Deadline;

/**
 * Keeps what goes wrong with one graph from costing a census the others. That graph gets the answer "unknown" in its
 * place in the output, the details go to standard error, and the exit code tells of it at the end.
 */
final class Setbacks {
    /** A census may meet the same failure a million times. */
    private static final int MOST_SHOWN = 3;

    private final Console console;
    private final Report.Starter reports;
    private final OptionalInt k;
    // Written while a result is printed, which one thread does at a time.
    private volatile long count;
    private volatile boolean bug;
    private volatile boolean badProgram;

    /** Takes the form of the results, and the number of colors that they are about. */
    Setbacks(Console console, boolean json, OptionalInt k) {
        this(console, Report.in(json, console), k);
    }

    Setbacks(Console console, Report.Starter reports, OptionalInt k) {
        this.console = console;
        this.reports = reports;
        this.k = k;
    }

    /** What to tell the user of a failure that is ours. */
    static String asBug(Throwable failure) {
        if (failure instanceof ContractViolation) {
            return String.valueOf(failure.getMessage());
        }
        StringWriter trace = new StringWriter();
        failure.printStackTrace(new PrintWriter(trace));
        return "this is a bug; please report it with the input and the command\n" + trace;
    }

    /** The same work, with a result in place of whatever it throws unchecked. */
    Batch.Work guard(Batch.Work work) {
        return (graph, index, stopped) -> {
            try {
                return work.on(graph, index, stopped);
            } catch (RuntimeException | Error e) {
                return () -> print(graph, index, e);
            }
        };
    }

    /** The exit code of a batch that has run to its end. */
    int exitCode(boolean allAnswered) {
        return bug ? Exit.REJECTED : badProgram ? Exit.BAD_INPUT : allAnswered ? Exit.ANSWERED : Exit.UNKNOWN;
    }

    private boolean print(NamedGraph graph, long index, Throwable failure) throws IOException {
        String cause;
        if (failure instanceof OutOfMemoryError) {
            cause = Deadline.OUT_OF_MEMORY;
        } else if (failure instanceof UncheckedIOException) {
            badProgram = true;
            cause = String.valueOf(failure.getMessage());
            tell(index, Console.printable(cause));
        } else {
            bug = true;
            cause = "bcolor met a bug of its own";
            tell(index, asBug(failure));
        }
        Report report = reports.start(graph, index);
        report.unknown(k, cause);
        report.end();
        return false;
    }

    private void tell(long index, String details) {
        count++;
        if (count <= MOST_SHOWN + 1) {
            console.error(count <= MOST_SHOWN ? "graph " + (index + 1) + ": " + details
                    : "further failures show in the results only");
        }
    }
}
