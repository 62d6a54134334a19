/**
 * The "no" of Section 4, written out so that it can be checked without knowing Section 4. The paper has nothing of this.
 *
 * <p>Algorithm 3 says "no" when every S-profile fails. That is right by Lemma 4.17, provided that the core is a fen-core,
 * that no profile was overlooked, and that each was judged correctly. A <em>refutation</em> needs none of these provisos.
 * It supposes that there is a k-b-coloring, picks one b-vertex of each color as the <em>leader</em> of that color, and
 * asks a series of questions about the input graph: is this vertex a leader, do these two have one color, is the leader of
 * that color next to this vertex? Both answers to each question are followed up, so every coloring ends in exactly one
 * case. Each case is closed by a count that no b-coloring can meet:
 *
 * <ul>
 * <li><b>Too few candidates.</b> Fewer than k vertices are left that could be leaders.
 * <li><b>Too many repeats.</b> A leader of degree d has to see k − 1 other colors, so at most d − (k − 1) of its
 *     neighbors can show it a color that it sees anyway. The case names more.
 * <li><b>Too few leaders.</b> Some vertices are known to have different colors, and fewer vertices than that are left
 *     that could lead them.
 * <li><b>Overbooked.</b> Some neighbors of a leader outnumber their possible leaders, by more than several leaders
 *     together can afford in repeats.
 * </ul>
 *
 * <p>The core, the profiles and the plans only suggest which questions to ask: B is the set of leaders in S, and χ says
 * which vertices of S share a color. What is written mentions none of them, and a small checker verifies each count on
 * the graph itself. So a mistake in what follows, or anywhere in Section 4, can lose a refutation but cannot make a false
 * one pass. The rules that the checker applies are in docs/refutations.md, where the counts are {@code
 * FEW_CANDIDATES}, {@code REPEATS}, {@code FEW_LEADERS} and {@code OVERBOOKED}. Its other leaves serve the searches for
 * graphs that Section 4 does not fit.
 *
 * <p>A refutation is written on request, by {@code solve --certify}, and for each "no" of Section 4 while contracts are
 * on. This works wherever every profile fails, also below the threshold. The dynamic programs write none.
 */
package org.bcoloring.feedbackedge.refutation;
