package org.bcoloring.weaver;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.bcoloring.weaver.CoqNames.Head;
import org.bcoloring.weaver.Term.Sort;

/**
 * Finds what a call in a contract stands for in Coq. That is, in this order: a primitive of the dictionary; a meaning,
 * which then has to be proved equal to the method's contract; or the translation of its value.
 */
final class CoqCalls {
    final CoqNames names;
    final CoqOutput output;
    private final Map<String, JavaClass> classes;
    private final Map<String, List<Routine>> routines = new HashMap<>();
    /** The sort of each translated function's result. */
    private final Map<String, Sort> results = new HashMap<>();

    CoqCalls(Map<String, JavaClass> classes, CoqNames names, CoqOutput output) {
        this.classes = classes;
        this.names = names;
        this.output = output;
    }

    boolean isClass(String name) {
        return classes.containsKey(name) || name.equals("Math");
    }

    JavaClass classOf(Routine routine) {
        return find(routine.owner()).orElseThrow();
    }

    private Optional<JavaClass> find(String type) {
        return Optional.ofNullable(classes.get(type.replaceAll(".*\\.|<.*", "")));
    }

    List<Routine> routinesOf(JavaClass owner) {
        return routines.computeIfAbsent(owner.name(), name -> owner.routines());
    }

    /** The name of a Java variable in Coq, where it must not hide an index such as G, S or k. */
    String variable(String name) {
        return names.isIndex(name) ? name + "'" : name.replace("\\", "");
    }

    boolean isSortTest(Term call) {
        return names.primitive(call.coq().replaceFirst("^\\((\\w+).*", "$1")).isPresent();
    }

    String coqType(String javaType, Token at) {
        if (javaType.equals("IntSet")) {
            return "{set _}";
        } else if (javaType.startsWith("List<")) {
            return "(aList " + coqType(javaType.replaceAll("^List<|>$", ""), at) + ")";
        }
        Head reading = names.reading(javaType).orElseThrow(() -> at.error("the dictionary has no reading of " + javaType));
        return reading.applied(reading.name());
    }

    Term field(String type, Token name, Optional<Term> self) {
        Optional<JavaClass> owner = find(type);
        Optional<Formula> constant = owner.flatMap(found -> found.constant(name));
        if (constant.isPresent()) {
            Optional<Head> primitive = names.primitive(type + "_" + name.text());
            return primitive.isPresent() ? apply(primitive.get(), List.of(new Term("G", Sort.OTHER, "Graph")), "int", name)
                    : new CoqTranslator(this, type, Map.of()).value(constant.get());
        }
        Routine getter = owner.flatMap(found -> found.getter(name.text()))
                .filter(found -> names.primitive(found.name()).isPresent() || names.meaning(found).isPresent())
                .orElseThrow(() -> name.error("'" + name.text() + "' of " + type + " has no translation to Coq: it is no "
                        + "constant, and its getter is not in the dictionary and has no meaning"));
        return call(getter, self.stream().toList(), false, name);
    }

    Term method(String type, Token name, Optional<Term> receiver, List<Term> arguments, boolean asProp) {
        List<Term> all = new ArrayList<>(arguments);
        Optional<JavaClass> owner = find(type);
        if (owner.isEmpty()) {
            receiver.ifPresent(object -> all.add(0, object));
            Head primitive = names.primitive(type.replaceFirst("<.*", "") + "_" + name.text())
                    .orElseThrow(() -> name.error("the dictionary has no " + type + "." + name.text()));
            return apply(primitive, all, type.replaceAll("^[^<]*<|>$", ""), name);
        }
        List<Routine> named = routinesOf(owner.get()).stream().filter(routine -> routine.at().is(name.text())).toList();
        Optional<String> parent = owner.get().superclass();
        if (named.size() == 1 && (parent.isEmpty() || !isPrimitiveOf(parent.get(), name))) {
            receiver.filter(object -> !named.get(0).isStatic()).ifPresent(object -> all.add(0, object));
            return call(named.get(0), all, asProp, name);
        } else if (parent.isPresent() && named.size() <= 1) {
            return method(parent.get(), name, receiver, arguments, asProp);
        }
        throw name.error(type + " must have exactly one method " + name.text() + " for Coq to read it");
    }

    private boolean isPrimitiveOf(String type, Token name) {
        return names.primitive(type + "_" + name.text()).isPresent();
    }

    private Term call(Routine routine, List<Term> given, boolean asProp, Token at) {
        if (given.size() != routine.parameters().size()) {
            throw at.error(routine.name() + " takes other arguments");
        }
        List<Term> arguments = new ArrayList<>();
        for (int i = 0; i < given.size(); i++) {
            arguments.add(upcast(given.get(i), routine.parameters().get(i).type()));
        }
        Optional<Head> primitive = names.primitive(routine.name());
        if (primitive.isPresent()) {
            return apply(primitive.get(), arguments, routine.type(), at);
        }
        Map<String, Term> variables = new HashMap<>();
        for (int i = 0; i < arguments.size(); i++) {
            variables.put(routine.parameters().get(i).name(), arguments.get(i));
        }
        CoqTranslator inside = new CoqTranslator(this, routine.owner(), variables);
        Term term = meant(routine, arguments, asProp, at).orElseGet(() -> translated(routine, arguments, inside, asProp));
        List<Formula> hypotheses = routine.clauses("requires").stream().flatMap(clause -> clause.conjuncts().stream())
                .filter(condition -> !inside.holdsByType(condition)).toList();
        return hypotheses.isEmpty() ? term
                : new Term("(when " + inside.all(hypotheses, false) + " " + term.coq() + ")", term.sort(), term.type());
    }

    /** A subclass that the dictionary reads differently has an entry {@code super}. */
    private Term upcast(Term term, String type) {
        boolean differs = !term.type().equals(type) && names.primitive(term.type() + "_super").isPresent();
        return differs ? new Term("(" + term.type() + "_super " + term.coq() + ")", Sort.OTHER, type) : term;
    }

    private Optional<Term> meant(Routine routine, List<Term> arguments, boolean asProp, Token at) {
        Optional<Head> meaning = names.meaning(routine);
        if (meaning.isPresent()) {
            new CoqContract(this, routine).write();
        }
        boolean propFits = asProp && routine.type().equals("boolean");
        return meaning.filter(head -> propFits || !head.type().equals("Prop"))
                .map(head -> apply(head, arguments, routine.type(), at));
    }

    Term apply(Head head, List<Term> arguments, String javaType, Token at) {
        if (head.arguments().size() != arguments.size()) {
            throw at.error(head.name() + " must take " + arguments.size() + " arguments");
        }
        output.imports(head.module());
        StringBuilder coq = new StringBuilder("(" + head.name());
        for (int i = 0; i < arguments.size(); i++) {
            coq.append(' ').append(arguments.get(i).as(Sort.of(head.arguments().get(i).type(), "")));
        }
        return new Term(coq + ")", Sort.of(head.type(), javaType), javaType);
    }

    /** A Java body is put in place of the call. A value that is given in JML becomes a function of its own. */
    private Term translated(Routine routine, List<Term> arguments, CoqTranslator inside, boolean asProp) {
        Formula value = routine.value().orElseThrow(() -> routine.at().error(routine.name() + " is called by a contract, so it "
                + "needs a meaning, an entry in the dictionary, a body of one return, or one ensures that is an equation"));
        if (!routine.isModel() && routine.clauses("ensures").isEmpty()) {
            return inside.translate(value, asProp);
        }
        boolean isTruth = routine.type().equals("boolean");
        String name = routine.name() + (isTruth && !asProp ? "_bool" : "");
        output.define(name, classOf(routine), routine.at(), () -> {
            CoqSignature signature = new CoqSignature(this, routine, arguments.stream().map(Term::sort).toList());
            Term body = signature.scope().translate(value, asProp && isTruth);
            results.put(name, asProp && isTruth ? Sort.PROP : body.sort());
            return signature.function(name, asProp && isTruth ? "(" + body.coq() + " : Prop)" : body.coq());
        });
        return new Term(name, results.getOrDefault(name, Sort.OTHER), routine.type()).appliedTo(arguments);
    }

    /** What is known of an object beyond its type: the invariants of the objects that it holds, and its own. */
    List<String> invariants(Term object) {
        List<String> all = invariantsOfParts(object);
        find(object.type()).filter(owner -> names.reading(owner.name()).filter(head -> !head.isStanding()).isPresent())
                .filter(owner -> !owner.invariants().isEmpty()).ifPresent(owner -> all.add(invariant(owner, object)));
        return all;
    }

    List<String> invariantsOfParts(Term object) {
        List<String> all = new ArrayList<>();
        for (Routine getter : find(object.type()).map(this::routinesOf).orElse(List.of())) {
            boolean isPart = !getter.isStatic() && getter.parameters().size() == 1 && !getter.type().equals(object.type());
            if (isPart && names.primitive(getter.name()).isPresent()) {
                all.addAll(invariants(call(getter, List.of(object), false, getter.at())));
            }
        }
        return all;
    }

    private String invariant(JavaClass owner, Term object) {
        Routine invariant = owner.invariant(List.of());
        return meant(invariant, List.of(object), true, invariant.at()).map(Term::coq)
                .orElseGet(() -> new CoqTranslator(this, owner.name(), Map.of("this", object)).all(owner.invariants(), true));
    }

    /** The invariants of the standing objects that these indices fix, where the reading does not imply them. */
    List<String> standingInvariants(List<String> indices, String except) {
        List<String> all = new ArrayList<>();
        for (JavaClass owner : classes.values()) {
            Optional<Head> reading = names.reading(owner.name()).filter(Head::isStanding)
                    .filter(head -> head.binders().stream().allMatch(binder -> indices.contains(binder.name())));
            if (reading.isPresent() && names.meaning(owner.invariant(List.of())).isPresent() && !owner.name().equals(except)) {
                all.add(invariant(owner, new Term(reading.get().applied("The" + owner.name()), Sort.OTHER, owner.name())));
            }
        }
        return all;
    }
}
