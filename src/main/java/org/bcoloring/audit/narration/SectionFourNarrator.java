package org.bcoloring.audit.narration;

import static org.bcoloring.audit.Words.colors;
import static org.bcoloring.audit.Words.count;
import static org.bcoloring.audit.Words.list;
import static org.bcoloring.audit.Words.set;
import static org.bcoloring.audit.Words.vertex;
import static org.bcoloring.audit.Words.vertices;
import static org.bcoloring.audit.narration.Calls.argument;

import org.bcoloring.audit.Words;
import org.bcoloring.audit.story.Role;
import org.bcoloring.audit.story.Step;
import org.bcoloring.audit.story.Story;
import org.bcoloring.coloring.BColoring;
import org.bcoloring.contract.Call;
import org.bcoloring.contract.ContractListener;
import org.bcoloring.feedbackedge.Threshold;
import org.bcoloring.feedbackedge.core.FenCore;
import org.bcoloring.feedbackedge.core.Instance;
import org.bcoloring.feedbackedge.core.Profile;
import org.bcoloring.feedbackedge.core.ProfiledColoring;
import org.bcoloring.feedbackedge.plan.ColorPlan;
import org.bcoloring.feedbackedge.plan.Failing;
import org.bcoloring.feedbackedge.plan.Feasibility;
import org.bcoloring.feedbackedge.plan.Realization;
import org.bcoloring.feedbackedge.plan.Safety;
import org.bcoloring.graph.Graph;
import org.bcoloring.graph.IntSet;
import org.bcoloring.graph.Traversal;

/** Tells Section 4 from the core to the finish, and its converse. Three stages have narrators of their own. */
public final class SectionFourNarrator implements ContractListener {
    /** A forest of more trees than this has its roots counted, but not drawn. */
    private static final int MOST_ROOTS = 12;

    private final Story story;
    private final ProfileNarrator profiles;
    private final ResolveNarrator resolving;
    private PivotNarrator pivots;

    private SectionFourNarrator(Story story) {
        this.story = story;
        this.profiles = new ProfileNarrator(story);
        this.resolving = new ResolveNarrator(story);
        this.pivots = new PivotNarrator(story);
    }

    /** Tells the fen-core, which is found on both sides of the threshold. */
    public static Step core(Story story, FenCore core, int k) {
        IntSet roots = core.SPlus().minus(core.S());
        return story.step("Core", "The fen-core", "FenCore.of", "OuterPaths.isFenCore").mark(Role.CORE, core.S())
                .mark(Role.FOCUS, roots.size() <= MOST_ROOTS ? roots : IntSet.EMPTY)
                .say("The feedback edge number is " + Traversal.feedbackEdgeNumber(core.graph()) + ". The core S = "
                        + set(core.S()) + " has p = " + count(core.size(), "vertex") + ".")
                .sayIf(!roots.isEmpty(), "S⁺ adds one vertex of each tree component: " + vertices(roots) + ".")
                .sayIf(k >= Threshold.CORE.leastK(core), "k = " + k + " reaches the threshold " + threshold(core) + ".");
    }

    /** The threshold as a formula and as a number. */
    public static String threshold(FenCore core) {
        return Threshold.CORE.formula() + " = " + Threshold.CORE.leastK(core);
    }

    /** Tells the candidates, and returns a narrator for all that follows. */
    public static SectionFourNarrator begin(Story story, Instance instance) {
        Scenes.show(story.step("Candidates", "The candidates", "ProfiledColoring.redundancy"), instance)
                .say("A b-vertex needs degree " + (instance.k() - 1) + " or more. The set K of such vertices outside S has "
                        + instance.K().size() + ". Its part K* with no neighbor in S has " + instance.KStar().size() + ".")
                .sayIf(instance.p() > 0, "Candidates in S: " + vertices(instance.candidatesInCore()) + ".");
        return new SectionFourNarrator(story);
    }

    /** Ends the account of a search that found no profile. */
    public void sumUpRejections() {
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
            case "ExceptionalVertex.of", "FreeColorStart.of" -> resolving.started(call);
            case "NeighborhoodColoring.resolve" -> resolving.resolved(call, (ProfiledColoring) result);
            case "Finish.of" -> finished(call, argument(call, "rho", Realization.class), (BColoring) result);
            case "Completeness.profileOf" -> replayed(call, (Profile) result);
            default -> pivots.returned(call, result, concluded);
        }
    }

    private void realized(Call call, Realization rho) {
        Scenes.show(story.step("Realization", "The first realization", call.member(), "Realization.isDamageFree",
                "Safety.isAlmostSafe"), rho).mark(Role.LINK, Scenes.links(rho.chiRho(), rho.BRho()))
                .evaluate(rho::isDamageFree).evaluate(() -> Safety.isAlmostSafe(rho, 0))
                .sayIf(!rho.plannedColors().isEmpty(), "As planned, ρ takes "
                        + list(rho.plannedColors(), c -> c + " ↦ " + vertex(rho.vertex(c))) + ".")
                .sayIf(!rho.freeColors().isEmpty(), "Of the candidates that are left, those nearest to S⁺ get "
                        + colors(rho.freeColors()) + ".")
                .say("Candidates left unchosen: " + vertices(rho.unchosen()) + ".");
    }

    /** Below the threshold, Lemma 4.42 may end in a realization that is not feasible. */
    private void feasible(Call call, Realization rho) {
        boolean feasible = Feasibility.isFeasible(rho);
        Scenes.show(story.step("Feasible", feasible ? "The realization is feasible" : "The realization is not feasible",
                call.member(), "Feasibility.isFeasible"), rho)
                .evaluate(() -> Feasibility.isFeasible(rho))
                .mark(Role.LINK, Scenes.links(rho.chiRho(), rho.BRho()))
                .say("The " + rho.BRho().size() + " chosen vertices " + (feasible ? "will" : "are still to")
                        + " be the b-vertices, and no color moves any more.");
    }

    private void finished(Call call, Realization rho, BColoring coloring) {
        ProfiledColoring psi0 = argument(call, "psi0", ProfiledColoring.class);
        Graph g = psi0.g();
        int rest = Scenes.where(IntSet.range(0, g.vertexCount() - 1), v -> !psi0.isColored(v)).size();
        IntSet special = Scenes.where(Safety.unsafe(rho, Feasibility.SAFENESS), v -> !psi0.isColored(v));
        Step step = Scenes.show(story.step("Finish", "The rest is colored greedily", call.member()), psi0.instance())
                .mark(Role.FOCUS, special)
                .sayIf(!special.isEmpty(), "Not " + Feasibility.SAFENESS + "-safe, and therefore first: the "
                        + Words.each("special vertex", special) + ".")
                .say(rest == 0 ? "No vertex is left uncolored."
                        : "Left to color, outward from S⁺: " + count(rest, "vertex") + ".");
        Scenes.show(step, g, coloring, rho.BRho());
    }

    private void replayed(Call call, Profile zeta) {
        IntSet bVertices = story.last().marked(Role.CHOSEN);
        Scenes.show(story.step("Converse", "The proof's other direction", call.member(), "Failing.describingIsNotFailing"),
                zeta.instance()).keepingColors().mark(Role.CHOSEN, bVertices)
                .say("A “no” is right because every b-coloring has a profile that is not failing. That argument was replayed "
                        + "on the coloring just found, whose profile has B = " + set(zeta.B()) + ".")
                .sayIf(!bVertices.containsAll(zeta.B()), "A color can have several b-vertices. Unlike the construction, that "
                        + "profile takes " + vertices(zeta.B().minus(bVertices)) + ".");
    }
}
