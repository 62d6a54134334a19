package org.bcoloring.weaver;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.ForLoopTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.WhileLoopTree;
import com.sun.source.util.TreeScanner;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.checkerframework.checker.nullness.qual.Nullable;

/** Puts the checks for one class file where they belong. */
final class FileWeaver {
    private final Specification code;
    /** Where the contracts of members are: the {@code .jml} file if there is one, else the code itself. */
    private final Specification contracts;
    private final Source source;
    private final Index index;
    private final CheckWriter writer;
    private final Edits edits = new Edits();

    private FileWeaver(Specification code, Specification contracts, Index index) {
        this.code = code;
        this.contracts = contracts;
        this.source = code.source;
        this.index = index;
        this.writer = new CheckWriter(index);
    }

    /** The text of a Java file with its checks woven in, each line under its old number. */
    static String weave(Source java, Optional<Source> jml, Index index) {
        Specification code = Specification.of(java, index);
        FileWeaver weaver = new FileWeaver(code, jml.map(file -> Specification.of(file, index)).orElse(code), index);
        if (jml.isPresent()) {
            weaver.matchSpecificationFile();
        }
        for (JmlClause clause : weaver.contracts.imports) {
            weaver.edits.insert(java.end(java.unit().getPackage()), Token.joined(clause.body()) + ";");
        }
        code.classes.forEach(weaver::weaveClass);
        code.members.forEach(weaver::weaveEntry);
        code.inline.forEach(weaver::weaveInline);
        code.members.forEach(weaver::weaveExit);
        return weaver.edits.applyTo(java.text());
    }

    private void matchSpecificationFile() {
        for (Map<String, List<JmlClause>> hidden : List.of(code.ofClass, code.ofMethod)) {
            for (List<JmlClause> clauses : hidden.values()) {
                throw clauses.get(0).keyword().error("this is hidden by " + contracts.source.path() + "; move it there");
            }
        }
        for (Member member : contracts.members) {
            if (code.members.stream().noneMatch(other -> other.signature().equals(member.signature()))) {
                throw contracts.source.error(contracts.source.start(member.method()),
                        source.path() + " has no " + member.signature());
            }
        }
        for (ClassTree type : contracts.classes) {
            if (code.classes.stream().noneMatch(other -> other.getSimpleName().contentEquals(type.getSimpleName()))) {
                throw contracts.source.error(contracts.source.start(type), source.path() + " has no such class");
            }
        }
        for (Specification.Inline inline : contracts.inline) {
            throw Specification.misplaced(inline.clause());
        }
    }

    private void weaveClass(ClassTree type) {
        String name = type.getSimpleName().toString();
        List<Mark> marks = Mark.on(source, type.getModifiers());
        marks.forEach(mark -> index.add(mark, name, source));
        int end = source.end(type) - 1;
        contracts.ofClass(type, "model").forEach(clause -> edits.insert(end, writer.model(clause)));
        List<JmlClause> invariants = contracts.ofClass(type, "invariant");
        if (invariants.isEmpty()) {
            return;
        }
        if (code.members.stream().noneMatch(member -> member.owner() == type && member.isConstructor())) {
            throw invariants.get(0).keyword().error("a class with an invariant needs an explicit constructor");
        }
        edits.insert(end, writer.invariants(Member.marks(marks), name, invariants));
    }

    private void weaveEntry(Member member) {
        Mark.on(source, member.method().getModifiers()).forEach(mark -> index.add(mark, member.name(), source));
        if (!contracts.isChecked(member)) {
            return;
        }
        BlockTree body = member.method().getBody();
        if (body == null || member.owner().getKind() == Tree.Kind.RECORD) {
            throw source.error(source.start(member.method()), "a contract needs a method with a body, outside a record");
        }
        int start = source.start(body) + 1;
        if (!member.isConstructor()) {
            edits.insert(start, writer.detour(member));
            edits.insert(source.end(body),
                    writer.wrapper(member, contracts.contract(member), contracts.checksInvariants(member)));
            if (member.isTriable() && contracts.contract(member).stream().noneMatch(JmlClause::usesOld)) {
                edits.insert(source.end(body), writer.probe(member, contracts.contract(member)));
            }
            return;
        }
        List<? extends StatementTree> statements = body.getStatements();
        if (!statements.isEmpty() && statements.get(0).toString().matches("(?s)(this|super)\\(.*")) {
            start = source.end(statements.get(0));
        }
        for (JmlClause clause : contracts.contract(member)) {
            if (clause.kind().equals("requires")) {
                edits.insert(start, writer.inline(member, clause));
            }
        }
    }

    private void weaveExit(Member member) {
        BlockTree body = member.method().getBody();
        if (body == null || !member.isConstructor() || !contracts.isChecked(member)) {
            return;
        }
        body.accept(new TreeScanner<@Nullable Void, @Nullable Void>() {
            @Override
            public @Nullable Void visitReturn(ReturnTree tree, @Nullable Void unused) {
                throw source.error(source.start(tree), "a constructor with a contract must not return early");
            }
        }, null);
        edits.insert(source.end(body) - 1,
                writer.constructorEnd(member, contracts.contract(member), contracts.checksInvariants(member)));
    }

    private void weaveInline(Specification.Inline inline) {
        JmlClause clause = inline.clause();
        if (clause.isStaticOnly()) {
            return;
        }
        if (!(inline.scope() instanceof BlockTree block)) {
            throw clause.keyword().error("'" + clause.kind() + "' must stand directly inside braces");
        }
        switch (clause.kind()) {
            case "assert" -> edits.insert(inline.offset(), writer.inline(inline.member(), clause));
            case "set" -> edits.insert(inline.offset(), writer.set(clause));
            case "loop_invariant" -> {
                ExpressionTree condition = loopCondition(inline, block);
                edits.insert(source.start(condition),
                        "(switch (0) { default -> { " + writer.inline(inline.member(), clause) + " yield true; } }) && (");
                edits.insert(source.end(condition), ")");
            }
            default -> throw Specification.misplaced(clause);
        }
    }

    private ExpressionTree loopCondition(Specification.Inline inline, BlockTree block) {
        Tree next = block.getStatements().stream().filter(tree -> source.start(tree) > inline.offset())
                .map(Tree.class::cast).findFirst().orElse(block);
        if (next instanceof ForLoopTree loop && loop.getCondition() != null) {
            return loop.getCondition();
        }
        if (next instanceof WhileLoopTree loop && loop.getCondition() instanceof ParenthesizedTree p) {
            return p.getExpression();
        }
        throw inline.clause().keyword().error("loop_invariant must precede a while or for loop with a condition");
    }
}
