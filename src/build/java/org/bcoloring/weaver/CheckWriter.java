package org.bcoloring.weaver;

import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import javax.lang.model.element.Modifier;

/** Writes the Java that checks clauses. All of it is on one line, and it talks to {@code contract.Monitor}. */
final class CheckWriter {
    private static final String PACKAGE = "org.bcoloring.contract.";
    private static final String GENERATED = "@" + PACKAGE + "Generated ";
    private static final String MONITOR = PACKAGE + "Monitor $m = " + PACKAGE + "Monitor.current(); ";
    private static final String IF_ON = "if (" + PACKAGE + "Contracts.on()) { ";

    private final Index index;

    CheckWriter(Index index) {
        this.index = index;
    }

    /** A statement that checks an {@code assert}, a {@code loop_invariant} or a constructor's {@code requires}. */
    String inline(Member member, JmlClause clause) {
        String values = member.values(!member.isConstructor(), false);
        return IF_ON + MONITOR + "boolean $concluded = false; "
                + check(member.marks(), member.name(), clause, new Translator(false, false), values) + "}";
    }

    /** A statement that calls a lemma when checks are on. */
    String set(JmlClause clause) {
        List<Token> call = clause.body();
        int open = Token.find(call, 0, "(");
        if (open < 1 || !call.get(call.size() - 1).is(")")) {
            throw clause.keyword().error("'set' is supported only as the call of a lemma method");
        }
        String java = new Translator(false, false).expression(clause.keyword(), call);
        return IF_ON + java.substring(2, java.length() - 2) + "; }";
    }

    /** A method that checks a class's invariants and tells whether one was evaluated past its hypotheses. */
    String invariants(String marks, String owner, List<JmlClause> invariants) {
        StringBuilder java = new StringBuilder(GENERATED + "private boolean $invariants() { " + MONITOR);
        java.append("boolean $concluded = false; ");
        for (JmlClause clause : invariants) {
            java.append(check(marks, owner, clause, new Translator(false, false), "new Object[] {\"this\", this}"));
        }
        return java + "return $concluded; }";
    }

    /** The last statement of a constructor. */
    String constructorEnd(Member member, List<JmlClause> contract, boolean invariants) {
        return IF_ON + MONITOR + "boolean $concluded = false; " + enter(member, false)
                + checks(member, contract, "ensures", new Translator(false, false))
                + (invariants ? "$concluded |= $invariants(); " : "") + leave(member, "this") + "}";
    }

    /** The first statement of a method: it sends the call through {@link #wrapper}, which calls back. */
    String detour(Member member) {
        String call = member.method().getName() + "$checked" + arguments(member);
        return "if (" + PACKAGE + "Contracts.intercept()) { "
                + (member.isVoid() ? call + "; return;" : "return " + call + ";") + " }";
    }

    /** A method that checks a contract around a call. */
    String wrapper(Member member, List<JmlClause> contract, boolean invariants) {
        MethodTree method = member.method();
        Translator post = new Translator(!member.isVoid(), true);
        String ensures = checks(member, contract, "ensures", post);
        StringBuilder java = new StringBuilder(GENERATED + twin(member, "$checked") + " { " + MONITOR);
        java.append("boolean $concluded = false; ").append(enter(member, true));
        java.append(checks(member, contract, "requires", new Translator(false, false)));
        for (int i = 0; i < post.olds().size(); i++) {
            java.append("var $old").append(i).append(" = ").append(PACKAGE).append("Contracts.unchecked(() -> ");
            java.append(post.olds().get(i)).append("); ");
        }
        java.append("$concluded = false; $m.passThrough(); ").append(member.isVoid() ? "" : "var $result = ");
        java.append(method.getName()).append(arguments(member)).append("; ").append(ensures);
        java.append(invariants ? "$invariants(); " : "").append(leave(member, member.isVoid() ? "null" : "$result"));
        return java + (member.isVoid() ? "}" : "return $result; }");
    }

    /** A method that evaluates any one clause of a contract, as {@code contract.Probed} describes it. */
    String probe(Member member, List<JmlClause> contract) {
        MethodTree method = member.method();
        List<String> rows = new ArrayList<>();
        StringBuilder cases = new StringBuilder();
        for (JmlClause clause : contract.stream().filter(each -> !each.isStaticOnly()).toList()) {
            boolean hasResult = clause.kind().equals("ensures") && !member.isVoid();
            cases.append("case ").append(rows.size()).append(": { ");
            cases.append(hasResult ? "var $result = (" + method.getReturnType() + ") $r; " : "");
            cases.append("return ").append(new Translator(hasResult, false).probe(clause)).append("; } ");
            rows.add(quote(index.add(member.marks(), member.name(), clause)));
        }
        return GENERATED + "@SuppressWarnings(\"unchecked\") @" + PACKAGE + "Probed(parameters = {"
                + method.getParameters().stream().map(p -> quote(p.getName().toString())).collect(Collectors.joining(", "))
                + "}, clauses = {" + String.join(", ", rows) + "}) private " + (member.has(Modifier.STATIC) ? "static " : "")
                + "boolean " + method.getName() + "$clause(" + PACKAGE + "Probe $m, int $clause, Object $r"
                + method.getParameters().stream().map(p -> ", " + p.getType() + " " + p.getName()).collect(Collectors.joining())
                + ") { switch ($clause) { " + cases + "default: throw new IndexOutOfBoundsException($clause); } }";
    }

    /** The header of a private method like the given one, with a suffix to its name. */
    static String twin(Member member, String suffix) {
        MethodTree method = member.method();
        return "private " + (member.has(Modifier.STATIC) ? "static " : "") + list(method.getTypeParameters(), "<", "> ")
                + method.getReturnType() + " " + method.getName() + suffix + method.getParameters().stream()
                        .map(p -> p.getType() + " " + p.getName()).collect(Collectors.joining(", ", "(", ")"))
                + list(method.getThrows(), " throws ", "");
    }

    /** The Java method for a model method, whose body is one {@code return}. */
    String model(JmlClause clause) {
        List<Token> tokens = clause.body();
        int open = Token.find(tokens, 0, "{");
        if (!tokens.get(open + 1).is("return") || Token.find(tokens, open + 1, ";") != tokens.size() - 2) {
            throw clause.keyword().error("the body of a model method must be one return statement");
        }
        List<Token> header = tokens.subList(0, open).stream().filter(t -> !JmlClause.isStaticModifier(t)).toList();
        return GENERATED + Token.joined(clause.modifiers()) + " " + Token.joined(header) + " { return "
                + new Translator(false, false).expression(clause.keyword(), tokens.subList(open + 2, tokens.size() - 2))
                + "; }";
    }

    private String checks(Member member, List<JmlClause> contract, String kind, Translator translator) {
        String values = member.values(true, kind.equals("ensures"));
        return contract.stream().filter(clause -> clause.kind().equals(kind))
                .map(clause -> check(member.marks(), member.name(), clause, translator, values))
                .collect(Collectors.joining());
    }

    private String check(String marks, String member, JmlClause clause, Translator translator, String values) {
        String row = quote(index.add(marks, member, clause));
        return "{ boolean $ok = false; RuntimeException $cause = null; $m.open(); try { $ok = "
                + translator.clause(clause) + "; } catch (RuntimeException $e) { $cause = $e; } "
                + "finally { $m.close(); } if (!$ok) { $m.fail(" + row + ", $cause, " + values + "); $concluded = true; } "
                + (marks.isEmpty() ? "" : "else { $concluded |= $m.held(" + row + "); } ") + "} ";
    }

    private static String enter(Member member, boolean withThis) {
        return member.marks().isEmpty() ? "" : PACKAGE + "Call $call = $m.enter(" + quote(member.marks()) + ", "
                + quote(member.name()) + ", " + member.values(withThis, false) + "); ";
    }

    private static String leave(Member member, String result) {
        return member.marks().isEmpty() ? "" : "$m.leave($call, " + result + ", $concluded); ";
    }

    static String arguments(Member member) {
        return member.method().getParameters().stream().map(p -> p.getName().toString())
                .collect(Collectors.joining(", ", "(", ")"));
    }

    private static String list(List<? extends Tree> trees, String before, String after) {
        return trees.isEmpty() ? "" : trees.stream().map(Tree::toString).collect(Collectors.joining(", ", before, after));
    }

    private static String quote(String text) {
        return "\"" + text.replace("\\", "\\\\").replace("\"", "\\\"").replace("\t", "\\t") + "\"";
    }
}
