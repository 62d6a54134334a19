package org.bcoloring.io.table;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.bcoloring.io.text.Text;

/** Finds what is wrong with rows that are nearly an adjacency matrix, so that the message can name it. */
final class MatrixFault {
    /** Fewer rows are nearly square by chance. */
    private static final int FEWEST = 6;

    private MatrixFault() {
    }

    /** The fault, if the rows are about as many as their fields, and many of those are zero or empty. */
    static Optional<String> of(List<Row> rows) {
        if (rows.size() < FEWEST || Math.abs(rows.size() - rows.get(1).cells().size()) > 2) {
            return Optional.empty();
        }
        List<Row> body = rows.subList(1, rows.size());
        List<MatrixLayout.Cell> cells = body.stream().flatMap(row -> row.cells().stream().skip(1))
                .map(MatrixLayout.Cell::of).toList();
        if (4 * cells.stream().filter(cell -> cell == MatrixLayout.Cell.NO_EDGE).count() < cells.size()
                || cells.stream().filter(cell -> cell == MatrixLayout.Cell.UNREADABLE).count() > 2) {
            return Optional.empty();
        }
        Set<String> names = new HashSet<>(rows.get(0).cells());
        boolean labelled = body.stream().map(row -> row.cell(0)).distinct().filter(names::contains).count() > FEWEST / 2;
        int width = body.get(body.size() / 2).cells().size();
        for (Row row : body) {
            Optional<String> word = row.cells().stream().skip(1)
                    .filter(cell -> MatrixLayout.Cell.of(cell) == MatrixLayout.Cell.UNREADABLE).findFirst();
            if (word.isPresent()) {
                return Optional.of("line " + row.line() + " has " + Text.quote(word.get()) + " for a number");
            }
            if (labelled && !names.contains(row.cell(0))) {
                return Optional.of("no column has the name " + Text.quote(row.cell(0)) + " of line " + row.line());
            }
            if (row.cells().size() != width) {
                return Optional.of("line " + row.line() + " has " + row.cells().size() + " fields and not " + width);
            }
        }
        return Optional.empty();
    }
}
