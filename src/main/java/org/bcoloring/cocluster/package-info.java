/**
 * Section 3: b-coloring by distance to co-cluster. Deleting a few vertices, the <i>modulator</i> S, leaves a complete
 * multipartite graph. We call its parts, the maximal independent sets of G − S, just <i>sets</i>.
 *
 * <p><b>The obstacle.</b> Without S the problem is trivial. Two sets are completely joined, so they share no color, and
 * two colors within one set would never meet; each set thus gets one color. But a color that occurs in S can meet
 * other colors there, and so can share a set with them. There are only p = min(|S|, k) such colors, yet trying every
 * place for them takes time n^f(p), and neither k nor the number of sets is small.
 *
 * <p><b>The idea.</b> Vertices of one set with the same neighbors in S, the same <i>vertex-type</i>, are twins. At most
 * p + 1 colors fit into a set, so two sets that agree in their numbers of each vertex-type up to p + 1 have the same
 * <i>set-type</i> and can trade places. What the colors 1..p do can therefore be told in terms of types alone. That
 * account is a <i>signature</i>, and the number of signatures depends on |S| only. For each, the algorithm colors as
 * few vertices as the signature asks for. The rest is forced: a set is either <i>flexible</i>, and copies the colors
 * of twins, or it needs a color above p to itself. The signature is good if the sets of the second kind number k − p
 * and every color gets its b-vertex.
 *
 * @apiNote Internal: not part of the library's API.
 * @implNote The order of reading:
 * <ol>
 * <li>{@link CoClusterInstance} and {@link SetType}: the types.
 * <li>{@link Signature} and {@link SigmaColoring}: a signature, and what it means for a coloring to have it.
 *     {@link SignatureCount} shows that there are few, and {@link Signatures} goes from one to the other and back.
 * <li>{@link Transfer}: the hard lemma, that it does not matter which minimal coloring of a signature is taken.
 * <li>{@link CandidateSubset}, {@link Selection} and {@link Extension}: when a minimal coloring can be finished.
 * <li>{@link SignatureTrial} and {@link CoClusterAlgorithm}: Theorem 3.1. {@link UncutSearch} is its loop over all
 *     signatures, which the contracts run on small instances.
 * <li>Beyond the paper, {@link org.bcoloring.cocluster.shortcuts} finds the first signature that passes without listing
 *     them all.
 * </ol>
 *
 * <p>In the code, an {@code int U} is the number of a set in the {@link org.bcoloring.preliminaries.Modulator}. A
 * vertex-type {@code int A} is a subset of S as a bit mask, bit j for the j-th vertex of S.
 */
package org.bcoloring.cocluster;
