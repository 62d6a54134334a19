package org.bcoloring.io.table;

import java.util.List;
import java.util.Optional;

/**
 * What the user has said about a table.
 *
 * @param columns the two endpoint columns, each by name or by number from 1, or none
 * @param header whether the first row is a header
 */
public record TableOptions(List<String> columns, Optional<Boolean> header) {
}
