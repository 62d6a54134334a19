package org.bcoloring.weaver;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.bcoloring.weaver.CoqNames.Head;
import org.bcoloring.weaver.Formula.Kind;
import org.bcoloring.weaver.Routine.Parameter;
import org.bcoloring.weaver.Term.Sort;

/** The proposition that one contract becomes. docs/contracts.md has a table of its forms. */
record CoqContract(CoqCalls calls, Routine routine) {
    static final String SUFFIX = "_contract";
    /** A call of one of these says where its argument lies. */
    private static final Set<String> PLACING =
            Set.of("contains", "containsAll", "hasVertex", "hasVertices", "isColor", "isBColoring", "isBColoringOf");
    /** The dictionary reads these as belonging to a total profile, and in Java they need not. */
    private static final Set<String> MAY_BE_PARTIAL = Set.of("Profile", "ColorPlan");

    void write() {
        String name = routine.name() + SUFFIX;
        calls.output.define(name, calls.classOf(routine), routine.at(),
                () -> "Definition " + name + " : Prop := Eval plain in\n  " + proposition() + ".");
    }

    private boolean isInvariant() {
        return routine.name().endsWith("_invariant");
    }

    private boolean isDefinition() {
        return routine.marks().stream().anyMatch(mark -> mark.statement().startsWith("Definition"));
    }

    private String proposition() {
        Optional<Head> meaning = calls.names.meaning(routine);
        List<Formula> requires = routine.clauses("requires");
        if (!routine.marks().isEmpty()) {
            requirePlaced(requires);
        }
        CoqSignature signature = new CoqSignature(calls, routine, sorts(requires, meaning));
        CoqTranslator scope = signature.scope();
        String start = signature.forAll();
        List<Formula> invariants = calls.classOf(routine).invariants();
        // What the invariant itself calls may assume only the clauses before the first that does.
        int calledAt = firstCalling(invariants);
        boolean isOpen = isInvariant() || calledAt >= 0;
        List<String> given = new ArrayList<>(calls.standingInvariants(signature.indices(), isOpen ? routine.owner() : ""));
        signature.arguments().forEach(term -> given.addAll(
                isOpen && term.type().equals(routine.owner()) ? calls.invariantsOfParts(term) : calls.invariants(term)));
        boolean isData = !routine.isStatic() && calls.names.reading(routine.owner()).filter(Head::isStanding).isEmpty();
        List<Formula> hypotheses = new ArrayList<>(invariants.subList(0, isData ? Math.max(calledAt, 0) : 0));
        hypotheses.addAll(requires);
        String claim;
        if (isInvariant()) {
            claim = scope.all(invariants, true) + meaning.map(head -> " <->\n  " + meant(head, signature).coq()).orElse("");
        } else if (meaning.isEmpty()) {
            claim = scope.implies(requires, lemma(signature));
        } else if (calledAt >= 0 && isFixedBy(invariants.get(calledAt))) {
            claim = scope.implies(hypotheses, getter(signature, meaning.get(), invariants.get(calledAt)));
        } else {
            claim = scope.implies(hypotheses, definition(signature, meaning.get()));
        }
        return start + joined(given, " ->\n  ") + "(" + claim + ")";
    }

    private static String joined(List<String> parts, String connective) {
        return parts.stream().distinct().map(part -> part + connective).collect(Collectors.joining());
    }

    private int firstCalling(List<Formula> invariants) {
        return invariants.stream().filter(clause -> clause.calls(routine.at().text())).findFirst().map(invariants::indexOf)
                .orElse(-1);
    }

    /** Whether this is the getter of a computed field, whose value only that clause of the invariant gives. */
    private boolean isFixedBy(Formula clause) {
        boolean returnsField = routine.body().filter(body -> body.size() == 1 || body.get(1).is("[")).isPresent();
        boolean isEquated = clause.is(Kind.CALL, "equals") && clause.part(0).is(Kind.CALL, routine.at().text());
        return routine.clauses("ensures").isEmpty() && (returnsField || isEquated);
    }

    private List<Sort> sorts(List<Formula> requires, Optional<Head> meaning) {
        List<Sort> sorts = new ArrayList<>();
        for (Parameter parameter : routine.parameters()) {
            boolean byMeaning = routine.marks().isEmpty()
                    && meaning.filter(head -> head.arguments().size() > sorts.size()).isPresent();
            sorts.add(byMeaning ? Sort.of(meaning.orElseThrow().arguments().get(sorts.size()).type(), parameter.type())
                    : sort(parameter.type(), parameter.name(), requires));
        }
        return sorts;
    }

    /** An {@code int} is a vertex or a color only if a clause says so. */
    private static Sort sort(String type, String name, List<Formula> clauses) {
        if (type.equals("int") && isPlaced(name, clauses)) {
            return Sort.ELEMENT;
        }
        return type.equals("int") || type.equals("long") ? Sort.NUMBER : Sort.OTHER;
    }

    private static List<Formula> conjuncts(List<Formula> clauses) {
        return clauses.stream().flatMap(clause -> clause.conjuncts().stream()).toList();
    }

    private static boolean isPlaced(String name, List<Formula> clauses) {
        return conjuncts(clauses).stream().anyMatch(f -> f.kind() == Kind.CALL && PLACING.contains(f.text())
                && f.parts().size() >= 2 && lists(f.part(f.parts().size() - 1), name));
    }

    private static boolean lists(Formula f, String name) {
        return f.is(Kind.NAME, name) || f.is(Kind.CALL, "of") && f.root().equals("IntSet")
                && f.parts().stream().anyMatch(part -> part.is(Kind.NAME, name));
    }

    /** Coq's types take some things for granted. The Java must ask for each of them. */
    private void requirePlaced(List<Formula> requires) {
        CoqTranslator scope = new CoqSignature(calls, routine, sorts(requires, Optional.empty())).scope();
        boolean first = true;
        for (Parameter parameter : routine.parameters()) {
            String name = parameter.name();
            boolean isIndexed = calls.names.reading(parameter.type()).filter(head -> !head.binders().isEmpty()).isPresent();
            boolean isTied = isPlaced(name, requires) || conjuncts(requires).stream().anyMatch(f -> f.is(Kind.OPERATOR, "==")
                    && scope.value(f.part(0)).sort() == Sort.OTHER
                    && (f.part(0).root().equals(name) || f.part(1).root().equals(name)));
            if ((parameter.type().equals("IntSet") || isIndexed && !first) && !isTied) {
                throw routine.at().error("a requires of " + routine.name() + " must say where '" + name + "' belongs");
            }
            boolean isTotal = conjuncts(requires).stream().anyMatch(f -> f.is(Kind.CALL, "isTotal"));
            if (first && MAY_BE_PARTIAL.contains(parameter.type()) && !isTotal && !isDefinition()) {
                throw routine.at().error(routine.name() + " must require that the profile of '" + name + "' is total");
            }
            first &= !isIndexed && !parameter.type().equals("Graph");
        }
    }

    private String lemma(CoqSignature signature) {
        List<Formula> ensures = routine.clauses("ensures");
        if (ensures.isEmpty() || isDefinition()) {
            throw routine.at().error(routine.name()
                    + (isDefinition() ? " is a definition, so it needs a meaning" : " has no ensures"));
        } else if (routine.type().equals("void")) {
            return signature.scope().all(ensures, true);
        }
        StringBuilder claim = new StringBuilder();
        Term result = signature.result("exists", sort(routine.type(), Routine.RESULT, ensures), claim);
        return "(" + claim + joined(calls.invariants(result), " /\\\n  ")
                + signature.scope().with(Routine.RESULT, result).all(ensures, true) + ")";
    }

    private Term meant(Head meaning, CoqSignature signature) {
        return calls.apply(meaning, signature.arguments(), routine.type(), routine.at());
    }

    private String definition(CoqSignature signature, Head meaning) {
        Optional<Formula> value = routine.value();
        if (value.isEmpty()) {
            return determines(signature, meaning, Routine.RESULT, routine.clauses("ensures"));
        } else if (routine.type().equals("boolean")) {
            return "(" + signature.scope().translate(value.get(), true).coq() + " <->\n  " + meant(meaning, signature).coq()
                    + ")";
        }
        return agree(signature.scope().value(value.get()), meant(meaning, signature));
    }

    /** A getter with an argument is fixed as a whole function. */
    private String getter(CoqSignature signature, Head meaning, Formula clause) {
        String name = routine.at().text() + "()";
        if (routine.parameters().size() == 1) {
            return determines(signature, meaning, name, List.of(clause));
        }
        Term meant = meant(meaning, signature);
        List<Term> arguments = signature.arguments();
        Term function = new Term(meaning.name(), meant.sort(), meant.type()).appliedTo(arguments.subList(0, 1));
        Term other = new Term("result", meant.sort(), meant.type());
        return "(" + signature.scope().with(name, function).all(List.of(clause), true) + " /\\\n  forall result : _ -> "
                + meaning.type() + ", " + signature.scope().with(name, other).all(List.of(clause), true) + " -> "
                + agree(other.appliedTo(arguments.subList(1, arguments.size())), meant) + ")";
    }

    /** That the meaning meets the clauses, and nothing else does. */
    private String determines(CoqSignature signature, Head meaning, String name, List<Formula> clauses) {
        if (clauses.isEmpty()) {
            throw routine.at().error("no ensures and no invariant says what " + routine.name() + " returns");
        }
        Term meant = meant(meaning, signature);
        StringBuilder other = new StringBuilder();
        Term result = signature.result("forall", meant.sort(), other);
        return "((" + joined(calls.invariants(meant), " /\\ ") + signature.scope().with(name, meant).all(clauses, true)
                + ") /\\\n  "
                + other + joined(calls.invariants(result), " -> ") + signature.scope().with(name, result).all(clauses, true)
                + " -> " + agree(result, meant) + ")";
    }

    private String agree(Term a, Term b) {
        return calls.names.primitive(routine.type() + "_agrees")
                .map(head -> calls.apply(head, List.of(a, b), "boolean", routine.at()).coq())
                .orElse("(" + a.as(b.sort()) + " = " + b.coq() + ")");
    }
}
