package org.bcoloring.site;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ModifiersTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.bcoloring.contract.Statement;
import org.bcoloring.site.Declaration.Kind;
import org.bcoloring.site.Declaration.Lines;
import org.checkerframework.checker.nullness.qual.Nullable;

/** The product's sources, with their declarations, and each name resolved by the JDK's compiler. */
final class JavaIndex {
    static final String DIRECTORY = "src/main/java";

    final List<Listing> files = new ArrayList<>();
    final List<Declaration> declarations = new ArrayList<>();
    /** The doc comment of each package. */
    final Map<String, String> introductions = new HashMap<>();
    /** The marks of each declaration that has any. */
    final Map<Declaration, List<Statement>> marks = new HashMap<>();

    private final Map<Element, Declaration> declared = new HashMap<>();
    private final Trees trees;

    private JavaIndex(Trees trees) {
        this.trees = trees;
    }

    static JavaIndex read(Path root) throws IOException {
        JavaCompiler javac = Objects.requireNonNull(ToolProvider.getSystemJavaCompiler(), "the book needs a JDK");
        StandardJavaFileManager manager = javac.getStandardFileManager(null, null, StandardCharsets.UTF_8);
        List<Path> paths;
        try (Stream<Path> all = Files.walk(root.resolve(DIRECTORY))) {
            paths = all.filter(path -> path.toString().endsWith(".java")).sorted().toList();
        }
        JavacTask task = (JavacTask) javac.getTask(null, manager, null, List.of("-proc:none"), null,
                manager.getJavaFileObjectsFromPaths(paths));
        List<CompilationUnitTree> units = new ArrayList<>();
        task.parse().forEach(units::add);
        task.analyze();
        JavaIndex index = new JavaIndex(Trees.instance(task));
        for (int i = 0; i < units.size(); i++) {
            Listing file = new Listing(root.relativize(paths.get(i)).toString().replace('\\', '/'),
                    Files.readString(paths.get(i)));
            index.files.add(file);
            if (file.fileName().equals("package-info.java")) {
                index.introductions.put(String.valueOf(units.get(i).getPackageName()),
                        file.text.replaceAll("(?s)/\\*\\*(.*)\\*/.*", "$1").replaceAll("(?m)^ \\*", ""));
            }
            walk(units.get(i), path -> index.declare(file, path));
        }
        for (int i = 0; i < units.size(); i++) {
            Listing file = index.files.get(i);
            walk(units.get(i), path -> index.resolve(file, path));
        }
        return index;
    }

    private static void walk(CompilationUnitTree unit, Consumer<TreePath> visitor) {
        new TreePathScanner<Boolean, Boolean>() {
            @Override
            public Boolean scan(@Nullable Tree tree, Boolean unused) {
                if (tree != null) {
                    visitor.accept(new TreePath(getCurrentPath(), tree));
                    super.scan(tree, unused);
                }
                return true;
            }
        }.scan(new TreePath(unit), true);
    }

    private long start(TreePath path, Tree tree) {
        return trees.getSourcePositions().getStartPosition(path.getCompilationUnit(), tree);
    }

    /** Negative for what the compiler has added. */
    private long end(TreePath path, Tree tree) {
        return trees.getSourcePositions().getEndPosition(path.getCompilationUnit(), tree);
    }

    private void declare(Listing file, TreePath path) {
        Tree tree = path.getLeaf();
        Element element = tree instanceof ClassTree || tree instanceof MethodTree || tree instanceof VariableTree
                ? trees.getElement(path) : null;
        if (element == null || end(path, tree) < 0 || element.getSimpleName().isEmpty()) {
            return;
        }
        Element enclosing = element.getEnclosingElement();
        String owner = enclosing == null ? "" : enclosing.getSimpleName().toString();
        String name = element.getSimpleName().toString();
        if (tree instanceof ClassTree type) {
            add(file, path, element, Kind.CLASS, name, name, type.getModifiers());
        } else if (tree instanceof MethodTree method) {
            boolean constructor = element.getKind() == ElementKind.CONSTRUCTOR;
            add(file, path, element, element.getModifiers().contains(Modifier.PUBLIC) ? Kind.METHOD : Kind.HELPER,
                    owner + "." + (constructor ? owner : name), String.valueOf(method.getReturnType()), method.getModifiers());
        } else if (tree instanceof VariableTree field && element.getKind().isField()) {
            add(file, path, element, Kind.FIELD, owner + "." + name, String.valueOf(field.getType()), field.getModifiers());
        }
    }

    private void add(Listing file, TreePath path, Element element, Kind kind, String name, String type, ModifiersTree modifiers) {
        int annotations = file.lineAt(start(path, path.getLeaf()));
        int last = file.lineAt(end(path, path.getLeaf()) - 1);
        int head = annotations;
        for (AnnotationTree annotation : modifiers.getAnnotations()) {
            if (file.line(file.lineAt(start(path, annotation))).strip().startsWith("@")) {
                head = Math.min(last, Math.max(head, file.lineAt(end(path, annotation) - 1) + 1));
            }
        }
        int body = head;
        while (body < last && !file.line(body).contains("{")) {
            body++;
        }
        int contract = annotations;
        while (contract > 1 && file.line(contract - 1).matches("\\s*(//|/\\*@|@ |@\\*/).*")) {
            contract--;
        }
        List<Statement> own = List.of(element.getAnnotationsByType(Statement.class));
        Declaration declaration = new Declaration(kind, name, type, file, new Lines(contract, annotations, head, body, last),
                Objects.requireNonNullElse(trees.getDocComment(path), ""), own.stream().map(Statement::value).toList());
        declarations.add(declaration);
        declared.put(element, declaration);
        if (!own.isEmpty()) {
            marks.put(declaration, own);
        }
    }

    private void resolve(Listing file, TreePath path) {
        Tree tree = path.getLeaf();
        Element element = tree instanceof IdentifierTree || tree instanceof MemberSelectTree
                || tree instanceof MemberReferenceTree ? trees.getElement(path) : null;
        if (element == null) {
            return;
        }
        Declaration target = declared.get(element);
        Element owner = element.getEnclosingElement();
        if (target == null && owner != null && owner.getKind() == ElementKind.RECORD) {
            target = declared.get(owner); // an accessor is not written out
        }
        int end = (int) end(path, tree);
        int start = end - element.getSimpleName().length();
        if (target != null && file.text.startsWith(element.getSimpleName().toString(), start)) {
            file.mention(start, end, target);
        }
    }
}
