package org.bcoloring.weaver;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bcoloring.weaver.CoqNames.Head;
import org.bcoloring.weaver.Routine.Parameter;
import org.bcoloring.weaver.Term.Sort;

/** A method's parameters as Coq binders. The indices of their types, such as G, S and k, come first and are shared. */
final class CoqSignature {
    /** The indices fix the value of a standing object, so its variable has no name. */
    private record Variable(String name, String type) {
        @Override
        public String toString() {
            return "(" + name + " : " + type + ")";
        }
    }

    private static final String UNNAMED = "_";
    /** A graph that is a parameter is the index G itself. */
    private static final Variable GRAPH = new Variable("G", "graph");

    private final CoqCalls calls;
    private final Routine routine;
    private final Map<String, Variable> indices = new LinkedHashMap<>();
    private final Map<String, Term> variables = new HashMap<>();
    private final List<Variable> binders = new ArrayList<>();
    private final List<Term> arguments = new ArrayList<>();

    /** Takes the sort of each parameter, which matters for an {@code int} only. */
    CoqSignature(CoqCalls calls, Routine routine, List<Sort> sorts) {
        this.calls = calls;
        this.routine = routine;
        for (int i = 0; i < sorts.size(); i++) {
            Parameter parameter = routine.parameters().get(i);
            arguments.add(declare(parameter, sorts.get(i), binders));
            variables.put(parameter.name(), arguments.get(i));
        }
    }

    private Term declare(Parameter parameter, Sort sort, List<Variable> into) {
        String type = parameter.type();
        String name = calls.variable(parameter.name());
        if (type.equals("boolean")) {
            into.add(new Variable(name, "bool"));
            return Term.truth(name, false);
        } else if (type.equals("int") || type.equals("long") || sort == Sort.NUMBER) {
            into.add(new Variable(name, sort == Sort.NUMBER ? "Z" : sort == Sort.OPTION ? "option _" : "_"));
            return new Term(name, sort, type);
        } else if (type.equals("Graph") && indices.putIfAbsent(GRAPH.name(), GRAPH) == null) {
            into.add(GRAPH);
            return new Term(GRAPH.name(), Sort.OTHER, type);
        }
        // Where there are two graphs, Coq infers that of a further object from the clause that places it.
        boolean hasTwoGraphs = indices.values().stream().filter(index -> index.type().equals(GRAPH.type())).count() > 1;
        String coqType = calls.coqType(type, routine.at());
        Optional<Head> reading = calls.names.reading(type);
        reading.ifPresent(head -> head.binders()
                .forEach(index -> indices.putIfAbsent(index.name(), new Variable(index.name(), index.type()))));
        Optional<String> standing = reading.filter(Head::isStanding).map(head -> head.applied("The" + type));
        into.add(new Variable(standing.isPresent() ? UNNAMED : name, hasTwoGraphs ? coqType.replace(" G ", " _ ") : coqType));
        return new Term(standing.orElse(name), Sort.OTHER, type);
    }

    CoqTranslator scope() {
        return new CoqTranslator(calls, routine.owner(), variables);
    }

    List<Term> arguments() {
        return arguments;
    }

    List<String> indices() {
        return List.copyOf(indices.keySet());
    }

    /** A definition that takes the parameters, and infers the indices. */
    String function(String name, String body) {
        String implicit = indices.values().stream().filter(index -> !binders.contains(index))
                .map(index -> "{" + index.name() + " : " + index.type() + "} ").collect(Collectors.joining());
        String explicit = binders.stream().map(Variable::toString).collect(Collectors.joining(" "));
        return "Definition " + name + " " + implicit + ":= Eval plain in fun " + explicit + " =>\n  " + body + ".";
    }

    /** The start of a claim about all arguments. */
    String forAll() {
        return quantified("forall", 0, binders);
    }

    /**
     * Declares the result.
     *
     * @param quantifier {@code forall} or {@code exists}
     * @param start receives the start of a claim about it
     */
    Term result(String quantifier, Sort sort, StringBuilder start) {
        int known = indices.size();
        List<Variable> binder = new ArrayList<>();
        Term result = declare(new Parameter(routine.type(), Routine.RESULT), sort, binder);
        start.append(quantified(quantifier, known, binder));
        return result;
    }

    /** Binds the indices from a place on, and then those of the variables that have a name. */
    private String quantified(String quantifier, int from, List<Variable> then) {
        List<String> all = Stream.concat(indices.values().stream().skip(from), then.stream()).distinct()
                .filter(variable -> !variable.name().equals(UNNAMED)).map(Variable::toString).toList();
        return all.isEmpty() ? "" : quantifier + " " + String.join(" ", all) + ",\n  ";
    }
}
