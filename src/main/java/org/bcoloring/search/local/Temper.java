package org.bcoloring.search.local;

/** How fast a {@link BitRepair} learns and forgets. Each is the best one on some kind of graph. */
enum Temper {
    /** For large random graphs. */
    STEADY(15, 250, 2),
    /** For graphs with large cliques or very uneven degrees, where a few faults are much harder than the rest. */
    STUBBORN(40, 4000, 1),
    /** For small and regular graphs, where all faults are alike. */
    FORGETFUL(25, 50, 2);

    /** What a fault that resists gains, in hundredths of the first weight of a missing color. */
    final int raise;
    /** After so many raises, all added weight shrinks by a quarter. */
    final int memory;
    /** How much a chosen vertex of small degree is avoided. */
    final int degreeBias;

    Temper(int raise, int memory, int degreeBias) {
        this.raise = raise;
        this.memory = memory;
        this.degreeBias = degreeBias;
    }
}
