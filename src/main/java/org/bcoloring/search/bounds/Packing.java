package org.bcoloring.search.bounds;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.bcoloring.contract.Budget;

/**
 * Bounds the options without a conflict in one connected part of the {@link ClassConflicts}, in integers.
 *
 * <p>It is given cliques with weights. Let those at each option weigh c or more, and all of them t. Options without a
 * conflict lie in different cliques, so there are at most t/c. If there are p, then t − pc is the weight of the cliques
 * that they leave out plus what each option has above c. A search that may waste no more than that is short.
 * A <em>needed</em> clique is never left out, and so the count holds even if its weight is negative.
 */
final class Packing {
    /** No more options than this are sought, to spare the stack. */
    private static final int DEEPEST = 1000;

    private final ClassConflicts conflicts;
    private final BitSet part;
    private final List<Weighted> cliques;
    /** The weight of the cliques at each option, from the first of the part on. */
    private final long[] cover;
    private final int first;
    private final long total;
    private final long least;

    /** Options of the part that conflict pairwise. Unless every coloring takes one of them, the weight is not negative. */
    record Weighted(BitSet options, long weight, boolean needed) {
    }

    Packing(ClassConflicts conflicts, BitSet part, List<Weighted> cliques) {
        this.conflicts = conflicts;
        this.part = part;
        this.cliques = cliques;
        int offset = part.nextSetBit(0);
        long[] sums = new long[part.length() - offset];
        for (Weighted clique : cliques) {
            clique.options.stream().forEach(i -> sums[i - offset] += clique.weight);
        }
        first = offset;
        cover = sums;
        total = cliques.stream().mapToLong(Weighted::weight).sum();
        least = part.stream().mapToLong(i -> sums[i - offset]).min().orElseThrow();
    }

    /** The bound that takes no search. */
    int bound() {
        return (int) Math.min(part.cardinality(), least <= 0 ? Long.MAX_VALUE : Math.max(0, total / least));
    }

    /** False only if every set of so many options has a conflict, or has no class for some vertex. */
    boolean mayHave(int count, Budget budget) {
        return least <= 0 || count > DEEPEST
                || has(count, (BitSet) part.clone(), cliques, conflicts.homes(part), total - count * least, budget);
    }

    /**
     * Whether so many of the allowed options go together. It uses up that set.
     *
     * @param unused the cliques that hold no option taken so far
     * @param needs sets from each of which an option has still to be taken
     * @param spare the weight that may still be wasted
     */
    private boolean has(int count, BitSet allowed, List<Weighted> unused, List<BitSet> needs, long spare, Budget budget) {
        List<Weighted> live = unused;
        long left = spare;
        while (count > 0) {
            budget.check();
            List<Weighted> before = live;
            live = new ArrayList<>();
            for (Weighted clique : before) {
                if (clique.options.intersects(allowed)) {
                    live.add(clique);
                } else if (clique.needed) {
                    return false;
                } else {
                    left -= clique.weight;
                }
            }
            if (left < 0 || live.isEmpty() || !needs.stream().allMatch(allowed::intersects)) {
                return false;
            }
            if (dropWasteful(allowed, left)) {
                continue;
            }
            BitSet choices = narrowest(live, allowed, left);
            for (int i = choices.nextSetBit(0); i >= 0; i = choices.nextSetBit(i + 1)) {
                int option = i;
                allowed.clear(option);
                BitSet rest = (BitSet) allowed.clone();
                rest.andNot(conflicts.conflicts(option));
                if (has(count - 1, rest, live.stream().filter(clique -> !clique.options.get(option)).toList(),
                        needs.stream().filter(need -> !need.get(option)).toList(), left - waste(option), budget)) {
                    return true;
                }
            }
        }
        return needs.isEmpty() && live.stream().noneMatch(Weighted::needed);
    }

    private long waste(int option) {
        return cover[option - first] - least;
    }

    private boolean dropWasteful(BitSet allowed, long spare) {
        int before = allowed.cardinality();
        for (int i = allowed.nextSetBit(0); i >= 0; i = allowed.nextSetBit(i + 1)) {
            allowed.set(i, waste(i) <= spare);
        }
        return allowed.cardinality() < before;
    }

    /** The allowed options of the clique that has the fewest for the loss of leaving it out. */
    private static BitSet narrowest(List<Weighted> live, BitSet allowed, long spare) {
        BitSet best = new BitSet();
        double fewest = Double.POSITIVE_INFINITY;
        BitSet shared = new BitSet();
        for (Weighted clique : live) {
            shared.clear();
            shared.or(clique.options);
            shared.and(allowed);
            double width = shared.cardinality() / (1.0 + (clique.needed ? spare : Math.min(clique.weight, spare)));
            if (width < fewest) {
                fewest = width;
                best = (BitSet) shared.clone();
            }
        }
        return best;
    }
}
