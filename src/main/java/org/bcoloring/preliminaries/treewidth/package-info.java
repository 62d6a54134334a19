/**
 * Proposition 2.4, the dynamic program for tree-width and k, and the two parameters that bound both: vertex integrity
 * (Proposition 2.5) and carving-width (Proposition 2.6).
 *
 * <p><b>The obstacle.</b> To continue a proper coloring past a bag, it is enough to know the colors in the bag. To
 * continue a b-coloring it is not: a vertex of the bag may have seen some colors below it and see the others later,
 * and each color needs a b-vertex somewhere. So something has to be remembered of each of the k colors.
 *
 * <p><b>The idea.</b> That something is small: which vertices of the bag hold the color, which have seen it, and
 * whether it has its b-vertex. We call this the color's <i>kind</i>. Colors of one kind are interchangeable, so a
 * <i>state</i> just counts the colors of each kind. Vertex integrity and carving-width each bound the tree-width, and
 * they also bound k, because they leave no k vertices of degree k − 1 when k is large.
 *
 * @apiNote Internal: not part of the library's API.
 * @implNote The order of reading:
 * <ol>
 * <li>{@link TreeWidthAlgorithm} states Proposition 2.4, on a {@link TreeDecomposition}.
 * <li>{@link Kind} and {@link State} are what is remembered, and {@link Transition} is the rule at each node of a
 *     {@link NiceDecomposition}. {@link DynamicProgram} fills a {@link StateTable} for each node, and then walks back
 *     down to name the colors.
 * <li>{@link VertexIntegrityAlgorithm} and {@link CarvingWidthAlgorithm} reduce the other two propositions to it.
 * <li>{@link Decompositions}, {@link VertexIntegrity} and {@link Carvings} find the certificates of small width.
 *     {@link WidthApproximation} keeps the first within a constant factor of the tree-width.
 * </ol>
 */
package org.bcoloring.preliminaries.treewidth;
