package org.bcoloring.weaver;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.util.TreeScanner;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.checkerframework.checker.nullness.qual.Nullable;

/**
 * Copies the sources that have JML into the form in which OpenJML's run-time checker executes all of it. Every clause
 * keeps its line and its meaning. {@code docs/openjml.md} lists the changes and the reason for each.
 */
public final class RacCopy {
    private static final String SKIP = jml("skiprac");

    private final Set<String> clauses = new LinkedHashSet<>();

    private RacCopy() {
    }

    /**
     * Lists the Java files that have JML, in themselves or in {@code specs/}.
     *
     * @param root the project's root
     * @return their paths below it
     * @throws IOException if a file cannot be read
     */
    public static List<String> specifiedSources(Path root) throws IOException {
        List<String> specified = new ArrayList<>();
        List<String> specifications = Weaver.list(root, Weaver.SPECS, ".jml");
        for (String path : Weaver.list(root, Weaver.SOURCES, ".java")) {
            if (specifications.contains(Weaver.specificationOf(path))
                    || !JmlComment.in(Weaver.read(root, path)).isEmpty()) {
                specified.add(path);
            }
        }
        return specified;
    }

    /**
     * Writes the copy.
     *
     * @param root the project's root
     * @param output the directory that receives each file under its path below the root
     * @return the clauses, each as {@code file:line}
     * @throws IOException if a file cannot be read or written
     */
    public static Set<String> write(Path root, Path output) throws IOException {
        RacCopy copy = new RacCopy();
        List<String> specifications = Weaver.list(root, Weaver.SPECS, ".jml");
        for (String path : specifiedSources(root)) {
            Specification code = Specification.of(Weaver.read(root, path), new Index());
            Specification contracts = code;
            String jml = Weaver.specificationOf(path);
            if (specifications.contains(jml)) {
                contracts = Specification.of(Weaver.read(root, jml), new Index());
                Weaver.write(output.resolve(jml), copy.rewrite(contracts, code, contracts));
            } else if (hasNothingToRun(code.source)) {
                continue;
            }
            Weaver.write(output.resolve(path), copy.rewrite(code, code, contracts));
        }
        return copy.clauses;
    }

    private static boolean hasNothingToRun(Source source) {
        return JmlComment.in(source).stream().flatMap(comment -> JmlClause.parse(comment.tokens()).stream())
                .allMatch(JmlClause::isStaticOnly);
    }

    /** The new text of a file, which is that of a class's code, or of its contracts, or of both. */
    private String rewrite(Specification file, Specification code, Specification contracts) {
        Source source = file.source;
        StringBuilder text = new StringBuilder(source.text());
        Edits edits = new Edits();
        for (JmlComment comment : JmlComment.in(source)) {
            String blank = text.substring(comment.start(), comment.end()).replaceAll("[^\n]", " ");
            text.replace(comment.start(), comment.end(), blank);
            JmlClause.parse(comment.tokens()).forEach(clause -> edits.insert(clause.keyword().offset(), of(clause)));
        }
        for (Member member : code.members) {
            BlockTree body = member.method().getBody();
            if (body == null) {
                continue;
            }
            // OpenJML fails on much ordinary Java, so it gets to see no more bodies than it must.
            boolean seen = member.isConstructor() || code.inline.stream().anyMatch(i -> i.member().equals(member));
            if (file == code && seen) {
                wrapLoopRanges(source, body, edits);
            } else if (file == code && contracts.isChecked(member)) {
                edits.insert(source.start(body) + 1, moveBody(member));
            }
            for (Member declared : file == contracts ? contracts.members : List.<Member>of()) {
                if (declared.signature().equals(member.signature())) {
                    edits.insert(source.start(declared.method()),
                            seen || contracts.isChecked(member) ? invariants(member, contracts) : SKIP);
                }
            }
        }
        return edits.applyTo(text.toString());
    }

    /** Makes the body that of a second method, which OpenJML leaves alone. */
    private static String moveBody(Member member) {
        return (member.isVoid() ? "" : "return ") + member.method().getName() + "$body" + CheckWriter.arguments(member)
                + "; } " + SKIP + " " + CheckWriter.twin(member, "$body") + " {";
    }

    /** OpenJML compiles a for-each loop over an {@code Iterable} only if that is of a generic type. */
    private static void wrapLoopRanges(Source source, BlockTree body, Edits edits) {
        body.accept(new TreeScanner<@Nullable Void, @Nullable Void>() {
            @Override
            public @Nullable Void visitEnhancedForLoop(EnhancedForLoopTree loop, @Nullable Void unused) {
                edits.insert(source.start(loop.getExpression()), RacExpression.SUPPORT + ".domain(");
                edits.insert(source.end(loop.getExpression()), ")");
                return super.visitEnhancedForLoop(loop, unused);
            }
        }, null);
    }

    /** The class's invariants as postconditions, on the members where woven code checks them. */
    private String invariants(Member member, Specification contracts) {
        return !contracts.checksInvariants(member) ? "" : contracts.ofClass(member.owner(), "invariant").stream()
                .map(invariant -> jml("ensures " + guarded(invariant, methodFor(invariant)) + ";"))
                .collect(Collectors.joining(" "));
    }

    private String of(JmlClause clause) {
        List<Token> body = clause.body();
        return switch (clause.kind()) {
            case "requires", "ensures", "assert", "loop_invariant" ->
                jml(clause.kind() + " " + guarded(clause, RacExpression.of(body)) + ";");
            case "invariant" -> modelMethod("public boolean " + methodFor(clause), "boolean", body);
            case "set" ->
                "if (org.bcoloring.contract.Contracts.on()) { " + jml("set " + Token.joined(body) + ";") + " }";
            case "model" -> body.get(0).is("import") ? jml("model " + Token.joined(body) + ";") : modelMethod(clause);
            case "spec_public" -> jml(clause.kind());
            default -> "";
        };
    }

    /** As in woven code, a clause obeys the switch, and the contracts of what it calls are off. */
    private String guarded(JmlClause clause, String expression) {
        String place = clause.keyword().source().path() + ":" + clause.keyword().line();
        clauses.add(place);
        return RacExpression.SUPPORT + ".open(\"" + place + "\") ==> "
                + RacExpression.SUPPORT + ".close(" + expression + ")";
    }

    private static String methodFor(JmlClause invariant) {
        return "invariant$" + invariant.keyword().offset() + "()";
    }

    private static String modelMethod(JmlClause clause) {
        int open = Token.find(clause.body(), 0, "{");
        List<Token> header =
                clause.body().subList(0, open).stream().filter(t -> !JmlClause.isStaticModifier(t)).toList();
        List<Token> type = header.subList(0, Token.find(header, 0, "(") - 1).stream()
                .filter(t -> !JmlClause.JAVA_MODIFIERS.contains(t.text())).toList();
        return modelMethod(Token.joined(clause.modifiers()) + " " + Token.joined(header), Token.joined(type),
                clause.body().subList(open + 2, clause.body().size() - 2));
    }

    /** OpenJML executes a quantifier in the initializer of a ghost variable, but not in a {@code return}. */
    private static String modelMethod(String header, String type, List<Token> expression) {
        return jml("model " + header + " { ghost " + type + " value$ = " + RacExpression.of(expression)
                + "; return value$; }");
    }

    private static String jml(String text) {
        return "/*@ " + text + " @*/";
    }
}
