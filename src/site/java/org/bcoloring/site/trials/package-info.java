/** The committed results of {@code bcolor lemma}, which take too long to be found anew for each book. */
package org.bcoloring.site.trials;
