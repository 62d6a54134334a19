/**
 * Section 4.1: the fen-core, pivots in general, and S-profiles.
 *
 * <p><b>The obstacle.</b> Arguments for trees rely on there being only one short way between two vertices. Removing a
 * feedback edge set gives a tree, but its colorings are not those of the graph.
 *
 * <p><b>The idea.</b> Keep the edges, and fence them in. The fen-core S holds an edge of every cycle, and any path that
 * leaves S and returns has at least eight vertices outside it. The later proofs never look more than a few steps from a
 * vertex. Within that range, a vertex outside S lies on no cycle and has at most one way into S. Almost every proof of
 * Section 4 ends in one of these two contradictions: a short cycle, or a short outer path.
 *
 * <p>The second tool is a count. A vertex can still become a b-vertex if the colors round it and its uncolored neighbors
 * add up to k; what they have beyond k is its <i>redundancy</i>. A vertex without any is <i>tight</i>. If it is to be a
 * b-vertex, no further color may occur twice round it, so it <i>links</i> any two of its neighbors much as an edge would.
 *
 * @apiNote Internal: not part of the library's API.
 * @implNote {@link org.bcoloring.feedbackedge.core.OuterPaths} and
 * {@link org.bcoloring.feedbackedge.core.FenCore} for the core; {@link org.bcoloring.feedbackedge.core.PivotDefinition} and
 * {@link org.bcoloring.feedbackedge.core.PivotStructure} for what lies round a pivot;
 * {@link org.bcoloring.feedbackedge.core.ProfiledColoring} and {@link org.bcoloring.feedbackedge.core.Profile} for
 * redundancy, links and profiles; and {@link org.bcoloring.feedbackedge.core.DescribedColorings} for what they force.
 */
package org.bcoloring.feedbackedge.core;
