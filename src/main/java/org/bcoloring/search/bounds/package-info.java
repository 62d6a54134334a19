/** Answers that need little or no search. */
package org.bcoloring.search.bounds;
