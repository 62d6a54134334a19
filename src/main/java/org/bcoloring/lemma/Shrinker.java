package org.bcoloring.lemma;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import org.bcoloring.contract.Budget;
import org.bcoloring.contract.OutOfBudget;
import org.bcoloring.lemma.draw.Dice;
import org.bcoloring.lemma.draw.Sample;
import org.bcoloring.lemma.draw.Simplifications;

/** Makes an input smaller while the same thing comes of it. Each smaller one is evaluated from the start. */
final class Shrinker {
    /** The work allowed for a counterexample, and for an example. */
    static final long THOROUGH = 1_500_000;
    static final long BRIEF = 150_000;

    /** How many sets of dice are tried on each smaller graph, round by round. */
    private static final int[] THROWS = {1, 4, 16};
    private static final int THROWS_TO_LIFT = 12;

    private final Attempt.Charge charge;
    private final Budget budget;
    private long work;

    Shrinker(Attempt.Charge charge, Budget budget) {
        this.charge = charge;
        this.budget = budget;
    }

    /** The smallest outcome of the same kind that it finds within the effort and the budget. */
    Outcome shrink(Outcome start, long effort) {
        Random random = new Random(1);
        Outcome best = start;
        work = 0;
        try {
            for (int throwsEach : THROWS) {
                List<Supplier<Sample>> simpler = Simplifications.of(best.input.sample());
                // It goes round the list, and stops after a whole turn without success.
                for (int i = 0, failures = 0; failures < simpler.size() && work < effort;) {
                    budget.check();
                    Sample sample = simpler.get(i % simpler.size()).get();
                    Optional<Outcome> smaller = sample.compareTo(best.input.sample()) < 0
                            ? repeat(best, sample, throwsEach, random) : Optional.empty();
                    if (smaller.isPresent()) {
                        best = smaller.get();
                        simpler = Simplifications.of(sample);
                        failures = 0;
                    } else {
                        failures++;
                        i++;
                    }
                }
            }
            return best;
        } catch (OutOfBudget e) {
            return best;
        }
    }

    /** The same outcome at the k that the paper asks for, if it survives that. */
    Optional<Outcome> lift(Outcome rehearsed) {
        return rehearsed.input.sample().resized(rehearsed.owedK)
                .flatMap(sample -> repeat(rehearsed, sample, THROWS_TO_LIFT, new Random(1))).filter(found -> found.owedK == 0);
    }

    private Optional<Outcome> repeat(Outcome model, Sample sample, int throwsEach, Random random) {
        for (int i = 0; i < throwsEach; i++) {
            Dice dice = i == 0 ? model.input.dice().again()
                    : i % 2 == 1 ? model.input.dice().withOneChanged(random) : Dice.of(random.nextLong());
            boolean inner = model.clause.isPresent() && !charge.part().conclusions().contains(model.clause.get());
            Outcome outcome = Attempt.of(charge, new Input(sample, dice), inner, budget);
            work += outcome.work + outcome.innerWork;
            if (outcome.kind == model.kind && Attempt.isWellFormed(outcome.arguments)) {
                return Optional.of(outcome);
            } else if (sample.k() < outcome.leastK) {
                break;
            }
        }
        return Optional.empty();
    }
}
