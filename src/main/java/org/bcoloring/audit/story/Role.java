package org.bcoloring.audit.story;

/** The roles in which vertices are drawn. */
public enum Role {
    /** In the fen-core or the modulator. */
    CORE,
    /** In a bag of a tree decomposition. */
    BAG,
    CANDIDATE,
    /** A b-vertex, or chosen to become one. */
    CHOSEN,
    LINK,
    PIVOT,
    /** In the set D of the pivot. */
    PIVOTED,
    /** What the step speaks of. */
    FOCUS
}
