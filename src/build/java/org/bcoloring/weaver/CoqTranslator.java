package org.bcoloring.weaver;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.bcoloring.weaver.CoqNames.Head;
import org.bcoloring.weaver.Formula.Kind;
import org.bcoloring.weaver.Term.Sort;

/**
 * Turns a JML expression into Coq. A condition becomes a proposition, and a {@code bool} where it is counted or chooses
 * between two values.
 *
 * @param owner the class in which the expression stands
 * @param variables what each name in scope stands for
 */
record CoqTranslator(CoqCalls calls, String owner, Map<String, Term> variables) {
    /** These only say what sort of thing their argument is, which in Coq is its type. */
    static final Set<String> SORTS = Set.of("hasVertex", "hasVertices", "isColor", "isBColoring", "isBColoringOf", "isTotal");
    private static final Map<String, String> ARITHMETIC = Map.of("+", "add", "-", "sub", "*", "mul");
    private static final Map<String, String> ORDER = Map.of("<", "lt", "<=", "le", ">", "gt", ">=", "ge");

    CoqTranslator with(String name, Term term) {
        Map<String, Term> more = new HashMap<>(variables);
        more.put(name, term);
        return new CoqTranslator(calls, owner, more);
    }

    Term value(Formula f) {
        return translate(f, false);
    }

    Term translate(Formula f, boolean asProp) {
        return switch (f.kind()) {
            case NUMBER -> Term.number(f.text().replace("L", "") + "%Z");
            case NAME -> name(f.head());
            case FIELD -> calls.field(typeName(f.part(0)).orElseThrow(() -> unknown(f.head())), f.head(), Optional.empty());
            case CALL -> call(f, asProp);
            case QUANTIFIER -> quantifier(f, asProp);
            case OPERATOR -> operator(f, asProp);
        };
    }

    private static JmlError unknown(Token token) {
        return token.error("'" + token.text() + "' has no translation to Coq");
    }

    private Term name(Token name) {
        if (name.is("true") || name.is("false")) {
            return Term.truth(name.text(), false);
        }
        Term variable = variables.get(name.text());
        return variable != null ? variable : calls.field(owner, name, Optional.ofNullable(variables.get("this")));
    }

    /** The class that a receiver names, if it is not a value. */
    private Optional<String> typeName(Formula f) {
        boolean named = f.kind() == Kind.FIELD || f.kind() == Kind.NAME && !variables.containsKey(f.text());
        return named && calls.isClass(f.text()) ? Optional.of(f.text()) : Optional.empty();
    }

    private Term call(Formula f, boolean asProp) {
        Formula receiver = f.part(0);
        List<Term> arguments = f.parts().stream().skip(1).map(this::value).toList();
        if (receiver.is(Kind.NAME, "")) {
            Term replaced = variables.get(f.text() + "()");
            return replaced != null ? replaced.appliedTo(arguments)
                    : calls.method(owner, f.head(), Optional.ofNullable(variables.get("this")), arguments, asProp);
        } else if (receiver.is(Kind.NAME, "IntSet") && f.text().equals("of") && !arguments.isEmpty()) {
            return new Term(arguments.stream().map(Term::coq).collect(Collectors.joining("; ", "[set ", "]")), Sort.OTHER,
                    "IntSet");
        } else if (typeName(receiver).isPresent()) {
            return calls.method(receiver.text(), f.head(), Optional.empty(), arguments, asProp);
        }
        Term object = value(receiver);
        if (f.text().equals("contains") && arguments.get(0).sort() == Sort.OPTION) {
            return Term.truth("(IntSet_containsOption " + object.coq() + " " + arguments.get(0).coq() + ")", false);
        }
        return calls.method(object.type(), f.head(), Optional.of(object), arguments, asProp);
    }

    private Term operator(Formula f, boolean asProp) {
        String operator = f.text();
        if (operator.equals("!")) {
            Term operand = translate(f.part(0), asProp);
            return Term.truth((operand.sort() == Sort.PROP ? "(~ " : "(~~ ") + operand.coq() + ")", operand.sort() == Sort.PROP);
        } else if (f.parts().size() == 1) {
            return Term.number("(Z.opp " + number(f.part(0)) + ")");
        } else if (ARITHMETIC.containsKey(operator)) {
            return Term.number("(Z." + ARITHMETIC.get(operator) + " " + number(f.part(0)) + " " + number(f.part(1)) + ")");
        } else if (ORDER.containsKey(operator)) {
            String relation = "(Z." + ORDER.get(operator) + (asProp ? " " : "b ");
            return Term.truth(relation + number(f.part(0)) + " " + number(f.part(1)) + ")", asProp);
        }
        return switch (operator) {
            case "?" -> conditional(f, asProp);
            case "&&" -> Term.truth(all(f.conjuncts(), asProp), asProp);
            case "||" -> connect(f, asProp ? "\\/" : "||", asProp);
            case "<==>" -> connect(f, asProp ? "<->" : "==", asProp);
            case "==>" -> asProp ? Term.truth(implies(f.part(0).conjuncts(), translate(f.part(1), true).coq()), true)
                    : connect(f, "==>", false);
            default -> equation(f, asProp);
        };
    }

    private String number(Formula f) {
        return value(f).as(Sort.NUMBER);
    }

    private Term connect(Formula f, String connective, boolean asProp) {
        return Term.truth("(" + translate(f.part(0), asProp).coq() + " " + connective + " "
                + translate(f.part(1), asProp).coq() + ")",
                asProp);
    }

    private Term conditional(Formula f, boolean asProp) {
        Term yes = translate(f.part(1), asProp);
        Term no = translate(f.part(2), asProp);
        Sort sort = asProp ? Sort.PROP : common(yes, no);
        String suffix = asProp ? " : Prop)" : ")";
        return new Term("(if " + value(f.part(0)).coq() + " then (" + yes.as(sort) + suffix + " else (" + no.as(sort) + suffix
                + ")",
                sort, yes.type());
    }

    private static Sort common(Term a, Term b) {
        return a.sort() == Sort.NUMBER || b.sort() == Sort.NUMBER ? Sort.NUMBER : a.sort() == Sort.ELEMENT ? b.sort() : a.sort();
    }

    private Term equation(Formula f, boolean asProp) {
        Term left = value(f.part(0));
        Term right = value(f.part(1));
        Sort sort = common(left, right);
        boolean equal = f.text().equals("==");
        if (sort == Sort.OTHER && !equal) {
            throw f.head().error("Coq cannot tell two objects apart");
        } else if (sort == Sort.OTHER && agreement(left).isPresent()) {
            return calls.apply(agreement(left).get(), List.of(left, right), "boolean", f.head());
        } else if (sort == Sort.OTHER) {
            return Term.truth("(identical " + left.coq() + " " + right.coq() + " erefl)", false);
        }
        String a = left.as(sort);
        String b = right.as(sort);
        if (asProp && (equal || sort == Sort.NUMBER)) {
            return Term.truth("(" + a + (equal ? " = " : " <> ") + b + ")", true);
        }
        String test = sort == Sort.NUMBER ? "(Z.eqb " + a + " " + b + ")" : "(" + a + " == " + b + ")";
        return Term.truth(equal ? test : "(~~ " + test + ")", false);
    }

    /** How the dictionary says that two values stand for one object of this class, if it does. */
    Optional<Head> agreement(Term object) {
        return calls.names.primitive(object.type() + "_agrees");
    }

    /** Whether a condition is true as soon as it has a type in Coq. */
    boolean holdsByType(Formula f) {
        return f.kind() == Kind.CALL && SORTS.contains(f.text()) && calls.isSortTest(value(f))
                || f.is(Kind.OPERATOR, "==") && value(f.part(0)).sort() == Sort.OTHER && agreement(value(f.part(0))).isEmpty();
    }

    /** Joins conditions and a last operand. Those that hold by their type are shown to the type checker only. */
    private String chain(List<Formula> conditions, boolean asProp, String connective, Optional<String> last) {
        StringBuilder text = new StringBuilder("(");
        List<String> operands = new ArrayList<>();
        for (Formula condition : conditions) {
            if (holdsByType(condition)) {
                text.append("let _ := ").append(value(condition).coq()).append(" in ");
            } else {
                operands.add(translate(condition, asProp).coq());
            }
        }
        last.ifPresent(operands::add);
        return text + (operands.isEmpty() ? "true" : String.join(connective, operands)) + ")";
    }

    String all(List<Formula> conditions, boolean asProp) {
        return chain(flat(conditions), asProp, asProp ? " /\\\n  " : " && ", Optional.empty());
    }

    String implies(List<Formula> conditions, String conclusion) {
        return chain(flat(conditions), true, " ->\n  ", Optional.of(conclusion));
    }

    private static List<Formula> flat(List<Formula> conditions) {
        return conditions.stream().flatMap(condition -> condition.conjuncts().stream()).toList();
    }

    private Term quantifier(Formula f, boolean asProp) {
        String type = f.part(0).text();
        String x = calls.variable(f.part(1).text());
        List<Formula> range = new ArrayList<>(f.part(2).conjuncts());
        String binder = x;
        String check = "";
        Sort sort = type.equals("int") ? Sort.ELEMENT : Sort.OTHER;
        if (isInterval(range, "0", "<", "vertexCount")) {
            binder = x + " : vertices " + value(range.get(1).part(1).part(0)).coq();
            range.subList(0, 2).clear();
        } else if (isInterval(range, "1", "<=", "k")) {
            binder = x + " : 'I_k";
            check = "let _ := identical (Z.of_nat k) " + number(range.get(1).part(1)) + " erefl in ";
            range.subList(0, 2).clear();
        } else if (!range.get(0).is(Kind.CALL, "contains")) {
            binder = x + " : Z";
            sort = Sort.NUMBER;
        } else if (sort == Sort.OTHER) {
            binder = x + " : " + calls.coqType(type, f.head());
        }
        Term variable = new Term(x, sort, type);
        CoqTranslator inner = with(f.part(1).text(), variable);
        List<String> invariants = calls.invariants(variable);
        boolean isTruth = f.text().equals("\\forall") || f.text().equals("\\exists");
        if (!(asProp && isTruth) && !invariants.isEmpty()) {
            throw f.head().error("objects with an invariant can be quantified over, but not counted");
        }
        return inner.bind(f, binder, check, invariants, range, asProp && isTruth);
    }

    /** Whether a range starts as {@code low <= x && x < owner.bound()} does. */
    private static boolean isInterval(List<Formula> range, String low, String relation, String bound) {
        return range.size() >= 2 && range.get(0).is(Kind.OPERATOR, "<=") && range.get(0).part(0).is(Kind.NUMBER, low)
                && range.get(1).is(Kind.OPERATOR, relation) && range.get(1).part(1).is(Kind.CALL, bound);
    }

    private Term bind(Formula f, String binder, String check, List<String> invariants, List<Formula> range, boolean asProp) {
        Formula body = f.part(3);
        List<Formula> both = new ArrayList<>(range);
        both.add(body);
        if (asProp) {
            boolean every = f.text().equals("\\forall");
            String given = invariants.stream().map(invariant -> invariant + (every ? " -> " : " /\\ "))
                    .collect(Collectors.joining());
            return Term.truth("(" + check + (every ? "forall " : "exists ") + binder + ", " + given
                    + (every ? implies(range, translate(body, true).coq()) : all(both, true)) + ")", true);
        }
        String filter = all(range, false);
        return switch (f.text()) {
            case "\\forall" -> Term.truth("(" + check + "[forall " + binder + ", " + filter + " ==> " + value(body).coq()
                    + "])", false);
            case "\\exists" -> Term.truth("(" + check + "[exists " + binder + ", " + all(both, false) + "])", false);
            case "\\num_of" -> Term.number("(" + check + "Z.of_nat #|[set " + binder + " | " + all(both, false) + "]|)");
            default -> Term.number("(" + check + "\\big[Z.add/0%Z]_(" + binder + " | " + filter + ") " + number(body) + ")");
        };
    }
}
