package org.bcoloring.cocluster.shortcuts;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.bcoloring.cocluster.CoClusterInstance;
import org.bcoloring.cocluster.Selection;
import org.bcoloring.cocluster.SetType;
import org.bcoloring.cocluster.Signature;
import org.bcoloring.contract.Budget;
import org.bcoloring.contract.Choices;
import org.bcoloring.graph.IntSet;
//@ model import org.bcoloring.contract.Count;

/**
 * The loop over all signatures in the proof of Theorem 3.1. A signature is built one component at a time, and a
 * branch is cut as soon as no completion can meet the condition of Lemma 3.12. This class runs through the
 * {@link Outline}s, with χ up to renaming the colors; {@link Placement} adds q, τ and λ over the set-types that occur,
 * and {@link Host} adds ξ. The recursion is |S| + p deep.
 *
 * <p>The cuts rest on one fact: a vertex outside S sees every color that occurs in another set. So a future b-vertex
 * in a set has to find in S only the other colors of its own set, and those that occur in no set. A b-vertex in S
 * needs, for each color that it lacks there, a neighbor in the one set that has this color. Once the outline is fixed,
 * each of these needs concerns a single set, and the sets can be asked one by one.
 */
public final class SignatureSearch {
    private final CoClusterInstance instance;
    private final Budget budget;
    /** The number of sets outside C. They are flexible, so they take a color of [p] each. */
    private final int flexibleSets;
    /** The occurring set-types, by index, in the order in which they are offered colors. */
    private final int[] typeOrder;
    /** The colors of the vertices of S so far, by position. */
    private final int[] chi;
    /** The outlines tried so far. Each settles all the signatures that have it. */
    private long tried;

    private SignatureSearch(CoClusterInstance instance, Choices choices, Budget budget) {
        this.instance = instance;
        this.budget = budget;
        this.flexibleSets = instance.setCount() - (instance.k() - instance.p());
        this.typeOrder = IntSet.range(0, instance.occurringTypes().size() - 1).toArray();
        choices.shuffle(typeOrder, 0, typeOrder.length);
        this.chi = new int[instance.S().size()];
    }

    /** The first signature that survives every cut. There is one exactly if some signature passes its trial. */
    //@ ensures \result.isPresent() ==> \result.get().instance() == instance && \result.get().isValid();
    public static Optional<Signature> first(CoClusterInstance instance, Choices choices, Budget budget) {
        SignatureSearch search = new SignatureSearch(instance, choices, budget);
        Optional<Signature> found = search.colorS(0, 0);
        // The bound counts χ, B ∩ S and the confined colors. It is at most that of Observation 3.4.
        //@ set Count.hold("signatures, by their outline", search.tried, "p^|S| · 2^(|S| + p)",
        //@     Count.power(instance.p(), instance.S().size()).shiftLeft(instance.S().size() + instance.p()));
        return found;
    }

    /** Whether the search finds a signature when it is given the outline of a selection, as it must of a valid one. */
    public static boolean completesOutlineOf(Selection selection, Choices choices, Budget budget) {
        CoClusterInstance instance = selection.chi().instance();
        SignatureSearch search = new SignatureSearch(instance, choices, budget);
        int inB = 0;
        for (int j = 0; j < search.chi.length; j++) {
            search.chi[j] = selection.chi().color(instance.S().get(j));
            inB |= selection.subset().B().contains(instance.S().get(j)) ? 1 << j : 0;
        }
        int confined = 0;
        for (int c = 1; c <= instance.p(); c++) {
            confined |= selection.chi().sigma().lambda(c) == 0 ? 1 << c : 0;
        }
        return Placement.complete(instance, new Outline(instance, search.chi, inB, confined), search.hosts(), budget)
                .isPresent();
    }

    /** Colors S properly from position j on, given that the colors 1..used occur before it. */
    private Optional<Signature> colorS(int j, int used) {
        budget.check();
        // A color of [p] that misses S needs a flexible set of its own. Its b-vertex has no neighbor in its set, and so
        // would not see a color above p there, nor another color that misses S.
        if (instance.p() - used - (chi.length - j) > flexibleSets) {
            return Optional.empty();
        }
        if (j == chi.length) {
            return chooseB(1, 0, hosts());
        }
        int earlierNeighbors = instance.vertexType(instance.S().get(j)) & (1 << j) - 1;
        int forbidden = Outline.colorsOn(chi, earlierNeighbors);
        Optional<Signature> found = Optional.empty();
        for (int c = Math.min(used + 1, instance.p()); c >= 1 && !found.isPresent(); c--) {
            if ((forbidden >> c & 1) == 0) {
                chi[j] = c;
                found = colorS(j + 1, Math.max(used, c));
            }
        }
        return found;
    }

    private List<Host> hosts() {
        List<Host> hosts = new ArrayList<>();
        for (int index : typeOrder) {
            SetType t = instance.occurringTypes().get(index);
            hosts.add(new Host(t, instance.setsOfType(t).size(), chi, budget));
        }
        return hosts;
    }

    /** Decides for each color from c on which vertex of S is its b-vertex, or that none is. */
    private Optional<Signature> chooseB(int c, int inB, List<Host> hosts) {
        if (c > instance.p()) {
            return confineColors(inB, hosts);
        }
        for (int j = 0; j < chi.length; j++) {
            if (chi[j] == c && instance.graph().degree(instance.S().get(j)) >= instance.k() - 1) {
                Optional<Signature> found = chooseB(c + 1, inB | 1 << j, hosts);
                if (found.isPresent()) {
                    return found;
                }
            }
        }
        return flexibleSets == 0 ? Optional.empty() : chooseB(c + 1, inB, hosts);
    }

    /** Decides which colors have λ(c) = 0. Such a color has its b-vertex in S, and all of B ∩ S sees it there. */
    private Optional<Signature> confineColors(int inB, List<Host> hosts) {
        Outline free = new Outline(instance, chi, inB, 0);
        int eligible = free.servedInS();
        for (int c = 1; c <= instance.p(); c++) {
            if (free.lacking(c) != 0) {
                eligible &= ~(1 << c);
            }
        }
        int confined = 0;
        Optional<Signature> found;
        do {
            budget.check();
            tried++;
            found = Placement.complete(instance, new Outline(instance, chi, inB, confined), hosts, budget);
            confined = confined - eligible & eligible;
        } while (confined != 0 && !found.isPresent());
        return found;
    }
}
