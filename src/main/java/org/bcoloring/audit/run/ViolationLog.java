package org.bcoloring.audit.run;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.bcoloring.audit.Catalog;
import org.bcoloring.audit.Words;
import org.bcoloring.audit.story.CallRecord;
import org.bcoloring.audit.story.ClauseValues;
import org.bcoloring.audit.story.Likeness;
import org.bcoloring.audit.story.Role;
import org.bcoloring.audit.story.Step;
import org.bcoloring.audit.story.Story;
import org.bcoloring.audit.story.Violation;
import org.bcoloring.contract.Call;
import org.bcoloring.contract.Clause;
import org.bcoloring.contract.ContractListener;
import org.bcoloring.contract.ContractViolation;
import org.bcoloring.contract.ProofGap;
import org.bcoloring.graph.Graph;
import org.bcoloring.graph.IntSet;

/**
 * The statements that gave way in one audit. As a listener it excuses those of which that is expected, and gives each a
 * step the first time.
 */
public final class ViolationLog implements ContractListener {
    /** All that needs the threshold runs inside these. The core, the profiles and a "no" have to be right for any k. */
    private static final Set<String> CONSTRUCTION = Set.of("FeedbackEdgeAlgorithm.construct",
            "PivotElimination.feasibleRealization", "NeighborhoodColoring.of", "Finish.of");
    private static final String GOES_ON = "That is expected below the threshold, and the run goes on.";
    private static final Likeness GIVE_WAY = new Likeness("clauses give way", (run, whole) -> {
        whole.withoutLetters();
        whole.unmark(Role.FOCUS);
        run.stream().map(step -> step.sentences().get(0)).distinct().forEach(whole::say);
        whole.say(GOES_ON);
    });

    /** Whether Section 4 runs where it promises nothing. */
    boolean belowThreshold;

    private final Story story;
    private final Graph g;
    private final List<Violation> excused = new ArrayList<>();
    private final Map<Clause, Long> times = new HashMap<>();
    private Optional<Violation> fatal = Optional.empty();

    ViolationLog(Story story, Graph g) {
        this.story = story;
        this.g = g;
    }

    public boolean isBelowThreshold() {
        return belowThreshold;
    }

    /** The first time that each clause was excused, and then what ended the run. */
    public List<Violation> all() {
        return Stream.concat(excused.stream(), fatal.stream()).toList();
    }

    public List<Violation> excused() {
        return List.copyOf(excused);
    }

    /** What ended the run. */
    public Optional<Violation> fatal() {
        return fatal;
    }

    /** How often a violation's clause was false. */
    public long times(Violation violation) {
        return violation.clause().map(this::times).orElse(1L);
    }

    public long times(Clause clause) {
        return times.getOrDefault(clause, 0L);
    }

    /** Waives the bounds on k while Section 4 runs below its threshold. They are false by design, and no violations. */
    ContractListener waiver() {
        return new ContractListener() {
            @Override
            public boolean waives(Clause clause) {
                boolean waived = belowThreshold && clause.isBoundOnK();
                if (waived) {
                    story.note(clause, CallRecord.Fate.WAIVED);
                }
                return waived;
            }
        };
    }

    @Override
    public boolean excuses(ContractViolation thrown) {
        if (!isExpected()) {
            return false;
        }
        Clause clause = thrown.clause();
        story.note(clause, CallRecord.Fate.FALSE);
        if (times(clause) == 0) {
            Violation violation = of(thrown);
            excused.add(violation);
            tell(violation, clause.member());
        }
        times.merge(clause, 1L, Long::sum);
        return true;
    }

    private void tell(Violation violation, String member) {
        List<String> underWay = story.calls().stream().map(Call::member).toList();
        String title = Words.capitalized(violation.subject()) + " gives way";
        String marked = Catalog.isMarked(member) ? member : underWay.get(0);
        Step step = story.aside(underWay.contains("NeighborhoodColoring.of") ? "Resolve"
                : underWay.contains("Finish.of") ? "Finish" : story.last().stage(), title, marked);
        step.withoutLetters();
        List<String> where = new ArrayList<>();
        violation.values().forEach((name, value) -> Words.soleVertex(value).ifPresent(v -> {
            step.letter(v, name).mark(Role.FOCUS, IntSet.of(v));
            where.add(name + " = " + value);
        }));
        step.givesWay(violation);
        step.like(GIVE_WAY).say((violation.subject().equals(violation.statement())
                ? violation.statement() + " says: “" + Catalog.entries(marked).get(0).summary() + "” That"
                : Words.capitalized(violation.subject()) + (marked.equals(member) ? "" : ", in " + member + ","))
                + " is false here" + (where.isEmpty() ? "." : ", for " + String.join(" and ", where) + ".")).say(GOES_ON);
    }

    void endedBy(ContractViolation thrown) {
        story.note(thrown.clause(), CallRecord.Fate.FALSE);
        times.merge(thrown.clause(), 1L, Long::sum);
        fatal = Optional.of(of(thrown));
    }

    /** A construction found something missing. Only the loops of Algorithm 3 are ever run from outside a statement. */
    void endedBy(ProofGap gap) {
        Map<String, String> values = story.calls().stream().findFirst()
                .map(call -> ClauseValues.FOR_VIOLATIONS.of(call.member(), call.values(), g)).orElse(Map.of());
        fatal = Optional.of(new Violation(story.innermost().orElse("Algorithm 3"), story.statementsUnderWay(),
                Optional.empty(), String.valueOf(gap.getMessage()), values, isExpected()));
    }

    /** The "no" of a statement turned out to be wrong, or its refutation did. */
    void endedByWrongNo(String statement, String fault) {
        fatal = Optional.of(new Violation(statement, List.of(), Optional.empty(), fault, Map.of(), false));
    }

    /** A clause of unmarked code is a part of the proof that called it. */
    private Violation of(ContractViolation thrown) {
        Clause clause = thrown.clause();
        String statement = clause.statements().isEmpty() ? story.innermost().orElse("Algorithm 3")
                : String.join(", ", clause.statements());
        return new Violation(statement, story.statementsUnderWay(), Optional.of(clause), clause.kind() + " " + clause.text(),
                ClauseValues.FOR_VIOLATIONS.of(clause.member(), thrown.objects(), g), isExpected());
    }

    private boolean isExpected() {
        return belowThreshold && story.calls().stream().map(Call::member).anyMatch(CONSTRUCTION::contains);
    }
}
