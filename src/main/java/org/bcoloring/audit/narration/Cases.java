package org.bcoloring.audit.narration;

import static java.util.Map.entry;

import java.util.Map;
import java.util.Set;

/** The cases of the proofs. Each is worded as the test that leads into it, which is true of every run that takes it. */
public final class Cases {
    // Without the type arguments, the Checker Framework takes minutes to infer them.
    private static final Map<String, String> TESTS = Map.<String, String>ofEntries(
            entry("more-sets-than-colors", "Theorem 3.1: there are more sets than colors"),
            entry("more-new-colors-than-sets", "Theorem 3.1: there are more colors above p than sets"),
            entry("no-signature-accepted", "Theorem 3.1: no signature passes"),
            entry("more-needy-sets-than-colors", "Theorem 3.1: too many sets need a color up to p"),
            entry("colors-cannot-be-placed", "Theorem 3.1: no placing of the colors up to p meets Lemma 3.12"),
            entry("minimal-coloring-improper", "Theorem 3.1: the minimal σ-coloring is not proper"),
            entry("set-neither-flexible-nor-candidate", "Theorem 3.1: some set is neither flexible nor a candidate"),
            entry("too-many-inflexible-sets", "Theorem 3.1: more than k − p sets are candidates"),
            entry("too-few-candidate-sets", "Theorem 3.1: fewer than k − p sets are candidates"),
            entry("transfer-to-vacated-set", "Lemma 3.9: a vertex is in a set that only ψ uses"),
            entry("transfer-to-same-color", "Lemma 3.9: a vertex has a color under χ"),
            entry("transfer-to-color-above-p", "Lemma 3.9: an uncolored vertex has a counterpart with a color above p"),
            entry("transfer-to-any-twin", "Lemma 3.9: an uncolored vertex has no counterpart with a color above p"),
            entry("candidate-set-takes-new-color", "Lemma 3.12: a set is in C"),
            entry("flexible-set-copies-twins", "Lemma 3.12: a set is not in C"),
            entry("candidate-failing", "Definition 4.16: K⁺ has fewer than k vertices"),
            entry("pivot-failing-a", "Definition 4.16(a): there is a pivot, and no spare candidate"),
            entry("pivot-failing-b", "Definition 4.16(b): there is a pivot, and each link or all that it links is in S"),
            entry("plan-failing", "Definition 4.16: no plan is valid"),
            entry("critical-plan", "Algorithm 1: the plan is critical"),
            entry("blocked-vertex", "Lemma 4.24: a vertex is blocked"),
            entry("loose-link-in-core", "Lemma 4.35: the link that is loosened is in S"),
            entry("loose-link-outside-core", "Lemma 4.35: the link that is loosened is outside S"),
            entry("all-influenced", "Lemma 4.36: every free color is on an S-influenced vertex"),
            entry("swap-out-of-q", "Lemma 4.38: a chosen vertex is outside Q"),
            entry("spare-uninfluenced", "Lemma 4.39: no neighbor of w but u is in S or next to it"),
            entry("spare-behind-link", "Lemma 4.39: w is S-influenced through v₁ itself"),
            entry("spare-influenced", "Lemma 4.39: w is S-influenced, and not through v₁"),
            entry("neither-chosen", "Lemma 4.40: neither v⁻ nor v⁺ is chosen"),
            entry("only-link-chosen", "Lemma 4.40: v⁻ is chosen and v⁺ is not"),
            entry("only-linked-chosen", "Lemma 4.40: v⁺ is chosen and v⁻ is not"),
            entry("both-chosen", "Lemma 4.40: v⁻ and v⁺ are both chosen"),
            entry("second-pivot", "Lemma 4.40: there is a pivot again"),
            entry("chosen-behind-unchosen", "Lemma 4.41: u is the only candidate outside Q, and a chosen vertex is outside D"),
            entry("shift-out-of-q", "Lemma 4.41: a candidate other than u is outside Q"),
            entry("shift-onto-pivot", "Lemma 4.41: u is the only candidate outside Q, and ρ chooses within D"),
            entry("shiftable-link", "Supplement 1: the color that is shifted is on a link"),
            entry("shiftable-no-link", "Supplement 1: the color that is shifted is on no link"),
            entry("exceptional-crowded", "Algorithm 2: a chosen vertex is crowded"),
            entry("exceptional-in-core", "Algorithm 2: none is crowded, and a surrounded vertex has a neighbor in B"),
            entry("exceptional-surrounded", "Algorithm 2: none is crowded, and a surrounded vertex has no neighbor in B"),
            entry("start-central", "Supplement 3: a chosen vertex is central"),
            entry("start-enclosed", "Supplement 3: none is central, and a vertex is enclosed"),
            entry("special-vertex", "Lemma 4.49: an uncolored vertex is not 13-safe"));

    private Cases() {
    }

    /** The name of a case, with its statement and its test. */
    public static String describe(String name) {
        return TESTS.containsKey(name) ? name + " (" + TESTS.get(name) + ")" : name;
    }

    static Set<String> names() {
        return Set.<String>copyOf(TESTS.keySet());
    }
}
