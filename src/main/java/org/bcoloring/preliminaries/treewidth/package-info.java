/**
 * Proposition 2.4, the dynamic program for tree-width and k, and the two parameters that bound both: vertex integrity
 * (Proposition 2.5) and carving-width (Proposition 2.6).
 *
 * <p><b>The setting.</b> A <i>tree decomposition</i> is a rooted tree with a set of vertices at each node, its
 * <i>bag</i>. Each vertex and each edge lies within some bag, and the bags that hold a vertex are connected. So a bag
 * separates what is only below it from the rest. The <i>width</i> w is the size of the largest bag less one, and the
 * tree-width is the least possible width.
 *
 * <p><b>The obstacle.</b> To continue a proper coloring past a bag, it is enough to know the colors in the bag. To
 * continue a b-coloring it is not: a vertex of the bag may have seen some colors below it and see the others later,
 * and each color needs a b-vertex somewhere. So something has to be remembered of each of the k colors.
 *
 * <p><b>The idea.</b> That something is small: which vertices of the bag hold the color, which have seen it, and
 * whether it has its b-vertex. We call this the color's <i>kind</i>. Colors of one kind are interchangeable, so a
 * <i>state</i> just counts the colors of each kind.
 *
 * <p><b>The program.</b> The tree is rebuilt so that its leaves and its root have empty bags, and each other node does
 * one of three things. Each node gets a table with the states of the proper colorings at and below it, computed from
 * the tables of its children. A leaf has one state, in which nothing is held or seen.
 * <ul>
 * <li>To <i>introduce</i> a vertex, give it a color of any kind that no neighbor in the bag holds. It sees its own
 *     color, and it and those neighbors see each other's.
 * <li>To <i>forget</i> a vertex, strike it out. It has met all its neighbors by then.
 * <li>To <i>join</i> two branches with the same bag, take a state of each with the same color classes in the bag, pair
 *     the other colors in every way, and unite what each pair has.
 * </ul>
 *
 * <p>Whenever a vertex of the bag has seen all k colors, its color has its b-vertex. The answer is yes exactly if the
 * root has a state in which every color has one.
 *
 * <p>Vertex integrity and carving-width each bound the tree-width. They also bound k, because they leave no k vertices
 * of degree k − 1 when k is large.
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
