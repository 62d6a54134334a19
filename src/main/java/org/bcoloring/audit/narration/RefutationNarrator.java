package org.bcoloring.audit.narration;

import static org.bcoloring.audit.Words.count;

import java.util.List;
import java.util.Optional;
import org.bcoloring.audit.Words;
import org.bcoloring.audit.story.Likeness;
import org.bcoloring.audit.story.Role;
import org.bcoloring.audit.story.Story;
import org.bcoloring.coloring.Refutation;
import org.bcoloring.coloring.Verdict;
import org.bcoloring.contract.Budget;
import org.bcoloring.graph.Graph;
import org.bcoloring.graph.IntSet;
import org.bcoloring.io.result.Wording;
import org.bcoloring.preliminaries.Degrees;
import org.bcoloring.search.Answer;
import org.bcoloring.search.Origin;
import org.bcoloring.search.bounds.Bounding;
import org.bcoloring.search.certify.Certifier;
import org.bcoloring.solve.Algorithm;
import org.bcoloring.solve.Decision;

/** Tells why a "no" is right: gets its refutation, runs the checker on it, and puts it into words. */
public final class RefutationNarrator {
    private static final String STAGE = "Refutation";
    private static final int MOST_LINES = 40;
    /** Only Section 4 writes its own refutation. The search for another's may take exponential time, so it is limited. */
    private static final long SEARCH_STEPS = 2_000_000;
    private static final Likeness LINES = new Likeness("lines of argument", (run, whole) -> {
        whole.unmark(Role.FOCUS);
        run.forEach(line -> line.sentences().forEach(whole::say));
    });

    /** The "no" is wrong, or its refutation is. */
    public static final class WrongNo extends RuntimeException {
        private static final long serialVersionUID = 1L;

        WrongNo(String fault) {
            super(fault);
        }
    }

    private RefutationNarrator() {
    }

    /** The same "no", with a refutation that has passed the checker unless none was found. */
    public static Decision.No tell(Story story, Graph g, int k, Decision.No no, Budget budget) {
        Optional<Refutation> found = no.refutation().or(() -> search(g, k, no, budget));
        if (found.isEmpty()) {
            story.step(STAGE, "No refutation was found").say("A short search for one did not finish. The command solve -k " + k
                    + " --certify searches for longer.");
            return no;
        }
        Refutation refutation = found.get();
        Optional<String> fault = refutation.k() == k ? refutation.fault(g) : Optional.of("it is about another k");
        if (fault.isPresent()) {
            throw new WrongNo("the checker rejects the refutation: " + fault.get());
        }
        List<String> lines = Wording.opening(refutation, Words::vertex,
                names -> Words.list(IntSet.range(0, names.size() - 1), names::get), MOST_LINES);
        boolean whole = lines.size() == Wording.opening(refutation, Words::vertex, MOST_LINES + 1).size();
        IntSet candidates = Degrees.candidates(g, k);
        story.step(STAGE, "The refutation passes the checker").mark(Role.CANDIDATE, candidates)
                .say(no.algorithm() == Algorithm.FEEDBACK_EDGE ? "Section 4 wrote out why every profile fails."
                        : "It was found apart from the algorithm, and so confirms its answer.")
                .say("It has " + count(Wording.steps(refutation), "step") + ": splits into cases, and a count that closes each "
                        + "case. The checker knows only the graph, and nothing of the paper.")
                .sayIf(!whole, "Only its first " + lines.size() + " lines follow. With --json, all of it is printed for check.");
        for (int i = 0; i < lines.size(); i++) {
            story.step(STAGE, "Line " + (i + 1)).like(LINES).inBrief()
                    .mark(Role.FOCUS, Words.mentioned(Words.withLists(lines.get(i), false)))
                    .mark(Role.CANDIDATE, candidates).say(lines.get(i));
        }
        return new Decision.No(no.reason().with(refutation), no.algorithm());
    }

    private static Optional<Refutation> search(Graph g, int k, Decision.No no, Budget budget) {
        Origin origin = switch (no.algorithm()) {
            case FEEDBACK_EDGE -> Origin.FEEDBACK_EDGE;
            case CO_CLUSTER -> Origin.CO_CLUSTER;
            case FEW_COLORS -> Origin.FEW_COLORS;
            default -> Origin.TREE_WIDTH;
        };
        Optional<Refutation> found;
        try {
            found = new Certifier(g, new Bounding(g)).refute(k, new Answer(Verdict.no(no.reason()), origin),
                    budget.limitedTo(SEARCH_STEPS));
        } catch (IllegalStateException e) {
            throw new WrongNo(String.valueOf(e.getMessage()));
        }
        budget.check();
        return found;
    }
}
