package org.bcoloring.contract;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.checkerframework.checker.nullness.qual.Nullable;

/**
 * One thread's state of contract checking. Only woven code calls it. A clause is passed as the row that
 * {@link Clause#parse} reads, and values as an array of alternating names and values.
 */
public final class Monitor {
    @SuppressWarnings("nullness:type.argument") // withInitial never leaves the variable null
    private static final ThreadLocal<Monitor> CURRENT = ThreadLocal.withInitial(Monitor::new);
    private static final Map<String, Clause> CLAUSES = new ConcurrentHashMap<>();

    private boolean active = Contracts.ON_BY_DEFAULT;
    /** Set by a checking wrapper for exactly one call: that of the method it wraps. */
    private boolean passThrough;
    private boolean reached;
    private final Map<String, Object> counterexample = new LinkedHashMap<>();
    private List<ContractListener> listeners = List.of();
    /** Told of the proof cases while checks are off. */
    private @Nullable Consumer<String> tracer;

    private Monitor() {
    }

    /**
     * The calling thread's monitor.
     *
     * @return it
     */
    public static Monitor current() {
        return CURRENT.get();
    }

    boolean isActive() {
        return active;
    }

    boolean intercept() {
        boolean wrapped = passThrough;
        passThrough = false;
        return active && !wrapped;
    }

    <T> T with(boolean on, List<ContractListener> added, Supplier<T> work) {
        boolean wasActive = active;
        List<ContractListener> outer = listeners;
        listeners = new ArrayList<>(outer);
        listeners.addAll(added);
        active = on;
        try {
            return work.get();
        } finally {
            active = wasActive;
            listeners = outer;
        }
    }

    <T> T tracing(Consumer<String> cases, Supplier<T> work) {
        Consumer<String> outer = tracer;
        tracer = cases;
        try {
            return with(false, List.of(), work);
        } finally {
            tracer = outer;
        }
    }

    void proofCase(String name) {
        if (active) {
            tell(listener -> listener.proofCase(name));
        } else if (tracer != null) {
            tracer.accept(name);
        }
    }

    private void tell(Consumer<ContractListener> event) {
        active = false;
        try {
            Contracts.GLOBAL_LISTENERS.forEach(event);
            listeners.forEach(event);
        } finally {
            active = true;
        }
    }

    void counted(Count count) {
        tell(listener -> listener.counted(count));
    }

    /** Lets the next contracted call run its body. */
    public void passThrough() {
        passThrough = true;
    }

    /** Starts evaluating a clause. What it calls is not checked. */
    public void open() {
        active = false;
        reached = false;
    }

    /** Ends evaluating a clause. */
    public void close() {
        active = true;
    }

    /**
     * Notes that the clause's conclusion is being evaluated.
     *
     * @return true
     */
    public boolean reach() {
        reached = true;
        return true;
    }

    /**
     * Notes the value for which an outer {@code \forall} fails.
     *
     * @param name the bound variable
     * @param value its value
     */
    public void counterexample(String name, Object value) {
        counterexample.put(name, value);
    }

    /**
     * Reports a clause of marked code that was true.
     *
     * @param row the clause
     * @return whether its conclusion was evaluated
     */
    public boolean held(String row) {
        if (!reached) {
            return false;
        }
        Clause clause = CLAUSES.computeIfAbsent(row, Clause::parse);
        tell(listener -> listener.held(clause));
        return true;
    }

    /**
     * Reports a clause that was false or threw, and returns only if some listener waives or excuses it.
     *
     * @param row the clause
     * @param cause what its evaluation threw, if anything
     * @param values what it was evaluated on
     * @throws ContractViolation otherwise
     * @throws OutOfBudget if the clause threw that, since it was then not found false
     */
    public void fail(String row, @Nullable RuntimeException cause, @Nullable Object[] values) {
        Clause clause = CLAUSES.computeIfAbsent(row, Clause::parse);
        if (listeners.stream().anyMatch(listener -> listener.waives(clause))) {
            counterexample.clear();
            return;
        }
        if (cause instanceof OutOfBudget) {
            throw cause;
        }
        ContractViolation violation = violation(row, cause, values);
        if (!with(false, List.of(), () -> listeners.stream().anyMatch(listener -> listener.excuses(violation)))) {
            throw violation;
        }
    }

    /**
     * Describes a clause that was false or threw.
     *
     * @param row the clause
     * @param cause what its evaluation threw, if anything
     * @param values what it was evaluated on
     * @return the error to throw
     */
    public ContractViolation violation(String row, @Nullable RuntimeException cause, @Nullable Object[] values) {
        Map<String, Object> named = named(values);
        named.putAll(counterexample);
        counterexample.clear();
        ContractViolation violation = with(false, List.of(), () -> new ContractViolation(Clause.parse(row), named));
        if (cause != null) {
            violation.initCause(cause);
        }
        return violation;
    }

    /**
     * Reports that marked code starts.
     *
     * @param marks its statements, separated by semicolons
     * @param member its name
     * @param values its arguments
     * @return the call, for {@link #leave}
     */
    public Call enter(String marks, String member, @Nullable Object[] values) {
        Call call = new Call(Clause.marks(marks), member, named(values));
        tell(listener -> listener.entered(call));
        return call;
    }

    /**
     * Reports that marked code ended, and its contract held or was excused.
     *
     * @param call what {@link #enter} gave
     * @param result its result, or null
     * @param concluded whether some conclusion was evaluated
     */
    public void leave(Call call, @Nullable Object result, boolean concluded) {
        tell(listener -> listener.returned(call, result == null ? Contracts.NOTHING : result, concluded));
    }

    private static Map<String, Object> named(@Nullable Object[] values) {
        Map<String, Object> named = new LinkedHashMap<>();
        for (int i = 0; i < values.length; i += 2) {
            Object value = values[i + 1];
            named.put(String.valueOf(values[i]), value == null ? Contracts.NOTHING : value);
        }
        return named;
    }
}
