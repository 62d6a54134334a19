package org.bcoloring.io.table;

import java.util.List;
import java.util.Optional;

/**
 * What is known of a table before its rows are seen.
 *
 * @param extension that of the file's name, which is a hint and no more
 * @param separated whether the fields have a separator other than blanks
 * @param told whether the user has said what the rows mean
 * @param columns the two endpoint columns, each by name or by number from 1, or none
 * @param header whether the first row is a header
 */
public record TableOptions(String extension, Optional<Boolean> separated, boolean told, List<String> columns,
        Optional<Boolean> header) {
}
