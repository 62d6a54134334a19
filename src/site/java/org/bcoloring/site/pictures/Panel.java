package org.bcoloring.site.pictures;

/**
 * One drawing of a figure.
 *
 * @param label such as "Before"; or empty
 * @param svg an element with a view box and no fixed size
 */
public record Panel(String label, String svg) {
}
