package org.bcoloring.weaver;

import java.util.LinkedHashSet;
import java.util.Set;

/** What the weaver found, as the rows of {@code clauses.tsv}, {@code statements.tsv} and {@code claims.tsv}. */
final class Index {
    final Set<String> clauses = new LinkedHashSet<>();
    final Set<String> statements = new LinkedHashSet<>();
    final Set<String> claims = new LinkedHashSet<>();
    /** How many modifiers and clauses have meaning for a static checker only. */
    int staticOnly;

    /** Records a clause and returns its row. */
    String add(String marks, String member, JmlClause clause) {
        String row = String.join("\t", marks, member, clause.kind(), clause.keyword().source().path(),
                Integer.toString(clause.keyword().line()), Token.asWritten(clause.body()));
        clauses.add(row);
        return row;
    }

    void add(Mark mark, String member, Source source) {
        statements.add(String.join("\t", mark.statement(), member, Boolean.toString(mark.cited()), source.path(),
                Integer.toString(mark.line()), mark.summary()));
        claims.add(String.join("\t", mark.statement(), member, mark.claim()));
    }
}
