package org.bcoloring.generate;

import java.util.Locale;
import java.util.function.Consumer;
import org.bcoloring.contract.Choices;
import org.bcoloring.graph.Graph;

/**
 * An instance for each case of the constructive proofs of Section 4. With its k and its seed for the free choices,
 * Algorithm 3 takes the case of the same name.
 */
public enum Witness implements ProofCase {
    CANDIDATE_FAILING("Definition 4.16: too few candidates", 18, 0, s -> Shapes.pivotedTree(s, -1)),
    PIVOT_FAILING_A("Definition 4.16(a): a pivot and no spare candidate", 18, 0, s -> Shapes.pivotedTree(s, 0)),
    PIVOT_FAILING_B("Definition 4.16(b): a pivot whose only link is in S", 27, 0,
            s -> Shapes.linkInCore(s, 0, s.k() / 2, s.k() / 2 + 2)),
    PLAN_FAILING("Definition 4.16: no valid plan", 27, 0, s -> Shapes.pivotInCore(s, 0)),
    CRITICAL_PLAN("Algorithm 1: a critical plan and its anchor", 27, 0, s -> Shapes.pivotInCore(s, 1)),
    BLOCKED_VERTEX("Lemma 4.24: a blocked vertex", 27, 0, Shapes::blocked),
    LOOSE_LINK_IN_CORE("Lemma 4.35 with v in S", 27, 1, s -> Shapes.linkInCore(s, 1, s.k() / 2, s.k() - 1 - s.k() / 2)),
    LOOSE_LINK_OUTSIDE_CORE("Lemma 4.35 with v outside S", 27, 0, Shapes::looseLinkNextToCore),
    ALL_INFLUENCED("Lemma 4.36: every color above p is S-influenced", 30, 0, Shapes::spareLinkBesideCore),
    SWAP_OUT_OF_Q("Lemma 4.38: a chosen vertex outside Q", 27, 0, Shapes::farChosen),
    SPARE_UNINFLUENCED("Lemma 4.39: w is not S-influenced", 18, 0, s -> Shapes.pivotedTree(s, 1)),
    SPARE_INFLUENCED("Lemma 4.39: w is S-influenced", 33, 0, Shapes::spareCandidateNextToCore),
    SPARE_BEHIND_LINK("Lemma 4.39: w is S-influenced through v1 itself", 27, 0, Shapes::linkNextToTriangle),
    NEITHER_CHOSEN("Lemma 4.40: neither v- nor v+ is chosen", 30, 7, Shapes::spareLinkBesideCore),
    ONLY_LINK_CHOSEN("Lemma 4.40: v- is chosen and v+ is not", 18, 12, s -> Shapes.pivotedTree(s, 4)),
    ONLY_LINKED_CHOSEN("Lemma 4.40: v+ is chosen and v- is not", 30, 0, Shapes::spareLinkBesideCore),
    BOTH_CHOSEN("Lemma 4.40: v- and v+ are both chosen", 18, 0, s -> Shapes.pivotedTree(s, 1)),
    SECOND_PIVOT("Lemma 4.40: v- becomes a second pivot", 27, 0, Shapes::linkNextToTriangle),
    CHOSEN_BEHIND_UNCHOSEN("Lemma 4.41, first half", 30, 0, s -> Shapes.pivotIsCandidate(s, true)),
    SHIFT_OUT_OF_Q("Lemma 4.41, second half", 18, 0, Shapes::farCandidate),
    SHIFT_ONTO_PIVOT("Lemma 4.41, second half with v = u", 30, 0, s -> Shapes.pivotIsCandidate(s, false)),
    SHIFTABLE_LINK("Supplement 1: the color that is shifted is on a link", 23, 0, s -> Shapes.farFromCore(s, true)),
    SHIFTABLE_NO_LINK("Supplement 1: the color that is shifted is on no link", 23, 0, s -> Shapes.farFromCore(s, false)),
    EXCEPTIONAL_CROWDED("Algorithm 2: an exceptional vertex next to nearly all of B_rho", 27, 0,
            s -> Shapes.exceptional(s, true)),
    EXCEPTIONAL_SURROUNDED("Algorithm 2: an exceptional vertex next to a nearly surrounded one", 27, 0,
            s -> Shapes.exceptional(s, false)),
    EXCEPTIONAL_IN_CORE("Lemma 4.43(c): two nearly surrounded vertices and their neighbor in B", 39, 0,
            Shapes::twoSurrounded),
    START_CENTRAL("Supplement 3: a start at a vertex that sees nearly all free colors", 20, 0,
            s -> Shapes.exceptional(s, true)),
    START_ENCLOSED("Supplement 3: a start next to a vertex that is close to nearly all colors", 20, 0,
            s -> Shapes.exceptional(s, false)),
    SPECIAL_VERTEX("Lemma 4.49: the vertex that is not 13-safe", 18, 0, Shapes::rootNextToPivot);

    private final String description;
    private final int k;
    private final long seed;
    private final Consumer<Sketch> shape;

    Witness(String description, int k, long seed, Consumer<Sketch> shape) {
        this.description = description;
        this.k = k;
        this.seed = seed;
        this.shape = shape;
    }

    @Override
    public String description() {
        return description;
    }

    /** Whether the case is in one of our supplements, and not in the paper. */
    public boolean isSupplement() {
        return description.startsWith("Supplement");
    }

    /** The number of colors: 3|S| + 18, the least that the paper allows for the core, or for a supplement fewer. */
    public int k() {
        return k;
    }

    /** A seed of the free choices that leads into the case. */
    public long seed() {
        return seed;
    }

    @Override
    public String command() {
        return "audit FILE -k " + k + (seed == 0 ? "" : " --seed " + seed);
    }

    @Override
    public Graph graph() {
        return sketch(k).build(Choices.first());
    }

    Sketch sketch(int colors) {
        Sketch sketch = new Sketch(colors);
        shape.accept(sketch);
        return sketch;
    }

    /** The name of the proof case. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
