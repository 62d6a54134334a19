/**
 * Random inputs for statements: graphs that can be varied and shrunk, and one generator for each type of argument.
 * Nothing here knows any lemma. Internal: not part of the library's API.
 */
package org.bcoloring.lemma.draw;
