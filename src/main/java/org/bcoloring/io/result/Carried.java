package org.bcoloring.io.result;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import org.bcoloring.coloring.BColoring;
import org.bcoloring.coloring.Evidence;
import org.bcoloring.coloring.Refutation;
import org.bcoloring.coloring.RefutationChecker;
import org.bcoloring.graph.Graph;
import org.bcoloring.graph.IntSet;
import org.bcoloring.preliminaries.Degrees;
import org.bcoloring.solve.Certificate;

/**
 * The colorings and refutations of one result. Each goes to the kernel's {@link Evidence} when it has been read, and is
 * then let go unless it is wanted, so a result of any size is checked in the memory of its largest part. What is noted
 * here serves the report, and no verdict.
 */
final class Carried {
    private final Graph g;
    private final Evidence evidence;
    private final boolean keepsAll;
    private final BitSet shown = new BitSet();
    private final BitSet refuted = new BitSet();
    private OptionalInt refutedFrom = OptionalInt.empty();
    private final Map<Integer, BColoring> colorings = new TreeMap<>();
    private final Map<Integer, Refutation> refutations = new TreeMap<>();
    private final Faults faults = new Faults("faults in refutations and further colorings");
    private long parts;
    private int mDegree = -1;

    Carried(Graph g, boolean keepsAll) {
        this.g = g;
        this.evidence = new Evidence(g);
        this.keepsAll = keepsAll;
    }

    Evidence evidence() {
        return evidence;
    }

    int mDegree() {
        if (mDegree < 0) {
            mDegree = Degrees.mDegree(g);
        }
        return mDegree;
    }

    /**
     * Counts one more part, and says whether to read it. Checking a part takes time linear in the graph however short
     * it is, and no result needs more than one for each k up to the m-degree plus 1.
     */
    boolean admitsMore() {
        parts++;
        if (parts > 2 && parts == mDegree() + 3L) {
            fault("there are more refutations and colorings than numbers of colors to decide");
        }
        return parts <= 2 || parts <= mDegree() + 2L;
    }

    void fault(String fault) {
        faults.add(() -> fault);
    }

    void add(BColoring coloring) {
        evidence.add(coloring.colorCount(), coloring.toArray());
        shown.set(coloring.colorCount());
        if (keepsAll) {
            colorings.put(coloring.colorCount(), coloring);
        }
    }

    void add(ColoringClaim claim) {
        claim.faults().forEach(fault -> fault("in the coloring with k = " + claim.colorCount() + ", " + fault));
        claim.checked().ifPresent(this::add);
    }

    void add(Refutation refutation) {
        int k = refutation.k();
        Optional<String> fault = evidence.add(refutation);
        if (fault.isPresent()) {
            fault("the refutation of k = " + k + " is wrong: " + fault.get());
            return;
        }
        if (RefutationChecker.refutesAllFrom(g, k)) {
            refutedFrom = OptionalInt.of(Math.min(refutedFrom.orElse(k), k));
        } else {
            refuted.set(k);
        }
        if (keepsAll || Wording.isShort(refutation)) {
            refutations.put(k, refutation);
        }
    }

    IntSet shown() {
        return IntSet.of(shown.stream().toArray());
    }

    IntSet refuted() {
        return IntSet.of(refuted.stream().toArray());
    }

    OptionalInt refutedFrom() {
        return refutedFrom;
    }

    Certificate certificate() {
        return Certificate.of(List.copyOf(colorings.values()), List.copyOf(refutations.values()));
    }

    void appendFaults(List<String> all) {
        faults.appendTo(all);
    }
}
