package org.bcoloring.audit.narration;

import static org.bcoloring.audit.Words.count;

import java.util.List;
import java.util.Optional;
import org.bcoloring.audit.Catalog;
import org.bcoloring.audit.Words;
import org.bcoloring.audit.story.Role;
import org.bcoloring.audit.story.Step;
import org.bcoloring.audit.story.Story;
import org.bcoloring.audit.story.Violation;
import org.bcoloring.contract.Clause;
import org.bcoloring.graph.Graph;
import org.bcoloring.graph.IntSet;
import org.bcoloring.solve.Decision;

/** Tells the answer, as the last step of the page. */
public final class Ending {
    private Ending() {
    }

    /** The answer, on the picture of the last of the given steps. The fatal violation brings its call along. */
    public static Step of(Story story, List<Step> before, Graph g, int k, Decision decision, Optional<Violation> fatal) {
        String question = "b-coloring with " + count(k, "color");
        List<String> violated = fatal.flatMap(Violation::clause).map(Clause::member).filter(Catalog::isMarked).stream().toList();
        Step step = new Step("Result", decision instanceof Decision.Yes ? "Yes: a " + question
                : decision instanceof Decision.No ? "No " + question : "No answer", violated, List.of());
        violated.forEach(member -> story.callOf(member).ifPresent(step::about));
        Optional<Step> last = before.stream().reduce((first, second) -> second);
        if (decision instanceof Decision.Yes yes && fatal.isEmpty()) {
            last.ifPresent(told -> step.mark(Role.CORE, told.marked(Role.CORE)));
            return Scenes.show(step.say("The coloring has passed the checker."), g, yes.coloring(),
                    last.map(told -> told.marked(Role.CHOSEN)).orElse(IntSet.EMPTY));
        }
        last.ifPresent(step::onPictureOf);
        if (decision instanceof Decision.No no) {
            step.say("Reason: " + no.reason().describe(Words::vertex) + ".");
        }
        return step.sayIf(decision instanceof Decision.Yes, "The drawing shows where the run stopped, and not that coloring.");
    }
}
