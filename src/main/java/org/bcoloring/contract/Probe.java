package org.bcoloring.contract;

import java.util.LinkedHashMap;
import java.util.Map;

/**
 * One evaluation of one clause by itself, through a method marked {@link Probed}. The woven clause reports to it, and
 * asks it for each of its constants, so that a trial can see how far one of them could be moved.
 */
public final class Probe {
    private static final int NOWHERE = -1;

    private final int movedPlace;
    private final int movedValue;
    private final Map<Integer, Integer> constants = new LinkedHashMap<>();
    private final Map<String, Object> counterexample = new LinkedHashMap<>();
    private boolean reached;
    private long leastK;

    /** For the clause as it is written. */
    public Probe() {
        this(NOWHERE, 0);
    }

    /** For the clause with another value in place of the constant that starts at this index of its text. */
    public Probe(int place, int value) {
        this.movedPlace = place;
        this.movedValue = value;
    }

    /** For woven code: notes that the conclusion is being evaluated, and returns true. */
    public boolean reach() {
        reached = true;
        return true;
    }

    /** For woven code: notes the value for which an outer {@code \forall} fails. */
    public void counterexample(String name, Object value) {
        counterexample.put(name, value);
    }

    /** For woven code: the value to use for a constant. */
    public int constant(int place, int written) {
        constants.put(place, written);
        return place == movedPlace ? movedValue : written;
    }

    /** For woven code: notes the argument of {@code hasColors}, and returns it. */
    public long askFor(long colors) {
        leastK = Math.max(leastK, colors);
        return colors;
    }

    /** Whether evaluation got past the outer {@code ==>} and {@code \forall}. */
    public boolean isReached() {
        return reached;
    }

    /** The variables for which the outer quantifiers failed. */
    public Map<String, Object> witnesses() {
        return counterexample;
    }

    /** The constants that were evaluated, as written, by their index in the clause's text. */
    public Map<Integer, Integer> constants() {
        return constants;
    }

    /** How many colors the clause asked for, or 0. */
    public long leastK() {
        return leastK;
    }
}
