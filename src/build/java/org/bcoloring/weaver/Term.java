package org.bcoloring.weaver;

import java.util.List;

/**
 * A piece of Coq.
 *
 * @param type the Java type of what it stands for
 */
record Term(String coq, Sort sort, String type) {
    /** What kind of Coq value it is. A Java {@code int} is one of the first three. */
    enum Sort {
        NUMBER, ELEMENT, OPTION, BOOL, PROP, OTHER;

        /** The sort of a Coq type that stands for a Java type. */
        static Sort of(String coqType, String javaType) {
            return switch (coqType.split(" ")[0]) {
                case "Z" -> NUMBER;
                case "option" -> OPTION;
                case "bool" -> BOOL;
                case "Prop" -> PROP;
                default -> javaType.equals("int") ? ELEMENT : OTHER;
            };
        }
    }

    static Term number(String coq) {
        return new Term(coq, Sort.NUMBER, "int");
    }

    static Term truth(String coq, boolean isProp) {
        return new Term(coq, isProp ? Sort.PROP : Sort.BOOL, "boolean");
    }

    Term appliedTo(List<Term> arguments) {
        StringBuilder call = new StringBuilder(coq);
        arguments.forEach(argument -> call.append(' ').append(argument.coq()));
        return arguments.isEmpty() ? this : new Term("(" + call + ")", sort, type);
    }

    /** Its text where another sort is expected. Coq's type checker refuses what this does not convert. */
    String as(Sort expected) {
        if (expected == Sort.NUMBER && sort == Sort.ELEMENT) {
            return "(number " + coq + ")";
        } else if (expected == Sort.NUMBER && sort == Sort.OPTION) {
            return "(numberOrZero " + coq + ")";
        }
        return expected == Sort.OPTION && sort == Sort.ELEMENT ? "(Some " + coq + ")" : coq;
    }
}
