package org.bcoloring.lemma;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.bcoloring.contract.Clause;
import org.bcoloring.contract.Contracts;

/** What came of one input. */
final class Outcome {
    /** How far it got. */
    enum Kind {
        /** No arguments were found that meet the hypotheses. */
        UNMET,
        /** They were met, but the method returned early, its quantifiers were empty, or it ran out of steps. */
        SILENT,
        /** The conclusion said something, and it was true. */
        HELD,
        /** A clause was false. */
        FALSE,
        /** The method or a clause threw an exception. */
        THREW
    }

    final Input input;
    final List<Object> arguments = new ArrayList<>();
    final Set<String> cases = new LinkedHashSet<>();
    /** The conclusions that said something, each with the constants in it by their place. */
    final Map<Clause, Map<Integer, Integer>> reached = new LinkedHashMap<>();
    /** The values of quantified variables, or of the arguments of an inner call, for which a clause was false. */
    final Map<String, Object> witnesses = new LinkedHashMap<>();

    Kind kind = Kind.UNMET;
    Object result = Contracts.NOTHING;
    /** The clause that was false. */
    Optional<Clause> clause = Optional.empty();
    /** Its text, or else the exception. */
    String fault = "";
    /** The most {@code requires} that some arguments met together, by their lines. */
    List<Integer> closest = List.of();
    List<Object> closestArguments = List.of();
    /** The size of the core, and the most colors that a kept hypothesis asked for. Both are 0 if none did. */
    int p;
    int leastK;
    /** The paper's bound on k, if that was left unmet to save time; otherwise 0. */
    int owedK;
    /** The cost, in units of roughly a microsecond that do not depend on the machine. */
    long work;
    /** That of the contracts inside the proof, besides. */
    long innerWork;

    Outcome(Input input) {
        this.input = input;
    }

    /** How much it shows as an example: with fewer than three colors, or no case of the proof, that is next to nothing. */
    int interest() {
        return kind != Kind.HELD ? 0 : (input.sample().k() >= 3 ? 2 : 0) + (cases.isEmpty() ? 0 : 1);
    }
}
