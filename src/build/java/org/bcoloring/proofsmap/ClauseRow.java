package org.bcoloring.proofsmap;

import java.util.List;

/** A row of the weaver's {@code clauses.tsv}: one JML clause, with the marks of the code that it belongs to. */
record ClauseRow(List<String> statements, String member, String kind, String file, int line, String text) {
    static ClauseRow parse(String row) {
        String[] cells = row.split("\t", -1);
        return new ClauseRow(cells[0].isEmpty() ? List.of() : List.of(cells[0].split(";")), cells[1], cells[2], cells[3],
                Integer.parseInt(cells[4]), cells[5]);
    }
}
