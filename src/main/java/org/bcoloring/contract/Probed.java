package org.bcoloring.contract;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks what the weaver writes beside a lemma {@code m(parameters)}: the method
 * {@code boolean m$clause(Probe, int clause, Object result, parameters)}, which evaluates one clause of its contract.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface Probed {
    /** The names of the lemma's parameters. */
    String[] parameters();

    /** Its {@code requires} and {@code ensures}, in order, as the rows that {@link Clause#parse} reads. */
    String[] clauses();
}
