/**
 * Supplement 4: Theorem 4.1 for few colors, without tree-width. The paper has nothing of this.
 *
 * <p><b>The obstacle.</b> Below its threshold, Algorithm 3 turns to Proposition 2.4. The width and k are then both linear
 * in the feedback edge number p_G, and that program remembers something of each color for each vertex of a bag. This is
 * where the 2^O(p_G²) of Theorem 4.1 comes from. Section 4 itself takes only 2^O(p_G log p_G).
 *
 * <p><b>The idea.</b> Only the 2p_G ends of the feedback edges have to be in every bag, and all that matters of such an
 * edge is the colors at its ends. So guess those first. Then each end knows what it sees across its feedback edges, these
 * edges can be forgotten, and a forest is left. There a subtree meets the rest in one vertex, so one color and two sets
 * of colors say all about it.
 *
 * @apiNote Internal: not part of the library's API.
 * @implNote {@link FewColorsAlgorithm} is the statement. It goes through the {@link EndColorings},
 * and runs a {@link ForestProgram} for each, whose tables hold {@link SubtreeState}s.
 */
package org.bcoloring.feedbackedge.fewcolors;
