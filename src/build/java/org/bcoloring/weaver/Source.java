package org.bcoloring.weaver;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.SourcePositions;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;

/** A {@code .java} or {@code .jml} file with its syntax tree, from the JDK's parser. */
record Source(String path, String text, CompilationUnitTree unit, SourcePositions positions) {
    private static final JavaCompiler JAVAC =
            Objects.requireNonNull(ToolProvider.getSystemJavaCompiler(), "the weaver needs a JDK");
    private static final JavaFileManager FILES = JAVAC.getStandardFileManager(null, null, null);

    /** Parses a file; {@code path} is for messages. */
    static Source parse(String path, String text) {
        JavaFileObject file = new SimpleJavaFileObject(URI.create("string:///Unit.java"), JavaFileObject.Kind.SOURCE) {
            @Override
            public CharSequence getCharContent(boolean ignoreEncodingErrors) {
                return text;
            }
        };
        DiagnosticCollector<JavaFileObject> problems = new DiagnosticCollector<>();
        JavacTask task = (JavacTask) JAVAC.getTask(null, FILES, problems, List.of("-proc:none"), null, List.of(file));
        try {
            CompilationUnitTree unit = task.parse().iterator().next();
            for (Diagnostic<?> problem : problems.getDiagnostics()) {
                if (problem.getKind() == Diagnostic.Kind.ERROR) {
                    throw new JmlError(path, (int) problem.getLineNumber(), problem.getMessage(Locale.ROOT));
                }
            }
            return new Source(path, text, unit, Trees.instance(task).getSourcePositions());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    int start(Tree tree) {
        return (int) positions.getStartPosition(unit, tree);
    }

    int end(Tree tree) {
        return (int) positions.getEndPosition(unit, tree);
    }

    boolean covers(Tree tree, int offset) {
        return start(tree) <= offset && offset < end(tree);
    }

    int line(int offset) {
        return (int) unit.getLineMap().getLineNumber(offset);
    }

    JmlError error(int offset, String cause) {
        return new JmlError(path, line(offset), cause);
    }
}
