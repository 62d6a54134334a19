/**
 * Puts one statement on trial: draws inputs that meet its {@code requires}, evaluates its {@code ensures}, and shrinks
 * what it finds. All that it knows of a statement comes from the woven contract. Internal: not part of the library's API.
 */
package org.bcoloring.lemma;
