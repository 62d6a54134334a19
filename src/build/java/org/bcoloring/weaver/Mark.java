package org.bcoloring.weaver;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.ModifiersTree;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A {@code @Statement} annotation, read from the syntax tree, and what the comment above it claims. */
record Mark(String statement, String summary, boolean cited, int line, String claim) {
    static List<Mark> on(Source source, ModifiersTree modifiers) {
        List<Mark> marks = new ArrayList<>();
        List<? extends AnnotationTree> annotations = modifiers.getAnnotations().stream()
                .filter(annotation -> annotation.getAnnotationType().toString().equals("Statement")).toList();
        for (AnnotationTree annotation : annotations) {
            Map<String, String> values = new HashMap<>();
            for (ExpressionTree argument : annotation.getArguments()) {
                if (!(argument instanceof AssignmentTree pair && pair.getExpression() instanceof LiteralTree literal)) {
                    throw source.error(source.start(annotation), "@Statement takes named literals");
                }
                values.put(pair.getVariable().toString(), String.valueOf(literal.getValue()));
            }
            String statement = values.getOrDefault("value", "");
            String claim = DocComment.split(DocComment.before(source, source.start(modifiers)),
                    statement.replaceFirst("\\(.*", ""), annotations.size() > 1).statement();
            marks.add(new Mark(statement, values.getOrDefault("summary", ""), "true".equals(values.get("cited")),
                    source.line(source.start(annotation)), DocComment.plain(claim)));
        }
        return marks;
    }
}
