package org.bcoloring.proofsmap;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.bcoloring.coq.ContractTable;
import org.bcoloring.coq.CoqStatement;
import org.bcoloring.coq.ProofTable;
import org.bcoloring.errata.Erratum;

/**
 * What the paper, the weaver, the test run and the provers say about each statement.
 *
 * @param statements the paper's numbers, in its order
 * @param evaluated by test, the clauses that it evaluated with their hypothesis true
 * @param proved the methods that OpenJML proves, by their qualified names
 * @param coq what Coq defines and proves
 * @param contracts the contracts that Coq proves
 * @param errata the slips in the paper
 */
record Coverage(List<String> statements, List<MarkRow> marks, List<ClauseRow> clauses, Map<TestMethod, Set<ClauseRow>> evaluated,
        Set<String> proved, ProofTable coq, ContractTable contracts, List<Erratum> errata) {
    static final String STATEMENTS = "paper/statements.txt";
    static final String EVIDENCE = "target/evaluated-clauses.tsv";
    static final String TABLES = "target/classes/org/bcoloring/contract/";
    static final String PROVED = "specs/proved.txt";

    static Coverage read(Path root) throws IOException {
        Map<String, Set<ClauseRow>> byName = new TreeMap<>();
        for (String row : rows(root, EVIDENCE)) {
            String[] cells = row.split("\t", 2);
            byName.computeIfAbsent(cells[0], test -> new HashSet<>()).add(ClauseRow.parse(cells[1]));
        }
        Map<TestMethod, Set<ClauseRow>> evaluated = new LinkedHashMap<>();
        for (Map.Entry<String, Set<ClauseRow>> test : byName.entrySet()) {
            evaluated.put(TestMethod.read(root, test.getKey()), test.getValue());
        }
        return new Coverage(rows(root, STATEMENTS),
                rows(root, TABLES + "statements.tsv").stream().map(MarkRow::parse).toList(),
                rows(root, TABLES + "clauses.tsv").stream().map(ClauseRow::parse).toList(), evaluated,
                Set.copyOf(rows(root, PROVED)), ProofTable.read(root), ContractTable.read(root), Erratum.readAll(root));
    }

    private static List<String> rows(Path root, String file) throws IOException {
        return Files.readAllLines(root.resolve(file)).stream().filter(row -> !row.isBlank() && !row.startsWith("#"))
                .toList();
    }

    /** The marks of a statement: those of the whole, then those of its parts. */
    List<MarkRow> marksOf(String statement) {
        return marks.stream().filter(mark -> mark.statement().equals(statement))
                .sorted(Comparator.comparing(MarkRow::label)).toList();
    }

    /** The clauses that claim something of a statement or a part: all but the hypotheses. */
    private List<ClauseRow> conclusionsOf(String label) {
        return clauses.stream().filter(clause -> !clause.kind().equals("requires") && clause.statements().stream()
                .anyMatch(own -> own.equals(label) || MarkRow.statementOf(own).equals(label))).toList();
    }

    String status(String statement) {
        List<ClauseRow> conclusions = conclusionsOf(statement);
        if (testOf(statement).isPresent()) {
            return conclusions.stream().allMatch(this::isProved) ? "proved by OpenJML" : "checked at run time";
        }
        return conclusions.isEmpty() && marksOf(statement).stream().anyMatch(MarkRow::cited) ? "cited" : "not checked";
    }

    /** Whether Coq proves every contract that carries the statement. */
    boolean isContractProved(String statement) {
        return !marksOf(statement).isEmpty() && marksOf(statement).stream().allMatch(mark -> contracts.isProved(mark.member()));
    }

    private boolean isProved(ClauseRow clause) {
        return proved.contains(className(clause.file()).replaceFirst("\\w+$", "") + clause.member());
    }

    private static String className(String file) {
        return file.replaceAll("^src/main/java/|^specs/|\\.\\w+$", "").replace('/', '.');
    }

    /**
     * The test that stands for a statement, among those that evaluate a conclusion of it. Those of its own layer and its
     * trial come first, so that tests of the solver or the command line do not move the map; then those that are more
     * plainly about it; then those that evaluate more of its conclusions; then the first by name.
     */
    Optional<TestMethod> testOf(String statement) {
        List<ClauseRow> conclusions = conclusionsOf(statement);
        List<MarkRow> code = marksOf(statement);
        Comparator<TestMethod> fit = Comparator.comparing((TestMethod test) -> code.stream().anyMatch(
                mark -> layer(className(mark.file())).equals(layer(test.className())) || test.triesEachLemma(mark)))
                .thenComparing(test -> aboutness(test, statement))
                .thenComparing(test -> evaluatedBy(test, conclusions))
                .thenComparing(test -> test.className() + test.name(), Comparator.reverseOrder());
        return evaluated.keySet().stream().filter(test -> evaluatedBy(test, conclusions) > 0).max(fit);
    }

    private long evaluatedBy(TestMethod test, List<ClauseRow> conclusions) {
        return conclusions.stream().filter(evaluated.getOrDefault(test, Set.of())::contains).count();
    }

    private int aboutness(TestMethod test, String statement) {
        return marksOf(statement).stream().mapToInt(test::aboutness).max().orElse(0);
    }

    private static String layer(String className) {
        return className.replaceFirst("^org\\.bcoloring\\.(\\w+).*", "$1");
    }

    /** Every way in which the claim fails that each statement is in the code and was held against an execution. */
    List<String> problems() {
        List<String> problems = new ArrayList<>();
        statements.stream().filter(statement -> marksOf(statement).isEmpty())
                .forEach(statement -> problems.add(statement + " is missing: no code carries its mark"));
        statements.stream().filter(statement -> testOf(statement).filter(test -> aboutness(test, statement) == 0).isPresent())
                .forEach(statement -> problems.add(statement + " has no test that names it or calls its code"));
        for (MarkRow mark : marks) {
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
        for (ClauseRow clause : clauses) {
            if (!clause.statements().isEmpty() && Set.of("ensures", "invariant").contains(clause.kind())
                    && !wasEvaluated(clause)) {
                problems.add(String.join(", ", clause.statements()) + " was never evaluated with its hypothesis true at "
                        + clause.file() + ":" + clause.line() + ": " + clause.kind() + " " + clause.text());
            }
        }
        return problems;
    }

    /** A proof of one lettered part must not pass for a proof of all. */
    private boolean isLeftOutOfItsProof(MarkRow mark) {
        List<String> labels = coq.of(mark.statement()).stream().filter(CoqStatement::isProof).map(CoqStatement::label).toList();
        return !labels.isEmpty() && !mark.part().isEmpty() && !labels.contains(mark.label())
                && !labels.contains(mark.statement());
    }

    private boolean wasEvaluated(ClauseRow clause) {
        return evaluated.values().stream().anyMatch(set -> set.contains(clause));
    }
}
