package org.bcoloring.proofsmap;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.bcoloring.coq.CoqStatement;

/** The text of {@code proofs-map.md}. It holds no line numbers and no counts, so unrelated edits leave it alone. */
final class Page {
    private static final String INTRODUCTION = """
            # Proofs map

            Each numbered statement of the paper, with its Coq proof, the code that carries it and a test that runs it.
            This file is generated: `mvn verify` fails when it is stale, and `mvn verify -Dproofs-map.write` rewrites it
            ([how it is computed](docs/proofs-map.md)).

            | Status | Is about | Meaning |
            |---|---|---|
            | proved in Coq | the mathematics | The statement holds, as repaired by the [errata](paper/errata.md), and \
            without its running time. |
            | defined in Coq | the mathematics | The Coq proofs use this definition. |
            | proved by OpenJML | the Java | The code meets its contract, for all inputs. |
            | checked at run time | the Java | The tests evaluate its contract with the hypothesis true. That is evidence, \
            not proof. |
            | cited | | The paper takes it from the literature, and there is nothing to run. |

            In the graphs, an arrow leads from a statement to one whose Coq text uses it; where there is no Coq, to one
            whose code does. An arrow that a longer path implies is left out. Definitions are rounded.
            """;

    private static final String GRAPH = """

            ```mermaid
            ---
            config:
              flowchart: {nodeSpacing: 14, rankSpacing: 30, padding: 6}
            ---
            flowchart LR
            """;

    private Page() {
    }

    static String render(Facts facts, Map<String, Set<String>> uses) {
        StringBuilder page = new StringBuilder(INTRODUCTION);
        sections(facts.statements()).forEach((section, statements) -> {
            page.append("\n## Section ").append(section).append("\n\n");
            page.append("| Statement | What it says | Mathematics | Code | Test | Java |\n|---|---|---|---|---|---|\n");
            statements.forEach(statement -> page.append(row(facts, statement)));
            page.append(graph(statements, facts.statements(), uses));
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

    private static String row(Facts facts, String statement) {
        List<Mark> marks = facts.marksOf(statement);
        String summary = marks.stream().map(mark -> (mark.part() + " " + escaped(mark.summary())).strip()).distinct()
                .collect(Collectors.joining("<br>"));
        String code = marks.stream().map(mark -> link(mark.member().replace(".<init>", ""), mark.file())).distinct()
                .collect(Collectors.joining("<br>"));
        String test = facts.testOf(statement).map(name -> link(name.substring(name.lastIndexOf('.') + 1),
                "src/test/java/" + name.replace('.', '/') + ".java")).orElse("");
        return "| " + String.join(" | ", statement, summary, mathematics(facts.coq().of(statement)), code, test,
                facts.status(statement)) + " |\n";
    }

    /** The proofs of a statement, or else its definitions. */
    private static String mathematics(List<CoqStatement> coq) {
        boolean proved = coq.stream().anyMatch(CoqStatement::isProof);
        return coq.isEmpty() ? "" : coq.stream().filter(declaration -> declaration.isProof() == proved)
                .map(declaration -> link(declaration.name(), declaration.file()))
                .collect(Collectors.joining("<br>", proved ? "proved in Coq:<br>" : "defined in Coq:<br>", ""));
    }

    private static String escaped(String text) {
        return text.replaceAll("[\\\\|*_<\\[\\]`$~&]", "\\\\$0");
    }

    private static String link(String name, String file) {
        return "[`" + name + "`](" + file + ")";
    }

    /** The section's statements, and those of other sections that they use. */
    private static String graph(List<String> section, List<String> all, Map<String, Set<String>> uses) {
        Map<String, Set<String>> arrows = Uses.reduced(uses);
        arrows.keySet().retainAll(section);
        StringBuilder graph = new StringBuilder(GRAPH);
        for (String statement : all) {
            if (section.contains(statement) || arrows.values().stream().anyMatch(used -> used.contains(statement))) {
                String shape = statement.startsWith("Definition") ? "([\"%s\"])" : "[\"%s\"]";
                graph.append("  ").append(id(statement)).append(shape.formatted(statement)).append('\n');
            }
        }
        for (String statement : section) {
            String used = all.stream().filter(arrows.getOrDefault(statement, Set.of())::contains).map(Page::id)
                    .collect(Collectors.joining(" & "));
            if (!used.isEmpty()) {
                graph.append("  ").append(used).append(" --> ").append(id(statement)).append('\n');
            }
        }
        return graph + "```\n";
    }

    private static String id(String statement) {
        return statement.charAt(0) + statement.substring(statement.indexOf(' ') + 1).replace('.', '_');
    }
}
