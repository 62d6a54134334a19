package org.bcoloring.audit.run;

import static org.bcoloring.audit.Words.count;

import java.util.Optional;
import org.bcoloring.audit.story.Role;
import org.bcoloring.audit.story.Step;
import org.bcoloring.audit.story.Story;
import org.bcoloring.contract.Budget;
import org.bcoloring.contract.Choices;
import org.bcoloring.contract.OutOfBudget;
import org.bcoloring.contract.ProofGap;
import org.bcoloring.feedbackedge.CountBounds;
import org.bcoloring.feedbackedge.FeedbackEdgeAlgorithm;
import org.bcoloring.feedbackedge.core.Instance;
import org.bcoloring.feedbackedge.core.Profile;
import org.bcoloring.feedbackedge.plan.AllPlans;
import org.bcoloring.feedbackedge.plan.ColorPlan;
import org.bcoloring.feedbackedge.shortcuts.ProfileSearch;

/**
 * Algorithm 3's loops without their early exit: builds a coloring from every valid plan of every non-failing profile.
 * The steps of a construction are kept only if it gives way.
 */
public final class Sweep {
    static final String STAGE = "All plans";

    private long profiles;
    private long plans;
    private boolean complete;

    private final Story story;
    private final FeedbackEdgeAlgorithm algorithm;
    private final Choices choices;
    private final Budget budget;
    private final Step summary;

    Sweep(Story story, FeedbackEdgeAlgorithm algorithm, Choices choices, Budget budget) {
        this.story = story;
        this.algorithm = algorithm;
        this.choices = choices;
        this.budget = budget;
        this.summary = story.step(STAGE, "Every profile and plan", "PivotElimination.feasibleRealization",
                "NeighborhoodColoring.of", "Finish.of").mark(Role.CORE, algorithm.core().S());
        summary.keepingColors();
    }

    /** The profiles of which every plan is done. */
    public long profiles() {
        return profiles;
    }

    public long plans() {
        return plans;
    }

    public boolean isComplete() {
        return complete;
    }

    /** Runs until it is done or something is thrown. It must find a plan exactly if the ordinary run did. */
    void run(Instance instance, boolean answeredYes) {
        int kept = story.steps().size();
        try {
            ProfileSearch search = new ProfileSearch(instance, true, choices, budget);
            for (Optional<Profile> zeta = search.next(); zeta.isPresent(); zeta = search.next()) {
                long tried = 0;
                for (ColorPlan pi : AllPlans.of(zeta.get())) {
                    budget.check();
                    tried++;
                    if (pi.isValid()) {
                        algorithm.construct(pi);
                        plans++;
                        story.forgetFrom(kept);
                    }
                }
                CountBounds.plans(zeta.get(), tried);
                profiles++;
            }
            story.forgetFrom(kept);
            if (plans > 0 != answeredYes) {
                throw new ProofGap("the search for one profile and the list of all of them disagree");
            }
            complete = true;
        } catch (OutOfBudget e) {
            story.forgetFrom(kept);
            throw e;
        }
    }

    /** Says how far it got, however it ended. */
    void sumUp() {
        String done = count(profiles, "non-failing profile");
        summary.say((complete ? "Up to renaming colors: " + done + ", with " + count(plans, "valid plan") + " in all."
                : "Stopped after " + count(plans, "valid plan") + ", with " + done + " done in full.")
                + (plans > 0 ? " Each plan led to a b-coloring." : ""));
    }
}
