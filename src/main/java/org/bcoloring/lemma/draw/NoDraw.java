package org.bcoloring.lemma.draw;

/** A generator has nothing to offer with these dice on this graph. It is common, and no fault. */
final class NoDraw extends RuntimeException {
    private static final long serialVersionUID = 1L;

    NoDraw() {
        super("nothing to draw", null, false, false);
    }

    static void unless(boolean possible) {
        if (!possible) {
            throw new NoDraw();
        }
    }
}
