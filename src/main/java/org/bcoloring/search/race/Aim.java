package org.bcoloring.search.race;

import java.util.Arrays;
import java.util.SplittableRandom;

/** Which of the open numbers of colors an entry works on. */
enum Aim {
    /** The largest. */
    TOP,
    /** The smallest, if that is another. */
    BOTTOM,
    /** One above the best coloring, or else the largest: in strides at first, which halve with each miss. */
    UPWARD,
    /** The largest below the best coloring, or else as {@link #UPWARD}. */
    DOWNWARD,
    /** Any, mostly a small one, and now and then the largest. This is what crosses a gap in the spectrum. */
    ANYWHERE;

    private static final int FIRST_STRIDES = 16;
    private static final int TOP_ODDS = 8;

    /** Whether an engine that has come back empty is called again for the same k. That is for heuristics. */
    boolean insists() {
        return this != TOP && this != BOTTOM;
    }

    /**
     * The number to work on, or 0.
     *
     * @param misses how often the entry has come back empty
     */
    int target(Standings standings, int misses, SplittableRandom random) {
        int[] open = standings.open();
        int last = open.length - 1;
        if (last < 0) {
            return 0;
        }
        int found = Arrays.binarySearch(open, standings.lower());
        int above = found < 0 ? -found - 1 : found;
        int upward = Math.min(last, above + ((last - above) / FIRST_STRIDES >> Math.min(misses, Integer.SIZE - 1)));
        return switch (this) {
            case TOP -> open[last];
            case BOTTOM -> last > 0 ? open[0] : 0;
            case UPWARD -> open[upward];
            case DOWNWARD -> open[above > 0 ? above - 1 : upward];
            case ANYWHERE -> open[random.nextInt(TOP_ODDS) == 0 ? last
                    : (int) (open.length * Math.pow(random.nextDouble(), 2))];
        };
    }
}
