/**
 * Section 4.2: color plans, realizations, failing profiles and feasibility.
 *
 * <p><b>The obstacle.</b> A profile gives the colors 1 to b their b-vertices, in B. Each other color needs one among
 * the candidates K outside S. For the <i>free</i> colors, those above p, any candidate will do, since they occur
 * nowhere yet. But the <i>planned</i> colors, b + 1 to p, may occur in S already. The b-vertex of such a color must not
 * be next to a vertex of that color. Nor may it repeat the color round a tight vertex that is to be a b-vertex itself.
 *
 * <p><b>The idea.</b> Choose in two steps. A <i>plan</i> π says of each planned color only where its b-vertex is to
 * lie: next to a given vertex of S, or in K*, the candidates with no neighbor in S. There are few plans, and five
 * counting conditions tell which can be carried out. A <i>realization</i> ρ then names the vertices. If there are too
 * few candidates, or no valid plan, or a pivot that no choice of vertices avoids, the profile is <i>failing</i> and
 * describes no b-coloring (Lemma 4.17). That is why a "no" is right.
 *
 * <p>For any other profile, the rest of the proof improves ρ until it has four properties, and is then called feasible.
 * <i>Damage-free</i>: each chosen vertex can still become a b-vertex. <i>Pivot-free</i>: each uncolored vertex has a
 * color left. <i>Block-free</i>: each color that a chosen vertex lacks can be put next to it. <i>Safe</i>: the chosen
 * vertices are nearly the candidates nearest to the core, so that the others can be colored greedily at the end.
 * Algorithm 1 gives the first and the last, Section 4.3 the second, and Lemma 4.24 the third. Each repair costs a
 * little safeness, which is how 0 grows to 13.
 *
 * @apiNote Internal: not part of the library's API.
 * @implNote {@link ColorPlan}, {@link Realization} and {@link Safety} are the definitions, and
 * {@link SoundRealizations} is what they give. {@link Failing} and {@link Completeness} are the "no" half of the
 * theorem. {@link DamageFreeRealization} is Algorithm 1, {@link Changes} the rules for altering its result, and
 * {@link Feasibility} and {@link Unblocking} the goal and the last step to it.
 */
package org.bcoloring.feedbackedge.plan;
