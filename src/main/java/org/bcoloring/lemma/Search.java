package org.bcoloring.lemma;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.bcoloring.contract.OutOfBudget;
import org.bcoloring.contract.Probe;
import org.bcoloring.lemma.Outcome.Kind;
import org.bcoloring.lemma.draw.Dice;
import org.bcoloring.lemma.draw.GraphSupply;
import org.bcoloring.lemma.draw.Traits;

/**
 * The loop of a trial. Hypotheses such as "there are two pivots" are too rare to wait for, so most inputs are variations of
 * earlier ones: of those that nearly met the hypotheses, that were of a rare kind, or that came closest to a constant.
 */
final class Search {
    private static final int PERCENT_FRESH = 25;
    private static final int PERCENT_NEAR = 15;
    private static final int PERCENT_SHARP = 20;
    /** The contracts inside a proof can cost far more than the statement, so they get a share of the work. */
    private static final int OUTER_PER_INNER = 3;
    /** After so many attempts in vain, a user's graphs are taken to have no other inputs. */
    private static final int MOST_STALE = 2000;

    private final Trial trial;
    private final Attempt.Charge charge;
    private final GraphSupply supply;
    private final TrialResult result;
    private final Random random;
    private final Corpus near;
    private final Corpus counted;
    private final Corpus sharp;
    private long work;
    private long innerCredit;
    private int nearest;
    /** The attempts on a user's graphs since the last input that counted. */
    private int stale;

    Search(Trial trial, Attempt.Charge charge, GraphSupply supply) {
        this.trial = trial;
        this.charge = charge;
        this.supply = supply;
        this.result = new TrialResult(trial.part, trial.without, trial.seed,
                found -> new Shrinker(charge, supply, trial.budget, found).shrink(Shrinker.BRIEF));
        this.random = new Random(Dice.mix(trial.seed));
        this.near = new Corpus(random);
        this.counted = new Corpus(random);
        this.sharp = new Corpus(random);
    }

    TrialResult run() {
        try {
            while (result.counterexample.isEmpty() && work < trial.effort && result.met() < trial.runs.orElse(Long.MAX_VALUE)
                    && stale < MOST_STALE) {
                trial.budget.check();
                takeIn(Attempt.of(charge, next(), checksInside(), trial.budget));
            }
        } catch (OutOfBudget e) {
            result.stopped = Optional.of(String.valueOf(e.getMessage()));
        }
        return result;
    }

    /** Outside its hypotheses, or as printed, a statement owes nothing to the contracts inside its proof. */
    private boolean checksInside() {
        return charge.dropped().isEmpty() && !trial.part.isPrinted() && (trial.alwaysInside || innerCredit >= 0);
    }

    private Input next() {
        int percent = random.nextInt(100);
        Corpus corpus = percent < PERCENT_NEAR || counted.isEmpty() ? near
                : percent < PERCENT_NEAR + PERCENT_SHARP && !sharp.isEmpty() ? sharp : counted;
        if (corpus.isEmpty() || percent >= 100 - (counted.isEmpty() ? 2 : 1) * PERCENT_FRESH) {
            return new Input(supply.fresh(random), Dice.of(random.nextLong()));
        }
        Input parent = corpus.pick();
        return switch (random.nextInt(10)) {
            case 0 -> new Input(parent.sample(), Dice.of(random.nextLong()));
            case 1, 2, 3 -> new Input(parent.sample(), parent.dice().withOneChanged(random));
            case 4 -> new Input(supply.varied(parent.sample(), random), Dice.of(random.nextLong()));
            case 5 -> new Input(supply.varied(parent.sample(), random), parent.dice().withOneChanged(random));
            default -> new Input(supply.varied(parent.sample(), random), parent.dice().again());
        };
    }

    private void takeIn(Outcome outcome) {
        work += outcome.work + outcome.innerWork;
        innerCredit += outcome.work - OUTER_PER_INNER * outcome.innerWork;
        result.drawn++;
        stale += outcome.input.sample().isDrawn() ? 0 : 1;
        if (outcome.leastK > 0) {
            supply.learnBound(outcome.p, outcome.leastK);
        }
        switch (outcome.kind) {
            case UNMET -> missed(outcome, outcome.closest.size());
            case SILENT -> {
                result.silent++;
                missed(outcome, outcome.closest.size() + 1);
            }
            case HELD -> held(outcome);
            default -> failed(outcome);
        }
    }

    /** Only the nearest misses are told apart by their traits. */
    private void missed(Outcome outcome, int rank) {
        nearest = Math.max(nearest, rank);
        near.offer(outcome.closest, rank, outcome.input);
        if (rank == nearest) {
            traits(outcome.closestArguments).forEach(trait -> near.offer(List.of(rank, trait), rank, outcome.input));
        }
    }

    private static List<String> traits(List<Object> arguments) {
        return IntStream.range(0, arguments.size()).boxed()
                .flatMap(i -> Traits.of(arguments.get(i)).stream().map(trait -> i + " " + trait)).toList();
    }

    private void held(Outcome outcome) {
        long before = result.met();
        if (!result.count(outcome)) {
            return;
        }
        work += 20 + outcome.input.sample().graph().vertexCount() / 8;
        if (result.met() > before) {
            stale = 0;
            work = trial.runs.isPresent() ? 0 : work;
            trial.progress.run();
        }
        traits(outcome.arguments).forEach(trait -> counted.offer(trait, 0, outcome.input));
        counted.offer(List.of(outcome.cases, outcome.reached.keySet()), 0, outcome.input);
        outcome.reached.forEach((clause, constants) -> constants.forEach((place, written) -> {
            Margin margin = result.margin(clause, place, written);
            Margin.Standing standing = margin.observe(value -> {
                work += 5 + outcome.input.sample().graph().vertexCount() / 8;
                try {
                    return trial.part.holds(clause, new Probe(place, value), outcome.arguments, outcome.result);
                } catch (RuntimeException outOfRange) {
                    return false;
                }
            });
            if (standing == Margin.Standing.WORSE) {
                sharp.replace(margin, outcome.input);
            } else if (standing == Margin.Standing.AS_BAD) {
                sharp.offer(margin, 0, outcome.input);
            }
        }));
    }

    /** An exception is a counterexample only if all hypotheses hold. Without one of them, the method may do as it likes. */
    private void failed(Outcome outcome) {
        if (outcome.kind == Kind.THREW && charge.dropped().isPresent()) {
            result.gaveUp(outcome);
            counted.offer(outcome.fault.replaceAll("\\d", ""), 0, outcome.input);
        } else if (Attempt.isWellFormed(outcome.arguments)) {
            Shrinker shrinker = new Shrinker(charge, supply, trial.budget, outcome);
            shrinker.shrink(Shrinker.THOROUGH);
            result.counterexample = shrinker.lift().map(found -> new Exhibit(trial.part, found));
            work += Shrinker.THOROUGH;
        }
    }
}
