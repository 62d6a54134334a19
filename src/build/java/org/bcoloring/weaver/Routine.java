package org.bcoloring.weaver;

import java.util.List;
import java.util.Optional;

/**
 * A method, a constructor or a model method, as the translation to Coq sees it.
 *
 * @param name its name in Coq, {@code Class_method}
 * @param parameters those that a contract can speak of, with {@code this} first unless it is static
 * @param body the expression that it returns, if it does nothing else
 */
record Routine(String owner, String name, Token at, String type, List<Parameter> parameters, List<JmlClause> contract,
        Optional<List<Token>> body, boolean isModel, List<Mark> marks) {
    static final String RESULT = "\\result";

    record Parameter(String type, String name) {
    }

    boolean isStatic() {
        return parameters.isEmpty() || !parameters.get(0).name().equals("this");
    }

    List<Formula> clauses(String kind) {
        return contract.stream().filter(clause -> clause.kind().equals(kind)).map(clause -> Formula.parse(clause.body()))
                .map(Routine::withoutCostLimit).toList();
    }

    /** A run-time check may pass over a range that is too long to list. Coq gets the clause without that limit. */
    private static Formula withoutCostLimit(Formula clause) {
        boolean limited = clause.is(Formula.Kind.OPERATOR, "==>") && clause.part(0).is(Formula.Kind.CALL, "canBeListed");
        return limited ? clause.part(1) : clause;
    }

    /** The expression that the result equals, by the only {@code ensures}; or the body, if there is none. */
    Optional<Formula> value() {
        List<Formula> ensures = clauses("ensures");
        if (ensures.size() != 1) {
            return ensures.isEmpty() ? body.map(Formula::parse) : Optional.empty();
        }
        Formula only = ensures.get(0);
        boolean equation = List.of("<==>", "==", "equals").contains(only.text()) && only.part(0).is(Formula.Kind.NAME, RESULT);
        return equation ? Optional.of(only.part(1)) : Optional.empty();
    }
}
