package org.bcoloring.lemma;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import org.bcoloring.cocluster.CandidateSubset;
import org.bcoloring.cocluster.CoClusterInstance;
import org.bcoloring.cocluster.SigmaColoring;
import org.bcoloring.cocluster.Signature;
import org.bcoloring.coloring.BColoring;
import org.bcoloring.feedbackedge.core.FenCore;
import org.bcoloring.feedbackedge.core.Instance;
import org.bcoloring.feedbackedge.core.Profile;
import org.bcoloring.feedbackedge.core.ProfiledColoring;
import org.bcoloring.feedbackedge.extension.ResolveState;
import org.bcoloring.feedbackedge.pivot.RhoPivot;
import org.bcoloring.feedbackedge.plan.Realization;
import org.bcoloring.graph.IntSet;
import org.bcoloring.lemma.draw.Arguments;
import org.bcoloring.lemma.draw.Sample;
import org.bcoloring.preliminaries.Degrees;

/** What the values of an exhibit say about each vertex, for its picture. */
final class Annotations {
    /** The first and the last coloring among the values, with the names of those. The second is often the result. */
    final List<int[]> colorings = new ArrayList<>();
    final List<String> coloringNames = new ArrayList<>();
    IntSet S = IntSet.EMPTY;
    IntSet candidates = IntSet.EMPTY;
    /** The first set of vertices among the values, such as a pivot's D. */
    IntSet shaded = IntSet.EMPTY;
    String shadedName = "";
    /** Colors up to this one are special. All above it are alike. */
    int p;

    private final Map<Integer, String> letters = new HashMap<>();
    private final int n;

    private Annotations(int n) {
        this.n = n;
    }

    static Annotations of(Map<String, Object> values, Sample sample) {
        Annotations annotations = new Annotations(sample.graph().vertexCount());
        values.forEach((name, value) -> {
            if (!ValueWords.isOfVertices(name, value, sample.graph())) {
                boolean colored = false;
                for (Object part : Arguments.withParts(value)) {
                    annotations.note(name, part);
                    colored = colored || annotations.noteColoring(name, part);
                }
            } else if (value instanceof IntSet set) {
                annotations.shade(name, set);
            } else {
                annotations.letter((Integer) value, name);
            }
        });
        return annotations;
    }

    /** The names of the values that are this vertex, or an empty string. */
    String letter(int v) {
        return letters.getOrDefault(v, "");
    }

    private void letter(int v, String name) {
        letters.merge(v, name, (first, second) -> first + " = " + second);
    }

    private void shade(String name, IntSet set) {
        if (shadedName.isEmpty()) {
            shadedName = name;
            shaded = set;
        }
    }

    private void note(String name, Object part) {
        if (part instanceof RhoPivot pivot) {
            letter(pivot.u(), name.equals("pivot") ? "u" : name + ".u");
            shade(name.equals("pivot") ? "D" : name + ".D", pivot.D());
        } else if (part instanceof CandidateSubset subset) {
            shade("B", subset.B());
        } else if (part instanceof FenCore core) {
            S = core.S();
        } else if (part instanceof Instance instance) {
            p = instance.p();
            candidates = Degrees.candidates(instance.g(), instance.k());
        } else if (part instanceof CoClusterInstance instance) {
            p = instance.p();
            S = instance.S();
        }
    }

    private boolean noteColoring(String name, Object part) {
        if (part instanceof ResolveState state) {
            return add(name, state.psi()::color);
        } else if (part instanceof Realization rho) {
            return add(name, rho.chiRho()::color);
        } else if (part instanceof Profile zeta) {
            return add(name, zeta.chi()::color);
        } else if (part instanceof ProfiledColoring psi) {
            return add(name, psi::color);
        } else if (part instanceof SigmaColoring chi) {
            return add(name, chi::color);
        } else if (part instanceof Signature sigma) {
            return add(name, sigma::chi);
        }
        return part instanceof BColoring psi && psi.toArray().length == n && add(name, psi::color);
    }

    private boolean add(String name, IntUnaryOperator color) {
        if (colorings.size() == 2) {
            colorings.remove(1);
            coloringNames.remove(1);
        }
        int[] colors = new int[n];
        Arrays.setAll(colors, color);
        colorings.add(colors);
        coloringNames.add(name);
        return true;
    }
}
