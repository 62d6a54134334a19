package org.bcoloring.lemma;

import java.util.OptionalInt;
import java.util.function.IntPredicate;
import org.bcoloring.contract.Clause;

/**
 * How far one constant of a conclusion could be moved, with the conclusion still true of every input so far. The end of
 * that range is the worst value seen: for {@code isAlmostSafe(\result, 11)}, the least safeness that all results had.
 */
public final class Margin {
    /** How far to either side it looks. */
    private static final int REACH = 32;
    private static final int CONTEXT = 32;

    /** How an input compares with those before it. */
    enum Standing { SLACK, AS_BAD, WORSE }

    private final Clause clause;
    private final int place;
    private final int written;
    /** The side on which the constant turned out to bind: −1, 1, or 0 until it has. */
    private int side;
    /** How far it can be moved to that side. */
    private int room = REACH;

    Margin(Clause clause, int place, int written) {
        this.clause = clause;
        this.place = place;
        this.written = written;
    }

    /** Takes in one more input, given as whether its clause holds with each value of the constant. */
    Standing observe(IntPredicate holds) {
        if (side == 0) {
            side = !holds.test(written - REACH) ? -1 : !holds.test(written + REACH) ? 1 : 0;
        }
        if (side == 0 || holds.test(written + side * (room + 1))) {
            return Standing.SLACK;
        }
        int before = room;
        while (room > 0 && !holds.test(written + side * room)) {
            room--;
        }
        return room < before ? Standing.WORSE : Standing.AS_BAD;
    }

    /** The conclusion that it stands in. */
    public Clause clause() {
        return clause;
    }

    /** The text of the clause up to and with the constant, cut short in front. */
    public String context() {
        int end = place + Integer.toString(written).length();
        int start = end <= CONTEXT ? 0 : clause.text().lastIndexOf(' ', end - CONTEXT) + 1;
        return (start == 0 ? "" : "… ") + clause.text().substring(start, end);
    }

    /** The constant in the contract. */
    public int written() {
        return written;
    }

    /** The most demanding value that held on all inputs; none if no input depended on it. */
    public OptionalInt worst() {
        return side == 0 ? OptionalInt.empty() : OptionalInt.of(written + side * room);
    }
}
