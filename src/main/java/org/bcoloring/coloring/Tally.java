package org.bcoloring.coloring;

/**
 * The pigeonhole principle, in the form in which the leaves of a refutation use it. It exists only in the proof: all
 * its members are lemmas in {@code specs/}.
 */
final class Tally {
    private Tally() {
    }
}
