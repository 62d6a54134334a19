package org.bcoloring.weaver;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.Modifier;
import org.bcoloring.weaver.Routine.Parameter;

/** A class with its JML, for looking up what a contract names. */
record JavaClass(ClassTree tree, Specification code, Specification contracts) {
    /** A result does not depend on these for being right. */
    static final Set<String> IGNORED = Set.of("Choices", "Budget");

    String name() {
        return tree.getSimpleName().toString();
    }

    /** The last part of its package's name. */
    String folder() {
        return String.valueOf(code.source.unit().getPackageName()).replaceFirst(".*\\.", "");
    }

    Optional<String> superclass() {
        return Optional.ofNullable(tree.getExtendsClause()).map(Tree::toString);
    }

    List<Mark> marks() {
        return Mark.on(code.source, tree.getModifiers());
    }

    /** Those of the kernel speak of its arrays, which the dictionary's reading does without. */
    List<Formula> invariants() {
        if (Set.of("graph", "coloring").contains(folder())) {
            return List.of();
        }
        return contracts.ofClass(tree, "invariant").stream().map(clause -> Formula.parse(clause.body())).toList();
    }

    /** A constructor stands for the invariant that it establishes, and has that name. */
    List<Routine> routines() {
        List<Routine> routines = new ArrayList<>();
        code.members.stream().filter(member -> member.owner() == tree).forEach(member -> routines.add(routine(member)));
        contracts.ofClass(tree, "model").forEach(clause -> routines.add(model(clause)));
        return routines;
    }

    Routine invariant(List<Mark> marks) {
        return new Routine(name(), name() + "_invariant", new Token(name(), code.source, code.source.start(tree)), "boolean",
                List.of(new Parameter(name(), "this")), List.of(), Optional.empty(), true, marks);
    }

    private Routine routine(Member member) {
        Source source = code.source;
        List<Mark> marks = Mark.on(source, member.method().getModifiers());
        if (member.isConstructor()) {
            return invariant(marks);
        }
        List<Parameter> parameters = receiver(member.has(Modifier.STATIC));
        member.method().getParameters().stream().filter(p -> !IGNORED.contains(p.getType().toString()))
                .forEach(p -> parameters.add(new Parameter(p.getType().toString(), p.getName().toString())));
        BlockTree block = member.method().getBody();
        Optional<List<Token>> body = Optional.empty();
        if (block != null && block.getStatements().size() == 1 && block.getStatements().get(0) instanceof ReturnTree only) {
            body = Optional.ofNullable(only.getExpression()).map(this::tokens);
        }
        Token at = new Token(member.method().getName().toString(), source, source.start(member.method()));
        return new Routine(name(), name() + "_" + at.text(), at, member.method().getReturnType().toString(), parameters,
                contracts.contract(member), body, false, marks);
    }

    private Routine model(JmlClause clause) {
        List<Token> tokens = clause.body();
        int open = Token.find(tokens, 0, "(");
        int close = Token.closing(tokens, open);
        List<Parameter> parameters = receiver(clause.hasModifier("static") || Token.find(tokens, 0, "static") >= 0);
        for (List<Token> words : Token.split(tokens.subList(open + 1, close), ",")) {
            if (!words.isEmpty()) {
                parameters.add(new Parameter(Token.asWritten(words.subList(0, words.size() - 1)),
                        words.get(words.size() - 1).text()));
            }
        }
        Token at = tokens.get(open - 1);
        return new Routine(name(), name() + "_" + at.text(), at, tokens.get(open - 2).text(), parameters, List.of(),
                Optional.of(tokens.subList(close + 3, tokens.size() - 2)), true, List.of());
    }

    private List<Parameter> receiver(boolean isStatic) {
        return new ArrayList<>(isStatic ? List.of() : List.of(new Parameter(name(), "this")));
    }

    private List<Token> tokens(Tree expression) {
        return JmlComment.tokens(code.source, code.source.start(expression), code.source.end(expression));
    }

    private List<VariableTree> fields() {
        List<VariableTree> fields = new ArrayList<>();
        for (Tree member : tree.getMembers()) {
            if (member instanceof VariableTree field) {
                fields.add(field);
            }
        }
        return fields;
    }

    /** The value of a static final field. That of an enum's constant is its place in the list. */
    Optional<Formula> constant(Token name) {
        List<VariableTree> fields = fields();
        for (VariableTree field : fields) {
            boolean isConstant = field.getModifiers().getFlags().containsAll(Set.of(Modifier.STATIC, Modifier.FINAL));
            if (isConstant && field.getName().contentEquals(name.text())) {
                Token place = new Token(Integer.toString(fields.indexOf(field)), name.source(), name.offset());
                return tree.getKind() == Tree.Kind.ENUM ? Optional.of(Formula.parse(List.of(place)))
                        : Optional.ofNullable(field.getInitializer()).map(this::tokens).map(Formula::parse);
            }
        }
        return Optional.empty();
    }

    /** The method that returns a field and does nothing else. */
    Optional<Routine> getter(String field) {
        return routines().stream().filter(routine -> routine.parameters().size() == 1 && !routine.isStatic())
                .filter(routine -> routine.body().map(Token::joined).equals(Optional.of(field))).findFirst();
    }
}
