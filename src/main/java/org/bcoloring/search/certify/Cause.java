package org.bcoloring.search.certify;

import java.util.BitSet;
import java.util.List;
import org.bcoloring.coloring.CaseTree;
import org.bcoloring.feedbackedge.shortcuts.Overbooking;

/** Why a fact is on the {@link Trail}. */
sealed interface Cause {
    /** The search tries it. */
    Cause GUESS = new Guess();

    /** The type of {@link #GUESS}. */
    record Guess() implements Cause {
    }

    /**
     * The checker records it along with another fact, so it needs no split.
     *
     * @param position of that fact on the trail
     */
    record Along(int position) implements Cause {
    }

    /**
     * Its opposite was guessed, and refuted.
     *
     * @param cases the refutation
     * @param needs the positions of the earlier facts that it uses
     */
    record Refuted(CaseTree cases, BitSet needs) implements Cause {
    }

    /** One leaf closes the case. As the cause of a fact: one leaf closes the opposite case. */
    sealed interface Conflict extends Cause {
    }

    /** More than k candidates are chosen, or fewer than k are left. */
    record WrongCount() implements Conflict {
    }

    /**
     * A leader has the color of another.
     *
     * @param t the one that was colored first and chosen then
     */
    record Clash(int t) implements Conflict {
    }

    /**
     * No candidate is left to lead a vertex.
     *
     * @param x the vertex
     */
    record NoLeader(int x) implements Conflict {
    }

    /**
     * A leader sees too many colors twice.
     *
     * @param b the leader
     */
    record Repeats(int b) implements Conflict {
    }

    /**
     * Too few neighbors of a leader can take some colors.
     *
     * @param b the leader
     * @param colors their leaders
     */
    record Unseen(int b, int... colors) implements Conflict {
    }

    /**
     * Some leaders together cannot afford the repeats that their neighbors cause.
     *
     * @param count the hosts and the guests
     */
    record Overbooked(Overbooking count) implements Conflict {
    }

    /**
     * Fewer than k groups of pairwise rivals cover the candidates that are left.
     *
     * @param groups their members
     */
    record FewGroups(List<int[]> groups) implements Conflict {
    }
}
