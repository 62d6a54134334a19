package org.bcoloring.audit.narration;

import static org.bcoloring.audit.Words.colors;
import static org.bcoloring.audit.Words.count;
import static org.bcoloring.audit.Words.list;
import static org.bcoloring.audit.Words.set;
import static org.bcoloring.audit.Words.vertex;
import static org.bcoloring.audit.Words.vertices;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.bcoloring.audit.story.Likeness;
import org.bcoloring.audit.story.Role;
import org.bcoloring.audit.story.Step;
import org.bcoloring.audit.story.Story;
import org.bcoloring.feedbackedge.core.Instance;
import org.bcoloring.feedbackedge.core.PivotDefinition;
import org.bcoloring.feedbackedge.core.Profile;
import org.bcoloring.feedbackedge.plan.ColorPlan;
import org.bcoloring.feedbackedge.plan.Failing;
import org.bcoloring.graph.IntSet;

/** Tells Algorithm 3's loops: the profiles that fail and why, the one that does not, and its plan. */
final class ProfileNarrator {
    private static final String STAGE = "Profile";
    /** How many rejections of each kind get a step. */
    private static final int MOST_TOLD = 4;

    private final Story story;
    private final Map<Failing.Kind, Long> rejected = new EnumMap<>(Failing.Kind.class);

    ProfileNarrator(Story story) {
        this.story = story;
    }

    /** The search has tested a profile, which may be partial. */
    void tested(Profile zeta, Failing.Kind kind) {
        if (kind == Failing.Kind.NONE) {
            return;
        }
        long count = rejected.getOrDefault(kind, 0L) + 1;
        rejected.put(kind, count);
        if (count > MOST_TOLD) {
            story.skip();
            return;
        }
        Step step = story.step(STAGE, "A profile is " + name(kind), switch (kind) {
            case PIVOT -> new String[] {"Failing.unavoidablePivots", "Failing.of"};
            case PLAN -> new String[] {"Failing.isPlanFailing", "ColorPlan.isValid", "Failing.of"};
            default -> new String[] {"Failing.of"};
        });
        Scenes.show(step, zeta).like(Likeness.byExample(name(kind) + " profiles")).say(describe(zeta));
        switch (kind) {
            case PIVOT -> explainPivot(step, zeta);
            case PLAN -> explainPlans(step, zeta);
            default -> step.say("K ∪ B holds " + count(zeta.KPlus().size(), "candidate") + ", and each of the "
                    + zeta.instance().k() + " colors needs one of its own as its b-vertex.");
        }
    }

    private static String name(Failing.Kind kind) {
        return kind.name().toLowerCase(Locale.ROOT) + "-failing";
    }

    private static String describe(Profile zeta) {
        IntSet domain = zeta.chi().domain();
        if (zeta.p() == 0) {
            return "S is empty, so there is only the empty profile.";
        }
        return "B = " + set(zeta.B()) + (domain.isEmpty() ? "" : "; χ colors "
                + list(domain, v -> vertex(v) + " ↦ " + zeta.chi().color(v)))
                + (zeta.isTotal() ? "." : ", no matter how " + (domain.isEmpty() ? "" : "the rest of ") + "S is colored.");
    }

    private static void explainPivot(Step step, Profile zeta) {
        Instance instance = zeta.instance();
        int u = Failing.unavoidablePivots(zeta).get(0);
        IntSet D = zeta.chi().pivotedWithin(u, instance.colorable());
        IntSet links = PivotDefinition.links(instance.g(), u, D);
        step.mark(Role.PIVOT, IntSet.of(u)).mark(Role.PIVOTED, D).mark(Role.LINK, links).letter(u, "u")
                .say("Every possible b-vertex, or its color, is " + Scenes.withinReach("u = " + vertex(u), links) + ".")
                .say("Whichever color u takes, a neighbor has it too" + (links.isEmpty() ? "."
                        : ", or a link sees it once too often to be a b-vertex."))
                .sayIf(!links.isEmpty(), zeta.spareCandidates() == 0
                        ? "No link can be spared, since there are exactly k = " + instance.k() + " candidates."
                        : "A candidate is spare, but giving up a link does not help: each link, or all it links, is in S.");
    }

    private static void explainPlans(Step step, Profile zeta) {
        Instance instance = zeta.instance();
        int[] stars = new int[zeta.p() - zeta.b()];
        Arrays.fill(stars, ColorPlan.STAR);
        ColorPlan allFar = new ColorPlan(zeta, stars);
        IntSet places = Scenes.where(instance.S(), u -> !instance.candidatesAt(u).isEmpty());
        step.mark(Role.LINK, Scenes.links(zeta.chi(), zeta.KPlus()))
                .say("No plan finds b-vertices outside S for " + colors(allFar.colors()) + ".")
                .say("Candidates in K*: " + instance.KStar().size() + ". Next to S: "
                        + list(places, u -> instance.candidatesAt(u).size() + " at " + vertex(u)) + ".");
        for (int u : places) {
            step.sayIf(allFar.colors().contains(zeta.chi().color(u)),
                    "Color " + zeta.chi().color(u) + " cannot go next to " + vertex(u) + ", which has it.");
            IntSet seen = zeta.chi().colorsAround(u).intersect(allFar.colors());
            step.sayIf(zeta.B().contains(u) && seen.size() > zeta.chi().redundancy(u), vertex(u) + " is in B, sees "
                    + colors(seen) + " already and can afford " + count(zeta.chi().redundancy(u), "repetition") + ".");
        }
        for (int c : instance.KStar().isEmpty() ? IntSet.EMPTY : allFar.criticalColors()) {
            step.mark(Role.FOCUS, zeta.chi().colorClass(c)).say("Color " + c + " would be critical in K*, all of which is "
                    + "linked to " + vertices(zeta.chi().colorClass(c)) + (zeta.spareCandidates() == 0
                            ? ", and no candidate is spare." : ". That takes an anchor with a candidate to spare."));
        }
    }

    /** Counts the rejections if some got no step, and starts afresh. */
    void sumUp() {
        if (rejected.values().stream().anyMatch(count -> count > MOST_TOLD)) {
            story.aside(STAGE, "More profiles fail", "Failing.of")
                    .say("Rejected in all, partial profiles included: " + rejected.entrySet().stream()
                    .map(entry -> entry.getValue() + " " + name(entry.getKey())).collect(Collectors.joining(", ")) + ".");
        }
        rejected.clear();
    }

    /** A construction starts from a plan. */
    void accepted(ColorPlan pi) {
        sumUp();
        Profile zeta = pi.profile();
        Instance instance = zeta.instance();
        IntSet links = Scenes.links(zeta.chi(), zeta.KPlus());
        Scenes.show(story.step(STAGE, "A profile that is not failing", "Failing.of", "Profile.<init>"), zeta)
                .mark(Role.LINK, links).say(describe(zeta))
                .say("K ∪ B holds " + count(zeta.KPlus().size(), "candidate") + " for " + count(instance.k(), "color") + ".")
                .sayIf(!links.isEmpty(), "To become a b-vertex, a tight link must see no further color twice: "
                        + vertices(links) + ".");
        Step step = Scenes.show(story.step("Plan", "A valid color plan", "ColorPlan.isValid"), zeta).mark(Role.LINK, links)
                .evaluate(pi::isValid)
                .sayIf(pi.colors().isEmpty(), "No color lies between b = " + zeta.b() + " and p = " + zeta.p()
                        + ", so the plan is empty.");
        for (int place : instance.S().with(ColorPlan.STAR)) {
            IntSet here = pi.colorsAt(place);
            if (!here.isEmpty()) {
                step.say("For " + colors(here) + ", the b-vertex is to lie " + (place == ColorPlan.STAR
                        ? "in K*, away from S." : "next to " + vertex(place) + "."))
                        .mark(Role.FOCUS, place == ColorPlan.STAR ? IntSet.EMPTY : IntSet.of(place));
            }
        }
        for (int c : pi.criticalColors()) {
            step.mark(Role.FOCUS, pi.anchors()).say("The plan is " + c + "-critical: all of K* is linked to that color. A "
                    + "link will be left out at one of the anchors " + set(pi.anchors()) + ".");
        }
    }
}
