package org.bcoloring.lemma;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;

/** Inputs that are worth varying: a few for each trait that has been seen. */
final class Corpus {
    private static final int MOST_KEPT = 8;
    private static final int CONTENDERS = 3;

    /** The inputs of one trait. */
    private static final class Shelf {
        final List<Input> inputs = new ArrayList<>();
        final int rank;
        long seen;

        Shelf(int rank) {
            this.rank = rank;
        }
    }

    private final Map<Object, Shelf> byTrait = new HashMap<>();
    private final List<Shelf> shelves = new ArrayList<>();
    private final Random random;

    Corpus(Random random) {
        this.random = random;
    }

    boolean isEmpty() {
        return shelves.isEmpty();
    }

    /** Offers an input. Larger ones seldom replace smaller ones, or the graphs would only grow. */
    void offer(Object trait, int rank, Input input) {
        Shelf shelf = byTrait.computeIfAbsent(trait, any -> new Shelf(rank));
        if (shelf.seen++ == 0) {
            shelves.add(shelf);
        }
        if (shelf.inputs.size() < MOST_KEPT) {
            shelf.inputs.add(input);
            return;
        }
        int old = random.nextInt(MOST_KEPT);
        if (random.nextInt(input.sample().compareTo(shelf.inputs.get(old).sample()) <= 0 ? 2 : 6) == 0) {
            shelf.inputs.set(old, input);
        }
    }

    /** Forgets the inputs of a trait, for one that outdoes them. */
    void replace(Object trait, Input input) {
        Shelf shelf = byTrait.get(trait);
        if (shelf != null) {
            shelf.inputs.clear();
        }
        offer(trait, 0, input);
    }

    /** An input of the best of a few traits: that of the highest rank, and then the rarest. */
    Input pick() {
        Shelf best = shelves.get(random.nextInt(shelves.size()));
        for (int i = 1; i < CONTENDERS; i++) {
            Shelf other = shelves.get(random.nextInt(shelves.size()));
            best = other.rank > best.rank || other.rank == best.rank && other.seen < best.seen ? other : best;
        }
        return best.inputs.get(random.nextInt(best.inputs.size()));
    }
}
