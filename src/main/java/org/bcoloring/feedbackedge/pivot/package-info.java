/**
 * Section 4.3: how a pivot is removed.
 *
 * <p><b>The obstacle.</b> A realization ρ names a b-vertex for each color, and all other vertices are still to be colored.
 * An uncolored vertex u cannot take the color of a neighbor. Nor can it take a color that a tight b-vertex next to it sees
 * already, since that b-vertex has no neighbor to waste on a repeat. Such a b-vertex is a link, and its colored neighbors
 * lie behind it. If these two rules deny u every color, then u is a ρ-pivot, and no b-coloring extends ρ. The colored
 * vertices that deny it one make up the set D. We say that u <i>reaches</i> them. There is no short cycle outside S. So
 * apart from edges inside S, D is a forest of stars, each hanging on u by its center, and at most one star comes near S.
 *
 * <p>Throughout this section, S is a fen-core with p vertices, a profile is fixed, and k ≥ p + 6.
 *
 * <p><b>The idea.</b> The free colors, those above p = |S|, do not occur in S. Each is on one vertex only, and so all
 * their vertices are in D. Move one of them out of u's reach, and u can take that color. There are two moves: a swap
 * exchanges the vertices of two colors, and a shift sends a color to a candidate that was not chosen. To know where "out
 * of reach" is, look at the core's coloring χ alone. Let Q consist of the neighbors of u in S ∪ K, and of the vertices of
 * S ∪ K next to those of them that are χ-tight and in K⁺. These tight neighbors are the <i>links of Q</i>. Unlike the
 * links of D, they need not be chosen. Use the first of four cases that applies.
 * <ol>
 * <li><i>A link of D is tight only because ρ repeats a color next to it.</i> Swap the repeated color for one that the
 * link lacks. It is then no longer tight, and what is behind it no longer counts (Lemma 4.35).
 * <li><i>A chosen vertex is outside Q.</i> Swap a free color there (Lemma 4.38).
 * <li><i>An unchosen candidate is outside Q.</i> Shift a free color there (Lemma 4.41). The candidate may be u itself.
 * <li><i>All candidates are in Q.</i> The profile is not pivot-failing, so there is a candidate to spare, and a link of Q
 * with a candidate behind it, both outside S. Put a free color behind that link, and leave the link unchosen. Being no
 * b-vertex, it may then see the color twice (Lemma 4.40).
 * </ol>
 *
 * <p><b>What a move must not break.</b> It must keep ρ sound, that is, damage-free and with a valid plan. For that a
 * planned color must not arrive near its own vertex in S. Free colors may go anywhere, so one of them is first put on a
 * vertex far from S, where it can trade places with any color (Lemmas 4.36 and 4.37). A move must also keep ρ nearly as
 * safe as it was: a swap costs 2, and a shift costs 1 and leaves one exception (Lemma 4.27). The longest route is in case
 * 4: two swaps, a traded link for 3 (Lemma 4.39), and two more swaps against a second pivot. That makes 11, and removing
 * a blocked vertex costs 2 more, which is where the 13 of Definition 4.22 comes from.
 *
 * <p>Above all, a move must not make another vertex a pivot. Both pivots would be close to nearly all free colors, which
 * without a short cycle takes one shared link (Lemma 4.30). The colors that this link lacks would be needed twice, once
 * for each pivot, and S can supply a second vertex for only one of them. That settles swaps (Lemma 4.31). A shift
 * uncolors a vertex and may color u, which opens three more ways to a new pivot; the color to shift is chosen to close
 * them (Lemmas 4.32 to 4.34). In case 4 the link that was given up can indeed become a pivot, but that one falls under
 * case 2 (Lemma 4.29).
 *
 * @apiNote Internal: not part of the library's API.
 * @implNote {@link org.bcoloring.feedbackedge.pivot.RhoPivot} fixes u, D and Q. Then read Lemma 4.42
 * in {@link org.bcoloring.feedbackedge.pivot.PivotElimination}, which is the four cases, and follow each into
 * {@link org.bcoloring.feedbackedge.pivot.Swaps} and {@link org.bcoloring.feedbackedge.pivot.Shifts}. Their tools are in
 * {@link org.bcoloring.feedbackedge.pivot.InitialLemmas}. Leave for last why no other pivot appears:
 * {@link org.bcoloring.feedbackedge.pivot.DifferentPivot}, {@link org.bcoloring.feedbackedge.pivot.GoodColor} and
 * {@link org.bcoloring.feedbackedge.pivot.PivotAfterShift}. All that is the paper's. Only
 * {@link org.bcoloring.feedbackedge.pivot.ShiftableColor} is ours, and no run with k ≥ 3p + 7 uses it.
 */
package org.bcoloring.feedbackedge.pivot;
