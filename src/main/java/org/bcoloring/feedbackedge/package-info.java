/**
 * Section 4: b-coloring is fixed-parameter tractable in the feedback edge number.
 *
 * <p><b>The obstacle.</b> A b-vertex needs k − 1 neighbors, so call a vertex of that degree a candidate. A tree with k
 * candidates nearly always has a k-b-coloring: give each of k candidates its own color, and hand the missing colors to
 * its neighbors. The one exception is a <i>pivot</i>, a vertex so close to all the chosen candidates that no color is
 * left for it. With cycles there can be many kinds of obstruction, and k is not bounded, so colorings cannot be listed.
 *
 * <p><b>The idea.</b> Put every short cycle into a small set S, the fen-core. Guess how S is colored and which of its
 * vertices are b-vertices; that guess is a profile, and the number of profiles depends on |S| alone. Outside S the graph
 * looks like a tree, so only three things can go wrong with a profile: too few candidates, no way to place the
 * b-vertices of the colors that S uses, or a pivot that every choice of candidates has. Each of the three rules out a
 * coloring. The long part of the proof shows that nothing else does, by building one.
 *
 * @apiNote Internal: not part of the library's API.
 * @implNote {@link org.bcoloring.feedbackedge.FeedbackEdgeAlgorithm} is the whole in one page.
 * Then {@code core} defines the core and profiles (4.1), {@code plan} chooses the b-vertices (4.2), {@code pivot} changes
 * that choice until it has no pivot (4.3), and {@code extension} colors their neighbors and the rest (4.4 and 4.5).
 * The other packages are ours: {@code shortcuts} finds a profile and a plan without trying all, {@code refutation}
 * writes out a "no", and {@code fewcolors} has a better bound than Proposition 2.4 below the threshold.
 */
package org.bcoloring.feedbackedge;
