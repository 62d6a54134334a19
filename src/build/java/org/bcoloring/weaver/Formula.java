package org.bcoloring.weaver;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * The syntax tree of a JML expression.
 *
 * @param head the name, the digits, the operator, the member or the quantifier
 * @param parts an operator's operands; a member's receiver, then its arguments; a quantifier's type, variable, range and body
 */
record Formula(Kind kind, Token head, List<Formula> parts) {
    enum Kind { NAME, NUMBER, OPERATOR, FIELD, CALL, QUANTIFIER }

    /** The binary operators that associate to the left, the loosest first. */
    private static final List<Set<String>> LEVELS = List.of(Set.of("||"), Set.of("&&"), Set.of("==", "!="),
            Set.of("<", "<=", ">", ">="), Set.of("+", "-"), Set.of("*"));

    static Formula parse(List<Token> tokens) {
        int question = Token.find(tokens, 0, "?");
        if (question >= 0) {
            int colon = Translator.matchingColon(tokens, question);
            return new Formula(Kind.OPERATOR, tokens.get(question), List.of(part(tokens, 0, question),
                    part(tokens, question + 1, colon), part(tokens, colon + 1, tokens.size())));
        }
        for (String operator : List.of("<==>", "==>")) {
            if (Token.find(tokens, 0, operator) >= 0) {
                return binary(tokens, Token.find(tokens, 0, operator));
            }
        }
        for (Set<String> level : LEVELS) {
            int last = lastOutsideBrackets(tokens, level);
            if (last > 0) {
                return binary(tokens, last);
            }
        }
        return operand(tokens);
    }

    private static Formula part(List<Token> tokens, int from, int to) {
        if (from >= to) {
            throw tokens.get(0).error("an expression is missing");
        }
        return parse(tokens.subList(from, to));
    }

    private static Formula binary(List<Token> tokens, int at) {
        return new Formula(Kind.OPERATOR, tokens.get(at), List.of(part(tokens, 0, at), part(tokens, at + 1, tokens.size())));
    }

    private static int lastOutsideBrackets(List<Token> tokens, Set<String> texts) {
        int depth = 0;
        int last = -1;
        for (int i = 0; i < tokens.size(); i++) {
            last = depth == 0 && texts.contains(tokens.get(i).text()) ? i : last;
            depth += tokens.get(i).nesting();
        }
        return last;
    }

    private static Formula operand(List<Token> tokens) {
        Token first = tokens.get(0);
        int size = tokens.size();
        if (first.is("!") || first.is("-")) {
            return new Formula(Kind.OPERATOR, first, List.of(part(tokens, 1, size)));
        } else if (Token.joined(tokens).startsWith("( long ) ")) {
            return part(tokens, 3, size);
        } else if (size == 1) {
            return leaf(first);
        } else if (first.is("(") && Token.closing(tokens, 0) == size - 1) {
            boolean quantified = Translator.QUANTIFIERS.contains(tokens.get(1).text());
            return quantified ? quantifier(tokens.subList(1, size - 1)) : part(tokens, 1, size - 1);
        }
        return member(tokens);
    }

    private static Formula leaf(Token token) {
        return new Formula(token.text().matches("\\d+L?") ? Kind.NUMBER : Kind.NAME, token, List.of());
    }

    /** A call without a receiver gets the empty name for one. */
    private static Formula member(List<Token> tokens) {
        int dot = lastOutsideBrackets(tokens, Set.of("."));
        List<Token> rest = tokens.subList(dot + 1, tokens.size());
        Token name = rest.get(0);
        List<Formula> parts = new ArrayList<>();
        parts.add(dot < 0 ? leaf(new Token("", name.source(), name.offset())) : part(tokens, 0, dot));
        if (rest.size() == 1) {
            return new Formula(Kind.FIELD, name, parts);
        }
        if (!rest.get(1).is("(") || Token.closing(rest, 1) != rest.size() - 1) {
            throw name.error("'" + Token.asWritten(rest) + "' has no translation to Coq");
        }
        if (rest.size() > 3) {
            Token.split(rest.subList(2, rest.size() - 1), ",").forEach(argument -> parts.add(parse(argument)));
        }
        return new Formula(Kind.CALL, name, parts);
    }

    private static Formula quantifier(List<Token> tokens) {
        List<List<Token>> pieces = Token.split(tokens.subList(1, tokens.size()), ";");
        if (pieces.size() != 3 || pieces.get(0).size() != 2) {
            throw tokens.get(0).error("expected (" + tokens.get(0).text() + " type variable; range; body)");
        }
        return new Formula(Kind.QUANTIFIER, tokens.get(0),
                List.of(leaf(pieces.get(0).get(0)), leaf(pieces.get(0).get(1)), parse(pieces.get(1)), parse(pieces.get(2))));
    }

    Formula part(int index) {
        return parts.get(index);
    }

    String text() {
        return head.text();
    }

    boolean is(Kind other, String text) {
        return kind == other && head.is(text);
    }

    /** The operands of a chain of {@code &&}, or else the formula alone. */
    List<Formula> conjuncts() {
        return is(Kind.OPERATOR, "&&") ? parts.stream().flatMap(part -> part.conjuncts().stream()).toList() : List.of(this);
    }

    /** The name with which a chain of calls starts. */
    String root() {
        return kind == Kind.CALL || kind == Kind.FIELD ? part(0).root() : text();
    }

    /** Whether it calls this method of its own class somewhere. */
    boolean calls(String method) {
        return is(Kind.CALL, method) && part(0).is(Kind.NAME, "") || parts.stream().anyMatch(part -> part.calls(method));
    }
}
