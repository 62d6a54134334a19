package org.bcoloring.lemma.draw;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.bcoloring.contract.Choices;
import org.bcoloring.graph.IntSet;

/**
 * Random decisions that are addressed by name, and not drawn in sequence. So one of them can be made anew, or the graph
 * changed a little, and all the others come out as before. That lets a search vary an input, and shrink it.
 */
public final class Dice {
    private final long scope;
    /** What is added to the decisions that were made anew. */
    private final Map<Long, Long> changes;
    /** The decisions that were asked for, here or in any scope below. */
    private final List<Long> asked;

    private Dice(long scope, Map<Long, Long> changes, List<Long> asked) {
        this.scope = scope;
        this.changes = changes;
        this.asked = asked;
    }

    /** The dice of a seed. */
    public static Dice of(long seed) {
        return new Dice(mix(seed), Map.of(), new ArrayList<>());
    }

    /** The same decisions, for another use. */
    public Dice again() {
        return new Dice(scope, changes, new ArrayList<>());
    }

    /** The same decisions, but for one of those that were asked for. */
    public Dice withOneChanged(Random random) {
        Map<Long, Long> more = new HashMap<>(changes);
        if (!asked.isEmpty()) {
            more.put(asked.get(random.nextInt(asked.size())), random.nextLong());
        }
        return new Dice(scope, more, new ArrayList<>());
    }

    /** Dice for a part of the input, whose names mean nothing outside it. */
    public Dice at(String name) {
        return at(name.hashCode());
    }

    /** The same for one of several like parts. */
    public Dice at(int index) {
        return new Dice(mix(scope + index), changes, asked);
    }

    /** True with the given probability. */
    public boolean chance(String name, double probability) {
        return fraction(roll(name)) < probability;
    }

    /** Free choices for a construction: now and then the first ones, which the solver takes. */
    Choices choices(String name) {
        long roll = roll(name);
        return roll % 8 == 0 ? Choices.first() : Choices.seeded(roll);
    }

    /** A number from 0 to {@code count - 1}. */
    int below(String name, int count) {
        return (int) (fraction(roll(name)) * count);
    }

    /** One of some numbers, of which any may be repeated to make it likelier. */
    int among(String name, int... options) {
        return options[below(name, options.length)];
    }

    /** A member of a set of colors or numbers. Taking another member away does not change which. */
    int pick(String name, IntSet set) {
        NoDraw.unless(!set.isEmpty());
        long roll = roll(name);
        int best = set.get(0);
        for (int x : set) {
            best = mix(roll + x) < mix(roll + best) ? x : best;
        }
        return best;
    }

    long roll(String name) {
        long decision = mix(scope ^ name.hashCode());
        asked.add(decision);
        return mix(decision + changes.getOrDefault(decision, 0L));
    }

    /** A number in [0, 1) from 64 random bits. */
    static double fraction(long bits) {
        return (bits >>> 11) * 0x1.0p-53;
    }

    /** Scatters the bits of a number. */
    public static long mix(long bits) {
        long z = (bits + 0x632BE59BD9B4E019L) * 0xD6E8FEB86659FD93L;
        z = (z ^ z >>> 32) * 0xD6E8FEB86659FD93L;
        z = (z ^ z >>> 32) * 0xD6E8FEB86659FD93L;
        return z ^ z >>> 32;
    }
}
