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

/** A {@code @Statement} annotation, read from the syntax tree. */
record Mark(String statement, String summary, boolean cited, int line) {
    static List<Mark> on(Source source, ModifiersTree modifiers) {
        List<Mark> marks = new ArrayList<>();
        for (AnnotationTree annotation : modifiers.getAnnotations()) {
            if (!annotation.getAnnotationType().toString().equals("Statement")) {
                continue;
            }
            Map<String, String> values = new HashMap<>();
            for (ExpressionTree argument : annotation.getArguments()) {
                if (!(argument instanceof AssignmentTree pair && pair.getExpression() instanceof LiteralTree literal)) {
                    throw source.error(source.start(annotation), "@Statement takes named literals");
                }
                values.put(pair.getVariable().toString(), String.valueOf(literal.getValue()));
            }
            marks.add(new Mark(values.getOrDefault("value", ""), values.getOrDefault("summary", ""),
                    "true".equals(values.get("cited")), source.line(source.start(annotation))));
        }
        return marks;
    }
}
