package org.bcoloring.audit.story;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.bcoloring.coloring.PartialColoring;
import org.bcoloring.feedbackedge.plan.Realization;
import org.bcoloring.graph.IntSet;

/**
 * What the page draws at one step, for the still pictures of the reading edition.
 *
 * @param address of the step on the page, such as "8" or "10.3"
 * @param cases the cases of the proof that were taken since the step before
 * @param letters the proof's letters for some vertices
 * @param moves whether a swap or a shift led here
 * @param gaveWay the statement or claim that is false here
 */
public record Frame(String address, String stage, List<String> cases, Map<Role, IntSet> roles, Map<Integer, String> letters,
        PartialColoring colors, Optional<Realization> rho, boolean moves, Optional<String> gaveWay) {
    /** The vertices in a role. */
    public IntSet marked(Role role) {
        return roles.getOrDefault(role, IntSet.EMPTY);
    }

    public static List<Frame> of(List<Fold> folds, int n) {
        List<Frame> frames = new ArrayList<>();
        PartialColoring colors = new PartialColoring(n);
        for (int i = 0; i < folds.size(); i++) {
            int head = frames.size();
            List<Step> parts = folds.get(i).parts();
            for (int j = 0; j < parts.size(); j++) {
                colors = after(parts.get(j), colors, n);
                frames.add(of((i + 1) + "." + (j + 1), parts.get(j), colors));
            }
            colors = after(folds.get(i).head(), colors, n);
            frames.add(head, of(Integer.toString(i + 1), folds.get(i).head(), colors));
        }
        return frames;
    }

    private static PartialColoring after(Step step, PartialColoring before, int n) {
        PartialColoring colors = step.keepsColors() ? before.copy() : new PartialColoring(n);
        step.colored().forEach(v -> colors.set(v, step.colorOf(v)));
        return colors;
    }

    private static Frame of(String address, Step step, PartialColoring colors) {
        return new Frame(address, step.stage(), step.cases(), Map.copyOf(step.roles()), Map.copyOf(step.letters()), colors,
                step.rho(), !step.moves().isEmpty(), step.violation().map(Violation::subject));
    }
}
