/**
 * The statements that are false as the paper prints them, as contracts. Nothing calls them but
 * {@code bcolor lemma --as-printed}; the repaired and proved forms are in the paper's packages, and the errata explain each.
 * Where the paper says that something exists, the conclusion here is a consequence of that which can be evaluated.
 */
package org.bcoloring.lemma.printed;
