package org.bcoloring.site;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.bcoloring.coq.ProofTable;

/**
 * Which statement uses which: what the paper's proof cites, and what Coq reported of ours. For a statement without Coq,
 * what its code and contract mention takes the place of that report.
 *
 * @param uses all of these together
 */
record Dependencies(Map<String, List<String>> uses, Map<String, Set<String>> inPaper, Map<String, Set<String>> inCoq) {
    private static final String CITATIONS = "paper/citations.txt";

    /** Whose proof of a statement rests on a result, directly or through other results. */
    enum Proof { BOTH, PAPER, COQ }

    static Dependencies read(Path root, List<String> statements, ProofTable coq, List<Declaration> java) throws IOException {
        Map<String, Set<String>> inPaper = citations(root, statements);
        Map<String, List<String>> uses = new LinkedHashMap<>();
        for (String statement : statements) {
            Set<String> used = new HashSet<>(coq.uses().getOrDefault(statement, Set.of()));
            used.addAll(inPaper.getOrDefault(statement, Set.of()));
            if (coq.of(statement).isEmpty()) {
                java.stream().filter(member -> member.carries(statement))
                        .flatMap(member -> withHelpers(member).stream()).flatMap(member -> member.mentioned().stream())
                        .filter(target -> !target.carries(statement)).flatMap(target -> target.labels().stream())
                        .forEach(label -> used.add(Declaration.statementOf(label)));
            }
            // A part of a theorem may serve the theorem's algorithm. That is no use of the theorem.
            used.removeIf(other -> other.startsWith("Theorem") && coq.uses().getOrDefault(other, Set.of()).contains(statement));
            uses.put(statement, statements.stream().filter(used::contains).toList());
        }
        return new Dependencies(uses, inPaper, coq.uses());
    }

    private static Map<String, Set<String>> citations(Path root, List<String> statements) throws IOException {
        Map<String, Set<String>> citations = new HashMap<>();
        for (String line : Files.readAllLines(root.resolve(CITATIONS))) {
            List<String> names = List.of(line.split("[:,] "));
            if (statements.containsAll(names)) {
                citations.put(names.get(0), Set.copyOf(names.subList(1, names.size())));
            } else if (!line.startsWith("#")) {
                throw new IllegalStateException(CITATIONS + " names something that is no statement: " + line);
            }
        }
        return citations;
    }

    /** The two proofs are compared only where there are two, and only in the results that they use. */
    Proof whoseUse(String statement, String used) {
        if (!inCoq.containsKey(statement) || !isResult(used) || !isResult(statement) || statement.startsWith("Supplement")) {
            return Proof.BOTH;
        }
        if (!reached(statement, from -> inCoq.getOrDefault(from, Set.of())).contains(used)) {
            return Proof.PAPER;
        }
        return reached(statement, from -> inPaper.getOrDefault(from, Set.of())).contains(used) ? Proof.BOTH : Proof.COQ;
    }

    private static boolean isResult(String statement) {
        return !statement.startsWith("Definition") && !statement.startsWith("Algorithm");
    }

    /** A marked member, and the unmarked helpers and model methods of its file that it needs. */
    static Set<Declaration> withHelpers(Declaration member) {
        return reached(member, from -> from.mentioned().stream().filter(to -> to.file() == member.file() && to.labels().isEmpty()
                && (to.kind() == Declaration.Kind.HELPER || to.kind() == Declaration.Kind.MODEL)).toList());
    }

    List<String> usedBy(String statement) {
        return uses.getOrDefault(statement, List.of());
    }

    List<String> usersOf(String statement) {
        return List.<String>copyOf(uses.keySet()).stream().filter(user -> usedBy(user).contains(statement)).toList();
    }

    /** The uses among some statements, without those that a longer path implies. With cycles too, the same is reached. */
    Map<String, Set<String>> reduced(List<String> statements) {
        Map<String, Set<String>> kept = new LinkedHashMap<>();
        for (String statement : statements) {
            kept.put(statement, new LinkedHashSet<>(usedBy(statement).stream().filter(statements::contains).toList()));
        }
        kept.forEach((statement, used) -> {
            for (String target : List.copyOf(used)) {
                used.remove(target);
                if (!reached(statement, from -> kept.getOrDefault(from, Set.of())).contains(target)) {
                    used.add(target);
                }
            }
        });
        return kept;
    }

    private static <T extends Object> Set<T> reached(T start, Function<T, Iterable<T>> successors) {
        Set<T> reached = new LinkedHashSet<>(List.of(start));
        Deque<T> pending = new ArrayDeque<>(reached);
        while (!pending.isEmpty()) {
            for (T next : successors.apply(pending.removeFirst())) {
                if (reached.add(next)) {
                    pending.add(next);
                }
            }
        }
        return reached;
    }
}
