/**
 * The "no" of Section 4, written out for the kernel's checker. The proof of Lemma 4.17 picks a b-vertex of each color,
 * which docs/refutations.md calls its leader; B is the set of leaders in S. {@code FailingProfiles} splits on B and on
 * which vertices of S share a color, and closes each case by one of the three reasons of Definition 4.16. What it
 * writes mentions neither the core nor a profile, so nothing in this package has to be trusted.
 */
package org.bcoloring.feedbackedge.refutation;
