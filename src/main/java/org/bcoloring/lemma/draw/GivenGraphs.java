package org.bcoloring.lemma.draw;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.bcoloring.contract.Budget;
import org.bcoloring.contract.Choices;
import org.bcoloring.graph.Graph;
import org.bcoloring.graph.IntSet;
import org.bcoloring.io.NamedGraph;
import org.bcoloring.preliminaries.Modulator;
import org.bcoloring.preliminaries.ModulatorSearch;

/** A user's graphs, which are neither varied nor shrunk. Only the arguments on them are drawn. */
public final class GivenGraphs implements GraphSupply {
    /** The contracts of Section 3 go through all subsets of the modulator. */
    public static final int LARGEST_MODULATOR = 8;

    private final List<Sample> samples = new ArrayList<>();

    /** For Section 3, each graph gets a minimum modulator, and is left out if that is too large. */
    public GivenGraphs(List<NamedGraph> graphs, int k, int section, Budget budget) {
        for (NamedGraph named : graphs) {
            Graph g = named.graph();
            Optional<IntSet> S = section != 3 ? Optional.of(IntSet.EMPTY)
                    : ModulatorSearch.minimum(g, LARGEST_MODULATOR, Choices.first(), budget).map(Modulator::S);
            if (S.isPresent()) {
                samples.add(new Sample(g, k, S.get(), IntSet.range(0, g.vertexCount() - 1).toArray(), Optional.empty(),
                        named::name));
            }
        }
    }

    /** How many graphs it has. */
    public int size() {
        return samples.size();
    }

    @Override
    public Sample fresh(Random random) {
        return samples.get(random.nextInt(samples.size()));
    }

    @Override
    public Sample varied(Sample sample, Random random) {
        return sample;
    }
}
