package org.bcoloring.audit.narration;

import static org.bcoloring.audit.Words.count;
import static org.bcoloring.audit.Words.list;
import static org.bcoloring.audit.Words.vertex;
import static org.bcoloring.audit.narration.Calls.argument;
import static org.bcoloring.audit.narration.Calls.number;

import java.util.Optional;
import java.util.stream.Stream;
import org.bcoloring.audit.Words;
import org.bcoloring.audit.story.CallRecord;
import org.bcoloring.audit.story.Likeness;
import org.bcoloring.audit.story.Role;
import org.bcoloring.audit.story.Step;
import org.bcoloring.audit.story.Story;
import org.bcoloring.contract.Call;
import org.bcoloring.feedbackedge.core.ProfiledColoring;
import org.bcoloring.feedbackedge.extension.ExceptionalVertex;
import org.bcoloring.feedbackedge.extension.FreeColorStart;
import org.bcoloring.feedbackedge.extension.ResolveState;
import org.bcoloring.feedbackedge.plan.Realization;
import org.bcoloring.graph.IntSet;

/** Tells Algorithm 2: each call of Resolve, and by what numbers the exceptional vertex comes first. */
final class ResolveNarrator {
    private static final Likeness RESOLVED = new Likeness("calls of Resolve", (run, whole) -> whole.unmark(Role.FOCUS)
            .say("Outward from S⁺, these chosen vertices have their uncolored neighbors colored: "
                    + list(run.stream().mapToInt(step -> step.marked(Role.FOCUS).get(0)).toArray(), Words::vertex) + ".")
            .say("That colors " + count(run.stream().mapToLong(step -> step.colored().size()).sum(), "vertex") + "."));

    private final Story story;
    /** The call that picked the exceptional vertex, or found none. */
    private Optional<CallRecord> start = Optional.empty();

    ResolveNarrator(Story story) {
        this.story = story;
    }

    void started(Call call) {
        start = story.callOf(call.member());
    }

    void resolved(Call call, ProfiledColoring psi) {
        ResolveState state = argument(call, "state", ResolveState.class);
        int u = number(call, "u");
        Optional<CallRecord> pick = start.filter(found -> state.exceptional().contains(u));
        Stream<String> members = Stream.of(call.member(), "NeighborhoodColoring.of", "ResolveLemmas.fewColoredNearby",
                "ResolveLemmas.almostComplete");
        Step step = story.step("Resolve", "Resolve(" + vertex(u) + ")",
                Stream.concat(pick.map(CallRecord::member).stream(), members).toArray(String[]::new));
        IntSet U = state.uncoloredNeighbors(u);
        Scenes.show(step, psi.instance()).mark(Role.CHOSEN, state.rho().BRho()).mark(Role.FOCUS, IntSet.of(u))
                .keepingColors().color(U, psi::color).markTight(Scenes.where(state.rho().BRho(), psi::isTight));
        if (pick.isEmpty()) {
            step.like(RESOLVED).inBrief();
        } else if (pick.get().member().equals("ExceptionalVertex.of")) {
            byVertices(step.about(pick.get()), state.rho(), u);
        } else {
            byColors(step.about(pick.get()), state.rho(), u);
        }
        int lacking = state.psi().colorsMissingAround(u).size();
        IntSet inner = Scenes.where(U, v -> psi.g().degree(v) > 1);
        IntSet left = psi.colorsMissingAround(u);
        step.say(vertex(u) + " has color " + psi.color(u) + (lacking == 0 ? " and sees all others already. "
                        : " and lacks " + count(lacking, "color") + ". ") + (U.isEmpty() ? "It has no uncolored neighbor."
                        : "Resolve colors its " + count(U.size(), "uncolored neighbor") + (inner.isEmpty() ? "."
                        : ", with " + list(inner, v -> vertex(v) + " ↦ " + psi.color(v)) + ".")))
                .sayIf(!left.isEmpty(), "It still lacks " + Words.colors(left) + ".");
    }

    /** The paper's tests. */
    private static void byVertices(Step step, Realization rho, int u) {
        int k = rho.instance().k();
        int bound = k - rho.instance().p() - 8;
        int chosen = rho.g().neighbors(u).intersect(rho.BRho()).size();
        step.say("This is the exceptional vertex, so it goes first. It has " + count(chosen, "chosen neighbor")
                + ", and crowded takes k − p − 8 = " + bound + ".");
        if (chosen < bound) {
            IntSet surrounded = ExceptionalVertex.surrounded(rho).intersect(rho.g().neighbors(u));
            step.say("It is next to the " + Words.each("surrounded vertex", surrounded) + ", with "
                    + list(surrounded, v -> "|L_v| = " + ExceptionalVertex.L(rho, v).size() + " at " + vertex(v))
                    + ". Surrounded takes k − 3 = " + (k - 3) + ".");
        }
    }

    /** The tests of Supplement 3. */
    private static void byColors(Step step, Realization rho, int u) {
        int free = rho.freeColors().size();
        int lacking = rho.freeColors().minus(rho.chiRho().colorsAround(u)).size();
        step.say("This is the exceptional vertex, so it goes first. As k is below 3p + 18 = " + (3L * rho.instance().p() + 18)
                + ", it was found by counting colors (Supplement 3).")
                .say("It lacks " + lacking + " of the " + count(free, "free color") + ", and central allows 6.")
                .sayIf(free <= 6, "With so few free colors, every chosen vertex is central.");
        if (!FreeColorStart.isCentral(rho, u)) {
            IntSet enclosed = Scenes.where(rho.g().neighbors(u), v -> ExceptionalVertex.isEnclosed(rho, v));
            step.say("It is next to the " + Words.each("enclosed vertex", enclosed) + ", with " + list(enclosed,
                    v -> count(rho.chiRho().colorsOn(ExceptionalVertex.L(rho, v)).size(), "color") + " on L_v at " + vertex(v))
                    + ". Enclosed takes k − 3 = " + (rho.instance().k() - 3) + ".");
        }
    }
}
