package org.bcoloring.audit.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.List;
import org.bcoloring.audit.Audits;
import org.bcoloring.audit.run.Audit.BelowThreshold;
import org.bcoloring.contract.ContractViolation;
import org.bcoloring.contract.Count;
import org.bcoloring.solve.Algorithm;
import org.bcoloring.testing.Graphs;
import org.junit.jupiter.api.Test;

class CountsTest {
    private static void assertPrints(Audit audit, String... lines) {
        List<String> all = Audits.numbered(audit).lines(false);
        assertTrue(all.containsAll(List.of(lines)), String.join("\n", all));
    }

    @Test
    void aCountAboveItsBoundIsAViolation() {
        Count.hold("things", 8, "2^3", Count.power(2, 3));
        assertThrows(ContractViolation.class, () -> Count.hold("things", 9, "2^3", Count.power(2, 3)));
    }

    @Test
    void sectionFourCountsProfilesAndPlans() {
        assertPrints(Audits.belowThreshold(Graphs.complete(3), 3, BelowThreshold.KEEP_GOING),
                "  Profiles: 1, of at most 2^p · p^p = 216", "  Partial profiles: 0, of at most 2^p · (p + 1)^p = 512",
                "  Plans of one profile: 1, of at most (p + 1)^(p − b) = 1");
    }

    /** The ends of the one feedback edge have one color or two. */
    @Test
    void supplementFourCountsGuessesAndStates() {
        Audit audit = Audits.of(Graphs.cycle(4), 3, Algorithm.FEW_COLORS);
        assertPrints(audit, "  Guesses: 2, of at most k^(2p_G) = 9");
        assertEquals(BigInteger.valueOf(192), audit.story().counts().get("states of one vertex").bound());
    }

    @Test
    void theDynamicProgramCountsItsLargestTable() {
        Count states = Audits.of(Graphs.cycle(5), 3, Algorithm.TREE_WIDTH).story().counts().get("states of one node");
        assertTrue(states.value() > 1);
        assertEquals(BigInteger.TWO.pow(21), states.bound());
    }
}
