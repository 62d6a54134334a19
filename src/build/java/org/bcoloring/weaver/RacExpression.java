package org.bcoloring.weaver;

import java.util.List;
import java.util.stream.Collectors;

/**
 * Restates a JML expression, which the weaver has accepted, as an equivalent one that OpenJML can execute. Inside a
 * quantifier OpenJML evaluates parts of both sides of {@code &&} and {@code ||}, so both become {@code ==>} there.
 */
final class RacExpression {
    static final String SUPPORT = "org.bcoloring.openjml.Rac";

    private RacExpression() {
    }

    static String of(List<Token> tokens) {
        return restate(tokens, false);
    }

    private static String restate(List<Token> tokens, boolean quantified) {
        int question = Token.find(tokens, 0, "?");
        if (question >= 0) {
            int colon = Translator.matchingColon(tokens, question);
            return restate(tokens.subList(0, question), quantified)
                    + " ? " + restate(tokens.subList(question + 1, colon), quantified)
                    + " : " + restate(tokens.subList(colon + 1, tokens.size()), quantified);
        }
        for (String operator : quantified ? List.of("<==>", "==>", "||", "&&") : List.<String>of()) {
            int index = Token.find(tokens, 0, operator);
            if (index >= 0) {
                return join(restate(tokens.subList(0, index), true), operator,
                        restate(tokens.subList(index + 1, tokens.size()), true));
            }
        }
        return operands(tokens, quantified);
    }

    private static String join(String left, String operator, String right) {
        return switch (operator) {
            case "||" -> "(!(" + left + ") ==> (" + right + "))";
            case "&&" -> "!((" + left + ") ==> !(" + right + "))";
            default -> "((" + left + ") " + operator + " (" + right + "))";
        };
    }

    /** Copies tokens, and descends into brackets. */
    private static String operands(List<Token> tokens, boolean quantified) {
        StringBuilder jml = new StringBuilder();
        int next = 0;
        while (next < tokens.size()) {
            Token token = tokens.get(next);
            int last = token.nesting() > 0 ? Token.closing(tokens, next) : next;
            jml.append(next == 0 ? "" : " ").append(token.text());
            if (last > next) {
                jml.append(bracketed(tokens.subList(next + 1, last), quantified)).append(tokens.get(last).text());
            }
            next = last + 1;
        }
        return jml.toString();
    }

    private static String bracketed(List<Token> inside, boolean quantified) {
        if (!inside.isEmpty() && Translator.QUANTIFIERS.contains(inside.get(0).text())) {
            return quantifier(inside);
        }
        return Token.split(inside, ",").stream().map(part -> restate(part, quantified))
                .collect(Collectors.joining(", "));
    }

    /** OpenJML finds the bounds only of a range that is nothing else, so the rest of the range moves into the body. */
    private static String quantifier(List<Token> tokens) {
        Token kind = tokens.get(0);
        List<List<Token>> parts = Token.split(tokens.subList(1, tokens.size()), ";");
        String variable = parts.get(0).get(parts.get(0).size() - 1).text();
        List<List<Token>> conjuncts = Token.split(parts.get(1), "&&");
        List<Token> first = conjuncts.get(0);
        boolean overSet = Translator.isMembership(first, variable);
        String range = overSet
                ? SUPPORT + ".domain(" + operands(first.subList(0, first.size() - 5), true) + ")"
                        + ".contains(" + variable + ")"
                : operands(first, true) + " && " + operands(conjuncts.get(1), true);
        String body = restate(parts.get(2), true);
        for (int i = conjuncts.size() - 1; i >= (overSet ? 1 : 2); i--) {
            String filter = restate(conjuncts.get(i), true);
            body = kind.is("\\sum") ? "(" + filter + " ? (" + body + ") : 0)"
                    : join(filter, kind.is("\\forall") ? "==>" : "&&", body);
        }
        return kind.text() + " " + Token.joined(parts.get(0)) + "; " + range + "; " + body;
    }
}
