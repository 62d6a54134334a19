package org.bcoloring.site;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.bcoloring.coq.ProofTable;

/** Which statement uses which: what Coq reported, and for a statement without Coq, what its code and contract mention. */
record Dependencies(Map<String, List<String>> uses) {
    static Dependencies of(List<String> statements, ProofTable coq, List<Declaration> java) {
        Map<String, List<String>> uses = new LinkedHashMap<>();
        for (String statement : statements) {
            Set<String> used = new HashSet<>(coq.uses().getOrDefault(statement, Set.of()));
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
        return new Dependencies(uses);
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
