package org.bcoloring.coloring;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntFunction;

/**
 * Why there is no b-coloring: a sentence that may mention vertices, whose names only the caller knows, and perhaps a
 * refutation. Immutable.
 */
public final class Reason {
    private static final String PLACE = "{}";

    private final String template;
    private final int[] vertices;
    private final Optional<Refutation> refutation;

    /**
     * Creates a reason that mentions no vertex. OpenJML cannot compile a call with no variable arguments.
     *
     * @param sentence the sentence
     */
    public /*@ pure @*/ Reason(String sentence) {
        this(sentence, new int[0]);
    }

    /**
     * Creates a reason.
     *
     * @param template the sentence, with a pair of braces for each vertex
     * @param vertices the vertices, in the order of their places
     */
    public /*@ pure @*/ Reason(String template, int... vertices) {
        this.template = template;
        this.vertices = Arrays.copyOf(vertices, vertices.length);
        this.refutation = Optional.empty();
    }

    private /*@ pure @*/ Reason(Reason words, Refutation refutation) {
        this.template = words.template;
        this.vertices = words.vertices;
        this.refutation = Optional.of(refutation);
    }

    /**
     * Adds a refutation, without checking it.
     *
     * @param proof the refutation
     * @return a reason with the same sentence
     */
    public /*@ pure @*/ Reason with(Refutation proof) {
        return new Reason(this, proof);
    }

    /**
     * The proof behind the sentence.
     *
     * @return it, if one was written
     */
    public /*@ pure @*/ Optional<Refutation> refutation() {
        return refutation;
    }

    /**
     * Writes the sentence.
     *
     * @param name gives the name of a vertex
     * @return the sentence with the names in their places
     */
    public String describe(IntFunction<String> name) {
        StringBuilder text = new StringBuilder();
        int done = 0;
        for (int v : vertices) {
            int place = template.indexOf(PLACE, done);
            text.append(template, done, place).append(name.apply(v));
            done = place + PLACE.length();
        }
        return text.append(template, done, template.length()).toString();
    }

    @Override
    public String toString() {
        return describe(new Numbers());
    }

    private static final class Numbers implements IntFunction<String> {
        @Override
        public String apply(int v) {
            return Integer.toString(v);
        }
    }
}
