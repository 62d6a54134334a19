/**
 * Proposition 2.4, the dynamic program for tree-width and k, and the two parameters that bound both: vertex integrity
 * (Proposition 2.5) and carving-width (Proposition 2.6). Internal.
 */
package org.bcoloring.preliminaries.treewidth;
