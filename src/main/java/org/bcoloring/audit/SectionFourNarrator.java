package org.bcoloring.audit;

import static org.bcoloring.audit.Story.argument;
import static org.bcoloring.audit.Story.number;
import static org.bcoloring.audit.Words.colors;
import static org.bcoloring.audit.Words.count;
import static org.bcoloring.audit.Words.list;
import static org.bcoloring.audit.Words.set;
import static org.bcoloring.audit.Words.vertex;
import static org.bcoloring.audit.Words.vertices;

import org.bcoloring.coloring.BColoring;
import org.bcoloring.contract.Call;
import org.bcoloring.contract.ContractListener;
import org.bcoloring.feedbackedge.Threshold;
import org.bcoloring.feedbackedge.core.FenCore;
import org.bcoloring.feedbackedge.core.Instance;
import org.bcoloring.feedbackedge.core.Profile;
import org.bcoloring.feedbackedge.core.ProfiledColoring;
import org.bcoloring.feedbackedge.extension.ResolveState;
import org.bcoloring.feedbackedge.plan.ColorPlan;
import org.bcoloring.feedbackedge.plan.Failing;
import org.bcoloring.feedbackedge.plan.Feasibility;
import org.bcoloring.feedbackedge.plan.Realization;
import org.bcoloring.feedbackedge.plan.Safety;
import org.bcoloring.graph.Graph;
import org.bcoloring.graph.IntSet;
import org.bcoloring.graph.Traversal;

/** Tells Section 4 from the core to the finish, and its converse. The profiles and the pivot have narrators of their own. */
final class SectionFourNarrator implements ContractListener {
    /** A forest of more trees than this has its roots counted, but not drawn. */
    private static final int MOST_ROOTS = 12;
    private static final Likeness RESOLVED = new Likeness("calls of Resolve", (run, whole) -> {
        whole.roles.remove(Role.FOCUS);
        whole.say("Outward from S⁺, each chosen vertex gets the colors that it lacks on its uncolored neighbors: "
                + list(run.stream().mapToInt(step -> step.marked(Role.FOCUS).get(0)).toArray(), Words::vertex) + ".")
                .say("That colors " + count(run.stream().mapToLong(step -> step.colored.size()).sum(), "vertex") + ".");
    });

    private final Story story;
    private final ProfileNarrator profiles;
    private PivotNarrator pivots;

    private SectionFourNarrator(Story story) {
        this.story = story;
        this.profiles = new ProfileNarrator(story);
        this.pivots = new PivotNarrator(story);
    }

    /** Tells the fen-core, which is found on both sides of the threshold. */
    static Step core(Story story, FenCore core, int k) {
        IntSet roots = core.SPlus().minus(core.S());
        return story.step("Core", "The fen-core", "FenCore.of", "OuterPaths.isFenCore").mark(Role.CORE, core.S())
                .mark(Role.FOCUS, roots.size() <= MOST_ROOTS ? roots : IntSet.EMPTY)
                .say("The feedback edge number is " + Traversal.feedbackEdgeNumber(core.graph()) + ". The core S = "
                        + set(core.S()) + " has p = " + count(core.size(), "vertex") + ".")
                .sayIf(!roots.isEmpty(), "S⁺ adds one vertex of each tree component: " + vertices(roots) + ".")
                .sayIf(k >= Threshold.CORE.leastK(core), "k = " + k + " reaches the threshold " + threshold(core) + ".");
    }

    /** The threshold as a formula and as a number. */
    static String threshold(FenCore core) {
        return Threshold.CORE.formula() + " = " + Threshold.CORE.leastK(core);
    }

    /** Tells the candidates, and returns a narrator for all that follows. */
    static SectionFourNarrator begin(Story story, Instance instance) {
        Scenes.show(story.step("Candidates", "The candidates", "ProfiledColoring.redundancy"), instance)
                .say("A b-vertex needs degree " + (instance.k() - 1) + " or more. The set K of such vertices outside S has "
                        + instance.K().size() + ". Its part K* with no neighbor in S has " + instance.KStar().size() + ".")
                .sayIf(instance.p() > 0, "Candidates in S: " + vertices(instance.candidatesInCore()) + ".");
        return new SectionFourNarrator(story);
    }

    /** Ends the account of a search that found no profile. */
    void sumUpRejections() {
        profiles.sumUp();
    }

    @Override
    public void entered(Call call) {
        if (call.member().equals("PivotElimination.feasibleRealization")) {
            profiles.accepted(argument(call, "pi", ColorPlan.class));
            pivots = new PivotNarrator(story);
        } else {
            pivots.entered(call);
        }
    }

    @Override
    public void returned(Call call, Object result, boolean concluded) {
        switch (call.member()) {
            case "Failing.of" -> profiles.tested(argument(call, "zeta", Profile.class), (Failing.Kind) result);
            case "DamageFreeRealization.of" -> realized(call, (Realization) result);
            case "PivotElimination.feasibleRealization" -> feasible(call, (Realization) result);
            case "NeighborhoodColoring.resolve" -> resolved(call, argument(call, "state", ResolveState.class),
                    (ProfiledColoring) result);
            case "Finish.of" -> finished(call, argument(call, "rho", Realization.class), (BColoring) result);
            case "Completeness.profileOf" -> replayed(call, argument(call, "psi0", BColoring.class), (Profile) result);
            default -> pivots.returned(call, result, concluded);
        }
    }

    private void realized(Call call, Realization rho) {
        Scenes.show(story.step("Realization", "The first realization", call.member(), "Realization.isDamageFree",
                "Safety.isAlmostSafe"), rho).mark(Role.LINK, Scenes.links(rho.chiRho(), rho.BRho()))
                .sayIf(!rho.plannedColors().isEmpty(), "As planned, ρ takes "
                        + list(rho.plannedColors(), c -> c + " ↦ " + vertex(rho.vertex(c))) + ".")
                .sayIf(!rho.freeColors().isEmpty(), "The candidates nearest to S⁺ get " + colors(rho.freeColors()) + ".")
                .say("Candidates left unchosen: " + vertices(rho.unchosen()) + ".");
    }

    private void feasible(Call call, Realization rho) {
        Scenes.show(story.step("Feasible", "The realization is feasible", call.member(), "Feasibility.isFeasible"), rho)
                .evaluate(() -> Feasibility.isFeasible(rho))
                .mark(Role.LINK, Scenes.links(rho.chiRho(), rho.BRho()))
                .say("The " + rho.BRho().size() + " chosen vertices will be the b-vertices, and no color moves any more.");
    }

    private void resolved(Call call, ResolveState state, ProfiledColoring psi) {
        int u = number(call, "u");
        IntSet uncoloredNeighbors = state.uncoloredNeighbors(u);
        IntSet missingColors = state.psi().colorsMissingAround(u);
        Graph g = psi.g();
        IntSet inner = Scenes.where(uncoloredNeighbors, v -> g.degree(v) > 1);
        boolean exceptional = state.exceptional().contains(u);
        Step step = story.step("Resolve", "Resolve(" + vertex(u) + ")", call.member(), "NeighborhoodColoring.of",
                "ResolveLemmas.fewColoredNearby", "ResolveLemmas.almostComplete");
        step.keepsColors = true;
        if (!exceptional) {
            step.like(RESOLVED).inBrief();
        }
        Scenes.show(step, psi.instance()).mark(Role.CHOSEN, state.rho().BRho()).mark(Role.FOCUS, IntSet.of(u))
                .color(uncoloredNeighbors, psi::color)
                .sayIf(exceptional, "This is the exceptional vertex, so it goes first.")
                .sayIf(exceptional && psi.instance().k() < Threshold.PAPER_CORE.leastK(psi.instance().core()),
                        "As k is below " + Threshold.PAPER_CORE.formula() + ", it was found by counting colors (Supplement 3).")
                .say("It has color " + psi.color(u) + (missingColors.isEmpty() ? ", sees all others already, and colors "
                        : ", lacks " + count(missingColors.size(), "color") + " and gets them on ")
                        + count(uncoloredNeighbors.size(), "uncolored neighbor") + (inner.isEmpty() ? "."
                                : ", among them " + list(inner, v -> vertex(v) + " ↦ " + psi.color(v)) + "."));
    }

    private void finished(Call call, Realization rho, BColoring coloring) {
        ProfiledColoring psi0 = argument(call, "psi0", ProfiledColoring.class);
        Graph g = psi0.g();
        int rest = Scenes.where(IntSet.range(0, g.vertexCount() - 1), v -> !psi0.isColored(v)).size();
        IntSet special = Scenes.where(Safety.unsafe(rho, Feasibility.SAFENESS), v -> !psi0.isColored(v));
        Scenes.show(story.step("Finish", "The rest is colored greedily", call.member()), psi0.instance())
                .mark(Role.CHOSEN, rho.BRho()).mark(Role.FOCUS, special)
                .color(IntSet.range(0, g.vertexCount() - 1), coloring::color)
                .sayIf(!special.isEmpty(), "The special vertex " + vertices(special) + " is not " + Feasibility.SAFENESS
                        + "-safe, so it goes first.")
                .say(rest == 0 ? "No vertex is left uncolored."
                        : "Left to color, outward from S⁺: " + count(rest, "vertex") + ".");
    }

    private void replayed(Call call, BColoring psi, Profile zeta) {
        Step step = story.step("Converse", "The proof's other direction", call.member(), "Failing.describingIsNotFailing");
        step.keepsColors = true;
        Scenes.show(step, zeta.instance()).mark(Role.CHOSEN, Scenes.bVertices(psi))
                .say("A “no” is right because every b-coloring has a profile that is not failing. That argument was replayed "
                        + "on the coloring just found, whose profile has B = " + set(zeta.B()) + ".");
    }
}
