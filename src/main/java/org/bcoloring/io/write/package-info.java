/** Writers of graphs, and files that are written whole or not at all. Internal. */
package org.bcoloring.io.write;
