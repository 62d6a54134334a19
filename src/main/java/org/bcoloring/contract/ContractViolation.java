package org.bcoloring.contract;

import java.util.LinkedHashMap;
import java.util.Map;

/** A JML clause was false or could not be evaluated: a bug of ours or of the paper, never of the input. */
public final class ContractViolation extends AssertionError {
    private static final long serialVersionUID = 1L;
    private static final int LONGEST_VALUE = 400;

    private final transient Clause clause;
    private final transient Map<String, String> values;
    private final transient Map<String, Object> objects;

    ContractViolation(Clause clause, Map<String, Object> values) {
        this.clause = clause;
        this.objects = values;
        Map<String, String> shown = new LinkedHashMap<>();
        values.forEach((name, value) -> shown.put(name, show(value)));
        this.values = shown;
    }

    private static String show(Object value) {
        String text = value instanceof int[] array ? java.util.Arrays.toString(array) : value.toString();
        return text.length() > LONGEST_VALUE ? text.substring(0, LONGEST_VALUE) + "..." : text;
    }

    /**
     * The clause that failed.
     *
     * @return it, with its statement and source line
     */
    public Clause clause() {
        return clause;
    }

    /**
     * What the clause was evaluated on.
     *
     * @return the arguments, the result, and the counterexample to an outer {@code \forall}, by name
     */
    public Map<String, String> values() {
        return new LinkedHashMap<>(values);
    }

    /**
     * The same as {@link #values}, as the objects themselves. Some of them change if the run goes on.
     *
     * @return them by name
     */
    public Map<String, Object> objects() {
        return new LinkedHashMap<>(objects);
    }

    @Override
    public String getMessage() {
        String subject = clause.statements().isEmpty() ? clause.member() : String.join(", ", clause.statements());
        StringBuilder message = new StringBuilder(subject + " violated at " + clause.file() + ":" + clause.line());
        message.append("\n  ").append(clause.kind()).append(' ').append(clause.text());
        values.forEach((name, value) -> message.append("\n  ").append(name).append(" = ").append(value));
        return message.toString();
    }
}
