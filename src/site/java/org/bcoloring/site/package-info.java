/** Writes the book that {@code mvn site} builds. Build time only: see {@code docs/book.md}. */
package org.bcoloring.site;
