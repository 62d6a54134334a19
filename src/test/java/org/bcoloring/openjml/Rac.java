package org.bcoloring.openjml;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.bcoloring.contract.Contracts;
import org.bcoloring.contract.Monitor;

/**
 * What the clauses call when they run under {@code --rac}. OpenJML decides when a clause is due and evaluates it; this
 * class ties that to the project's switch and its {@code ContractViolation}. When a clause throws, OpenJML only prints
 * a note and goes on, so this class also keeps a log from which {@link Driver} fails the build in that case.
 */
public final class Rac {
    private static final Set<String> FINISHED = ConcurrentHashMap.newKeySet();
    /** The clause that each thread is in. */
    private static final Map<Thread, String> OPEN = new ConcurrentHashMap<>();
    private static final Set<String> ABANDONED = ConcurrentHashMap.newKeySet();

    static {
        Runtime.getRuntime().addShutdownHook(new Thread(Rac::writeLog));
    }

    private Rac() {
    }

    /** Starts the clause at {@code file:line} if checks are on, and turns them off for what it calls. */
    public static boolean open(String clause) {
        if (!Contracts.on()) {
            return false;
        }
        Monitor.current().open();
        String unfinished = OPEN.put(Thread.currentThread(), clause);
        if (unfinished != null) {
            ABANDONED.add(unfinished);
        }
        return true;
    }

    /** Ends the open clause, which has to have been true. */
    public static boolean close(boolean value) {
        String clause = OPEN.remove(Thread.currentThread());
        FINISHED.add(clause);
        Monitor.current().close();
        if (!value) {
            throw Monitor.current().violation(row(clause), null, new Object[0]);
        }
        return true;
    }

    private static String row(String clause) {
        try {
            return Files.readAllLines(Path.of("target/classes/org/bcoloring/contract/clauses.tsv")).stream()
                    .filter(row -> row.contains("\t" + clause.replace(':', '\t') + "\t")).findFirst().orElseThrow();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The same elements under a generic type, for OpenJML iterates over no other. */
    public static <T> Domain<T> domain(Iterable<T> elements) {
        return new Domain<>(elements);
    }

    /** An array needs no change. */
    public static int[] domain(int[] elements) {
        return elements;
    }

    /** An array needs no change. */
    public static <T> T[] domain(T[] elements) {
        return elements;
    }

    private static void writeLog() {
        StringBuilder log = new StringBuilder();
        FINISHED.forEach(clause -> log.append(Driver.EVALUATED).append(clause).append('\n'));
        ABANDONED.addAll(OPEN.values());
        ABANDONED.forEach(clause -> log.append(Driver.THREW).append(clause).append('\n'));
        try {
            Files.writeString(Path.of("target/openjml/rac/evaluated.txt"), log);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The range of a quantifier. */
    public static final class Domain<T> implements Iterable<T> {
        private final Iterable<T> elements;

        private Domain(Iterable<T> elements) {
            this.elements = elements;
        }

        /** True, since OpenJML asks only about the elements that {@link #iterator} gives it. */
        public boolean contains(Object element) {
            return true;
        }

        @Override
        public Iterator<T> iterator() {
            return elements.iterator();
        }
    }
}
