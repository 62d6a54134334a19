package org.bcoloring.feedbackedge.plan;

import java.util.Iterator;
import java.util.NoSuchElementException;
import org.bcoloring.feedbackedge.core.Profile;
import org.bcoloring.graph.IntList;
import org.bcoloring.graph.IntSet;

/**
 * The color plans of a profile, valid or not, one at a time. It leaves out only what cannot matter: places without a
 * candidate, and reorderings among the colors that χ does not use.
 */
public final class AllPlans implements Iterable<ColorPlan> {
    private static final int MOST_LISTED = 64;

    private final Profile zeta;
    private final IntSet places;

    private /*@ pure @*/ AllPlans(Profile zeta, IntSet places) {
        this.zeta = zeta;
        this.places = places;
    }

    /** The plans of a profile. */
    public static /*@ pure @*/ AllPlans of(Profile zeta) {
        IntList places = new IntList();
        places.add(ColorPlan.STAR);
        for (int u : zeta.instance().S()) {
            if (!zeta.instance().candidatesAt(u).isEmpty()) {
                places.add(u);
            }
        }
        return new AllPlans(zeta, places.toSet());
    }

    /** An upper bound on their number. */
    public /*@ pure @*/ double atMost() {
        return Math.pow(places.size(), zeta.p() - zeta.b());
    }

    /** Whether they are so few that a run-time check goes through them. */
    public /*@ pure @*/ boolean canBeListed() {
        return atMost() <= MOST_LISTED;
    }

    /** Whether a plan belongs to this profile. Contracts quantify over the plans through this method. */
    public /*@ pure @*/ boolean contains(ColorPlan pi) {
        return pi.profile() == zeta;
    }

    @Override
    public /*@ pure @*/ Iterator<ColorPlan> iterator() {
        return new Odometer(zeta, places);
    }

    private static final class Odometer implements Iterator<ColorPlan> {
        private final Profile zeta;
        private final IntSet places;
        private final IntSet used;
        /** For each color, the index of its place. Those of neighboring unused colors never descend. */
        private final int[] digits;
        private boolean more = true;

        /*@ pure @*/ Odometer(Profile zeta, IntSet places) {
            this.zeta = zeta;
            this.places = places;
            this.used = zeta.chi().colorsOn(zeta.chi().domain());
            this.digits = new int[zeta.p() - zeta.b()];
        }

        @Override
        public boolean hasNext() {
            return more;
        }

        @Override
        public ColorPlan next() {
            if (!more) {
                throw new NoSuchElementException();
            }
            int[] plan = new int[digits.length];
            for (int i = 0; i < plan.length; i++) {
                plan[i] = places.get(digits[i]);
            }
            int turn = digits.length - 1;
            while (turn >= 0 && digits[turn] == places.size() - 1) {
                turn--;
            }
            more = turn >= 0;
            for (int i = turn; more && i < digits.length; i++) {
                int c = zeta.b() + 1 + i;
                digits[i] = i == turn ? digits[i] + 1 : used.contains(c) || used.contains(c - 1) ? 0 : digits[i - 1];
            }
            return new ColorPlan(zeta, plan);
        }
    }
}
