package org.bcoloring.coloring;

/**
 * The b-coloring that a refutation supposes, and what follows from it. It exists only in the proof: all its members are
 * ghost fields and lemmas in {@code specs/}.
 */
final class Supposed {
    private Supposed() {
    }
}
