/**
 * Text that is nothing but rows of fields. Internal.
 *
 * <p>A {@link org.bcoloring.io.table.Sheet} cuts the text into rows, by blanks, separators, keys or brackets. Each
 * {@link org.bcoloring.io.table.Reading} then says how well the first rows fit it, and
 * {@link org.bcoloring.io.table.TableParser} lets the best one read, unless another fits as well.
 *
 * <p>The guesses are frozen: a new kind of file gets an option or a reader of its own. Each rule that turns rows away is a
 * method with its reason, and {@code GuessesTest} has one file that it lets pass and one that it refuses.
 */
package org.bcoloring.io.table;
