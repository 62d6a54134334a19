package org.bcoloring.search.certify;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.bcoloring.feedbackedge.shortcuts.Overbooking;
import org.bcoloring.graph.IntList;
import org.bcoloring.graph.IntSet;
import org.bcoloring.search.certify.Cause.Conflict;
import org.checkerframework.checker.nullness.qual.Nullable;

/**
 * Looks for an {@link Overbooking} in the current case. That costs far more than a round of propagation, and on most
 * graphs finds nothing. So each miss doubles the pause before the next look.
 */
final class Overbookings {
    private final Roster roster;
    private final Trail trail;
    private long pause;
    private long skipped;

    Overbookings(Trail trail) {
        this.roster = trail.roster;
        this.trail = trail;
    }

    /** The conflict, if it is time to look and there is one. */
    @Nullable Conflict find() {
        if (skipped++ < pause) {
            return null;
        }
        Optional<Overbooking> found = look();
        skipped = 0;
        pause = found.isPresent() ? 0 : 2 * pause + 1;
        return found.map(Cause.Overbooked::new).orElse(null);
    }

    private Optional<Overbooking> look() {
        Map<Integer, Integer> slack = new TreeMap<>();
        for (int b = 0; b < roster.candidates; b++) {
            if (trail.isChosen(b)) {
                slack.put(b, roster.slack[b]);
            }
        }
        List<IntSet> mains = new ArrayList<>(slack.keySet().stream().map(b -> IntSet.of(b)).toList());
        // Three hosts can join the guests pairwise although none is next to them all.
        mains.add(IntSet.of(slack.keySet().stream().sorted(Comparator.comparingInt(b -> -roster.neighbors[b].length))
                .limit(3).mapToInt(b -> b).toArray()));
        for (IntSet main : mains) {
            Optional<Overbooking> found = Overbooking.around(roster.graph(), main, slack, optionsAround(main));
            if (found.isPresent()) {
                return found;
            }
        }
        return Optional.empty();
    }

    /** The guests are next to more than half of the main hosts. */
    private Map<Integer, IntSet> optionsAround(IntSet main) {
        Map<Integer, IntSet> options = new TreeMap<>();
        IntSet near = IntSet.EMPTY;
        for (int b : main) {
            near = near.union(roster.graph().neighbors(b));
        }
        for (int x : near) {
            if ((x >= roster.candidates || trail.dropped[x])
                    && 2 * main.intersect(roster.graph().neighbors(x)).size() > main.size()) {
                IntList leaders = new IntList();
                for (int t = 0; t < roster.candidates; t++) {
                    if (trail.mayLead(t, x)) {
                        leaders.add(t);
                    }
                }
                options.put(x, leaders.toSet());
            }
        }
        return options;
    }
}
