package org.bcoloring.feedbackedge;

import java.util.Set;
import java.util.TreeSet;
import org.bcoloring.feedbackedge.core.Instance;
import org.bcoloring.feedbackedge.extension.ExceptionalVertex;
import org.bcoloring.feedbackedge.plan.Realization;
import org.bcoloring.feedbackedge.plan.Safety;

/** Names the bounds of Sections 4.4 and 4.5 that a realization just meets or just misses, for the campaign to count. */
final class Margins {
    private final Set<String> names = new TreeSet<>();

    private Margins() {
    }

    static Set<String> of(Realization rho) {
        Margins margins = new Margins();
        Instance instance = rho.instance();
        int k = instance.k();
        int p = instance.p();
        for (int u : rho.BRho()) {
            int chosen = rho.g().neighbors(u).intersect(rho.BRho()).size();
            margins.note("chosen neighbors", chosen, k - p - 8, "k - p - 8");
        }
        int surrounded = 0;
        for (int v = 0; v < rho.g().vertexCount(); v++) {
            if (!rho.SRho().contains(v) && rho.g().degree(v) > 1) {
                int reach = ExceptionalVertex.L(rho, v).size();
                margins.note("|L_v|", reach, k - 3, "k - 3");
                surrounded += reach >= k - 3 ? 1 : 0;
            }
        }
        if (surrounded > 1) {
            margins.names.add("several vertices with |L_v| >= k - 3");
        }
        margins.note("least safeness", Safety.leastSafe(rho), 14, "14");
        margins.note("k", k, 3 * p + 18, "3p + 18");
        margins.note("k", k, p + 17, "p + 17");
        return margins.names;
    }

    private void note(String count, int value, int bound, String name) {
        if (value == bound || value == bound - 1) {
            names.add(count + (value == bound ? " at " : " one below ") + name);
        }
    }
}
