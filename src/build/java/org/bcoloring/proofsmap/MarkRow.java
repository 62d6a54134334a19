package org.bcoloring.proofsmap;

/** A row of the weaver's {@code statements.tsv}: the mark of a statement, or of a lettered part, on some code. */
record MarkRow(String label, String member, boolean cited, String file, int line, String summary) {
    static MarkRow parse(String row) {
        String[] cells = row.split("\t", -1);
        return new MarkRow(cells[0], cells[1], Boolean.parseBoolean(cells[2]), cells[3], Integer.parseInt(cells[4]), cells[5]);
    }

    /** {@code Lemma 4.7} for {@code Lemma 4.7(a)}. */
    static String statementOf(String label) {
        return label.replaceFirst("\\s*\\(.*", "");
    }

    String statement() {
        return statementOf(label);
    }

    /** {@code (a)} for {@code Lemma 4.7(a)}; empty for a whole statement. */
    String part() {
        return label.substring(statement().length()).strip();
    }
}
