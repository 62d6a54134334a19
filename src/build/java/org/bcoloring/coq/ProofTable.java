package org.bcoloring.coq;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;

/**
 * What Coq reported of the numbered statements: each is closed under the global context, and uses these others.
 * {@code -Pproofs} holds the committed table against Coq, so builds without Coq can rely on it.
 *
 * @param statements the numbered declarations
 * @param uses by the paper's number, the other numbers that its declarations mention
 */
public record ProofTable(List<CoqStatement> statements, Map<String, Set<String>> uses) {
    /** The committed table, from the project's root. */
    public static final String FILE = CoqStatement.DIRECTORY + "/proved.tsv";

    static final String REMEDY = "mvn verify -Pproofs -Dproofs-map.write rewrites it";
    private static final String HEADER = "# Written from Coq's output: " + REMEDY + ".\n# number\tkind\tname\tuses\n";

    /**
     * Reads the committed table.
     *
     * @throws IllegalStateException if it does not list exactly the numbered declarations of the sources
     */
    public static ProofTable read(Path root) throws IOException {
        List<CoqStatement> statements = CoqStatement.readAll(root);
        Map<String, Set<String>> uses = new TreeMap<>();
        List<String> listed = new ArrayList<>();
        for (String row : Files.readAllLines(root.resolve(FILE))) {
            if (!row.startsWith("#")) {
                int last = row.lastIndexOf('\t');
                listed.add(row.substring(0, last));
                Set<String> used = uses.computeIfAbsent(row.split("[(\t]")[0], number -> new TreeSet<>());
                used.addAll(List.of(row.substring(last + 1).split(", ")));
                used.remove("-");
            }
        }
        if (!listed.equals(statements.stream().map(ProofTable::key).toList())) {
            throw new IllegalStateException(FILE + " is stale: it does not list the sources' statements; " + REMEDY);
        }
        return new ProofTable(statements, uses);
    }

    /** The text of the table for these statements. */
    static String render(List<CoqStatement> statements, References references) {
        Set<String> numbered = statements.stream().map(CoqStatement::qualifiedName).collect(Collectors.toSet());
        StringBuilder table = new StringBuilder(HEADER);
        for (CoqStatement statement : statements) {
            Set<String> reached = references.reached(statement.qualifiedName(), numbered);
            String used = statements.stream().filter(other -> reached.contains(other.qualifiedName()))
                    .map(CoqStatement::statement).filter(number -> !number.equals(statement.statement())).distinct().sorted()
                    .collect(Collectors.joining(", "));
            table.append(key(statement)).append('\t').append(used.isEmpty() ? "-" : used).append('\n');
        }
        return table.toString();
    }

    private static String key(CoqStatement statement) {
        return String.join("\t", statement.label(), statement.isProof() ? "proved" : "defined", statement.qualifiedName());
    }

    /** The declarations that cite a number, or one of its parts. */
    public List<CoqStatement> of(String number) {
        return statements.stream().filter(statement -> statement.statement().equals(number)).toList();
    }
}
