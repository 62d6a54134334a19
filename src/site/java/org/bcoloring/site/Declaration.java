package org.bcoloring.site;

import java.util.List;

/**
 * Something that has a name in the Java, the JML or the Coq.
 *
 * @param name {@code Owner.member} for a member of a class
 * @param type the simple name of its type or result, if that is known
 * @param doc its doc comment, without the stars
 * @param labels the statements that it carries, such as {@code Lemma 4.7(a)}
 */
record Declaration(Kind kind, String name, String type, Listing file, Lines lines, String doc, List<String> labels) {
    /** A helper is a method that is not public. A model is a definition in JML or Coq, which claims are made of. */
    enum Kind { CLASS, METHOD, HELPER, FIELD, MODEL, COQ }

    /** Where its contract, its annotations, its name and its body begin, and where it ends. */
    record Lines(int contract, int annotations, int head, int body, int last) {
        static Lines of(int first, int last) {
            return new Lines(first, first, first, last, last);
        }
    }

    /** {@code Lemma 4.7} for {@code Lemma 4.7(a)}. */
    static String statementOf(String label) {
        return label.replaceFirst("\\(.*", "");
    }

    boolean carries(String statement) {
        return labels.stream().anyMatch(label -> statementOf(label).equals(statement));
    }

    boolean isClassOrConstructor() {
        return kind == Kind.CLASS || name.matches("(\\w+)\\.\\1");
    }

    /** Its line in the sources. */
    String source() {
        return Listing.pageOf(file.path) + "#L" + lines.head();
    }

    List<Declaration> mentioned() {
        return file.mentioned(lines.contract(), lines.last());
    }

    /** Its contract and signature. */
    String contract() {
        return file.excerpt(lines.contract(), lines.body(), this::isShown);
    }

    /** Its signature and body. */
    String code() {
        return file.excerpt(lines.head(), lines.last(), line -> true);
    }

    /** Its contract, signature and body. */
    String whole() {
        return file.excerpt(lines.contract(), lines.last(), this::isShown);
    }

    private boolean isShown(int line) {
        return line < lines.annotations() || line >= lines.head();
    }
}
