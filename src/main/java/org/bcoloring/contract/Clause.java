package org.bcoloring.contract;

import java.util.List;

/**
 * One JML clause, as the weaver found it.
 *
 * @param statements the marks of the code that it belongs to; empty for unmarked code
 * @param member {@code Class.method}, or {@code Class.<init>}; {@code Class} alone for an invariant
 * @param kind the keyword: {@code requires}, {@code ensures}, {@code invariant}, {@code assert}, {@code loop_invariant}
 * @param file the source file, relative to the project's root
 * @param line the line on which the clause starts
 * @param text its expression, on one line
 */
public record Clause(List<String> statements, String member, String kind, String file, int line, String text) {
    /**
     * Reads the form in which woven code and {@code clauses.tsv} hold a clause.
     *
     * @param row the six components separated by tabs, the marks separated by semicolons
     * @return the clause
     */
    public static Clause parse(String row) {
        String[] cells = row.split("\t", -1);
        return new Clause(marks(cells[0]), cells[1], cells[2], cells[3], Integer.parseInt(cells[4]), cells[5]);
    }

    /**
     * Tells whether this is a lower bound on k, which an audit below the threshold waives.
     *
     * @return true for a hypothesis that is one call of {@code hasColors}
     */
    public boolean isBoundOnK() {
        return kind.equals("requires") && text.matches("[\\w.()]*\\bhasColors\\([^&|<>=?]*\\)");
    }

    static List<String> marks(String cell) {
        return cell.isEmpty() ? List.of() : List.of(cell.split(";"));
    }
}
