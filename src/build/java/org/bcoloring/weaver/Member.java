package org.bcoloring.weaver;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.VariableTree;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import javax.lang.model.element.Modifier;

/** A method or constructor of a class. */
record Member(Source source, ClassTree owner, MethodTree method) {
    boolean isConstructor() {
        return method.getReturnType() == null;
    }

    boolean isVoid() {
        return isConstructor() || method.getReturnType().toString().equals("void");
    }

    boolean has(Modifier modifier) {
        return method.getModifiers().getFlags().contains(modifier);
    }

    String name() {
        return owner.getSimpleName() + "." + method.getName();
    }

    /** What identifies the member in a {@code .java} file and in its {@code .jml} file alike. */
    String signature() {
        return name() + method.getParameters().stream().map(p -> p.getType() + " " + p.getName())
                .collect(Collectors.joining(", ", "(", ")"));
    }

    /** Its own statements, or else those of its class, separated by semicolons. */
    String marks() {
        String own = marks(Mark.on(source, method.getModifiers()));
        return own.isEmpty() ? marks(Mark.on(source, owner.getModifiers())) : own;
    }

    /** Whether {@code bcolor lemma} may try it: it claims something, or is the printed form of such a claim. */
    boolean isTriable() {
        return Mark.on(source, method.getModifiers()).stream()
                .anyMatch(mark -> mark.statement().matches("(Lemma|Observation|Theorem|Algorithm|Supplement) .*"))
                || method.getModifiers().getAnnotations().stream()
                        .anyMatch(annotation -> annotation.getAnnotationType().toString().equals("Printed"));
    }

    static String marks(List<Mark> marks) {
        return marks.stream().map(Mark::statement).collect(Collectors.joining(";"));
    }

    /** Java for the array of names and values that the monitor takes. */
    String values(boolean withThis, boolean withResult) {
        List<String> pairs = new ArrayList<>();
        if (withThis && !has(Modifier.STATIC)) {
            pairs.add("\"this\", this");
        }
        for (VariableTree parameter : method.getParameters()) {
            pairs.add("\"" + parameter.getName() + "\", " + parameter.getName());
        }
        if (withResult && !isVoid()) {
            pairs.add("\"\\\\result\", $result");
        }
        return "new Object[] {" + String.join(", ", pairs) + "}";
    }
}
