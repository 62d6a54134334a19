package org.bcoloring.feedbackedge.shortcuts;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import org.bcoloring.contract.Budget;
import org.bcoloring.contract.Choices;
import org.bcoloring.contract.Contracts;
import org.bcoloring.feedbackedge.core.Instance;
import org.bcoloring.feedbackedge.core.Profile;
import org.bcoloring.feedbackedge.core.SparseColoring;
import org.bcoloring.feedbackedge.plan.Failing;
import org.bcoloring.feedbackedge.plan.SmallInstances;
import org.bcoloring.graph.IntSet;
import org.junit.jupiter.api.Test;

/** A "no" rests on the cuts of {@link Room}, so they are held against trying every completion, on cores that are crowded. */
class RoomTest {
    private static boolean isProfile(SparseColoring chi) {
        for (int v : chi.domain()) {
            if (chi.colorsOn(chi.coloredNeighbors(v)).contains(chi.color(v)) || chi.B().contains(v) && !chi.isCandidate(v)) {
                return false;
            }
        }
        return true;
    }

    /** Whether some completion is not failing. Checks each cut on the way, and counts it. */
    private static boolean isCompletable(SparseColoring chi, int[] cuts) {
        if (!isProfile(chi)) {
            return false;
        }
        Profile zeta = new Profile(chi);
        if (zeta.isTotal()) {
            return Failing.of(zeta) == Failing.Kind.NONE;
        }
        boolean completable = false;
        for (int c = 1; c <= chi.colorsOn(chi.domain()).size() + 1; c++) {
            completable |= isCompletable(chi.with(c, chi.domain().size()), cuts);
        }
        if (Room.isOverbooked(zeta)) {
            assertFalse(completable, zeta::toString);
            cuts[0]++;
        }
        return completable;
    }

    @Test
    void noCutLosesAProfile() {
        Random random = new Random(1);
        int[] cuts = {0};
        int solvable = 0;
        for (int i = 0; i < 300; i++) {
            int hubs = 2 + random.nextInt(3);
            solvable += Contracts.unchecked(() -> {
                Instance instance = SmallInstances.crowded(hubs, random);
                IntSet B = IntSet.range(0, hubs - 1);
                boolean expected = isCompletable(new SparseColoring(instance, B).with(1, B.toArray()), cuts);
                boolean found = new ProfileSearch(instance, false, Choices.first(), Budget.UNLIMITED).next().isPresent();
                // With a spare candidate, the search may also succeed by leaving a hub out of B.
                assertEquals(expected || found && instance.K().size() + hubs > instance.k(), found, instance::toString);
                return expected ? 1 : 0;
            });
        }
        assertTrue(cuts[0] > 100 && solvable > 30 && solvable < 270, cuts[0] + " cuts, " + solvable + " solvable");
    }
}
