package org.bcoloring.coloring;

/** The codes of the steps of a {@link Refutation}. docs/refutations.md defines them. Internal. */
public final class Rule {
    /** Split on v, r: v has the color of r, or not. */
    public static final int SAME = 1;
    /** Split on t, x: t is the leader of x, or not. */
    public static final int LEADS = 2;
    /** Split on b, x: the leader of x is a neighbor of b, or not. */
    public static final int NEAR = 3;
    /** Split on u, v: both are leaders, or not. */
    public static final int BOTH = 4;
    /** Split on v: no other vertex has its color, or some has. */
    public static final int ALONE = 5;

    /** Leaf on a, b: they have one color, and differ. */
    public static final int CLASH = 10;
    /** Leaf on X: more than k vertices differ pairwise. */
    public static final int MANY_COLORS = 11;
    /** Leaf on X, which lists groups of rivals: there is room for fewer than k leaders. */
    public static final int FEW_CANDIDATES = 12;
    /** Leaf on X: its colors outnumber their possible leaders. */
    public static final int FEW_LEADERS = 13;
    /** Leaf on b, X: the colors of X outnumber the vertices that could show them to the leader b. */
    public static final int UNSEEN = 14;
    /** Leaf on b and pairs: the leader b sees more colors twice than its degree allows. */
    public static final int REPEATS = 15;
    /** Leaf on X, which lists independent sets: fewer than 2k - n vertices can be alone in their color. */
    public static final int FEW_ALONE = 16;
    /** Leaf on H and X, from version 2: X outnumbers the repeats that the leaders H can afford and its own leaders. */
    public static final int OVERBOOKED = 17;

    private Rule() {
    }

    /** Whether a step with this code is followed by two cases. */
    //+ESC@ public normal_behavior
    //+ESC@ ensures \result <==> SAME <= rule && rule <= ALONE;
    public static /*@ pure @*/ boolean isSplit(int rule) {
        return SAME <= rule && rule <= ALONE;
    }

    /** Whether there is a rule with this code, and it takes so many arguments. */
    //+ESC@ normal_behavior
    //+ESC@ ensures \result ==> count >= 0 && (count == 0 ==> rule == FEW_CANDIDATES || rule == FEW_ALONE)
    //+ESC@     && (rule == CLASH ==> count == 2) && (rule == REPEATS ==> count % 2 == 1)
    //+ESC@     && (SAME <= rule && rule <= ALONE || CLASH <= rule && rule <= OVERBOOKED);
    static /*@ pure @*/ boolean takes(int rule, int count) {
        if (rule == ALONE) {
            return count == 1;
        }
        if (isSplit(rule) || rule == CLASH) {
            return count == 2;
        }
        if (rule == FEW_CANDIDATES || rule == FEW_ALONE) {
            return count >= 0;
        }
        if (rule == REPEATS) {
            return count % 2 == 1;
        }
        return (rule == MANY_COLORS || rule == FEW_LEADERS || rule == UNSEEN || rule == OVERBOOKED) && count > 0;
    }
}
