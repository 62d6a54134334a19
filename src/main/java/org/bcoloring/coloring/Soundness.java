package org.bcoloring.coloring;

/**
 * The theorems that an accepted refutation leaves no b-coloring. It exists only in the proof: all its members are in
 * {@code specs/}.
 */
final class Soundness {
    private Soundness() {
    }
}
