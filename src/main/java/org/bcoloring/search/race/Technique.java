package org.bcoloring.search.race;

import java.util.Locale;

/** The engines of {@code auto}, beside the bounds that do not search. The benchmark switches them off one at a time. */
public enum Technique {
    FEEDBACK_EDGE, CO_CLUSTER, TREE_WIDTH, LIST_SEARCH, BIT_SEARCH, CASE_SEARCH, WORD_SEARCH, SAT, LONE_VERTICES, COMPLEMENT;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
