package org.bcoloring.search.certify;

/**
 * What one case of a split says, about the vertices of a {@link Roster}.
 *
 * @param kind what it says
 * @param x a vertex
 * @param t a candidate; x again if the fact is about one vertex
 */
record Fact(Kind kind, int x, int t) {
    /** The kinds come in pairs: the case "yes" of a split, and its case "no". */
    enum Kind {
        /** t is a leader. */
        CHOSEN,
        /** t is no leader. */
        DROPPED,
        /** x has the color of t. */
        COLORED,
        /** x has not the color of t. */
        BARRED,
        /** x and t are leaders. */
        BOTH,
        /** x and t are not both leaders. */
        RIVALS
    }

    private static final Kind[] KINDS = Kind.values();

    static Fact chosen(int t) {
        return new Fact(Kind.CHOSEN, t, t);
    }

    static Fact dropped(int t) {
        return new Fact(Kind.DROPPED, t, t);
    }

    static Fact colored(int x, int t) {
        return new Fact(Kind.COLORED, x, t);
    }

    static Fact barred(int x, int t) {
        return new Fact(Kind.BARRED, x, t);
    }

    static Fact both(int s, int t) {
        return new Fact(Kind.BOTH, s, t);
    }

    boolean isYes() {
        return kind.ordinal() % 2 == 0;
    }

    Fact opposite() {
        return new Fact(KINDS[kind.ordinal() ^ 1], x, t);
    }
}
