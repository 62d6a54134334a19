/**
 * The "no" of Section 4, written out so that it can be checked without knowing Section 4. The paper has nothing of this.
 *
 * <p>The proof of Lemma 4.17 picks a b-vertex of each color, which a refutation calls its <i>leader</i>; B is the set of
 * leaders in S. A refutation splits on B and on which vertices of S share a color, and closes each case by one of the
 * three reasons of Definition 4.16. What is written mentions neither the core nor a profile, only vertices of the graph.
 * So whoever has checked it need trust nothing here. The rules that the checker applies are in docs/refutations.md.
 */
package org.bcoloring.feedbackedge.refutation;
