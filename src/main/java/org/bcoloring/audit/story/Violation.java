package org.bcoloring.audit.story;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.bcoloring.audit.Words;
import org.bcoloring.contract.Clause;

/**
 * A statement that gave way.
 *
 * @param within the statements that were under way, the outermost first
 * @param clause the false clause; none if a construction found something missing that its proof promises
 * @param text that clause with its keyword, or what was missing
 * @param values as {@link ClauseValues} words them
 * @param expected whether it belongs to the construction, and that ran below its threshold
 */
public record Violation(String statement, List<String> within, Optional<Clause> clause, String text, Map<String, String> values,
        boolean expected) {
    /** What is false. A claim inside a proof may be false although the statement itself holds. */
    public String subject() {
        boolean inside = clause.filter(found -> found.statements().isEmpty() || !found.kind().matches("requires|ensures"))
                .isPresent();
        return (inside ? "a claim inside " : clause.filter(found -> found.kind().equals("requires")).isPresent()
                ? "the hypothesis of " : "") + statement;
    }

    public String headline() {
        return clause.isEmpty() ? "The proof of " + statement + " cannot go on"
                : Words.capitalized(subject()) + (subject().equals(statement) ? " is violated" : " is false");
    }

    /** The file and line of the clause. */
    public Optional<String> source() {
        return clause.map(found -> found.file() + ":" + found.line());
    }
}
