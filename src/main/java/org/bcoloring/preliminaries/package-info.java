/**
 * Sections 1 and 2: what is known of b-colorings before the two main theorems, and the tools that those borrow.
 *
 * <p><b>The obstacle.</b> In a k-b-coloring each color has a <i>b-vertex</i>, which sees all other colors. So more
 * colors are not easier: a graph can have b-colorings with 2 and with 4 colors and none with 3. And the usual dynamic
 * program has to remember which colors each vertex has seen, so it is fast only when k is small too.
 *
 * <p><b>The idea.</b> A b-vertex needs k − 1 neighbors. Where a parameter leaves few vertices of high degree, it bounds
 * k, and the dynamic program is enough. Where it does not, as in Sections 3 and 4, the graph is split into a small part
 * on which everything is tried, and a simple rest in which most colors are interchangeable.
 *
 * @apiNote Internal: not part of the library's API.
 * @implNote The order of reading:
 * <ol>
 * <li>{@link ColorReduction}: the heuristic that b-colorings come from. {@link Degrees}: the bound that degrees put
 *     on k. {@link PivotedTrees}: the one way in which a tree misses that bound, and the seed of Section 4.
 * <li>For Section 3, {@link Modulator} and {@link ModulatorSearch} (Theorem 2.1) give the small part, and
 *     {@link Homomorphism} (Lemma 2.3) says that twins of one color can be added and merged at will.
 * <li>For Section 4, {@link DanglingPaths} (Lemma 2.2) gives the start of the small part.
 *     {@link Walks} has the paths, cycles and components that contracts speak of.
 * <li>{@link org.bcoloring.preliminaries.treewidth} has Propositions 2.4 to 2.6, and {@link TreeDepthHardness}
 *     (Proposition 2.7) says where their method ends.
 * </ol>
 *
 * <p>In the code, {@link Exhaustive} is the problem's definition, for contracts.
 */
package org.bcoloring.preliminaries;
