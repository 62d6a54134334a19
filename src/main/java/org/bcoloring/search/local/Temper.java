package org.bcoloring.search.local;

/**
 * How a {@link BitRepair} gets out of a dead end: by weights, by heat as in annealing, and by a {@link TabuList}. Each
 * is the best mix on some kind of graph.
 */
enum Temper {
    /** For large random graphs. */
    STEADY(15, 250, 2, 25, 2),
    /** For graphs with very uneven degrees, where a few faults are much harder than the rest. A tabu search. */
    RESTLESS(40, 16_000, 2, Double.POSITIVE_INFINITY, 1),
    /** For small and regular graphs, where all faults are alike. */
    FORGETFUL(15, 100, 2, 100, 2),
    /** For graphs with a hidden structure, such as a large clique. It makes no move that costs anything. */
    STUBBORN(40, 4000, 1, 0, 0);

    /** What a fault that resists gains, in hundredths of the first weight of a missing color. */
    final int raise;
    /** After so many raises, all added weight shrinks by a quarter. */
    final int memory;
    /** How much a chosen vertex of small degree is avoided. */
    final int degreeBias;
    /** A move that costs something is made with probability exp(−price / heat). */
    final double heat;
    /** A vertex stays away from a color that it has lost for this many steps, or up to twice as many. */
    final int tenure;

    Temper(int raise, int memory, int degreeBias, double heat, int tenure) {
        this.raise = raise;
        this.memory = memory;
        this.degreeBias = degreeBias;
        this.heat = heat;
        this.tenure = tenure;
    }
}
