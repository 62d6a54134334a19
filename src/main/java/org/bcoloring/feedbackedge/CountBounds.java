package org.bcoloring.feedbackedge;

import java.math.BigInteger;
import org.bcoloring.contract.Count;
import org.bcoloring.feedbackedge.core.Profile;

/** The counts behind the running time of Algorithm 3, each held to its bound. Here p is |S|. */
public final class CountBounds {
    private CountBounds() {
    }

    /**
     * A profile says for each vertex of S which of p colors it has, and whether it is in B. In the partial ones, which
     * the search tests on its way, a vertex may also have no color.
     */
    public static void profiles(int p, long total, long partial) {
        BigInteger subsets = Count.power(2, p);
        Count.hold("profiles", total, "2^p · p^p", subsets.multiply(Count.power(p, p)));
        Count.hold("partial profiles", partial, "2^p · (p + 1)^p", subsets.multiply(Count.power(p + 1, p)));
    }

    /** A plan sends each of p − b colors to a vertex of S or to *. */
    public static void plans(Profile zeta, long tried) {
        Count.hold("plans of one profile", tried, "(p + 1)^(p − b)", Count.power(zeta.p() + 1, zeta.p() - zeta.b()));
    }
}
