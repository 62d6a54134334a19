package org.bcoloring.preliminaries.treewidth;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.bcoloring.graph.IntSet;

/** The states at one node, none of which dominates another. */
final class StateTable {
    private final Map<IntSet, List<State>> byPartition = new LinkedHashMap<>();
    /** Most states are offered many times, and a look-up is cheaper than the search for one that dominates. */
    private final Set<State> offered = new HashSet<>();

    /** Keeps a state unless it is dominated, and drops those that it dominates. */
    void offer(State state) {
        if (!offered.add(state)) {
            return;
        }
        List<State> kept = new ArrayList<>();
        for (State rival : agreeingWith(state)) {
            if (rival.dominates(state)) {
                return;
            }
            if (!state.dominates(rival)) {
                kept.add(rival);
            }
        }
        kept.add(state);
        byPartition.put(state.partition(), kept);
    }

    /** The states that divide the bag into the same color classes as the given one. */
    List<State> agreeingWith(State state) {
        return byPartition.getOrDefault(state.partition(), List.of());
    }

    /*@ pure @*/ List<State> states() {
        List<State> all = new ArrayList<>();
        for (List<State> states : byPartition.values()) {
            all.addAll(states);
        }
        return all;
    }
}
