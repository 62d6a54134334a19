package org.bcoloring.openjml;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Iterator;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * What the clauses call when they run under {@code --rac}. OpenJML only prints a note when a clause throws and goes
 * on, so this class keeps a log from which {@link Driver} fails the build in that case.
 */
public final class Rac {
    static final String EVALUATED = "evaluated ";
    static final String THREW = "threw ";

    private static final Set<String> FINISHED = ConcurrentHashMap.newKeySet();
    /** The clause that each thread is in. */
    private static final Map<Thread, String> OPEN = new ConcurrentHashMap<>();

    static {
        Runtime.getRuntime().addShutdownHook(new Thread(Rac::writeLog));
    }

    private Rac() {
    }

    /** Starts the clause at {@code file:line}; false if it is to be skipped because another clause has called it. */
    public static boolean open(String clause) {
        return OPEN.putIfAbsent(Thread.currentThread(), clause) == null;
    }

    /** Ends the open clause, and hands back its value. */
    public static boolean close(boolean value) {
        String clause = OPEN.remove(Thread.currentThread());
        if (clause != null) {
            FINISHED.add(clause);
        }
        return value;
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
        FINISHED.forEach(clause -> log.append(EVALUATED).append(clause).append('\n'));
        OPEN.values().forEach(clause -> log.append(THREW).append(clause).append('\n'));
        try {
            Files.writeString(Path.of(System.getProperty("bcolor.rac.log", "rac.log")), log, StandardOpenOption.CREATE,
                    StandardOpenOption.APPEND);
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
