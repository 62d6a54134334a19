package org.bcoloring.audit.narration;

import static org.bcoloring.audit.Words.colors;
import static org.bcoloring.audit.Words.count;
import static org.bcoloring.audit.Words.set;
import static org.bcoloring.audit.Words.vertex;
import static org.bcoloring.audit.Words.vertices;
import static org.bcoloring.audit.narration.Calls.argument;
import static org.bcoloring.audit.narration.Calls.number;

import java.util.ArrayList;
import java.util.List;
import org.bcoloring.audit.Words;
import org.bcoloring.audit.story.Role;
import org.bcoloring.audit.story.Step;
import org.bcoloring.audit.story.Story;
import org.bcoloring.contract.Call;
import org.bcoloring.contract.ContractListener;
import org.bcoloring.feedbackedge.core.PivotDefinition;
import org.bcoloring.feedbackedge.core.SparseColoring;
import org.bcoloring.feedbackedge.pivot.RhoPivot;
import org.bcoloring.feedbackedge.plan.Feasibility;
import org.bcoloring.feedbackedge.plan.Realization;
import org.bcoloring.graph.IntSet;

/** Tells Section 4.3 and Lemma 4.24 for one construction: the pivot, the case that it falls into, each swap and shift. */
final class PivotNarrator implements ContractListener {
    private static final String PIVOT = "Pivot";
    private static final String UNBLOCKING = "Unblocking";
    private static final int NO_VERTEX = -1;

    private final Story story;
    /** The pivot that is being eliminated. */
    private int u = NO_VERTEX;
    private String letter = "u";

    PivotNarrator(Story story) {
        this.story = story;
    }

    @Override
    public void entered(Call call) {
        if (call.values().get("pivot") instanceof RhoPivot pivot && pivot.u() != u) {
            found(pivot);
        }
        switch (call.member()) {
            case "Swaps.loosenLink" -> looseLink(call, pivot(call));
            case "Swaps.swapOutOfQ" -> chosenOutsideQ(call, pivot(call));
            case "Shifts.shiftOutOfQ" -> candidateOutsideQ(call, pivot(call));
            case "Shifts.spareLink" -> spareLink(call, number(call, "vMinus"), number(call, "vPlus"));
            case "SparedLink.giveUpLink" -> giveUpLink(call, pivot(call).rho().vertex(number(call, "c1")), number(call, "w"));
            case "Unblocking.shapeOfBlock" -> blocked(argument(call, "rho", Realization.class), number(call, "u"),
                    number(call, "c"));
            default -> { }
        }
    }

    @Override
    public void returned(Call call, Object result, boolean concluded) {
        switch (call.member()) {
            case "GoodColor.goodColor" -> colorToShift(call, "A good color", (Integer) result);
            case "ShiftableColor.shiftableColor" -> colorToShift(call, "A shiftable color", (Integer) result)
                    .say("The paper's good color is promised only if k ≥ 3|S| + 7, so this one meets a weaker test of ours.");
            case "Realization.swap" -> swapped(call, argument(call, "this", Realization.class), (Realization) result);
            case "InitialLemmas.shiftSafely" -> shifted(call, pivot(call).rho(), (Realization) result);
            default -> { }
        }
    }

    private static RhoPivot pivot(Call call) {
        return argument(call, "pivot", RhoPivot.class);
    }

    private void found(RhoPivot pivot) {
        boolean second = u != NO_VERTEX;
        u = pivot.u();
        letter = second ? "u′" : "u";
        Step step = second ? story.step(PIVOT, "A second pivot", "InitialLemmas.secondPivotHasFarVertex", "Feasibility.pivots")
                : story.step(PIVOT, "A pivot", "Feasibility.pivots", "PivotElimination.feasibleRealization");
        int k = pivot.k();
        show(step, pivot.rho()).evaluate(() -> Feasibility.pivots(pivot.rho()))
                .say("No color is left for " + letter + " = " + vertex(u) + ": each of the " + count(k, "color")
                        + " is on a vertex " + Scenes.withinReach("it", pivot.links()) + ".")
                .say("The colored vertices there are the set D. It has " + count(pivot.D().size(), "vertex")
                        + (pivot.D().size() > k ? ", since " + repeated(pivot) + "." : ", one of each color."))
                .say("Under χ alone, " + letter + " pivots a set Q of " + count(pivot.Q().size(), "vertex") + " in S ∪ K.");
    }

    private static String repeated(RhoPivot pivot) {
        SparseColoring chiRho = pivot.rho().chiRho();
        IntSet colors = Scenes.where(chiRho.colorsOn(pivot.D()), c -> chiRho.colorClass(c).intersect(pivot.D()).size() > 1);
        return colors(colors) + (colors.size() == 1 ? " occurs" : " occur") + " more than once";
    }

    /** The realization, with what the pivot reaches in it. */
    private Step show(Step step, Realization rho) {
        Scenes.show(step, rho).letter(u, letter);
        if (rho.SRho().contains(u)) {
            return step;
        }
        IntSet D = Feasibility.largestSet(rho, u);
        return step.mark(Role.PIVOTED, D).mark(Role.LINK, PivotDefinition.links(rho.g(), u, D))
                .markQ(rho.chi().pivotedWithin(u, rho.instance().colorable()))
                .mark(Role.FOCUS, colorsLeftForPivot(rho).isEmpty() ? IntSet.EMPTY : IntSet.of(u));
    }

    private IntSet colorsLeftForPivot(Realization rho) {
        return IntSet.range(1, rho.instance().k()).minus(rho.chiRho().colorsOn(Feasibility.largestSet(rho, u)));
    }

    private Step lemma(Call call, String title) {
        return show(story.step(PIVOT, title, call.member()), pivot(call).rho());
    }

    private void looseLink(Call call, RhoPivot pivot) {
        IntSet loose = Scenes.where(pivot.links(), v -> !pivot.rho().chi().isTight(v));
        lemma(call, "A link is not tight under χ").mark(Role.FOCUS, loose).say("Tight only because ρ repeats a color of S next "
                + "to it: the " + Words.each("link", loose) + ". One such color will be swapped away.");
    }

    private void chosenOutsideQ(Call call, RhoPivot pivot) {
        IntSet far = pivot.rho().range().minus(pivot.Q());
        lemma(call, "A chosen vertex is outside Q").mark(Role.FOCUS, far).say("Chosen, and outside Q: " + vertices(far)
                + ". A free color, which occurs only once, will go " + (far.size() == 1 ? "there." : "to one of them."));
    }

    private void candidateOutsideQ(Call call, RhoPivot pivot) {
        IntSet far = pivot.K().minus(pivot.Q());
        lemma(call, "An unchosen candidate is outside Q").mark(Role.FOCUS, far)
                .say("All that ρ chooses is in Q. The candidates outside it: " + vertices(far) + ".")
                .sayIf(far.equals(IntSet.of(u)), "That is only the pivot itself.");
    }

    private void spareLink(Call call, int vMinus, int vPlus) {
        lemma(call, "A link can be spared").mark(Role.FOCUS, IntSet.of(vMinus, vPlus)).letter(vMinus, "v⁻").letter(vPlus, "v⁺")
                .say((pivot(call).K().contains(u) ? "All of K but u" : "All of K") + " is in Q, so the link v⁻ = "
                        + vertex(vMinus) + " is to be left unchosen.")
                .say("A free color, which occurs only once, goes on v⁺ = " + vertex(vPlus)
                        + ", behind that link, and u may then take it.");
    }

    private void giveUpLink(Call call, int link, int w) {
        lemma(call, "The link gives up its color").mark(Role.FOCUS, IntSet.of(link, w)).letter(link, "v₁").letter(w, "w")
                .say("The link v₁ = " + vertex(link) + " is chosen. The unchosen candidate w = " + vertex(w)
                        + " will be a b-vertex in its place.");
    }

    private Step colorToShift(Call call, String title, int c) {
        int v = pivot(call).rho().vertex(c);
        return lemma(call, title).mark(Role.FOCUS, IntSet.of(v))
                .say("Color " + c + ", on vertex " + vertex(v) + ", is the one that will be shifted.");
    }

    private void blocked(Realization rho, int blocked, int c) {
        IntSet open = rho.g().neighbors(blocked).minus(rho.SRho());
        Scenes.show(story.step(UNBLOCKING, "A blocked vertex", "Unblocking.shapeOfBlock", "Feasibility.blockingColors"), rho)
                .mark(Role.FOCUS, open.with(blocked).union(rho.chiRho().colorClass(c))).letter(blocked, "u")
                .evaluate(() -> Feasibility.blockingColors(rho, blocked))
                .say("u = " + vertex(blocked) + " lacks color " + c + ", and none of its uncolored neighbors " + set(open)
                        + " can take it, because of " + set(rho.chiRho().colorClass(c)) + ".");
    }

    private void swapped(Call call, Realization before, Realization after) {
        int c = number(call, "c");
        int d = number(call, "d");
        if (c == d) {
            moved(call, "No swap is needed", after, "Color " + c + " is on vertex " + vertex(before.vertex(c)) + " already.");
            return;
        }
        Step step = moved(call, "Swap colors " + c + " and " + d, after, "Color " + c + " goes to vertex "
                + vertex(after.vertex(c)) + ", and color " + d + " to vertex " + vertex(after.vertex(d)) + ".");
        step.move(c, before.vertex(c), after.vertex(c)).move(d, before.vertex(d), after.vertex(d));
    }

    private void shifted(Call call, Realization before, Realization after) {
        int c = number(call, "c");
        moved(call, "Shift color " + c, after, "Color " + c + " goes from vertex " + vertex(before.vertex(c))
                + " to vertex " + vertex(after.vertex(c)) + ".")
                .move(c, before.vertex(c), after.vertex(c));
    }

    /** The lemma that made the move comes first, then those through which it made it. */
    private Step moved(Call move, String title, Realization after, String sentence) {
        List<String> members = new ArrayList<>(List.of(move.member()));
        Call maker = move;
        for (Call call : story.calls()) {
            members.add(0, call.member());
            maker = call;
            if (!call.member().equals("Swaps.swapSoundly")) {
                break;
            }
        }
        if (maker.member().equals("Unblocking.unblock")) {
            return Scenes.show(story.step(UNBLOCKING, title, members.toArray(new String[0])), after).say(sentence);
        }
        Step step = show(story.step(PIVOT, title, members.toArray(new String[0])), after).say(sentence);
        if (maker.member().equals("Shifts.spareLink")) {
            step.letter(number(maker, "vMinus"), "v⁻").letter(number(maker, "vPlus"), "v⁺");
        }
        if (after.SRho().contains(u)) {
            return step.say(letter + " has a color of its own now, so it is no pivot.");
        }
        IntSet free = colorsLeftForPivot(after);
        return step.say(free.isEmpty() ? letter + " is still a pivot."
                : letter + " = " + vertex(u) + " is no pivot now: it may take " + colors(free) + ".");
    }
}
