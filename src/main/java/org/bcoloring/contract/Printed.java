package org.bcoloring.contract;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Marks a method whose contract is a statement as the paper prints it, before its erratum. It is false, and only tried. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface Printed {
    /** The statements that the erratum names, such as {@code "Lemma 4.43(c)"}. The first is the one that is tried. */
    String[] value();

    /** What the printed form says, in our own words. */
    String summary();
}
