package org.bcoloring.lemma.draw;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.bcoloring.cocluster.CandidateSubset;
import org.bcoloring.cocluster.CoClusterInstance;
import org.bcoloring.cocluster.Selection;
import org.bcoloring.cocluster.SetType;
import org.bcoloring.cocluster.SigmaColoring;
import org.bcoloring.cocluster.Signature;
import org.bcoloring.cocluster.Signatures;
import org.bcoloring.coloring.PartialColoring;
import org.bcoloring.graph.Graph;
import org.bcoloring.graph.IntList;
import org.bcoloring.graph.IntSet;
import org.bcoloring.preliminaries.Modulator;
import org.bcoloring.preliminaries.ModulatorSearch;

/** The objects of Section 3: signatures, the colorings that go with them, and the sets B and C of Lemma 3.12. */
final class RandomSignatures {
    private static final int LONGEST_LIST = 100;

    private RandomSignatures() {
    }

    static CoClusterInstance instance(Sample sample) {
        NoDraw.unless(ModulatorSearch.obstruction(sample.graph(), sample.pinned()).isEmpty());
        return new CoClusterInstance(new Modulator(sample.graph(), sample.pinned()), sample.k());
    }

    /** A tuple that mostly is a signature, but for a slip in one of its parts. */
    static Signature signature(Arguments drawn, Dice dice) {
        CoClusterInstance instance = drawn.coCluster();
        int p = instance.p();
        int[] chi = new int[instance.S().size()];
        for (int j = 0; j < chi.length; j++) {
            IntSet options = instance.lowColors();
            for (int i = 0; i < j && !dice.chance("improper", 0.04); i++) {
                options = instance.graph().adjacent(instance.S().get(i), instance.S().get(j)) ? options.without(chi[i]) : options;
            }
            chi[j] = dice.at(j).pick("chi", options);
        }
        int[] sets = RandomNumbers.shuffled(instance.sets(), dice.at("sets"));
        int q = dice.below("q", Math.min(p, sets.length) + 1);
        List<SetType> tau = Arrays.stream(sets).limit(q).mapToObj(instance::setType).toList();
        int[] colors = RandomNumbers.shuffled(instance.lowColors(), dice.at("colors"));
        int[] lambda = new int[p];
        List<IntSet> xi = new ArrayList<>(Collections.nCopies(p, IntSet.EMPTY));
        for (int i = 0; i < p; i++) {
            Dice own = dice.at(colors[i]);
            int set = i < q ? i + 1 : own.below("lambda", q + 1);
            IntSet types = set == 0 ? IntSet.EMPTY : nonEmptyPart(tau.get(set - 1).support(), own);
            lambda[colors[i] - 1] = set;
            xi.set(colors[i] - 1, !own.chance("slip", 0.06) ? types
                    : own.chance("none", 0.5) ? IntSet.EMPTY : nonEmptyPart(instance.vertexTypes(), own));
        }
        return new Signature(instance, chi, tau, lambda, xi);
    }

    private static IntSet nonEmptyPart(IntSet set, Dice dice) {
        return IntSet.of(Arrays.copyOf(RandomNumbers.shuffled(set, dice), 1 + dice.below("size", set.size())));
    }

    /** A b-coloring with its signature, or a minimal coloring, with more or fewer vertices colored. */
    static SigmaColoring coloring(Arguments drawn, Dice dice) {
        Optional<SigmaColoring> earlier = drawn.latest(SigmaColoring.class);
        SigmaColoring base = earlier.orElseGet(() -> first(drawn, dice));
        int change = earlier.isPresent() ? dice.among("change", 1, 1, 2, 2, 3, 4, 5, 6)
                : dice.among("change", 0, 0, 0, 1, 1, 3, 4, 5);
        return switch (change) {
            case 1 -> minimal(base.sigma(), dice);
            case 2 -> completed(base, dice);
            case 3 -> spread(base, drawn.sample, dice);
            case 4 -> thinned(base, drawn.sample, dice);
            case 5 -> recolored(dice.chance("minimal", 0.5) ? minimal(base.sigma(), dice) : base, drawn.sample, dice);
            case 6 -> completed(minimal(base.sigma(), dice), dice);
            default -> base;
        };
    }

    private static SigmaColoring first(Arguments drawn, Dice dice) {
        return dice.chance("of a b-coloring", 0.65)
                ? Signatures.signatureOf(drawn.coCluster(), RandomColorings.bColoring(drawn, dice), dice.choices("renaming"))
                : minimal(signature(drawn, dice), dice.at("first"));
    }

    private static SigmaColoring minimal(Signature sigma, Dice dice) {
        NoDraw.unless(sigma.isValid());
        return Signatures.minimalColoring(sigma, dice.choices("minimal"));
    }

    /** A b-coloring that extends χ. Mostly the colors of [p] go to twins only, which keeps the signature. */
    private static SigmaColoring completed(SigmaColoring chi, Dice dice) {
        CoClusterInstance instance = chi.instance();
        LuckyColoring.Permission permission = dice.chance("anywhere", 0.2) ? LuckyColoring.ANYWHERE
                : (v, c) -> c > instance.p() || twinColors(chi, v).contains(c);
        return new SigmaColoring(chi.sigma(), new PartialColoring(
                LuckyColoring.of(instance.graph(), instance.k(), chi.coloring(), IntSet.EMPTY, permission, dice).toArray()));
    }

    private static IntSet twinColors(SigmaColoring chi, int v) {
        Graph g = chi.instance().graph();
        return chi.colorsOn(IntSet.of(Arrays.stream(chi.domain().minus(chi.instance().S()).toArray())
                .filter(w -> g.neighbors(w).equals(g.neighbors(v))).toArray()));
    }

    /** Some more vertices get the color of a twin, or one above p. */
    private static SigmaColoring spread(SigmaColoring chi, Sample sample, Dice dice) {
        PartialColoring psi = chi.coloring();
        IntSet high = IntSet.range(chi.instance().p() + 1, chi.instance().k());
        IntSet uncolored = IntSet.range(0, sample.graph().vertexCount() - 1).minus(chi.domain());
        for (int v : sample.some(dice, "spread", uncolored, 0.6)) {
            IntSet options = twinColors(chi, v).union(dice.at(v).chance("high", 0.3) ? high : IntSet.EMPTY);
            psi.set(v, options.isEmpty() ? PartialColoring.NONE : dice.at(v).pick("color", options));
        }
        return new SigmaColoring(chi.sigma(), psi);
    }

    private static SigmaColoring thinned(SigmaColoring chi, Sample sample, Dice dice) {
        PartialColoring psi = chi.coloring();
        sample.some(dice, "thinned", chi.domain().minus(chi.instance().S()), 0.3).forEach(v -> psi.set(v, PartialColoring.NONE));
        return new SigmaColoring(chi.sigma(), psi);
    }

    private static SigmaColoring recolored(SigmaColoring chi, Sample sample, Dice dice) {
        PartialColoring psi = chi.coloring();
        psi.set(sample.pick(dice, "vertex", sample.notable()), dice.below("color", chi.instance().k() + 1));
        return new SigmaColoring(chi.sigma(), psi);
    }

    /** A minimal coloring and a vertex of each color, mostly one that sees all of [p]. */
    static CandidateSubset subset(Arguments drawn, Dice dice) {
        SigmaColoring chi = minimal(first(drawn, dice).sigma(), dice);
        IntList B = new IntList();
        for (int c : chi.instance().lowColors()) {
            boolean seeing = dice.at(c).chance("sees all", 0.9);
            Arrays.stream(drawn.sample.order(dice, "order", chi.colorClass(c)))
                    .filter(u -> !seeing || chi.colorsOn(drawn.sample.graph().closedNeighbors(u)).size() == chi.instance().p())
                    .limit(1).forEach(B::add);
        }
        return new CandidateSubset(chi, B.toSet());
    }

    /** About k − p sets, mostly the candidates first. */
    static Selection selection(Arguments drawn, Dice dice) {
        CandidateSubset subset = subset(drawn, dice);
        CoClusterInstance instance = subset.chi().instance();
        List<Integer> sets = new ArrayList<>(Arrays.stream(RandomNumbers.shuffled(instance.sets(), dice)).boxed().toList());
        if (dice.chance("candidates first", 0.9)) {
            sets.sort((U, V) -> Boolean.compare(subset.isCandidate(V), subset.isCandidate(U)));
        }
        int size = Math.max(0, instance.k() - instance.p() + dice.among("miscount", 0, 0, 0, 0, 0, 0, 0, 0, 1, -1));
        return new Selection(subset, IntSet.of(sets.stream().limit(size).mapToInt(U -> U).toArray()));
    }

    /** Set-types in the order of their counts: all there are, if those are few. Some count too far, or are repeated. */
    static List<SetType> setTypes(Arguments drawn, Dice dice) {
        CoClusterInstance instance = drawn.coCluster();
        int cap = instance.p() + (dice.chance("counts too far", 0.1) ? 1 : 0);
        double all = Math.pow(cap + 2, instance.vertexTypes().size());
        int length = all <= LONGEST_LIST && dice.chance("all", 0.7) ? (int) all : dice.below("length", (int) Math.min(all, 20));
        List<SetType> types = new ArrayList<>();
        for (int number = 0; number < length; number++) {
            IntList members = new IntList();
            for (int rest = number, A = 0; rest > 0; rest /= cap + 2, A++) {
                Collections.nCopies(rest % (cap + 2), A).forEach(members::add);
            }
            types.add(new SetType(instance.S(), cap, members.toArray()));
        }
        return withRepeats(types, dice);
    }

    /** Different signatures. Some lists have other tuples too, or repeats. */
    static List<Signature> signatures(Arguments drawn, Dice dice) {
        Map<String, Signature> found = new LinkedHashMap<>();
        boolean sifted = dice.chance("sifted", 0.9);
        for (int i = dice.below("length", 16); i >= 0; i--) {
            Signature sigma = signature(drawn, dice.at(i));
            if (!sifted || sigma.isValid()) {
                found.put(sigma.toString(), sigma);
            }
        }
        return withRepeats(new ArrayList<>(found.values()), dice);
    }

    private static <T> List<T> withRepeats(List<T> list, Dice dice) {
        if (dice.chance("repeats", 0.1)) {
            list.addAll(List.copyOf(list));
        }
        return list;
    }
}
