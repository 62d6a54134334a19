package org.bcoloring.weaver;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Turns JML expressions into Java. It rewrites what JML adds and leaves the rest to javac. A quantifier becomes a loop
 * inside a switch expression, which unlike a lambda may read any local variable.
 */
final class Translator {
    static final Set<String> QUANTIFIERS = Set.of("\\forall", "\\exists", "\\num_of", "\\sum");
    private static final Set<String> FORBIDDEN = Set.of("<==", "<=!=>", "=", "++", "--", "+=", "-=", "*=", "/=", "%=",
            "&=", "|=", "^=", "<<=", ">>=", ">>>=", "->", ";");
    private static final Set<String> BEFORE_BOUND = Set.of("<", "<=", ">", ">=", "+", "-", ",");

    private final boolean hasResult;
    private final boolean hasOld;
    private final List<String> olds = new ArrayList<>();
    private final List<String> bound = new ArrayList<>();
    private int names;
    /** The clause being translated, if it is for a probe and its constants may be moved; otherwise empty. */
    private List<Token> probed = List.of();

    /** A translator for one method's clauses of one kind, which may or may not use {@code \result} and {@code \old}. */
    Translator(boolean hasResult, boolean hasOld) {
        this.hasResult = hasResult;
        this.hasOld = hasOld;
    }

    /** The expressions to evaluate on entry; the i-th is read as {@code $old<i>}. */
    List<String> olds() {
        return olds;
    }

    /** Translates a whole clause, which tells the monitor {@code $m} when it gets past its hypotheses. */
    String clause(JmlClause clause) {
        return parsed(clause.keyword(), translate(clause.keyword(), clause.body(), true));
    }

    /** The same for a {@code Probe $m}, which also supplies the constants and hears of a bound on k. */
    String probe(JmlClause clause) {
        probed = clause.body();
        return translate(clause.keyword(), clause.body(), true);
    }

    String expression(Token at, List<Token> tokens) {
        return parsed(at, translate(at, tokens, false));
    }

    /** Lets javac's parser find syntax errors, on the clause's own line. */
    private static String parsed(Token at, String java) {
        Source.parse(at.source().path(), "\n".repeat(at.line() - 1) + "class C { Object o = (" + java + "); }");
        return java;
    }

    private String translate(Token at, List<Token> tokens, boolean outer) {
        if (tokens.isEmpty()) {
            throw at.error("an expression is missing");
        }
        Token first = tokens.get(0);
        String reach = outer ? "$m.reach() && " : "";
        int question = Token.find(tokens, 0, "?");
        if (question >= 0) {
            int colon = matchingColon(tokens, question);
            return "(" + translate(first, tokens.subList(0, question), false)
                    + " ? " + translate(first, tokens.subList(question + 1, colon), outer)
                    + " : " + translate(first, tokens.subList(colon + 1, tokens.size()), outer) + ")";
        }
        for (String operator : List.of("<==>", "==>")) {
            int index = Token.find(tokens, 0, operator);
            if (index >= 0) {
                boolean implies = operator.equals("==>");
                String left = translate(first, tokens.subList(0, index), false);
                String right = translate(first, tokens.subList(index + 1, tokens.size()), outer && implies);
                return implies ? "(!(" + left + ") || " + right + ")"
                        : "(" + reach + "(boolean) (" + left + ") == (" + right + "))";
            }
        }
        if (outer && first.is("(") && Token.closing(tokens, 0) == tokens.size() - 1 && tokens.size() > 2) {
            List<Token> inside = tokens.subList(1, tokens.size() - 1);
            if (inside.get(0).is("\\forall")) {
                return quantifier(inside, true);
            } else if (!QUANTIFIERS.contains(inside.get(0).text())) {
                return translate(first, inside, true);
            }
        }
        return "(" + reach + "(" + operands(tokens) + "))";
    }

    static int matchingColon(List<Token> tokens, int question) {
        int colon = Token.find(tokens, question + 1, ":");
        int nested = Token.find(tokens, question + 1, "?");
        while (nested >= 0 && nested < colon) {
            colon = Token.find(tokens, colon + 1, ":");
            nested = Token.find(tokens, nested + 1, "?");
        }
        if (colon < 0) {
            throw tokens.get(question).error("'?' without ':'");
        }
        return colon;
    }

    /** Copies Java tokens, and descends into brackets. */
    private String operands(List<Token> tokens) {
        StringBuilder java = new StringBuilder();
        int next = 0;
        while (next < tokens.size()) {
            Token token = tokens.get(next);
            int last = next;
            if (token.is("\\old") && next + 1 < tokens.size() && tokens.get(next + 1).is("(")) {
                last = Token.closing(tokens, next + 1);
                java.append(old(token, tokens.subList(next + 2, last)));
            } else if (token.nesting() > 0) {
                last = Token.closing(tokens, next);
                String inside = bracketed(token, tokens.subList(next + 1, last));
                boolean boundOnK = !probed.isEmpty() && next > 0 && tokens.get(next - 1).is("hasColors");
                java.append(token.text()).append(boundOnK ? "$m.askFor(" + inside + ")" : inside);
                java.append(tokens.get(last).text());
            } else if (isBound(token)) {
                int place = Token.asWritten(probed.subList(0, probed.indexOf(token) + 1)).length() - token.text().length();
                java.append("$m.constant(").append(place).append(", ").append(token.text()).append(')');
            } else if (token.is("\\result") && hasResult) {
                java.append("$result");
            } else if (token.text().startsWith("\\") || FORBIDDEN.contains(token.text())) {
                throw token.error("'" + token.text() + "' is not supported here");
            } else {
                java.append(token.text());
            }
            java.append(' ');
            next = last + 1;
        }
        return java.toString();
    }

    /** Whether a token of a probed clause is a number that is compared, added, subtracted or passed on. */
    private boolean isBound(Token token) {
        int at = token.text().matches("\\d+") ? probed.indexOf(token) : -1;
        return at >= 0 && (at > 0 && BEFORE_BOUND.contains(probed.get(at - 1).text())
                || at + 1 < probed.size() && isLess(probed.get(at + 1)));
    }

    private String bracketed(Token open, List<Token> inside) {
        if (inside.isEmpty()) {
            return "";
        } else if (QUANTIFIERS.contains(inside.get(0).text())) {
            return quantifier(inside, false);
        }
        // Without an operator of JML's precedence the tokens stay bare, for they may be the type of a cast.
        return Token.split(inside, ",").stream()
                .map(part -> isPlain(part) ? operands(part) : translate(open, part, false))
                .collect(Collectors.joining(", "));
    }

    private static boolean isPlain(List<Token> tokens) {
        return Token.find(tokens, 0, "?") < 0 && Token.find(tokens, 0, "==>") < 0 && Token.find(tokens, 0, "<==>") < 0;
    }

    private String old(Token keyword, List<Token> argument) {
        if (!hasOld) {
            throw keyword.error("\\old is supported only in the ensures of a method");
        }
        if (argument.stream().anyMatch(token -> bound.contains(token.text()))) {
            throw keyword.error("\\old of a quantified variable is not supported: take \\old of a copy instead");
        }
        olds.add(new Translator(false, false).expression(keyword, argument));
        return "$old" + (olds.size() - 1);
    }

    private String quantifier(List<Token> tokens, boolean outer) {
        Token kind = tokens.get(0);
        List<List<Token>> parts = Token.split(tokens.subList(1, tokens.size()), ";");
        if (parts.size() != 3 || parts.get(0).size() < 2 || Token.find(parts.get(0), 0, ",") >= 0) {
            throw kind.error("expected (" + kind.text() + " type variable; range; body), with one variable");
        }
        List<Token> declaration = parts.get(0);
        String variable = declaration.get(declaration.size() - 1).text();
        List<Token> range = parts.get(1);
        if (!isPlain(range) || Token.find(range, 0, "||") >= 0) {
            throw unbounded(kind, variable);
        }
        List<List<Token>> conjuncts = new ArrayList<>(Token.split(range, "&&"));
        List<Token> clause = probed;
        probed = List.of(); // the ends of a range are no bounds to move
        String loop = loop(kind, Token.joined(declaration), variable, conjuncts);
        probed = clause;
        bound.add(variable);
        StringBuilder test = new StringBuilder();
        for (List<Token> conjunct : conjuncts) {
            test.append(translate(kind, conjunct, false)).append(" && ");
        }
        String body = translate(kind, parts.get(2), outer);
        bound.remove(variable);
        String count = "$count" + names++;
        String blame = outer ? "$m.counterexample(\"" + variable + "\", " + variable + "); " : "";
        String code = switch (kind.text()) {
            case "\\forall" -> loop + " if (" + test + "!" + body + ") { " + blame + "yield false; } yield true;";
            case "\\exists" -> loop + " if (" + test + body + ") yield true; yield false;";
            default -> "long " + count + " = 0; " + loop + " if (" + test + "true) " + count + " += " + body
                    + (kind.is("\\sum") ? "" : " ? 1 : 0") + "; yield " + count + ";";
        };
        return "(switch (0) { default -> { " + code + " } })";
    }

    /** The head of the loop. The conjuncts that bound the variable are removed from the list. */
    private String loop(Token kind, String declaration, String variable, List<List<Token>> conjuncts) {
        List<Token> low = conjuncts.remove(0);
        int size = low.size();
        if (isMembership(low, variable)) {
            return "for (" + declaration + " : " + operands(low.subList(0, size - 5)) + ")";
        }
        List<Token> high = conjuncts.isEmpty() ? List.of() : conjuncts.remove(0);
        if (size < 3 || !low.get(size - 1).is(variable) || !isLess(low.get(size - 2))
                || high.size() < 3 || !high.get(0).is(variable) || !isLess(high.get(1))) {
            throw unbounded(kind, variable);
        }
        String end = "$end" + names++;
        return "for (" + declaration + " = (" + operands(low.subList(0, size - 2)) + ")"
                + (low.get(size - 2).is("<") ? " + 1" : "") + ", " + end + " = " + operands(high.subList(2, high.size()))
                + "; " + variable + " " + high.get(1).text() + " " + end + "; " + variable + "++)";
    }

    /** Whether a conjunct is {@code set.contains(variable)}; its last five tokens are then all that is not the set. */
    static boolean isMembership(List<Token> conjunct, String variable) {
        int size = conjunct.size();
        return size > 5 && Token.joined(conjunct.subList(size - 5, size)).equals(". contains ( " + variable + " )")
                && !conjunct.get(0).is("!");
    }

    private static boolean isLess(Token token) {
        return token.is("<") || token.is("<=");
    }

    private static JmlError unbounded(Token kind, String v) {
        return kind.error("the range must start with 'low <= " + v + " && " + v + " < high' or 'set.contains(" + v
                + ")', and go on with &&");
    }
}
