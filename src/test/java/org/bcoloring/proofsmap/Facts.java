package org.bcoloring.proofsmap;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.bcoloring.contract.Clause;
import org.bcoloring.coq.CoqStatement;
import org.bcoloring.coq.ProofTable;

/**
 * What the paper, the weaver, the test run and the provers say about each statement.
 *
 * @param statements the paper's numbers, in its order
 * @param evaluated by test class, the clauses that it evaluated with their hypothesis true
 * @param proved the methods that OpenJML proves, by their qualified names
 * @param coq what Coq defines and proves
 */
record Facts(List<String> statements, List<Mark> marks, List<Clause> clauses, Map<String, Set<Clause>> evaluated,
        Set<String> proved, ProofTable coq) {
    static final String STATEMENTS = "paper/statements.txt";
    static final String EVIDENCE = "target/evaluated-clauses.tsv";
    static final String TABLES = "target/classes/org/bcoloring/contract/";
    static final String PROVED = "specs/proved.txt";

    static Facts read(Path root) throws IOException {
        Map<String, Set<Clause>> evaluated = new TreeMap<>();
        for (String row : rows(root, EVIDENCE)) {
            String[] cells = row.split("\t", 2);
            evaluated.computeIfAbsent(cells[0], test -> new HashSet<>()).add(Clause.parse(cells[1]));
        }
        return new Facts(rows(root, STATEMENTS), rows(root, TABLES + "statements.tsv").stream().map(Mark::parse).toList(),
                rows(root, TABLES + "clauses.tsv").stream().map(Clause::parse).toList(), evaluated,
                Set.copyOf(rows(root, PROVED)), ProofTable.read(root));
    }

    private static List<String> rows(Path root, String file) throws IOException {
        return Files.readAllLines(root.resolve(file)).stream().filter(row -> !row.isBlank() && !row.startsWith("#"))
                .toList();
    }

    /** The marks of a statement: those of the whole, then those of its parts. */
    List<Mark> marksOf(String statement) {
        return marks.stream().filter(mark -> mark.statement().equals(statement))
                .sorted(Comparator.comparing(Mark::label)).toList();
    }

    /** The clauses that claim something of a statement or a part: all but the hypotheses. */
    private List<Clause> conclusionsOf(String label) {
        return clauses.stream().filter(clause -> !clause.kind().equals("requires") && clause.statements().stream()
                .anyMatch(own -> own.equals(label) || Mark.statementOf(own).equals(label))).toList();
    }

    String status(String statement) {
        List<Clause> conclusions = conclusionsOf(statement);
        if (testOf(statement).isPresent()) {
            return conclusions.stream().allMatch(this::isProved) ? "proved by OpenJML" : "checked at run time";
        }
        return conclusions.isEmpty() && marksOf(statement).stream().anyMatch(Mark::cited) ? "cited" : "not checked";
    }

    private boolean isProved(Clause clause) {
        return proved.contains(className(clause.file()).replaceFirst("\\w+$", "") + clause.member());
    }

    private static String className(String file) {
        return file.replaceAll("^src/main/java/|^specs/|\\.\\w+$", "").replace('/', '.');
    }

    /**
     * The test class that stands for a statement. Those of its own layer come first, so that tests of the solver or
     * the command line do not move the map; then those that evaluate more of its conclusions; then the closer name.
     */
    Optional<String> testOf(String statement) {
        List<Clause> conclusions = conclusionsOf(statement);
        List<String> code = marksOf(statement).stream().map(mark -> className(mark.file())).toList();
        Comparator<String> fit = Comparator
                .comparing((String test) -> code.stream().anyMatch(name -> layer(name).equals(layer(test))))
                .thenComparing(test -> conclusions.stream().filter(evaluated.get(test)::contains).count())
                .thenComparing(test -> code.stream().mapToInt(name -> commonPrefix(name, test)).max().orElse(0))
                .thenComparing(Comparator.reverseOrder());
        return evaluated.keySet().stream().filter(test -> conclusions.stream().anyMatch(evaluated.get(test)::contains))
                .max(fit);
    }

    private static String layer(String className) {
        return className.replaceFirst("^org\\.bcoloring\\.(\\w+).*", "$1");
    }

    private static int commonPrefix(String a, String b) {
        int length = 0;
        while (length < Math.min(a.length(), b.length()) && a.charAt(length) == b.charAt(length)) {
            length++;
        }
        return length;
    }

    /** Every way in which the claim fails that each statement is in the code and was held against an execution. */
    List<String> problems() {
        List<String> problems = new ArrayList<>();
        statements.stream().filter(statement -> marksOf(statement).isEmpty())
                .forEach(statement -> problems.add(statement + " is missing: no code carries its mark"));
        for (Mark mark : marks) {
            if (!statements.contains(mark.statement())) {
                problems.add(mark.member() + " is marked " + mark.label() + ", which is not in " + STATEMENTS);
            } else if (!mark.cited() && conclusionsOf(mark.label()).stream().noneMatch(this::wasEvaluated)) {
                problems.add(mark.label() + " has no conclusion that the tests evaluated (" + mark.member() + ")");
            }
        }
        for (CoqStatement statement : coq.statements()) {
            if (!statements.contains(statement.statement())) {
                problems.add(statement.name() + " cites " + statement.label() + ", which is not in " + STATEMENTS);
            }
        }
        marks.stream().filter(this::isLeftOutOfItsProof).forEach(
                mark -> problems.add(mark.statement() + " is proved in Coq, but not its part " + mark.part()));
        for (Clause clause : clauses) {
            if (!clause.statements().isEmpty() && Set.of("ensures", "invariant").contains(clause.kind())
                    && !wasEvaluated(clause)) {
                problems.add(String.join(", ", clause.statements()) + " was never evaluated with its hypothesis true at "
                        + clause.file() + ":" + clause.line() + ": " + clause.kind() + " " + clause.text());
            }
        }
        return problems;
    }

    /** A proof of one lettered part must not pass for a proof of all. */
    private boolean isLeftOutOfItsProof(Mark mark) {
        List<String> labels = coq.of(mark.statement()).stream().filter(CoqStatement::isProof).map(CoqStatement::label).toList();
        return !labels.isEmpty() && !mark.part().isEmpty() && !labels.contains(mark.label())
                && !labels.contains(mark.statement());
    }

    private boolean wasEvaluated(Clause clause) {
        return evaluated.values().stream().anyMatch(set -> set.contains(clause));
    }
}
