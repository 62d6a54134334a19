package org.bcoloring.site.trials;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.bcoloring.lemma.Part;
import org.bcoloring.lemma.Parts;
import org.bcoloring.lemma.Trial;
import org.bcoloring.lemma.TrialText;

/**
 * One trial that the book reports: of a part as it stands, as it is printed, or without one hypothesis.
 *
 * @param without the number of that hypothesis, or 0
 */
public record Question(Part part, int without) {
    /** A part as it stands is tried only for an example, which so many inputs give. */
    private static final int RUNS = 50;

    /** All of them, in the order of the table. */
    static List<Question> all() {
        List<Question> questions = new ArrayList<>();
        Parts.printed().forEach(part -> questions.add(new Question(part, 0)));
        Parts.all().forEach(part -> questions.add(new Question(part, 0)));
        Parts.all().forEach(part -> questions.addAll(hypothesesOf(part)));
        return questions;
    }

    /** One for each hypothesis. */
    public static List<Question> hypothesesOf(Part part) {
        return IntStream.rangeClosed(1, part.hypotheses().size()).mapToObj(number -> new Question(part, number)).toList();
    }

    /** The text of the hypothesis that is dropped. */
    public String hypothesis() {
        return part.hypotheses().get(without - 1).text();
    }

    /** The command that asks the same. */
    public String command() {
        return part.command() + (without > 0 ? " --without " + without : part.isPrinted() ? "" : " --runs " + RUNS);
    }

    /** Its name in the table. It changes with the contract, so that no row outlives the text that it is about. */
    String key() {
        List<String> contract = TrialText.statement(part);
        return String.join("\t", command(), part.member(), Integer.toHexString(contract.subList(1, contract.size()).hashCode()));
    }

    Trial trial() {
        Trial trial = new Trial(part);
        return without > 0 ? trial.without(without) : part.isPrinted() ? trial : trial.withRuns(RUNS);
    }
}
