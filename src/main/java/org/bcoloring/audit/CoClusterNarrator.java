package org.bcoloring.audit;

import static org.bcoloring.audit.Story.argument;
import static org.bcoloring.audit.Words.colors;
import static org.bcoloring.audit.Words.count;
import static org.bcoloring.audit.Words.list;
import static org.bcoloring.audit.Words.set;
import static org.bcoloring.audit.Words.vertex;

import java.util.Optional;
import java.util.function.Consumer;
import org.bcoloring.cocluster.CandidateSubset;
import org.bcoloring.cocluster.CoClusterInstance;
import org.bcoloring.cocluster.CoClusterAlgorithm;
import org.bcoloring.cocluster.Selection;
import org.bcoloring.cocluster.SigmaColoring;
import org.bcoloring.cocluster.Signature;
import org.bcoloring.cocluster.shortcuts.Outline;
import org.bcoloring.coloring.Verdict;
import org.bcoloring.contract.Call;
import org.bcoloring.contract.ContractListener;
import org.bcoloring.graph.IntSet;
import org.bcoloring.preliminaries.Modulator;

/** Tells Section 3: the modulator, the types, the search for a signature, and the coloring that is built from it. */
final class CoClusterNarrator implements ContractListener {
    private static final String CONVERSE = "CoClusterAlgorithm.acceptsSignatureOf";
    private static final String SIGNATURE = "Signature";
    /** How many rejected outlines, and how many rejected subsets, get a step. */
    private static final int MOST_TOLD = 4;

    private final Story story;
    private final int k;
    private final Consumer<CoClusterInstance> whenKnown;
    private long rejected;
    private long rejectedSubsets;
    /** The converse calls the same lemmas again, and is told as one step. */
    private boolean inConverse;

    /** The instance is passed on as soon as the modulator is known, since the drawing is made from it. */
    CoClusterNarrator(Story story, int k, Consumer<CoClusterInstance> whenKnown) {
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
            story.skip();
            if (call.member().equals(CONVERSE)) {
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
        return story.step(stage, title, members).mark(Role.CORE, instance.S());
    }

    /** A set goes by its first vertex. */
    private static String setOf(CoClusterInstance instance, int U) {
        return "the set of " + vertex(instance.set(U).get(0));
    }

    private void modulator(Call call, CoClusterInstance instance) {
        whenKnown.accept(instance);
        step(instance, "Modulator", "A minimum modulator", call.member()).say("Without S = " + set(instance.S())
                + ", the graph is " + count(instance.setCount(), "independent set") + " with all edges between them.");
        step(instance, "Types", "Vertex-types and set-types", "CoClusterInstance.vertexType", "CoClusterInstance.setType")
                .say("The colors 1 to p = " + instance.p() + " may occur in S. Each of the other " + (k - instance.p())
                        + " needs a set of its own.")
                .say("The sets are of " + count(instance.occurringTypes().size(), "type") + ", by how many of their vertices "
                        + "have which neighbors in S, counted up to " + (instance.p() + 1) + ".");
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
                .say(step.cases.contains("more-needy-sets-than-colors")
                        ? "More sets need one of the colors 1 to p than there are such colors outside S."
                        : "The other colors up to p cannot be placed in the sets so that Lemma 3.12 is met.");
    }

    private void exhausted(Call call) {
        Step step = story.step(SIGNATURE, "No signature passes", call.member())
                .mark(Role.CORE, argument(call, "this", CoClusterAlgorithm.class).modulator());
        step.say(step.cases.contains("no-signature-accepted") ? "The search is over. Ways to start a signature on S that "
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
                .say("Outside S it colors " + list(outside, v -> vertex(v) + " ↦ " + chi.color(v)) + ".");
        for (int i = 1; i <= chi.sigma().q(); i++) {
            step.say("U" + i + " is " + setOf(instance, chi.U(i)) + ".").setNotes.put(chi.U(i), "U" + i);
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
        noteSets(show(step, selection.chi()), selection).evaluate(selection::isValid)
                .say("B = " + set(selection.subset().B()) + " will be the b-vertices of the colors up to p.")
                .say("C holds k − p = " + count(selection.C().size(), "candidate set") + ". Flexible, and not in C: "
                        + list(flexible, U -> setOf(instance, U)) + ".");
    }

    private static Step noteSets(Step step, Selection selection) {
        for (int U = 0; U < selection.chi().instance().setCount(); U++) {
            step.setNotes.put(U, selection.C().contains(U) ? "in C" : "flexible");
        }
        return step.mark(Role.CHOSEN, selection.subset().B());
    }

    private void extended(Call call, Selection selection, SigmaColoring psi) {
        noteSets(show(step(psi.instance(), "Extension", "The extension to a b-coloring", call.member()), psi), selection)
                .say("The uncolored vertices of each set in C take a new color. In a flexible set, each copies a twin.");
    }

    private void converse(CoClusterInstance instance) {
        step(instance, "Converse", "The proof's other direction", CONVERSE, "Signatures.signatureOf", "Transfer.onto",
                "Extension.selectionOf")
                .say("A “no” is right because the signature of every b-coloring passes. That argument was replayed on the "
                        + "coloring just found: its signature, a minimal coloring of that, the transfer, and B and C.")
                .keepsColors = true;
    }
}
