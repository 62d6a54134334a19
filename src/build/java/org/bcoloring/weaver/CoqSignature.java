package org.bcoloring.weaver;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.bcoloring.weaver.CoqNames.Head;
import org.bcoloring.weaver.Routine.Parameter;
import org.bcoloring.weaver.Term.Sort;

/** A method's parameters as Coq binders. The indices of their types, such as G, S and k, come first and are shared. */
final class CoqSignature {
    private final CoqCalls calls;
    private final Routine routine;
    private final Map<String, String> indices = new LinkedHashMap<>();
    private final Map<String, Term> variables = new HashMap<>();
    /** One for each parameter. That of a standing object has no name, since its type fixes its value. */
    private final List<String> binders = new ArrayList<>();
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

    private Term declare(Parameter parameter, Sort sort, List<String> into) {
        String type = parameter.type();
        String name = calls.variable(parameter.name());
        if (type.equals("boolean")) {
            into.add("(" + name + " : bool)");
            return Term.truth(name, false);
        } else if (type.equals("int") || type.equals("long") || sort == Sort.NUMBER) {
            into.add("(" + name + " : " + (sort == Sort.NUMBER ? "Z" : sort == Sort.OPTION ? "option _" : "_") + ")");
            return new Term(name, sort, type);
        } else if (type.equals("Graph") && !indices.containsKey("G")) {
            indices.put("G", "graph");
            into.add("(_ : phantom graph G)");
            return new Term("G", Sort.OTHER, type);
        }
        boolean hasTwoGraphs = indices.values().stream().filter("graph"::equals).count() > 1;
        Optional<Head> reading = calls.names.reading(type);
        reading.ifPresent(head -> head.binders().forEach(index -> indices.putIfAbsent(index.name(), index.type())));
        boolean standing = reading.filter(Head::isStanding).isPresent();
        String coqType = calls.coqType(type, routine.at());
        // Where there are two graphs, Coq infers that of a further object from the clause that places it.
        into.add("(" + (standing ? "_" : name) + " : " + (hasTwoGraphs ? coqType.replace(" G ", " _ ") : coqType) + ")");
        return new Term(standing ? reading.orElseThrow().applied("The" + type) : name, Sort.OTHER, type);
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
        boolean graphIsGiven = binders.contains("(_ : phantom graph G)");
        String implicit = indices.entrySet().stream().map(index -> graphIsGiven && index.getKey().equals("G") ? ""
                : "{" + index.getKey() + " : " + index.getValue() + "} ").collect(Collectors.joining());
        String explicit = String.join(" ", binders).replace("(_ : phantom graph G)", "(G : graph)");
        return "Definition " + name + " " + implicit + ":= Eval plain in fun " + explicit + " =>\n  " + body + ".";
    }

    /** The start of a claim about all arguments. */
    String forAll() {
        return quantified("forall", indexBinders(0), binders);
    }

    /**
     * Declares the result.
     *
     * @param quantifier {@code forall} or {@code exists}
     * @param start receives the start of a claim about it
     */
    Term result(String quantifier, Sort sort, StringBuilder start) {
        int known = indices.size();
        List<String> binder = new ArrayList<>();
        Term result = declare(new Parameter(routine.type(), Routine.RESULT), sort, binder);
        start.append(quantified(quantifier, indexBinders(known), binder));
        return result;
    }

    private List<String> indexBinders(int from) {
        return indices.entrySet().stream().skip(from).map(index -> "(" + index.getKey() + " : " + index.getValue() + ")")
                .toList();
    }

    private static String quantified(String quantifier, List<String> first, List<String> then) {
        List<String> all = new ArrayList<>(first);
        then.stream().filter(binder -> !binder.startsWith("(_ ")).forEach(all::add);
        return all.isEmpty() ? "" : quantifier + " " + String.join(" ", all) + ",\n  ";
    }
}
