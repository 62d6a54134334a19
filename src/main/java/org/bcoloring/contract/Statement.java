package org.bcoloring.contract;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks the code that carries a numbered statement of the paper. On a method or constructor, its JML contract is the
 * statement. On a class, its invariants and the contracts of its unmarked members are.
 */
@Documented
@Repeatable(Statement.Several.class)
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.TYPE, ElementType.METHOD, ElementType.CONSTRUCTOR})
public @interface Statement {
    /**
     * The number.
     *
     * @return for example {@code "Lemma 4.15"}, or {@code "Lemma 4.7(a)"} for a lettered part
     */
    String value();

    /**
     * What the statement says.
     *
     * @return one line in our own words
     */
    String summary();

    /**
     * Whether the paper only cites the result and there is nothing to run.
     *
     * @return true for a statement that has no contract
     */
    boolean cited() default false;

    /** Holds the marks of code that carries more than one statement. */
    @Documented
    @Retention(RetentionPolicy.RUNTIME)
    @Target({ElementType.TYPE, ElementType.METHOD, ElementType.CONSTRUCTOR})
    @interface Several {
        /**
         * The marks.
         *
         * @return them, in source order
         */
        Statement[] value();
    }
}
