package org.bcoloring.audit;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.bcoloring.contract.Budget;
import org.bcoloring.contract.Call;
import org.bcoloring.contract.Clause;
import org.bcoloring.contract.ContractListener;
import org.bcoloring.contract.Count;

/**
 * What every audit keeps: the steps so far, the statements under way, and how often each was evaluated. It listens
 * ahead of the narrators, so they find a call on the stack when it is entered and gone when it has returned.
 */
final class Story implements ContractListener {
    final List<Step> steps = new ArrayList<>();
    final Map<Clause, Long> held = new HashMap<>();
    final Map<String, Long> cases = new LinkedHashMap<>();
    /** The largest count of each kind. */
    final Map<String, Count> counts = new LinkedHashMap<>();

    private final Budget budget;
    private final Map<List<String>, Long> conclusions = new HashMap<>();
    /** The innermost call first. An exception leaves it as it was when that was thrown. */
    private final Deque<Call> stack = new ArrayDeque<>();
    /** The calls under way whose hypothesis was false and excused. They say nothing, so they do not count. */
    private final Set<Call> groundless = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Set<String> untoldCases = new LinkedHashSet<>();

    /** The budget is checked before anything is recorded, so a run that was left behind records nothing more. */
    Story(Budget budget) {
        this.budget = budget;
    }

    @Override
    public void entered(Call call) {
        budget.check();
        stack.push(call);
    }

    @Override
    public void returned(Call call, Object result, boolean concluded) {
        budget.check();
        stack.pop();
        conclusions.merge(call.statements(), !groundless.remove(call) && concluded ? 1L : 0L, Long::sum);
    }

    /** A hypothesis of the member that has just been entered is false. A constructor is not on the stack by then. */
    void lacksHypothesis(String member) {
        stack.stream().limit(1).filter(call -> call.member().equals(member)).forEach(groundless::add);
    }

    @Override
    public void held(Clause clause) {
        budget.check();
        held.merge(clause, 1L, Long::sum);
    }

    @Override
    public void proofCase(String name) {
        budget.check();
        cases.merge(name, 1L, Long::sum);
        untoldCases.add(name);
    }

    @Override
    public void counted(Count count) {
        budget.check();
        counts.merge(count.what(), count, (old, latest) -> latest.value() > old.value() ? latest : old);
    }

    /** Adds a step, which takes the proof cases since the last one. */
    Step step(String stage, String title, String... members) {
        budget.check();
        Step step = new Step(stage, title, List.of(members), List.copyOf(untoldCases));
        skip();
        steps.add(step);
        return step;
    }

    /** The stage of the last step. */
    String stage() {
        return steps.get(steps.size() - 1).stage;
    }

    /** Adds a remark on the last step's picture. */
    Step aside(String stage, String title, String... members) {
        budget.check();
        Step last = steps.get(steps.size() - 1);
        Step step = new Step(stage, title, List.of(members), List.of()).onPictureOf(last);
        step.roles.remove(Role.FOCUS);
        steps.add(step);
        return step;
    }

    /** Passes over something that gets no step. */
    void skip() {
        untoldCases.clear();
    }

    /** The calls under way, the innermost first. */
    List<Call> calls() {
        return List.copyOf(stack);
    }

    /** The statements under way, the outermost first. */
    List<String> statementsUnderWay() {
        List<String> marks = new ArrayList<>(stack.stream().map(call -> String.join(", ", call.statements())).distinct()
                .toList());
        Collections.reverse(marks);
        return marks;
    }

    Optional<String> innermost() {
        return stack.stream().findFirst().map(call -> String.join(", ", call.statements()));
    }

    /** For each statement that ran, lettered parts together, the calls in which its conclusion was evaluated. */
    SortedMap<String, Long> evaluations() {
        SortedMap<String, Long> evaluations = new TreeMap<>(Catalog.PAPER_ORDER);
        conclusions.forEach((marks, count) -> marks.stream().map(Catalog::number).distinct()
                .forEach(statement -> evaluations.merge(statement, count, Long::sum)));
        return evaluations;
    }

    /** An argument of a call, by the name of its parameter. */
    static <T> T argument(Call call, String name, Class<T> type) {
        Object value = call.values().get(name);
        if (value == null) {
            throw new IllegalArgumentException(call.member() + " has no parameter " + name);
        }
        return cast(value, type);
    }

    @SuppressWarnings("nullness:return") // cast returns its argument
    private static <T> T cast(Object value, Class<T> type) {
        return type.cast(value);
    }

    /** A vertex or a color among the arguments of a call. */
    static int number(Call call, String name) {
        return argument(call, name, Integer.class);
    }
}
