package org.bcoloring.weaver;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import javax.lang.model.element.Modifier;
import org.checkerframework.checker.nullness.qual.Nullable;

/** The JML of one file, sorted by what it is attached to. */
final class Specification {
    /** A clause inside a method body; {@code scope} is the innermost tree round it. */
    record Inline(JmlClause clause, int offset, Member member, Tree scope) {
    }

    final Source source;
    final List<ClassTree> classes = new ArrayList<>();
    final List<Member> members = new ArrayList<>();
    final List<JmlClause> imports = new ArrayList<>();
    final List<Inline> inline = new ArrayList<>();
    /** Invariants, model methods and modifiers, by the name of their class. */
    final Map<String, List<JmlClause>> ofClass = new LinkedHashMap<>();
    /** Requires, ensures and modifiers, by the signature of their method. */
    final Map<String, List<JmlClause>> ofMethod = new LinkedHashMap<>();

    private Specification(Source source) {
        this.source = source;
    }

    static Specification of(Source source, Index index) {
        Specification specification = new Specification(source);
        List<TreePath> paths = new ArrayList<>();
        scan(source, paths::add);
        for (TreePath path : paths) {
            if (path.getLeaf() instanceof ClassTree type) {
                specification.classes.add(type);
            } else if (path.getLeaf() instanceof MethodTree) {
                specification.members.add(specification.member(path));
            }
        }
        for (JmlComment comment : JmlComment.in(source)) {
            TreePath innermost = paths.get(0);
            for (TreePath path : paths) {
                innermost = source.covers(path.getLeaf(), comment.start()) ? path : innermost;
            }
            for (JmlClause clause : JmlClause.parse(comment.tokens())) {
                index.staticOnly += clause.isStaticOnly() ? 1 : 0;
                specification.attach(clause, comment.start(), innermost);
            }
        }
        return specification;
    }

    List<JmlClause> ofClass(ClassTree type, String kind) {
        return ofClass.getOrDefault(type.getSimpleName().toString(), List.of()).stream()
                .filter(clause -> clause.kind().equals(kind)).toList();
    }

    List<JmlClause> contract(Member member) {
        return ofMethod.getOrDefault(member.signature(), List.of());
    }

    /** Invariants are checked after constructors, and after the non-private methods that may change the object. */
    boolean checksInvariants(Member member) {
        boolean exempt = member.has(Modifier.STATIC) || member.has(Modifier.PRIVATE)
                || member.method().getBody() == null
                || contract(member).stream().anyMatch(c -> c.kind().equals("pure") || c.kind().equals("helper"));
        return !ofClass(member.owner(), "invariant").isEmpty() && (member.isConstructor() || !exempt);
    }

    boolean isChecked(Member member) {
        return checksInvariants(member) || !contract(member).stream().allMatch(JmlClause::isStaticOnly);
    }

    /** Visits every tree of a file, each before those inside it. */
    private static void scan(Source source, Consumer<TreePath> visitor) {
        visitor.accept(new TreePath(source.unit()));
        new TreePathScanner<@Nullable Void, @Nullable Void>() {
            @Override
            public @Nullable Void scan(@Nullable Tree tree, @Nullable Void unused) {
                if (tree != null) {
                    visitor.accept(new TreePath(getCurrentPath(), tree));
                }
                return tree == null ? null : super.scan(tree, unused);
            }
        }.scan(new TreePath(source.unit()), null);
    }

    private Member member(TreePath path) {
        return new Member(source, (ClassTree) path.getParentPath().getLeaf(), (MethodTree) path.getLeaf());
    }

    private void attach(JmlClause clause, int offset, TreePath innermost) {
        for (TreePath path = innermost; path != null; path = path.getParentPath()) {
            if (path.getLeaf() instanceof MethodTree method) {
                if (method.getBody() != null && source.covers(method.getBody(), offset)) {
                    inline.add(new Inline(clause, offset, member(path), innermost.getLeaf()));
                } else {
                    attachToMethod(clause, member(path));
                }
                return;
            } else if (path.getLeaf() instanceof ClassTree type) {
                attachInClass(clause, offset, type);
                return;
            }
        }
        if (clause.kind().equals("model") && clause.body().get(0).is("import")) {
            imports.add(clause);
        } else if (!clause.isStaticOnly()) {
            throw misplaced(clause);
        }
    }

    private void attachInClass(JmlClause clause, int offset, ClassTree type) {
        if (clause.kind().equals("model") || clause.kind().equals("invariant") && !clause.hasModifier("static")) {
            ofClass.computeIfAbsent(type.getSimpleName().toString(), name -> new ArrayList<>()).add(clause);
            return;
        }
        Tree next = type.getMembers().stream().filter(tree -> source.end(tree) > offset)
                .map(Tree.class::cast).findFirst().orElse(type);
        if (next instanceof MethodTree method) {
            attachToMethod(clause, new Member(source, type, method));
        } else if (!clause.isStaticOnly()) {
            throw misplaced(clause);
        }
    }

    private void attachToMethod(JmlClause clause, Member member) {
        if (!clause.isStaticOnly() && !clause.kind().equals("requires") && !clause.kind().equals("ensures")) {
            throw misplaced(clause);
        }
        ofMethod.computeIfAbsent(member.signature(), signature -> new ArrayList<>()).add(clause);
    }

    static JmlError misplaced(JmlClause clause) {
        return clause.keyword().error("'" + clause.kind() + "' is not supported in this place");
    }
}
