package org.bcoloring.lemma.draw;

import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.bcoloring.cocluster.CandidateSubset;
import org.bcoloring.cocluster.CoClusterAlgorithm;
import org.bcoloring.cocluster.CoClusterInstance;
import org.bcoloring.cocluster.Selection;
import org.bcoloring.cocluster.SetType;
import org.bcoloring.cocluster.SigmaColoring;
import org.bcoloring.cocluster.Signature;
import org.bcoloring.coloring.BColoring;
import org.bcoloring.contract.Budget;
import org.bcoloring.contract.Choices;
import org.bcoloring.contract.ProofGap;
import org.bcoloring.feedbackedge.FeedbackEdgeAlgorithm;
import org.bcoloring.feedbackedge.Threshold;
import org.bcoloring.feedbackedge.core.FenCore;
import org.bcoloring.feedbackedge.core.Instance;
import org.bcoloring.feedbackedge.core.Profile;
import org.bcoloring.feedbackedge.core.ProfiledColoring;
import org.bcoloring.feedbackedge.extension.ResolveState;
import org.bcoloring.feedbackedge.pivot.RhoPivot;
import org.bcoloring.feedbackedge.plan.ColorPlan;
import org.bcoloring.feedbackedge.plan.Realization;
import org.bcoloring.graph.Graph;
import org.bcoloring.graph.IntSet;
import org.bcoloring.preliminaries.Homomorphism;

/**
 * One generator for each type of argument. Each gives values that meet the invariants of the type, and often but not
 * always the usual hypotheses: the statement's own {@code requires} decide what is kept.
 */
public final class Generators {
    /**
     * The generator of one type.
     *
     * @param tries how many of its values are worth offering on one graph
     */
    private record Generator(int tries, BiFunction<Arguments, Dice, Object> draw) {
    }

    private static final int SEVERAL = 4;
    private static final Map<String, Generator> BY_TYPE = new HashMap<>();

    static {
        add(Graph.class, 1, (drawn, dice) -> drawn.sample.graph());
        add(Choices.class, 1, (drawn, dice) -> dice.choices("choices"));
        add(Budget.class, 1, (drawn, dice) -> drawn.budget);
        add(BColoring.class, SEVERAL, RandomColorings::bColoring);
        add(Homomorphism.class, 2, RandomHomomorphisms::homomorphism);

        add(CoClusterInstance.class, 1, (drawn, dice) -> drawn.coCluster());
        add(CoClusterAlgorithm.class, 1,
                (drawn, dice) -> CoClusterAlgorithm.of(drawn.sample.graph(), dice.choices("choices"), drawn.budget));
        add(Signature.class, SEVERAL, RandomSignatures::signature);
        add(SigmaColoring.class, SEVERAL, RandomSignatures::coloring);
        add(CandidateSubset.class, SEVERAL, RandomSignatures::subset);
        add(Selection.class, SEVERAL, RandomSignatures::selection);
        BY_TYPE.put(listOf(SetType.class), new Generator(1, RandomSignatures::setTypes));
        BY_TYPE.put(listOf(Signature.class), new Generator(1, RandomSignatures::signatures));

        add(FenCore.class, 1, (drawn, dice) -> drawn.instance().core());
        add(Instance.class, 1, (drawn, dice) -> drawn.instance());
        add(Threshold.class, 1, (drawn, dice) -> Threshold.values()[dice.below("threshold", Threshold.values().length)]);
        add(FeedbackEdgeAlgorithm.class, 1, (drawn, dice) -> new FeedbackEdgeAlgorithm(drawn.instance().core(),
                Threshold.CORE, dice.choices("choices"), drawn.budget));
        add(Profile.class, SEVERAL, RandomProfiles::profile);
        add(ColorPlan.class, SEVERAL, RandomProfiles::plan);
        add(Realization.class, SEVERAL, RandomRealizations::realization);
        add(RhoPivot.class, SEVERAL, RandomRealizations::pivot);
        add(ResolveState.class, 2, RandomColorings::state);
        add(ProfiledColoring.class, 2, RandomColorings::partialColoring);
    }

    private Generators() {
    }

    private static void add(Class<?> type, int tries, BiFunction<Arguments, Dice, Object> draw) {
        BY_TYPE.put(type.getTypeName(), new Generator(tries, draw));
    }

    private static String listOf(Class<?> type) {
        return List.class.getName() + "<" + type.getTypeName() + ">";
    }

    /** Whether there is a generator for a parameter. */
    public static boolean canDraw(Parameter parameter) {
        return parameter.type() == int.class || parameter.type() == IntSet.class
                || BY_TYPE.containsKey(parameter.type().getTypeName());
    }

    /** Values for the next parameter, the most promising first. Each is made only when it is asked for. */
    public static Iterator<? extends Object> options(Parameter parameter, Arguments drawn, Dice dice) {
        Generator generator = BY_TYPE.get(parameter.type().getTypeName());
        if (generator == null) {
            return parameter.type() == int.class ? IntStream.of(RandomNumbers.numbers(parameter, drawn, dice)).iterator()
                    : RandomNumbers.sets(parameter, drawn, dice).iterator();
        }
        return IntStream.range(0, generator.tries()).mapToObj(i -> draw(generator, drawn, dice.at(i)))
                .filter(Optional::isPresent).map(Optional::get).iterator();
    }

    /** Some generators run the paper's constructions, also where these promise nothing. */
    private static Optional<Object> draw(Generator generator, Arguments drawn, Dice dice) {
        try {
            return Optional.of(generator.draw().apply(drawn, dice));
        } catch (NoDraw | ProofGap nothing) {
            return Optional.empty();
        }
    }
}
