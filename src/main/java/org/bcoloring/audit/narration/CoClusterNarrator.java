package org.bcoloring.audit.narration;

import static org.bcoloring.audit.Words.colors;
import static org.bcoloring.audit.Words.count;
import static org.bcoloring.audit.Words.list;
import static org.bcoloring.audit.Words.set;
import static org.bcoloring.audit.Words.vertex;
import static org.bcoloring.audit.narration.Calls.argument;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.bcoloring.audit.story.ClauseValues;
import org.bcoloring.audit.story.Likeness;
import org.bcoloring.audit.story.Role;
import org.bcoloring.audit.story.Step;
import org.bcoloring.audit.story.Story;
import org.bcoloring.cocluster.CandidateSubset;
import org.bcoloring.cocluster.CoClusterAlgorithm;
import org.bcoloring.cocluster.CoClusterInstance;
import org.bcoloring.cocluster.Selection;
import org.bcoloring.cocluster.SetType;
import org.bcoloring.cocluster.SigmaColoring;
import org.bcoloring.cocluster.Signature;
import org.bcoloring.cocluster.shortcuts.Outline;
import org.bcoloring.coloring.BColoring;
import org.bcoloring.coloring.Verdict;
import org.bcoloring.contract.Call;
import org.bcoloring.contract.ContractListener;
import org.bcoloring.graph.IntSet;
import org.bcoloring.preliminaries.Modulator;

/** Tells Section 3: the modulator, the types, the search for a signature, and the coloring that is built from it. */
public final class CoClusterNarrator implements ContractListener {
    private static final String CONVERSE = "CoClusterAlgorithm.acceptsSignatureOf";
    private static final String SIGNATURE = "Signature";
    /** How many rejected outlines, and how many rejected subsets, get a step. */
    private static final int MOST_TOLD = 4;
    private static final int MOST_TYPES = 40;

    private final Story story;
    private final int k;
    private final Consumer<CoClusterInstance> whenKnown;
    private long rejected;
    private long rejectedSubsets;
    /** The converse calls the same lemmas again, and is told as one step. */
    private boolean inConverse;

    /** The instance is passed on as soon as the modulator is known, since the drawing is made from it. */
    public CoClusterNarrator(Story story, int k, Consumer<CoClusterInstance> whenKnown) {
        this.story = story;
        this.k = k;
        this.whenKnown = whenKnown;
    }

    @Override
    public void entered(Call call) {
        inConverse |= call.member().equals(CONVERSE);
    }

    @Override
    public void returned(Call call, Object result, boolean concluded) {
        if (inConverse) {
            if (call.member().equals(CONVERSE)) {
                story.skip();
                inConverse = false;
                converse(argument(call, "instance", CoClusterInstance.class));
            }
            return;
        }
        Object value = result instanceof Optional<?> optional && optional.isPresent() ? optional.get() : result;
        if (value instanceof Modulator modulator && call.member().equals("ModulatorSearch.minimum")) {
            modulator(call, new CoClusterInstance(modulator, k));
        } else if (call.member().equals("Placement.complete")) {
            if (value instanceof Signature sigma) {
                signature(call, sigma);
            } else {
                rejected(call, argument(call, "instance", CoClusterInstance.class),
                        argument(call, "outline", Outline.class));
            }
        } else if (call.member().equals("Signatures.minimalColoring")) {
            minimalColoring(call, (SigmaColoring) result);
        } else if (call.member().equals("SignatureTrial.chooseSets")) {
            if (value instanceof Selection selection) {
                selection(selection);
            } else {
                rejected(call, argument(call, "subset", CandidateSubset.class));
            }
        } else if (call.member().equals("Extension.extend")) {
            extended(call, argument(call, "selection", Selection.class), (SigmaColoring) result);
        } else if (call.member().equals("CoClusterAlgorithm.decide") && isNo(result)) {
            exhausted(call);
        }
    }

    private static boolean isNo(Object result) {
        return result instanceof Verdict verdict && !verdict.isYes();
    }

    private Step step(CoClusterInstance instance, String stage, String title, String... members) {
        return story.step(stage, title, members).setIn(ClauseValues.FOR_STEPS.setting(instance)).mark(Role.CORE, instance.S());
    }

    /** A set goes by its first vertex. */
    private static String setOf(CoClusterInstance instance, int U) {
        return "the set of " + vertex(instance.set(U).get(0));
    }

    private void modulator(Call call, CoClusterInstance instance) {
        whenKnown.accept(instance);
        int p = instance.p();
        step(instance, "Modulator", "A minimum modulator", call.member()).say("Without S = " + set(instance.S())
                + ", the graph is " + count(instance.setCount(), "independent set")
                + (instance.setCount() > 1 ? " with all edges between them." : "."));
        List<SetType> types = instance.occurringTypes();
        Step step = step(instance, "Types", "Vertex-types and set-types", "CoClusterInstance.vertexType",
                "CoClusterInstance.setType")
                .say(p == 0 ? "No color occurs in S: p = 0." : "Only " + colors(instance.lowColors()) + " may occur in S: p = "
                        + p + ".")
                .sayIf(k > p, "That leaves " + count(k - p, "color") + " above p. Each such color needs a set of its own.")
                .sayIf(!types.isEmpty(), "The sets are of " + count(types.size(), "type") + ", by how many of their vertices "
                        + "have which neighbors in S, counted up to p + 1 = " + (p + 1) + ".");
        if (!types.isEmpty()) {
            step.row(List.of("Type", "Sets", "Vertices, by their neighbors in S"));
        }
        for (int i = 0; i < Math.min(types.size(), MOST_TYPES); i++) {
            step.row(List.of(Integer.toString(i + 1), Integer.toString(instance.setsOfType(types.get(i)).size()),
                    describe(instance, types.get(i))));
        }
        step.sayIf(types.size() > MOST_TYPES, "The table has the first " + MOST_TYPES + ".");
    }

    /** As in "2 × {a, b}, at least 4 × ∅". */
    private static String describe(CoClusterInstance instance, SetType type) {
        return list(type.support(), A -> (type.count(A) > instance.p() ? "at least " : "") + type.count(A) + " × "
                + set(instance.members(A)));
    }

    private void rejected(Call call, CoClusterInstance instance, Outline outline) {
        if (++rejected > MOST_TOLD) {
            story.skip();
            return;
        }
        Step step = step(instance, SIGNATURE, "No signature starts like this", call.member())
                .like(Likeness.byExample("starts that no signature has"));
        step.color(instance.S(), outline::chi).mark(Role.CHOSEN, outline.bVerticesInS())
                .say("χ colors " + list(instance.S(), v -> vertex(v) + " ↦ " + outline.chi(v)) + "; the b-vertices in S are "
                        + set(outline.bVerticesInS()) + "; kept inside S: " + colors(outline.confinedColors()) + ".")
                .say(step.cases().contains("more-needy-sets-than-colors")
                        ? "More sets need one of the colors 1 to p than there are such colors outside S."
                        : "The other colors up to p cannot be placed in the sets so that Lemma 3.12 is met.");
    }

    private void exhausted(Call call) {
        Step step = story.step(SIGNATURE, "No signature passes", call.member())
                .mark(Role.CORE, argument(call, "this", CoClusterAlgorithm.class).modulator());
        step.say(step.cases().contains("no-signature-accepted") ? "The search is over. Ways to start a signature on S that "
                + "survived the counting and were then rejected: " + rejected + "." : "Counting the sets settles it.");
    }

    private void signature(Call call, Signature sigma) {
        CoClusterInstance instance = sigma.instance();
        Step step = step(instance, SIGNATURE, "A signature", "Signature.isValid", call.member()).color(instance.S(), sigma::chi)
                .evaluate(sigma::isValid)
                .sayIf(rejected > MOST_TOLD, "Starts rejected before this one: " + rejected + ".")
                .say(instance.p() == 0 ? "With p = 0 there is only the empty signature."
                        : "χ colors " + list(instance.S(), v -> vertex(v) + " ↦ " + sigma.chi(v))
                                + ". The colors up to p reach q = " + count(sigma.q(), "set") + ".");
        for (int i : sigma.indices()) {
            step.say("U" + i + " is to be of type " + (instance.occurringTypes().indexOf(sigma.tau(i)) + 1) + ": "
                    + describe(instance, sigma.tau(i)) + ".");
        }
        for (int c = 1; c <= sigma.p(); c++) {
            step.say("Color " + c + (sigma.lambda(c) == 0 ? " stays in S." : " goes to U" + sigma.lambda(c)
                    + ", on vertices of type " + list(sigma.xi(c), A -> set(instance.members(A))) + "."));
        }
    }

    private static Step show(Step step, SigmaColoring chi) {
        return step.color(chi.domain(), chi::color);
    }

    private void minimalColoring(Call call, SigmaColoring chi) {
        CoClusterInstance instance = chi.instance();
        IntSet outside = chi.domain().minus(instance.S());
        Step step = step(instance, "Minimal coloring", "A minimal σ-coloring", call.member(), "SigmaColoring.isMinimal");
        show(step, chi).evaluate(chi::isMinimal)
                .say(outside.isEmpty() ? "It colors nothing outside S."
                        : "Outside S it colors " + list(outside, v -> vertex(v) + " ↦ " + chi.color(v)) + ".");
        for (int i = 1; i <= chi.sigma().q(); i++) {
            step.say("U" + i + " is " + setOf(instance, chi.U(i)) + ".").noteSet(chi.U(i), "U" + i);
        }
    }

    private void rejected(Call call, CandidateSubset subset) {
        if (++rejectedSubsets > MOST_TOLD) {
            story.skip();
            return;
        }
        show(step(subset.chi().instance(), "Selection", "No sets C go with this B", call.member()), subset.chi())
                .like(Likeness.byExample("subsets B without sets C")).mark(Role.CHOSEN, subset.B())
                .say("B = " + set(subset.B()) + " is rejected.");
    }

    private void selection(Selection selection) {
        CoClusterInstance instance = selection.chi().instance();
        IntSet flexible = IntSet.range(0, instance.setCount() - 1).minus(selection.C());
        Step step = step(instance, "Selection", "The subset B and the sets C", "Selection.isValid", "CandidateSubset.isCandidate",
                "SigmaColoring.isFlexible");
        noteSets(show(step, selection.chi()), selection).mark(Role.CHOSEN, selection.subset().B())
                .evaluate(selection::isValid)
                .sayIf(instance.p() > 0, "B = " + set(selection.subset().B()) + " will be the b-vertices of the colors up to p.")
                .say("C holds k − p = " + count(selection.C().size(), "candidate set") + ". Flexible, and not in C: "
                        + list(flexible, U -> setOf(instance, U)) + ".");
    }

    private static Step noteSets(Step step, Selection selection) {
        for (int U = 0; U < selection.chi().instance().setCount(); U++) {
            step.noteSet(U, selection.C().contains(U) ? "in C" : "flexible");
        }
        return step;
    }

    private void extended(Call call, Selection selection, SigmaColoring psi) {
        CoClusterInstance instance = psi.instance();
        Step step = noteSets(step(instance, "Extension", "The extension to a b-coloring", call.member()), selection)
                .sayIf(!selection.C().isEmpty(), "The uncolored vertices of each set in C take a new color.")
                .sayIf(selection.C().size() < instance.setCount(), "In a flexible set, each uncolored vertex copies a twin.");
        int[] colors = IntStream.range(0, instance.graph().vertexCount()).map(psi::color).toArray();
        Scenes.show(step, instance.graph(), BColoring.of(instance.graph(), k, colors), selection.subset().B());
    }

    private void converse(CoClusterInstance instance) {
        IntSet bVertices = story.last().marked(Role.CHOSEN);
        step(instance, "Converse", "The proof's other direction", CONVERSE, "Signatures.signatureOf", "Transfer.onto",
                "Extension.selectionOf").keepingColors().mark(Role.CHOSEN, bVertices)
                .say("A “no” is right because the signature of every b-coloring passes. That argument was replayed on the "
                        + "coloring just found: its signature, a minimal coloring of that, the transfer, and B and C.");
    }
}
