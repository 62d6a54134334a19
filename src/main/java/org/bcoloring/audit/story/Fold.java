package org.bcoloring.audit.story;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * One step as the reader meets it: a single one, or one that stands for a run of like steps and opens into them.
 *
 * @param head what is told while it is closed; that of a run has no colors of its own, and shows those after the run
 * @param parts the run, or nothing
 */
public record Fold(Step head, List<Step> parts) {
    private static final int SHORTEST_RUN = 3;

    public static List<Fold> of(List<Step> steps) {
        List<Fold> folds = new ArrayList<>();
        for (int from = 0, to = 1; from < steps.size(); from = to++) {
            Optional<Likeness> likeness = steps.get(from).likeness();
            while (likeness.isPresent() && to < steps.size()
                    && steps.get(to).likeness().map(Likeness::plural).equals(likeness.map(Likeness::plural))) {
                to++;
            }
            List<Step> run = List.copyOf(steps.subList(from, to));
            if (run.size() >= SHORTEST_RUN) {
                folds.add(new Fold(head(run, likeness.orElseThrow()), run));
            } else {
                run.forEach(step -> folds.add(new Fold(step, List.of())));
            }
        }
        return folds;
    }

    private static Step head(List<Step> run, Likeness likeness) {
        Step last = run.get(run.size() - 1);
        Step head = new Step(last.stage(), run.size() + " " + likeness.plural(),
                run.stream().flatMap(step -> step.members().stream()).distinct().toList(),
                run.stream().flatMap(step -> step.cases().stream()).distinct().toList()).onPictureOf(last);
        last.rows().forEach(head::row);
        likeness.summary().accept(run, head);
        return head;
    }
}
