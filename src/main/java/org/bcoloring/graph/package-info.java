/** The kernel's graphs: immutable, over int arrays, with the sets and linear-time traversals that go with them. */
package org.bcoloring.graph;
