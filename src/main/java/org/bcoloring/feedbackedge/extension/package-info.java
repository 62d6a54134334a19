/**
 * Sections 4.4 and 4.5: from a feasible realization to a b-coloring.
 *
 * <p><b>The obstacle.</b> The realization ρ has chosen the k vertices B_ρ that are to be b-vertices, and colored them
 * and S. Each still lacks colors, which its uncolored neighbors must supply. These neighbors are shared and lie close
 * together, so a color given for the sake of one chosen vertex can spoil a second, or leave some vertex no color at
 * all. Feasibility rules that out at the start, but says nothing about the colors that are added later.
 *
 * <p><b>The idea.</b> Serve the chosen vertices one at a time, outward from S⁺, each by a matching between the colors
 * that it lacks and its uncolored neighbors. The graph is like a tree out there, so the earlier calls can reach a
 * vertex from two sides at most, and put only a few new colors in its way. A few are harmless wherever there is room.
 * Room can be short in just one place, since such a place is close to nearly all of B_ρ. That place is served first,
 * while feasibility still speaks for it. What is left at the end is colored greedily, again outward.
 *
 * <p><b>Our words.</b> A chosen vertex is <i>crowded</i> if it has k − p − 8 chosen neighbors. An uncolored vertex v is
 * <i>surrounded</i> if L_v, the colored vertices that may restrict it, has k − 3 members, and <i>enclosed</i> if it
 * has k − 3 colors.
 *
 * @apiNote Internal: not part of the library's API.
 * @implNote The order of reading:
 * <ol>
 * <li>{@link NeighborhoodColoring}: Algorithm 2, and why it makes b-vertices (Lemmas 4.47 and 4.48).
 * {@link ResolveState} is where it stands between two calls, and {@code ColorOptions} the graph of one matching.</li>
 * <li>{@link ExceptionalVertex}: the place that goes first (Lemma 4.43).</li>
 * <li>{@link ResolveLemmas}: why little is in the way of a matching, so that it covers all colors (Lemmas 4.44 to
 * 4.47).</li>
 * <li>{@link Finish}: the greedy end (Lemma 4.49).</li>
 * <li>{@link FreeColorStart}, which is ours: the place that goes first, for smaller k than the paper allows
 * (Supplement 3).</li>
 * </ol>
 */
package org.bcoloring.feedbackedge.extension;
