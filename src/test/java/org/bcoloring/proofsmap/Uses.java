package org.bcoloring.proofsmap;

import com.tngtech.archunit.ArchConfiguration;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;
import org.bcoloring.contract.Statement;

/** Which statement uses which. It is read from the woven classes, where contracts are calls like any others. */
final class Uses {
    private Uses() {
    }

    /**
     * For each statement, those whose code its own reaches, directly or through unmarked code. A statement that shares
     * its code with an algorithm is about that algorithm, and so uses it, never the other way round.
     */
    static Map<String, Set<String>> read(Path directory) {
        JavaClasses classes = ArchConfiguration.withThreadLocalScope(configuration -> {
            configuration.setResolveMissingDependenciesFromClassPath(false);
            return new ClassFileImporter().importPath(directory);
        });
        Map<String, Set<String>> uses = new TreeMap<>();
        for (JavaClass type : classes) {
            for (JavaCodeUnit unit : type.getCodeUnits()) {
                for (String statement : statementsOf(unit)) {
                    Set<String> used = uses.computeIfAbsent(statement, key -> new TreeSet<>());
                    if (!statement.startsWith("Algorithm")) {
                        statementsOf(unit).stream().filter(other -> other.startsWith("Algorithm")).forEach(used::add);
                    }
                    reachable(unit, from -> from == unit || statementsOf(from).isEmpty()
                            ? callees(from, classes) : List.<JavaCodeUnit>of())
                            .stream().filter(to -> Collections.disjoint(statementsOf(to), statementsOf(unit)))
                            .forEach(to -> used.addAll(statementsOf(to)));
                }
            }
        }
        return uses;
    }

    /** A method's own marks, or else its class's. The wrapper that checks a method's contract counts as the method. */
    private static List<String> statementsOf(JavaCodeUnit unit) {
        JavaCodeUnit written = unit.getOwner().tryGetCodeUnitWithParameterTypeNames(unit.getName().replace("$checked", ""),
                unit.getRawParameterTypes().stream().map(JavaClass::getName).toList()).orElse(unit);
        List<String> own = statements(written.tryGetAnnotationOfType(Statement.class),
                written.tryGetAnnotationOfType(Statement.Several.class));
        return own.isEmpty() ? statements(unit.getOwner().tryGetAnnotationOfType(Statement.class),
                unit.getOwner().tryGetAnnotationOfType(Statement.Several.class)) : own;
    }

    private static List<String> statements(Optional<Statement> one, Optional<Statement.Several> several) {
        return Stream.concat(one.stream(), several.stream().flatMap(all -> Arrays.stream(all.value())))
                .map(mark -> Mark.statementOf(mark.value())).toList();
    }

    /** Whoever creates an implementation of an interface counts as calling its methods. */
    private static List<JavaCodeUnit> callees(JavaCodeUnit unit, JavaClasses classes) {
        List<JavaCodeUnit> callees = new ArrayList<>();
        unit.getCallsFromSelf().stream().filter(call -> classes.contain(call.getTargetOwner().getName()))
                .forEach(call -> call.getTarget().resolveMember().ifPresent(callees::add));
        if (unit.isConstructor() && !unit.getOwner().getInterfaces().isEmpty()) {
            callees.addAll(unit.getOwner().getMethods());
        }
        return callees;
    }

    /** Drops each use that a longer path implies, so that what reaches what stays the same, with cycles too. */
    static Map<String, Set<String>> reduced(Map<String, Set<String>> uses) {
        Map<String, Set<String>> kept = new TreeMap<>();
        uses.forEach((statement, used) -> kept.put(statement, new TreeSet<>(used)));
        kept.forEach((statement, used) -> {
            for (String target : List.copyOf(used)) {
                used.remove(target);
                if (!reachable(statement, from -> kept.getOrDefault(from, Set.of())).contains(target)) {
                    used.add(target);
                }
            }
        });
        return kept;
    }

    private static <T> Set<T> reachable(T start, Function<T, Iterable<T>> successors) {
        Set<T> reached = new HashSet<>(List.of(start));
        Deque<T> pending = new ArrayDeque<>(List.of(start));
        while (!pending.isEmpty()) {
            for (T next : successors.apply(pending.pop())) {
                if (reached.add(next)) {
                    pending.push(next);
                }
            }
        }
        return reached;
    }
}
