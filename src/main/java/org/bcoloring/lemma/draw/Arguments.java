package org.bcoloring.lemma.draw;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.bcoloring.cocluster.CandidateSubset;
import org.bcoloring.cocluster.CoClusterInstance;
import org.bcoloring.cocluster.Selection;
import org.bcoloring.cocluster.SigmaColoring;
import org.bcoloring.cocluster.Signature;
import org.bcoloring.contract.Budget;
import org.bcoloring.feedbackedge.core.Instance;
import org.bcoloring.feedbackedge.core.Profile;
import org.bcoloring.feedbackedge.extension.ResolveState;
import org.bcoloring.feedbackedge.pivot.RhoPivot;
import org.bcoloring.feedbackedge.plan.ColorPlan;
import org.bcoloring.feedbackedge.plan.Realization;
import org.checkerframework.checker.nullness.qual.Nullable;

/** The arguments of one call, as far as they are drawn. A generator looks here for what its value has to agree with. */
public final class Arguments {
    final Sample sample;
    final Budget budget;

    private final Dice dice;
    private final List<Parameter> parameters = new ArrayList<>();
    private final List<Object> values = new ArrayList<>();
    private @Nullable Instance instance;
    private @Nullable CoClusterInstance coCluster;

    /** None yet, on a graph. */
    public Arguments(Sample sample, Dice dice, Budget budget) {
        this.sample = sample;
        this.dice = dice;
        this.budget = budget;
    }

    /** Adds the next argument. */
    public void push(Parameter parameter, Object value) {
        parameters.add(parameter);
        values.add(value);
    }

    /** Takes back the last one. */
    public void pop() {
        parameters.remove(parameters.size() - 1);
        values.remove(values.size() - 1);
    }

    /** The value, and all that it is built on: a pivot, its realization, that one's profile, and so on. */
    public static List<Object> withParts(Object value) {
        List<Object> parts = new ArrayList<>();
        for (Optional<Object> part = Optional.of(value); part.isPresent(); part = base(part.get())) {
            parts.add(part.get());
        }
        return parts;
    }

    private static Optional<Object> base(Object value) {
        return as(value, RhoPivot.class, RhoPivot::rho)
                .or(() -> as(value, ResolveState.class, ResolveState::rho))
                .or(() -> as(value, Realization.class, Realization::profile))
                .or(() -> as(value, ColorPlan.class, ColorPlan::profile))
                .or(() -> as(value, Profile.class, Profile::instance))
                .or(() -> as(value, Instance.class, Instance::core))
                .or(() -> as(value, Selection.class, Selection::subset))
                .or(() -> as(value, CandidateSubset.class, CandidateSubset::chi))
                .or(() -> as(value, SigmaColoring.class, SigmaColoring::sigma))
                .or(() -> as(value, Signature.class, Signature::instance));
    }

    private static <T> Optional<Object> as(Object value, Class<T> type, Function<T, Object> base) {
        return Optional.of(value).filter(type::isInstance).map(type::cast).map(base);
    }

    /** The last object of a type among the arguments and what they are built on. */
    public <T> Optional<T> latest(Class<T> type) {
        for (int i = values.size() - 1; i >= 0; i--) {
            for (Object part : withParts(values.get(i))) {
                if (type.isInstance(part)) {
                    return Optional.of(part).map(type::cast);
                }
            }
        }
        return Optional.empty();
    }

    /** The vertices so far, a pivot's included, the last one first. */
    List<Integer> vertices() {
        List<Integer> vertices = numbers(Parameter::isVertex);
        latest(RhoPivot.class).ifPresent(pivot -> vertices.add(pivot.u()));
        return vertices;
    }

    /** The colors so far, the last one first. */
    List<Integer> colors() {
        return numbers(Parameter::isOfColors);
    }

    private List<Integer> numbers(Predicate<Parameter> kind) {
        List<Integer> numbers = new ArrayList<>();
        for (int i = values.size() - 1; i >= 0; i--) {
            if (values.get(i) instanceof Integer number && kind.test(parameters.get(i))) {
                numbers.add(number);
            }
        }
        return numbers;
    }

    /** The one core and k that all arguments of Section 4 share. */
    Instance instance() {
        if (instance == null) {
            instance = RandomProfiles.instance(sample, dice.at("the instance"));
        }
        return instance;
    }

    /** The same for Section 3. */
    CoClusterInstance coCluster() {
        if (coCluster == null) {
            coCluster = RandomSignatures.instance(sample);
        }
        return coCluster;
    }
}
