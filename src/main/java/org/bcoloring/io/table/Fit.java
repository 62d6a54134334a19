package org.bcoloring.io.table;

/**
 * How well rows fit a reading.
 *
 * @param evidence how much speaks for it
 * @param enough whether the rows are read so when nothing else fits as well
 * @param what the reading, with the option that selects it; or, against it, why it does not fit
 */
public record Fit(Strength evidence, boolean enough, String what) {
    /** The rows are nothing like it. */
    static final Fit NONE = against("");

    /** How much speaks for a reading, from least to most. */
    enum Strength {
        /** Some row contradicts it. */
        AGAINST,
        /** The rows have its shape. */
        SHAPE,
        /** The rows agree with each other in a way that would be an accident under another reading. */
        PATTERN,
        /** The file says so, by names or counts that its rows bear out. */
        STATED
    }

    static Fit against(String why) {
        return new Fit(Strength.AGAINST, false, why);
    }

    /** A reading that needs more than its shape to be taken. */
    static Fit of(Strength evidence, String what) {
        return evidence == Strength.AGAINST ? NONE : new Fit(evidence, evidence != Strength.SHAPE, what);
    }

    /** A reading that is recognized only so that the rows are not taken for something else. */
    static Fit unread(String what) {
        return new Fit(Strength.PATTERN, false, what + " (which is not read)");
    }
}
