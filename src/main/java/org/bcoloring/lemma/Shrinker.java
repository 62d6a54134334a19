package org.bcoloring.lemma;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import org.bcoloring.contract.Budget;
import org.bcoloring.contract.OutOfBudget;
import org.bcoloring.lemma.draw.Dice;
import org.bcoloring.lemma.draw.GraphSupply;
import org.bcoloring.lemma.draw.Sample;
import org.bcoloring.lemma.draw.Simplifications;

/** Makes an input smaller while the same thing comes of it. Each smaller one is evaluated from the start. */
final class Shrinker {
    /** The work allowed for a counterexample, and for an example. */
    static final long THOROUGH = 1_000_000;
    static final long BRIEF = 150_000;

    /** How many sets of dice are tried on each smaller graph, round by round. */
    private static final int[] THROWS = {1, 4, 16};
    private static final int THROWS_TO_LIFT = 12;
    private static final int LEAPS = 300;

    private final Attempt.Charge charge;
    private final GraphSupply supply;
    private final Budget budget;
    private final Random random = new Random(1);
    private Outcome best;
    private long work;

    Shrinker(Attempt.Charge charge, GraphSupply supply, Budget budget, Outcome start) {
        this.charge = charge;
        this.supply = supply;
        this.budget = budget;
        this.best = start;
    }

    /** The smallest outcome of the same kind that it finds within the effort and the budget. */
    Outcome shrink(long effort) {
        try {
            for (int throwsEach : THROWS) {
                descend(throwsEach, effort);
                // Where no single step is smaller, a graph like it or a new one may be.
                for (int i = 0; i < LEAPS && work < effort && best.input.sample().isDrawn(); i++) {
                    Sample sample = i % 2 == 0 ? supply.fresh(random) : supply.varied(best.input.sample(), random);
                    work += sample.graph().vertexCount();
                    improve(sample, 2);
                }
            }
            descend(1, effort);
            return best;
        } catch (OutOfBudget e) {
            return best;
        }
    }

    /** Goes round the simplifications, and stops after a whole turn without success. */
    private void descend(int throwsEach, long effort) {
        List<Supplier<Sample>> simpler = Simplifications.of(best.input.sample());
        for (int i = 0, failures = 0; failures < simpler.size() && work < effort;) {
            if (improve(simpler.get(i % simpler.size()).get(), throwsEach)) {
                simpler = Simplifications.of(best.input.sample());
                failures = 0;
            } else {
                failures++;
                i++;
            }
        }
    }

    private boolean improve(Sample sample, int throwsEach) {
        budget.check();
        Optional<Outcome> smaller = sample.compareTo(best.input.sample()) < 0 ? repeat(sample, throwsEach) : Optional.empty();
        best = smaller.orElse(best);
        return smaller.isPresent();
    }

    /** The smallest outcome at the k that the paper asks for, if it was found with fewer colors and survives that. */
    Optional<Outcome> lift() {
        return best.owedK == 0 ? Optional.of(best) : best.input.sample().resized(best.owedK)
                .flatMap(sample -> repeat(sample, THROWS_TO_LIFT)).filter(found -> found.owedK == 0);
    }

    private Optional<Outcome> repeat(Sample sample, int throwsEach) {
        for (int i = 0; i < throwsEach; i++) {
            Dice dice = i == 0 ? best.input.dice().again()
                    : i % 2 == 1 ? best.input.dice().withOneChanged(random) : Dice.of(random.nextLong());
            boolean inner = best.clause.isPresent() && !charge.part().conclusions().contains(best.clause.get());
            Outcome outcome = Attempt.of(charge, new Input(sample, dice), inner, budget);
            work += outcome.work + outcome.innerWork;
            if (outcome.kind == best.kind && outcome.interest() >= best.interest() && Attempt.isWellFormed(outcome.arguments)) {
                return Optional.of(outcome);
            } else if (sample.k() < outcome.leastK) {
                break;
            }
        }
        return Optional.empty();
    }
}
