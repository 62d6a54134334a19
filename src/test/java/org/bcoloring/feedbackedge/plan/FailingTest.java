package org.bcoloring.feedbackedge.plan;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.bcoloring.feedbackedge.Samples;
import org.bcoloring.feedbackedge.core.Instance;
import org.bcoloring.feedbackedge.core.Profile;
import org.bcoloring.generate.Witness;
import org.bcoloring.graph.IntSet;
import org.junit.jupiter.api.Test;

class FailingTest {
    @Provide
    Arbitrary<Instance> small() {
        return SmallInstances.arbitrary();
    }

    @Property(seed = "1", tries = 80)
    void theProfileOfAColoringFromSatIsNotFailing(@ForAll("small") Instance instance) {
        Samples.bySat(instance.g(), instance.k())
                .ifPresent(psi -> assertEquals(Failing.Kind.NONE, Failing.of(Completeness.profileOf(instance, psi))));
    }

    @Property(seed = "1", tries = 200)
    void failingIsItsDefinition(@ForAll("small") Instance instance, @ForAll long seed) {
        Profile zeta = Samples.randomProfile(instance, new Random(seed));
        assertEquals(zeta.KPlus().size() < instance.k(), Failing.of(zeta) == Failing.Kind.CANDIDATE);
    }

    @Test
    void aPivotIsAvoidableIfALinkOrAColorIsFree() {
        Instance instance = Samples.instance(Witness.PIVOT_FAILING_B);
        assertEquals(Failing.Kind.PIVOT, Failing.of(Samples.profile(instance, IntSet.of(0), 1, 2, 3)));
        assertEquals(Failing.Kind.NONE, Failing.of(Samples.profile(instance, IntSet.EMPTY, 1, 2, 3)));
    }
}
