package org.bcoloring.lemma;

import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import org.bcoloring.contract.Budget;
import org.bcoloring.contract.Clause;
import org.bcoloring.contract.ContractListener;
import org.bcoloring.contract.ContractViolation;
import org.bcoloring.contract.Contracts;
import org.bcoloring.contract.OutOfBudget;
import org.bcoloring.contract.Probe;
import org.bcoloring.feedbackedge.Threshold;
import org.bcoloring.feedbackedge.core.Instance;
import org.bcoloring.graph.IntSet;
import org.bcoloring.lemma.Outcome.Kind;
import org.bcoloring.lemma.draw.Arguments;
import org.bcoloring.lemma.draw.Generators;
import org.bcoloring.lemma.draw.Parameter;

/**
 * One input's turn. The arguments are drawn in order, and each {@code requires} is evaluated as soon as it can be, with
 * some backtracking. Then the method runs, and its {@code ensures} are evaluated.
 */
final class Attempt implements ContractListener {
    /** How many values of one parameter are followed up, and how many are offered for all of them. */
    private static final int MOST_FOLLOWED = 4;
    private static final int MOST_OFFERED = 400;
    private static final long MOST_STEPS = 5_000;

    private final Charge charge;
    private final Part part;
    private final boolean inner;
    private final Outcome outcome;
    private final Arguments drawn;
    private final List<Integer> met = new ArrayList<>();
    private final int n;
    private final int k;
    private int offered;

    /**
     * What is tried.
     *
     * @param dropped a hypothesis that has to be false, since the others alone are to give the conclusion
     * @param requires as {@link Part#requiresByLastParameter} gives them
     * @param rehearses whether |S| + 18 may stand in for a larger bound on k
     */
    record Charge(Part part, Optional<Clause> dropped, List<List<Clause>> requires, boolean rehearses) {
    }

    private Attempt(Charge charge, Input input, boolean inner, Budget budget) {
        Outcome fresh = new Outcome(input);
        Budget steps = budget.limitedTo(MOST_STEPS + input.sample().graph().vertexCount() * 20L);
        this.charge = charge;
        this.part = charge.part();
        this.inner = inner;
        this.outcome = fresh;
        this.n = input.sample().graph().vertexCount();
        this.k = input.sample().k();
        this.drawn = new Arguments(input.sample(), input.dice(), () -> {
            fresh.work++;
            steps.check();
        });
    }

    /** Tries an input, with the contracts inside the proof on or off. The caller has all contracts off. */
    static Outcome of(Charge charge, Input input, boolean inner, Budget budget) {
        Attempt attempt = new Attempt(charge, input, inner, budget);
        Outcome outcome = attempt.outcome;
        outcome.work += 60 + attempt.n / 3;
        try {
            attempt.bind(0);
        } catch (OutOfBudget tooLong) {
            outcome.kind = Kind.SILENT;
        }
        return outcome;
    }

    /** Draws the parameters from this one on, and tells whether that led to a call of which the conclusion says something. */
    private boolean bind(int index) {
        if (index == part.parameters().size()) {
            conclude();
            return outcome.kind != Kind.SILENT;
        }
        Parameter parameter = part.parameters().get(index);
        Iterator<? extends Object> options = Generators.options(parameter, drawn, outcome.input.dice().at(parameter.name()));
        // Where nothing sifts the values, the first are the promising ones.
        int toFollow = Collections.disjoint(charge.requires().get(index), part.hypotheses()) ? 2 : MOST_FOLLOWED;
        while (toFollow > 0 && offered++ < MOST_OFFERED && k >= outcome.leastK && options.hasNext()) {
            Object value = options.next();
            outcome.work += value instanceof Integer ? 1 : value instanceof IntSet ? 4 : 20 + 2 * k;
            outcome.arguments.add(value);
            drawn.push(parameter, value);
            int before = met.size();
            if (meets(charge.requires().get(index), value instanceof Integer)) {
                if (bind(index + 1)) {
                    return true;
                }
                toFollow--;
            }
            met.subList(before, met.size()).clear();
            drawn.pop();
            outcome.arguments.remove(index);
        }
        return false;
    }

    /** To say how near a miss was, it goes on past a false clause, except for one of the many numbers on offer. */
    private boolean meets(List<Clause> clauses, boolean hasty) {
        boolean all = true;
        for (int i = 0; i < clauses.size() && (all || !hasty); i++) {
            if (isAsWanted(clauses.get(i))) {
                met.add(clauses.get(i).line());
            } else {
                all = false;
            }
        }
        if (met.size() > outcome.closest.size() || outcome.closestArguments.isEmpty()) {
            outcome.closest = List.copyOf(met);
            outcome.closestArguments = List.copyOf(outcome.arguments);
        }
        return all;
    }

    private boolean isAsWanted(Clause clause) {
        Probe probe = new Probe();
        boolean holds;
        outcome.work += 1 + k / 8;
        try {
            holds = part.holds(clause, probe, outcome.arguments, null);
        } catch (OutOfBudget e) {
            throw e;
        } catch (RuntimeException outOfRange) {
            holds = false;
        }
        if (charge.dropped().isPresent() && charge.dropped().get() == clause) {
            return !holds;
        }
        Optional<Instance> instance = probe.leastK() > 0 && clause.isBoundOnK() ? drawn.latest(Instance.class) : Optional.empty();
        return instance.isPresent() ? meetsBound(instance.get(), (int) probe.leastK()) : holds;
    }

    private boolean meetsBound(Instance instance, int asked) {
        int least = charge.rehearses() ? Math.min(asked, Threshold.CORE.leastK(instance.core()) + 1) : asked;
        outcome.p = instance.p();
        outcome.leastK = Math.max(outcome.leastK, least);
        outcome.owedK = k < asked ? asked : outcome.owedK;
        return k >= least;
    }

    private void conclude() {
        outcome.kind = Kind.SILENT;
        outcome.cases.clear();
        outcome.reached.clear();
        try {
            outcome.work += part.isConstructive() ? n / 2 : 0;
            outcome.result = inner ? Contracts.checked(this, () -> part.call(outcome.arguments))
                    : Contracts.traced(this::proofCase, () -> part.call(outcome.arguments));
            for (Clause clause : part.conclusions()) {
                Probe probe = new Probe();
                outcome.work += 5 + n / 4;
                if (!part.holds(clause, probe, outcome.arguments, outcome.result)) {
                    outcome.witnesses.putAll(probe.witnesses());
                    falsify(clause);
                    return;
                } else if (probe.isReached()) {
                    outcome.reached.put(clause, probe.constants());
                }
            }
            outcome.kind = outcome.reached.isEmpty() || returnedEarly() ? Kind.SILENT : Kind.HELD;
        } catch (ContractViolation violation) {
            boolean own = part.conclusions().contains(violation.clause());
            violation.objects().forEach((name, value) -> outcome.witnesses.put(
                    own ? name : name + " in " + violation.clause().member(), value));
            falsify(violation.clause());
        } catch (OutOfBudget e) {
            throw e;
        } catch (RuntimeException e) {
            outcome.kind = Kind.THREW;
            outcome.fault = "throws " + e.getClass().getSimpleName() + (e.getMessage() == null ? "" : ": " + e.getMessage());
        }
    }

    private void falsify(Clause clause) {
        outcome.kind = Kind.FALSE;
        outcome.clause = Optional.of(clause);
        outcome.fault = clause.text();
    }

    /** A construction that hands back what it was given has had nothing to do. */
    private boolean returnedEarly() {
        return !(outcome.result instanceof Integer) && outcome.arguments.stream()
                .flatMap(argument -> Arguments.withParts(argument).stream()).anyMatch(given -> given == outcome.result);
    }

    @Override
    public void proofCase(String name) {
        outcome.cases.add(name);
    }

    @Override
    public void held(Clause clause) {
        outcome.innerWork += 2 + n / 16;
    }

    /** Whether the arguments meet the invariants of their types, which the generators are otherwise trusted with. */
    static boolean isWellFormed(List<Object> arguments) {
        try {
            for (Object part : arguments.stream().flatMap(argument -> Arguments.withParts(argument).stream()).toList()) {
                for (Method method : part.getClass().getDeclaredMethods()) {
                    if (method.getName().equals("$invariants")) {
                        method.setAccessible(true);
                        Contracts.checked(new ContractListener() { }, () -> String.valueOf(Part.invoke(method, part)));
                    }
                }
            }
            return true;
        } catch (ContractViolation broken) {
            return false;
        }
    }
}
