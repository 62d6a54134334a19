package org.bcoloring.audit.story;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.bcoloring.audit.Catalog;
import org.bcoloring.contract.Budget;
import org.bcoloring.contract.Call;
import org.bcoloring.contract.Clause;
import org.bcoloring.contract.ContractListener;
import org.bcoloring.contract.Contracts;
import org.bcoloring.contract.Count;
import org.bcoloring.graph.Graph;

/**
 * What every audit keeps: the steps so far, the statements under way, and how often each was evaluated. It listens
 * ahead of the narrators, so they find a call on the stack when it is entered and gone when it has returned.
 */
public final class Story implements ContractListener {
    private final Graph g;
    private final Budget budget;
    private final List<Step> steps = new ArrayList<>();
    private final Map<Clause, Long> held = new HashMap<>();
    private final Map<String, Long> cases = new LinkedHashMap<>();
    private final Map<String, Count> counts = new LinkedHashMap<>();
    private final Map<List<String>, Long> conclusions = new HashMap<>();
    /** The innermost call first. An exception leaves it as it was when that was thrown. */
    private final Deque<CallRecord> stack = new ArrayDeque<>();
    /** The last call of each member that has returned since the step before. Steps in a row share them. */
    private final Map<String, CallRecord> returned = new HashMap<>();
    private boolean returnedAreTold;
    private final Set<String> untoldCases = new LinkedHashSet<>();

    /** The budget is checked before anything is recorded, so a run that was left behind records nothing more. */
    public Story(Graph g, Budget budget) {
        this.g = g;
        this.budget = budget;
    }

    @Override
    public void entered(Call call) {
        budget.check();
        if (returnedAreTold) {
            returned.clear();
            returnedAreTold = false;
        }
        returned.remove(call.member());
        stack.push(new CallRecord(call, g));
    }

    @Override
    public void returned(Call call, Object result, boolean concluded) {
        budget.check();
        CallRecord record = stack.pop();
        record.returned(result);
        returned.put(call.member(), record);
        conclusions.merge(call.statements(), concluded && !record.isGroundless() ? 1L : 0L, Long::sum);
    }

    @Override
    public void held(Clause clause) {
        budget.check();
        held.merge(clause, 1L, Long::sum);
        note(clause, CallRecord.Fate.HELD);
    }

    /** Notes what became of a clause in the innermost call. A constructor is not on the stack for its hypotheses. */
    public void note(Clause clause, CallRecord.Fate fate) {
        CallRecord innermost = stack.peek();
        if (innermost != null && innermost.member().equals(clause.member())) {
            innermost.note(clause, fate);
        }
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
    public Step step(String stage, String title, String... members) {
        budget.check();
        Step step = add(new Step(stage, title, List.of(members), List.copyOf(untoldCases)));
        skip();
        return step;
    }

    /** Adds a remark on the last step's picture. */
    public Step aside(String stage, String title, String... members) {
        budget.check();
        return add(new Step(stage, title, List.of(members), List.of()).onPictureOf(last()).unmark(Role.FOCUS));
    }

    private Step add(Step step) {
        steps.add(bind(step));
        return step;
    }

    private Step bind(Step step) {
        step.members().forEach(member -> callOf(member).ifPresent(step::about));
        return step;
    }

    /** The call of a member that has returned since the step before, or else the innermost that is under way. */
    public Optional<CallRecord> callOf(String member) {
        return Optional.ofNullable(returned.get(member))
                .or(() -> stack.stream().filter(call -> call.member().equals(member)).findFirst());
    }

    /** Calls the definitions that a step asks for, with contracts on, and makes the step about those calls. */
    public void evaluateDefinitions(Step step) {
        returned.clear();
        step.definitions().forEach(Runnable::run);
        Contracts.unchecked(() -> bind(step));
    }

    /** Passes over something that gets no step. */
    public void skip() {
        untoldCases.clear();
        returnedAreTold = true;
    }

    /** Drops all but the first steps. */
    public void forgetFrom(int step) {
        steps.subList(step, steps.size()).clear();
        skip();
    }

    public List<Step> steps() {
        return Collections.unmodifiableList(steps);
    }

    public Step last() {
        return steps.get(steps.size() - 1);
    }

    /** How often a clause held in the whole run, and not vacuously. */
    public long timesHeld(Clause clause) {
        return held.getOrDefault(clause, 0L);
    }

    /** How often each case of a proof was taken, in the order of their first use. */
    public Map<String, Long> cases() {
        return Collections.unmodifiableMap(cases);
    }

    /** The largest count of each kind. */
    public Map<String, Count> counts() {
        return Collections.unmodifiableMap(counts);
    }

    /** The calls under way, the innermost first. */
    public List<Call> calls() {
        return stack.stream().map(CallRecord::call).toList();
    }

    /** The statements under way, the outermost first. */
    public List<String> statementsUnderWay() {
        List<String> marks = new ArrayList<>(calls().stream().map(call -> String.join(", ", call.statements())).distinct()
                .toList());
        Collections.reverse(marks);
        return marks;
    }

    public Optional<String> innermost() {
        return calls().stream().findFirst().map(call -> String.join(", ", call.statements()));
    }

    /** For each statement that ran, lettered parts together, the calls in which its conclusion was evaluated. */
    public SortedMap<String, Long> evaluations() {
        SortedMap<String, Long> evaluations = new TreeMap<>(Catalog.PAPER_ORDER);
        conclusions.forEach((marks, count) -> marks.stream().map(Catalog::number).distinct()
                .forEach(statement -> evaluations.merge(statement, count, Long::sum)));
        return evaluations;
    }
}
