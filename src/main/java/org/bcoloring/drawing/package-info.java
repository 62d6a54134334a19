/** Geometry and the layout of graphs, for the audit's page and the pictures of the book. Internal. */
package org.bcoloring.drawing;
