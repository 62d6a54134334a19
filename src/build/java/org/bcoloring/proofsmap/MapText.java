package org.bcoloring.proofsmap;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.bcoloring.coq.ContractTable;
import org.bcoloring.coq.CoqStatement;
import org.bcoloring.errata.Erratum;

/** The text of {@code proofs-map.md}. */
final class MapText {
    private static final String INTRODUCTION = """
            # Proofs map

            Each numbered statement of the paper, with its Coq proof, the code that carries it and a test that runs it.
            To read the proofs, and see which statement uses which, build [the book](docs/book.md) with `mvn site`.
            This file is [generated](docs/making-the-map.md), and `mvn verify` fails when it is stale.

            | Status | Is about | Meaning |
            |---|---|---|
            | proved in Coq | the mathematics | The statement holds, as repaired by the [errata](paper/errata.md), and \
            without its running time. |
            | defined in Coq | the mathematics | The Coq proofs use this definition. |
            | contract proved in Coq | the contract | The JML, as it is written, is translated by the build and proved: a \
            lemma's to be true for all arguments, a definition's to be the Coq definition. |
            | proved by OpenJML | the Java | The code meets its contract, for all inputs. |
            | checked at run time | the Java | The tests evaluate its contract with the hypothesis true. That is evidence, \
            not proof. |
            | cited | | The paper takes it from the literature, and there is nothing to run. |
            """;

    private MapText() {
    }

    static String render(Coverage coverage) {
        StringBuilder page = new StringBuilder(INTRODUCTION);
        sections(coverage.statements()).forEach((section, statements) -> {
            page.append("\n## Section ").append(section).append("\n\n");
            page.append("| Statement | What it says | Erratum | Mathematics | Code | Contract | Test | Java |\n")
                    .append("|---|---|---|---|---|---|---|---|\n");
            statements.forEach(statement -> page.append(row(coverage, statement)));
        });
        return page.toString();
    }

    /** An algorithm is numbered on its own, and belongs to the section of the statement before it. */
    private static Map<String, List<String>> sections(List<String> statements) {
        Map<String, List<String>> sections = new LinkedHashMap<>();
        String section = "";
        for (String statement : statements) {
            if (statement.contains(".")) {
                section = statement.substring(statement.indexOf(' ') + 1, statement.indexOf('.'));
            }
            sections.computeIfAbsent(section, key -> new ArrayList<>()).add(statement);
        }
        return sections;
    }

    private static String row(Coverage coverage, String statement) {
        List<MarkRow> marks = coverage.marksOf(statement);
        String summary = marks.stream().map(mark -> (mark.part() + " " + escaped(mark.summary())).strip()).distinct()
                .collect(Collectors.joining("<br>"));
        String errata = coverage.errata().stream().filter(erratum -> erratum.concerns(statement))
                .map(erratum -> "[" + erratum.kindFor(statement) + "](" + Erratum.FILE + "#" + erratum.anchor() + ")")
                .collect(Collectors.joining("<br>"));
        String code = marks.stream().map(mark -> link(mark.member().replace(".<init>", ""), mark.file(), mark.line()))
                .collect(Collectors.joining("<br>"));
        String test = coverage.testOf(statement)
                .map(method -> link(method.className().replaceFirst(".*\\.", ""), method.file(), method.line())).orElse("");
        return "| " + String.join(" | ", statement, summary, errata, mathematics(coverage.coq().of(statement)), code,
                coverage.isContractProved(statement) ? ContractTable.STATUS : "", test, coverage.status(statement)) + " |\n";
    }

    /** The proofs of a statement, or else its definitions. */
    private static String mathematics(List<CoqStatement> coq) {
        boolean proved = coq.stream().anyMatch(CoqStatement::isProof);
        return coq.isEmpty() ? "" : coq.stream().filter(declaration -> declaration.isProof() == proved)
                .map(declaration -> link(declaration.name(), declaration.file(), declaration.line()))
                .collect(Collectors.joining("<br>", proved ? "proved in Coq:<br>" : "defined in Coq:<br>", ""));
    }

    private static String escaped(String text) {
        return text.replaceAll("[\\\\|*_<\\[\\]`$~&]", "\\\\$0");
    }

    private static String link(String name, String file, int line) {
        return "[`" + name + "`](" + file + "#L" + line + ")";
    }
}
