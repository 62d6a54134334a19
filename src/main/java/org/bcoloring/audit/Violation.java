package org.bcoloring.audit;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.bcoloring.contract.Call;
import org.bcoloring.contract.Clause;
import org.bcoloring.contract.ContractViolation;
import org.bcoloring.contract.ProofGap;
import org.bcoloring.io.NamedGraph;

/**
 * A statement that gave way.
 *
 * @param within the statements that were under way, the outermost first
 * @param clause the false clause; none if a construction found something missing that its proof promises
 * @param text that clause with its keyword, or what was missing
 */
record Violation(String statement, List<String> within, Optional<Clause> clause, String text, Map<String, String> values) {
    private static final int LONGEST_VALUE = 400;

    /** A clause of unmarked code is a part of the proof that called it. */
    static Violation of(ContractViolation violation, Story story) {
        Clause clause = violation.clause();
        String statement = clause.statements().isEmpty() ? innermost(story) : String.join(", ", clause.statements());
        return new Violation(statement, story.statementsUnderWay(), Optional.of(clause),
                clause.kind() + " " + clause.text(), violation.values());
    }

    static Violation of(ProofGap gap, Story story) {
        Map<String, String> values = new LinkedHashMap<>();
        for (Call call : story.calls().stream().limit(1).toList()) {
            call.values().forEach((name, value) -> {
                String text = value.toString();
                values.put(name, text.length() > LONGEST_VALUE ? text.substring(0, LONGEST_VALUE) + "..." : text);
            });
        }
        return new Violation(innermost(story), story.statementsUnderWay(), Optional.empty(),
                String.valueOf(gap.getMessage()), values);
    }

    /** Only the loops of Algorithm 3 are ever run from outside a statement. */
    private static String innermost(Story story) {
        return story.innermost().orElse("Algorithm 3");
    }

    String headline() {
        return clause.map(Clause::kind).map(kind -> kind.equals("requires") ? "The hypothesis of " + statement + " is false"
                : statement + " is violated").orElse("The proof of " + statement + " cannot go on");
    }

    /** The file and line of the clause. */
    Optional<String> source() {
        return clause.map(found -> found.file() + ":" + found.line());
    }

    /**
     * The values that say something, which an object's identity does not. They number the vertices from 0; where a
     * variable is one vertex, as those called u, v, w and x are, its name is added.
     */
    Map<String, String> valuesOn(NamedGraph named) {
        Map<String, String> shown = new LinkedHashMap<>();
        values.forEach((name, value) -> {
            if (name.matches("[uvwx]([A-Z0-9].*)?") && value.matches("\\d{1,9}") && !isNumberedFromZero(named)
                    && Integer.parseInt(value) < named.graph().vertexCount()) {
                shown.put(name, value + " (vertex " + named.describe(Integer.parseInt(value)) + ")");
            } else if (!value.matches("org\\.bcoloring\\.\\S+@\\p{XDigit}+")) {
                shown.put(name, value);
            }
        });
        return shown;
    }

    /** Whether the names of the vertices are the numbers in the values. */
    static boolean isNumberedFromZero(NamedGraph named) {
        return IntStream.range(0, named.graph().vertexCount()).allMatch(v -> named.name(v).equals(Integer.toString(v)));
    }
}
