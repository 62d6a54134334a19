package org.bcoloring.audit.story;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.bcoloring.contract.Call;
import org.bcoloring.contract.Clause;
import org.bcoloring.contract.Contracts;
import org.bcoloring.graph.Graph;

/**
 * One call of a marked method, and what became of each of its clauses. Arguments may change after a call, so those of a
 * call that a step is about are put into words at once.
 */
public final class CallRecord {
    /** What became of a clause. Of two things that happened to it in one call, the later constant stands. */
    public enum Fate {
        /** It was not reached, or was true only vacuously. */
        IDLE,
        HELD,
        /** A bound on k, which is false below the threshold. */
        WAIVED,
        FALSE
    }

    private final Call call;
    private final Graph g;
    private final Map<Clause, Fate> fates = new HashMap<>();
    private final Map<String, String> values = new LinkedHashMap<>();
    private Object result = Contracts.NOTHING;
    private boolean isKept;

    CallRecord(Call call, Graph g) {
        this.call = call;
        this.g = g;
    }

    Call call() {
        return call;
    }

    public String member() {
        return call.member();
    }

    public Fate fate(Clause clause) {
        return fates.getOrDefault(clause, Fate.IDLE);
    }

    void note(Clause clause, Fate fate) {
        fates.merge(clause, fate, (earlier, later) -> earlier.compareTo(later) > 0 ? earlier : later);
    }

    /** Whether a hypothesis was false and excused. The call then says nothing. */
    boolean isGroundless() {
        return fates.entrySet().stream()
                .anyMatch(entry -> entry.getValue() == Fate.FALSE && entry.getKey().kind().equals("requires"));
    }

    /** The arguments and the result by name, with a line for each part of a value. */
    public Map<String, String> values() {
        return Collections.unmodifiableMap(values);
    }

    /** Words the values, now and when the call returns. */
    CallRecord keep() {
        if (!isKept) {
            isKept = true;
            values.putAll(ClauseValues.FOR_STEPS.of(call.member(), call.values(), g));
            returned(result);
        }
        return this;
    }

    void returned(Object value) {
        result = isKept ? Contracts.NOTHING : value;
        if (isKept) {
            values.putAll(ClauseValues.FOR_STEPS.of(call.member(), Map.of("\\result", value), g));
        }
    }
}
