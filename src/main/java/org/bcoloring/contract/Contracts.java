package org.bcoloring.contract;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * The one switch for the woven checks. They are on in every thread under {@code -Dbcolor.contracts=true}, and in the
 * calling thread during {@link #checked}.
 */
public final class Contracts {
    /** Stands for the result of a {@code void} method, and for {@code null}. */
    public static final Object NOTHING = "nothing";

    static final boolean ON_BY_DEFAULT = Boolean.getBoolean("bcolor.contracts");
    static final List<ContractListener> GLOBAL_LISTENERS = new CopyOnWriteArrayList<>();

    /** False until some thread may check. Not volatile: a thread that turns checks on has set it itself. */
    private static boolean armed = ON_BY_DEFAULT;

    private Contracts() {
    }

    /**
     * Tells whether this thread checks contracts now. It does not while it evaluates one.
     *
     * @return the state of the switch
     */
    public static boolean on() {
        return armed && Monitor.current().isActive();
    }

    /**
     * For woven code: tells whether a method that was just entered has to go through its checks first.
     *
     * @return false when checks are off, or when the caller is the method's own checking wrapper
     */
    public static boolean intercept() {
        return armed && Monitor.current().intercept();
    }

    /**
     * Runs work in this thread with every contract on.
     *
     * @param listener told of each statement that runs
     * @param work the computation
     * @param <T> its result type
     * @return its result
     */
    public static <T> T checked(ContractListener listener, Supplier<T> work) {
        armed = true;
        return Monitor.current().with(true, List.of(listener), work);
    }

    /**
     * Runs work in this thread with contracts off.
     *
     * @param work the computation
     * @param <T> its result type
     * @return its result
     */
    public static <T> T unchecked(Supplier<T> work) {
        return Monitor.current().with(false, List.of(), work);
    }

    /**
     * Runs work in this thread with contracts off, and still reports the cases that its proofs take.
     *
     * @param cases told of each {@link #proofCase}
     * @param work the computation
     * @param <T> its result type
     * @return its result
     */
    public static <T> T traced(Consumer<String> cases, Supplier<T> work) {
        armed = true;
        return Monitor.current().tracing(cases, work);
    }

    /**
     * Adds a listener for all threads, for the rest of the process. It must be thread-safe.
     *
     * @param listener the listener
     */
    public static void listenEverywhere(ContractListener listener) {
        GLOBAL_LISTENERS.add(listener);
    }

    /**
     * Names the case that a constructive proof has taken, for the listeners.
     *
     * @param name lower-case words joined by hyphens
     */
    public static void proofCase(String name) {
        if (armed) {
            Monitor.current().proofCase(name);
        }
    }
}
